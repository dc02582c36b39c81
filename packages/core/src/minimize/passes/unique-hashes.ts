/**
 * A filter that finds most of the states whose hash no other has, in O(n). It stays in cache, where a table of the
 * hashes themselves would not, and halves the time of a large automaton that its first hashes tell apart.
 *
 * Each hash falls on one of at least 8n cells. A cell has two bits: one is set by the first hash that falls there, and
 * the other by any later one. The high bits of a hash choose a word of 16 cells, and its low bits a cell in the word.
 */
import type { Scratch } from "../../memory/scratch.js";

const CELLS_PER_WORD = 16;
const MIN_CELLS_PER_STATE = 8;

/**
 * Makes each state that is alone in its cell its own representative, and gives the others state 0.
 * Lists those others in `active`, rising and with state 0 itself, and returns their number.
 */
export function separateUniqueHashes(
  hashes: Int32Array,
  representatives: Int32Array,
  active: Int32Array,
  scratch: Scratch,
): number {
  const indexBits = Math.max(1, Math.ceil(Math.log2((MIN_CELLS_PER_STATE * hashes.length) / CELLS_PER_WORD)));
  const words = scratch.zeros(2 ** indexBits);
  fillCells(hashes, words, 32 - indexBits);
  const count = listRepeated(hashes, words, 32 - indexBits, representatives, active);
  scratch.release(words);
  return count;
}

/** The position in its word of the first bit of a hash's cell. */
function cellOf(hash: number): number {
  return 2 * (hash & (CELLS_PER_WORD - 1));
}

function fillCells(hashes: Int32Array, words: Int32Array, shift: number): void {
  for (let state = 0; state < hashes.length; state++) {
    const hash = hashes[state];
    const firstBit = 1 << cellOf(hash);
    const secondBitIfTaken = (words[hash >>> shift] & firstBit) << 1;
    words[hash >>> shift] |= firstBit | secondBitIfTaken;
  }
}

/** No branch depends on a cell, since the processor could not predict it. */
function listRepeated(
  hashes: Int32Array,
  words: Int32Array,
  shift: number,
  representatives: Int32Array,
  active: Int32Array,
): number {
  active[0] = 0;
  let count = 1;
  for (let state = 1; state < hashes.length; state++) {
    const hash = hashes[state];
    const isRepeated = (words[hash >>> shift] >>> (cellOf(hash) + 1)) & 1;
    representatives[state] = state * (1 - isRepeated);
    active[count] = state;
    count += isRepeated;
  }
  return count;
}
