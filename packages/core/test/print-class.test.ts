import { Random } from "@ptdfa/testing";
import { expect, test } from "vitest";
import { CharSet } from "../src/index.js";
import { classMembers, printClass, propertySet, standardSet } from "../src/internal.js";

const word = standardSet("word");

test("a class is printed with the shorthands that people know", () => {
  const letters = propertySet("L") as CharSet;
  const sets = [
    word,
    word.complement("codepoint"),
    word.union(CharSet.of("-")),
    letters,
    CharSet.of("."),
    CharSet.of([]),
  ];
  expect(sets.map((set) => printClass(set, "codepoint"))).toEqual(["\\w", "\\W", "[\\w-]", "\\p{L}", "\\.", "[]"]);
  expect(classMembers(word.union(CharSet.of("$é")), "utf16")).toEqual(["\\w", "$", "é"]);
});

test("the host reads a printed class as the same set", () => {
  const random = new Random(1);
  const parts = [word, standardSet("space"), standardSet("digit"), ...[..."-^]\\,.é😀\n"].map((c) => CharSet.of([c]))];
  const codes = [...Array(256).keys(), 0x2028, 0xfeff, 0x1f600, 0x10ffff];
  for (let round = 0; round < 300; round++) {
    const listed = parts.filter(() => random.chance(0.3)).reduce((all, part) => all.union(part), CharSet.of([]));
    const set = random.chance(0.5) ? listed : listed.complement("codepoint");
    const pattern = new RegExp(`^${printClass(set, "codepoint")}$`, "u");
    expect(codes.filter((code) => pattern.test(String.fromCodePoint(code)))).toEqual(codes.filter((c) => set.has(c)));
  }
});

test("a class loses the brackets and escapes that it does not need, and no others", () => {
  const letters = propertySet("L") as CharSet;
  const cases = [
    [CharSet.of("-"), "-"],
    [CharSet.of("^"), "\\^"],
    [CharSet.of("\n"), "\\n"],
    [letters.complement("codepoint"), "\\P{L}"],
    [CharSet.of([["!", "-"]]), "[!-\\-]"],
    [CharSet.of([0x10fffd, 0x10ffff]), "[\\u{10fffd}\\u{10ffff}]"],
  ] as const;
  for (const [set, printed] of cases) expect(printClass(set, "codepoint")).toBe(printed);
});
