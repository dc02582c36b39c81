/**
 * The coarsest strong bisimulation, in O(m lg n) time and O(m + n) memory whatever the alphabet.
 *
 * This is the three-way split of Paige and Tarjan (1987) with labels, the problem that Valmari solves in "Bisimilarity
 * Minimization in O(m log n) Time" (2009) and "Simple Bisimilarity Minimization in O(m log n) Time" (2010).
 *
 * A *compound block* is a block that has been used for splitting, as it was then, less the parts used since. So it
 * consists of one block that is not waiting and any number that are. The blocks that were never used form one more.
 *
 * Invariant: for each label and each used compound block C, either all the states of a block have a transition into C,
 * or none has. When no block waits, every compound block is a single block, and the partition is a bisimulation.
 *
 * A step takes a waiting block B out of its compound block C. For each label, it tells apart the states with transitions
 * into B alone, into both B and the rest of C, and not into B. In a DFA the second kind cannot exist, and this is
 * Hopcroft's algorithm. Here a counter tells the first two apart, so the transitions into the rest of C are not visited.
 */
import { Partition } from "@ptdfa/partition";
import type { Graph } from "../graph/graph.js";
import type { Scratch } from "../memory/scratch.js";
import { Splitter } from "./splitter.js";
import { WaitingBlocks } from "./waiting-blocks.js";

/**
 * The states of `graph`, in blocks of those that are bisimilar. Epsilon counts as a label.
 * States with different `keys` are kept apart; by default, those with different tags.
 */
export function bisimilarStates(graph: Graph, labelCount: number, scratch: Scratch, keys = graph.accept): Partition {
  const blocks = Partition.fromKeys(keys, scratch);
  refineToBisimulation(graph, labelCount, blocks, scratch);
  return blocks;
}

/**
 * Splits `blocks` no further than it takes to make them a bisimulation.
 * Returns how often a transition was used for splitting, which is at most m (lg n + 1).
 */
export function refineToBisimulation(graph: Graph, labelCount: number, blocks: Partition, scratch: Scratch): number {
  const waiting = new WaitingBlocks(blocks, scratch);
  for (let block = 0; block < blocks.setCount; block++) waiting.add(block);
  const splitter = new Splitter(graph, labelCount, waiting.isSingleton, scratch);
  const states = scratch.ints(blocks.size);
  let steps = 0;
  while (!waiting.isEmpty && blocks.setCount < blocks.size) {
    steps += splitter.gather(states, blocks.copyMembers(waiting.take(), states));
    splitter.split(blocks, waiting.onSplit);
  }
  return steps;
}
