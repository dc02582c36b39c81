import { Partition } from "@ptdfa/partition";
import type { Graph } from "../graph/graph.js";
import { EPSILON } from "../graph/graph.js";
import { IntList } from "../memory/int-list.js";
import type { Scratch } from "../memory/scratch.js";

/** The groups as they were at some time. The arrays are indexed by label + 1, to give epsilon a place. */
interface Snapshot {
  /** The lowest label + 1 of each label's group. */
  readonly lowest: Int32Array;
  /** The size of a group at its lowest label, and 0 at the others. */
  readonly sizes: Int32Array;
  /** How many labels in a row, from this one on, are in its group. */
  readonly runs: Int32Array;
  /** The latest transition on each label, and one more item that stays -1. */
  readonly latest: Int32Array;
}

/**
 * The labels, in groups of those that the rows seen so far treat alike.
 *
 * A row refines the groups by each set of labels that leads to one head. Most rows are *uniform*: they treat the labels
 * of each group alike, and so change nothing. A quick test against a snapshot of the groups passes over those. The
 * snapshot may lag, since a row that is uniform for larger groups is so for their parts. It is renewed only after as
 * much work as that takes, so all is O(m + n + labelCount).
 */
export class LabelGroups {
  readonly groups: Partition;
  /** Whether any row has the label. */
  readonly isRead: Uint8Array;
  readonly #graph: Graph;
  readonly #snapshot: Snapshot;
  #workSinceSnapshot = 0;
  /** A row's transitions, as a linked list for each head. A link is a place in the row, counted from 1. */
  readonly #firstOfHead: Int32Array;
  readonly #links = new IntList();

  constructor(graph: Graph, labelCount: number, scratch: Scratch) {
    this.groups = new Partition(labelCount, scratch);
    this.isRead = scratch.flags(labelCount);
    this.#graph = graph;
    this.#firstOfHead = scratch.zeros(graph.accept.length);
    this.#snapshot = {
      lowest: scratch.zeros(labelCount + 1),
      sizes: scratch.ints(labelCount + 1).fill(1),
      runs: scratch.ints(labelCount + 1).fill(1),
      latest: scratch.ints(labelCount + 2).fill(-1),
    };
    this.#takeSnapshot();
  }

  /** Takes in the rows, unless the groups come to be more than `limit`. Returns whether it took them all. */
  refineByRows(limit: number): boolean {
    const { offsets, labels, heads, accept } = this.#graph;
    const { lowest, sizes, runs, latest } = this.#snapshot;
    for (let state = 0; this.groups.setCount <= limit; state++) {
      state = skipUniformRows(offsets, labels, heads, state, lowest, sizes, runs, latest);
      if (state === accept.length) return true;
      this.#refine(offsets[state], offsets[state + 1]);
    }
    return false;
  }

  /** Splits the groups by the row start..end-1. */
  #refine(start: number, end: number): void {
    const { labels, heads } = this.#graph;
    const { groups, isRead } = this;
    const firstOfHead = this.#firstOfHead;
    this.#links.reserve(end - start + 1);
    const links = this.#links.items;
    const before = start - 1;
    for (let t = start; t < end; t++) {
      if (labels[t] === EPSILON) continue;
      isRead[labels[t]] = 1;
      links[t - before] = firstOfHead[heads[t]];
      firstOfHead[heads[t]] = t - before;
    }
    for (let t = start; t < end; t++) {
      if (firstOfHead[heads[t]] === 0) continue;
      for (let link = firstOfHead[heads[t]]; link !== 0; link = links[link]) groups.mark(labels[before + link]);
      firstOfHead[heads[t]] = 0;
      groups.splitAll();
    }
    this.#workSinceSnapshot += end - start;
    if (this.#workSinceSnapshot >= groups.size) this.#takeSnapshot();
  }

  #takeSnapshot(): void {
    const { groups, isRead } = this;
    const { lowest, sizes, runs } = this.#snapshot;
    const groupOf = groups.setOfEach();
    const lowestOfGroup = new Int32Array(groups.setCount);
    for (let label = groups.size - 1; label >= 0; label--) lowestOfGroup[groupOf[label]] = label;
    for (let label = 0; label < groups.size; label++) {
      const first = lowestOfGroup[groupOf[label]];
      // A label that no row has read yet is compared with a transition that no row has, so that it gets noted.
      lowest[label + 1] = isRead[label] !== 0 ? first + 1 : groups.size + 1;
      sizes[label + 1] = first === label ? groups.sizeOf(groupOf[label]) : 0;
    }
    runs.set(measureRuns(groupOf), 1);
    this.#workSinceSnapshot = 0;
  }
}

/** For each item, how many in a row from it on are equal to it. Labels that behave alike are mostly ranges. */
export function measureRuns(items: Int32Array): Int32Array {
  const runs = new Int32Array(items.length).fill(1);
  for (let i = items.length - 2; i >= 0; i--) if (items[i] === items[i + 1]) runs[i] += runs[i + 1];
  return runs;
}

/**
 * The first state from `first` on whose row may not be uniform, or the number of states.
 *
 * In a uniform row, each transition has the head of one on its group's lowest label. No more transitions can pass
 * that test than those groups have labels, and just as many only if the row has each group whole.
 */
function skipUniformRows(
  offsets: Int32Array,
  labels: Int32Array,
  heads: Int32Array,
  first: number,
  lowest: Int32Array,
  sizes: Int32Array,
  runs: Int32Array,
  latest: Int32Array,
): number {
  let state = first;
  for (; state + 1 < offsets.length; state++) {
    const start = offsets[state];
    const end = offsets[state + 1];
    let groupedLabels = 0;
    for (let t = start; t < end; ) {
      const index = labels[t] + 1;
      latest[index] = t;
      const onLowest = latest[lowest[index]];
      if (onLowest < start) return state;
      // The row must have the whole run of labels from this one on, and all with that transition's head.
      const last = t + runs[index] - 1;
      if (last >= end || labels[last] - labels[t] !== last - t) return state;
      for (const head = heads[onLowest]; t <= last; t++) if (heads[t] !== head) return state;
      groupedLabels += sizes[index];
    }
    if (groupedLabels !== end - start) break;
  }
  return state;
}
