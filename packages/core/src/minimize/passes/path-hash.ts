/**
 * A round sees one step ahead, so a long chain or cycle would need a round for each of its states. This pass hashes one
 * endless path from every state, in linear time. Each state has one successor, which is itself if it has no transition,
 * and equivalent states have equivalent successors.
 *
 * With h the hashes given, the new hashes H solve H(q) = h(q) + x H(successor of q) in the field GF(2^32), like a CRC
 * of the path. The solution is unique, since x^length is not 1 for any cycle. So equivalent states still hash alike,
 * even on cycles of different lengths.
 */

import type { Graph } from "../../graph/graph.js";
import { mix } from "../../memory/hash-table.js";
import type { Scratch } from "../../memory/scratch.js";
import { invert, multiply, timesX } from "./galois-field.js";
import { chooseTransitions } from "./path-choice.js";

// In place of a successor.
const ON_PATH = -1;
const DONE = -2;

/** Folds into each state's hash those along its path. O(m + n). */
export function hashPaths(graph: Graph, hashes: Int32Array, scratch: Scratch): void {
  const successors = scratch.ints(hashes.length);
  chooseTransitions(graph, successors, scratch);
  takeChoices(graph, successors, hashes);
  const path = scratch.ints(hashes.length);
  followPaths(successors, path, hashes, new Map());
  spreadBits(hashes);
  scratch.release(successors, path);
}

/** Replaces each state's choice of transition by its head, and folds the choice into the state's hash. */
function takeChoices({ offsets, heads }: Graph, choices: Int32Array, hashes: Int32Array): void {
  for (let state = 0; state < choices.length; state++) {
    const t = offsets[state] + choices[state];
    hashes[state] = mix(hashes[state], choices[state]);
    choices[state] = t < offsets[state + 1] ? heads[t] : state;
  }
}

/** Walks from each state until it meets one that is done or closes a cycle, and then solves for H on the way back. */
function followPaths(
  successors: Int32Array,
  path: Int32Array,
  hashes: Int32Array,
  inverses: Map<number, number>,
): void {
  for (let first = successors.length - 1; first >= 0; first--) {
    let length = 0;
    let state = first;
    while (successors[state] >= 0) {
      path[length++] = state;
      const successor = successors[state];
      successors[state] = ON_PATH;
      state = successor;
    }
    let hash = successors[state] === DONE ? hashes[state] : solveCycle(path, length, state, hashes, inverses);
    while (length > 0) {
      state = path[--length];
      hash = hashes[state] ^ timesX(hash);
      hashes[state] = hash;
      successors[state] = DONE;
    }
  }
}

/**
 * H(entry), where path[0..end-1] ends in a cycle from `entry`. One lap gives H = lap + x^length H, and so
 * H = lap / (1 + x^length). Inverting is slow, so `inverses` keeps the result for each length.
 */
function solveCycle(
  path: Int32Array,
  end: number,
  entry: number,
  hashes: Int32Array,
  inverses: Map<number, number>,
): number {
  let lap = 0;
  let power = 1;
  let start = end;
  do {
    lap = hashes[path[--start]] ^ timesX(lap);
    power = timesX(power);
  } while (path[start] !== entry);
  const inverse = inverses.get(end - start) ?? invert(1 ^ power);
  inverses.set(end - start, inverse);
  return multiply(lap, inverse);
}

/** The hashes along a path are shifts of each other, which would crowd a hash table. */
function spreadBits(hashes: Int32Array): void {
  for (let state = 0; state < hashes.length; state++) hashes[state] = mix(hashes[state], 0);
}
