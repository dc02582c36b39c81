import { Partition } from "@ptdfa/partition";
import type { Graph } from "../model/graph.js";
import { reverseTransitions } from "../model/incoming.js";
import type { Scratch } from "../model/scratch.js";

/**
 * The block-splitting stage of Valmari and Lehtinen (STACS 2008, Figure 3): refines `blocks` until equivalent states,
 * and only those, share a block. Every state must be relevant. O(m lg n) time and O(m + n) memory.
 *
 * Returns how often a transition was used for splitting, which is at most m (lg n + 1).
 */
export function refineBySplitters(graph: Graph, blocks: Partition, scratch: Scratch): number {
  const { starts, tails, labels } = reverseTransitions(graph, scratch);
  // A splitter is the set of transitions that enter one block on one label.
  const splitters = Partition.fromKeys(labels, { allocate: (length) => scratch.ints(length) });
  // Last in, first out. The labels are not needed again, and there are never more splitters than transitions.
  const unready = labels;
  let unreadyCount = 0;
  let known = 0;

  const splitSplittersBy = (block: number): void => {
    for (let i = 0, size = blocks.sizeOf(block); i < size; i++) {
      const state = blocks.memberOf(block, i);
      for (let t = starts[state], end = starts[state + 1]; t < end; t++) {
        if (splitters.sizeOf(splitters.setOf(t)) > 1) splitters.mark(t);
      }
    }
    splitters.splitAll();
  };
  const onSplit = (_kept: number, _created: number, smaller: number): void => splitSplittersBy(smaller);

  // With a partial function no first block may be left out, so all splitters start unready.
  for (let block = 1; block < blocks.setCount; block++) splitSplittersBy(block);
  let steps = 0;
  while (blocks.setCount < blocks.size) {
    // A new splitter enters the smaller half of a block. The other half inherits the old one's place in the list.
    while (known < splitters.setCount) unready[unreadyCount++] = known++;
    if (unreadyCount === 0) break;
    const splitter = unready[--unreadyCount];
    const size = splitters.sizeOf(splitter);
    for (let i = 0; i < size; i++) {
      const state = tails[splitters.memberOf(splitter, i)];
      if (blocks.sizeOf(blocks.setOf(state)) > 1) blocks.mark(state);
    }
    steps += size;
    blocks.splitAll(onSplit);
  }
  return steps;
}
