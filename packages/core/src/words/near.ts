/**
 * Finds near words by one depth-first search for each number of edits. Each prefix has its row of Wagner and Fischer's
 * table of distances. A cell is kept only if the rest of the word can still be edited to fit, so the search enters no
 * prefix that leads to nothing, and never counts through a class in vain.
 */

import { decodeUtf8 } from "../alphabet/class-alphabet.js";
import type { Word } from "../alphabet/name.js";
import { MAX_INTEGER } from "../alphabet/name.js";
import type { FoundWord, WordOf } from "../alphabet/speller.js";
import { invalid } from "../errors/error.js";
import { checkOptions } from "../errors/options.js";
import { WorkBudget, type WorkOptions } from "../errors/work-budget.js";
import type { Dfa } from "../model/dfa.js";
import type { Nfa } from "../model/nfa.js";
import { checkBound } from "./bound.js";
import { EditSearch } from "./edit-search.js";
import { type Language, languageOf } from "./language.js";
import { FIRST, HEAD, LAST, RUN_SIZE } from "./runs.js";

/** Options of `nearWords`. */
export interface NearOptions extends WorkOptions {
  /** The most edits allowed, or `Infinity`. The default is 2. */
  readonly maxEdits?: number;
}

/** A word of the language, and how far it is from the word asked about. */
export interface NearWord<W extends FoundWord = FoundWord> {
  readonly word: W;
  /** The fewest insertions, deletions and replacements of one symbol that turn one word into the other. */
  readonly edits: number;
}

/** The cells of a row that are kept: a prefix is edits[k] from the word's first places[k] letters. Places rise. */
interface Row {
  readonly places: number[];
  readonly edits: number[];
}

/** A prefix on the search's path, and how far the search has come among the letters after it. */
interface Prefix {
  readonly row: Row;
  run: number;
  /** Letters below this one have been tried. */
  nextLetter: number;
}

/** The search for the words that are exactly `limit` edits from `word`. */
class Round {
  readonly #language: Language;
  readonly #word: readonly number[];
  readonly #search: EditSearch;
  readonly #limit: number;

  constructor(language: Language, word: readonly number[], search: EditSearch, limit: number) {
    this.#language = language;
    this.#word = word;
    this.#search = search;
    this.#limit = limit;
  }

  *words(): Generator<NearWord, void, undefined> {
    const { dfa, runs } = this.#language;
    const path: Prefix[] = [];
    const letters: number[] = [];
    let state = dfa.initial;
    let row = this.#keep(undefined, state, 0, 0, this.#word.length);
    while (row !== undefined) {
      const isResult = row.places.at(-1) === this.#word.length && row.edits.at(-1) === this.#limit;
      if (isResult && dfa.accept[state] !== 0) {
        yield { word: this.#language.spell(letters, path.length), edits: this.#limit };
      }
      path.push({ row, run: runs.startOf(state), nextLetter: 0 });
      row = undefined;
      while (row === undefined && path.length > 0) {
        const prefix = path[path.length - 1];
        row = this.#nextChild(prefix);
        if (row === undefined) path.pop();
        else {
          letters[path.length - 1] = prefix.nextLetter - 1;
          state = runs.fields.items[prefix.run + HEAD];
        }
      }
    }
  }

  /** Moves past the next letter after which some word is near enough, and gives the row that it leads to. */
  #nextChild(prefix: Prefix): Row | undefined {
    const fields = this.#language.runs.fields.items;
    for (; fields[prefix.run] >= 0; prefix.run += RUN_SIZE) {
      let letter = Math.max(prefix.nextLetter, fields[prefix.run + FIRST]);
      while (letter <= fields[prefix.run + LAST]) {
        const row = this.#rowAfter(prefix.row, letter, fields[prefix.run + HEAD]);
        if (row !== undefined) {
          prefix.nextLetter = letter + 1;
          return row;
        }
        // Where one letter of a run fails, another can do better only by matching the word.
        letter = this.#matchAbove(prefix.row, letter);
      }
    }
    return undefined;
  }

  /** The lowest letter above `letter` that the word has just after a cell of `row`, or one past every letter. */
  #matchAbove({ places }: Row, letter: number): number {
    const word = this.#word;
    let lowest = MAX_INTEGER;
    for (const place of places) {
      if (place < word.length && word[place] > letter) lowest = Math.min(lowest, word[place]);
    }
    return lowest;
  }

  /** The row after one more letter, which leads to `state`, or `undefined` if none of its cells is kept. */
  #rowAfter({ places, edits }: Row, letter: number, state: number): Row | undefined {
    const word = this.#word;
    let row: Row | undefined;
    for (let k = 0; k < places.length; k++) {
      const place = places[k];
      const hasNeighbour = k + 1 < places.length && places[k + 1] === place + 1;
      // The letter is inserted here, unless the cell before has dealt with this place.
      if (k === 0 || places[k - 1] < place - 1) row = this.#keep(row, state, place, edits[k] + 1, place);
      if (place === word.length) break;
      const replacing = edits[k] + (word[place] === letter ? 0 : 1);
      const best = hasNeighbour ? Math.min(replacing, edits[k + 1] + 1) : replacing;
      const lastPlace = k + 1 < places.length ? Math.max(place + 1, places[k + 1] - 1) : word.length;
      row = this.#keep(row, state, place + 1, best, lastPlace);
    }
    return row;
  }

  /** Adds a cell to `row` if it leads to a word, and likewise those that deleting letters reaches, up to `lastPlace`. */
  #keep(start: Row | undefined, state: number, firstPlace: number, cost: number, lastPlace: number): Row | undefined {
    let row = start;
    let edits = cost;
    if (row?.places.at(-1) === firstPlace - 1) edits = Math.min(edits, row.edits[row.edits.length - 1] + 1);
    for (let place = firstPlace; place <= lastPlace && edits <= this.#limit; place++, edits++) {
      if (!this.#search.canFinish(state, place, this.#limit - edits)) break;
      row ??= { places: [], edits: [] };
      row.places.push(place);
      row.edits.push(edits);
    }
    return row;
  }
}

function* wordsNear(
  language: Language,
  word: readonly number[],
  maxEdits: number,
  budget: WorkBudget,
): Generator<NearWord, void, undefined> {
  if (language.isEmpty) return;
  const labels = word.map((letter) => language.labelOf(letter));
  const search = new EditSearch(language, labels, budget);
  const farthest = Math.max(word.length, language.longest[language.dfa.initial]);
  for (let edits = 0; edits <= Math.min(maxEdits, farthest); edits++) {
    yield* new Round(language, word, search, edits).words();
  }
}

/**
 * The words within `maxEdits` of `word`, lazily: nearest first, and then letter by letter in the order of the alphabet.
 * An edit inserts, deletes or replaces one of the automaton's symbols or units. The first call for an automaton takes
 * O(m + n). After that the cost follows the states that are near the word, and draws on the work limit.
 */
export function nearWords<A extends Dfa | Nfa>(
  automaton: A,
  word: Word,
  options?: NearOptions,
): IterableIterator<NearWord<WordOf<A>>>;
export function nearWords(automaton: Dfa | Nfa, word: Word, options?: NearOptions): IterableIterator<NearWord> {
  if (typeof options === "number") throw invalid("the options", `an object such as { maxEdits: ${options} }`, options);
  const { maxEdits = 2, workLimit } = checkOptions(options, ["maxEdits", "workLimit"]);
  checkBound("maxEdits", maxEdits);
  const budget = WorkBudget.of({ workLimit });
  const language = languageOf(automaton, "nearWords", budget);
  const { alphabet } = automaton;
  const readsText = alphabet.kind === "classes" && alphabet.unit !== "byte";
  if (readsText && word instanceof Uint8Array && decodeUtf8(word) === undefined) {
    throw invalid("a word for nearWords", "text or its UTF-8, unless the automaton reads bytes", word);
  }
  return wordsNear(language, language.lettersOf(word), maxEdits, budget);
}
