import { Scratch } from "../memory/scratch.js";
import { checkDfa, Dfa } from "../model/dfa.js";
import { emptyGraph, graphOf } from "../model/graph.js";
import { keepOnly } from "../model/quotient.js";
import { findLiveStates } from "./live-states.js";
import { findReachableStates } from "./reachable-states.js";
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
  const live = findLiveStates(graph, scratch);
  const relevant = findReachableStates(graph, [initial]).map((isReached, state) => isReached & live[state]);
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
