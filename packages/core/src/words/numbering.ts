/** Numbers words by counting, at each letter, the words that go on with a lower one. */
import type { Word } from "../alphabet/name.js";
import type { FoundWord, WordOf } from "../alphabet/speller.js";
import { invalid, PtdfaError } from "../errors/error.js";
import { checkOptions } from "../errors/options.js";
import { WorkBudget } from "../errors/work-budget.js";
import type { Dfa } from "../model/dfa.js";
import type { Nfa } from "../model/nfa.js";
import { EndingCounts } from "./ending-counts.js";
import type { Language } from "./language.js";
import { checkRandom, randomBelow } from "./random-below.js";
import { FIRST, HEAD, LAST, RUN_SIZE, Runs } from "./runs.js";
import { checkFinite, type Selection, selectWords, WORD_OPTIONS, type WordOptions } from "./selection.js";

/** Options of `indexWords`. Infinitely many words need `maxLength`. */
export interface IndexOptions extends WordOptions {}

/** Words numbered from 0 in dictionary order: letter by letter, and each word before those that it is a prefix of. */
export interface WordIndex<W extends FoundWord = FoundWord> {
  /** The number of words. */
  readonly count: bigint;
  /** The word at `position`, which must be at least 0 and below `count`. */
  at(position: number | bigint): W;
  /** The position of `word`, or -1n if it is not among these words. */
  indexOf(word: Word): bigint;
  /** A word drawn at random, each as likely as any other. `random` is like `Math.random`, which is the default. */
  sample(random?: () => number): W;
}

/** An alphabet puts digits first, as numbers. In a dictionary of text they stand where `Array#sort` puts them. */
function runsInDictionaryOrder({ dfa, runs, characters }: Language): Runs {
  if (characters === undefined) return runs;
  const ranks = new Map(characters.toSorted().map((character, rank) => [character, rank]));
  const rankOf = (label: number): number => ranks.get(characters[label]) as number;
  return characters.every((_, label) => rankOf(label) === label) ? runs : new Runs(dfa, rankOf);
}

export class CountedWords implements WordIndex {
  readonly count: bigint;
  readonly #selection: Selection;
  readonly #counts: EndingCounts;
  readonly #runs: Runs;

  constructor(selection: Selection, budget: WorkBudget) {
    this.#selection = selection;
    this.#counts = new EndingCounts(selection, budget);
    this.#runs = runsInDictionaryOrder(selection.language);
    this.count = this.#counts.of(selection.start, 0);
  }

  at(position: number | bigint): FoundWord {
    if (typeof position !== "bigint" && !Number.isSafeInteger(position)) {
      throw invalid("a position", "a bigint, or an integer below 2^53", position);
    }
    if (position < 0 || position >= this.count) {
      throw invalid("a position", `at least 0 and below the number of words, ${this.count}`, position);
    }
    const { language, prefix, start } = this.#selection;
    const letters = [...prefix];
    let wordsToPass = BigInt(position);
    for (let state = start, depth = 0; ; depth++) {
      if (this.#counts.endsAt(state, depth)) {
        if (wordsToPass === 0n) return language.spell(letters);
        wordsToPass--;
      }
      let run = this.#runs.startOf(state);
      const fields = this.#runs.fields.items;
      for (; ; run += RUN_SIZE) {
        const words = this.#wordsThrough(run, depth, fields[run + LAST] + 1);
        if (wordsToPass < words) break;
        wordsToPass -= words;
      }
      state = fields[run + HEAD];
      const wordsPerLetter = this.#counts.of(state, depth + 1);
      const lettersToPass = wordsToPass / wordsPerLetter;
      wordsToPass -= lettersToPass * wordsPerLetter;
      letters.push(fields[run + FIRST] + Number(lettersToPass));
    }
  }

  indexOf(word: Word): bigint {
    const { language, prefix, start } = this.#selection;
    const whole = language.lettersOf(word);
    if (prefix.some((letter, i) => letter !== whole[i])) return -1n;
    const letters = whole.slice(prefix.length);
    let state = start;
    let position = 0n;
    for (let depth = 0; depth < letters.length; depth++) {
      const letter = letters[depth];
      if (this.#counts.endsAt(state, depth)) position++;
      let run = this.#runs.startOf(state);
      const fields = this.#runs.fields.items;
      for (; fields[run] >= 0 && (letter < fields[run + FIRST] || letter > fields[run + LAST]); run += RUN_SIZE) {
        position += this.#wordsThrough(run, depth, fields[run + LAST] + 1);
      }
      if (fields[run] < 0) return -1n;
      position += this.#wordsThrough(run, depth, letter);
      state = fields[run + HEAD];
    }
    return this.#counts.endsAt(state, letters.length) ? position : -1n;
  }

  sample(random: () => number = Math.random): FoundWord {
    checkRandom(random);
    if (this.count === 0n) throw new PtdfaError("INVALID_ARGUMENT", "there is no word to draw: the index is empty");
    return this.at(randomBelow(this.count, random));
  }

  /** How many words go on at `depth` with one of the run's letters below `end`. */
  #wordsThrough(run: number, depth: number, end: number): bigint {
    const fields = this.#runs.fields.items;
    const letterCount = end - fields[run + FIRST];
    const wordsPerLetter = this.#counts.of(fields[run + HEAD], depth + 1);
    return letterCount === 1 ? wordsPerLetter : wordsPerLetter * BigInt(letterCount);
  }
}

/**
 * Numbers the words in dictionary order, which gives a minimal perfect hash of them and a uniform random draw.
 * It takes O(m + n) additions, or up to that many for each length where the bounds cut words off, within the work limit.
 * A look-up then costs the transitions that leave the states on its word's path.
 */
export function indexWords<A extends Dfa | Nfa>(automaton: A, options?: IndexOptions): WordIndex<WordOf<A>>;
export function indexWords(automaton: Dfa | Nfa, options?: IndexOptions): WordIndex {
  const checked = checkOptions(options, WORD_OPTIONS);
  const budget = WorkBudget.of(checked);
  const selection = selectWords(automaton, "indexWords", checked, budget);
  checkFinite(selection);
  return new CountedWords(selection, budget);
}
