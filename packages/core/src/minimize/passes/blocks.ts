import { countUp } from "../../memory/count-up.js";
import { HashTable } from "../../memory/hash-table.js";
import type { Scratch } from "../../memory/scratch.js";
import { MAX_PROBES_PER_LOOKUP } from "./hashing.js";
import { separateUniqueHashes } from "./unique-hashes.js";

/** Room for this many new blocks costs less than growing the table once. */
const MIN_ROOM = 64;

/**
 * A partition of the states that splits by hashes. Equivalent states hash alike, so they always share a block.
 * A singleton block cannot split, so no pass reads its state's row again. The other states are *active*.
 */
export class Blocks {
  /** The lowest state of each state's block, which names the block. */
  readonly representatives: Int32Array;
  /** The active states, rising. */
  active: Int32Array;
  count = 1;
  /** The new blocks of one split, by the hash of their states. */
  readonly #table = new HashTable();
  /** For key k of the table: at 2k the representative of the block that split, and at 2k + 1 that of the new block. */
  readonly #newBlocks: Int32Array;
  /** For a representative, whether the last split left other states in its block. */
  readonly #isShared: Uint8Array;

  /** Starts with one block. */
  constructor(stateCount: number, scratch: Scratch) {
    this.representatives = scratch.zeros(stateCount);
    this.active = countUp(scratch.ints(stateCount));
    this.#newBlocks = scratch.ints(2 * stateCount);
    this.#isShared = scratch.flags(stateCount);
  }

  /** Before the first split, makes singletons of most of the states whose hash no other has. O(n). */
  separateUnique(hashes: Int32Array, scratch: Scratch): void {
    const activeCount = separateUniqueHashes(hashes, this.representatives, this.active, scratch);
    this.count += hashes.length - activeCount;
    this.active = this.active.subarray(0, activeCount);
  }

  /**
   * Splits each block by the hashes of its states. O(active states).
   * Returns false if the hash table needs too many probes, and the partition is then of no further use.
   */
  splitBy(hashes: Int32Array): boolean {
    const { representatives, active } = this;
    const table = this.#table;
    const maxProbes = table.probes + MAX_PROBES_PER_LOOKUP * active.length;
    // A guess: the blocks treble, unless that takes over half of the active states.
    const likelyNew = Math.min(2 * this.count, active.length >> 1);
    table.clear(Math.min(active.length, MIN_ROOM + likelyNew));
    this.#regroup(hashes, maxProbes);
    this.count += table.size;
    this.active = active.subarray(0, keepShared(active, representatives, this.#isShared));
    return table.probes <= maxProbes;
  }

  /** A state stays in its block if it has the hash of the representative, so only the others are looked up. */
  #regroup(hashes: Int32Array, maxProbes: number): void {
    const { representatives, active } = this;
    for (let i = 0; i < active.length && this.#table.probes <= maxProbes; i++) {
      const state = active[i];
      const old = representatives[state];
      const representative = hashes[state] === hashes[old] ? old : this.#newRepresentative(state, old, hashes[state]);
      representatives[state] = representative;
      // A representative comes before the rest of its block, so its flag is cleared before they set it.
      this.#isShared[representative] = representative === state ? 0 : 1;
    }
  }

  /** The first state that left the block of `old` with this hash, which may be `state`. */
  #newRepresentative(state: number, old: number, hash: number): number {
    const table = this.#table;
    const newBlocks = this.#newBlocks;
    for (let key = table.first(hash); key >= 0; key = table.next()) {
      if (newBlocks[2 * key] === old) return newBlocks[2 * key + 1];
    }
    const key = table.add();
    newBlocks[2 * key] = old;
    newBlocks[2 * key + 1] = state;
    return state;
  }
}

/** Moves the states that are not singletons to the front, and returns their number. */
function keepShared(states: Int32Array, representatives: Int32Array, isShared: Uint8Array): number {
  let count = 0;
  for (let i = 0; i < states.length; i++) {
    const state = states[i];
    states[count] = state;
    count += isShared[representatives[state]];
  }
  return count;
}
