/**
 * Moore's method, on hashes. The states of a block have the same labels, so a round need only hash the blocks that
 * their transitions enter. It reads one array in order and sorts nothing, so it costs a small part of what Hopcroft's
 * method does. But n rounds may be needed, and there is no telling beforehand. So slow rounds go on until they have
 * cost about what Hopcroft's method would, and then give way to it.
 */

import type { Graph } from "../../graph/graph.js";
import { mix } from "../../memory/hash-table.js";
import type { Scratch } from "../../memory/scratch.js";
import type { Blocks } from "./blocks.js";
import { isStable } from "./exact-check.js";
import { hashOfHeads, randomFactor } from "./hashing.js";
import { hashPaths } from "./path-hash.js";

/** Paths are hashed up to this many transitions for each state. With more, one path says little about a state. */
const MAX_DEGREE_FOR_PATHS = 4;
/** Fewer states take so few rounds that paths would not repay their fixed cost. */
const MIN_STATES_FOR_PATHS = 64;

/** A round is slow unless it multiplies the blocks by this much, which only O(lg n) rounds can do. */
const FAST_GROWTH = 1.3;
/** What a round spends on a state, in steps. Reading a transition is one step. */
const STEPS_PER_STATE = 16;
/** The steps that all slow rounds together may take, for each transition. */
const SLOW_STEPS_PER_TRANSITION = 40;

export type Outcome = "stable" | "too slow" | "too many probes";

/** Splits `blocks`, which are one at first, until they are stable or the rounds give up. O(m lg n). */
export function refineForwards(graph: Graph, labelCount: number, blocks: Blocks, scratch: Scratch): Outcome {
  const stateCount = graph.accept.length;
  const hashes = scratch.ints(stateCount);
  hashTagsAndLabels(graph, labelCount, hashes);
  const suitsPaths = stateCount >= MIN_STATES_FOR_PATHS && graph.heads.length <= MAX_DEGREE_FOR_PATHS * stateCount;
  if (suitsPaths && !areAllEqual(hashes)) {
    hashPaths(graph, hashes, scratch);
    blocks.separateUnique(hashes, scratch);
  }
  const outcome = runRounds(graph, blocks, hashes);
  scratch.release(hashes);
  return outcome;
}

function runRounds(graph: Graph, blocks: Blocks, hashes: Int32Array): Outcome {
  let slowStepsLeft = SLOW_STEPS_PER_TRANSITION * graph.heads.length;
  for (let steps = 0; ; ) {
    const before = blocks.count;
    if (!blocks.splitBy(hashes)) return "too many probes";
    if (isStable(graph, blocks.active, blocks.representatives)) return "stable";
    if (blocks.count < FAST_GROWTH * before) slowStepsLeft -= steps;
    if (slowStepsLeft <= 0) return "too slow";
    // The factor changes as the blocks grow, so a collision does not last.
    steps = hashHeads(graph, blocks.active, blocks.representatives, randomFactor(blocks.count), hashes);
  }
}

function hashTagsAndLabels({ offsets, labels, accept }: Graph, labelCount: number, hashes: Int32Array): void {
  const factor = randomFactor(0);
  for (let state = 0; state < accept.length; state++) {
    const start = offsets[state];
    const end = offsets[state + 1];
    let hash = end - start;
    // A full row has all the labels, so its length tells them.
    if (hash < labelCount) for (let t = start; t < end; t++) hash = (Math.imul(hash, factor) + labels[t]) | 0;
    hashes[state] = mix(hash, accept[state]);
  }
}

/** Hashes each of `states` by its block and those of its heads. Returns the steps of the round. */
function hashHeads(
  graph: Graph,
  states: Int32Array,
  representatives: Int32Array,
  factor: number,
  hashes: Int32Array,
): number {
  let transitionCount = 0;
  for (let i = 0; i < states.length; i++) {
    const state = states[i];
    hashes[state] = hashOfHeads(graph, representatives, state, representatives[state], factor);
    transitionCount += graph.offsets[state + 1] - graph.offsets[state];
  }
  return STEPS_PER_STATE * states.length + transitionCount;
}

function areAllEqual(hashes: Int32Array): boolean {
  for (let state = 1; state < hashes.length; state++) if (hashes[state] !== hashes[0]) return false;
  return true;
}
