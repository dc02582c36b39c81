/**
 * Lists words by one depth-first search for each length. A search enters a state only if the rest of that length lies
 * between the state's shortest and longest way to acceptance. Memory does not grow with the number of words listed.
 */
import type { Word } from "../alphabet/name.js";
import type { FoundWord, WordOf } from "../alphabet/speller.js";
import { checkOptions } from "../errors/options.js";
import { WorkBudget, type WorkOptions } from "../errors/work-budget.js";
import type { Dfa } from "../model/dfa.js";
import type { Nfa } from "../model/nfa.js";
import { checkBound } from "./bound.js";
import { type Language, languageOf } from "./language.js";
import { FIRST, HEAD, LAST, RUN_SIZE } from "./runs.js";

/** Options of `listWords`. */
export interface ListOptions extends WorkOptions {
  /** List only the words that start so. They come whole, the prefix included. */
  readonly prefix?: Word;
  /** Stop after the words of this length, in the automaton's own symbols or units. */
  readonly maxLength?: number;
}

/** The words that start with `letters`, in which the search then builds them. */
function* wordsFrom(language: Language, letters: number[], maxLength: number): Generator<FoundWord, void, undefined> {
  const { dfa, runs, shortest, longest } = language;
  const prefixLength = letters.length;
  if (prefixLength > maxLength) return;
  let start = dfa.initial;
  for (const letter of letters) {
    const label = language.labelOf(letter);
    start = label < 0 ? -1 : dfa.next(start, label);
    if (start < 0) return;
  }
  if (dfa.accept[start] !== 0) yield language.spell(letters);
  // For each place after the prefix, the run being tried. `letters` has the last letter tried there, or -1.
  const tried: number[] = [];
  for (let length = prefixLength + 1; length <= maxLength && length < Infinity; ) {
    let nextLength = Infinity;
    tried[0] = runs.startOf(start);
    letters[prefixLength] = -1;
    for (let depth = 0; depth >= 0; ) {
      const place = prefixLength + depth;
      const run = tried[depth];
      const fields = runs.fields.items;
      if (fields[run] < 0) {
        depth--;
        continue;
      }
      const head = fields[run + HEAD];
      const least = place + 1 + shortest[head];
      if (least > length) nextLength = Math.min(nextLength, least);
      if (least > length || place + 1 + longest[head] < length || letters[place] === fields[run + LAST]) {
        tried[depth] += RUN_SIZE;
        continue;
      }
      letters[place] = Math.max(letters[place] + 1, fields[run + FIRST]);
      if (place + 1 === length) {
        if (longest[head] > 0) nextLength = length + 1;
        yield language.spell(letters, length);
      } else {
        tried[++depth] = runs.startOf(head);
        letters[place + 1] = -1;
      }
    }
    length = nextLength;
  }
}

/**
 * Every word, or every word with a prefix, lazily: shortest first, and then in the order of the alphabet or of character
 * codes. The first call for an automaton takes O(m + n). Each length then costs at most a walk over the words listed.
 */
export function listWords<A extends Dfa | Nfa>(automaton: A, options?: ListOptions): IterableIterator<WordOf<A>>;
export function listWords(automaton: Dfa | Nfa, options?: ListOptions): IterableIterator<FoundWord> {
  const { prefix = [], maxLength = Infinity, workLimit } = checkOptions(options, ["prefix", "maxLength", "workLimit"]);
  checkBound("maxLength", maxLength);
  const language = languageOf(automaton, "listWords", WorkBudget.of({ workLimit }));
  return wordsFrom(language, language.lettersOf(prefix), maxLength);
}
