/** What can be learnt about an NFA in about linear time, and makes its sets fewer or smaller. */

import { EPSILON, winningTag } from "../graph/graph.js";
import type { Scratch } from "../memory/scratch.js";
import { emptyGraph } from "../model/graph.js";
import { keepOnly } from "../model/quotient.js";
import { bisimilarStates } from "../reduce/bisimulation.js";
import { mergeBlocks } from "../reduce/merge-blocks.js";
import type { BareNfa } from "../subsets/subsets.js";
import { findLiveStates } from "../trim/live-states.js";

/** An NFA with the same language and tags, and no states that are dead, unreachable or bisimilar. O(m lg n). */
export function shrink({ graph, initials, labelCount }: BareNfa, scratch: Scratch): BareNfa {
  const { graph: live, numbers } = keepOnly(graph, findLiveStates(graph, scratch), scratch);
  const liveInitials = initials.map((state) => numbers[state]).filter((state) => state >= 0);
  if (liveInitials.length === 0) return { graph: emptyGraph(), initials: Int32Array.of(0), labelCount };
  const merged = mergeBlocks(live, liveInitials, bisimilarStates(live, labelCount, scratch));
  return { graph: merged.graph, initials: merged.initials, labelCount };
}

/** A state that accepts every word with the lowest tag there is, and so stands for any set that holds it; or -1. */
export function findAbsorbingState({ graph, labelCount }: BareNfa): number {
  const { offsets, labels, heads, accept } = graph;
  const best = accept.reduce(winningTag, 0);
  for (let state = 0; state < accept.length && best !== 0; state++) {
    if (offsets[state + 1] - offsets[state] < labelCount) continue;
    let loops = 0;
    let accepts = accept[state] === best;
    for (let t = offsets[state]; t < offsets[state + 1]; t++) {
      if (labels[t] === EPSILON) accepts ||= accept[heads[t]] === best;
      else if (heads[t] === state) loops++;
    }
    if (accepts && loops === labelCount) return state;
  }
  return -1;
}
