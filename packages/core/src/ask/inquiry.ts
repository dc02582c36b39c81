/**
 * Finds a word that some automata accept and others reject. A search of their product needs no whole DFA, and ends at
 * the first such word, so it goes first. If it takes long, it races these other methods:
 *
 * - Minimizing the automata, which wins where they are redundant.
 * - The search of their reverses, which wins where they are more deterministic when read backwards.
 * - The search in the other order. That for any word sees sooner that there is none, and that for a shortest word
 *   cannot overlook a short one.
 */

import type { FoundWord } from "../alphabet/speller.js";
import { intersectAll } from "../combine/products.js";
import { reverseNfa } from "../determinize/reverse-nfa.js";
import { behind, finish, type Method, type Resumable, race } from "../errors/race.js";
import { DEFAULT_WORK_LIMIT, freeStepsFor, type Stage, stageFor, type WorkBudget } from "../errors/work-budget.js";
import { minimalDfa } from "../minimize/minimize.js";
import type { Dfa } from "../model/dfa.js";
import { bareNfaOf, withoutTags } from "../model/either-kind.js";
import { Nfa } from "../model/nfa.js";
import { shareAlphabet } from "../product/join-alphabets.js";
import { Product } from "../product/product.js";
import { alphabetsOf, sideBySide } from "../product/side-by-side.js";
import { type Goal, searchWord } from "../product/word-search.js";
import { withoutSplitPairs } from "../text/split-pairs.js";
import { allTextOver, checkNumberedSymbols, textOf, unitOf } from "../text/text.js";
import { acceptAlike } from "./hopcroft-karp.js";

type Automata = readonly (Dfa | Nfa)[];

/** In a race undefined means "no result", so the answer that there is no word must be wrapped. */
interface Answer {
  readonly word: FoundWord | undefined;
}

/** The same question, about one or two minimal DFAs. */
interface Reduced {
  readonly all: Dfa[];
  readonly none: Dfa[];
}

/** The first search runs alone for a few milliseconds and a share of the free steps, which answers most questions. */
const HEAD_START = { steps: 150_000, shareOfFree: 1 / 8 };
/**
 * Where a rival wins it wins by far, so for each of its steps the first search takes this many more. The search for a
 * shortest word is seldom the quickest way to any word.
 */
const LAG = { minimizing: 1, backwards: 3, shortest: 15 };
/** The lag of minimizing grows no further, so that nearly half of a large budget is left for it. */
const MAX_LAG_OF_MINIMIZING = DEFAULT_WORK_LIMIT / 20;

const SEARCHING = "searching for a word";

/** One or more questions about the same automata. What one has converted or minimized, the next uses. */
export class Inquiry {
  readonly #budget: WorkBudget;
  readonly #texts = new Map<Dfa | Nfa, Dfa | Nfa>();
  readonly #minimal = new Map<Dfa | Nfa, Dfa>();

  constructor(budget: WorkBudget) {
    this.#budget = budget;
  }

  /** Minimizes a DFA before it is asked about, which pays where several questions will each walk all of it. */
  prepare(automaton: Dfa | Nfa): void {
    if (!(automaton instanceof Nfa)) finish(this.#minimize(automaton, this.#budget));
  }

  /** A word that all of `all` accept and none of `none`. Automata with different units meet as text. */
  findWord(all: Automata, none: Automata, shortest: boolean): FoundWord | undefined {
    const { alphabet } = all[0];
    const hasUnit = (automaton: Dfa | Nfa): boolean => unitOf(automaton.alphabet) === unitOf(alphabet);
    if (all.every(hasUnit) && none.every(hasUnit)) return this.#findInUnit(all, none, shortest);

    checkNumberedSymbols([...all, ...none]);
    const text = this.#findInUnit(this.#textsOf(all), this.#textsOf(none), shortest);
    // A word that is no text is accepted only by automata of its own unit.
    const allText = all.every(hasUnit) ? allTextOver(alphabet) : undefined;
    if (allText === undefined || (text !== undefined && !shortest)) return text;
    const other = this.#findInUnit(all, [...none.filter(hasUnit), allText], shortest);
    if (text === undefined || other === undefined) return text ?? other;
    const units = other instanceof Uint8Array ? new TextEncoder().encode(text as string) : Array.from(text as string);
    return other.length < units.length ? other : text;
  }

  #textsOf(automata: Automata): Automata {
    return automata.map((automaton) => {
      if (!this.#texts.has(automaton)) this.#texts.set(automaton, textOf(automaton, this.#budget));
      return this.#texts.get(automaton) as Dfa | Nfa;
    });
  }

  #findInUnit(givenAll: Automata, givenNone: Automata, shortest: boolean): FoundWord | undefined {
    const [all, none] = [givenAll, givenNone].map((list) => list.map((given) => this.#minimal.get(given) ?? given));
    const isReduced = all.length + none.length <= 2 && [...all, ...none].every((one) => this.#minimal.has(one));
    const result = isReduced ? ({ all, none } as Reduced) : this.#race(all, none, shortest);
    if ("word" in result) return result.word;

    const stage = stageFor(this.#budget, SEARCHING, [...result.all, ...result.none, ...givenAll, ...givenNone]);
    const [wanted] = result.all;
    // Equal languages are common, and their test keeps no paths.
    const isEqual = (other: Dfa): boolean =>
      other.stateCount === wanted.stateCount && acceptAlike(wanted, other, stage);
    if (result.none.some(isEqual)) return undefined;
    return finish(search(result.all, result.none, { shortest, backwards: false }, stage)).word;
  }

  #race(all: Automata, none: Automata, shortest: boolean): Answer | Reduced {
    const automata = [...all, ...none];
    const headStart = HEAD_START.steps + HEAD_START.shareOfFree * freeStepsFor(automata);
    const rival = (method: Method<Answer | Reduced>, lag: number, maxLag = Infinity): Method<Answer | Reduced> =>
      behind(method, (steps) => headStart + Math.min(lag * steps, maxLag));
    function* inOtherOrder(stage: Stage): Resumable<Answer | undefined> {
      const answer = yield* search(all, none, { shortest: !shortest, backwards: false }, stage);
      // Any word is no answer where a shortest one is wanted.
      return shortest && answer.word !== undefined ? undefined : answer;
    }
    const methods: Method<Answer | Reduced>[] = [
      (stage) => search(all, none, { shortest, backwards: false }, stage),
      rival((stage) => this.#reduce(all, none, shortest, stage), LAG.minimizing, MAX_LAG_OF_MINIMIZING),
    ];
    // The product of two DFAs is at most quadratic, and another search of it saves little.
    if (automata.length > 2 || automata.some((automaton) => automaton instanceof Nfa)) {
      methods.push(rival((stage) => search(all, none, { shortest, backwards: true }, stage), LAG.backwards));
      methods.push(rival(inOtherOrder, shortest ? 0 : LAG.shortest));
    }
    return finish(race(stageFor(this.#budget, SEARCHING, automata), methods));
  }

  /** Once no more than two DFAs are left, their search is at most quadratic and needs no race. */
  *#reduce(all: Automata, none: Automata, shortest: boolean, stage: Stage): Resumable<Answer | Reduced> {
    const reduced: Reduced = { all: [], none: [] };
    for (const automaton of all) reduced.all.push(yield* this.#minimize(automaton, stage));
    for (const automaton of none) reduced.none.push(yield* this.#minimize(automaton, stage));
    // The search takes the product with the last one, and may not need all of it.
    if (all.length > 2) reduced.all.unshift(yield* intersectAll(reduced.all.splice(0, all.length - 1), stage));
    if (reduced.all.length + none.length <= 2) return reduced;
    return yield* search(reduced.all, reduced.none, { shortest, backwards: false }, stage);
  }

  *#minimize(automaton: Dfa | Nfa, budget: WorkBudget): Resumable<Dfa> {
    const dfa = this.#minimal.get(automaton) ?? (yield* minimalDfa(withoutTags(automaton), budget));
    this.#minimal.set(automaton, dfa).set(dfa, dfa);
    return dfa;
  }
}

function* search([first, ...others]: Automata, none: Automata, goal: Goal, stage: Stage): Resumable<Answer> {
  const oriented = (automaton: Dfa | Nfa): Dfa | Nfa => (goal.backwards ? reversed(automaton) : automaton);
  const all = [withoutSplitPairs(first), ...others].map(oriented);
  const united = none.length > 1 ? sideBySide(none, stage) : none.at(0);
  const rejected = united && oriented(united);
  const { alphabet } = shareAlphabet(alphabetsOf(rejected ? [...all, rejected] : all), stage);
  return { word: yield* searchWord(new Product(all, rejected, alphabet, stage), goal, stage) };
}

function reversed(automaton: Dfa | Nfa): Nfa {
  const { graph, initials } = reverseNfa(bareNfaOf(automaton));
  return Nfa.adopt({ ...graph, alphabet: automaton.alphabet }, initials);
}
