import assert from "node:assert/strict";
import { Random } from "@ptdfa/testing";
import { test } from "vitest";
import { CharSet, Dfa, sampleWords } from "../../src/index.js";
import { chain, failure, range } from "../languages/samples.js";
import { cases, isSelected, MAX_LENGTH, take, uniform } from "./cases.js";

const draw = (automaton, count: number, options = {}) =>
  take(sampleWords(automaton, { random: uniform(new Random(7)), ...options }), count);
const lengthsOf = (words) => [...new Set(words.map(({ length }) => length))].sort((a, b) => a - b);

test("the words drawn are selected ones, of every length that those have, over every kind of alphabet", () => {
  const random = new Random(1);
  for (const { automaton, words, probes, spell } of cases(random, 30)) {
    const prefix = random.pick(probes).slice(0, random.below(3));
    const minLength = random.below(MAX_LENGTH);
    const expected = words.filter((word) => isSelected(word, prefix, minLength, MAX_LENGTH));
    const options = { prefix: spell(prefix), minLength, maxLength: MAX_LENGTH };
    if (expected.length === 0) {
      assert.throws(() => sampleWords(automaton, options), failure("INVALID_ARGUMENT", /no word/));
      continue;
    }
    const byText = new Map(expected.map((word) => [JSON.stringify(spell(word)), word]));
    const drawn = draw(automaton, 70, options).map((word) => byText.get(JSON.stringify(word)));
    assert.ok(!drawn.includes(undefined));
    assert.deepEqual(lengthsOf(drawn), lengthsOf(expected));
  }
});

test("each length has the same chance, and of infinitely many the 16 shortest are drawn", () => {
  const lone = draw(Dfa.fromWords(["a", "bb", "bc", "bd", "be"]), 1000).filter((word) => word === "a").length;
  assert.ok(Math.abs(lone - 500) < 60, `${lone}`);
  const lengths = lengthsOf(draw(chain("utf16", [range("a", "z")], true), 500, { minLength: 5 }));
  assert.deepEqual(
    lengths,
    Array.from({ length: 16 }, (_, i) => 5 + i),
  );
});

test("words are printable, but for the prefix and for classes that have no printable member", () => {
  const any = CharSet.all("codepoint");
  for (const word of draw(chain("codepoint", [any, any, "\n", any]), 100, { prefix: "\0" })) {
    assert.match(word.slice(1), /^[ -~\n]\n[ -~\n]$/);
  }
  for (const word of draw(chain("codepoint", [range(0x80, 0xff)]), 100)) assert.match(word, /^[\xa1-\xff]$/);
});

test("the draw depends on the source alone, and never uses up the work limit", () => {
  const words = chain("utf16", [range("a", "z")], true);
  assert.deepEqual(draw(words, 1000, { workLimit: 5000 }).slice(0, 20), draw(words, 20));
  assert.ok(words.accepts(sampleWords(words).next().value));
  assert.throws(() => sampleWords(words, { random: 7 }), failure("INVALID_ARGUMENT", /random/));
  assert.throws(() => draw(words, 1, { random: () => 1 }), failure("INVALID_ARGUMENT", /below 1/));
});
