/** The options that choose among an automaton's words, which all the functions on words share. */
import { isIndex, MAX_INTEGER, type Word } from "../alphabet/name.js";
import { invalid, PtdfaError } from "../errors/error.js";
import { WORK_OPTIONS, type WorkBudget, type WorkOptions } from "../errors/work-budget.js";
import type { Dfa } from "../model/dfa.js";
import type { Nfa } from "../model/nfa.js";
import { type Language, languageOf } from "./language.js";

/** Which words an operation takes. A length counts the automaton's own symbols or units, those of the prefix too. */
export interface WordOptions extends WorkOptions {
  /** Only the words that start so. They come whole, the prefix included. */
  readonly prefix?: Word;
  /** Leave out shorter words. */
  readonly minLength?: number;
  /** Leave out longer words. */
  readonly maxLength?: number;
}

export const WORD_OPTIONS: readonly string[] = ["prefix", "minLength", "maxLength", ...WORK_OPTIONS];

/** The words made of `prefix` and an ending from the state `start`, whose length is within the bounds. */
export interface Selection {
  readonly language: Language;
  readonly prefix: readonly number[];
  readonly start: number;
  readonly minEnding: number;
  /** Negative if the prefix is too long, or cannot be read. */
  readonly maxEnding: number;
}

/** Refuses an upper bound on a length or on edits that is neither a whole number nor Infinity. */
export function checkBound(name: string, bound: number): void {
  if (bound === Infinity || (Number.isInteger(bound) && bound >= 0)) return;
  throw invalid(name, "an integer, 0 or more, or Infinity", bound);
}

export function selectWords(
  automaton: Dfa | Nfa,
  operation: string,
  { prefix: word = [], minLength = 0, maxLength = Infinity }: WordOptions,
  budget: WorkBudget,
): Selection {
  if (!isIndex(minLength, MAX_INTEGER)) throw invalid("minLength", "an integer, 0 or more", minLength);
  checkBound("maxLength", maxLength);
  if (maxLength < minLength) throw invalid("maxLength", `at least minLength, which is ${minLength}`, maxLength);
  const language = languageOf(automaton, operation, budget);
  const prefix = language.lettersOf(word);
  let start = language.dfa.initial;
  let maxEnding = maxLength - prefix.length;
  for (let i = 0; i < prefix.length && maxEnding >= 0; i++) {
    const head = language.next(start, language.labelOf(prefix[i]));
    if (head < 0) maxEnding = -1;
    else start = head;
  }
  return { language, prefix, start, minEnding: Math.max(0, minLength - prefix.length), maxEnding };
}

export function isEndless({ language, start, maxEnding }: Selection): boolean {
  language.lengths.measure();
  return maxEnding === Infinity && language.lengths.longest[start] === Infinity;
}

export function checkFinite(selection: Selection): void {
  if (!isEndless(selection)) return;
  throw new PtdfaError("INVALID_ARGUMENT", "the language has infinitely many words", {
    hint: "Bound their length with the `maxLength` option.",
  });
}
