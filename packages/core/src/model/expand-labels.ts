import { MAX_INTEGER } from "../alphabet/name.js";
import { PtdfaError } from "../errors/error.js";
import type { Graph } from "../graph/graph.js";
import { sortPairs } from "../memory/sort-pairs.js";
import { graphWithRoom } from "./graph.js";
import { measureRuns } from "./label-groups.js";
import type { MergedLabels } from "./merge-labels.js";
import { countsToStarts } from "./rows.js";

/** Walking the old alphabet run by run is cheaper than sorting a row, up to this many runs for each transition. */
const MAX_RUNS_PER_TRANSITION = 16;

/** The old labels that became label a are labels[starts[a]..starts[a + 1]-1]. */
interface OldLabels {
  readonly starts: Int32Array;
  readonly labels: Int32Array;
}

/**
 * Undoes `mergeLabels` for a DFA over the merged labels: each transition becomes one for each of its old labels.
 * `pay` is told the number of transitions in the result, before they are made. Linear in that number.
 */
export function expandLabels(graph: Graph, merged: MergedLabels, pay?: (count: number) => void): Graph {
  const { newLabels } = merged;
  if (merged.labelCount === newLabels.length) return graph;
  const old = listOldLabels(merged);
  const count = countTransitions(graph.labels, old.starts);
  pay?.(count);
  if (count > MAX_INTEGER) {
    throw new PtdfaError("SIZE_LIMIT", `the automaton has ${count} transitions, and the limit is ${MAX_INTEGER}`);
  }
  const result = graphWithRoom(graph.accept, count);
  const runs = measureRuns(newLabels);
  // Each run has one last label, at which its measure is 1.
  const runCount = runs.filter((run) => run === 1).length;
  const headOfLabel = new Int32Array(merged.labelCount + 1).fill(-1);
  graph.accept.forEach((_, state) => {
    const isDense = runCount <= MAX_RUNS_PER_TRANSITION * (graph.offsets[state + 1] - graph.offsets[state]);
    if (isDense) expandByWalking(graph, state, newLabels, runs, headOfLabel, result);
    else expandBySorting(graph, state, old, result);
  });
  return result;
}

function listOldLabels({ newLabels, labelCount }: MergedLabels): OldLabels {
  const starts = new Int32Array(labelCount + 1);
  for (const label of newLabels) if (label >= 0) starts[label + 1]++;
  const labels = new Int32Array(countsToStarts(starts));
  for (let old = 0; old < newLabels.length; old++) if (newLabels[old] >= 0) labels[starts[newLabels[old] + 1]++] = old;
  return { starts, labels };
}

function countTransitions(labels: Int32Array, starts: Int32Array): number {
  let count = 0;
  for (let t = 0; t < labels.length; t++) count += starts[labels[t] + 1] - starts[labels[t]];
  return count;
}

/** Appends a row by walking the old labels. `headOfLabel` is indexed by new label + 1, and is left all -1. */
function expandByWalking(
  graph: Graph,
  state: number,
  newLabels: Int32Array,
  runs: Int32Array,
  headOfLabel: Int32Array,
  result: Graph,
): void {
  const { offsets, labels, heads } = graph;
  for (let t = offsets[state]; t < offsets[state + 1]; t++) headOfLabel[labels[t] + 1] = heads[t];
  let count = result.offsets[state];
  const { labels: oldLabels, heads: oldHeads } = result;
  for (let old = 0; old < newLabels.length; ) {
    const head = headOfLabel[newLabels[old] + 1];
    const end = old + runs[old];
    for (; head >= 0 && old < end; old++) {
      oldLabels[count] = old;
      oldHeads[count++] = head;
    }
    old = end;
  }
  result.offsets[state + 1] = count;
  for (let t = offsets[state]; t < offsets[state + 1]; t++) headOfLabel[labels[t] + 1] = -1;
}

function expandBySorting({ offsets, labels, heads }: Graph, state: number, old: OldLabels, result: Graph): void {
  let count = result.offsets[state];
  for (let t = offsets[state]; t < offsets[state + 1]; t++) {
    for (let i = old.starts[labels[t]]; i < old.starts[labels[t] + 1]; i++) {
      result.labels[count] = old.labels[i];
      result.heads[count++] = heads[t];
    }
  }
  result.offsets[state + 1] = count;
  sortPairs(result.labels, result.heads, result.offsets[state], count);
}
