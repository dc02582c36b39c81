import { Partition } from "@ptdfa/partition";
import type { Scratch } from "../memory/scratch.js";
import { expandLabels } from "../model/expand-labels.js";
import { emptyGraph, type Graph } from "../model/graph.js";
import { mergeMostLabels, repeatsHeads } from "../model/merge-labels.js";
import { keepOnly, quotient } from "../model/quotient.js";
import { renumberBreadthFirst } from "../trim/breadth-first.js";
import { findLiveStates, findLiveStatesCheaply } from "../trim/live-states.js";
import { refineBySplitters } from "./paper/valmari-lehtinen.js";
import { mergeAcyclic } from "./passes/acyclic.js";
import { refineBackwards } from "./passes/backward-rounds.js";
import { Blocks } from "./passes/blocks.js";
import { isStable } from "./passes/exact-check.js";
import { refineForwards } from "./passes/forward-rounds.js";
import { findTwins } from "./passes/twins.js";

/** A smaller automaton is refined before looking for twins would have paid. */
const MIN_TRANSITIONS_FOR_TWINS = 256;

/** A DFA without its alphabet and names. */
export interface BareDfa {
  readonly graph: Graph;
  readonly initial: number;
  readonly labelCount: number;
}

/** The paper's algorithm alone (Figure 1): trim, refine, quotient. */
export function minimizeByPaper(dfa: BareDfa, scratch: Scratch): Graph {
  const graph = usefulPart(dfa, scratch);
  if (graph === undefined) return emptyGraph();
  return quotient(graph, leadersByPaper(graph, dfa.labelCount, scratch), scratch);
}

/** The same result, with hashes in place of splitters. `hashMask` is for tests, which force collisions. */
export function minimizeByFastPath(dfa: BareDfa, scratch: Scratch, hashMask: number): Graph {
  const merged = repeatsHeads(dfa.graph) ? mergeMostLabels(dfa.graph, dfa.labelCount, scratch) : undefined;
  if (merged === undefined) return mergeStates(dfa, scratch, hashMask);
  const narrow = { graph: merged.graph, initial: dfa.initial, labelCount: merged.labelCount };
  return expandLabels(mergeStates(narrow, scratch, hashMask), merged);
}

function mergeStates(dfa: BareDfa, scratch: Scratch, hashMask: number): Graph {
  const { labelCount } = dfa;
  const merged = mergeAcyclic(dfa.graph, dfa.initial, hashMask, scratch);
  const smaller = merged ? { graph: merged.graph, initial: merged.graph.accept.length - 1, labelCount } : dfa;
  if (merged?.minimal) return renumberBreadthFirst(smaller.graph, smaller.initial, labelCount, scratch);

  const useful = usefulPart(smaller, scratch);
  if (useful === undefined) return emptyGraph();
  const isTotal = useful.heads.length === useful.accept.length * labelCount;
  const twins = useful.heads.length >= MIN_TRANSITIONS_FOR_TWINS ? findTwins(useful, hashMask, scratch) : undefined;
  const graph = twins ? quotient(useful, twins, scratch, isTotal) : useful;
  const leaders = leadersByHashes(graph, labelCount, hashMask, scratch) ?? leadersByPaper(graph, labelCount, scratch);
  return quotient(graph, leaders, scratch, isTotal);
}

/**
 * The states that are reachable and live, numbered breadth-first; or undefined if the language is empty.
 * Renumbering misses the cache for each state, so dead ones go first where they are cheap to find.
 */
function usefulPart({ graph, initial, labelCount }: BareDfa, scratch: Scratch): Graph | undefined {
  const live = findLiveStatesCheaply(graph, scratch);
  if (live === undefined) {
    const reachable = renumberBreadthFirst(graph, initial, labelCount, scratch);
    return livePart(reachable, 0, findLiveStates(reachable, scratch), scratch)?.graph;
  }
  const part = livePart(graph, initial, live, scratch);
  return part && renumberBreadthFirst(part.graph, part.initial, labelCount, scratch);
}

/** The live states, in the same order, or undefined if the initial state is not one. */
function livePart(
  graph: Graph,
  initial: number,
  live: Uint8Array,
  scratch: Scratch,
): { graph: Graph; initial: number } | undefined {
  if (live[initial] === 0) return undefined;
  if (!live.includes(0)) return { graph, initial };
  const part = keepOnly(graph, live, scratch);
  return { graph: part.graph, initial: part.numbers[initial] };
}

/** For each state, the lowest that is equivalent to it; or undefined if hashes have collided. */
export function leadersByHashes(
  graph: Graph,
  labelCount: number,
  hashMask: number,
  scratch: Scratch,
): Int32Array | undefined {
  const blocks = new Blocks(graph.accept.length, hashMask, scratch);
  const outcome = refineForwards(graph, labelCount, blocks, scratch);
  if (outcome !== "slow") return outcome === "stable" ? blocks.leaders : undefined;
  refineBackwards(graph, blocks, hashMask, scratch);
  return isStable(graph, blocks.unsettled, blocks.leaders) ? blocks.leaders : undefined;
}

/** For each state, the lowest that is equivalent to it. */
function leadersByPaper(graph: Graph, labelCount: number, scratch: Scratch): Int32Array {
  const blocks = Partition.fromKeys(graph.accept, { allocate: (length) => scratch.ints(length) });
  refineBySplitters(graph, labelCount, blocks, scratch);
  const leaderOfBlock = scratch.ints(blocks.setCount).fill(-1);
  const leaders = scratch.ints(blocks.size);
  for (let state = 0; state < leaders.length; state++) {
    const block = blocks.setOf(state);
    if (leaderOfBlock[block] < 0) leaderOfBlock[block] = state;
    leaders[state] = leaderOfBlock[block];
  }
  return leaders;
}
