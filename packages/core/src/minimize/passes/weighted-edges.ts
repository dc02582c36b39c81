import type { Graph } from "../../graph/graph.js";
import type { Scratch } from "../../memory/scratch.js";
import { countsToStarts } from "../../model/rows.js";
import { randomFactor } from "./hashing.js";

/**
 * The transitions between active states, by head. States are numbered by their place in the list of those.
 * The edges that enter state q are starts[q]..starts[q + 1]-1.
 */
export interface WeightedEdges {
  readonly starts: Int32Array;
  /** Edge e has its tail at 2e, and at 2e + 1 a hash of its label. Side by side, they cost one cache miss. */
  readonly pairs: Int32Array;
}

/** Reverses the transitions between `states`, by a counting sort. O(m + n). */
export function weightedEdgesByHead(graph: Graph, states: Int32Array, scratch: Scratch): WeightedEdges {
  const places = scratch.zeros(graph.accept.length);
  findPlaces(states, places);
  const starts = scratch.zeros(states.length + 1);
  countEdges(graph, states, places, starts);
  // Transitions into other states were counted in place 0.
  starts[0] = 0;
  const edges = { starts, pairs: scratch.ints(2 * countsToStarts(starts)) };
  placeEdges(graph, states, places, edges);
  scratch.release(places);
  return edges;
}

/** Gives each of `states` its place + 1. The others keep 0. */
function findPlaces(states: Int32Array, places: Int32Array): void {
  for (let i = 0; i < states.length; i++) places[states[i]] = i + 1;
}

function countEdges({ offsets, heads }: Graph, states: Int32Array, places: Int32Array, counts: Int32Array): void {
  for (let i = 0; i < states.length; i++) {
    for (let t = offsets[states[i]], end = offsets[states[i] + 1]; t < end; t++) counts[places[heads[t]]]++;
  }
}

function placeEdges(
  { offsets, labels, heads }: Graph,
  states: Int32Array,
  places: Int32Array,
  { starts, pairs }: WeightedEdges,
): void {
  for (let i = 0; i < states.length; i++) {
    for (let t = offsets[states[i]], end = offsets[states[i] + 1]; t < end; t++) {
      const place = places[heads[t]];
      if (place === 0) continue;
      const edge = starts[place]++;
      pairs[2 * edge] = i;
      // Negative seeds keep these factors apart from those of the blocks.
      pairs[2 * edge + 1] = randomFactor(-1 - labels[t]);
    }
  }
}
