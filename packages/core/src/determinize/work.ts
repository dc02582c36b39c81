import { DEFAULT_WORK_LIMIT, Stage, type WorkBudget } from "../errors/work-budget.js";
import type { Graph } from "../model/graph.js";

/** The words kept for a set besides its members, for a state of the result, and for a transition with its slack. */
export const SET_STEPS = 6;
export const STATE_STEPS = 5;
const TRANSITION_STEPS = 3;
/** Following this many of the NFA's transitions, which keeps nothing, takes about one step. */
export const MOVES_PER_STEP = 4;
/** Enough for a state whose kernel and set have a few members each. */
const FREE_STEPS_PER_STATE = 28;

export class Work {
  /** The steps spent on finding sets, which is what an analysis of the NFA may save. */
  effort = 0;
  readonly #budget: WorkBudget;
  readonly #freeStates: number;

  constructor({ accept, heads }: Graph, budget: WorkBudget) {
    this.#budget = new Stage(budget, { free: FREE_STEPS_PER_STATE * accept.length + heads.length });
    this.#freeStates = accept.length;
  }

  get left(): number {
    return Math.max(0, DEFAULT_WORK_LIMIT - this.effort);
  }

  add(steps: number): void {
    this.effort += steps;
    this.#budget.spend(steps, "determinizing");
  }

  /** Pays for transitions that are written for a DFA of `stateCount` states. */
  addTransitions(count: number, stateCount: number): void {
    if (stateCount > this.#freeStates) this.#budget.spend(TRANSITION_STEPS * count, "determinizing");
  }
}
