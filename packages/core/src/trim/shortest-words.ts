import { EPSILON, type Graph } from "../graph/graph.js";
import { reverseTransitions } from "../model/incoming.js";

/** The distance of a dead state. It is greater than any other. */
export const NO_WORD = 2 ** 30 - 1;

/** For each state, the length of the shortest word that it accepts. A breadth-first search backwards, in O(m + n). */
export function findDistances(graph: Graph): Int32Array {
  const { starts, labels, tails } = reverseTransitions(graph);
  const distances = new Int32Array(graph.accept.length).fill(NO_WORD);
  const queue = new Int32Array(distances.length);
  let end = 0;
  const reach = (state: number, distance: number): void => {
    distances[state] = distance;
    queue[end++] = state;
  };
  for (let state = 0; state < distances.length; state++) if (graph.accept[state] !== 0) reach(state, 0);
  const hasEpsilon = labels.includes(EPSILON);
  for (let start = 0, distance = 0; start < end; distance++) {
    // Epsilon moves add to the present layer, so they are followed before the next one is begun.
    for (let i = start; hasEpsilon && i < end; i++) {
      for (let t = starts[queue[i]]; t < starts[queue[i] + 1]; t++) {
        if (labels[t] === EPSILON && distances[tails[t]] === NO_WORD) reach(tails[t], distance);
      }
    }
    for (const layerEnd = end; start < layerEnd; start++) {
      for (let t = starts[queue[start]], stop = starts[queue[start] + 1]; t < stop; t++) {
        if (distances[tails[t]] === NO_WORD) reach(tails[t], distance + 1);
      }
    }
  }
  return distances;
}
