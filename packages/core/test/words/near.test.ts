import assert from "node:assert/strict";
import { everyString, Random } from "@ptdfa/testing";
import { test } from "vitest";
import { CharSet, Dfa, minimize, nearWords } from "../../src/index.js";
import { chain, failure, range } from "../languages/samples.js";
import { cases, isSelected, MAX_LENGTH, take } from "./cases.js";

/** The whole table of Wagner and Fischer, with the swap of optimal string alignment if asked for. */
function distance(a, b, transpositions) {
  const table = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(table[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1), table[i - 1][j] + 1, row[j - 1] + 1);
      const isSwap = transpositions && i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      if (isSwap) row[j] = Math.min(row[j], table[i - 2][j - 2] + 1);
    }
    table.push(row);
  }
  return table[a.length][b.length];
}

/** `words` must be in dictionary order. */
function nearest(words, probe, { maxEdits, transpositions }, spell = (word) => word) {
  const all = words.map((word) => ({ word: spell(word), edits: distance(word, probe, transpositions) }));
  return all.filter(({ edits }) => edits <= maxEdits).sort((a, b) => a.edits - b.edits);
}

test("near words are those of a plain list, over every kind of alphabet", () => {
  const random = new Random(1);
  for (const { automaton, words, probes, spell, inDictionaryOrder } of cases(random, 40)) {
    words.sort(inDictionaryOrder);
    for (let round = 0; round < 3; round++) {
      const probe = random.pick(probes);
      const maxEdits = random.below(MAX_LENGTH - probe.length + 1);
      const options = { maxEdits, transpositions: random.chance(0.5) };
      assert.deepEqual([...nearWords(automaton, spell(probe), options)], nearest(words, probe, options, spell));
    }
  }
});

test("so they are under a prefix and bounds on length, with any number of edits", () => {
  const random = new Random(3);
  for (const { automaton, words, probes, spell, inDictionaryOrder } of cases(random, 40)) {
    words.sort(inDictionaryOrder);
    for (let round = 0; round < 5; round++) {
      const probe = random.pick(probes);
      const prefix = random.pick(words.length > 0 && round > 0 ? words : probes).slice(0, random.below(3));
      const maxLength = random.below(MAX_LENGTH + 1);
      const minLength = random.below(maxLength + 1);
      const edits = { maxEdits: random.pick([1, 2, 3, Infinity]), transpositions: random.chance(0.5) };
      const found = nearWords(automaton, spell(probe), { ...edits, prefix: spell(prefix), minLength, maxLength });
      const selected = words.filter((word) => isSelected(word, prefix, minLength, maxLength));
      assert.deepEqual([...found], nearest(selected, probe, edits, spell));
    }
  }
});

test("bounds on length that leave no word near are not tried on every letter of a class", () => {
  const anything = chain("codepoint", [range(0x100, 0xd000)], true);
  assert.deepEqual([...nearWords(anything, "abc", { maxEdits: 3, minLength: 7, workLimit: 10_000 })], []);
  const [nearest] = nearWords(anything, "abc", { maxEdits: Infinity, minLength: 7, workLimit: 10_000 });
  assert.deepEqual(nearest, { word: "\u0100".repeat(7), edits: 7 });
});

test("so they are for sparse dictionaries, long words and any number of edits", () => {
  const random = new Random(2);
  const strings = everyString("abc", 8);
  for (let round = 0; round < 1000; round++) {
    const words = [...new Set(Array.from({ length: random.below(30) }, () => random.pick(strings)))].sort();
    const probe = random.pick(strings) + random.pick(["", "d", "ab"]);
    const maxEdits = random.pick([0, 1, 2, 3, 4, 5, Infinity]);
    const dfa = minimize(Dfa.fromWords(words));
    for (const options of [{ maxEdits }, { maxEdits, transpositions: true }]) {
      assert.deepEqual([...nearWords(dfa, probe, options)], nearest(words, probe, options));
    }
  }
});

test("a pattern corrects a word, within two edits by default", () => {
  const digit = range("0", "9");
  const code = chain("utf16", [digit, digit, "-", digit, digit]);
  assert.deepEqual([...nearWords(code, "1234", { maxEdits: 1 })], [{ word: "12-34", edits: 1 }]);
  assert.equal([...nearWords(code, "1234")].at(-1).edits, 2);
});

test("a swap is found inside a class, whose other letters lead to nothing near", () => {
  const code = chain("utf16", [range("a", "z"), range("0", "9"), "!"]);
  assert.deepEqual([...nearWords(code, "7q!", { maxEdits: 1, transpositions: true })], [{ word: "q7!", edits: 1 }]);
  assert.deepEqual([...nearWords(code, "7q!", { maxEdits: 1 })], []);
});

test("large classes and many edits cost little before the first result", () => {
  const notA = CharSet.of(["a"]).complement("codepoint");
  const wide = chain("codepoint", [notA, notA, notA, "a"]);
  assert.deepEqual(take(nearWords(wide, "a", { maxEdits: 3, workLimit: 1000 }), 1), [{ word: "\0\0\0a", edits: 3 }]);
  assert.deepEqual([...nearWords(wide, "bbbbbb", { maxEdits: 2, workLimit: 1000 })], []);
  const serial = chain("utf16", [...Array(30).fill(range("a", "z")), ...Array(10).fill(range("0", "9"))]);
  const [first] = nearWords(serial, "q".repeat(40), { maxEdits: Infinity, workLimit: 100_000 });
  assert.deepEqual(first, { word: "q".repeat(30) + "0".repeat(10), edits: 10 });
});

test("a long word needs no stack, and a long search is budgeted", () => {
  const word = "x".repeat(50_000);
  assert.deepEqual([...nearWords(Dfa.fromWords([word]), `${word}y`)], [{ word, edits: 1 }]);
  const search = nearWords(chain("utf16", ["a"], true), word, { maxEdits: Infinity, workLimit: 100_000 });
  assert.throws(() => search.next(), failure("WORK_LIMIT", /near words/));
});

test("bad arguments are refused at the call", () => {
  const text = chain("utf16", ["a"]);
  for (const maxEdits of [-1, 1.5, "1", Number.NaN, null]) {
    assert.throws(() => nearWords(text, "a", { maxEdits }), failure("INVALID_ARGUMENT", /maxEdits/));
  }
  assert.throws(() => nearWords(text, "a", 1), failure("INVALID_ARGUMENT", /maxEdits/));
  assert.throws(() => nearWords(text, "a", { transpositions: "no" }), failure("INVALID_ARGUMENT", /true or false/));
  assert.throws(() => nearWords(text), failure("INVALID_ARGUMENT", /a word/));
  assert.throws(() => nearWords(text, Uint8Array.of(0xff)), failure("INVALID_ARGUMENT", /UTF-8/));
  assert.throws(() => nearWords(["a"], "a"), failure("INVALID_ARGUMENT", /nearWords/));
});
