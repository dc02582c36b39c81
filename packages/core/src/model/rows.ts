import type { Rows } from "../graph/graph.js";
import { IntList } from "../memory/int-list.js";
import { sortPairs } from "../memory/sort-pairs.js";

/** An `Int32Array` that belongs to an automaton, and must not be written to. */
export type ReadonlyInts = Readonly<Int32Array>;

/** Transition t leaves tails[t] on labels[t] and enters heads[t]. */
export interface Triples {
  readonly tails: Int32Array;
  readonly labels: Int32Array;
  readonly heads: Int32Array;
}

/** Copies valid transitions, in any order, into rows without exact repeats. O(m + n). */
export function sortIntoRows(stateCount: number, triples: Triples): Rows {
  const { offsets, labels, heads } = groupByTail(stateCount, triples);
  const room = new IntList();
  let kept = 0;
  for (let state = 0, from = 0; state < stateCount; state++) {
    const to = offsets[state + 1];
    sortPairs(labels, heads, from, to, room);
    kept = kept === from && risesStrictly(labels, from, to) ? to : keepDistinct(labels, heads, from, to, kept);
    offsets[state + 1] = kept;
    from = to;
  }
  return { offsets, labels: shorten(labels, kept), heads: shorten(heads, kept) };
}

function risesStrictly(labels: Int32Array, from: number, to: number): boolean {
  for (let t = from + 1; t < to; t++) if (labels[t - 1] >= labels[t]) return false;
  return true;
}

/** Moves a row that is in order of label down to `start`, in order of head too and without repeats. Returns its end. */
export function keepDistinct(labels: Int32Array, heads: Int32Array, from: number, to: number, start: number): number {
  let kept = start;
  for (let t = from; t < to; ) {
    const label = labels[t];
    let end = t + 1;
    while (end < to && labels[end] === label) end++;
    if (end > t + 1) sortPairs(heads, heads, t, end);
    for (let previous = -1; t < end; t++) {
      if (heads[t] === previous) continue;
      previous = heads[t];
      labels[kept] = label;
      heads[kept++] = previous;
    }
  }
  return kept;
}

function groupByTail(stateCount: number, triples: Triples): Rows {
  const { tails, labels: givenLabels, heads: givenHeads } = triples;
  const offsets = new Int32Array(stateCount + 1);
  if (countTails(tails, offsets)) {
    for (let state = 0; state < stateCount; state++) offsets[state + 1] += offsets[state];
    return { offsets, labels: givenLabels.slice(), heads: givenHeads.slice() };
  }
  const labels = new Int32Array(tails.length);
  const heads = new Int32Array(tails.length);
  countsToStarts(offsets);
  for (let t = 0; t < tails.length; t++) {
    const slot = offsets[tails[t] + 1]++;
    labels[slot] = givenLabels[t];
    heads[slot] = givenHeads[t];
  }
  return { offsets, labels, heads };
}

/** Counts the transitions of state q in counts[q + 1]. Returns whether they are grouped already, as in most files. */
function countTails(tails: Int32Array, counts: Int32Array): boolean {
  let falls = 0;
  for (let t = 0, previous = 0; t < tails.length; t++) {
    const tail = tails[t];
    counts[tail + 1]++;
    falls += +(tail < previous);
    previous = tail;
  }
  return falls === 0;
}

/**
 * The middle step of a counting sort. Given the size of group g in counts[g + 1], leaves its start there;
 * filling the groups through `counts[g + 1]++` then turns the array into their offsets.
 */
export function countsToStarts(counts: Int32Array): number {
  let start = 0;
  for (let i = 1; i < counts.length; i++) {
    const count = counts[i];
    counts[i] = start;
    start += count;
  }
  return start;
}

/** The first `length` items. They are copied only where a view would leave a quarter of its memory unused. */
export function shorten(items: Int32Array, length: number): Int32Array {
  if (length === items.length) return items;
  return length > 0.75 * items.length ? items.subarray(0, length) : items.slice(0, length);
}
