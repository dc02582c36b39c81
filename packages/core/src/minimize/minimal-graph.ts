import { Partition } from "@ptdfa/partition";
import type { Dfa } from "../model/dfa.js";
import { emptyGraph, type Graph, graphOf } from "../model/graph.js";
import { mergeAcyclic } from "../refine/acyclic.js";
import { refineByBlocks } from "../refine/block-splitters.js";
import { refineBySignatures } from "../refine/signature-rounds.js";
import { refineBySplitters } from "../refine/valmari-lehtinen.js";
import { renumberBreadthFirst } from "../trim/breadth-first.js";
import { findLiveStates } from "../trim/live-states.js";
import { keepOnly, quotient } from "../trim/quotient.js";

/** The paper's algorithm alone (Figure 1): trim, refine, quotient. */
export function minimizeByPaper(dfa: Dfa): Graph {
  const graph = relevantPart(dfa);
  if (graph === undefined) return emptyGraph();
  const blocks = Partition.fromKeys(graph.accept);
  refineBySplitters(graph, blocks);
  return mergeBlocks(graph, blocks);
}

/** Linear passes first; exact refinement gets only what they leave unsettled. */
export function minimizeByFastPath(dfa: Dfa, hashMask: number): Graph {
  const labelCount = dfa.alphabet.size;
  const merged = mergeAcyclic(graphOf(dfa), dfa.initial, hashMask);
  if (merged !== undefined) return renumberBreadthFirst(merged, merged.accept.length - 1, labelCount);

  const graph = relevantPart(dfa);
  if (graph === undefined) return emptyGraph();
  const coarse = refineBySignatures(graph, hashMask);
  if (coarse?.stable) return quotient(graph, coarse.leaders);
  const blocks = Partition.fromKeys(coarse?.leaders ?? graph.accept);
  refineByBlocks(graph, labelCount, blocks, coarse?.unsettled);
  return mergeBlocks(graph, blocks);
}

/** The reachable, live states in canonical order, or undefined if the language is empty. */
function relevantPart(dfa: Dfa): Graph | undefined {
  const reachable = renumberBreadthFirst(graphOf(dfa), dfa.initial, dfa.alphabet.size);
  const live = findLiveStates(reachable);
  if (live[0] === 0) return undefined;
  return live.includes(0) ? quotient(reachable, keepOnly(live)) : reachable;
}

function mergeBlocks(graph: Graph, blocks: Partition): Graph {
  if (blocks.setCount === blocks.size) return graph;
  const leaderOfBlock = new Int32Array(blocks.setCount).fill(-1);
  const leaders = new Int32Array(blocks.size);
  for (let state = 0; state < leaders.length; state++) {
    const block = blocks.setOf(state);
    if (leaderOfBlock[block] < 0) leaderOfBlock[block] = state;
    leaders[state] = leaderOfBlock[block];
  }
  return quotient(graph, leaders);
}
