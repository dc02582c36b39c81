/**
 * Loads the transitions, which are nearly all of the work. Where a row ends and which heads are new cannot be
 * predicted, so the loops that a DFA takes branch on neither.
 */

import type { Rows } from "../graph/graph.js";
import { lowBits, lowestBit, withoutLowestBit } from "./bits.js";
import { bitsFrom, type ColumnReader, type PackedColumn } from "./column-reader.js";
import { damaged } from "./layout.js";

/** What the transitions must keep to. */
export interface RowLimits {
  readonly stateCount: number;
  readonly labelCount: number;
  /** Only an NFA may repeat a label within a row. Its labels are stored one higher, to make room for epsilon. */
  readonly isNfa: boolean;
}

export function readRows(columns: ColumnReader, { stateCount, labelCount, isNfa }: RowLimits): Rows {
  const offsets = columns.integers("row lengths");
  const labels = columns.integers("labels");
  const marks = columns.packed("marks of new heads");
  const otherHeads = columns.packed("heads");
  if (offsets.length !== stateCount + 1 || offsets[0] !== 0 || marks.count !== labels.length || marks.width !== 1) {
    throw damaged("its columns do not fit together");
  }
  const heads = new Int32Array(labels.length);
  const newCount = fillHeads(heads, marks, otherHeads, stateCount);
  if (newCount < 0 || newCount >= stateCount) throw damaged("one of its heads is out of range");
  if (newCount + otherHeads.count !== heads.length) throw damaged("its heads do not add up");
  // A *fall* is a label that is not above the one before. Every row of a DFA rises just when all falls are between
  // rows.
  const fallsBetweenRows = sumLengths(offsets, labels);
  if (fallsBetweenRows < 0) throw damaged("its rows do not add up");
  const rows = { offsets, labels, heads };
  const areValid = isNfa ? restoreNfaLabels(rows, labelCount) : countFalls(labels, labelCount) === fallsBetweenRows;
  if (!areValid) throw damaged("its labels are out of range or out of order");
  return rows;
}

/**
 * Returns the number of new heads, or -1 if another head is missing or is no state.
 * Of every 32 transitions, the marked ones are taken first, and then the others.
 */
function fillHeads(heads: Int32Array, marks: PackedColumn, others: PackedColumn, stateCount: number): number {
  const { view, width, mask, end } = others;
  let newCount = 0;
  let at = others.start;
  let bit = 0;
  for (let first = 0; first < heads.length; first += 32) {
    const marked = bitsFrom(marks, first);
    const unmarked = ~marked & lowBits(heads.length - first);
    for (let rest = marked; rest !== 0; rest = withoutLowestBit(rest)) heads[first + lowestBit(rest)] = ++newCount;
    for (let rest = unmarked; rest !== 0; rest = withoutLowestBit(rest)) {
      if (at >= end) return -1;
      const head = (view.getInt32(at, true) >> bit) & mask;
      if (head < 0 || head >= stateCount) return -1;
      heads[first + lowestBit(rest)] = head;
      bit += width;
      at += bit >> 3;
      bit &= 7;
    }
  }
  return newCount;
}

/** Turns lengths into offsets. Returns the number of falls between rows, or -1 unless the rows cover all the labels. */
function sumLengths(offsets: Int32Array, labels: Int32Array): number {
  let start = 0;
  let falls = 0;
  for (let i = 1; i < offsets.length; i++) {
    const length = offsets[i];
    if (length < 0 || length > labels.length - start) return -1;
    if (length > 0 && start > 0) falls += +(labels[start] <= labels[start - 1]);
    start += length;
    offsets[i] = start;
  }
  return start === labels.length ? falls : -1;
}

/** The number of falls in all, or -1 if a label is out of range. */
function countFalls(labels: Int32Array, labelCount: number): number {
  let falls = 0;
  for (let t = 0, previous = -1; t < labels.length; t++) {
    const label = labels[t];
    if (label < 0 || label >= labelCount) return -1;
    falls += +(label <= previous);
    previous = label;
  }
  return falls;
}

/** Lowers each label by one, and tells whether all are in range and each row rises, by label and then by head. */
function restoreNfaLabels({ offsets, labels, heads }: Rows, labelCount: number): boolean {
  for (let state = 0; state + 1 < offsets.length; state++) {
    for (let t = offsets[state]; t < offsets[state + 1]; t++) {
      if (labels[t] < 0 || labels[t] > labelCount) return false;
      labels[t]--;
      if (t === offsets[state] || labels[t] > labels[t - 1]) continue;
      if (labels[t] < labels[t - 1] || heads[t] <= heads[t - 1]) return false;
    }
  }
  return true;
}
