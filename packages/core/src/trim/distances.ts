import type { Graph } from "../graph/graph.js";
import type { Scratch } from "../memory/scratch.js";

const MAX_SWEEPS = 5;
const FAR = 2 ** 30;

/**
 * For each state, the length of its shortest word; or undefined if a few sweeps do not find that. O(m + n).
 * They run from the last state down, since in breadth-first order most paths lead upwards.
 */
export function findDistancesCheaply(graph: Graph, scratch: Scratch): Int32Array | undefined {
  const distances = scratch.ints(graph.accept.length).fill(FAR);
  for (let sweeps = 0; sweeps < MAX_SWEEPS; sweeps++) if (sweep(graph, distances) === 0) return distances;
  scratch.release(distances);
  return undefined;
}

/** Returns 0 if nothing changed. */
function sweep({ offsets, heads, accept }: Graph, distances: Int32Array): number {
  let changes = 0;
  for (let state = accept.length - 1; state >= 0; state--) {
    let distance = accept[state] === 0 ? FAR : 0;
    for (let t = offsets[state], end = offsets[state + 1]; t < end; t++) {
      // The lesser of two, with no branch to mispredict.
      const excess = distances[heads[t]] + 1 - distance;
      distance += excess & (excess >> 31);
    }
    changes |= distance ^ distances[state];
    distances[state] = distance;
  }
  return changes;
}
