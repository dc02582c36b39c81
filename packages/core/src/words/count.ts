/** Counts words by passing the number of ways to reach each state along its transitions. */
import { isIndex, MAX_INTEGER } from "../alphabet/name.js";
import { invalid } from "../errors/error.js";
import { checkOptions } from "../errors/options.js";
import { type Stage, stageFor, WorkBudget } from "../errors/work-budget.js";
import { IntList } from "../memory/int-list.js";
import type { Dfa } from "../model/dfa.js";
import type { Nfa } from "../model/nfa.js";
import { EndingCounts } from "./ending-counts.js";
import { checkFinite, type Selection, selectWords, WORD_OPTIONS, type WordOptions } from "./selection.js";

/** The steps for passing on one state's count, and for one length of the result. */
const PASS_STEPS = 2;
const LENGTH_STEPS = 12;
/** An addition of BigInts takes so many steps, and a further one for so many bits. */
const BIG_SUM_STEPS = 8;
const BITS_PER_STEP = 48;

/** A count for each state: a double while that is exact, and a BigInt beyond. */
class Tally {
  readonly #stage: Stage;
  /** The count, or if it is large, minus its logarithm to base 2, by which arithmetic on it is charged. */
  readonly #small: Float64Array;
  readonly #large: (bigint | undefined)[];

  constructor(size: number, stage: Stage) {
    this.#stage = stage;
    this.#small = new Float64Array(size);
    this.#large = Array(size);
  }

  has(index: number): boolean {
    return this.#small[index] !== 0;
  }

  get(index: number): bigint {
    return this.#large[index] ?? BigInt(this.#small[index]);
  }

  set(index: number, count: 0 | 1): void {
    if (this.#small[index] < 0) this.#large[index] = undefined;
    this.#small[index] = count;
  }

  /** Adds `times` times the count of `from` in `source`. */
  add(index: number, source: Tally, from: number, times: number): void {
    const held = this.#small[index];
    const added = source.#small[from] * times;
    if (held >= 0 && added >= 0 && held + added <= Number.MAX_SAFE_INTEGER) {
      this.#small[index] = held + added;
      return;
    }
    const heldBits = this.#bitsOf(index);
    const addedBits = source.#bitsOf(from) + Math.log2(times);
    // The logarithm of the sum, from those of its terms.
    const bits = Math.max(heldBits, addedBits) + Math.log2(1 + 2 ** -Math.abs(heldBits - addedBits));
    this.#stage.spend(BIG_SUM_STEPS + Math.ceil(bits / BITS_PER_STEP));
    this.#large[index] = this.get(index) + (times === 1 ? source.get(from) : source.get(from) * BigInt(times));
    this.#small[index] = -bits;
  }

  #bitsOf(index: number): number {
    return this.#small[index] < 0 ? -this.#small[index] : Math.log2(this.#small[index]);
  }
}

class Counter {
  readonly stage: Stage;
  /** The tallies have one more entry than there are states, for the words accepted. */
  readonly total: number;
  readonly #dfa: Dfa;
  /** Infinity for a dead state. */
  readonly #shortest: Float64Array;
  /** How many letters each label stands for. */
  readonly #sizes: Int32Array;
  /** Scratch: how many characters lead from the state at hand to each head, and which heads those are. */
  readonly #weights: Int32Array;
  readonly #heads = new IntList();

  constructor({ language }: Selection, budget: WorkBudget) {
    const { alphabet, stateCount } = language.dfa;
    this.stage = stageFor(budget, "counting words", [language.dfa]);
    this.total = stateCount;
    this.#dfa = language.dfa;
    language.lengths.measure();
    this.#shortest = language.lengths.shortest;
    this.#sizes = new Int32Array(alphabet.size).fill(1);
    if (alphabet.kind === "classes") this.#sizes.set(alphabet.classes.map((set) => set.size));
    this.#weights = new Int32Array(stateCount);
  }

  newTally(): Tally {
    return new Tally(this.total + 1, this.stage);
  }

  /** Moves the count of `state` in `from` on to its heads in `to`, and lists in `reached` those that had none. */
  pass(state: number, from: Tally, to: Tally, reached?: IntList): void {
    const { offsets, labels, heads, accept } = this.#dfa;
    const weights = this.#weights;
    this.stage.spend(PASS_STEPS + offsets[state + 1] - offsets[state]);
    this.#heads.length = 0;
    for (let t = offsets[state]; t < offsets[state + 1]; t++) {
      if (this.#shortest[heads[t]] === Infinity) continue;
      if (weights[heads[t]] === 0) this.#heads.push(heads[t]);
      weights[heads[t]] += this.#sizes[labels[t]];
    }
    for (let i = 0; i < this.#heads.length; i++) {
      const head = this.#heads.items[i];
      if (!to.has(head)) reached?.push(head);
      to.add(head, from, state, weights[head]);
      weights[head] = 0;
    }
    if (accept[state] !== 0) to.add(this.total, from, state, 1);
    from.set(state, 0);
  }
}

/**
 * The number of words. If they are infinitely many it throws `INVALID_ARGUMENT`: give `maxLength`, or ask `isInfinite`.
 * O(m + n) additions, or up to that many for each length where the bounds cut words off, within the work limit.
 */
export function countWords(automaton: Dfa | Nfa, options?: WordOptions): bigint {
  const checked = checkOptions(options, WORD_OPTIONS);
  const budget = WorkBudget.of(checked);
  const selection = selectWords(automaton, "countWords", checked, budget);
  checkFinite(selection);
  const { language, start, minEnding, maxEnding } = selection;
  if (minEnding > 0 || maxEnding < Infinity) return new EndingCounts(selection, budget).of(start, 0);
  // Without bounds, each count can be dropped once it has been passed on.
  const counter = new Counter(selection, budget);
  const ways = counter.newTally();
  ways.set(start, 1);
  for (const state of language.lengths.measure().toReversed()) if (ways.has(state)) counter.pass(state, ways, ways);
  return ways.get(counter.total);
}

/**
 * The number of words of each length from 0 to `maxLength`, in the automaton's own symbols or units. A length that
 * the options leave out has 0. At most O(m + n) additions for each length, within the work limit.
 */
export function countWordsByLength(automaton: Dfa | Nfa, maxLength: number, options?: WordOptions): bigint[] {
  if (!isIndex(maxLength, MAX_INTEGER)) throw invalid("maxLength", "an integer, 0 or more", maxLength);
  const checked = checkOptions(options, WORD_OPTIONS);
  const budget = WorkBudget.of(checked);
  return countByLength(selectWords(automaton, "countWordsByLength", checked, budget), maxLength, budget);
}

/** The number of selected words of each length from 0 to `maxLength`. */
export function countByLength(selection: Selection, maxLength: number, budget: WorkBudget): bigint[] {
  const { prefix, minEnding, maxEnding } = selection;
  const counter = new Counter(selection, budget);
  counter.stage.spend(LENGTH_STEPS * maxLength);
  let ways = counter.newTally();
  let nextWays = counter.newTally();
  let states = new IntList();
  let nextStates = new IntList();
  ways.set(selection.start, 1);
  states.push(selection.start);
  const counts = Array.from({ length: maxLength + 1 }, () => 0n);
  for (let ending = 0; ending <= Math.min(maxEnding, maxLength - prefix.length); ending++) {
    for (let i = 0; i < states.length; i++) counter.pass(states.items[i], ways, nextWays, nextStates);
    if (ending >= minEnding) counts[prefix.length + ending] = nextWays.get(counter.total);
    nextWays.set(counter.total, 0);
    states.length = 0;
    [ways, nextWays, states, nextStates] = [nextWays, ways, nextStates, states];
  }
  return counts;
}
