/**
 * The block-splitting stage of Valmari and Lehtinen (STACS 2008): Figure 3, which implements lines 4 to 15 of Figure 1.
 * Line numbers below are those of Figure 3. Sets are numbered from 0 here, so `split` gives -1 where Split gives 0.
 *
 * A splitter (B, a) is the set of transitions that enter block B on label a.
 * Invariant: if two states share a block, and a label takes them to different blocks, or only one of them anywhere,
 * then one of those transitions is in an unready splitter. So when none is unready, no block needs splitting.
 */
import type { Partition } from "@ptdfa/partition";
import type { Graph } from "../../graph/graph.js";
import type { Scratch } from "../../memory/scratch.js";
import { type Incoming, reverseTransitions } from "../../model/incoming.js";
import { groupByLabel } from "./group-by-label.js";
import { SimpleSet } from "./simple-set.js";

/**
 * Main_part. `blocks` comes with a block for each tag, and is refined until equivalent states, and only those, share a
 * block. Every state must be relevant. O(m lg n) time and O(m + n) memory.
 *
 * Returns how often a transition was used for splitting, which is at most m (lg n + 1).
 */
export function refineBySplitters(graph: Graph, labelCount: number, blocks: Partition, scratch: Scratch): number {
  const stage = new BlockSplitting(graph, labelCount, blocks, scratch);
  let steps = 0;
  // Lines 19 and 20. The second test is not in the figure: once every state is alone, nothing is left to split.
  while (!stage.unreadySplitters.isEmpty && blocks.setCount < blocks.size) {
    const splitter = stage.unreadySplitters.remove();
    steps += stage.splitters.sizeOf(splitter);
    stage.useSplitter(splitter);
  }
  return steps;
}

/** The data structures of section 4, and the steps that change them. */
export class BlockSplitting {
  /** BRP: the partition of the states. */
  readonly blocks: Partition;
  /** TRP: the partition of the transitions, with a set for each splitter that is not empty. */
  readonly splitters: Partition;
  /** tail, label and In_trs. Transitions are numbered by head, so those that enter a state are a range of numbers. */
  readonly transitions: Incoming;
  /** Unready_Spls: the splitters that have yet to be used. */
  readonly unreadySplitters: SimpleSet;
  /** Touched_Blocks: the blocks that have a marked state. */
  readonly #touchedBlocks: SimpleSet;
  /** Touched_Spls: the splitters that have a marked transition. */
  readonly #touchedSplitters: SimpleSet;

  /** Lines 15 to 18. */
  constructor(graph: Graph, labelCount: number, blocks: Partition, scratch: Scratch) {
    const transitionCount = graph.heads.length;
    this.blocks = blocks;
    this.transitions = reverseTransitions(graph, scratch);
    // Line 15: one splitter for each label, as if all states were in one block.
    this.splitters = groupByLabel(this.transitions.labels, labelCount, scratch);
    this.unreadySplitters = new SimpleSet(scratch.ints(transitionCount));
    this.#touchedBlocks = new SimpleSet(scratch.ints(blocks.size));
    this.#touchedSplitters = new SimpleSet(scratch.ints(transitionCount));

    // Line 16. Hopcroft leaves out the splitters of one first block, which is wrong where transitions may be missing.
    for (let splitter = 0; splitter < this.splitters.setCount; splitter++) this.unreadySplitters.add(splitter);

    // Lines 17 and 18 split off the final states. The blocks come split by tag, so only the splitters have to follow.
    const largest = largestSet(blocks);
    for (let block = 0; block < blocks.setCount; block++) {
      if (block !== largest) this.#splitSplitters(block);
    }
  }

  /** Lines 21 to 29: splits each block into the states that are tails of `splitter`, and those that are not. */
  useSplitter(splitter: number): void {
    const { blocks, splitters } = this;
    const { tails } = this.transitions;
    // Lines 21 to 26.
    for (let i = 0, size = splitters.sizeOf(splitter); i < size; i++) {
      const state = tails[splitters.memberOf(splitter, i)];
      const block = blocks.setOf(state);
      if (!blocks.hasMarks(block)) this.#touchedBlocks.add(block);
      blocks.mark(state);
    }
    // Lines 27 to 29.
    while (!this.#touchedBlocks.isEmpty) this.#splitBlock(this.#touchedBlocks.remove());
  }

  /** Split_block, lines 1 to 3: parts the marked states of `block` from the others, if it has both. */
  #splitBlock(block: number): void {
    const { blocks } = this;
    const created = blocks.split(block);
    if (created < 0) return;
    // A state can be in the smaller half only lg n times, and that is the whole bound.
    const smaller = blocks.sizeOf(block) < blocks.sizeOf(created) ? block : created;
    this.#splitSplitters(smaller);
  }

  /** Split_block, lines 4 to 14: the transitions into `smaller` leave the splitters of the block that it was part of. */
  #splitSplitters(smaller: number): void {
    const { blocks, splitters } = this;
    const { starts } = this.transitions;
    // Lines 4 to 10.
    for (let i = 0, size = blocks.sizeOf(smaller); i < size; i++) {
      const state = blocks.memberOf(smaller, i);
      for (let transition = starts[state], end = starts[state + 1]; transition < end; transition++) {
        const splitter = splitters.setOf(transition);
        if (!splitters.hasMarks(splitter)) this.#touchedSplitters.add(splitter);
        splitters.mark(transition);
      }
    }
    // Lines 11 to 14. The part that enters the larger half keeps the old number, so it is unready only if the whole was.
    while (!this.#touchedSplitters.isEmpty) {
      const created = splitters.split(this.#touchedSplitters.remove());
      if (created >= 0) this.unreadySplitters.add(created);
    }
  }
}

function largestSet(partition: Partition): number {
  let largest = 0;
  for (let set = 1; set < partition.setCount; set++) {
    if (partition.sizeOf(set) > partition.sizeOf(largest)) largest = set;
  }
  return largest;
}
