import type { Graph } from "../model/graph.js";
import { shorten } from "../model/rows.js";

/**
 * Merges each state q into leaders[q], the lowest state of its block, or drops it if that is -1.
 * Leaders keep their order. `leaders` is overwritten with each state's new number. O(m + n).
 */
export function quotient(graph: Graph, leaders: Int32Array): Graph {
  const { offsets, labels, heads, accept } = graph;
  const numbers = leaders;
  let stateCount = 0;
  let capacity = 0;
  for (let state = 0; state < accept.length; state++) {
    const leader = leaders[state];
    if (leader === state) {
      numbers[state] = stateCount++;
      capacity += offsets[state + 1] - offsets[state];
    } else if (leader >= 0) numbers[state] = numbers[leader];
  }
  if (stateCount === accept.length) return graph;

  const newOffsets = new Int32Array(stateCount + 1);
  const newLabels = new Int32Array(capacity);
  const newHeads = new Int32Array(capacity);
  const newAccept = new Int32Array(stateCount);
  let count = 0;
  for (let state = 0, next = 0; next < stateCount; state++) {
    if (numbers[state] !== next) continue;
    for (let t = offsets[state], end = offsets[state + 1]; t < end; t++) {
      const head = numbers[heads[t]];
      if (head < 0) continue;
      newLabels[count] = labels[t];
      newHeads[count++] = head;
    }
    newAccept[next++] = accept[state];
    newOffsets[next] = count;
  }
  return { offsets: newOffsets, labels: shorten(newLabels, count), heads: shorten(newHeads, count), accept: newAccept };
}

/** The leaders under which `quotient` keeps just the flagged states. */
export function keepOnly(flags: Uint8Array): Int32Array {
  const leaders = new Int32Array(flags.length);
  for (let state = 0; state < flags.length; state++) leaders[state] = flags[state] !== 0 ? state : -1;
  return leaders;
}
