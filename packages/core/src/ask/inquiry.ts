/**
 * Finds a word that some automata accept and others reject. A search of their product needs no whole DFA, and ends at
 * the first such word. But where the automata are redundant, their minimal DFAs answer sooner, so the two ways race.
 */
import { shareAlphabet } from "../align/join-alphabets.js";
import { Product } from "../align/product.js";
import { alphabetsOf, sideBySide } from "../align/side-by-side.js";
import { withoutSplitPairs } from "../align/split-pairs.js";
import { allTextOver, checkNumberedSymbols, textOf, unitOf } from "../align/text.js";
import { searchWord } from "../align/word-search.js";
import type { FoundWord } from "../alphabet/speller.js";
import { intersectAll } from "../combine/products.js";
import { finish, type Method, type Resumable, race } from "../errors/race.js";
import { type Stage, stageFor, type WorkBudget } from "../errors/work-budget.js";
import { minimalDfa } from "../minimize/minimize.js";
import type { Dfa } from "../model/dfa.js";
import { withoutTags } from "../model/either-kind.js";
import type { Nfa } from "../model/nfa.js";

type Automata = readonly (Dfa | Nfa)[];

/** In a race undefined means "no result", so a method's answer that there is no word must be wrapped. */
interface Answer {
  readonly word: FoundWord | undefined;
}

/** What minimizing takes that the budget does not count: steps for each state or transition, and a few more. */
const MINIMIZING_STEPS = 4;
const MINIMIZING_OVERHEAD = 2000;

/** One or more questions about the same automata. What one has converted or minimized, the next uses. */
export class Inquiry {
  readonly #budget: WorkBudget;
  readonly #texts = new Map<Dfa | Nfa, Dfa | Nfa>();
  readonly #minimal = new Map<Dfa | Nfa, Dfa>();

  constructor(budget: WorkBudget) {
    this.#budget = budget;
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
    const methods: Method<Answer>[] = [
      (stage) => search(all, none, shortest, stage),
      (stage) => this.#searchMinimalDfas(all, none, shortest, stage),
    ];
    if (shortest) methods.push((stage) => proveNoWord(all, none, stage));
    return finish(race(stageFor(this.#budget, "searching for a word", [...givenAll, ...givenNone]), methods)).word;
  }

  *#searchMinimalDfas(all: Automata, none: Automata, shortest: boolean, stage: Stage): Resumable<Answer> {
    const dfas: Dfa[] = [];
    let uncounted = 0;
    for (const automaton of [...all, ...none]) {
      uncounted += MINIMIZING_OVERHEAD + MINIMIZING_STEPS * (automaton.stateCount + automaton.transitionCount);
      yield uncounted;
      const dfa = this.#minimal.get(automaton) ?? (yield* minimalDfa(withoutTags(automaton), stage));
      this.#minimal.set(automaton, dfa).set(dfa, dfa);
      dfas.push(dfa);
    }
    // The search takes the product with the last one, and may not need all of it.
    const wanted = dfas.splice(0, all.length);
    if (wanted.length > 2) wanted.unshift(yield* intersectAll(wanted.splice(0, wanted.length - 1), stage));
    return yield* search(wanted, dfas, shortest, stage);
  }
}

function* search([first, ...others]: Automata, none: Automata, shortest: boolean, stage: Stage): Resumable<Answer> {
  const all = [withoutSplitPairs(first), ...others];
  const rejected = none.length > 1 ? sideBySide(none, stage) : none.at(0);
  const { alphabet } = shareAlphabet(alphabetsOf(rejected ? [...all, rejected] : all), stage);
  return { word: yield* searchWord(new Product(all, rejected, alphabet, stage), shortest, stage) };
}

/** The search for any word keeps far smaller antichains than that for a shortest, so it sees sooner that there is none. */
function* proveNoWord(all: Automata, none: Automata, stage: Stage): Resumable<Answer | undefined> {
  if (!none.some((automaton) => "initials" in automaton) && none.length < 2) return undefined;
  const answer = yield* search(all, none, false, stage);
  return answer.word === undefined ? answer : undefined;
}
