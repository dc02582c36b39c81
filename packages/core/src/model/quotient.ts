/** Smaller graphs, made by merging or dropping states. The states that stay keep their order. O(m + n). */

import type { Graph } from "../graph/graph.js";
import type { Scratch } from "../memory/scratch.js";

/** Some states of a graph, with the transitions between them. */
export interface Subgraph {
  readonly graph: Graph;
  /** For each state of the whole, its number in `graph`, or -1. */
  readonly numbers: Int32Array;
}

/**
 * Merges each state q into representatives[q], the lowest state of its block. Returns `graph` itself if none merges.
 * If `isTotal`, every row has every label, and so the result shares the labels of `graph`.
 */
export function quotient(graph: Graph, representatives: Int32Array, scratch: Scratch, isTotal = false): Graph {
  const kept = scratch.ints(representatives.length);
  const keptCount = listRepresentatives(representatives, kept);
  let result = graph;
  if (keptCount < representatives.length) {
    const numbers = scratch.ints(representatives.length);
    numberBlocks(representatives, numbers);
    result = selectRows(graph, kept.subarray(0, keptCount), numbers, scratch, isTotal);
    scratch.release(numbers);
  }
  scratch.release(kept);
  return result;
}

/** Drops the states whose flag is 0, and the transitions into them. Gives `graph` itself if none is dropped. */
export function keepOnly(graph: Graph, flags: Uint8Array, scratch: Scratch): Subgraph {
  const kept = scratch.ints(flags.length);
  const numbers = scratch.ints(flags.length);
  const keptCount = numberFlagged(flags, numbers, kept);
  const part =
    keptCount < flags.length ? selectRows(graph, kept.subarray(0, keptCount), numbers, scratch, false) : graph;
  scratch.release(kept);
  return { graph: part, numbers };
}

/** Replaces each state's block, given as any number below n, by the lowest state of that block. Returns `blockOf`. */
export function toRepresentatives(blockOf: Int32Array, scratch: Scratch): Int32Array {
  const lowest = scratch.ints(blockOf.length).fill(-1);
  for (let state = 0; state < blockOf.length; state++) {
    if (lowest[blockOf[state]] < 0) lowest[blockOf[state]] = state;
    blockOf[state] = lowest[blockOf[state]];
  }
  scratch.release(lowest);
  return blockOf;
}

/** Lists the representatives in `kept`, and returns their number. */
function listRepresentatives(representatives: Int32Array, kept: Int32Array): number {
  let count = 0;
  for (let state = 0; state < representatives.length; state++) {
    if (representatives[state] === state) kept[count++] = state;
  }
  return count;
}

/** Gives each state the number of its block. Blocks are numbered from 0, in the order of their representatives. */
function numberBlocks(representatives: Int32Array, numbers: Int32Array): void {
  for (let state = 0, count = 0; state < representatives.length; state++) {
    const representative = representatives[state];
    numbers[state] = representative === state ? count++ : numbers[representative];
  }
}

/** Numbers the flagged states, lists them in `kept`, and returns their number. */
function numberFlagged(flags: Uint8Array, numbers: Int32Array, kept: Int32Array): number {
  let count = 0;
  for (let state = 0; state < flags.length; state++) {
    numbers[state] = flags[state] === 0 ? -1 : count;
    if (flags[state] !== 0) kept[count++] = state;
  }
  return count;
}

/** The rows of `states`, with each head replaced by its item in `numbers`, or left out if that is -1. */
function selectRows(graph: Graph, states: Int32Array, numbers: Int32Array, scratch: Scratch, isTotal: boolean): Graph {
  const capacity = countTransitions(graph.offsets, states);
  const offsets = scratch.ints(states.length + 1);
  const labels = isTotal ? graph.labels : scratch.ints(capacity);
  const heads = scratch.ints(capacity);
  const accept = scratch.ints(states.length);
  offsets[0] = 0;
  copyRows(graph, states, numbers, { offsets, labels, heads, accept });
  const count = offsets[states.length];
  return { offsets, labels: labels.subarray(0, count), heads: heads.subarray(0, count), accept };
}

function countTransitions(offsets: Int32Array, states: Int32Array): number {
  let count = 0;
  for (let i = 0; i < states.length; i++) count += offsets[states[i] + 1] - offsets[states[i]];
  return count;
}

function copyRows(
  { offsets, labels, heads, accept }: Graph,
  states: Int32Array,
  numbers: Int32Array,
  result: Graph,
): void {
  const { labels: newLabels, heads: newHeads } = result;
  const copiesLabels = newLabels !== labels;
  for (let i = 0, count = 0; i < states.length; i++) {
    const state = states[i];
    for (let t = offsets[state], end = offsets[state + 1]; t < end; t++) {
      const head = numbers[heads[t]];
      if (head < 0) continue;
      if (copiesLabels) newLabels[count] = labels[t];
      newHeads[count++] = head;
    }
    result.accept[i] = accept[state];
    result.offsets[i + 1] = count;
  }
}
