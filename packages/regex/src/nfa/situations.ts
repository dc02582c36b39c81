import type { WorkBudget } from "@ptdfa/core";
import { ACTIVITY, ALWAYS, type Conditions, NEVER } from "./conditions.js";

/** What a path through a graph knows of the text before it, and has promised of the text after it. */
export interface Situation {
  /** The context of each lookaround that the path may yet meet, rising. One that can never hold again is left out. */
  readonly contexts: readonly number[];
  /** The conditions of the guards it has passed that are still open, rising. */
  readonly promises: readonly number[];
  /** By label, the situation that follows, once known. Null means that a promise is broken. */
  readonly successors: (Situation | null)[];
  /** By node of the graph, the state of the NFA that stands for it in this situation. */
  readonly states: Map<number, number>;
}

const STEPS_PER_SITUATION = 150;
const STEPS_PER_LOOKUP = 30;
const STEPS_PER_MEMBER = 6;
/** Promises that imply each other never get to be this many, and comparing more would cost too much. */
const MAX_COMPARED = 24;

/** Makes situations, such that equal ones are one object. */
export class Situations {
  readonly #conditions: Conditions;
  readonly #budget: WorkBudget;
  readonly #known = new Map<string, Situation | null>();

  constructor(conditions: Conditions, budget: WorkBudget) {
    this.#conditions = conditions;
    this.#budget = budget;
  }

  /** Null if the promises are seen to contradict each other. `contexts` must be rising. */
  of(contexts: readonly number[], promises: readonly number[]): Situation | null {
    const steps = STEPS_PER_MEMBER * (contexts.length + promises.length);
    this.#budget.spend(STEPS_PER_LOOKUP + steps, ACTIVITY);
    if (promises.includes(NEVER)) return null;
    const open = promises
      .toSorted((a, b) => a - b)
      .filter((promise, i, sorted) => promise !== ALWAYS && promise !== sorted[i - 1]);
    const key = `${contexts};${open}`;
    let situation = this.#known.get(key);
    if (situation === undefined) {
      this.#budget.spend(STEPS_PER_SITUATION + steps + 2 * this.#conditions.marker, ACTIVITY);
      const needed = this.#strongest(open);
      if (needed.length < open.length) situation = this.of(contexts, needed);
      else situation = this.#conflict(open) ? null : { contexts, promises: open, successors: [], states: new Map() };
      this.#known.set(key, situation);
    }
    return situation;
  }

  /** The situation once a character is read. The marker is no part of the text, and changes nothing. */
  after(situation: Situation, label: number): Situation | null {
    if (label === this.#conditions.marker) return situation;
    const { contexts, promises, successors } = situation;
    if (successors[label] === undefined) {
      const advance = (condition: number): number => this.#conditions.next(condition, label);
      successors[label] = this.of(
        contexts.map(advance).filter((context) => context !== NEVER),
        promises.map(advance),
      );
    }
    return successors[label];
  }

  /** Drops each promise that another implies. In a loop, `(?!.{0,40}x)` would otherwise leave 2^40 sets of them. */
  #strongest(promises: readonly number[]): readonly number[] {
    if (promises.length > MAX_COMPARED) return promises;
    return promises.filter(
      (b) => !promises.some((a) => a !== b && this.#implies(a, b) && (a < b || !this.#implies(b, a))),
    );
  }

  #conflict(promises: readonly number[]): boolean {
    return promises.some((a, i) => promises[i + 1] === (a ^ 1));
  }

  /** Only conditions of one lookaround are compared: it is they that pile up. */
  #implies(a: number, b: number): boolean {
    const related = this.#conditions.originOf(a) === this.#conditions.originOf(b);
    this.#budget.spend(related ? 3 : 1, ACTIVITY);
    return related && this.#conditions.implies(a, b);
  }
}
