/** Operations on the order of symbols. Each builds an NFA, and minimizes it. */
import { shareAlphabet } from "../align/join-alphabets.js";
import { PairTable } from "../align/pair-table.js";
import { withoutSplitPairs } from "../align/split-pairs.js";
import { budgetOf, type Stage, stageFor, type WorkOptions } from "../errors/work-budget.js";
import { minimize } from "../minimize/minimize.js";
import { checkAutomaton, EPSILON } from "../model/automaton.js";
import { Dfa } from "../model/dfa.js";
import { initialsOf, withoutTags } from "../model/either-kind.js";
import { reverseTransitions } from "../model/incoming.js";
import type { Nfa } from "../model/nfa.js";
import { Draft } from "./draft.js";
import { combineAll, type Operands, readOperands, withSharedUnit } from "./operands.js";

/** Sets the operands in a row. A state before each leads to its starts, and is where the one before it ends. */
function chain(operands: readonly (Dfa | Nfa)[], stage: Stage): Dfa {
  const { alphabet, pieces } = shareAlphabet(
    operands.map((operand) => operand.alphabet),
    stage,
  );
  const draft = new Draft(stage);
  const last = operands.length - 1;
  for (const [i, operand] of operands.entries()) {
    draft.addState(0);
    const shift = draft.stateCount;
    for (const initial of initialsOf(operand)) draft.addMove(EPSILON, initial + shift);
    for (let state = 0; state < operand.stateCount; state++) {
      draft.addState(i === last ? operand.accept[state] : 0);
      if (i < last && operand.accept[state] !== 0) draft.addMove(EPSILON, shift + operand.stateCount);
      draft.copyMoves(operand, state, pieces[i], shift);
    }
  }
  return draft.toMinimalDfa([0], alphabet, operands[last].tagNames);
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
  const chainTwo = (a: Dfa, b: Dfa): Dfa => chain([a, b], stageFor(budget, "concatenating", [a, b]));
  return combineAll(withSharedUnit(operands, budget), budget, chain, chainTwo);
}

/** The minimal DFA for any number of words of `automaton` in a row, all with tag 1. Costs as `concatenate` does. */
export function star(automaton: Dfa | Nfa, options?: WorkOptions): Dfa {
  checkAutomaton(automaton, "star");
  const source = automaton instanceof Dfa ? minimize(withoutTags(automaton)) : automaton;
  const draft = new Draft(stageFor(budgetOf(options), "repeating", [source]));
  const { offsets, labels, heads, accept, stateCount: between } = source;
  for (let state = 0; state < between; state++) {
    draft.addState(0);
    if (accept[state] !== 0) draft.addMove(EPSILON, between);
    for (let t = offsets[state]; t < offsets[state + 1]; t++) draft.addMove(labels[t], heads[t]);
  }
  draft.addState(1);
  for (const initial of initialsOf(source)) draft.addMove(EPSILON, initial);
  return draft.toMinimalDfa([between], source.alphabet);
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
  const draft = new Draft(stage);
  pairs.numberOf(-1, 0);
  draft.addState(0);
  source.accept.forEach((tag, state) => {
    if (tag !== 0) draft.addMove(EPSILON, pairs.numberOf(state, tag));
  });
  for (let pair = 1; pair < pairs.size; pair++) {
    const state = pairs.first(pair);
    const tag = pairs.second(pair);
    draft.addState(initials.has(state) ? tag : 0);
    for (let t = starts[state]; t < starts[state + 1]; t++) draft.addMove(labels[t], pairs.numberOf(tails[t], tag));
  }
  return draft.toMinimalDfa([0], source.alphabet, source.tagNames);
}
