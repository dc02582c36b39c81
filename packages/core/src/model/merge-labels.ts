/** Labels that every state treats alike need only one of them: 256 bytes usually fall into a few dozen such groups. */

import type { Graph } from "../graph/graph.js";
import { EPSILON } from "../graph/graph.js";
import { IntList } from "../memory/int-list.js";
import { Scratch } from "../memory/scratch.js";
import { LabelGroups, measureRuns } from "./label-groups.js";

/** With fewer transitions, a job is done before merging would have paid. */
const MIN_TRANSITIONS = 256;
const SAMPLED_ROWS = 8;
const MAX_SAMPLED_LENGTH = 256;
/** Labels cannot halve unless heads repeat as much. This is a little more than a half, since it judges a sample. */
const MAX_DISTINCT_SHARE = 0.6;
/** The share of the transitions for which room is made at first. */
const LIKELY_KEPT_SHARE = 1 / 8;

export interface MergedLabels {
  /** The graph over the new labels. It is the one given if no label has changed. */
  readonly graph: Graph;
  readonly labelCount: number;
  /** What each label became, or -1 if it was dropped. */
  readonly newLabels: Int32Array;
}

/**
 * Merges the labels that all states treat alike, and drops those that none reads. A merged label keeps the place of
 * its first part, which preserves breadth-first numbering. O(m + n + labelCount).
 */
export function mergeLabels(graph: Graph, labelCount: number, scratch = new Scratch()): MergedLabels {
  const groups = new LabelGroups(graph, labelCount, scratch);
  groups.refineByRows(labelCount);
  return mergeGroups(graph, groups, scratch);
}

/** As `mergeLabels`, but gives undefined for a small graph, or as soon as over half the labels would be left. */
export function mergeMostLabels(graph: Graph, labelCount: number, scratch: Scratch): MergedLabels | undefined {
  if (labelCount < 2 || graph.heads.length < MIN_TRANSITIONS) return undefined;
  const groups = new LabelGroups(graph, labelCount, scratch);
  return groups.refineByRows(labelCount / 2) ? mergeGroups(graph, groups, scratch) : undefined;
}

/** Whether a few rows, evenly spaced, have far fewer heads than labels, as merging needs. */
export function repeatsHeads({ offsets, heads }: Graph): boolean {
  if (heads.length < MIN_TRANSITIONS) return false;
  let [distinct, all] = [0, 0];
  for (let i = 0; i < SAMPLED_ROWS; i++) {
    const state = Math.floor(((i + 0.5) * (offsets.length - 1)) / SAMPLED_ROWS);
    const row = heads.subarray(offsets[state], Math.min(offsets[state + 1], offsets[state] + MAX_SAMPLED_LENGTH));
    distinct += new Set(row).size;
    all += row.length;
  }
  return distinct <= MAX_DISTINCT_SHARE * all;
}

function mergeGroups(graph: Graph, { groups, isRead }: LabelGroups, scratch: Scratch): MergedLabels {
  const newLabels = scratch.ints(groups.size);
  const labelOfGroup = scratch.ints(groups.setCount).fill(-1);
  let labelCount = 0;
  for (let label = 0; label < groups.size; label++) {
    const group = groups.setOf(label);
    if (isRead[label] !== 0 && labelOfGroup[group] < 0) labelOfGroup[group] = labelCount++;
    newLabels[label] = labelOfGroup[group];
  }
  return { graph: labelCount === groups.size ? graph : relabel(graph, newLabels), labelCount, newLabels };
}

/** Keeps the transitions on the lowest label of each group, and on epsilon. */
function relabel(graph: Graph, newLabels: Int32Array): Graph {
  // Both are indexed by label + 1. The other labels of a group are skipped a run at a time, since a row has all or
  // none.
  const renamed = new Int32Array(newLabels.length + 1);
  const skipped = new Int32Array(newLabels.length + 1);
  renamed[0] = EPSILON;
  renamed.set(newLabels, 1);
  skipped.set(measureRuns(newLabels), 1);
  for (let label = 0, next = 0; label < newLabels.length; label++) {
    if (newLabels[label] !== next) continue;
    skipped[label + 1] = 0;
    next++;
  }
  const offsets = new Int32Array(graph.offsets.length);
  const likelyCount = Math.ceil(LIKELY_KEPT_SHARE * graph.heads.length);
  const labels = new IntList(new Int32Array(likelyCount));
  const heads = new IntList(new Int32Array(likelyCount));
  graph.accept.forEach((_, state) => {
    const rowLength = graph.offsets[state + 1] - graph.offsets[state];
    labels.reserve(rowLength);
    heads.reserve(rowLength);
    const end = copyKept(graph, state, renamed, skipped, labels.items, heads.items, offsets[state]);
    offsets[state + 1] = labels.length = heads.length = end;
  });
  return { offsets, labels: labels.view(), heads: heads.view(), accept: graph.accept };
}

/** Copies what is kept of a row to the new arrays, from `start` on. Returns where it ends there. */
function copyKept(
  { offsets, labels, heads }: Graph,
  state: number,
  renamed: Int32Array,
  skipped: Int32Array,
  newLabels: Int32Array,
  newHeads: Int32Array,
  start: number,
): number {
  let count = start;
  for (let t = offsets[state], end = offsets[state + 1]; t < end; ) {
    const index = labels[t] + 1;
    if (skipped[index] > 0) t += skipped[index];
    else {
      newLabels[count] = renamed[index];
      newHeads[count++] = heads[t++];
    }
  }
  return count;
}
