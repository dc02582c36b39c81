import type { Stage } from "../errors/work-budget.js";
import { seek } from "../graph/graph.js";
import { IntList } from "../memory/int-list.js";
import { Scratch } from "../memory/scratch.js";
import { StateSet } from "../subsets/state-set.js";
import { Subsets } from "../subsets/subsets.js";
import { NO_WORD } from "../trim/shortest-words.js";
import type { Factor } from "./factor.js";

/** Stands for the set with no member, from which the complement accepts everything. */
export const EMPTY_SET = -1;

const NOT_ASKED = -2;
/** With more labels, a row of successors for each set would take too much of the budget. */
const MAX_WIDTH = 64;
/** Trying fewer labels than this is quicker than listing those that a set reads. */
const MANY_LABELS = 32;

/** The complement of an automaton: its DFA, made on demand, in which the sets that do not accept do. */
export class LazyComplement {
  readonly initial: number;
  readonly #factor: Factor;
  readonly #subsets: Subsets;
  readonly #stage: Stage;
  /** The number of labels whose successors are remembered: all, or none. */
  readonly #width: number;
  /** The successor of a set on a label is at set * #width + label, or else `NOT_ASKED`. */
  readonly #successors = new IntList();
  readonly #distances = new IntList();
  /** For each set, bit b tells whether a member is b modulo 32. It refutes most inclusions without a look at the members. */
  readonly #signatures = new IntList();
  #members: StateSet | undefined;

  constructor(factor: Factor, stage: Stage) {
    const initials = Int32Array.of(factor.initial);
    const labelCount = factor.starts.length - 1;
    this.#factor = factor;
    this.#subsets = new Subsets({ graph: factor.graph, initials, labelCount }, { budget: stage });
    this.#stage = stage;
    this.#width = labelCount <= MAX_WIDTH ? labelCount : 0;
    this.initial = this.#subsets.numberOf(initials);
  }

  /** Whether no set has two members, so that none includes another. */
  get isDeterministic(): boolean {
    return this.#factor.isDeterministic;
  }

  next(set: number, jointLabel: number): number {
    const label = this.#factor.own[jointLabel];
    if (set === EMPTY_SET || label < 0) return EMPTY_SET;
    const entry = set * this.#width + label;
    const successors = this.#successors;
    if (entry < successors.length && successors.items[entry] !== NOT_ASKED) return successors.items[entry];
    const next = this.#subsets.successor(set, label);
    if (this.#width > 0) this.#remember(entry, next);
    return next;
  }

  /** The joint labels that the members of `set` read, with repeats, unless they would be `limit` or more. */
  labelsOf(set: number, limit: number): number[] | undefined {
    if (set === EMPTY_SET) return [];
    if (limit < MANY_LABELS) return undefined;
    const { graph, starts, pieces } = this.#factor;
    const read: number[] = [];
    for (const state of this.#subsets.membersOf(set)) {
      for (let t = seek(graph, state, 0); t < graph.offsets[state + 1]; t++) {
        const [start, end] = [starts[graph.labels[t]], starts[graph.labels[t] + 1]];
        if (read.length + end - start >= limit) return undefined;
        for (let piece = start; piece < end; piece++) read.push(pieces[piece]);
      }
    }
    return read;
  }

  sizeOf(set: number): number {
    return set === EMPTY_SET ? 0 : this.#subsets.sizeOf(set);
  }

  /** The length of the shortest word that the automaton itself accepts from `set`, or `NO_WORD`. */
  distanceOf(set: number): number {
    if (set === EMPTY_SET) return NO_WORD;
    if (set >= this.#distances.length) this.#describeNewSets();
    return this.#distances.items[set];
  }

  /** Whether `set` includes one of `others`, none of which is equal to it. */
  includesAny(set: number, others: readonly number[]): boolean {
    if (set === EMPTY_SET) return false;
    if (this.#subsets.count > this.#distances.length) this.#describeNewSets();
    const members = this.#subsets.table.members.items;
    const starts = this.#subsets.table.starts.items;
    const signatures = this.#signatures.items;
    const absent = ~signatures[set];
    let marked: StateSet | undefined;
    let compared = 0;
    let isFound = false;
    for (let i = 0; i < others.length && !isFound; i++, compared++) {
      const other = others[i];
      if (other === EMPTY_SET) return true;
      if ((signatures[other] & absent) !== 0) continue;
      if (marked === undefined) {
        marked = this.#members ??= new StateSet(this.#factor.graph.accept.length, new Scratch());
        marked.assign(members, starts[set], starts[set + 1]);
        compared += marked.size;
      }
      const missing = marked.firstMissing(members, starts[other], starts[other + 1]);
      compared += 1 + missing - starts[other];
      isFound = missing === starts[other + 1];
    }
    this.#subsets.pay(compared);
    return isFound;
  }

  #remember(entry: number, next: number): void {
    const successors = this.#successors;
    if (entry >= successors.length) {
      const end = this.#subsets.count * this.#width;
      this.#stage.spend(end - successors.length);
      successors.reserve(end - successors.length);
      successors.items.fill(NOT_ASKED, successors.length, end);
      successors.length = end;
    }
    successors.items[entry] = next;
  }

  #describeNewSets(): void {
    const members = this.#subsets.table.members.items;
    const starts = this.#subsets.table.starts.items;
    const { distances } = this.#factor;
    for (let set = this.#distances.length; set < this.#subsets.count; set++) {
      let least = NO_WORD;
      let signature = 0;
      for (let i = starts[set]; i < starts[set + 1]; i++) {
        least = Math.min(least, distances[members[i]]);
        signature |= 1 << (members[i] % 32);
      }
      this.#distances.push(least);
      this.#signatures.push(signature);
    }
  }
}
