import assert from "node:assert/strict";
import { Random } from "@ptdfa/testing";
import { test } from "vitest";
import { CharSet, Dfa, indexWords, isInfinite, minimize } from "../../src/index.js";
import { chain, failure, range, ring } from "../languages/samples.js";
import { cases, isSelected, MAX_LENGTH, uniform } from "./cases.js";

test("words are numbered as in a sorted list, over every kind of alphabet", () => {
  const random = new Random(1);
  for (const { automaton, words, probes, spell, inDictionaryOrder } of cases(random, 50)) {
    const minLength = random.below(4);
    const isOpen = !isInfinite(automaton) && random.chance(0.5);
    const maxLength = isOpen ? undefined : minLength + random.below(MAX_LENGTH - minLength + 1);
    const prefix = random.pick(probes).slice(0, random.below(3));
    const expected = words.filter((word) => isSelected(word, prefix, minLength, maxLength ?? Infinity));
    expected.sort(inDictionaryOrder);
    const index = indexWords(automaton, { prefix: spell(prefix), minLength, maxLength });
    assert.equal(index.count, BigInt(expected.length));
    for (const [position, word] of expected.entries()) assert.deepEqual(index.at(position), spell(word));
    const positions = new Map(expected.map((word, position) => [word.join(), position]));
    for (const word of [...words, ...probes]) {
      assert.equal(index.indexOf(spell(word)), BigInt(positions.get(word.join()) ?? -1));
    }
  }
});

test("a dictionary's order is that of sort, digits included", () => {
  const words = ["a1", "a-1", "a 1", "a", "", "10", "9", "'s", "é", "😀", "\uff21"].sort();
  const index = indexWords(minimize(Dfa.fromWords(words)));
  for (const [position, word] of words.entries()) {
    assert.deepEqual([index.at(position), index.indexOf(word)], [word, BigInt(position)]);
  }
});

test("positions are exact past 2^53", () => {
  const index = indexWords(
    chain(
      "utf16",
      Array(40).fill(
        CharSet.of([
          ["0", "9"],
          ["a", "f"],
        ]),
      ),
    ),
  );
  const position = 3n ** 100n;
  assert.equal(index.count, 2n ** 160n);
  assert.equal(index.at(position), position.toString(16).padStart(40, "0"));
  assert.equal(index.indexOf("f".repeat(40)), index.count - 1n);
});

test("a draw is uniform over words, and in every digit of a long one", () => {
  const random = uniform(new Random(2));
  const assertEven = (draw, kinds) => {
    const tally = new Map();
    for (let i = 0; i < 400 * kinds; i++) {
      const kind = draw();
      tally.set(kind, (tally.get(kind) ?? 0) + 1);
    }
    assert.equal(tally.size, kinds);
    for (const count of tally.values()) assert.ok(Math.abs(count - 400) < 80, `${[...tally]}`);
  };
  const skewed = indexWords(Dfa.fromWords(["a", "ba", "bb", "bca", "bcb", "bcc", "bccc"]));
  assertEven(() => skewed.sample(random), 7);
  const long = indexWords(chain("utf16", Array(70).fill(range("0", "2"))));
  for (const place of [0, 35, 69]) assertEven(() => long.sample(random)[place], 3);
  assert.ok(long.indexOf(long.sample()) >= 0n);
});

test("a draw ends even if the source is stuck", () => {
  const index = indexWords(Dfa.fromWords(["a", "b", "c"]));
  assert.deepEqual(
    [0, 1 / 3, 0.5, 1 - 2 ** -53].map((value) => index.sample(() => value)),
    ["a", "a", "b", "c"],
  );
});

test("long words need no stack, and large tables are budgeted", () => {
  const word = "x".repeat(100_000);
  assert.equal(indexWords(Dfa.fromWords([word]), { workLimit: 0 }).at(0), word);
  assert.equal(indexWords(Dfa.fromWords(["a"]), { maxLength: Number.MAX_SAFE_INTEGER }).count, 1n);
  assert.throws(() => indexWords(ring(2), { maxLength: 2e9, workLimit: 1e5 }), failure("WORK_LIMIT"));
  const wide = chain("utf16", Array(20_000).fill(CharSet.all("utf16")));
  assert.throws(() => indexWords(wide, { workLimit: 1e5 }), failure("WORK_LIMIT", /numbering words/));
});

test("bad arguments are refused", () => {
  const refused = (action, reason) => assert.throws(action, failure("INVALID_ARGUMENT", reason));
  const tree = Dfa.fromWords(["a", "b"]);
  refused(() => indexWords(ring(2)), /infinitely many.*maxLength/s);
  refused(() => indexWords(tree, { minLength: -1 }), /minLength/);
  refused(() => indexWords(tree, { maxLength: 0.5 }), /maxLength/);
  refused(() => indexWords(tree, { minLength: 2, maxLength: 1 }), /at least minLength/);
  for (const position of [-1, 2, 2n, 0.5, "0", 2 ** 53]) refused(() => indexWords(tree).at(position), /position/);
  refused(() => indexWords(tree).indexOf(1), /a word/);
  refused(() => indexWords(tree).sample(7), /function/);
  refused(() => indexWords(tree).sample(() => 1), /below 1/);
  refused(() => indexWords(Dfa.fromWords([])).sample(), /no word/);
});
