import type { WorkBudget } from "@ptdfa/core";
import { ACTIVITY, ALWAYS, type Conditions, NEVER, negation } from "./conditions.js";

/** The state of all the lookarounds along one path through a graph. */
export interface LookaroundState {
  /** The context of each lookaround that the path may yet meet, rising. One that can never hold again is left out. */
  readonly contexts: readonly number[];
  /** The conditions of the guards it has passed that the text has not yet decided, rising. */
  readonly pending: readonly number[];
  /** By label, the state that follows, once known. Null means that a pending condition fails. */
  readonly successors: (LookaroundState | null)[];
  /** By node of the graph, the state of the NFA that pairs it with this. */
  readonly nfaStates: Map<number, number>;
}

const STEPS_PER_STATE = 150;
const STEPS_PER_SUCCESSOR = 2;
const STEPS_PER_LOOKUP = 30;
const STEPS_PER_MEMBER = 6;
const STEPS_PER_IMPLICATION = 3;
/** Pending conditions that imply each other never get to be this many, and comparing more would cost too much. */
const MAX_COMPARED = 24;

/** Makes lookaround states, such that equal ones are one object. */
export class LookaroundStates {
  readonly #conditions: Conditions;
  readonly #budget: WorkBudget;
  readonly #known = new Map<string, LookaroundState | null>();

  constructor(conditions: Conditions, budget: WorkBudget) {
    this.#conditions = conditions;
    this.#budget = budget;
  }

  /** Null if the `required` conditions are seen to contradict each other. `contexts` must be rising. */
  of(contexts: readonly number[], required: readonly number[]): LookaroundState | null {
    const steps = STEPS_PER_MEMBER * (contexts.length + required.length);
    this.#budget.spend(STEPS_PER_LOOKUP + steps, ACTIVITY);
    if (required.includes(NEVER)) return null;
    const pending = required
      .toSorted((a, b) => a - b)
      .filter((condition, i, sorted) => condition !== ALWAYS && condition !== sorted[i - 1]);
    const key = `${contexts};${pending}`;
    let state = this.#known.get(key);
    if (state === undefined) {
      this.#budget.spend(STEPS_PER_STATE + steps + STEPS_PER_SUCCESSOR * this.#conditions.marker, ACTIVITY);
      const needed = this.#strongest(pending);
      if (needed.length < pending.length) state = this.of(contexts, needed);
      else state = hasOpposites(pending) ? null : { contexts, pending, successors: [], nfaStates: new Map() };
      this.#known.set(key, state);
    }
    return state;
  }

  /** The state once a character is read. The marker is no part of the text, and changes nothing. */
  after(state: LookaroundState, label: number): LookaroundState | null {
    if (label === this.#conditions.marker) return state;
    const { contexts, pending, successors } = state;
    if (successors[label] === undefined) {
      const advance = (condition: number): number => this.#conditions.next(condition, label);
      successors[label] = this.of(
        contexts.map(advance).filter((context) => context !== NEVER),
        pending.map(advance),
      );
    }
    return successors[label];
  }

  /** Drops each condition that another implies. In a loop, `(?!.{0,40}x)` would otherwise leave 2^40 sets of them. */
  #strongest(pending: readonly number[]): readonly number[] {
    if (pending.length > MAX_COMPARED) return pending;
    // Of two that imply each other, the lower stays.
    const replaces = (a: number, b: number): boolean =>
      a !== b && this.#implies(a, b) && (a < b || !this.#implies(b, a));
    return pending.filter((b) => !pending.some((a) => replaces(a, b)));
  }

  /** Only conditions of one lookaround are compared, since a loop adds more of those. */
  #implies(a: number, b: number): boolean {
    const related = this.#conditions.originOf(a) === this.#conditions.originOf(b);
    this.#budget.spend(related ? STEPS_PER_IMPLICATION : 1, ACTIVITY);
    return related && this.#conditions.implies(a, b);
  }
}

/** Whether a rising list holds a condition and its negation, which are neighbours. */
function hasOpposites(conditions: readonly number[]): boolean {
  return conditions.some((condition, i) => conditions[i + 1] === negation(condition));
}
