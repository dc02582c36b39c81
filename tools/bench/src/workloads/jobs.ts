// The NFAs of jobs that people give to a minimizer. Labels are the bytes of UTF-8.
import { EPSILON } from "@ptdfa/core";
import { Random } from "@ptdfa/testing";
import { TAU } from "./models.js";
import { NfaBuilder } from "./nfa.js";
import { readWords } from "./shapes.js";
import { rowsOf, type Workload } from "./workload.js";

const range = (first: number, last: number): number[] => Array.from({ length: last - first + 1 }, (_, i) => first + i);
const bytesOf = (text: string): number[] => [...Buffer.from(text)];

export const LETTERS = range(0x61, 0x7a);
export const BYTES = range(0, 0xff);
export const PRINTABLE = range(0x20, 0x7e);
const BASES = bytesOf("ACGT");

/** A seeded sample of the words in the list that have the given form. */
export function sampleWords(count: number, form = /^[a-z]{4,}$/): string[] {
  const words = readWords().filter((word) => form.test(word));
  return Array.from(new Random(9).permutation(words.length).subarray(0, count), (i) => words[i]);
}

/** Any text that ends in a keyword: the automaton of Aho and Corasick. */
export function keywordScanner(keywords: readonly string[], alphabet: readonly number[]): Workload {
  const nfa = new NfaBuilder();
  nfa.connect(0, alphabet, 0);
  for (const end of nfa.addWords(0, keywords)) nfa.accept(end);
  return nfa.finish();
}

/** Lines that hold a word from the first half of `words`, and later one from the second. */
export function lineFilter(words: readonly string[]): Workload {
  const nfa = new NfaBuilder();
  const [between, after] = [nfa.addState(), nfa.addState()];
  for (const state of [0, between, after]) nfa.connect(state, PRINTABLE, state);
  const half = words.length >> 1;
  for (const end of nfa.addWords(0, words.slice(0, half))) nfa.connect(end, [EPSILON], between);
  for (const end of nfa.addWords(between, words.slice(half))) nfa.connect(end, [EPSILON], after);
  nfa.accept(after);
  return nfa.finish();
}

/** Levenshtein's automaton: a copy of the prefix tree of `words` for each number of edits made. */
function withinEdits(words: readonly string[], maxEdits: number): NfaBuilder {
  const exact = new NfaBuilder();
  for (const end of exact.addWords(0, words)) exact.accept(end);
  const tree = exact.finish();
  const row = rowsOf(tree);
  const nfa = new NfaBuilder();
  const size = tree.stateCount;
  for (let state = 1; state < size * (maxEdits + 1); state++) nfa.addState();
  for (let edits = 0; edits <= maxEdits; edits++) {
    const [copy, nextCopy] = [edits * size, (edits + 1) * size];
    for (let node = 0; node < size; node++) {
      if (tree.accept[node] !== 0) nfa.accept(copy + node);
      row(node, (letter, child) => nfa.connect(copy + node, [letter], copy + child));
      if (edits === maxEdits) continue;
      // An insertion stays at the node. A deletion and a substitution go on to a child.
      nfa.connect(copy + node, LETTERS, nextCopy + node);
      row(node, (_, child) => nfa.connect(copy + node, [EPSILON, ...LETTERS], nextCopy + child));
    }
  }
  return nfa;
}

/** Everything within one edit of a word. */
export function spellingCorrector(words: readonly string[]): Workload {
  return withinEdits(words, 1).finish();
}

/** Any text that ends within `maxEdits` edits of a word. */
export function approximateSearch(words: readonly string[], maxEdits = 2): Workload {
  const nfa = withinEdits(words, maxEdits);
  nfa.connect(0, LETTERS, 0);
  return nfa.finish();
}

/** Seeded strings of DNA. */
export function randomMotifs(count: number, length: number): string[] {
  const random = new Random(14);
  return Array.from({ length: count }, () => Array.from({ length }, () => random.pick("ACGT")).join(""));
}

/** Any DNA that ends in a motif with at most `maxMismatches` of its letters replaced. */
export function motifSearch(motifs: readonly string[], maxMismatches = 2): Workload {
  const nfa = new NfaBuilder();
  nfa.connect(0, BASES, 0);
  for (const motif of motifs) {
    // The states after the letters so far, by the number of mismatches among them.
    let column = [0];
    for (const base of bytesOf(motif)) {
      const next = range(0, Math.min(column.length, maxMismatches)).map(() => nfa.addState());
      const otherBases = BASES.filter((other) => other !== base);
      for (const [mismatches, state] of column.entries()) {
        nfa.connect(state, [base], next[mismatches]);
        if (mismatches < maxMismatches) nfa.connect(state, otherBases, next[mismatches + 1]);
      }
      column = next;
    }
    for (const state of column) nfa.accept(state);
  }
  return nfa.finish();
}

/** One or more words, joined directly, by a hyphen or by a linking s. */
export function compounds(words: readonly string[]): Workload {
  const nfa = new NfaBuilder();
  const joint = nfa.addState();
  for (const end of nfa.addWords(0, words)) nfa.connect(end, [EPSILON], joint);
  nfa.connect(joint, [EPSILON, ...bytesOf("-s")], 0);
  nfa.accept(joint);
  return nfa.finish();
}

/** A block list: a domain for each word, and every host below it. */
export function hostNames(words: readonly string[]): Workload {
  const random = new Random(10);
  const domains = words.map((word) => `${word}.${random.pick(["com", "com", "net", "org", "io", "co.uk"])}`);
  const characters = [...LETTERS, ...bytesOf("0123456789-")];
  const nfa = new NfaBuilder();
  const inLabel = nfa.addState();
  nfa.connect(0, characters, inLabel);
  nfa.connect(inLabel, characters, inLabel);
  nfa.connect(inLabel, bytesOf("."), 0);
  for (const end of nfa.addWords(0, domains)) nfa.accept(end);
  return nfa.finish();
}

/** What an observer can see a concurrent system do: hidden steps read nothing, and every state accepts. */
export function traces(system: Workload): Workload {
  const labels = system.labels.map((label) => (label === TAU ? EPSILON : label));
  return { ...system, labels, accept: system.accept.map(() => 1) };
}
