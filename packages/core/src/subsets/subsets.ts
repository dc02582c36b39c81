/**
 * The states of an NFA's DFA, made only when they are asked for. Determinizing asks for all of them, a question for
 * those that its search meets, and matching for those that a text visits. Each caller keeps the transitions it needs.
 *
 * A set is closed under epsilon, and holds only *essential* states, which read a symbol or accept, so that sets which
 * differ in other states are one. The states from which it was closed are its *kernel*.
 */

import { DETERMINIZING, type WorkBudget } from "../errors/work-budget.js";
import { EPSILON, type Graph, seek, winningTag } from "../graph/graph.js";
import { IntList } from "../memory/int-list.js";
import { Scratch } from "../memory/scratch.js";
import { SetTable } from "./set-table.js";
import { StateSet } from "./state-set.js";

/** An NFA without its alphabet and names. */
export interface BareNfa {
  readonly graph: Graph;
  readonly initials: Int32Array;
  readonly labelCount: number;
}

export interface SubsetOptions {
  readonly budget?: WorkBudget;
  readonly scratch?: Scratch;
  /** A state that stands for any set that holds it, or -1. */
  readonly absorbing?: number;
  /** Drops from a kernel the states that add nothing to its language. */
  readonly prune?: ((kernel: StateSet) => void) | undefined;
}

/** Following this many transitions, which keeps nothing, takes about one step. */
const MOVES_PER_STEP = 4;
/** The words kept for a set besides its members. */
const SET_WORDS = 8;
/** A kernel is remembered where making its set took this many moves more than looking it up would. */
const COSTLY_MOVES = 24;
/** Work is paid for in batches of this many moves, which keeps the budget out of the inner loops. */
const BATCH_MOVES = 256;

export class Subsets {
  /** The members of each set. */
  table = new SetTable();
  readonly #graph: Graph;
  readonly #budget: WorkBudget | undefined;
  readonly #absorbing: number;
  readonly #prune: SubsetOptions["prune"];
  /** Whether closing changes no set: there is no epsilon move, and every state is essential. */
  readonly #isClosed: boolean;
  readonly #set: StateSet;
  readonly #heads = new IntList();
  /** The lowest tag in each set, or 0. */
  tags = new IntList();
  /** The kernels that were costly to make into sets, and the set of each. */
  #kernels = new SetTable();
  #setOfKernel = new IntList();
  /** For each state, 1 + the set of the kernel that holds it alone, or 0 until that is known. */
  readonly #setOfSingle: Int32Array;
  #unpaidMoves = 0;

  constructor({ graph }: BareNfa, { budget, scratch = new Scratch(), absorbing = -1, prune }: SubsetOptions = {}) {
    this.#graph = graph;
    this.#budget = budget;
    this.#absorbing = absorbing;
    this.#prune = prune;
    this.#isClosed = isClosed(graph);
    this.#set = new StateSet(graph.accept.length, scratch);
    this.#setOfSingle = scratch.zeros(graph.accept.length);
  }

  /** The number of sets. They are numbered from 0, in the order in which they were first asked for. */
  get count(): number {
    return this.table.count;
  }

  /** About the memory that `clear` would free. */
  get bytes(): number {
    const kernels = this.#kernels;
    return 4 * (SET_WORDS * (this.count + kernels.count) + this.table.members.length + kernels.members.length);
  }

  /** The lowest tag among the members, or 0. */
  tagOf(set: number): number {
    return this.tags.items[set];
  }

  sizeOf(set: number): number {
    const starts = this.table.starts.items;
    return starts[set + 1] - starts[set];
  }

  /** A view of the members, in no order. */
  membersOf(set: number): Int32Array {
    const starts = this.table.starts.items;
    return this.table.members.items.subarray(starts[set], starts[set + 1]);
  }

  /** Where `set` goes on `label`, or -1 if no member is left. One search of a row for each member. */
  successor(set: number, label: number): number {
    const graph = this.#graph;
    const { offsets, labels, heads } = graph;
    const members = this.table.members.items;
    const starts = this.table.starts.items;
    const found = this.#heads;
    found.length = 0;
    for (let i = starts[set]; i < starts[set + 1]; i++) {
      const end = offsets[members[i] + 1];
      for (let t = seek(graph, members[i], label); t < end && labels[t] === label; t++) found.push(heads[t]);
    }
    this.pay(MOVES_PER_STEP * this.sizeOf(set) + found.length);
    if (found.length === 0) return -1;
    const next = this.numberOf(found.items, 0, found.length);
    return this.sizeOf(next) > 0 ? next : -1;
  }

  /** The set whose kernel is states[start..end-1], together with the members of the set `included` unless that is -1. */
  numberOf(states: Int32Array, start = 0, end = states.length, included = -1): number {
    if (end - start !== 1 || included >= 0) return this.#setOf(states, start, end, included);
    // In a nearly deterministic NFA most kernels are single states, which need no hashing.
    this.#setOfSingle[states[start]] ||= 1 + this.#setOf(states, start, end, included);
    return this.#setOfSingle[states[start]] - 1;
  }

  /** Forgets all the sets. O(n). */
  clear(): void {
    this.table = new SetTable();
    this.tags = new IntList();
    this.#kernels = new SetTable();
    this.#setOfKernel = new IntList();
    this.#setOfSingle.fill(0);
  }

  /** Draws on the budget for following `moves` transitions. */
  pay(moves: number): void {
    this.#unpaidMoves += moves;
    if (this.#unpaidMoves < BATCH_MOVES) return;
    this.#budget?.spend(Math.floor(this.#unpaidMoves / MOVES_PER_STEP), DETERMINIZING);
    this.#unpaidMoves = 0;
  }

  #setOf(states: Int32Array, start: number, end: number, included: number): number {
    const set = this.#set;
    set.assign(states, start, end);
    const known = this.#kernels.count > 0 ? this.#kernels.find(set, included) : -1;
    if (known >= 0) return this.#setOfKernel.items[known];

    const kernelSize = set.size;
    this.#prune?.(set);
    let moves = this.#isClosed ? 0 : this.#close();
    if (this.#absorbing >= 0 && (set.has(this.#absorbing) || this.#isAbsorbed(included))) {
      set.clear();
      set.add(this.#absorbing);
      this.#close();
    } else if (included >= 0) {
      moves += this.sizeOf(included);
      set.addAll(this.table.members.items, this.table.starts.items[included], this.table.starts.items[included + 1]);
    }
    this.pay(moves);
    const found = this.table.find(set);
    const number = found >= 0 ? found : this.#addSet();

    if (this.#prune !== undefined || moves > 2 * kernelSize + COSTLY_MOVES) {
      set.assign(states, start, end);
      this.#kernels.find(set, included);
      this.#kernels.add(set, included);
      this.#setOfKernel.push(number);
      this.pay(MOVES_PER_STEP * (SET_WORDS + kernelSize));
    }
    return number;
  }

  /** The absorbing state comes first in the one set that holds it. */
  #isAbsorbed(set: number): boolean {
    return (
      set >= 0 && this.sizeOf(set) > 0 && this.table.members.items[this.table.starts.items[set]] === this.#absorbing
    );
  }

  /** Adds what epsilon moves reach, and keeps the essential states. Returns the number of moves and states met. */
  #close(): number {
    const graph = this.#graph;
    const { offsets, labels, heads } = graph;
    const set = this.#set;
    const { members } = set;
    let moves = 0;
    let kept = 0;
    for (let i = 0; i < set.size; i++) {
      const state = members[i];
      let t = offsets[state];
      for (; t < offsets[state + 1] && labels[t] === EPSILON; t++) set.add(heads[t]);
      moves += 1 + t - offsets[state];
      if (t < offsets[state + 1] || graph.accept[state] !== 0) members[kept++] = state;
    }
    if (kept < set.size) set.assign(members, 0, kept);
    return moves;
  }

  #addSet(): number {
    const { members, size } = this.#set;
    const { accept } = this.#graph;
    let tag = 0;
    for (let i = 0; i < size; i++) if (accept[members[i]] !== 0) tag = winningTag(tag, accept[members[i]]);
    this.tags.push(tag);
    const number = this.table.add(this.#set);
    this.pay(MOVES_PER_STEP * (SET_WORDS + size));
    return number;
  }
}

function isClosed({ offsets, labels, accept }: Graph): boolean {
  for (let state = 0; state < accept.length; state++) {
    const isEssential = offsets[state] < offsets[state + 1] ? labels[offsets[state]] !== EPSILON : accept[state] !== 0;
    if (!isEssential) return false;
  }
  return true;
}
