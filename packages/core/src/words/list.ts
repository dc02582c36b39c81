/**
 * Lists words by one depth-first search for each length. A search enters a state only if the rest of that length lies
 * between the state's shortest and longest ending. It may still find nothing there, as in (..)* at an odd length, but
 * then the prefix has a shorter word, whose listing paid for as much. Only `minLength` leaves such words unlisted, so
 * under it the dead ends are remembered. Otherwise memory does not grow with the number of words listed.
 */
import type { FoundWord, WordOf } from "../alphabet/speller.js";
import { checkOptions } from "../errors/options.js";
import { STATE_STEPS, stageFor, WorkBudget } from "../errors/work-budget.js";
import type { Dfa } from "../model/dfa.js";
import type { Nfa } from "../model/nfa.js";
import { FIRST, HEAD, LAST, RUN_SIZE } from "./runs.js";
import { type Selection, selectWords, WORD_OPTIONS, type WordOptions } from "./selection.js";

/** Options of `listWords`. */
export interface ListOptions extends WordOptions {}

function* wordsOf(selection: Selection, budget: WorkBudget): Generator<FoundWord, void, undefined> {
  const { language, prefix, start, minEnding, maxEnding } = selection;
  const { dfa, runs, lengths } = language;
  const { shortest, longest } = lengths;
  if (minEnding > 0) lengths.measure();
  if (minEnding > Math.min(maxEnding, longest[start])) return;
  if (minEnding === 0 && dfa.accept[start] !== 0) yield language.spell(prefix);
  const stage = stageFor(budget, "listing words", [dfa]);
  // The search's path is at least this long.
  stage.spend(STATE_STEPS * minEnding);
  // Each is a state and a length that none of its endings has.
  const deadEnds = minEnding > 0 ? new Set<number>() : undefined;
  const keyOf = (state: number, rest: number): number => rest * dfa.stateCount + state;
  // For each place after the prefix, the run being tried, and the last letter tried there or -1.
  const tried: number[] = [];
  const letters = [...prefix];
  for (let length = Math.max(minEnding, 1); length <= maxEnding && length < Infinity; ) {
    let nextLength = Infinity;
    // The path's states up to this depth have led to a word of this length.
    let fruitfulDepth = 0;
    tried[0] = runs.startOf(start);
    letters[prefix.length] = -1;
    for (let depth = 0; depth >= 0; ) {
      const place = prefix.length + depth;
      const run = tried[depth];
      const fields = runs.fields.items;
      if (fields[run] < 0) {
        if (deadEnds !== undefined && depth > fruitfulDepth) {
          stage.spend(STATE_STEPS);
          deadEnds.add(keyOf(fields[tried[depth - 1] + HEAD], length - depth));
        }
        fruitfulDepth = Math.min(fruitfulDepth, --depth);
        continue;
      }
      const head = fields[run + HEAD];
      const rest = length - depth - 1;
      const isDeadEnd = deadEnds?.has(keyOf(head, rest));
      if (shortest[head] > rest) nextLength = Math.min(nextLength, depth + 1 + shortest[head]);
      else if ((rest === 0 || isDeadEnd) && longest[head] > rest) nextLength = length + 1;
      if (shortest[head] > rest || longest[head] < rest || isDeadEnd || letters[place] === fields[run + LAST]) {
        tried[depth] += RUN_SIZE;
        continue;
      }
      letters[place] = Math.max(letters[place] + 1, fields[run + FIRST]);
      lengths.countStep();
      if (rest > 0) {
        tried[++depth] = runs.startOf(head);
        letters[place + 1] = -1;
      } else if (dfa.accept[head] !== 0) {
        fruitfulDepth = depth;
        yield language.spell(letters, place + 1);
      }
    }
    length = nextLength;
  }
}

/**
 * The words, lazily: shortest first, and then in the order of the alphabet or of character codes. All calls for one
 * automaton together take O(m + n) to prepare. Each length then costs at most a walk over the words listed, and under
 * `minLength` up to O(m) for each letter, within the work limit.
 */
export function listWords<A extends Dfa | Nfa>(automaton: A, options?: ListOptions): IterableIterator<WordOf<A>>;
export function listWords(automaton: Dfa | Nfa, options?: ListOptions): IterableIterator<FoundWord> {
  const checked = checkOptions(options, WORD_OPTIONS);
  const budget = WorkBudget.of(checked);
  return wordsOf(selectWords(automaton, "listWords", checked, budget), budget);
}
