/**
 * The stages of minimizing a DFA: trim, refine, quotient. docs/algorithm.md says which job needs each further pass.
 *
 * A partition of the states is handed on as an array that gives each state's *representative*, the lowest of its block.
 */
import { Partition } from "@ptdfa/partition";
import type { Graph } from "../graph/graph.js";
import type { Scratch } from "../memory/scratch.js";
import { expandLabels } from "../model/expand-labels.js";
import { emptyGraph, releaseReplaced } from "../model/graph.js";
import { mergeMostLabels, repeatsHeads } from "../model/merge-labels.js";
import { keepOnly, quotient, toRepresentatives } from "../model/quotient.js";
import { renumberBreadthFirst } from "../trim/breadth-first.js";
import { findLiveStates, findLiveStatesCheaply } from "../trim/live-states.js";
import { refineBySplitters } from "./paper/valmari-lehtinen.js";
import { mergeAcyclic } from "./passes/acyclic.js";
import { refineBackwards } from "./passes/backward-rounds.js";
import { Blocks } from "./passes/blocks.js";
import { findEqualRows } from "./passes/equal-rows.js";
import { isStable } from "./passes/exact-check.js";
import { refineForwards } from "./passes/forward-rounds.js";

/** A DFA without its alphabet and names. */
export interface BareDfa {
  readonly graph: Graph;
  readonly initial: number;
  readonly labelCount: number;
}

/** The paper's algorithm alone (Figure 1). Arrays of `dfa` that `scratch` lent may be reused. */
export function minimizeByPaper(dfa: BareDfa, scratch: Scratch): Graph {
  const graph = relevantPart(dfa, scratch);
  if (graph === undefined) return emptyGraph();
  return quotient(graph, refineByPaper(graph, dfa.labelCount, scratch), scratch);
}

/** As `minimizeByPaper`, with hashes in place of splitters. */
export function minimizeByFastPath(dfa: BareDfa, scratch: Scratch): Graph {
  const merged = repeatsHeads(dfa.graph) ? mergeMostLabels(dfa.graph, dfa.labelCount, scratch) : undefined;
  if (merged === undefined) return mergeStates(dfa, scratch);
  const overFewerLabels = { graph: merged.graph, initial: dfa.initial, labelCount: merged.labelCount };
  return expandLabels(mergeStates(overFewerLabels, scratch), merged);
}

function mergeStates(dfa: BareDfa, scratch: Scratch): Graph {
  const { labelCount } = dfa;
  const acyclic = mergeAcyclic(dfa.graph, dfa.initial, scratch);
  if (acyclic !== undefined) return renumberBreadthFirst(acyclic, acyclic.accept.length - 1, labelCount, scratch);

  const relevant = relevantPart(dfa, scratch);
  if (relevant === undefined) return emptyGraph();
  const isTotal = relevant.heads.length === relevant.accept.length * labelCount;
  const equalRows = findEqualRows(relevant, scratch);
  const graph = equalRows === undefined ? relevant : quotient(relevant, equalRows, scratch, isTotal);
  releaseReplaced(relevant, graph, scratch);
  const representatives = refineByHashes(graph, labelCount, scratch) ?? refineByPaper(graph, labelCount, scratch);
  return quotient(graph, representatives, scratch, isTotal);
}

/**
 * The states that are reachable and live, numbered breadth-first; or undefined if the language is empty.
 * Renumbering misses the cache for each state, so dead ones go first where they are cheap to find.
 */
function relevantPart(dfa: BareDfa, scratch: Scratch): Graph | undefined {
  const { graph, initial, labelCount } = dfa;
  const live = findLiveStatesCheaply(graph, scratch);
  if (live === undefined) {
    const reachable = renumberBreadthFirst(graph, initial, labelCount, scratch);
    return livePart({ graph: reachable, initial: 0, labelCount }, findLiveStates(reachable, scratch), scratch)?.graph;
  }
  const part = livePart(dfa, live, scratch);
  return part && renumberBreadthFirst(part.graph, part.initial, labelCount, scratch);
}

/** The live states, in the same order, or undefined if the initial state is not one. */
function livePart(dfa: BareDfa, live: Uint8Array, scratch: Scratch): BareDfa | undefined {
  if (live[dfa.initial] === 0) return undefined;
  if (!live.includes(0)) return dfa;
  const { graph, numbers } = keepOnly(dfa.graph, live, scratch);
  const initial = numbers[dfa.initial];
  scratch.release(numbers);
  releaseReplaced(dfa.graph, graph, scratch);
  return { graph, initial, labelCount: dfa.labelCount };
}

/** For each state, the lowest that is equivalent to it; or undefined if hashes have collided or crowded their table. */
function refineByHashes(graph: Graph, labelCount: number, scratch: Scratch): Int32Array | undefined {
  const blocks = new Blocks(graph.accept.length, scratch);
  const outcome = refineForwards(graph, labelCount, blocks, scratch);
  if (outcome === "too many probes") return undefined;
  if (outcome === "stable") return blocks.representatives;
  refineBackwards(graph, blocks, scratch);
  return isStable(graph, blocks.active, blocks.representatives) ? blocks.representatives : undefined;
}

/** For each state, the lowest that is equivalent to it. */
function refineByPaper(graph: Graph, labelCount: number, scratch: Scratch): Int32Array {
  const blocks = Partition.fromKeys(graph.accept, scratch);
  refineBySplitters(graph, labelCount, blocks, scratch);
  return toRepresentatives(blocks.setOfEach(), scratch);
}
