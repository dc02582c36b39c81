import { expect, test } from "vitest";
import { checkWords } from "../src/suites/questions.js";
import { nfasOf } from "../src/workloads/pattern-nfas.js";

const nfas = nfasOf(/a+b?/, /ab*/);
const check = (kind, ours, theirs) => () => {
  const [a, b] = [ours, theirs].map((word) => (word === null ? null : [...Buffer.from(word)]));
  checkWords("the question", { kind, nfas }, { ours: a, theirs: b });
};

test("contestants may prove the same answer by different words", () => {
  expect(check("inclusion", "aa", "aab")).not.toThrow();
  expect(check("disjointness", "a", "ab")).not.toThrow();
});

test.each([
  ["inclusion", "aa", "ab"],
  ["inclusion", "aa", ""],
  ["disjointness", "a", "abb"],
])("a word that does not refute %s fails the suite", (kind, ours, theirs) => {
  expect(check(kind, ours, theirs)).toThrow(/of theirs proves nothing/);
});

test("different verdicts fail the suite", () => {
  expect(check("inclusion", null, "aa")).toThrow(/only theirs finds a word/);
});
