import type { WorkBudget } from "../errors/work-budget.js";
import { EPSILON } from "../model/automaton.js";
import { type Nfa, winningTag } from "../model/nfa.js";
import { findSimulation } from "./simulation.js";
import { summarize } from "./summary.js";

/** Pairs of states are numbered in 31 bits. */
const MAX_STATES = 46_000;
/** A simulation is given up once it has cost both of these. */
const MIN_STEPS = 1_000_000;
const MAX_STEPS_PER_PAIR = 8;
/** Comparing this many pairs of members takes about one step. */
const PAIRS_PER_STEP = 8;

/** A state that accepts every word with the lowest tag there is, and so stands for any set that holds it; or -1. */
export function findAbsorbingState({ offsets, labels, heads, accept, alphabet }: Nfa): number {
  const best = accept.reduce(winningTag, 0);
  for (let state = 0; state < accept.length && best !== 0; state++) {
    let loops = 0;
    let accepts = accept[state] === best;
    for (let t = offsets[state]; t < offsets[state + 1]; t++) {
      if (labels[t] === EPSILON) accepts ||= accept[heads[t]] === best;
      else if (heads[t] === state) loops++;
    }
    if (accepts && loops === alphabet.size) return state;
  }
  return -1;
}

/** The live states that a label enters. Only they are pruned, and their number sets the cost of a simulation. */
export function findEntered({ labels, heads }: Nfa, live: Uint8Array): number[] {
  const isEntered = new Uint8Array(live.length);
  const entered: number[] = [];
  for (let t = 0; t < heads.length; t++) {
    if (labels[t] === EPSILON || isEntered[heads[t]] || !live[heads[t]]) continue;
    isEntered[heads[t]] = 1;
    entered.push(heads[t]);
  }
  return entered;
}

/**
 * Drops from a set the states that other members simulate. In a search for `a.{0,100}b` only the latest `a`
 * matters, so this leaves 100 sets of the 2^100.
 */
export class Subsumption {
  readonly #related: Uint8Array;
  /** The NFA's state for each row of #related, and the first row that is equivalent to each state, or -1. */
  readonly #states: number[];
  readonly #rows: Int32Array;
  readonly #members: Int32Array;
  readonly #budget: WorkBudget;

  private constructor(nfa: Nfa, states: number[], related: Uint8Array, budget: WorkBudget) {
    const n = states.length;
    this.#related = related;
    this.#states = states;
    this.#rows = new Int32Array(nfa.stateCount).fill(-1);
    this.#members = new Int32Array(nfa.stateCount);
    this.#budget = budget;
    for (let p = 0; p < n; p++) {
      let q = 0;
      while (related[p * n + q] === 0 || related[q * n + p] === 0) q++;
      this.#rows[states[p]] = q;
    }
  }

  /**
   * Undefined if it costs too much or finds nothing. The subset construction may succeed without it,
   * so it never takes more than half of the budget that is left.
   */
  static find(nfa: Nfa, live: Uint8Array, entered: readonly number[], budget: WorkBudget): Subsumption | undefined {
    const pairs = entered.length ** 2;
    let left = Math.min(
      (budget.limit - budget.spent) / 2,
      MIN_STEPS + MAX_STEPS_PER_PAIR * (pairs + nfa.transitionCount),
    );
    if (pairs > left || entered.length + nfa.initials.length > MAX_STATES) return undefined;
    const allows = (steps: number): boolean => {
      left -= steps;
      if (left >= 0) budget.spend(Math.ceil(steps), "determinizing");
      return left >= 0;
    };
    const summary = summarize(nfa, live, allows);
    const related = summary && findSimulation(summary, allows);
    if (summary === undefined || related === undefined) return undefined;
    const subsumption = new Subsumption(nfa, summary.states, related, budget);
    return subsumption.prune(Int32Array.from(entered), entered.length) < entered.length ? subsumption : undefined;
  }

  /** Replaces states[0..size-1], which a label has just entered, by as few as will do, and returns their number. */
  prune(states: Int32Array, size: number): number {
    const related = this.#related;
    const members = this.#members;
    const n = this.#states.length;
    let count = 0;
    let pairs = 0;
    for (let i = 0; i < size; i++) {
      const p = this.#rows[states[i]];
      if (p < 0) continue;
      pairs += 2 * count;
      let j = 0;
      while (j < count && related[p * n + members[j]] === 0) j++;
      if (j < count) continue;
      let kept = 0;
      for (j = 0; j < count; j++) if (related[members[j] * n + p] === 0) members[kept++] = members[j];
      members[kept] = p;
      count = kept + 1;
    }
    for (let i = 0; i < count; i++) states[i] = this.#states[members[i]];
    this.#budget.spend(Math.ceil(pairs / PAIRS_PER_STEP), "determinizing");
    return count;
  }
}
