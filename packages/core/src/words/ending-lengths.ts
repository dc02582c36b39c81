import { IntList } from "../memory/int-list.js";
import type { Dfa } from "../model/dfa.js";
import { findDistances } from "../trim/shortest-words.js";
import { findUsefulStates } from "../trim/useful-states.js";

/** The status of a state in the depth-first search, which is 0 until that enters it. */
const ON_PATH = 1;
const FINISHED = 2;

/**
 * The lengths of each state's shortest and longest ending, that is, word from there to acceptance. A dead state has
 * Infinity and -Infinity. Until they are measured, all states have 0 and Infinity, which are right as bounds.
 */
export class EndingLengths {
  readonly shortest: Float64Array;
  /** Infinity where the endings are infinitely many. */
  readonly longest: Float64Array;
  readonly #dfa: Dfa;
  #order: Int32Array | undefined;
  #unguidedSteps = 0;

  constructor(dfa: Dfa) {
    this.shortest = new Float64Array(dfa.stateCount);
    this.longest = new Float64Array(dfa.stateCount).fill(Infinity);
    this.#dfa = dfa;
  }

  /**
   * Makes the lengths exact for every reachable state, in O(m + n) the first time. Gives the useful states, each after
   * those that it leads to, unless they share a cycle.
   */
  measure(): Int32Array {
    this.#order ??= this.#measureAcyclic() ?? this.#measureCyclic();
    return this.#order;
  }

  /**
   * Counts a step of a search that needs only bounds. Measuring waits until such steps have cost about as much as it
   * will, so a dictionary's first completions take no pass over all of it.
   */
  countStep(): void {
    if (this.#order === undefined && ++this.#unguidedSteps > this.#dfa.stateCount) this.measure();
  }

  /** One depth-first search, which is all that a dictionary needs. Gives undefined if it meets a cycle. */
  #measureAcyclic(): Int32Array | undefined {
    const { offsets, heads, initial, stateCount } = this.#dfa;
    const status = new Uint8Array(stateCount);
    const order = new IntList();
    // For each state above the current one: its number, and its next transition.
    const path: number[] = [];
    status[initial] = ON_PATH;
    for (let state = initial, t = offsets[initial]; ; ) {
      if (t === offsets[state + 1]) {
        status[state] = FINISHED;
        this.#measureFromHeads(state);
        if (this.longest[state] >= 0) order.push(state);
        if (path.length === 0) return order.view();
        t = path.pop() as number;
        state = path.pop() as number;
        continue;
      }
      const head = heads[t++];
      if (status[head] === FINISHED) continue;
      if (status[head] === ON_PATH) return undefined;
      status[head] = ON_PATH;
      path.push(state, t);
      state = head;
      t = offsets[head];
    }
  }

  #measureFromHeads(state: number): void {
    const { offsets, heads, accept } = this.#dfa;
    const { shortest, longest } = this;
    let least = accept[state] === 0 ? Infinity : 0;
    let most = accept[state] === 0 ? -Infinity : 0;
    for (let t = offsets[state]; t < offsets[state + 1]; t++) {
      least = Math.min(least, shortest[heads[t]] + 1);
      most = Math.max(most, longest[heads[t]] + 1);
    }
    shortest[state] = least;
    longest[state] = most;
  }

  /** With cycles, the longest endings need the strongly connected components, and the shortest a backward search. */
  #measureCyclic(): Int32Array {
    const { offsets, heads } = this.#dfa;
    const { order, components } = findUsefulStates(this.#dfa);
    const lengths = findDistances(this.#dfa);
    this.shortest.fill(Infinity);
    this.longest.fill(-Infinity);
    for (const state of order) {
      let most = 0;
      for (let t = offsets[state]; t < offsets[state + 1]; t++) {
        most = Math.max(most, components[heads[t]] === components[state] ? Infinity : this.longest[heads[t]] + 1);
      }
      this.shortest[state] = lengths[state];
      this.longest[state] = most;
    }
    return order;
  }
}
