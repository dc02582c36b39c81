/**
 * Finds a word that some automata accept and others reject. A search of their product needs no whole DFA, and ends at
 * the first such word. But some automata are far more deterministic when read backwards, and some so redundant that
 * their minimal DFAs answer sooner. So the three ways race.
 */
import { shareAlphabet } from "../align/join-alphabets.js";
import { Product } from "../align/product.js";
import { alphabetsOf, sideBySide } from "../align/side-by-side.js";
import { withoutSplitPairs } from "../align/split-pairs.js";
import { allTextOver, checkNumberedSymbols, textOf, unitOf } from "../align/text.js";
import { type Goal, searchWord } from "../align/word-search.js";
import type { FoundWord } from "../alphabet/speller.js";
import { intersectAll } from "../combine/products.js";
import { reverseNfa } from "../determinize/reverse-nfa.js";
import { behind, finish, type Method, type Resumable, race } from "../errors/race.js";
import { DEFAULT_WORK_LIMIT, freeStepsFor, type Stage, stageFor, type WorkBudget } from "../errors/work-budget.js";
import { minimalDfa } from "../minimize/minimize.js";
import type { Dfa } from "../model/dfa.js";
import { initialsOf, withoutTags } from "../model/either-kind.js";
import { graphOf } from "../model/graph.js";
import { Nfa } from "../model/nfa.js";

type Automata = readonly (Dfa | Nfa)[];

/** In a race undefined means "no result", so a method's answer that there is no word must be wrapped. */
interface Answer {
  readonly word: FoundWord | undefined;
}

/** The forward search runs alone for a few milliseconds and a quarter of the free steps, which answers most questions. */
const HEAD_START = 200_000;
/** Where another method wins it wins by far, so each of its steps lets the forward search take this many more. */
const LAG = 3;
/** The lag of the minimal DFAs grows no further, so that about half of a large budget is left for them. */
const MAX_LAG_OF_DFAS = DEFAULT_WORK_LIMIT / 10;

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
    const stage = stageFor(this.#budget, "searching for a word", [...givenAll, ...givenNone]);
    const headStart = HEAD_START + freeStepsFor([...all, ...none]) / 4;
    const searching = (goal: Goal): Method<Answer> =>
      function* (own) {
        const answer = yield* search(all, none, goal, own);
        return goal.shortest || !shortest || answer.word === undefined ? answer : undefined;
      };
    const methods = [searching({ shortest, backwards: false })];
    if (all.length > 2 || ![...all, ...none].every((automaton) => this.#minimal.has(automaton))) {
      const viaMinimalDfas: Method<Answer> = (own) => this.#searchMinimalDfas(all, none, shortest, own);
      methods.push(behind(viaMinimalDfas, (steps) => headStart + Math.min(LAG * steps, MAX_LAG_OF_DFAS)));
    }
    // The product of two DFAs is at most quadratic, and another order of search saves little.
    if (all.length + none.length > 2 || [...all, ...none].some((automaton) => automaton instanceof Nfa)) {
      methods.push(behind(searching({ shortest, backwards: true }), (steps) => headStart + LAG * steps));
      // The search for any word may see sooner that there is none, and that for a shortest cannot miss a short one.
      const lag = shortest ? 0 : 2 * LAG;
      methods.push(behind(searching({ shortest: !shortest, backwards: false }), (steps) => headStart + lag * steps));
    }
    return finish(race(stage, methods)).word;
  }

  *#minimize(automaton: Dfa | Nfa, budget: WorkBudget): Resumable<Dfa> {
    const dfa = this.#minimal.get(automaton) ?? (yield* minimalDfa(withoutTags(automaton), budget));
    this.#minimal.set(automaton, dfa).set(dfa, dfa);
    return dfa;
  }

  *#searchMinimalDfas(all: Automata, none: Automata, shortest: boolean, stage: Stage): Resumable<Answer> {
    const dfas: Dfa[] = [];
    for (const automaton of [...all, ...none]) dfas.push(yield* this.#minimize(automaton, stage));
    // The search takes the product with the last one, and may not need all of it.
    const wanted = dfas.splice(0, all.length);
    if (wanted.length > 2) wanted.unshift(yield* intersectAll(wanted.splice(0, wanted.length - 1), stage));
    return yield* search(wanted, dfas, { shortest, backwards: false }, stage);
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
  const { alphabet } = automaton;
  const { graph, initials } = reverseNfa({
    graph: graphOf(automaton),
    initials: initialsOf(automaton),
    labelCount: alphabet.size,
  });
  return Nfa.adopt({ ...graph, alphabet }, initials);
}
