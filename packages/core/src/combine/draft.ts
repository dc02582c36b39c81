import type { Alphabet } from "../alphabet/alphabet.js";
import { MOVE_STEPS, type Stage } from "../errors/work-budget.js";
import { IntList } from "../memory/int-list.js";
import { sortPairs } from "../memory/sort-pairs.js";
import { minimize } from "../minimize/minimize.js";
import { EPSILON } from "../model/automaton.js";
import type { Dfa } from "../model/dfa.js";
import { Nfa } from "../model/nfa.js";

/** An NFA that is written one state at a time, each followed by its transitions. */
export class Draft {
  readonly #stage: Stage;
  readonly #offsets = new IntList();
  readonly #labels = new IntList();
  readonly #heads = new IntList();
  readonly #accept = new IntList();

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  get stateCount(): number {
    return this.#accept.length;
  }

  addState(tag: number): void {
    this.#offsets.push(this.#labels.length);
    this.#accept.push(tag);
  }

  addMove(label: number, head: number): void {
    this.#stage.spend(MOVE_STEPS);
    this.#labels.push(label);
    this.#heads.push(head);
  }

  /** Copies the transitions of a state, each label cut into its `pieces` and each head moved up by `shift`. */
  copyMoves({ offsets, labels, heads }: Dfa | Nfa, state: number, pieces: number[][], shift: number): void {
    for (let t = offsets[state]; t < offsets[state + 1]; t++) {
      if (labels[t] === EPSILON) this.addMove(EPSILON, heads[t] + shift);
      else for (const label of pieces[labels[t]]) this.addMove(label, heads[t] + shift);
    }
  }

  /** `initials` must be rising. */
  toMinimalDfa(initials: ArrayLike<number>, alphabet: Alphabet, tagNames?: readonly string[]): Dfa {
    this.#offsets.push(this.#labels.length);
    const offsets = this.#offsets.view();
    const labels = this.#labels.view();
    const heads = this.#heads.view();
    for (let q = 0; q < this.#accept.length; q++) sortPairs(labels, heads, offsets[q], offsets[q + 1]);
    const parts = { offsets, labels, heads, accept: this.#accept.view(), alphabet, tagNames };
    return minimize(Nfa.adopt(parts, Int32Array.from(initials)), { workLimit: this.#stage });
  }
}
