import { IntList } from "../memory/int-list.js";
import { sortPairs } from "../memory/sort-pairs.js";
import { reverseTransitions } from "../model/incoming.js";
import type { BareNfa } from "../subsets/subsets.js";

/** The NFA for each word read backwards, with `tag` on all of them. It has no initial state if there is no word. O(m + n). */
export function reverseNfa({ graph, initials, labelCount }: BareNfa, tag = 1): BareNfa {
  const { starts: offsets, labels, tails: heads } = reverseTransitions(graph);
  const accept = new Int32Array(graph.accept.length);
  const finals = new IntList();
  const room = new IntList();
  for (let state = 0; state < accept.length; state++) {
    sortPairs(labels, heads, offsets[state], offsets[state + 1], room);
    if (graph.accept[state] !== 0) finals.push(state);
  }
  for (const state of initials) accept[state] = tag;
  return { graph: { offsets, labels, heads, accept }, initials: finals.view(), labelCount };
}
