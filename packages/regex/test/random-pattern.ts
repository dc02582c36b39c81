import type { Random } from "@ptdfa/testing";

const QUANTIFIERS = ["*", "+", "?", "*?", "+?", "??", "{0}", "{2}", "{0,2}", "{1,3}", "{2,}", "{2,3}?"];
export const ASSERTIONS = ["^", "$", "\\b", "\\B"];
const LOOKAROUNDS = ["?=", "?!", "?<=", "?<!"];

/** A pattern over `atoms`, nested at most `depth` deep. */
export function randomPattern(random: Random, atoms: readonly string[], depth: number, assertions = true): string {
  const inner = () => randomPattern(random, atoms, depth - 1, assertions);
  if (depth === 0) return assertions && random.chance(0.2) ? random.pick(ASSERTIONS) : random.pick(atoms);
  switch (random.below(assertions ? 9 : 7)) {
    case 0:
    case 1:
      return inner() + inner();
    case 2:
      return inner() + random.pick(atoms) + inner();
    case 3:
      return `(?:${inner()}|${random.chance(0.2) ? "" : inner()})`;
    case 4:
    case 5:
      return `(${inner()})${random.pick(QUANTIFIERS)}`;
    case 6:
      return `(?:${random.pick(atoms)})${random.pick(QUANTIFIERS)}`;
    default:
      return `(${random.pick(LOOKAROUNDS)}${inner()})`;
  }
}

export function randomText(random: Random, characters: readonly string[], maxLength: number): string {
  return Array.from({ length: random.below(maxLength + 1) }, () => random.pick(characters)).join("");
}

/** Each of `flags`, with even chances. */
export function randomFlags(random: Random, flags: string): string {
  return [...flags].filter(() => random.chance(0.5)).join("");
}
