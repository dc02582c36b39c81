import { Dfa, minimize, trim } from "@ptdfa/core";
import { expect, test } from "vitest";
import {
  approximateSearch,
  compounds,
  keywordScanner,
  LETTERS,
  lineFilter,
  motifSearch,
  spellingCorrector,
} from "../src/workloads/jobs.js";
import { accepts, subsetConstruction } from "../src/workloads/nfa.js";
import { copiedCycle, counterProduct } from "../src/workloads/shapes.js";

test.each([
  ["keywords", keywordScanner(["he", "hers"], LETTERS), ["she", "ushers"], ["her", ""]],
  ["line-filter", lineFilter(["cat", "dog"]), ["a cat, a dog!", "catdog"], ["dog cat", "cat"]],
  ["spelling", spellingCorrector(["cart"]), ["cart", "art", "car", "carts", "curt"], ["ca", "crat"]],
  ["approximate-search", approximateSearch(["minimal"]), ["xxminim", "xmanimol"], ["mini", "minimalxxx"]],
  ["dna-motifs", motifSearch(["GATTACA"]), ["GATTACA", "CCCATTACG"], ["CACTACG", "GATTAC", "GATTACAGG"]],
  ["compounds", compounds(["sun", "day"]), ["sun", "sunday", "day-sunsday"], ["", "sun-", "suns"]],
])("%s accepts what its description says", (_, nfa, accepted, rejected) => {
  const dfa = Dfa.fromArrays(subsetConstruction(nfa));
  const words = [...accepted, ...rejected];
  expect(words.filter((word) => dfa.accepts([...Buffer.from(word)]))).toEqual(accepted);
  expect(words.filter((word) => accepts(nfa, [...Buffer.from(word)]))).toEqual(accepted);
});

test("every copy in a copied cycle is reached, and merges", () => {
  const dfa = Dfa.fromArrays(copiedCycle(50, 4));
  expect([trim(dfa).stateCount, minimize(dfa).stateCount]).toEqual([200, 50]);
});

test("a product of counters is dead beyond the limit", () => {
  expect(trim(Dfa.fromArrays(counterProduct(10, 4))).stateCount).toBe(5 ** 3);
});
