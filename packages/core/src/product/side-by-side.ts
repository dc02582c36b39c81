/** Copies automata over different alphabets into one NFA. */
import type { Alphabet } from "../alphabet/alphabet.js";
import { MOVE_STEPS, type Stage } from "../errors/work-budget.js";
import { EPSILON, type Rows } from "../graph/graph.js";
import type { Dfa } from "../model/dfa.js";
import { initialsOf } from "../model/either-kind.js";
import { RowBuilder } from "../model/explore.js";
import { Nfa } from "../model/nfa.js";
import { shareAlphabet } from "./join-alphabets.js";

/** An NFA with the states and starts of all the operands, side by side. They must have the same unit. */
export function sideBySide(operands: readonly (Dfa | Nfa)[], stage: Stage): Nfa {
  const { alphabet, pieces } = shareAlphabet(alphabetsOf(operands), stage);
  const rows = new RowBuilder();
  const initials: number[] = [];
  for (const [i, operand] of operands.entries()) {
    const shift = rows.stateCount;
    for (const initial of initialsOf(operand)) initials.push(initial + shift);
    for (let state = 0; state < operand.stateCount; state++) {
      stage.spend(MOVE_STEPS * copyRow(operand, state, pieces[i], shift, rows));
      rows.endState(operand.accept[state]);
    }
  }
  return Nfa.adopt({ ...rows.toGraph(), alphabet, tagNames: operands[0].tagNames }, Int32Array.from(initials));
}

export function alphabetsOf(automata: readonly (Dfa | Nfa)[]): Alphabet[] {
  return automata.map(({ alphabet }) => alphabet);
}

/** Copies the transitions of a state, each label cut into its `pieces` and each head moved up by `shift`. Counts them. */
export function copyRow(source: Rows, state: number, pieces: number[][], shift: number, rows: RowBuilder): number {
  const { offsets, labels, heads } = source;
  let count = 0;
  for (let t = offsets[state]; t < offsets[state + 1]; t++) {
    const parts = labels[t] === EPSILON ? [EPSILON] : pieces[labels[t]];
    for (const label of parts) rows.addTransition(label, heads[t] + shift);
    count += parts.length;
  }
  return count;
}
