import { checkAutomaton } from "../align/either-kind.js";
import { withoutSplitPairs } from "../align/split-pairs.js";
import { minimize } from "../minimize/minimize.js";
import { EPSILON } from "../model/automaton.js";
import { Dfa } from "../model/dfa.js";
import type { Nfa } from "../model/nfa.js";
import { trim } from "../trim/trim.js";
import { findUsefulStates, type UsefulStates } from "./useful-states.js";

/** Whether no word is accepted. O(m + n), for an NFA too. */
export function isEmpty(automaton: Dfa | Nfa): boolean {
  checkAutomaton(automaton, "isEmpty");
  return findUsefulStates(withoutSplitPairs(automaton)).order.length === 0;
}

/** Whether some useful cycle reads a symbol. */
export function hasCycle({ offsets, labels, heads }: Dfa | Nfa, { order, components }: UsefulStates): boolean {
  for (const state of order) {
    for (let t = offsets[state]; t < offsets[state + 1]; t++) {
      if (components[heads[t]] === components[state] && labels[t] !== EPSILON) return true;
    }
  }
  return false;
}

/** Whether infinitely many words are accepted. O(m + n), for an NFA too. */
export function isInfinite(automaton: Dfa | Nfa): boolean {
  checkAutomaton(automaton, "isInfinite");
  const overStrings = withoutSplitPairs(automaton);
  return hasCycle(overStrings, findUsefulStates(overStrings));
}

/**
 * Whether `automaton` is a `Dfa` from which `minimize` would remove nothing: it has no unreachable state, no dead one
 * (so no sink), and no two alike. How states are numbered and classes are cut plays no part. Costs as `minimize` does.
 */
export function isMinimal(automaton: Dfa | Nfa): boolean {
  checkAutomaton(automaton, "isMinimal");
  if (!(automaton instanceof Dfa) || minimize(automaton).stateCount < automaton.stateCount) return false;
  // The one state of the empty language stays although it is dead, but its loops go.
  return automaton.stateCount > 1 || trim(automaton).transitionCount === automaton.transitionCount;
}
