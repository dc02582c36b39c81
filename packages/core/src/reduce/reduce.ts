import type { Partition } from "@ptdfa/partition";
import { Scratch } from "../memory/scratch.js";
import { checkAutomaton } from "../model/automaton.js";
import type { Dfa } from "../model/dfa.js";
import { initialsOf } from "../model/either-kind.js";
import { graphOf } from "../model/graph.js";
import { Nfa } from "../model/nfa.js";
import { findReachableStates } from "../trim/reachable-states.js";
import { UNREACHABLE } from "../trim/state-map.js";
import { bisimilarStates } from "./bisimulation.js";
import { keysBySignatures } from "./hashed-signatures.js";
import { mergeBlocks } from "./merge-blocks.js";

/** The result of `reduceWithMap`. */
export interface MappedNfa {
  /** The result. */
  readonly nfa: Nfa;
  /** For each state of the input, its number in `nfa`, or `UNREACHABLE`. */
  readonly stateMap: Int32Array;
}

/**
 * The reachable states, merged by the coarsest strong bisimulation that keeps tags apart. It has the same language,
 * and is never larger. Epsilon counts as a label, and dead states stay. States have no names, and are numbered
 * breadth-first from the initial ones. O(m lg n) time and O(m + n) memory.
 */
export function reduce(automaton: Dfa | Nfa): Nfa {
  return reduction(automaton, "reduce").nfa;
}

/** As `reduce`, and also tells what became of each state. */
export function reduceWithMap(automaton: Dfa | Nfa): MappedNfa {
  const { nfa, blocks, stateOfBlock } = reduction(automaton, "reduceWithMap");
  // A search of its own, since an unreachable state may share a block with reachable ones.
  const reached = findReachableStates(graphOf(automaton), initialsOf(automaton));
  const stateMap = blocks.setOfEach().map((block, state) => (reached[state] ? stateOfBlock[block] : UNREACHABLE));
  return { nfa, stateMap };
}

function reduction(automaton: Dfa | Nfa, caller: string): { nfa: Nfa; blocks: Partition; stateOfBlock: Int32Array } {
  checkAutomaton(automaton, caller);
  const { alphabet, tagNames } = automaton;
  const input = graphOf(automaton);
  const scratch = new Scratch();
  const blocks = bisimilarStates(input, alphabet.size, scratch, keysBySignatures(input, scratch));
  const { graph, initials, stateOfBlock } = mergeBlocks(input, initialsOf(automaton), blocks);
  return { nfa: Nfa.adopt({ ...graph, alphabet, tagNames }, initials), blocks, stateOfBlock };
}
