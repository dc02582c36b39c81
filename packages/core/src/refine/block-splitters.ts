import type { Partition } from "@ptdfa/partition";
import type { Graph } from "../model/graph.js";
import { reverseTransitions } from "../model/incoming.js";
import type { Scratch } from "../model/scratch.js";
import { noteIfAlone } from "./blocks.js";

/**
 * The paper's abstract algorithm (Figure 1), with the splitters (B, a) of one block B taken together for all labels.
 * They are then found by grouping B's incoming transitions, so no partition of the transitions is kept up.
 * The bound is the same: a transition is met again only after the block of its head has halved.
 *
 * `unsettled` lists the states that are not alone in their block; the others' transitions can split nothing.
 * Returns how often a transition was used for splitting.
 */
export function refineByBlocks(
  graph: Graph,
  labelCount: number,
  blocks: Partition,
  scratch: Scratch,
  unsettled?: Int32Array,
): number {
  const { starts, tails, labels } = reverseTransitions(graph, scratch, unsettled);
  const states = scratch.ints(blocks.size);
  const transitions = scratch.ints(tails.length);
  const tailsByLabel = scratch.ints(tails.length);
  // For each label: first its number of transitions, then where its next tail goes, and 0 between blocks.
  const cursors = scratch.zeros(labelCount);
  const usedLabels = scratch.ints(labelCount);
  const alone = scratch.flags(blocks.size);
  const isUnready = scratch.flags(blocks.size).fill(1, 0, blocks.setCount);
  const unready = scratch.ints(blocks.size);
  let unreadyCount = 0;
  for (let block = 0; block < blocks.setCount; block++) unready[unreadyCount++] = block;

  const schedule = (kept: number, created: number, smaller: number): void => {
    const block = isUnready[kept] !== 0 ? created : smaller;
    isUnready[block] = 1;
    unready[unreadyCount++] = block;
    noteIfAlone(blocks, kept, alone);
    noteIfAlone(blocks, created, alone);
  };

  let steps = 0;
  while (unreadyCount > 0 && blocks.setCount < blocks.size) {
    const block = unready[--unreadyCount];
    isUnready[block] = 0;
    // Short loops in stages let the processor wait for many cache misses at once.
    let count = 0;
    for (let i = 0, size = blocks.copyMembers(block, states); i < size; i++) {
      for (let t = starts[states[i]], end = starts[states[i] + 1]; t < end; t++) transitions[count++] = t;
    }
    steps += count;
    let kept = 0;
    for (let i = 0; i < count; i++) {
      const t = transitions[i];
      transitions[kept] = t;
      kept += 1 - alone[tails[t]];
    }
    let usedCount = 0;
    for (let i = 0; i < kept; i++) {
      const label = labels[transitions[i]];
      if (cursors[label]++ === 0) usedLabels[usedCount++] = label;
    }
    for (let i = 0, start = 0; i < usedCount; i++) {
      const size = cursors[usedLabels[i]];
      cursors[usedLabels[i]] = start;
      start += size;
    }
    for (let i = 0; i < kept; i++) tailsByLabel[cursors[labels[transitions[i]]]++] = tails[transitions[i]];
    for (let i = 0, start = 0; i < usedCount; i++) {
      const end = cursors[usedLabels[i]];
      cursors[usedLabels[i]] = 0;
      blocks.refineSlice(tailsByLabel, start, end, schedule);
      start = end;
    }
  }
  return steps;
}
