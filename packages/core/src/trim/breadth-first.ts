import type { Graph } from "../graph/graph.js";
import type { Scratch } from "../memory/scratch.js";
import { shorten } from "../model/rows.js";

/** States are copied this many at a time, which is few enough for their rows to stay in cache. */
const BATCH = 256;

/**
 * The part of `graph` that `initial` reaches, numbered breadth-first from 0. O(m + n).
 *
 * This one pass does three jobs. It drops unreachable states. It puts neighbours near each other in memory, however
 * the input was numbered. And it fixes the canonical order: states stand in order of the least word that leads to
 * them, which dropping dead states and merging equivalent ones both preserve.
 */
export function renumberBreadthFirst(graph: Graph, initial: number, labelCount: number, scratch: Scratch): Graph {
  if (initial === 0 && isBreadthFirst(graph)) return graph;
  const { offsets, labels, heads, accept } = graph;
  const stateCount = accept.length;
  // All rows of a total function have the same labels, so those need no copy.
  const isTotal = heads.length === stateCount * labelCount;
  const newOffsets = scratch.ints(stateCount + 1);
  const newLabels = isTotal ? labels : scratch.ints(heads.length);
  const newHeads = scratch.ints(heads.length);
  // Holds the queue ahead of the current state, and the new tags behind it.
  const queue = scratch.ints(stateCount);
  // New number + 1, or 0 for a state not yet seen.
  const numbers = scratch.zeros(stateCount);
  const rowStarts = scratch.ints(Math.min(stateCount, BATCH));
  newOffsets[0] = 0;
  queue[0] = initial;
  numbers[initial] = 1;
  let seen = 1;
  // Each batch goes through short loops, which lets the processor wait for many cache misses at once.
  for (let first = 0; first < seen; ) {
    const stop = Math.min(seen, first + BATCH);
    locateRows(offsets, accept, queue, first, stop, rowStarts, newOffsets);
    copyRows(heads, rowStarts, newOffsets, first, stop, newHeads);
    if (!isTotal) copyRows(labels, rowStarts, newOffsets, first, stop, newLabels);
    seen = numberHeads(newHeads, newOffsets[first], newOffsets[stop], numbers, queue, seen);
    first = stop;
  }
  scratch.release(numbers);
  const count = newOffsets[seen];
  return {
    offsets: newOffsets.subarray(0, seen + 1),
    labels: isTotal ? shorten(labels, count) : newLabels.subarray(0, count),
    heads: newHeads.subarray(0, count),
    accept: queue.subarray(0, seen),
  };
}

/** Finds where the rows of queue[first..stop-1] start and are to go, and replaces those states by their tags. */
function locateRows(
  offsets: Int32Array,
  accept: Int32Array,
  queue: Int32Array,
  first: number,
  stop: number,
  rowStarts: Int32Array,
  newOffsets: Int32Array,
): void {
  for (let i = first, count = newOffsets[first]; i < stop; i++) {
    const state = queue[i];
    const start = offsets[state];
    count += offsets[state + 1] - start;
    queue[i] = accept[state];
    rowStarts[i - first] = start;
    newOffsets[i + 1] = count;
  }
}

/** Copies the labels or the heads of the rows that `locateRows` found. */
function copyRows(
  items: Int32Array,
  rowStarts: Int32Array,
  newOffsets: Int32Array,
  first: number,
  stop: number,
  newItems: Int32Array,
): void {
  // The first items go first: the copying below mispredicts at each row's end, and would wait for one row at a time.
  for (let i = first; i < stop; i++) {
    if (newOffsets[i] < newOffsets[i + 1]) newItems[newOffsets[i]] = items[rowStarts[i - first]];
  }
  for (let i = first; i < stop; i++) {
    const shift = rowStarts[i - first] - newOffsets[i];
    for (let t = newOffsets[i] + 1, end = newOffsets[i + 1]; t < end; t++) newItems[t] = items[t + shift];
  }
}

/** Gives heads[start..end-1] their new numbers, and queues those that had none. Returns the length of the queue. */
function numberHeads(
  heads: Int32Array,
  start: number,
  end: number,
  numbers: Int32Array,
  queue: Int32Array,
  length: number,
): number {
  let seen = length;
  for (let t = start; t < end; t++) {
    const head = heads[t];
    let number = numbers[head];
    if (number === 0) {
      queue[seen] = head;
      number = ++seen;
      numbers[head] = number;
    }
    heads[t] = number - 1;
  }
  return seen;
}

/** Whether renumbering from state 0 would change nothing. Other inputs usually fail within a few transitions. */
function isBreadthFirst({ offsets, heads, accept }: Graph): boolean {
  for (let seen = 1, t = 0; seen < accept.length; seen++) {
    const end = offsets[seen];
    while (t < end && heads[t] < seen) t++;
    if (t === end || heads[t] > seen) return false;
  }
  return true;
}
