/**
 * Draws words as test data. A uniform draw gives nearly always a word of the greatest length, and for `.` a character
 * that no font has. So a length is drawn first, and then a word of that length, among the printable ones if it has any.
 */

import { CharSet, type CharUnit } from "../alphabet/char-set.js";
import type { ClassAlphabet } from "../alphabet/class-alphabet.js";
import { type FoundWord, isPrintable, type WordOf } from "../alphabet/speller.js";
import { PtdfaError } from "../errors/error.js";
import { checkOptions } from "../errors/options.js";
import { WorkBudget } from "../errors/work-budget.js";
import { minimize } from "../minimize/minimize.js";
import { checkAutomaton } from "../model/automaton.js";
import { Dfa } from "../model/dfa.js";
import type { Nfa } from "../model/nfa.js";
import { withClasses } from "../text/text.js";
import { countByLength } from "./count.js";
import { Language } from "./language.js";
import { CountedWords, type WordIndex } from "./numbering.js";
import { checkRandom, randomFraction } from "./random-below.js";
import { isEndless, type Selection, selectWords, WORD_OPTIONS, type WordOptions } from "./selection.js";

/** Options of `sampleWords`. */
export interface SampleOptions extends WordOptions {
  /** A source of numbers like `Math.random`, which is the default. The same numbers give the same words. */
  readonly random?: () => number;
  /** @internal The size of the first batch, for a caller that knows how many words it will take. */
  readonly firstBatch?: number;
}

/** Of infinitely many lengths, so many of the shortest are drawn from. */
const LENGTHS_DRAWN = 16;
/** A larger class, such as that of `.` or `[^a]`, stands for anything at all, and not for its members. */
const SMALL_CLASS = 256;
/** Words are drawn in growing batches, each length by length, so that only one length's index is held at a time. */
const BATCH_GROWTH = 8;
const LARGEST_BATCH = 2 ** 16;

/** The lengths that the selected endings have; the shortest of them, if they are infinitely many. */
function lengthsOfEndings(selection: Selection, budget: WorkBudget): number[] {
  const { language, prefix, start, minEnding, maxEnding } = selection;
  const upTo = (longest: number): number[] => {
    const counts = longest < 0 ? [] : countByLength(selection, prefix.length + longest, budget).slice(prefix.length);
    return [...counts.keys()].filter((length) => counts[length] > 0n);
  };
  if (!isEndless(selection)) return upTo(Math.min(maxEnding, language.lengths.longest[start]));
  for (let span = LENGTHS_DRAWN; ; span *= 2) {
    const lengths = upTo(minEnding + span);
    if (lengths.length >= LENGTHS_DRAWN) return lengths.slice(0, LENGTHS_DRAWN);
  }
}

/** The printable members of a class. Of a large one, only those in ASCII, if it has any. */
function printablePart(set: CharSet, unit: CharUnit): CharSet {
  const ascii = set.intersection(CharSet.of([[" ", "~"]]));
  if (unit === "byte" || (set.size > SMALL_CLASS && ascii.size > 0)) return ascii;
  const members: number[] = [];
  for (const [first, last] of set.ranges()) {
    for (let code = first; code <= last; code++) if (isPrintable(String.fromCodePoint(code))) members.push(code);
  }
  return CharSet.of(members);
}

/** The selected words whose endings have only characters of `sets`. */
function restrict(selection: Selection, sets: readonly CharSet[]): Selection {
  const { dfa } = selection.language;
  const { classes, unit } = dfa.alphabet as ClassAlphabet;
  const allowed = CharSet.of(sets.flatMap((set) => set.ranges()));
  const parts = classes.map((set) => set.intersection(allowed));
  return { ...selection, language: new Language(Dfa.adopt(withClasses(dfa, parts, unit), selection.start)) };
}

/** The printable words; then those with other characters only from classes that have no printable one; then all. */
function inOrderOfPreference(selection: Selection, { alphabet }: Dfa): Selection[] {
  if (alphabet.kind === "symbols") return [selection];
  const printable = alphabet.classes.map((set) => printablePart(set, alphabet.unit));
  const needed = printable.map((part, label) => (part.size > 0 ? part : alphabet.classes[label]));
  return [restrict(selection, printable), restrict(selection, needed), selection];
}

function* drawInBatches(
  lengths: readonly number[],
  indexOfLength: (length: number) => WordIndex,
  random: () => number,
  firstBatch: number,
): Generator<FoundWord, never, undefined> {
  for (let wanted = firstBatch; ; wanted *= BATCH_GROWTH) {
    const size = Math.min(wanted, LARGEST_BATCH);
    const chosen = Array.from({ length: size }, () => lengths[Math.floor(randomFraction(random) * lengths.length)]);
    const places = [...chosen.keys()].sort((a, b) => chosen[a] - chosen[b]);
    const words: FoundWord[] = Array(size);
    for (let i = 0; i < size; ) {
      const length = chosen[places[i]];
      const index = indexOfLength(length);
      for (; i < size && chosen[places[i]] === length; i++) words[places[i]] = index.sample(random);
    }
    yield* words;
  }
}

/**
 * Random words without end, as test data: each length has the same chance, and a word is printable if one of its length
 * is. Of infinitely many lengths, the 16 shortest are drawn from. Throws `INVALID_ARGUMENT` if there is no word to draw.
 * Each length drawn costs an index, as from `indexWords`, and the limits hold for each index by itself.
 */
export function sampleWords<A extends Dfa | Nfa>(automaton: A, options?: SampleOptions): IterableIterator<WordOf<A>>;
export function sampleWords(automaton: Dfa | Nfa, options?: SampleOptions): IterableIterator<FoundWord> {
  const checked = checkOptions(options, ["random", "firstBatch", ...WORD_OPTIONS]);
  const { random = Math.random, firstBatch = 1 } = checked;
  checkRandom(random);
  checkAutomaton(automaton, "sampleWords");
  const budget = WorkBudget.of(checked);
  // The classes of the minimal DFA depend on the language alone, and so then does the draw.
  const dfa = minimize(automaton, { workLimit: budget });
  const selection = selectWords(dfa, "sampleWords", checked, budget);
  const lengths = lengthsOfEndings(selection, budget);
  if (lengths.length === 0) {
    throw new PtdfaError("INVALID_ARGUMENT", "there is no word to draw, with this prefix and within these lengths");
  }
  const choices = inOrderOfPreference(selection, dfa);
  const indexOfLength = (length: number): WordIndex => {
    for (let i = 0; ; i++) {
      const index = new CountedWords({ ...choices[i], minEnding: length, maxEnding: length }, WorkBudget.of(checked));
      if (index.count > 0n) return index;
    }
  };
  return drawInBatches(lengths, indexOfLength, random, firstBatch);
}
