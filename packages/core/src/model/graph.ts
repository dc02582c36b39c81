import type { Graph } from "../graph/graph.js";
import type { Scratch } from "../memory/scratch.js";
import type { Automaton } from "./automaton.js";
import { Dfa } from "./dfa.js";

/** Gives every stage objects of one shape, which keeps their property loads monomorphic. */
export function graphOf({ offsets, labels, heads, accept }: Graph): Graph {
  return { offsets, labels, heads, accept };
}

/** The empty language: one rejecting state and no transition. */
export function emptyGraph(): Graph {
  const none = new Int32Array(0);
  return { offsets: new Int32Array(2), labels: none, heads: none, accept: new Int32Array(1) };
}

/** A graph with these states and room for `transitionCount` transitions, to be filled in. */
export function graphWithRoom(accept: Int32Array, transitionCount: number): Graph {
  return {
    offsets: new Int32Array(accept.length + 1),
    labels: new Int32Array(transitionCount),
    heads: new Int32Array(transitionCount),
    accept,
  };
}

/** Gives `scratch` back the arrays of `old`, but for those that its replacement shares. */
export function releaseReplaced(old: Graph, replacement: Graph, scratch: Scratch): void {
  for (const key of ["offsets", "labels", "heads", "accept"] as const) {
    if (old[key].buffer !== replacement[key].buffer) scratch.release(old[key]);
  }
}

/** Ends a job with a DFA that starts in state 0 of `graph`, whose arrays may be borrowed from `scratch`. */
export function dfaOf(graph: Graph, source: Pick<Automaton, "alphabet" | "tagNames">, scratch: Scratch): Dfa {
  const [offsets, labels, heads, accept] = scratch.keep([graph.offsets, graph.labels, graph.heads, graph.accept]);
  return Dfa.adopt({ offsets, labels, heads, accept, alphabet: source.alphabet, tagNames: source.tagNames }, 0);
}
