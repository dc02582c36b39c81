import type { Partition } from "@ptdfa/partition";
import type { Graph } from "../graph/graph.js";
import { countUp } from "../memory/count-up.js";
import { keepDistinct, shorten } from "../model/rows.js";

/** A quotient, in arrays of its own. */
export interface MergedGraph {
  readonly graph: Graph;
  /** 0, 1 and so on: the blocks of the initial states. */
  readonly initials: Int32Array;
  /** For each block, its state in `graph`, or -1 if it cannot be reached. */
  readonly stateOfBlock: Int32Array;
}

/**
 * The quotient of a nondeterministic graph by a bisimulation: a state for each block that `initials` reach, numbered
 * breadth-first. The states of a block have the same transitions up to blocks, so only one is read.
 * O(m + n).
 */
export function mergeBlocks(graph: Graph, initials: ArrayLike<number>, blocks: Partition): MergedGraph {
  const numbering = new Numbering(blocks);
  for (let i = 0; i < initials.length; i++) numbering.numberOf(initials[i]);
  const newInitials = countUp(new Int32Array(numbering.count));

  // Only the pages that get written take up memory.
  const merged: Graph = {
    offsets: new Int32Array(blocks.setCount + 1),
    labels: new Int32Array(graph.heads.length),
    heads: new Int32Array(graph.heads.length),
    accept: new Int32Array(blocks.setCount),
  };
  for (let state = 0; state < numbering.count; state++) copyRow(graph, merged, state, numbering);

  const transitionCount = merged.offsets[numbering.count];
  return {
    graph: {
      offsets: shorten(merged.offsets, numbering.count + 1),
      labels: shorten(merged.labels, transitionCount),
      heads: shorten(merged.heads, transitionCount),
      accept: shorten(merged.accept, numbering.count),
    },
    initials: newInitials,
    stateOfBlock: numbering.stateOfBlock,
  };
}

/** Numbers the blocks in the order in which they are met. */
class Numbering {
  readonly stateOfBlock: Int32Array;
  /** For each number, the first state that was met of its block. This is the queue of the search. */
  readonly representatives: Int32Array;
  count = 0;
  readonly #blockOf: Int32Array;

  constructor(blocks: Partition) {
    this.stateOfBlock = new Int32Array(blocks.setCount).fill(-1);
    this.representatives = new Int32Array(blocks.setCount);
    this.#blockOf = blocks.setOfEach();
  }

  numberOf(state: number): number {
    const block = this.#blockOf[state];
    if (this.stateOfBlock[block] < 0) {
      this.representatives[this.count] = state;
      this.stateOfBlock[block] = this.count++;
    }
    return this.stateOfBlock[block];
  }
}

/** Appends the row of `state` to `merged`, in order of label and then head, without repeats. */
function copyRow(graph: Graph, merged: Graph, state: number, numbering: Numbering): void {
  const { offsets, labels, heads } = graph;
  const representative = numbering.representatives[state];
  const start = merged.offsets[state];
  let end = start;
  for (let t = offsets[representative], rowEnd = offsets[representative + 1]; t < rowEnd; t++) {
    merged.labels[end] = labels[t];
    merged.heads[end++] = numbering.numberOf(heads[t]);
  }
  merged.offsets[state + 1] = keepDistinct(merged.labels, merged.heads, start, end, start);
  merged.accept[state] = graph.accept[representative];
}
