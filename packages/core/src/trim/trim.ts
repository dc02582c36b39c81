import { Scratch } from "../memory/scratch.js";
import { checkDfa, Dfa } from "../model/dfa.js";
import { emptyGraph, type Graph, graphOf } from "../model/graph.js";
import { keepOnly } from "../model/quotient.js";
import { findLiveStates } from "./live-states.js";
import { type MappedDfa, mapStates } from "./state-map.js";

/**
 * Drops the states that are unreachable or dead. The others keep their order and their names.
 * Of the empty language, the initial state is left, with no transition. O(m + n).
 */
export function trim(dfa: Dfa): Dfa {
  checkDfa(dfa, "trim");
  const { alphabet, tagNames, stateNames, initial } = dfa;
  const graph = graphOf(dfa);
  const scratch = new Scratch();
  const relevant = reachedAmong(graph, initial, findLiveStates(graph, scratch));
  if (relevant[initial] === 0) {
    return Dfa.adopt({ ...emptyGraph(), alphabet, tagNames, stateNames: stateNames && [stateNames[initial]] }, 0);
  }
  const { graph: trimmed, numbers } = keepOnly(graph, relevant, scratch);
  if (trimmed === graph) return dfa;
  const names = stateNames && Array.from(stateNames).filter((_, state) => relevant[state]);
  return Dfa.adopt({ ...trimmed, alphabet, tagNames, stateNames: names }, numbers[initial]);
}

/** As `trim`, and also tells what became of each state. */
export function trimWithMap(dfa: Dfa): MappedDfa {
  const trimmed = trim(dfa);
  return { dfa: trimmed, stateMap: mapStates(dfa, trimmed, trimmed.initial) };
}

/** Flags the `allowed` states that `initial` reaches through such states. */
function reachedAmong({ offsets, heads }: Graph, initial: number, allowed: Uint8Array): Uint8Array {
  const reached = new Uint8Array(allowed.length);
  const queue = new Int32Array(allowed.length);
  queue[0] = initial;
  reached[initial] = allowed[initial];
  for (let next = 0, queued = allowed[initial]; next < queued; next++) {
    for (let t = offsets[queue[next]], end = offsets[queue[next] + 1]; t < end; t++) {
      if (reached[heads[t]] === allowed[heads[t]]) continue;
      reached[heads[t]] = 1;
      queue[queued++] = heads[t];
    }
  }
  return reached;
}
