import type { Partition } from "@ptdfa/partition";
import type { Graph } from "../model/graph.js";
import { reverseTransitions } from "../model/incoming.js";
import type { Scratch } from "../model/scratch.js";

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
  // The current splitters, as linked lists of transition + 1.
  const firstOfLabel = scratch.zeros(labelCount);
  const nextOfTransition = scratch.ints(tails.length);
  const usedLabels = scratch.ints(labelCount);
  const unready = scratch.ints(blocks.size);
  const isUnready = scratch.flags(blocks.size);
  let unreadyCount = 0;
  const schedule = (kept: number, created: number, smaller: number): void => {
    const block = isUnready[kept] !== 0 ? created : smaller;
    isUnready[block] = 1;
    unready[unreadyCount++] = block;
  };
  for (let block = 0; block < blocks.setCount; block++) schedule(block, block, block);

  let steps = 0;
  while (unreadyCount > 0 && blocks.setCount < blocks.size) {
    const block = unready[--unreadyCount];
    isUnready[block] = 0;
    let usedCount = 0;
    for (let i = 0, size = blocks.sizeOf(block); i < size; i++) {
      const state = blocks.memberOf(block, i);
      for (let t = starts[state], end = starts[state + 1]; t < end; t++) {
        steps++;
        if (blocks.sizeOf(blocks.setOf(tails[t])) === 1) continue;
        const label = labels[t];
        if (firstOfLabel[label] === 0) usedLabels[usedCount++] = label;
        nextOfTransition[t] = firstOfLabel[label];
        firstOfLabel[label] = t + 1;
      }
    }
    while (usedCount > 0) {
      const label = usedLabels[--usedCount];
      for (let link = firstOfLabel[label]; link !== 0; link = nextOfTransition[link - 1]) blocks.mark(tails[link - 1]);
      firstOfLabel[label] = 0;
      blocks.splitAll(schedule);
    }
  }
  return steps;
}
