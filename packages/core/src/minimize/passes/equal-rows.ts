/**
 * Finds states with the same tag and the same row, taking heads that were found equal as one. In a search for keywords
 * nearly all equivalent states are of this kind, and each round of refinement would otherwise read them all again.
 */

import type { Graph } from "../../graph/graph.js";
import { countUp } from "../../memory/count-up.js";
import { HashTable, mix } from "../../memory/hash-table.js";
import type { Scratch } from "../../memory/scratch.js";
import { toRepresentatives } from "../../model/quotient.js";
import { rowsAgree } from "./exact-check.js";
import { FIXED_FACTOR, hashOfHeads, MAX_PROBES_PER_LOOKUP } from "./hashing.js";

/** A smaller automaton is refined before this pass would have paid. */
const MIN_TRANSITIONS = 256;

/**
 * Merging copies the automaton, which pays only if a quarter of the states go. So the pass stops unless, with each
 * share of the states looked up, so many of those were repeats. It asks for fewer at first, when fewer rows are there
 * to match.
 */
const CHECKPOINTS = [
  { lookedUp: 1 / 8, minRepeats: 0.12 },
  { lookedUp: 1 / 4, minRepeats: 0.2 },
  { lookedUp: 1 / 2, minRepeats: 0.24 },
  { lookedUp: 1, minRepeats: 0.25 },
];

/**
 * For each state, the lowest with an equal row; or undefined if few rows are equal. O(m + n).
 * States must be numbered breadth-first. The deepest go first, so that heads are mostly merged before their tails.
 */
export function findEqualRows(graph: Graph, scratch: Scratch): Int32Array | undefined {
  if (graph.heads.length < MIN_TRANSITIONS) return undefined;
  const stateCount = graph.accept.length;
  const highestEqual = countUp(scratch.ints(stateCount));
  const table = new HashTable((CHECKPOINTS[0].lookedUp * stateCount) / 2);
  const stateOfKey = scratch.ints(stateCount);
  let end = stateCount;
  const pays = CHECKPOINTS.every(({ lookedUp, minRepeats }) => {
    const start = Math.floor((1 - lookedUp) * stateCount);
    const isDone = lookUpRows(graph, start, end, highestEqual, table, stateOfKey);
    end = start;
    return isDone && table.size <= (1 - minRepeats) * (stateCount - start);
  });
  scratch.release(stateOfKey);
  if (pays) return toRepresentatives(highestEqual, scratch);
  scratch.release(highestEqual);
  return undefined;
}

/**
 * Goes down from state `end` - 1 to `start`. Returns false if the hash table needs too many probes.
 * Only one state is kept for a hash, so a collision just leaves a repeat for refinement to find.
 */
function lookUpRows(
  graph: Graph,
  start: number,
  end: number,
  highestEqual: Int32Array,
  table: HashTable,
  stateOfKey: Int32Array,
): boolean {
  const maxProbes = MAX_PROBES_PER_LOOKUP * highestEqual.length;
  for (let state = end - 1; state >= start; state--) {
    // Only the first label is hashed: rows with the same heads seldom differ in their labels, unless they have just
    // one.
    const first = graph.offsets[state];
    const seed = mix(graph.accept[state], first < graph.offsets[state + 1] ? graph.labels[first] : 0);
    const key = table.first(hashOfHeads(graph, highestEqual, state, seed, FIXED_FACTOR));
    if (key < 0) stateOfKey[table.add()] = state;
    else if (rowsAgree(graph, state, stateOfKey[key], highestEqual)) highestEqual[state] = stateOfKey[key];
    if (table.probes > maxProbes) return false;
  }
  return true;
}
