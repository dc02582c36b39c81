import { countUp } from "../memory/count-up.js";
import { HashTable, mix } from "../memory/hash-table.js";
import { IntList } from "../memory/int-list.js";
import { sortPairs } from "../memory/sort-pairs.js";

/** A table of this length is cheaper than hashing, however few the labels. */
const MIN_TABLE_LENGTH = 256;
/** Most inputs use every label within this many transitions for each, and then the rest need not be read. */
const EARLY_USES = 16;

/**
 * Replaces each label in 0..highest by its rank among those that occur, and returns those, rising.
 * Epsilon (-1) stays. Time and memory are linear in the number of labels, however high they are.
 */
export function rankLabels(labels: Int32Array, highest: number): Int32Array {
  const isDense = highest < MIN_TABLE_LENGTH + 2 * labels.length;
  return isDense ? rankByTable(labels, highest) : rankByHash(labels);
}

function rankByTable(labels: Int32Array, highest: number): Int32Array {
  // Indexed by label + 1, to give epsilon a slot.
  const ranks = new Int32Array(highest + 2);
  const early = Math.min(labels.length, EARLY_USES * ranks.length);
  for (let t = 0; t < early; t++) ranks[labels[t] + 1] = 1;
  if (ranks.includes(0, 1)) for (let t = early; t < labels.length; t++) ranks[labels[t] + 1] = 1;
  ranks[0] = -1;
  const distinct = new IntList();
  for (let label = 0; label <= highest; label++) {
    if (ranks[label + 1] === 0) continue;
    ranks[label + 1] = distinct.length;
    distinct.push(label);
  }
  if (distinct.length <= highest) translate(labels, ranks);
  return distinct.toArray();
}

function rankByHash(labels: Int32Array): Int32Array {
  const distinct = numberByFirstUse(labels);
  const numbers = countUp(new Int32Array(distinct.length));
  sortPairs(distinct, numbers, 0, distinct.length);
  const ranks = new Int32Array(distinct.length + 1);
  ranks[0] = -1;
  for (let rank = 0; rank < numbers.length; rank++) ranks[numbers[rank] + 1] = rank;
  translate(labels, ranks);
  return distinct;
}

/** Replaces labels by numbers in order of first use, and returns the label of each number. */
function numberByFirstUse(labels: Int32Array): Int32Array {
  const distinct = new IntList();
  const table = new HashTable();
  // A random seed, so that no choice of labels makes the searches long. The result does not depend on it.
  const seed = (Math.random() * 2 ** 32) | 0;
  for (let t = 0; t < labels.length; t++) {
    const label = labels[t];
    if (label < 0) continue;
    let number = table.first(mix(label ^ seed, seed));
    while (number >= 0 && distinct.items[number] !== label) number = table.next();
    if (number < 0) {
      number = table.add();
      distinct.push(label);
    }
    labels[t] = number;
  }
  return distinct.toArray();
}

/** Replaces each label by table[label + 1]. */
function translate(labels: Int32Array, table: Int32Array): void {
  for (let t = 0; t < labels.length; t++) labels[t] = table[labels[t] + 1];
}
