/**
 * A first partition for the exact refinement. Most systems are shallow: a few steps tell nearly all their states apart.
 * Rounds of signatures find that by reading the transitions in order, which is far cheaper than splitting.
 *
 * No answer rests on a hash. Bisimilar states always hash alike, so hashes only separate states that do differ,
 * and what they leave together is refined exactly.
 */

import type { Graph } from "../graph/graph.js";
import { countUp } from "../memory/count-up.js";
import { mix } from "../memory/hash-table.js";
import type { Scratch } from "../memory/scratch.js";
import { sortPairs } from "../memory/sort-pairs.js";

/** Each round must multiply the number of different hashes by this much. So there are O(lg n) rounds. */
const MIN_GROWTH = 1.5;

/** The size of the bit set in which different hashes are counted. */
const MIN_BITS_PER_STATE = 8;

/** Clears the sign bit of a hash, since negative keys cannot be sorted. */
const NON_NEGATIVE = 0x7fffffff;

/** For each state, a key below n. Bisimilar states have the same key, and states with different tags do not. */
export function keysBySignatures(graph: Graph, scratch: Scratch): Int32Array {
  const stateCount = graph.accept.length;
  let hashes = scratch.ints(stateCount);
  let next = scratch.ints(stateCount);
  const seen = scratch.ints(2 ** Math.max(0, Math.ceil(Math.log2((MIN_BITS_PER_STATE * stateCount) / 32))));
  hashes.set(graph.accept);
  for (let before = 0; ; ) {
    hashRows(graph, hashes, next);
    [hashes, next] = [next, hashes];
    const different = estimateDifferent(hashes, seen);
    if (different < MIN_GROWTH * before) break;
    before = different;
  }
  scratch.release(next, seen);
  return rankStates(hashes, graph.accept, scratch);
}

/**
 * One round. For each label, a state's new hash takes in the least and the greatest hash among the heads.
 * Unlike a sum, those do not depend on how many bisimilar heads there are.
 */
function hashRows({ offsets, labels, heads }: Graph, hashes: Int32Array, next: Int32Array): void {
  for (let state = 0, t = 0; state < hashes.length; state++) {
    let hash = hashes[state];
    for (const end = offsets[state + 1]; t < end; ) {
      const label = labels[t];
      let least = hashes[heads[t]];
      let greatest = least;
      for (t++; t < end && labels[t] === label; t++) {
        least = Math.min(least, hashes[heads[t]]);
        greatest = Math.max(greatest, hashes[heads[t]]);
      }
      hash = (hash + mix(mix(least, label), greatest)) | 0;
    }
    next[state] = mix(hash, 0) & NON_NEGATIVE;
  }
}

/** Counts the bits that the hashes hit in `seen`, whose length is a power of 2. Collisions make that a little low. */
function estimateDifferent(hashes: Int32Array, seen: Int32Array): number {
  const mask = seen.fill(0).length - 1;
  let count = 0;
  for (let state = 0; state < hashes.length; state++) {
    const hash = hashes[state];
    const word = (hash >>> 5) & mask;
    const bit = hash & 31;
    const wasSeen = (seen[word] >>> bit) & 1;
    count += 1 - wasSeen;
    seen[word] |= 1 << bit;
  }
  return count;
}

/** Numbers the different pairs of hash and tag, by sorting, which no input can slow down. Uses up `hashes`. */
function rankStates(hashes: Int32Array, tags: Int32Array, scratch: Scratch): Int32Array {
  const stateCount = hashes.length;
  const states = countUp(scratch.ints(stateCount));
  const sorted = scratch.ints(stateCount);
  sorted.set(tags);
  sortPairs(sorted, states, 0, stateCount);
  for (let i = 0; i < stateCount; i++) sorted[i] = hashes[states[i]];
  sortPairs(sorted, states, 0, stateCount);

  const keys = hashes;
  for (let i = 0, key = 0; i < stateCount; i++) {
    if (i > 0 && (sorted[i] !== sorted[i - 1] || tags[states[i]] !== tags[states[i - 1]])) key++;
    keys[states[i]] = key;
  }
  scratch.release(states, sorted);
  return keys;
}
