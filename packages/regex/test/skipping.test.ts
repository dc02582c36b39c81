import assert from "node:assert/strict";
import { Random } from "@ptdfa/testing";
import { test } from "vitest";
import { compile } from "../src/index.js";

/** Each with the pieces of a text that it matches. */
const SEARCHES: [RegExp, string[]][] = [
  [/Content-Length/, ["Content", "-", "Len", "gth"]],
  [/\bexport (?:class|const)\b/, [" ex", "port ", "c", "lass", " "]],
  [/\b(?:fatal|timeout)\b/i, [" Fa", "TAL", "."]],
  [/\d{4}-\d\d/, ["20", "24", "-", "12"]],
  [/\w+@\w+\.\w/, ["a", "@", "b.", "c"]],
  [/aabaab/, ["aa", "b", "aa", "b"]],
  [/x/, ["x"]],
  [/error$/, ["err", "or"]],
  [/^error$/m, ["\n", "err", "or", "\n"]],
  [/begin.*end/, ["beg", "in", "e", "nd"]],
  [/(?<!no )match(?!es)/, ["no ", "match", "es", " match", "e"]],
  [/😀..é😀x/u, ["😀", "😀😀", "é", "😀x"]],
  [/^(?!.*secret)/s, ["sec", "ret"]],
];
const FILLERS = ["the ", "quick ", "over, ", "17 ", "\n", "é", "語語語語語語語語", "😀", "\ud83d", "................"];

test.each(SEARCHES)("skipping through long texts agrees with %s", (pattern, pieces) => {
  const random = new Random(1);
  const dfa = compile(pattern, { match: "search" });
  const counts = [0, 0];
  for (let round = 0; round < 3000; round++) {
    const fillers = FILLERS.filter((_, i) => i === round % FILLERS.length || random.chance(0.3));
    const filler = () => Array.from({ length: random.below(40) }, () => random.pick(fillers)).join("");
    const nearMatch = () => pieces.filter(() => random.chance(0.6)).join("");
    const text = filler() + nearMatch() + filler() + nearMatch() + (random.chance(0.7) ? filler() : "");
    assert.equal(dfa.accepts(text), pattern.test(text), JSON.stringify(text));
    counts[Number(pattern.test(text))]++;
  }
  assert.ok(Math.min(...counts) > 50, `rejected and accepted: ${counts}`);
});
