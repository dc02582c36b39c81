/**
 * Hopcroft's method, on hashes. Where states differ only after many steps, a round over all transitions splits few
 * blocks. So these rounds visit only the transitions into blocks that have just split, and only into the smaller
 * halves. They add up to a *signature* for each tail, a hash of all its labels into all such blocks at once, and blocks
 * split by signature. A transition is visited again only after the block of its head has halved, which makes O(m lg n).
 *
 * Only active states take part. They are numbered by their place in the list of those.
 */
import { Partition } from "@ptdfa/partition";
import type { Graph } from "../../graph/graph.js";
import { HashTable, mix } from "../../memory/hash-table.js";
import type { Scratch } from "../../memory/scratch.js";
import { WaitingBlocks } from "../../reduce/waiting-blocks.js";
import type { Blocks } from "./blocks.js";
import { FIXED_FACTOR, hashOfHeads, MAX_PROBES_PER_LOOKUP, randomFactor } from "./hashing.js";
import { type WeightedEdges, weightedEdgesByHead } from "./weighted-edges.js";

/**
 * Refines `blocks.representatives` in place, until no block splits or the hash table needs too many probes.
 * Returns how often a transition was visited, which is at most m lg n.
 */
export function refineBackwards(graph: Graph, { representatives, active }: Blocks, scratch: Scratch): number {
  const edges = weightedEdgesByHead(graph, active, scratch);
  const partition = partitionOfActive(representatives, active, scratch);
  const rounds = new BackwardRounds(partition, edges, scratch);
  rounds.signByAllHeads(graph, representatives, active);
  rounds.run();
  writeRepresentatives(partition, active, representatives, scratch.ints(partition.setCount).fill(-1));
  scratch.release(edges.starts, edges.pairs);
  return rounds.visits;
}

class BackwardRounds {
  visits = 0;
  readonly #blocks: Partition;
  readonly #edges: WeightedEdges;
  /** The blocks whose incoming edges the next round visits. */
  readonly #waiting: WaitingBlocks;
  /** The members of the block whose edges are being visited. */
  readonly #members: Int32Array;

  /** The states that have a signature in this round. That of any other state is 0. */
  readonly #touched: Int32Array;
  #touchedCount = 0;
  readonly #isTouched: Uint8Array;
  readonly #signatures: Int32Array;

  /** The touched states, in a linked list for each signature. A list has the number that the table gives it. */
  readonly #table = new HashTable();
  readonly #firstOfGroup: Int32Array;
  readonly #nextInGroup: Int32Array;
  #maxProbes = 0;

  constructor(blocks: Partition, edges: WeightedEdges, scratch: Scratch) {
    this.#blocks = blocks;
    this.#edges = edges;
    this.#waiting = new WaitingBlocks(blocks, scratch);
    this.#members = scratch.ints(blocks.size);
    // One spare place, since a tail is written there before it is known to be new.
    this.#touched = scratch.ints(blocks.size + 1);
    this.#isTouched = scratch.flags(blocks.size);
    this.#signatures = scratch.zeros(blocks.size);
    this.#firstOfGroup = scratch.ints(blocks.size);
    this.#nextInGroup = scratch.ints(blocks.size);
  }

  /** The first signatures: how the hash of all of a state's heads differs from that of its representative. */
  signByAllHeads(graph: Graph, representatives: Int32Array, active: Int32Array): void {
    const hashOfBlock = this.#firstOfGroup;
    for (let i = 0; i < active.length; i++) {
      const state = active[i];
      const block = this.#blocks.setOf(i);
      const hash = hashOfHeads(graph, representatives, state, 0, FIXED_FACTOR);
      if (representatives[state] === state) hashOfBlock[block] = hash;
      if (hash === hashOfBlock[block]) continue;
      this.#signatures[i] = hash - hashOfBlock[block];
      this.#touched[this.#touchedCount++] = i;
    }
  }

  run(): void {
    while (this.#touchedCount > 0 && this.#groupBySignature()) {
      this.#splitByGroups();
      while (!this.#waiting.isEmpty) this.#visitEdgesInto(this.#waiting.take());
    }
  }

  #visitEdgesInto(block: number): void {
    const { starts, pairs } = this.#edges;
    const members = this.#members;
    const touched = this.#touched;
    const isTouched = this.#isTouched;
    const signatures = this.#signatures;
    const factor = randomFactor(block);
    let touchedCount = this.#touchedCount;
    for (let i = 0, size = this.#blocks.copyMembers(block, members); i < size; i++) {
      const head = members[i];
      const end = starts[head + 1];
      this.visits += end - starts[head];
      for (let edge = starts[head]; edge < end; edge++) {
        const tail = pairs[2 * edge];
        signatures[tail] += Math.imul(pairs[2 * edge + 1], factor);
        // Lists the tail if it is new, without a branch that the processor would mispredict.
        touched[touchedCount] = tail;
        touchedCount += 1 - isTouched[tail];
        isTouched[tail] = 1;
      }
    }
    this.#touchedCount = touchedCount;
  }

  /** Puts the touched states in groups, and clears their signatures. Returns false if that needs too many probes. */
  #groupBySignature(): boolean {
    const { isSingleton } = this.#waiting;
    const signatures = this.#signatures;
    const firstOfGroup = this.#firstOfGroup;
    const table = this.#table;
    table.clear(this.#touchedCount >> 1);
    this.#maxProbes += MAX_PROBES_PER_LOOKUP * this.#touchedCount;
    for (let i = 0; i < this.#touchedCount; i++) {
      const state = this.#touched[i];
      const hash = mix(signatures[state], 0);
      signatures[state] = 0;
      this.#isTouched[state] = 0;
      if (isSingleton[state] !== 0) continue;
      const group = table.first(hash);
      this.#nextInGroup[state] = group < 0 ? -1 : firstOfGroup[group];
      firstOfGroup[group < 0 ? table.add() : group] = state;
      if (table.probes > this.#maxProbes) return false;
    }
    this.#touchedCount = 0;
    return true;
  }

  /** Takes each group in turn out of the blocks that it lies in. */
  #splitByGroups(): void {
    const blocks = this.#blocks;
    for (let group = 0; group < this.#table.size; group++) {
      for (let state = this.#firstOfGroup[group]; state >= 0; state = this.#nextInGroup[state]) blocks.mark(state);
      blocks.splitAll(this.#waiting.onSplit);
    }
  }
}

/** The blocks of the active states, as a partition of their places in `active`. */
function partitionOfActive(representatives: Int32Array, active: Int32Array, scratch: Scratch): Partition {
  const placeOf = scratch.ints(representatives.length);
  const keys = scratch.ints(active.length);
  for (let i = 0; i < active.length; i++) {
    placeOf[active[i]] = i;
    keys[i] = placeOf[representatives[active[i]]];
  }
  const partition = Partition.fromKeys(keys, scratch);
  scratch.release(placeOf, keys);
  return partition;
}

/** The inverse of `partitionOfActive`. `lowest` has an item for each block, which is -1 at first. */
function writeRepresentatives(
  partition: Partition,
  active: Int32Array,
  representatives: Int32Array,
  lowest: Int32Array,
): void {
  for (let i = 0; i < active.length; i++) {
    const block = partition.setOf(i);
    if (lowest[block] < 0) lowest[block] = active[i];
    representatives[active[i]] = lowest[block];
  }
}
