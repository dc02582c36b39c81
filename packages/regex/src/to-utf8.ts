import { type Dfa, Nfa, PtdfaError, WorkBudget, type WorkOptions } from "@ptdfa/core";
import { checkAutomaton, checkOptions, encodeUtf8, Stage, WORK_OPTIONS } from "@ptdfa/core/internal";

/** The free steps for each state and transition: enough to encode one character of four bytes. */
const LINEAR_STEPS = 250;

/**
 * The minimal DFA over bytes that accepts the UTF-8 of each text that `dfa` accepts, with the same tags.
 * It accepts no overlong form and no surrogate. `dfa` reads characters: classes, or symbols of one code point each.
 * The cost is linear in the number of ranges that leave each state, summed over the states.
 */
export function toUtf8(dfa: Dfa, options: WorkOptions = {}): Dfa {
  const workLimit = WorkBudget.of(checkOptions(options, WORK_OPTIONS));
  checkAutomaton(dfa, "toUtf8");
  if (dfa instanceof Nfa) {
    throw new PtdfaError("NONDETERMINISTIC", "toUtf8 takes a Dfa, not an Nfa", { hint: "Call determinize first." });
  }
  if (dfa.alphabet.kind === "classes" && dfa.alphabet.unit === "byte") {
    throw new PtdfaError("ALPHABET_MISMATCH", "toUtf8 takes a DFA over characters, and this one reads bytes already");
  }
  const budget = new Stage(workLimit, { free: LINEAR_STEPS * (dfa.stateCount + dfa.transitionCount) });
  return encodeUtf8(dfa, budget);
}
