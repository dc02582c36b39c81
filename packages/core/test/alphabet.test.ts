import { Random } from "@ptdfa/testing";
import { expect, test } from "vitest";
import { CharSet, ClassAlphabet, formatCharSet, SymbolAlphabet, splitIntoClasses } from "../src/index.js";
import { faultOf } from "./fault.js";

const BYTES = [...Array(256).keys()];
const membersOf = (set) => BYTES.filter((code) => set.has(code));

function randomSet(random, ends = BYTES) {
  const range = () => [random.pick(ends), random.pick(ends)].sort((a, b) => a - b);
  return CharSet.of(Array.from({ length: random.below(4) }, range));
}

test("set operations agree with membership, and equal sets have equal bounds", () => {
  const random = new Random(1);
  for (let i = 0; i < 300; i++) {
    const [a, b] = [0, 1].map(() => randomSet(random, [0, 1, 2, 3, 100, 101, 254, 255]));
    const results = [
      [a.union(b), (code) => a.has(code) || b.has(code)],
      [a.intersection(b), (code) => a.has(code) && b.has(code)],
      [a.difference(b), (code) => a.has(code) && !b.has(code)],
      [a.complement("byte"), (code) => !a.has(code)],
    ];
    for (const [set, holds] of results) {
      const members = BYTES.filter(holds);
      expect([membersOf(set), set.size, set.equals(CharSet.of(members))]).toEqual([members, members.length, true]);
    }
  }
});

test("splitIntoClasses gives one class for each combination of sets that occurs", () => {
  const random = new Random(2);
  for (let i = 0; i < 200; i++) {
    const sets = Array.from({ length: random.below(6) }, () => randomSet(random));
    const { alphabet, labels } = splitIntoClasses(sets, "byte");
    const combinations = BYTES.map((code) => sets.map((set) => +set.has(code)).join(""));
    expect(alphabet.size).toBe(new Set(combinations.filter((bits) => bits.includes("1"))).size);
    const covered = labels.map((parts) => BYTES.filter((code) => parts.includes(alphabet.labelOf(code))));
    expect(covered).toEqual(sets.map(membersOf));
  }
});

test("the host RegExp reads a formatted set as that set", () => {
  const random = new Random(3);
  const awkward = [0, 9, 10, 11, 13, 32, 45, 91, 92, 93, 94, 127, 0xe9, 0x2028, 0xd83d, 0xde00, 0xffff];
  for (let i = 0; i < 500; i++) {
    const [unit, flags, ends] = i % 2 ? ["utf16", "", awkward] : ["codepoint", "u", [...awkward, 0x1f600, 0x10ffff]];
    const set = randomSet(random, ends).union(CharSet.of([random.pick(ends), random.pick(ends)]));
    const host = new RegExp(`^${formatCharSet(set, unit)}$`, flags);
    expect(ends.filter((code) => host.test(String.fromCodePoint(code)))).toEqual(ends.filter((code) => set.has(code)));
  }
  expect(formatCharSet(CharSet.of('"').complement("utf16"), "utf16")).toBe('[^"]');
});

test("a string is cut into the alphabet's units", () => {
  const lengthIn = (unit) => ClassAlphabet.of([CharSet.all(unit)], unit).labelsOf("é😀").length;
  expect(["codepoint", "utf16", "byte"].map(lengthIn)).toEqual([2, 3, 6]);
});

test("symbols stand in one order: integers by value, then the rest", () => {
  expect(SymbolAlphabet.of(["b", 10, "9", "", "09", "10", "B"]).symbols()).toEqual(["9", "10", "", "09", "B", "b"]);
});

test("bad sets and classes are refused", () => {
  expect(faultOf(() => CharSet.of([["z", "a"]]))).toMatch(/the end of a range/);
  expect(faultOf(() => CharSet.of(["ab"]))).toMatch(/one code point/);
  expect(faultOf(() => ClassAlphabet.of([CharSet.of("ab"), CharSet.of("bc")], "utf16"))).toMatch(/overlaps/);
  expect(faultOf(() => ClassAlphabet.of([CharSet.of([256])], "byte"))).toMatch(/past the last byte/);
});
