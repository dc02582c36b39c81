/**
 * Finds near words by one depth-first search for each number of edits. Each prefix has its row of Wagner and Fischer's
 * table of distances. A cell is kept only if the rest of the word can still be edited to fit, so the search enters no
 * prefix that leads to nothing, and never counts through a class in vain. Only `prefix` and the bounds on length can
 * leave a prefix fruitless. It is then paid for from the budget, and rules out the like letters of its class.
 */

import { decodeUtf8 } from "../alphabet/class-alphabet.js";
import type { Word } from "../alphabet/name.js";
import type { FoundWord, WordOf } from "../alphabet/speller.js";
import { invalid } from "../errors/error.js";
import { checkOptions } from "../errors/options.js";
import { STATE_STEPS, WorkBudget } from "../errors/work-budget.js";
import type { Dfa } from "../model/dfa.js";
import type { Nfa } from "../model/nfa.js";
import { EditSearch } from "./edit-search.js";
import type { Language } from "./language.js";
import { FIRST, HEAD, LAST, RUN_SIZE } from "./runs.js";
import { checkBound, type Selection, selectWords, WORD_OPTIONS, type WordOptions } from "./selection.js";

/** Options of `nearWords`. */
export interface NearOptions extends WordOptions {
  /** The most edits allowed, or `Infinity`. The default is 2. */
  readonly maxEdits?: number;
  /** Count a swap of two neighbours as one edit. The two are then not edited further. */
  readonly transpositions?: boolean;
}

/** A word of the language, and how far it is from the word asked about. */
export interface NearWord<W extends FoundWord = FoundWord> {
  readonly word: W;
  /** The fewest edits that turn one word into the other. */
  readonly edits: number;
}

/** A part of a row of the table: edits[k] belongs to the word's first `first + k` letters. Other cells are `FAR`. */
interface Band {
  readonly first: number;
  readonly edits: number[];
}

/** Greater than any distance, place or letter, and small enough for sums to stay small integers. */
const FAR = 2 ** 29;
const NO_CELLS: Band = { first: FAR, edits: [] };

function cellOf({ first, edits }: Band, place: number): number {
  return place >= first && place < first + edits.length ? edits[place - first] : FAR;
}

/** The place after the band's last cell, or 0 if it has none. */
function endOf({ first, edits }: Band): number {
  return edits.length === 0 ? 0 : first + edits.length;
}

/** Adds a cell after all that `band` has. Most bands stay empty, and so are never allocated. */
function withCell(band: Band, place: number, edits: number): Band {
  if (band === NO_CELLS) return { first: place, edits: [edits] };
  while (endOf(band) < place) band.edits.push(FAR);
  band.edits.push(edits);
  return band;
}

/** A prefix on the search's path. */
interface Prefix {
  readonly state: number;
  /** Its distance from each prefix of the word. */
  readonly distances: Band;
  /** Cells of the next row, if the next letter completes a swap with the last one. */
  readonly swaps: Band;
  /** How far the search has come among the letters after it: the run, and the lowest letter not yet tried. */
  run: number;
  nextLetter: number;
  /** Whether a selected word that starts so has been met, at this distance or nearer. */
  isFruitful: boolean;
}

/** The search for the selected words that are exactly `limit` edits from the word of `search`. */
class WordsAtDistance {
  readonly #selection: Selection;
  readonly #language: Language;
  readonly #search: EditSearch;
  readonly #word: readonly number[];
  readonly #limit: number;

  constructor(selection: Selection, search: EditSearch, limit: number) {
    this.#selection = selection;
    this.#language = selection.language;
    this.#search = search;
    this.#word = search.word;
    this.#limit = limit;
  }

  *words(): Generator<NearWord, void, undefined> {
    const { dfa } = this.#language;
    const minLength = this.#selection.prefix.length + this.#selection.minEnding;
    const path: Prefix[] = [];
    const letters: number[] = [];
    let prefix = this.#emptyPrefix();
    while (prefix !== undefined) {
      const edits = cellOf(prefix.distances, this.#word.length);
      prefix.isFruitful = dfa.accept[prefix.state] !== 0 && edits <= this.#limit && path.length >= minLength;
      if (prefix.isFruitful && edits === this.#limit) yield { word: this.#language.spell(letters, path.length), edits };
      path.push(prefix);
      prefix = undefined;
      while (prefix === undefined && path.length > 0) {
        const depth = path.length - 1;
        prefix = this.#nextChild(path[depth], depth);
        if (prefix === undefined) this.#backUp(path);
        else letters[depth] = path[depth].nextLetter - 1;
      }
    }
  }

  #backUp(path: Prefix[]): void {
    const { isFruitful } = path.pop() as Prefix;
    const parent = path.at(-1);
    if (parent === undefined) return;
    parent.isFruitful ||= isFruitful;
    if (isFruitful) return;
    this.#search.stage.spend(STATE_STEPS);
    const runEnd = this.#language.runs.fields.items[parent.run + LAST] + 1;
    parent.nextLetter = Math.min(runEnd, this.#matchAbove(parent, parent.nextLetter - 1));
  }

  #emptyPrefix(): Prefix | undefined {
    const { initial } = this.#language.dfa;
    let distances = NO_CELLS;
    for (let place = 0; place <= this.#word.length && this.#leadsToWord(initial, place, place); place++) {
      distances = withCell(distances, place, place);
    }
    return this.#prefixOf(initial, distances, NO_CELLS);
  }

  /** Moves past the next letter after which some word is near enough, and gives the longer prefix. */
  #nextChild(prefix: Prefix, depth: number): Prefix | undefined {
    const { prefix: required, maxEnding } = this.#selection;
    if (depth >= required.length + maxEnding) return undefined;
    const lowest = Math.max(prefix.nextLetter, depth < required.length ? required[depth] : 0);
    const highest = depth < required.length ? required[depth] : FAR;
    const fields = this.#language.runs.fields.items;
    for (; fields[prefix.run] >= 0; prefix.run += RUN_SIZE) {
      const head = fields[prefix.run + HEAD];
      const last = Math.min(highest, fields[prefix.run + LAST]);
      for (let letter = Math.max(lowest, fields[prefix.run + FIRST]); letter <= last; ) {
        const distances = this.#distancesAfter(prefix, letter, head);
        const child = this.#prefixOf(head, distances, this.#swapsAfter(prefix, letter, head));
        if (child !== undefined) {
          prefix.nextLetter = letter + 1;
          return child;
        }
        // Where one letter of a run fails, another can do better only by matching the word.
        letter = letter === last ? FAR : this.#matchAbove(prefix, letter);
      }
    }
    return undefined;
  }

  #prefixOf(state: number, distances: Band, swaps: Band): Prefix | undefined {
    if (distances === NO_CELLS && swaps === NO_CELLS) return undefined;
    return { state, distances, swaps, run: this.#language.runs.startOf(state), nextLetter: 0, isFruitful: false };
  }

  /** The lowest letter above `letter` in the part of the word that the next row depends on, or `FAR`. */
  #matchAbove({ distances, swaps }: Prefix, letter: number): number {
    const word = this.#word;
    const end = Math.min(word.length, Math.max(endOf(distances) + 1, endOf(swaps)));
    let lowest = FAR;
    for (let place = Math.min(distances.first, swaps.first - 2); place < end; place++) {
      if (word[place] > letter) lowest = Math.min(lowest, word[place]);
    }
    return lowest;
  }

  /** The row after one more letter, which leads to `state`. */
  #distancesAfter({ distances, swaps }: Prefix, letter: number, state: number): Band {
    const word = this.#word;
    const lastBelow = Math.max(endOf(distances), endOf(swaps) - 1);
    let row = NO_CELLS;
    let left = FAR;
    for (let place = Math.min(distances.first, swaps.first); place <= word.length; place++) {
      if (place > lastBelow && left === FAR) break;
      const inserting = cellOf(distances, place) + 1;
      const replacing = cellOf(distances, place - 1) + (place >= 1 && word[place - 1] === letter ? 0 : 1);
      const swapping = place >= 2 && word[place - 2] === letter ? cellOf(swaps, place) : FAR;
      const edits = Math.min(left + 1, inserting, replacing, swapping);
      left = this.#leadsToWord(state, place, edits) ? edits : FAR;
      if (left < FAR) row = withCell(row, place, edits);
    }
    return row;
  }

  /** The swaps that `letter`, which leads to `state`, begins by standing one place early. */
  #swapsAfter({ distances }: Prefix, letter: number, state: number): Band {
    let swaps = NO_CELLS;
    if (!this.#search.transpositions) return swaps;
    for (let place = distances.first; place < Math.min(endOf(distances), this.#word.length - 1); place++) {
      const edits = cellOf(distances, place) + 1;
      if (this.#word[place + 1] !== letter || edits > this.#limit) continue;
      if (this.#search.canFinishSwap(state, place, this.#limit - edits)) swaps = withCell(swaps, place + 2, edits);
    }
    return swaps;
  }

  #leadsToWord(state: number, place: number, edits: number): boolean {
    return edits <= this.#limit && this.#search.canFinish(state, place, this.#limit - edits);
  }
}

function* wordsNear(selection: Selection, search: EditSearch, maxEdits: number): Generator<NearWord, void, undefined> {
  const { language, prefix, start, minEnding, maxEnding } = selection;
  language.lengths.measure();
  const longestEnding = Math.min(maxEnding, language.lengths.longest[start]);
  if (longestEnding < minEnding) return;
  const farthest = Math.max(search.word.length, prefix.length + longestEnding);
  for (let edits = 0; edits <= Math.min(maxEdits, farthest); edits++) {
    yield* new WordsAtDistance(selection, search, edits).words();
  }
}

/**
 * The words within `maxEdits` of `word`, lazily: nearest first, and then letter by letter in the order of the alphabet.
 * An edit inserts, deletes or replaces one of the automaton's symbols or units, or under `transpositions` swaps two
 * neighbours. The first call for an automaton takes O(m + n). After that the cost follows the states that are near the
 * word, and draws on the work limit.
 */
export function nearWords<A extends Dfa | Nfa>(
  automaton: A,
  word: Word,
  options?: NearOptions,
): IterableIterator<NearWord<WordOf<A>>>;
export function nearWords(automaton: Dfa | Nfa, word: Word, options?: NearOptions): IterableIterator<NearWord> {
  if (typeof options === "number") throw invalid("the options", `an object such as { maxEdits: ${options} }`, options);
  const checked = checkOptions(options, ["maxEdits", "transpositions", ...WORD_OPTIONS]);
  const { maxEdits = 2, transpositions = false } = checked;
  checkBound("maxEdits", maxEdits);
  if (typeof transpositions !== "boolean") throw invalid("transpositions", "true or false", transpositions);
  const budget = WorkBudget.of(checked);
  const selection = selectWords(automaton, "nearWords", checked, budget);
  const { language } = selection;
  const { alphabet } = automaton;
  const readsText = alphabet.kind === "classes" && alphabet.unit !== "byte";
  if (readsText && word instanceof Uint8Array && decodeUtf8(word) === undefined) {
    throw invalid("a word for nearWords", "text or its UTF-8, unless the automaton reads bytes", word);
  }
  return wordsNear(selection, new EditSearch(language, language.lettersOf(word), transpositions, budget), maxEdits);
}
