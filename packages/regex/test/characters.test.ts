import { CharSet, type ClassAlphabet } from "@ptdfa/core";
import { everyString, Random } from "@ptdfa/testing";
import { expect, test } from "vitest";
import { closeUnderCase } from "../src/characters/case-folding.js";
import { compile } from "../src/index.js";
import { expectAgreement } from "./host.js";

const EVERY_CHARACTER = Array.from({ length: 0x110000 }, (_, code) => String.fromCodePoint(code));

/** The characters on which the DFA of a class and the host disagree. */
function disagreements(source: string, flags: string): string[] {
  const host = new RegExp(`^${source}$`, flags);
  const [set] = (compile(source, { flags }).alphabet as ClassAlphabet).classes;
  const wrong = new Uint8Array(/[uv]/.test(flags) ? 0x110000 : 0x10000);
  for (const [first, last] of set.ranges()) wrong.fill(1, first, last + 1);
  return EVERY_CHARACTER.filter((character, code) => code < wrong.length && host.test(character) !== !!wrong[code]);
}

test.each([
  ["\\s", ""],
  ["\\S", "iu"],
  [".", "i"],
  ["\\W", "i"],
  ["\\W", "iu"],
  ["[^\\W\\d]", "iu"],
  ["[^\\u0100-\\u2200]", "i"],
  ["\\p{L}", "u"],
  ["\\p{Cn}", "u"],
  ["[\\p{Cs}\\p{Co}]", "u"],
  ["\\p{Script_Extensions=Greek}", "iu"],
  ["\\P{Ll}", "iu"],
  ["[^\\P{Ll}]", "iu"],
  ["\\P{Ll}", "iv"],
  ["[\\p{L}--[\\p{sc=Han}a-z]]", "v"],
])("/%s/%s agrees with the host on every character", (source, flags) => {
  expect(disagreements(source, flags)).toEqual([]);
});

test.each([
  ["utf16", "gi"],
  ["codepoint", "giu"],
] as const)("over %s, each character has the cases that the host gives it", (unit, flags) => {
  const cased = EVERY_CHARACTER.filter((c) => /[\p{CWCM}\p{CWCF}\p{Cased}]/u.test(c) && (unit !== "utf16" || !c[1]));
  const text = cased.join("");
  for (const character of cased) {
    const expected = CharSet.of(text.match(new RegExp(character, flags)) ?? []);
    if (!closeUnderCase(CharSet.of([character]), unit).equals(expected)) expect.fail(`wrong for ${character}`);
  }
  expect(cased.length).toBeGreaterThan(2500);
});

test("random set operations and strings agree with the host", () => {
  const random = new Random(1);
  const operand = (depth: number, strings: boolean): string => {
    const leaves = ["a", "😀", "[a-b]", "\\d", "\\W", ...(strings ? ["\\q{ab|1|}", "\\q{ab|b😀}"] : [])];
    if (depth === 0) return random.pick(leaves);
    const negate = random.chance(0.3);
    const parts = Array.from({ length: 2 + random.below(2) }, () => operand(random.below(depth), strings && !negate));
    return `[${negate ? "^" : ""}${parts.join(random.pick(["", "--", "&&"]))}]`;
  };
  const texts = everyString("ab1😀", 3);
  for (let round = 0; round < 200; round++) expectAgreement(`${operand(3, true)}b?`, "v", texts);
});

test("transitions are on classes", () => {
  expect(compile(/\p{L}+/u)).toMatchObject({ stateCount: 2, transitionCount: 2 });
  const { alphabet } = compile(/"[^"]*"/);
  expect([alphabet.nameOf(0), alphabet.nameOf(1)]).toEqual(['[^"]', '["]']);
});
