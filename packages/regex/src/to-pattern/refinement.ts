/**
 * Which states of a DFA accept the same words of up to k characters, for every k at once. Hopcroft's refinement is run
 * in rounds, so that round k makes the splits that a word of k characters causes, and each block remembers the one
 * that it left. O(m lg n).
 */
import type { Dfa, WorkBudget } from "@ptdfa/core";
import { Partition, reverseNfa } from "@ptdfa/core/internal";
import { ACTIVITY } from "./expression.js";

const STEPS_PER_STATE = 30;
const STEPS_PER_MARK = 4;

/** A block that split off `parent` in `round`. It is the smaller part, so a chain of parents has O(lg n) links. */
export interface Block {
  readonly parent: Block | undefined;
  readonly round: number;
  /** Its set in the partition. */
  set: number;
}

/** Returns a function that gives the same block for two states just if no word of `length` or less tells them apart. */
export function refineByLength(dfa: Dfa, budget: WorkBudget): (state: number, length: number) => Block {
  budget.spend(STEPS_PER_STATE * dfa.stateCount, ACTIVITY);
  const reversed = reverseNfa({ graph: dfa, initials: Int32Array.of(dfa.initial), labelCount: dfa.alphabet.size });
  const { offsets, labels, heads: tails } = reversed.graph;
  const sink = dfa.stateCount;
  const partition = new Partition(dfa.stateCount + 1);
  const blockOfSet: Block[] = [{ parent: undefined, round: 0, set: 0 }];
  let newBlocks: Block[] = [];

  const splitOff = (states: readonly number[], round: number): void => {
    budget.spend(STEPS_PER_MARK * states.length, ACTIVITY);
    for (const state of states) partition.mark(state);
    partition.splitAll((kept, created, smaller) => {
      const parent = blockOfSet[kept];
      // The transitions into the sink are not stored, so its block must never be a splitter.
      const set = kept === partition.setOf(sink) ? created : smaller;
      parent.set = set === created ? kept : created;
      blockOfSet[parent.set] = parent;
      blockOfSet[set] = { parent, round, set };
      newBlocks.push(blockOfSet[set]);
    });
  };

  const predecessorsByLabel = (states: readonly number[]): Iterable<number[]> => {
    const groups = new Map<number, number[]>();
    for (const state of states) {
      for (let t = offsets[state]; t < offsets[state + 1]; t++) {
        const group = groups.get(labels[t]);
        if (group === undefined) groups.set(labels[t], [tails[t]]);
        else group.push(tails[t]);
      }
    }
    return groups.values();
  };

  splitOff([...reversed.initials], 0);
  for (let round = 1; newBlocks.length > 0; round++) {
    const splitters = newBlocks.map(({ set }) => partition.membersOf(set));
    newBlocks = [];
    for (const splitter of splitters) {
      for (const predecessors of predecessorsByLabel(splitter)) splitOff(predecessors, round);
    }
  }

  return (state, length) => {
    let block = blockOfSet[partition.setOf(state)];
    while (block.parent !== undefined && block.round > length) block = block.parent;
    return block;
  };
}
