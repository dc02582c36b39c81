import assert from "node:assert/strict";
import { Random } from "@ptdfa/testing";
import { test } from "vitest";
import {
  countWords,
  countWordsByLength,
  indexWords,
  listWords,
  minimize,
  nearWords,
  sampleWords,
  Vocabulary,
} from "../../src/index.js";
import { chain, failure, range } from "../languages/samples.js";
import { cases, isSelected, MAX_LENGTH, take } from "./cases.js";

const CALLS = {
  listWords: (automaton, options) => take(listWords(automaton, options), 1),
  countWords,
  countWordsByLength: (automaton, options) => countWordsByLength(automaton, 9, options),
  indexWords,
  sampleWords: (automaton, options) => take(sampleWords(automaton, options), 1),
  nearWords: (automaton, options) => take(nearWords(automaton, "abcd", options), 1),
  constrain: (automaton, options) => new Vocabulary(["a"]).constrain(automaton, options).mask(),
};

test.each(Object.entries(CALLS))("%s heeds timeLimit and onProgress, and says to compile a RegExp", (_, call) => {
  const letters = chain("utf16", [range("a", "z")], true);
  const shared = { minLength: 2, maxLength: 5, maxEdits: 1 };
  assert.throws(() => call(letters, { ...shared, timeLimit: 0 }), failure("WORK_LIMIT", /time limit/));
  const reports = [];
  call(letters, { ...shared, onProgress: (progress) => reports.push(progress) });
  assert.notEqual(reports.length, 0);
  assert.throws(() => call(/a/), failure("INVALID_ARGUMENT", /Compile the RegExp/));
});

test("a function that is not about words gives that hint too", () => {
  assert.throws(() => minimize(/a/), failure("INVALID_ARGUMENT", /Compile the RegExp/));
});

test("countWordsByLength counts only the words that the options choose", () => {
  const random = new Random(1);
  for (const { automaton, words, probes, spell } of cases(random, 40)) {
    const prefix = random.pick(probes).slice(0, random.below(3));
    const minLength = random.below(MAX_LENGTH);
    const maxLength = minLength + random.below(MAX_LENGTH);
    const expected = Array(1 + random.below(MAX_LENGTH + 1)).fill(0n);
    for (const word of words) {
      if (word.length < expected.length && isSelected(word, prefix, minLength, maxLength)) expected[word.length]++;
    }
    const options = { prefix: spell(prefix), minLength, maxLength };
    assert.deepEqual(countWordsByLength(automaton, expected.length - 1, options), expected);
  }
});
