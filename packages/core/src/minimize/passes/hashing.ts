/** What the passes that use hashes share. */

import type { Graph } from "../../graph/graph.js";
import { mix } from "../../memory/hash-table.js";

/** A pass gives up once its look-ups average more probes than this, so that no input can make it quadratic. */
export const MAX_PROBES_PER_LOOKUP = 16;

/** The base of a polynomial hash that is taken only once. Any large odd number will do. */
export const FIXED_FACTOR = 0x2545f491;

/** A number that looks random, and is odd, so that multiplying by it modulo 2^32 loses nothing. */
export function randomFactor(seed: number): number {
  return mix(mix(seed, 1), 2) | 1;
}

/** A polynomial hash in `factor` of `seed`, and of the representatives of the heads of `state`, in order. */
export function hashOfHeads(
  { offsets, heads }: Graph,
  representatives: Int32Array,
  state: number,
  seed: number,
  factor: number,
): number {
  let hash = seed;
  let t = offsets[state];
  const end = offsets[state + 1];
  // Unrolled, since the loop's own test is a good part of its cost.
  for (; end - t >= 4; t += 4) {
    hash = (Math.imul(hash, factor) + representatives[heads[t]]) | 0;
    hash = (Math.imul(hash, factor) + representatives[heads[t + 1]]) | 0;
    hash = (Math.imul(hash, factor) + representatives[heads[t + 2]]) | 0;
    hash = (Math.imul(hash, factor) + representatives[heads[t + 3]]) | 0;
  }
  for (; t < end; t++) hash = (Math.imul(hash, factor) + representatives[heads[t]]) | 0;
  return mix(hash, 0);
}
