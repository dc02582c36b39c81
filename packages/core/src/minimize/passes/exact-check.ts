import type { Graph } from "../../graph/graph.js";

/**
 * Whether each of `states` has exactly the tag, labels and blocks of heads of its representative. If so, the states of
 * a block are equivalent, whatever hashes put them together. Stops at the first that has not. O(m + n).
 */
export function isStable(graph: Graph, states: Int32Array, representatives: Int32Array): boolean {
  for (let i = 0; i < states.length; i++) {
    const state = states[i];
    const representative = representatives[state];
    if (representative !== state && !rowsAgree(graph, state, representative, representatives)) return false;
  }
  return true;
}

/** Whether two states have the same tag and labels, and on each label their heads have the same representative. */
export function rowsAgree(graph: Graph, state: number, other: number, representatives: Int32Array): boolean {
  const { offsets, labels, heads, accept } = graph;
  const end = offsets[state + 1];
  let t = offsets[state];
  let u = offsets[other];
  if (accept[state] !== accept[other] || end - t !== offsets[other + 1] - u) return false;
  for (; t < end; t++, u++) {
    if (representatives[heads[t]] !== representatives[heads[u]] || labels[t] !== labels[u]) return false;
  }
  return true;
}
