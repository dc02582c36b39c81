import type { Graph } from "../model/graph.js";
import { countsToStarts } from "../model/rows.js";

/** Transitions numbered by head: those that enter state q are starts[q]..starts[q + 1]-1. */
export interface Incoming {
  readonly starts: Int32Array;
  readonly tails: Int32Array;
  readonly labels: Int32Array;
}

/** Reverses the transitions that leave `states`, or else all of them, by a counting sort. O(m + n). */
export function reverseTransitions(graph: Graph, states?: Int32Array): Incoming {
  const { offsets, heads, labels: givenLabels, accept } = graph;
  const stateCount = states?.length ?? accept.length;
  const starts = new Int32Array(accept.length + 1);
  for (let i = 0; i < stateCount; i++) {
    const state = states === undefined ? i : states[i];
    for (let t = offsets[state], end = offsets[state + 1]; t < end; t++) starts[heads[t] + 1]++;
  }
  const tails = new Int32Array(countsToStarts(starts));
  const labels = new Int32Array(tails.length);
  for (let i = 0; i < stateCount; i++) {
    const state = states === undefined ? i : states[i];
    for (let t = offsets[state], end = offsets[state + 1]; t < end; t++) {
      const slot = starts[heads[t] + 1]++;
      tails[slot] = state;
      labels[slot] = givenLabels[t];
    }
  }
  return { starts, tails, labels };
}
