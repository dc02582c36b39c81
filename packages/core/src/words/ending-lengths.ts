import { IntList } from "../memory/int-list.js";
import type { Dfa } from "../model/dfa.js";
import { findEndings } from "../trim/endings.js";
import { findUsefulStates } from "../trim/useful-states.js";

/** The status of a state, which is 0 until a search enters it. */
const ON_PATH = 1;
const MEASURED = 2;

/**
 * The lengths of each state's shortest and longest ending, that is, word from there to acceptance. A dead state has
 * Infinity and -Infinity. States are measured when a query first reaches them, in O(m + n) over all queries.
 */
export class EndingLengths {
  readonly shortest: Float64Array;
  /** Infinity where the endings are infinitely many. */
  readonly longest: Float64Array;
  /** The live states measured so far, each after those that it leads to, unless they share a cycle. */
  readonly order = new IntList();
  readonly #dfa: Dfa;
  readonly #status: Uint8Array;

  constructor(dfa: Dfa) {
    this.shortest = new Float64Array(dfa.stateCount);
    this.longest = new Float64Array(dfa.stateCount);
    this.#dfa = dfa;
    this.#status = new Uint8Array(dfa.stateCount);
  }

  /** Measures at least the states that `start` reaches. The initial state must reach `start`. */
  measureFrom(start: number): void {
    if (this.#status[start] !== MEASURED && !this.#measureAcyclic(start)) this.#measureAll();
  }

  /** One depth-first search, which is all that a dictionary needs. Gives false if it meets a cycle. */
  #measureAcyclic(start: number): boolean {
    const { offsets, heads } = this.#dfa;
    const status = this.#status;
    // For each state above the current one: its number, and its next transition.
    const path: number[] = [];
    status[start] = ON_PATH;
    for (let state = start, t = offsets[start]; ; ) {
      if (t === offsets[state + 1]) {
        this.#measureFromHeads(state);
        if (path.length === 0) return true;
        t = path.pop() as number;
        state = path.pop() as number;
        continue;
      }
      const head = heads[t++];
      if (status[head] === MEASURED) continue;
      if (status[head] === ON_PATH) return false;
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
    this.#status[state] = MEASURED;
    if (most >= 0) this.order.push(state);
  }

  /** With cycles, the longest endings need the strongly connected components, and the shortest a backward search. */
  #measureAll(): void {
    const { offsets, heads } = this.#dfa;
    const { order, components } = findUsefulStates(this.#dfa);
    const { lengths } = findEndings(this.#dfa, () => 0);
    this.shortest.fill(Infinity);
    this.longest.fill(-Infinity);
    this.order.length = 0;
    for (const state of order) {
      let most = 0;
      for (let t = offsets[state]; t < offsets[state + 1]; t++) {
        most = Math.max(most, components[heads[t]] === components[state] ? Infinity : this.longest[heads[t]] + 1);
      }
      this.shortest[state] = lengths[state];
      this.longest[state] = most;
      this.order.push(state);
    }
    this.#status.fill(MEASURED);
  }
}
