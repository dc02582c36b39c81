/** An automaton's bare arrays. What needs no more than these can lie below `Dfa` and `Nfa`, whose methods call it. */

/** The label of an NFA's transition that reads nothing. */
export const EPSILON = -1;

/** Transitions in compressed rows: those of state q are offsets[q]..offsets[q + 1]-1, in order of label. */
export interface Rows {
  readonly offsets: Int32Array;
  readonly labels: Int32Array;
  readonly heads: Int32Array;
}

/** Rows, with the tag of each state or 0 if it rejects. */
export interface Graph extends Rows {
  readonly accept: Int32Array;
}

/** The first of a state's transitions whose label is at least `label`, or else the end of its row. */
export function seek({ offsets, labels }: Rows, state: number, label: number): number {
  let low = offsets[state];
  for (let high = offsets[state + 1]; low < high; ) {
    const middle = (low + high) >>> 1;
    if (labels[middle] < label) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Adds to `found` the heads of the transitions that leave `states` on `label`. */
export function headsOn(automaton: Rows, states: Iterable<number>, label: number, found: Set<number>): Set<number> {
  const { offsets, labels, heads } = automaton;
  for (const state of states) {
    for (let t = seek(automaton, state, label); t < offsets[state + 1] && labels[t] === label; t++) found.add(heads[t]);
  }
  return found;
}

/** Where a word is accepted with two tags, the lower wins, as the earlier rule of a lexer does. 0 is no tag. */
export function winningTag(a: number, b: number): number {
  return a === 0 || (b !== 0 && b < a) ? b : a;
}
