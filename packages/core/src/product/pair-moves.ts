import type { Alphabet } from "../alphabet/alphabet.js";
import { MOVE_STEPS, type Stage, stageFor, type WorkBudget } from "../errors/work-budget.js";
import { seek } from "../graph/graph.js";
import type { Dfa } from "../model/dfa.js";
import { joinAlphabets, type Relabelling } from "./join-alphabets.js";

/** Stands for the sink that a partial DFA does not have. */
export const NOWHERE = -1;

/** How the verdicts of two automata on a word are combined. */
export type Connective = "and" | "or" | "and not";

/** One of two automata that read the same word. */
class Side {
  readonly dfa: Dfa;
  readonly relabelling: Relabelling;
  /** Where this automaton goes on each of the moves last listed. */
  readonly heads: Int32Array;
  /** For each state, the number of joint labels that it reads. */
  readonly widths: Int32Array;

  constructor(dfa: Dfa, relabelling: Relabelling) {
    const { offsets, labels } = dfa;
    const { starts } = relabelling;
    this.dfa = dfa;
    this.relabelling = relabelling;
    this.heads = new Int32Array(relabelling.own.length);
    this.widths = new Int32Array(dfa.stateCount);
    for (let state = 0; state < dfa.stateCount; state++) {
      let width = 0;
      for (let t = offsets[state]; t < offsets[state + 1]; t++) width += starts[labels[t] + 1] - starts[labels[t]];
      this.widths[state] = width;
    }
  }

  /** `position` is where in its row the transition probably is: rows that match need no search. */
  next(state: number, jointLabel: number, position: number): number {
    const label = this.relabelling.own[jointLabel];
    if (state === NOWHERE || label < 0) return NOWHERE;
    const { offsets, labels, heads } = this.dfa;
    const end = offsets[state + 1];
    let t = offsets[state] + position;
    if (t >= end || labels[t] !== label) t = seek(this.dfa, state, label);
    return t < end && labels[t] === label ? heads[t] : NOWHERE;
  }
}

/**
 * Lists the moves of a pair of states over a joint alphabet. Classes are cut pair by pair and never for a whole
 * automaton, so `[^a]` costs one lookup, however many symbols the other automaton has.
 */
export class PairMoves {
  readonly alphabet: Alphabet;
  readonly stage: Stage;
  readonly left: Side;
  readonly right: Side;
  /** The joint label of each of the moves last listed, in no fixed order. */
  readonly labels: Int32Array;

  constructor(left: Dfa, right: Dfa, budget: WorkBudget, activity: string) {
    const joint = joinAlphabets(left.alphabet, right.alphabet, budget);
    this.alphabet = joint.alphabet;
    this.stage = stageFor(budget, activity, [left, right]);
    this.left = new Side(left, joint.left);
    this.right = new Side(right, joint.right);
    this.labels = new Int32Array(joint.alphabet.size);
  }

  /** Lists the moves after which `connective` can still hold, and returns their number. A state may be `NOWHERE`. */
  list(p: number, connective: Connective, q: number): number {
    const { left, right } = this;
    if (connective === "and") {
      if (left.widths[p] <= right.widths[q]) return this.#add(0, left, p, right, q, "shared");
      return this.#add(0, right, q, left, p, "shared");
    }
    const count = this.#add(0, left, p, right, q, "all");
    if (connective === "and not" || q === NOWHERE) return count;
    let shared = 0;
    for (let i = 0; i < count; i++) if (right.heads[i] !== NOWHERE) shared++;
    return shared === right.widths[q] ? count : this.#add(count, right, q, left, p, "unshared");
  }

  /** Appends the moves of `state`, or those that `otherState` has too, or those that it lacks. */
  #add(from: number, side: Side, state: number, other: Side, otherState: number, keep: Keep): number {
    if (state === NOWHERE) return from;
    this.stage.spend(MOVE_STEPS * side.widths[state]);
    const { offsets, labels, heads } = side.dfa;
    const { starts, pieces } = side.relabelling;
    let count = from;
    for (let t = offsets[state]; t < offsets[state + 1]; t++) {
      for (let piece = starts[labels[t]]; piece < starts[labels[t] + 1]; piece++) {
        const otherHead = other.next(otherState, pieces[piece], t - offsets[state]);
        if (keep === (otherHead === NOWHERE ? "shared" : "unshared")) continue;
        this.labels[count] = pieces[piece];
        side.heads[count] = heads[t];
        other.heads[count++] = otherHead;
      }
    }
    return count;
  }
}

type Keep = "all" | "shared" | "unshared";
