import { minimize } from "../minimize/minimize.js";
import { checkAutomaton } from "../model/automaton.js";
import { Dfa } from "../model/dfa.js";
import type { Nfa } from "../model/nfa.js";
import { withoutSplitPairs } from "../text/split-pairs.js";
import { trim } from "../trim/trim.js";
import { findUsefulStates, hasCycle } from "../trim/useful-states.js";

/** Whether no word is accepted. O(m + n), for an NFA too. */
export function isEmpty(automaton: Dfa | Nfa): boolean {
  checkAutomaton(automaton, "isEmpty");
  return findUsefulStates(withoutSplitPairs(automaton)).order.length === 0;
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
