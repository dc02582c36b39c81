import type { Graph } from "../graph/graph.js";
import { Scratch } from "../memory/scratch.js";
import { countsToStarts } from "./rows.js";

/** Transitions numbered by head: those that enter state q are starts[q]..starts[q + 1]-1. */
export interface Incoming {
  readonly starts: Int32Array;
  readonly tails: Int32Array;
  readonly labels: Int32Array;
}

/** Reverses the transitions that leave `states`, or else all of them, by a counting sort. O(m + n). */
export function reverseTransitions(graph: Graph, scratch = new Scratch(), states?: Int32Array): Incoming {
  const { offsets, heads, labels: givenLabels, accept } = graph;
  const stateCount = states?.length ?? accept.length;
  const starts = scratch.zeros(accept.length + 1);
  for (let i = 0; i < stateCount; i++) {
    const state = states === undefined ? i : states[i];
    for (let t = offsets[state], end = offsets[state + 1]; t < end; t++) starts[heads[t] + 1]++;
  }
  const tails = scratch.ints(countsToStarts(starts));
  const labels = scratch.ints(tails.length);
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
