import type { Alphabet } from "../alphabet/alphabet.js";
import { CharSet, type CharUnit, unitSize } from "../alphabet/char-set.js";
import { isIndex, MAX_INTEGER, type Name, spell } from "../alphabet/name.js";
import { splitIntoClasses } from "../alphabet/split-into-classes.js";
import { SymbolAlphabet } from "../alphabet/symbol-alphabet.js";
import { invalid, PtdfaError, show } from "../errors/error.js";
import { checkOptions } from "../errors/options.js";
import { budgetOf, type WorkBudget, type WorkOptions } from "../errors/work-budget.js";
import { EPSILON } from "../graph/graph.js";
import { IntList } from "../memory/int-list.js";
import { checkState } from "./automaton.js";
import { Dfa } from "./dfa.js";
import type { AutomatonArrays } from "./from-arrays.js";
import { epsilonOrSymbol } from "./from-names.js";
import { Nfa } from "./nfa.js";

/** The integers that a transition takes: three as a triple, and two more in its row. */
const STEPS_PER_TRANSITION = 5;

/** What kind of automaton an `AutomatonBuilder` makes. */
export interface BuilderOptions {
  /** If given, transitions read characters and `CharSet`s of this unit. Otherwise they read named symbols. */
  readonly unit?: CharUnit | undefined;
  /** The name of tag k is tagNames[k - 1]. */
  readonly tagNames?: readonly string[] | undefined;
}

/** Makes an automaton piece by piece. Each call is amortized O(1), and building leaves the builder usable. */
export class AutomatonBuilder {
  readonly #options: BuilderOptions;
  readonly #accept = new IntList();
  readonly #initials = new Set<number>();
  readonly #states = new Map<string, number>();
  /** Symbols or character sets, numbered as they come. A set is found by identity first, then by its bounds. */
  readonly #inputs: (string | CharSet)[] = [];
  readonly #inputNumbers = new Map<string | CharSet, number>();
  /** Tail, input number and head of each transition. */
  readonly #transitions = new IntList();
  /** The number -1 as a symbol may be a slip for epsilon, unless `addSymbol` has declared it. */
  #minusOne: "unused" | "read" | "declared" = "unused";

  /** Starts with no state. */
  constructor(options: BuilderOptions = {}) {
    const { unit, tagNames } = checkOptions(options, ["unit", "tagNames"]);
    if (unit !== undefined) unitSize(unit);
    this.#options = { unit, tagNames };
  }

  /** The number of states so far. */
  get stateCount(): number {
    return this.#accept.length;
  }

  /** Adds a rejecting state and returns its number. Given the name of a state that exists, returns that state. */
  addState(name?: Name): number {
    const state = this.stateCount;
    if (name !== undefined) {
      const spelling = spell(name, "a state's name");
      const known = this.#states.get(spelling);
      if (known !== undefined) return known;
      this.#states.set(spelling, state);
    }
    this.#accept.push(0);
    return state;
  }

  /** Makes `state` a start. */
  addInitial(state: number): this {
    checkState(state, this.stateCount, "the initial state");
    this.#initials.add(state);
    return this;
  }

  /** Makes `state` accept with `tag`, or reject if that is 0. */
  setAccepting(state: number, tag = 1): this {
    checkState(state, this.stateCount, "the accepting state");
    if (!isIndex(tag, MAX_INTEGER + 1)) throw invalid("a tag", "an integer from 0 to 2^31-1", tag);
    this.#accept.items[state] = tag;
    return this;
  }

  /** Puts a symbol in the alphabet, even if no transition reads it. */
  addSymbol(symbol: Name | CharSet): this {
    this.#numberOf(symbol);
    if (symbol === EPSILON || symbol === String(EPSILON)) this.#minusOne = "declared";
    return this;
  }

  /** Adds a transition on a symbol, a character or a set of characters, or on nothing if `symbol` is null. */
  addTransition(tail: number, symbol: Name | CharSet | null, head: number): this {
    checkState(tail, this.stateCount, "the transition's tail");
    checkState(head, this.stateCount, "the transition's head");
    const input = symbol === null ? EPSILON : this.#numberOf(symbol);
    if (symbol === EPSILON && this.#minusOne === "unused") this.#minusOne = "read";
    this.#transitions.push(tail);
    this.#transitions.push(input);
    this.#transitions.push(head);
    return this;
  }

  /** The automaton so far, which must be deterministic. Character sets that overlap are cut into classes. */
  toDfa(options?: WorkOptions): Dfa {
    const arrays = this.#toArrays(options);
    const name = (state: number): string => show(arrays.stateNames?.[state] ?? state);
    const refuse = (reason: string): PtdfaError =>
      new PtdfaError("NONDETERMINISTIC", reason, { hint: "Call toNfa, and determinize the result." });
    const [initial, second] = arrays.initial;
    if (second !== undefined) throw refuse(`both ${name(initial)} and ${name(second)} are initial states`);
    const t = (arrays.labels as Int32Array).indexOf(EPSILON);
    if (t >= 0) throw refuse(`state ${name(arrays.tails[t])} has an epsilon transition`);
    return Dfa.fromArrays({ ...arrays, initial });
  }

  /** The automaton so far, as an NFA. Character sets that overlap are cut into classes. */
  toNfa(options?: WorkOptions): Nfa {
    if (this.#minusOne === "read") throw epsilonOrSymbol("the symbol of a transition");
    return Nfa.fromArrays(this.#toArrays(options));
  }

  #numberOf(symbol: Name | CharSet): number {
    if (this.#options.unit === undefined) {
      if (!(symbol instanceof CharSet)) return this.#intern(spell(symbol, "a symbol"));
      throw new PtdfaError("ALPHABET_MISMATCH", "a builder of named symbols cannot take a CharSet", {
        hint: "Give the builder the `unit` option.",
      });
    }
    const set = symbol instanceof CharSet ? symbol : CharSet.of([symbol]);
    const number = this.#inputNumbers.get(set) ?? this.#intern(set.bounds.join(), set);
    if (set === symbol) this.#inputNumbers.set(set, number);
    return number;
  }

  #intern(key: string, input: string | CharSet = key): number {
    let number = this.#inputNumbers.get(key);
    if (number === undefined) {
      number = this.#inputs.push(input) - 1;
      this.#inputNumbers.set(key, number);
    }
    return number;
  }

  #toAlphabet(budget: WorkBudget): { alphabet: Alphabet; labels: number[][] } {
    const { unit } = this.#options;
    if (unit !== undefined) return splitIntoClasses(this.#inputs as CharSet[], unit, { workLimit: budget });
    const alphabet = SymbolAlphabet.of(this.#inputs as string[]);
    return { alphabet, labels: alphabet.labelsOf(this.#inputs as string[]).map((label) => [label]) };
  }

  /** A state that was given no name, among others that were, is called by its number, with primes if that is taken. */
  #stateNames(): string[] | undefined {
    if (this.#states.size === 0) return undefined;
    const names = Array<string | undefined>(this.stateCount).fill(undefined);
    for (const [name, state] of this.#states) names[state] = name;
    return names.map((given, state) => {
      let name = given ?? String(state);
      while (given === undefined && this.#states.has(name)) name += "'";
      return name;
    });
  }

  #toArrays(options: WorkOptions | undefined): AutomatonArrays<number[]> {
    if (this.#initials.size === 0) {
      throw new PtdfaError("NO_START", "the automaton has no initial state", { hint: "Call addInitial." });
    }
    const budget = budgetOf(options);
    const { alphabet, labels: labelsOfInput } = this.#toAlphabet(budget);
    const triples = this.#transitions.view();
    const epsilon = [EPSILON];
    const labelsAt = (i: number): number[] => (triples[i + 1] === EPSILON ? epsilon : labelsOfInput[triples[i + 1]]);
    let count = 0;
    for (let i = 0; i < triples.length; i += 3) count += labelsAt(i).length;
    // Only the transitions that cutting the sets adds are charged.
    budget.spend(STEPS_PER_TRANSITION * Math.max(0, count - triples.length / 3), "splitting character classes");
    const tails = new Int32Array(count);
    const labels = new Int32Array(count);
    const heads = new Int32Array(count);
    for (let i = 0, t = 0; i < triples.length; i += 3) {
      for (const label of labelsAt(i)) {
        tails[t] = triples[i];
        labels[t] = label;
        heads[t++] = triples[i + 2];
      }
    }
    return {
      stateCount: this.stateCount,
      initial: [...this.#initials],
      accept: this.#accept.view(),
      tails,
      labels,
      heads,
      alphabet,
      stateNames: this.#stateNames(),
      tagNames: this.#options.tagNames,
    };
  }
}
