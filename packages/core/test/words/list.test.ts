import assert from "node:assert/strict";
import { Random } from "@ptdfa/testing";
import { test } from "vitest";
import { AutomatonBuilder, CharSet, countWords, Dfa, indexWords, listWords, sampleWords } from "../../src/index.js";
import { chain, failure, range } from "../languages/samples.js";
import { cases, isSelected, MAX_LENGTH, take } from "./cases.js";

test("the words with a prefix and within bounds are those of a plain list", () => {
  const random = new Random(1);
  for (const { automaton, words, probes, spell } of cases(random, 50)) {
    for (const prefix of [[], random.pick(probes), random.pick(probes), words.at(-1)?.slice(0, 2) ?? []]) {
      const maxLength = random.below(MAX_LENGTH + 1);
      const minLength = random.chance(0.5) ? 0 : random.below(maxLength + 1);
      const expected = words.filter((word) => isSelected(word, prefix, minLength, maxLength)).map(spell);
      const options = { prefix: spell(prefix), minLength, maxLength };
      assert.deepEqual([...listWords(automaton, options)], expected);
      assert.equal(countWords(automaton, options), BigInt(expected.length));
    }
  }
});

test("completions are lazy, end when they are finitely many, and may be read in turns", () => {
  const any = chain("codepoint", Array(9).fill(CharSet.of(["a"]).complement("codepoint")), true);
  assert.deepEqual(take(listWords(any, { prefix: "bcdefgh" }), 2), ["bcdefgh\0\0", "bcdefgh\0\x01"]);
  const transitions = [
    [0, "a", 0],
    [0, "b", 1],
  ];
  assert.deepEqual([...listWords(Dfa.from({ initial: 0, accepting: [1], transitions }), { prefix: "ab" })], ["ab"]);
  const tree = Dfa.fromWords(["tap", "taps", "top", "a"]);
  const first = listWords(tree, { prefix: "t" });
  assert.equal(first.next().value, "tap");
  assert.deepEqual([...listWords(tree)], ["a", "tap", "top", "taps"]);
  assert.deepEqual([...first], ["top", "taps"]);
});

test("a prefix can leave finitely many of infinitely many words", () => {
  const transitions = [
    [0, "a", 0],
    [0, "b", 1],
    [1, "c", 2],
    [1, "d", 3],
    [3, "d", 4],
  ];
  const dfa = Dfa.from({ initial: 0, accepting: [1, 2], transitions });
  assert.deepEqual([...listWords(dfa, { prefix: "ab" })], ["ab", "abc"]);
  assert.deepEqual([countWords(dfa, { prefix: "ab" }), indexWords(dfa, { prefix: "ab" }).at(1)], [2n, "abc"]);
  assert.deepEqual([countWords(dfa, { prefix: "bd" }), countWords(dfa, { prefix: "x" })], [0n, 0n]);
  assert.throws(() => countWords(dfa, { prefix: "a" }), failure("INVALID_ARGUMENT", /infinitely many/));
});

test("the list is the same wherever in it the lengths of endings come to be measured", () => {
  const random = new Random(2);
  for (const { automaton, words, spell } of cases(random, 30)) {
    if (!(automaton instanceof Dfa)) continue;
    // Unreachable states put the measuring off.
    const stateCount = automaton.stateCount + random.below(60);
    const [tails, labels, heads] = [0, 1, 2].map((part) =>
      Array.from(automaton.transitions(), (triple) => triple[part]),
    );
    const accept = Array.from({ length: stateCount }, (_, state) => automaton.accept[state] ?? 0);
    const { initial, alphabet } = automaton;
    const padded = Dfa.fromArrays({ stateCount, initial, accept, tails, labels, heads, alphabet });
    assert.deepEqual([...listWords(padded, { maxLength: MAX_LENGTH })], words.map(spell));
  }
});

test("a length that no word has is passed over without trying every prefix", () => {
  const builder = new AutomatonBuilder({ unit: "utf16" });
  const [even, odd] = [builder.addState(), builder.addState()];
  builder.addTransition(even, range("a", "z"), odd).addTransition(odd, range("a", "z"), even);
  const pairs = builder.addInitial(even).setAccepting(even).toDfa();
  assert.deepEqual(take(listWords(pairs, { minLength: 41, workLimit: 10_000 }), 1), ["a".repeat(42)]);
  assert.throws(() => listWords(pairs, { minLength: 2e9 }).next(), failure("WORK_LIMIT", /listing words/));
});

test("bad arguments are refused at the call", () => {
  const tree = Dfa.fromWords(["a"]);
  for (const options of [
    { prefix: 3 },
    { prefix: null },
    { prefx: "a" },
    { maxLength: -1 },
    { minLength: 2, maxLength: 1 },
  ]) {
    for (const operation of [listWords, countWords, indexWords, sampleWords]) {
      assert.throws(() => operation(tree, options), failure("INVALID_ARGUMENT"));
    }
  }
});
