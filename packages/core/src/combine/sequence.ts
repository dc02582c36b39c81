/** Operations on the order of symbols. Each builds an NFA, and minimizes it. */

import { budgetOf, MOVE_STEPS, type Stage, stageFor, type WorkOptions } from "../errors/work-budget.js";
import { EPSILON } from "../graph/graph.js";
import { minimalDfa, minimize } from "../minimize/minimize.js";
import { checkAutomaton } from "../model/automaton.js";
import { Dfa } from "../model/dfa.js";
import { initialsOf, withoutTags } from "../model/either-kind.js";
import { RowBuilder } from "../model/explore.js";
import { reverseTransitions } from "../model/incoming.js";
import { Nfa } from "../model/nfa.js";
import { shareAlphabet } from "../product/join-alphabets.js";
import { PairTable } from "../product/pair-table.js";
import { alphabetsOf, copyRow } from "../product/side-by-side.js";
import { withoutSplitPairs } from "../text/split-pairs.js";
import { combineAll, type Operands, readOperands, withSharedUnit } from "./operands.js";

/** Sets the operands in a row. A state before each leads to its starts, and is where the one before it ends. */
function chain(operands: readonly (Dfa | Nfa)[], stage: Stage): Nfa {
  const { alphabet, pieces } = shareAlphabet(alphabetsOf(operands), stage);
  const rows = new RowBuilder();
  const last = operands.length - 1;
  for (const [i, operand] of operands.entries()) {
    const shift = rows.stateCount + 1;
    for (const initial of initialsOf(operand)) rows.addTransition(EPSILON, initial + shift);
    rows.endState(0);
    for (let state = 0; state < operand.stateCount; state++) {
      if (i < last && operand.accept[state] !== 0) rows.addTransition(EPSILON, shift + operand.stateCount);
      stage.spend(MOVE_STEPS * copyRow(operand, state, pieces[i], shift, rows));
      rows.endState(i === last ? operand.accept[state] : 0);
    }
  }
  return Nfa.adopt({ ...rows.toGraph(), alphabet, tagNames: operands[last].tagNames }, Int32Array.of(0));
}

/**
 * The minimal DFA for a word of each of two or more automata, one after the other. It has the tag of its last part, the
 * lowest if it can be cut in several ways, and the tag names of the last automaton. The result can be exponentially
 * larger, within the work limit.
 */
export function concatenate(a: Dfa | Nfa, b: Dfa | Nfa, options?: WorkOptions): Dfa;
/** As above, for any number of automata. */
export function concatenate(...operands: Operands): Dfa;
export function concatenate(...given: unknown[]): Dfa {
  const { operands, budget } = readOperands(given, "concatenate");
  const stage = stageFor(budget, "concatenating", operands);
  return combineAll(withSharedUnit(operands, budget), stage, chain, (a, b, own) => minimalDfa(chain([a, b], own), own));
}

/** The minimal DFA for any number of words of `automaton` in a row, all with tag 1. Costs as `concatenate` does. */
export function star(automaton: Dfa | Nfa, options?: WorkOptions): Dfa {
  checkAutomaton(automaton, "star");
  const source = automaton instanceof Dfa ? minimize(withoutTags(automaton)) : automaton;
  const workLimit = stageFor(budgetOf(options), "repeating", [source]);
  const { offsets, labels, heads, accept, alphabet, stateCount: between } = source;
  const rows = new RowBuilder();
  for (let state = 0; state < between; state++) {
    if (accept[state] !== 0) rows.addTransition(EPSILON, between);
    for (let t = offsets[state]; t < offsets[state + 1]; t++) rows.addTransition(labels[t], heads[t]);
    rows.endState(0);
  }
  for (const initial of initialsOf(source)) rows.addTransition(EPSILON, initial);
  rows.endState(1);
  return minimize(Nfa.adopt({ ...rows.toGraph(), alphabet }, Int32Array.of(between)), { workLimit });
}

/**
 * The minimal DFA for each word read backwards, symbol by symbol or unit by unit. A word keeps its tag.
 * Costs as `concatenate` does.
 */
export function reverse(automaton: Dfa | Nfa, options?: WorkOptions): Dfa {
  checkAutomaton(automaton, "reverse");
  const source = withoutSplitPairs(automaton instanceof Dfa ? minimize(automaton) : automaton);
  const stage = stageFor(budgetOf(options), "reversing", [source]);
  const { starts, labels, tails } = reverseTransitions(source);
  const initials = new Set(initialsOf(source));
  // The tag is known at the outset and needed at the end, so each state is paired with it. Pair 0 is a new start.
  const pairs = new PairTable(stage);
  const rows = new RowBuilder();
  pairs.numberOf(-1, 0);
  source.accept.forEach((tag, state) => {
    if (tag !== 0) rows.addTransition(EPSILON, pairs.numberOf(state, tag));
  });
  rows.endState(0);
  for (let pair = 1; pair < pairs.size; pair++) {
    const state = pairs.first(pair);
    const tag = pairs.second(pair);
    stage.spend(MOVE_STEPS * (starts[state + 1] - starts[state]));
    for (let t = starts[state]; t < starts[state + 1]; t++)
      rows.addTransition(labels[t], pairs.numberOf(tails[t], tag));
    rows.endState(initials.has(state) ? tag : 0);
  }
  const { alphabet, tagNames } = source;
  return minimize(Nfa.adopt({ ...rows.toGraph(), alphabet, tagNames }, Int32Array.of(0)), { workLimit: stage });
}
