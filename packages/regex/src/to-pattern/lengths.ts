/**
 * Finds the simpler language of which a given one is the part within a range of lengths. Its DFA counts every
 * character, and so has a copy of the simpler DFA for each length. Here a state is replaced by another that differs from
 * it only on words outside the range. For the upper bound, that gives a cover automaton.
 */
import { Dfa, minimize, type WorkBudget } from "@ptdfa/core";
import { explore } from "@ptdfa/core/internal";
import { ACTIVITY } from "./expression.js";
import { refineByLength } from "./refinement.js";

/** The lengths min..max. `max` may be infinite. */
export interface Lengths {
  readonly min: number;
  readonly max: number;
}

type Pair = readonly [number, number];

/** Where a missing transition leads. */
const DEAD = -1;
const STEPS_PER_PAIR = 15;
const STEPS_PER_LABEL = 3;
const STEPS_PER_COMPARISON = 2;
/** A language that needs more states than this is not simple, and each new state is compared with all the others. */
const MAX_STATES = 2000;

/** A small minimal DFA that agrees with the minimal `dfa` on the words within `lengths`, if one is found. */
export function withoutLengths(dfa: Dfa, { min, max }: Lengths, budget: WorkBudget): Dfa | undefined {
  const cover = max === Infinity ? dfa : withoutMaximum(dfa, max, budget);
  return cover !== undefined && min > 0 ? withoutMinimum(cover, min, budget) : cover;
}

/** A state of a DFA, reached by a word of length `depth`. */
interface Visit {
  readonly state: number;
  readonly depth: number;
}

/** Copies `dfa` breadth-first, with each visit replaced by the one that `substitute` gives. Equal ones are one object. */
function rebuild(dfa: Dfa, substitute: (state: number, depth: number) => Visit): Dfa | undefined {
  const { offsets, labels, heads, accept, alphabet } = dfa;
  let visited = 0;
  const { graph, keys } = explore([substitute(dfa.initial, 0)], ({ state, depth }, addTransition) => {
    // Past the limit no transitions are added, which ends the search.
    if (++visited > MAX_STATES) return 0;
    for (let t = offsets[state]; t < offsets[state + 1]; t++) addTransition(labels[t], substitute(heads[t], depth + 1));
    return accept[state];
  });
  return keys.length > MAX_STATES ? undefined : minimize(Dfa.adopt({ ...graph, alphabet }, 0));
}

/** A state first met at `depth` is replaced by one met earlier that agrees with it on the `max - depth` characters left. */
function withoutMaximum(dfa: Dfa, max: number, budget: WorkBudget): Dfa | undefined {
  const blockOf = refineByLength(dfa, budget);
  const kept: Visit[] = [];
  const substitutes = new Map<number, Visit>();
  return rebuild(dfa, (state, depth) => {
    const known = substitutes.get(state);
    if (known !== undefined) return known;
    budget.spend(STEPS_PER_COMPARISON * kept.length, ACTIVITY);
    const block = blockOf(state, max - depth);
    let visit = kept.find((other) => blockOf(other.state, max - depth) === block);
    if (visit === undefined) {
      visit = { state, depth };
      kept.push(visit);
    }
    substitutes.set(state, visit);
    return visit;
  });
}

/** A state that only short words reach is replaced by one that long words reach, if they agree once `min` is met. */
function withoutMinimum(dfa: Dfa, min: number, budget: WorkBudget): Dfa | undefined {
  const late = new Map<number, Visit>();
  for (const state of statesReachedFrom(dfa, min, budget)) late.set(state, { state, depth: min });
  // One that rejects comes first, so that the simpler language does not gain the empty word for nothing.
  const candidates = [...late.values()].sort((a, b) => dfa.accept[a.state] - dfa.accept[b.state]);
  const substitutes = new Map<number, Visit>();
  return rebuild(dfa, (state, depth) => {
    const key = depth * dfa.stateCount + state;
    const known = late.get(state) ?? substitutes.get(key);
    if (known !== undefined) return known;
    const agrees = (other: Visit): boolean => agreeFrom(dfa, [other.state, state], min - depth, budget);
    const visit = candidates.find(agrees) ?? { state, depth };
    substitutes.set(key, visit);
    return visit;
  });
}

/** The states that a word of `length` or more characters leads to. */
function statesReachedFrom({ offsets, heads, initial }: Dfa, length: number, budget: WorkBudget): Set<number> {
  const addSuccessors = (states: Set<number>, to: Set<number>): Set<number> => {
    for (const state of states) {
      budget.spend(STEPS_PER_PAIR + offsets[state + 1] - offsets[state], ACTIVITY);
      for (let t = offsets[state]; t < offsets[state + 1]; t++) to.add(heads[t]);
    }
    return to;
  };
  let states = new Set([initial]);
  for (let depth = 0; depth < length; depth++) states = addSuccessors(states, new Set());
  return addSuccessors(states, states);
}

/** Whether two different states of the minimal `dfa` accept the same words of `length` characters or more. */
function agreeFrom(dfa: Dfa, states: Pair, length: number, budget: WorkBudget): boolean {
  const next = (state: number, label: number): number => (state === DEAD ? DEAD : dfa.next(state, label));
  let pairs = [states];
  for (let depth = 0; depth < length && pairs.length > 0; depth++) {
    budget.spend(pairs.length * (STEPS_PER_PAIR + STEPS_PER_LABEL * dfa.alphabet.size), ACTIVITY);
    const successors = new Map<number, Pair>();
    for (const pair of pairs) {
      for (let label = 0; label < dfa.alphabet.size; label++) {
        const p = next(pair[0], label);
        const q = next(pair[1], label);
        if (p !== q) successors.set(p * (dfa.stateCount + 1) + q, [p, q]);
      }
    }
    pairs = [...successors.values()];
  }
  // The DFA is minimal, so some word tells apart each pair that is left.
  return pairs.length === 0;
}
