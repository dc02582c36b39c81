/**
 * Chooses the transition by which the hashed path leaves each state. Equivalent states must choose the same label.
 *
 * In a search, most transitions fall back towards the start, and so do most paths. The one that tells states apart is
 * the shortest way to acceptance. It is taken where one sweep finds it, and otherwise each state takes its first label.
 */

import type { Graph } from "../../graph/graph.js";
import type { Scratch } from "../../memory/scratch.js";

/** Where more than this share of the states accept, the way to acceptance is too short to tell much. */
const MAX_ACCEPTING_SHARE = 1 / 4;
/** In place of a distance that is not yet known. It is above any that is. */
const FAR = 2 ** 30;

/** Gives each state the place in its row of the transition chosen. O(m + n). */
export function chooseTransitions(graph: Graph, choices: Int32Array, scratch: Scratch): void {
  const fewAccept = countAccepting(graph.accept) <= MAX_ACCEPTING_SHARE * choices.length;
  if (!fewAccept || !chooseShortestWays(graph, choices, scratch)) choices.fill(0);
}

function countAccepting(accept: Int32Array): number {
  let count = 0;
  for (let state = 0; state < accept.length; state++) count += +(accept[state] !== 0);
  return count;
}

/** Returns false if one sweep does not find the distances. */
function chooseShortestWays(graph: Graph, choices: Int32Array, scratch: Scratch): boolean {
  const distances = scratch.ints(choices.length).fill(FAR);
  sweepDistances(graph, distances);
  const areRight = chooseNearest(graph, distances, choices);
  scratch.release(distances);
  return areRight;
}

/**
 * Finds each state's distance to acceptance along transitions to higher states. In a search that is numbered
 * breadth-first, that is mostly the true distance.
 */
function sweepDistances({ offsets, heads, accept }: Graph, distances: Int32Array): void {
  for (let state = accept.length - 1; state >= 0; state--) {
    let distance = accept[state] === 0 ? FAR : 0;
    for (let t = offsets[state], end = offsets[state + 1]; t < end; t++) {
      distance = Math.min(distance, distances[heads[t]] + 1);
    }
    distances[state] = distance;
  }
}

/**
 * Chooses the first transition that leads nearer to acceptance, if any. Returns false if a distance proves too high.
 */
function chooseNearest({ offsets, heads }: Graph, distances: Int32Array, choices: Int32Array): boolean {
  for (let state = distances.length - 1; state >= 0; state--) {
    const start = offsets[state];
    let choice = 0;
    for (let t = offsets[state + 1] - 1; t >= start; t--) {
      const saving = distances[state] - distances[heads[t]];
      if (saving > 1) return false;
      if (saving === 1) choice = t - start;
    }
    choices[state] = choice;
  }
  return true;
}
