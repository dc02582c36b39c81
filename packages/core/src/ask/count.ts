/** Counts words by passing the number of ways to reach each state along its transitions. */
import { withoutSplitPairs } from "../align/split-pairs.js";
import { asDfa } from "../align/text.js";
import { isIndex, MAX_INTEGER } from "../alphabet/name.js";
import { invalid, PtdfaError } from "../errors/error.js";
import { budgetOf, type Stage, stageFor, type WorkOptions } from "../errors/work-budget.js";
import { IntList } from "../memory/int-list.js";
import type { Dfa } from "../model/dfa.js";
import type { Nfa } from "../model/nfa.js";
import { findUsefulStates, hasCycle, USELESS, type UsefulStates } from "../trim/useful-states.js";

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
    const bits = Math.max(heldBits, addedBits) + Math.log2(1 + 2 ** -Math.abs(heldBits - addedBits));
    this.#stage.spend(8 + Math.ceil(bits / 48));
    this.#large[index] = this.get(index) + (times === 1 ? source.get(from) : source.get(from) * BigInt(times));
    this.#small[index] = -bits;
  }

  #bitsOf(index: number): number {
    return this.#small[index] < 0 ? -this.#small[index] : Math.log2(this.#small[index]);
  }
}

class Counter {
  readonly dfa: Dfa;
  readonly useful: UsefulStates;
  readonly stage: Stage;
  /** The tallies have one more entry than there are states, for the words accepted. */
  readonly total: number;
  readonly #sizes: Int32Array;
  /** Scratch: how many characters lead from the state at hand to each head, and which heads those are. */
  readonly #weights: Int32Array;
  readonly #heads = new IntList();

  constructor(automaton: Dfa | Nfa, operation: string, options: WorkOptions | undefined) {
    const budget = budgetOf(options);
    this.dfa = withoutSplitPairs(asDfa(automaton, operation, budget));
    this.useful = findUsefulStates(this.dfa);
    this.stage = stageFor(budget, "counting words", [this.dfa]);
    this.total = this.dfa.stateCount;
    const { alphabet } = this.dfa;
    this.#sizes = new Int32Array(alphabet.size).fill(1);
    if (alphabet.kind === "classes") this.#sizes.set(alphabet.classes.map((set) => set.size));
    this.#weights = new Int32Array(this.dfa.stateCount);
  }

  newTally(): Tally {
    return new Tally(this.total + 1, this.stage);
  }

  /** Moves the count of `state` in `from` on to its heads in `to`, and lists in `reached` those that had none. */
  pass(state: number, from: Tally, to: Tally, reached?: IntList): void {
    const { offsets, labels, heads, accept } = this.dfa;
    const weights = this.#weights;
    this.stage.spend(2 + offsets[state + 1] - offsets[state]);
    this.#heads.length = 0;
    for (let t = offsets[state]; t < offsets[state + 1]; t++) {
      if (this.useful.components[heads[t]] === USELESS) continue;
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
 * The number of words of a finite language. For an infinite one it throws `INVALID_ARGUMENT`: ask `isInfinite` first.
 * O(m + n) additions, whose size draws on the work limit.
 */
export function countWords(automaton: Dfa | Nfa, options?: WorkOptions): bigint {
  const counter = new Counter(automaton, "countWords", options);
  const { dfa, useful } = counter;
  if (hasCycle(dfa, useful)) {
    throw new PtdfaError("INVALID_ARGUMENT", "the language has infinitely many words", {
      hint: "Count them by length, with countWordsByLength.",
    });
  }
  const ways = counter.newTally();
  ways.set(dfa.initial, 1);
  for (let i = useful.order.length - 1; i >= 0; i--) counter.pass(useful.order[i], ways, ways);
  return ways.get(counter.total);
}

/**
 * The number of words of each length from 0 to `maxLength`, in the automaton's own symbols or units.
 * At most O(m + n) additions for each length, within the work limit.
 */
export function countWordsByLength(automaton: Dfa | Nfa, maxLength: number, options?: WorkOptions): bigint[] {
  if (!isIndex(maxLength, MAX_INTEGER)) throw invalid("maxLength", "an integer, 0 or more", maxLength);
  const counter = new Counter(automaton, "countWordsByLength", options);
  counter.stage.spend(12 * maxLength);
  let ways = counter.newTally();
  let nextWays = counter.newTally();
  let states = new IntList();
  let nextStates = new IntList();
  ways.set(counter.dfa.initial, 1);
  states.push(counter.dfa.initial);
  const counts: bigint[] = [];
  while (counts.length <= maxLength) {
    for (let i = 0; i < states.length; i++) counter.pass(states.items[i], ways, nextWays, nextStates);
    counts.push(nextWays.get(counter.total));
    nextWays.set(counter.total, 0);
    states.length = 0;
    [ways, nextWays, states, nextStates] = [nextWays, ways, nextStates, states];
  }
  return counts;
}
