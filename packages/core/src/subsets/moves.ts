import type { Graph } from "../graph/graph.js";
import { EPSILON } from "../graph/graph.js";
import type { Scratch } from "../memory/scratch.js";
import { sortPairs } from "../memory/sort-pairs.js";
import type { BareNfa } from "./subsets.js";

/** Where the alphabet is at most this many times the number of moves, walking it is cheaper than sorting them. */
const WALKING_FACTOR = 8;

/** Finds the kernels of a set's successors on all labels at once, in time linear in the transitions of its members. */
export class Moves {
  /** After `gather`: the first `labelCount` items are the labels that the set reads, rising. */
  readonly labels: Int32Array;
  labelCount = 0;
  /** After `gather`: the kernel on label a is heads[starts[a]..ends[a]-1]. Each label has room for all its transitions. */
  readonly heads: Int32Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly #graph: Graph;
  /** For each state, its first transition that reads a symbol. Those before it are epsilon moves. */
  readonly #firstReading: Int32Array;

  constructor({ graph, labelCount }: BareNfa, scratch: Scratch) {
    this.#graph = graph;
    this.labels = scratch.ints(labelCount);
    this.heads = scratch.ints(graph.heads.length);
    this.#firstReading = skipEpsilonMoves(graph, scratch);
    this.starts = findLabelStarts(graph.labels, labelCount, scratch);
    this.ends = scratch.ints(labelCount + 1);
    this.ends.set(this.starts);
  }

  /** Groups by label the transitions that leave states[start..end-1], and returns their number. */
  gather(states: Int32Array, start: number, end: number): number {
    const graph = this.#graph;
    const { labels, starts, ends } = this;
    for (let i = 0; i < this.labelCount; i++) ends[labels[i]] = starts[labels[i]];
    let count = 0;
    for (let i = start; i < end; i++) {
      const first = this.#firstReading[states[i]];
      const stop = graph.offsets[states[i] + 1];
      scatter(graph.labels, graph.heads, first, stop, ends, this.heads);
      count += stop - first;
    }
    const isDense = labels.length <= WALKING_FACTOR * count;
    this.labelCount = isDense ? listFilled(starts, ends, labels) : this.#sortLabels(states, start, end);
    return count;
  }

  /** Lists the labels that states[start..end-1] read, and returns their number. There is room for the repeats. */
  #sortLabels(states: Int32Array, start: number, end: number): number {
    const graph = this.#graph;
    const { labels } = this;
    let count = 0;
    for (let i = start; i < end; i++) {
      for (let t = this.#firstReading[states[i]]; t < graph.offsets[states[i] + 1]; t++)
        labels[count++] = graph.labels[t];
    }
    sortPairs(labels, labels, 0, count);
    let distinct = 0;
    for (let i = 0; i < count; i++) if (i === 0 || labels[i] !== labels[i - 1]) labels[distinct++] = labels[i];
    return distinct;
  }
}

/**
 * Appends the head of each of the transitions start..end-1 to its label's part of `gathered`. It takes two at a time,
 * loads first, since cloud processors do not let a load pass a store to an unknown address: 4.4 ns each, against 7.2.
 */
function scatter(
  labels: Int32Array,
  heads: Int32Array,
  start: number,
  end: number,
  ends: Int32Array,
  gathered: Int32Array,
): void {
  let t = start;
  for (; t + 1 < end; t += 2) {
    const label = labels[t];
    const nextLabel = labels[t + 1];
    const head = heads[t];
    const nextHead = heads[t + 1];
    const slot = ends[label];
    const nextSlot = ends[nextLabel] + +(nextLabel === label);
    ends[label] = slot + 1;
    ends[nextLabel] = nextSlot + 1;
    gathered[slot] = head;
    gathered[nextSlot] = nextHead;
  }
  if (t < end) gathered[ends[labels[t]]++] = heads[t];
}

/** Lists the labels whose parts are not empty, and returns their number. */
function listFilled(starts: Int32Array, ends: Int32Array, labels: Int32Array): number {
  let count = 0;
  for (let label = 0; label < labels.length; label++) if (ends[label] > starts[label]) labels[count++] = label;
  return count;
}

function skipEpsilonMoves({ offsets, labels, accept }: Graph, scratch: Scratch): Int32Array {
  const firstReading = scratch.ints(accept.length);
  for (let state = 0; state < accept.length; state++) {
    let t = offsets[state];
    while (t < offsets[state + 1] && labels[t] === EPSILON) t++;
    firstReading[state] = t;
  }
  return firstReading;
}

/** For each label, the number of transitions on lower ones, epsilon included. */
function findLabelStarts(labels: Int32Array, labelCount: number, scratch: Scratch): Int32Array {
  const starts = scratch.zeros(labelCount + 1);
  for (let t = 0; t < labels.length; t++) starts[labels[t] + 1]++;
  for (let label = 1; label < labelCount; label++) starts[label] += starts[label - 1];
  return starts;
}
