/** Fallbacks and refusals of the model, the alphabets and the stored form that ordinary inputs never reach. */
import { expect, test } from "vitest";
import { Speller, UNPRINTABLE } from "../src/alphabet/speller.js";
import {
  CharSet,
  ClassAlphabet,
  Dfa,
  fromBytes,
  Nfa,
  SymbolAlphabet,
  splitIntoClasses,
  toBytes,
} from "../src/index.js";
import { expandLabels } from "../src/model/expand-labels.js";
import { graphOf } from "../src/model/graph.js";
import { faultOf } from "./fault.js";

const letter = ClassAlphabet.of([CharSet.of("a")], "byte");

test.each<[string, () => unknown]>([
  ["unit must be", () => CharSet.all("utf8" as never)],
  ["a character must be", () => CharSet.of([""])],
  ["a non-empty CharSet", () => ClassAlphabet.of([CharSet.of([])], "byte")],
  ["goes past the last byte character", () => splitIntoClasses([CharSet.of("Ж")], "byte")],
  ["the sets to split must be an array", () => splitIntoClasses(new Set() as never, "byte")],
  ["a label must be an integer below 1", () => letter.nameOf(1)],
  ["an object of arrays", () => Dfa.fromArrays(null as never)],
  ["the argument of from must be an object", () => Dfa.from("p" as never)],
])("a bad argument is refused: %s", (reason, action) => {
  expect(faultOf(action)).toMatch(new RegExp(`^INVALID_ARGUMENT.*${reason}`));
});

test("a result with 2^31 transitions is refused before it is made", () => {
  const stateCount = 2 ** 15;
  const tails = new Int32Array(stateCount).map((_, state) => state);
  const zeros = new Int32Array(stateCount);
  const graph = graphOf(Dfa.fromArrays({ stateCount, initial: 0, accept: zeros, tails, labels: zeros, heads: zeros }));
  const merged = { graph, labelCount: 1, newLabels: new Int32Array(2 ** 16) };
  expect(faultOf(() => expandLabels(graph, merged))).toMatch(/^SIZE_LIMIT.* 2147483648 transitions/);
});

test("a surrogate is shown only if its class has nothing else", () => {
  const shown = (ranges) => {
    const speller = new Speller(ClassAlphabet.of([CharSet.of(ranges)], "utf16"));
    return [speller.letterOf(0), speller.costOf(0)];
  };
  expect(shown([1, [0xd800, 0xdfff]])).toEqual([1, UNPRINTABLE]);
  expect(shown([[0xd800, 0xe000]])).toEqual([0xe000, UNPRINTABLE]);
  expect(shown([[0xd800, 0xdfff]])).toEqual([0xd83d, 2 * UNPRINTABLE]);
});

test.each([
  ["an integer stands among its other symbols", { alphabet: SymbolAlphabet.adopt(new Int32Array(0), ["7"]) }],
  ["not made of ranges", { alphabet: { kind: "classes", unit: "byte", classes: [CharSet.adopt([97])] } }],
  ["labels are out of range", { labels: Int32Array.of(1) }],
])("a stored automaton with a right checksum is refused if %s", (reason, fault) => {
  const [offsets, labels, heads, accept] = [[0, 1], [0], [0], [1]].map((items) => Int32Array.from(items));
  const stored = (changes) =>
    toBytes(Nfa.adopt({ offsets, labels, heads, accept, alphabet: letter, ...changes }, Int32Array.of(0)));
  expect(fromBytes(stored({})).accepts("aa")).toBe(true);
  expect(faultOf(() => fromBytes(stored(fault)))).toMatch(new RegExp(`^SYNTAX.*${reason}`));
});
