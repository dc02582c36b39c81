import type { Dfa } from "../model/dfa.js";
import { findDistances } from "../trim/shortest-words.js";
import { findUsefulStates } from "../trim/useful-states.js";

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
    this.#order ??= this.#measureAll();
    return this.#order;
  }

  /**
   * Counts a step of a search that needs only bounds. Measuring waits until such steps have cost about as much as it
   * will, so a dictionary's first completions take no pass over all of it.
   */
  countStep(): void {
    if (this.#order === undefined && ++this.#unguidedSteps > this.#dfa.stateCount) this.measure();
  }

  #measureAll(): Int32Array {
    const { offsets, heads, accept, initial } = this.#dfa;
    const { order, components } = findUsefulStates(this.#dfa);
    const shortest = this.shortest.fill(Infinity);
    const longest = this.longest.fill(-Infinity);
    for (const state of order) {
      let least = accept[state] === 0 ? Infinity : 0;
      let most = 0;
      for (let t = offsets[state]; t < offsets[state + 1]; t++) {
        least = Math.min(least, shortest[heads[t]] + 1);
        most = Math.max(most, components[heads[t]] === components[state] ? Infinity : longest[heads[t]] + 1);
      }
      shortest[state] = least;
      longest[state] = most;
    }
    // On a cycle, a state's heads are not all measured before it, so the shortest endings need a backward search.
    if (longest[initial] === Infinity) {
      const distances = findDistances(this.#dfa);
      for (const state of order) shortest[state] = distances[state];
    }
    return order;
  }
}
