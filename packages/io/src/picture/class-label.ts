/** Words a set of characters as a pattern would, with the shorthands that people know. */
import { CharSet, type CharUnit, formatCharSet } from "@ptdfa/core";

/** Wider ones first. Each is looked for only in sets of at least so many ranges, since listing it takes a scan. */
const SHORTHANDS = [
  ["\\p{L}", 100],
  ["\\p{Lu}", 100],
  ["\\p{Ll}", 100],
  ["\\p{M}", 100],
  ["\\p{P}", 100],
  ["\\p{N}", 30],
  ["\\p{Nd}", 30],
  ["\\s", 9],
] as const;

const setsOfShorthands = new Map<string, CharSet>();

function setOf(shorthand: string): CharSet {
  let set = setsOfShorthands.get(shorthand);
  if (set === undefined) {
    const pattern = new RegExp(shorthand, "u");
    const codes: number[] = [];
    // Past the first four planes, only the variation selectors are in any of these.
    const end = { "\\s": 0x10000, "\\p{M}": 0xe1000 }[shorthand] ?? 0x40000;
    for (let code = 0; code < end; code++) if (pattern.test(String.fromCodePoint(code))) codes.push(code);
    set = CharSet.of(codes);
    setsOfShorthands.set(shorthand, set);
  }
  return set;
}

/** What stands between the brackets, member by member. */
function membersOf(set: CharSet, unit: CharUnit): string[] {
  const rangeCount = set.bounds.length / 2;
  const shorthands: string[] = [];
  let rest = set;
  for (const [shorthand, minRanges] of SHORTHANDS) {
    if (rangeCount < minRanges || setOf(shorthand).difference(rest).size > 0) continue;
    shorthands.push(shorthand);
    rest = rest.difference(setOf(shorthand));
  }
  const spell = (code: number): string => formatCharSet(CharSet.of([code]), unit).slice(1, -1);
  const ranges = rest.ranges().map(([first, last]) => {
    return first === last ? spell(first) : spell(first) + (last > first + 1 ? "-" : "") + spell(last);
  });
  return [...shorthands, ...ranges];
}

/** Such as `a`, `[a-z]`, `[^"]`, `\s` or `any`. Past about `length` characters, the last members give way to `…`. */
export function classLabel(set: CharSet, unit: CharUnit, length: number): string {
  const others = set.complement(unit);
  if (others.size === 0) return "any";
  if (others.equals(CharSet.of(["\n", "\r", "\u2028", "\u2029"]))) return "any but newline";
  const [inside, outside] = [membersOf(set, unit), ["^", ...membersOf(others, unit)]];
  // One character stands bare, unless it would be overlooked or taken for something else.
  if (set.size === 1 && !/[ ,.'`ε]/.test(inside[0])) return inside[0].replace(/^\\(?=\W)/, "");
  if (inside.length === 1 && /^\\[ps]/.test(inside[0])) return inside[0];
  const [listed, negated] = [inside.join(""), outside.join("")];
  const shorter = negated.length < listed.length ? negated : listed;
  if (shorter.length + 2 <= length) return `[${shorter}]`;
  // The first few members say most about whichever side is the smaller.
  let kept = "";
  for (const member of others.size < set.size ? outside : inside) {
    if (kept.length + member.length + 3 > length) break;
    kept += member;
  }
  return `[${kept}…]`;
}
