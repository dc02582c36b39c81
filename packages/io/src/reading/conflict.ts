import { EPSILON, type Nfa } from "@ptdfa/core";
import { type Notice, show } from "../text/notice.js";
import type { Source } from "../text/source.js";
import type { Edges } from "./raw-automaton.js";

/**
 * Whether an edge reads nothing, or contradicts the last one with its label. In a file that keeps the edges of a state
 * together that finds any conflict, and mostly in the first lines, so that no DFA is built in vain.
 */
export function hasPlainConflict(edges: Edges, labelCount: number): boolean {
  const { count } = edges;
  const [tails, labels, heads] = [edges.tails.items, edges.labels.items, edges.heads.items];
  const lastEdges = new Int32Array(labelCount).fill(-1);
  for (let e = 0; e < count; e++) {
    const label = labels[e];
    if (label === EPSILON) return true;
    const last = lastEdges[label];
    if (last >= 0 && tails[last] === tails[e] && heads[last] !== heads[e]) return true;
    lastEdges[label] = e;
  }
  return false;
}

/** What first makes the file nondeterministic. `startPlaces` gives the offset of each of `starts`. */
export function firstConflict(source: Source, nfa: Nfa, edges: Edges, starts: number[], startPlaces: number[]): Notice {
  const name = (state: number): string => show(nfa.nameOf(state));
  const [e, earlier] = firstClash(nfa, edges);
  if (starts.length > 1 && (e < 0 || startPlaces[1] <= edges.places.get(e))) {
    const reason = `both ${name(starts[0])} and ${name(starts[1])} are start states`;
    return { reason, place: source.placeOf(startPlaces[1]) };
  }
  const label = edges.labels.get(e);
  const targets = `to ${name(earlier)} and to ${name(edges.heads.get(e))}`;
  const moves =
    label === EPSILON ? "an epsilon transition" : `two transitions on ${show(nfa.alphabet.nameOf(label))}, ${targets}`;
  return { reason: `state ${name(edges.tails.get(e))} has ${moves}`, place: source.placeOf(edges.places.get(e)) };
}

/** The first edge that reads nothing or contradicts an earlier one, and the head of that one; or -1. */
function firstClash(nfa: Nfa, { tails, labels, heads, count }: Edges): [edge: number, earlierHead: number] {
  // Indexed by the first transition of the NFA with the edge's tail and label: a head plus one.
  const seenHeads = new Int32Array(nfa.transitionCount);
  for (let e = 0; e < count; e++) {
    const label = labels.items[e];
    const head = heads.items[e];
    if (label === EPSILON) return [e, head];
    let low = nfa.offsets[tails.items[e]];
    for (let high = nfa.offsets[tails.items[e] + 1]; low < high; ) {
      const middle = (low + high) >>> 1;
      if (nfa.labels[middle] < label) low = middle + 1;
      else high = middle;
    }
    if (seenHeads[low] > 0 && seenHeads[low] !== head + 1) return [e, seenHeads[low] - 1];
    seenHeads[low] = head + 1;
  }
  return [-1, -1];
}
