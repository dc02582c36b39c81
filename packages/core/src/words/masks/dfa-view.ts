import type { WorkBudget } from "../../errors/work-budget.js";
import { EPSILON } from "../../graph/graph.js";
import { Dfa } from "../../model/dfa.js";
import { graphOf } from "../../model/graph.js";
import type { Nfa } from "../../model/nfa.js";
import { Subsets } from "../../subsets/subsets.js";

/** About the memory that a row takes, and each of its transitions. */
export const ROW_BYTES = 200;
export const TRANSITION_BYTES = 32;

/** The transitions of one state are those at start..end-1, by rising label. */
interface Row {
  readonly labels: ArrayLike<number>;
  readonly heads: ArrayLike<number>;
  readonly start: number;
  readonly end: number;
}

/** A DFA as it is, or the DFA of an NFA, built only as far as it is walked. */
export interface DfaView {
  /** About the memory that has been filled so far. */
  bytes(): number;
  /** The state for some of the given automaton's states, and for those that epsilon leads to. */
  stateOf(members: Int32Array): number;
  /** The given automaton's states that make up a state, rising. */
  membersOf(state: number): Int32Array;
  isLive(state: number): boolean;
  isAccepting(state: number): boolean;
  rowOf(state: number): Row;
}

/** `live` flags the given states that can reach acceptance. */
export function viewAsDfa(given: Dfa | Nfa, live: Uint8Array, budget: WorkBudget): DfaView {
  if (!(given instanceof Dfa)) return subsetsOf(given, live, budget);
  const { offsets, labels, heads, accept } = given;
  return {
    bytes: () => 0,
    stateOf: (members) => members[0],
    membersOf: (state) => Int32Array.of(state),
    isLive: (state) => live[state] !== 0,
    isAccepting: (state) => accept[state] !== 0,
    rowOf: (state) => ({ labels, heads, start: offsets[state], end: offsets[state + 1] }),
  };
}

function subsetsOf(nfa: Nfa, live: Uint8Array, budget: WorkBudget): DfaView {
  const subsets = new Subsets(
    { graph: graphOf(nfa), initials: nfa.initials, labelCount: nfa.alphabet.size },
    { budget },
  );
  const rows: Row[] = [];
  let rowBytes = 0;
  const findRow = (subset: number): Row => {
    const read = new Set<number>();
    for (const member of subsets.membersOf(subset)) {
      for (let t = nfa.offsets[member]; t < nfa.offsets[member + 1]; t++) read.add(nfa.labels[t]);
    }
    const labels: number[] = [];
    const heads: number[] = [];
    for (const label of [...read].sort((a, b) => a - b)) {
      const head = label === EPSILON ? -1 : subsets.successor(subset, label);
      if (head < 0) continue;
      labels.push(label);
      heads.push(head);
    }
    rowBytes += ROW_BYTES + TRANSITION_BYTES * labels.length;
    return { labels, heads, start: 0, end: labels.length };
  };
  return {
    bytes: () => subsets.bytes + rowBytes,
    stateOf: (members) => subsets.numberOf(members),
    membersOf: (subset) => subsets.membersOf(subset).toSorted(),
    isLive: (subset) => subsets.membersOf(subset).some((member) => live[member] !== 0),
    isAccepting: (subset) => subsets.tagOf(subset) !== 0,
    rowOf: (subset) => (rows[subset] ??= findRow(subset)),
  };
}
