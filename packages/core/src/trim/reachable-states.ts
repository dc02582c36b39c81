import type { Graph } from "../graph/graph.js";

/** Flags the states that `initials`, which are distinct, can reach. O(m + n). */
export function findReachableStates({ offsets, heads, accept }: Graph, initials: ArrayLike<number>): Uint8Array {
  const reached = new Uint8Array(accept.length);
  const queue = new Int32Array(accept.length);
  queue.set(initials);
  for (let i = 0; i < initials.length; i++) reached[initials[i]] = 1;
  for (let next = 0, queued = initials.length; next < queued; next++) {
    for (let t = offsets[queue[next]], end = offsets[queue[next] + 1]; t < end; t++) {
      if (reached[heads[t]] !== 0) continue;
      reached[heads[t]] = 1;
      queue[queued++] = heads[t];
    }
  }
  return reached;
}
