import type { Graph } from "../model/graph.js";
import { shorten } from "../model/rows.js";

/**
 * The part of `graph` that `initial` reaches, numbered breadth-first from 0. O(m + n).
 *
 * This one pass does three jobs. It drops unreachable states. It puts neighbours near each other in memory, however
 * the input was numbered. And it fixes the canonical order: states stand in order of the least word that leads to
 * them, which dropping dead states and merging equivalent ones both preserve.
 */
export function renumberBreadthFirst(graph: Graph, initial: number, labelCount: number): Graph {
  if (initial === 0 && isBreadthFirst(graph)) return graph;
  const { offsets, labels, heads, accept } = graph;
  const stateCount = accept.length;
  // All rows of a total function have the same labels, so those need no copy.
  const total = heads.length === stateCount * labelCount;
  const newOffsets = new Int32Array(stateCount + 1);
  const newLabels = total ? labels : new Int32Array(heads.length);
  const newHeads = new Int32Array(heads.length);
  // Holds the queue ahead of the current state, and the new tags behind it.
  const queue = new Int32Array(stateCount);
  // New number + 1, or 0 for a state not yet seen.
  const numbers = new Int32Array(stateCount);
  queue[0] = initial;
  numbers[initial] = 1;
  let seen = 1;
  let count = 0;
  for (let next = 0; next < seen; next++) {
    const state = queue[next];
    for (let t = offsets[state], end = offsets[state + 1]; t < end; t++) {
      const head = heads[t];
      let number = numbers[head];
      if (number === 0) {
        queue[seen] = head;
        number = numbers[head] = ++seen;
      }
      if (!total) newLabels[count] = labels[t];
      newHeads[count++] = number - 1;
    }
    newOffsets[next + 1] = count;
    queue[next] = accept[state];
  }
  return {
    offsets: shorten(newOffsets, seen + 1),
    labels: shorten(newLabels, count),
    heads: shorten(newHeads, count),
    accept: shorten(queue, seen),
  };
}

/** Whether renumbering from state 0 would change nothing. Other inputs usually fail within a few transitions. */
function isBreadthFirst({ offsets, heads, accept }: Graph): boolean {
  let seen = 1;
  for (let t = 0; seen < accept.length; t++) {
    if (t >= offsets[seen] || heads[t] > seen) return false;
    if (heads[t] === seen) seen++;
  }
  return true;
}
