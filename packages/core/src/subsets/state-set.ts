import { mix } from "../memory/hash-table.js";
import type { Scratch } from "../memory/scratch.js";

const LAST_STAMP = 2 ** 31 - 1;

/**
 * A set of states that is being worked on. Its members are in no order, so nothing is ever sorted: a state is in it
 * when it bears the current stamp, and its hash is the sum of a random value for each member.
 */
export class StateSet {
  /** The first `size` items are the members. */
  readonly members: Int32Array;
  size = 0;
  hash = 0;
  readonly #values: Int32Array;
  readonly #stamps: Int32Array;
  #stamp = 0;

  constructor(stateCount: number, scratch: Scratch) {
    this.members = scratch.ints(stateCount + 1);
    this.#stamps = scratch.zeros(stateCount);
    this.#values = scratch.ints(stateCount);
    for (let state = 0; state < stateCount; state++) this.#values[state] = mix(mix(state, 1), 2);
  }

  /** Empties the set, in O(1). */
  clear(): void {
    if (this.#stamp === LAST_STAMP) {
      this.#stamps.fill(0);
      this.#stamp = 0;
    }
    this.#stamp++;
    this.size = 0;
    this.hash = 0;
  }

  /** Becomes the set of states[start..end-1], which may repeat. `states` may be `members`. */
  assign(states: Int32Array, start: number, end: number): void {
    this.clear();
    this.addAll(states, start, end);
  }

  addAll(states: Int32Array, start: number, end: number): void {
    const { members } = this;
    const values = this.#values;
    const stamps = this.#stamps;
    const stamp = this.#stamp;
    let { size, hash } = this;
    for (let i = start; i < end; i++) {
      const state = states[i];
      // 1 or 0, as a number: repeats come at random, so a branch on them would often be mispredicted.
      const isNew = +(stamps[state] !== stamp);
      stamps[state] = stamp;
      members[size] = state;
      size += isNew;
      hash = (hash + Math.imul(isNew, values[state])) | 0;
    }
    this.size = size;
    this.hash = hash;
  }

  add(state: number): void {
    if (this.has(state)) return;
    this.#stamps[state] = this.#stamp;
    this.members[this.size++] = state;
    this.hash = (this.hash + this.#values[state]) | 0;
  }

  has(state: number): boolean {
    return this.#stamps[state] === this.#stamp;
  }

  /** The first index from `start` on whose state is no member, or `end` if there is none. */
  firstMissing(states: Int32Array, start: number, end: number): number {
    const stamps = this.#stamps;
    const stamp = this.#stamp;
    let i = start;
    while (i < end && stamps[states[i]] === stamp) i++;
    return i;
  }
}
