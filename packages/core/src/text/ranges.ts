/** A state's transitions as rising ranges of characters, the form in which they are encoded and decoded. */
import type { CharSet } from "../alphabet/char-set.js";
import type { WorkBudget } from "../errors/work-budget.js";
import type { Rows } from "../graph/graph.js";

/** A transition on the characters start..end-1. */
export interface RangeTransition {
  readonly start: number;
  end: number;
  readonly head: number;
}

/** Visits the transitions of a state of a deterministic automaton, which may be built only as it is asked for. */
export type TransitionSource = (state: number, visit: (label: number, head: number) => void) => void;

/** Gives the transitions of a state in rising order, with neighbours that enter one state joined. */
export type RangeSource = (state: number) => RangeTransition[];

export const CONVERTING = "converting characters";
const STEPS_PER_RANGE = 5;

export function transitionsOf({ offsets, labels, heads }: Rows): TransitionSource {
  return (state, visit) => {
    for (let t = offsets[state]; t < offsets[state + 1]; t++) visit(labels[t], heads[t]);
  };
}

/** Each label reads the characters sets[label]. */
export function rangesOf(source: TransitionSource, sets: readonly CharSet[], budget: WorkBudget): RangeSource {
  return (state) => {
    const pieces: RangeTransition[] = [];
    source(state, (label, head) => {
      const { bounds } = sets[label];
      for (let i = 0; i < bounds.length; i += 2) pieces.push({ start: bounds[i], end: bounds[i + 1], head });
    });
    budget.spend(STEPS_PER_RANGE * pieces.length, CONVERTING);
    const ranges: RangeTransition[] = [];
    for (const { start, end, head } of pieces.sort((a, b) => a.start - b.start)) append(ranges, start, end, head);
    return ranges;
  };
}

/** Adds a range that starts no earlier than the last one ends, and joins the two if it can. */
export function append(ranges: RangeTransition[], start: number, end: number, head: number): void {
  const last = ranges.at(-1);
  if (last?.end === start && last.head === head) last.end = end;
  else ranges.push({ start, end, head });
}

/** The parts of `ranges` that lie in from..to-1. */
export function clip(ranges: readonly RangeTransition[], from: number, to: number): RangeTransition[] {
  const parts: RangeTransition[] = [];
  for (const { start, end, head } of ranges) {
    if (start < to && end > from) parts.push({ start: Math.max(start, from), end: Math.min(end, to), head });
  }
  return parts;
}
