/**
 * The simulation preorder. State q simulates p if it accepts whenever p does, with a tag at least as good, and answers
 * each move of p with a move on the same label to a state that simulates p's head. Then p adds nothing to a set that
 * holds q. In a search for `a.{0,100}b` only the latest `a` matters, so pruning leaves 100 sets of the 2^100.
 *
 * All pairs start out related, and one sweep removes those that fail. It runs against breadth-first order, so only
 * an edge that leads backwards makes a pair be checked again. O(m²) time and O(n²) memory.
 */
import type { Resumable } from "../errors/race.js";
import type { Stage } from "../errors/work-budget.js";
import { EPSILON, winningTag } from "../graph/graph.js";
import { IntList } from "../memory/int-list.js";
import type { StateSet } from "../subsets/state-set.js";
import type { BareNfa } from "../subsets/subsets.js";
import { type EpsilonFreeNfa, removeEpsilon } from "./epsilon-free.js";

/** Pairs of states are numbered in 31 bits. */
const MAX_STATES = 46_000;
const STEPS_PER_PAIR = 2;
/** This many comparisons of two edges, or of two members of a set, take about one step. */
const EDGE_PAIRS_PER_STEP = 4;
const MEMBER_PAIRS_PER_STEP = 8;

/** About what the preorder costs. It compares, in pairs, the states that are initial or that a label enters. */
export function simulationSteps({ graph, initials }: BareNfa): number {
  const { labels, heads, accept } = graph;
  const isCompared = new Uint8Array(accept.length);
  for (const state of initials) isCompared[state] = 1;
  for (let t = 0; t < heads.length; t++) if (labels[t] !== EPSILON) isCompared[heads[t]] = 1;
  const count = isCompared.reduce((sum, flag) => sum + flag, 0);
  return count > MAX_STATES ? Infinity : STEPS_PER_PAIR * count ** 2 + heads.length;
}

export class Simulation {
  readonly #nfa: EpsilonFreeNfa;
  readonly #stage: Stage;
  /** [p * n + q] is 1 if q simulates p, for states of `#nfa`. */
  readonly #related: Uint8Array;
  /** For each state of the given NFA, the first state of `#nfa` that simulates it and that it simulates. */
  readonly #representatives: Int32Array;
  readonly #kept: Int32Array;
  #edgePairs = 0;

  private constructor(nfa: EpsilonFreeNfa, givenStateCount: number, stage: Stage) {
    const n = nfa.states.length;
    stage.spend(Math.ceil((n * n) / 2));
    this.#nfa = nfa;
    this.#stage = stage;
    this.#related = new Uint8Array(n * n).fill(1);
    this.#representatives = new Int32Array(givenStateCount);
    this.#kept = new Int32Array(n);
  }

  /** All the states of `nfa` must be reachable. */
  static *find(nfa: BareNfa, stage: Stage): Resumable<Simulation> {
    const simulation = new Simulation(yield* removeEpsilon(nfa, stage), nfa.graph.accept.length, stage);
    yield* simulation.#sweep();
    simulation.#chooseRepresentatives();
    return simulation;
  }

  /** Replaces a kernel by as few states as will do. O(size × size of the result). */
  readonly prune = (kernel: StateSet): void => {
    const { members, size } = kernel;
    const { states } = this.#nfa;
    const related = this.#related;
    const kept = this.#kept;
    const n = states.length;
    let count = 0;
    let pairs = size;
    for (let i = 0; i < size; i++) {
      const p = this.#representatives[members[i]];
      let j = 0;
      while (j < count && related[p * n + kept[j]] === 0) j++;
      pairs += j;
      if (j < count) continue;
      let survivors = 0;
      for (j = 0; j < count; j++) if (related[kept[j] * n + p] === 0) kept[survivors++] = kept[j];
      pairs += count;
      kept[survivors] = p;
      count = survivors + 1;
    }
    for (let i = 0; i < count; i++) members[i] = states[kept[i]];
    kernel.assign(members, 0, count);
    this.#stage.spend(Math.ceil(pairs / MEMBER_PAIRS_PER_STEP));
  };

  *#sweep(): Resumable<void> {
    const { states, offsets, heads } = this.#nfa;
    const n = states.length;
    // For each state, the tails of the edges that enter it, falling.
    const tails: number[][] = states.map(() => []);
    for (let p = n - 1; p >= 0; p--) for (let e = offsets[p]; e < offsets[p + 1]; e++) tails[heads[e]].push(p);
    // Pairs that were removed after a pair that leads to them had been checked.
    const removed = new IntList();
    const check = (p: number, candidates: readonly number[], row: number): void => {
      for (const q of candidates) if (this.#removes(p, q) && tails[p][0] >= row) removed.push(p * n + q);
      this.#stage.spend(Math.ceil((this.#edgePairs + candidates.length) / EDGE_PAIRS_PER_STEP));
      this.#edgePairs = 0;
    };
    const everyState = Array.from(states.keys()).reverse();
    for (const row of everyState) {
      check(row, everyState, row);
      while (removed.length > 0) {
        const pair = removed.items[--removed.length];
        for (const p of tails[Math.floor(pair / n)]) {
          if (p < row) break;
          check(p, tails[pair % n], row);
        }
        if (this.#stage.isTurnOver) yield;
      }
      if (this.#stage.isTurnOver) yield;
    }
  }

  /** Removes the pair if it is there and fails, and tells whether it did. */
  #removes(p: number, q: number): boolean {
    const pair = p * this.#nfa.states.length + q;
    if (this.#related[pair] === 0 || this.#answers(p, q)) return false;
    this.#related[pair] = 0;
    return true;
  }

  #answers(p: number, q: number): boolean {
    const { states, tags, offsets, heads, labelBits, width } = this.#nfa;
    if (winningTag(tags[p], tags[q]) !== tags[q]) return false;
    const related = this.#related;
    const first = offsets[q];
    const end = offsets[q + 1];
    for (let e = offsets[p]; e < offsets[p + 1]; e++) {
      const row = heads[e] * states.length;
      for (let word = 0; word < width; word++) {
        let unanswered = labelBits[e * width + word];
        let f = first;
        for (; f < end && unanswered !== 0; f++) {
          if (related[row + heads[f]] !== 0) unanswered &= ~labelBits[f * width + word];
        }
        this.#edgePairs += 1 + f - first;
        if (unanswered !== 0) return false;
      }
    }
    return true;
  }

  #chooseRepresentatives(): void {
    const { states } = this.#nfa;
    const n = states.length;
    for (let p = 0; p < n; p++) {
      let q = 0;
      while (this.#related[p * n + q] === 0 || this.#related[q * n + p] === 0) q++;
      this.#representatives[states[p]] = q;
    }
  }
}
