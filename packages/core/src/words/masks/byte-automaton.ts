import { codePointRanges } from "../../align/decode.js";
import { Utf8Encoder } from "../../align/encode.js";
import { type RangeSource, type RangeTransition, rangesOf, type TransitionSource } from "../../align/ranges.js";
import type { WorkBudget } from "../../errors/work-budget.js";
import { EPSILON } from "../../graph/graph.js";
import { Dfa } from "../../model/dfa.js";
import { initialsOf } from "../../model/either-kind.js";
import { graphOf } from "../../model/graph.js";
import type { Nfa } from "../../model/nfa.js";
import { Subsets } from "../../subsets/subsets.js";

export const BYTE_COUNT = 256;

/** A row is a flat list of transitions, each on the bytes start..end-1. This is where each field lies in one. */
export const START = 0;
export const END = 1;
export const HEAD = 2;
export const TRANSITION_SIZE = 3;

/** The most rows that are held as tables, of 1 kB each. A power of two. */
const MAX_SLOTS = 1024;
/** About the memory that a state takes, and each of its transitions. */
const STATE_BYTES = 200;
const TRANSITION_BYTES = 32;
/** Stands for the subset of a state that lies within a character. */
const NO_SUBSET = -1;

/**
 * The DFA over bytes of a DFA or an NFA, built only as far as it is walked. An automaton over characters is taken as
 * its UTF-8. A state is a subset of the given states, or lies within a character. No transition enters a dead state.
 */
export class ByteAutomaton {
  readonly #given: Dfa | Nfa;
  readonly #live: Uint8Array;
  readonly #subsets: Subsets;
  /** The transitions between subsets, on bytes or on code points; and for the latter, what turns them into bytes. */
  readonly #rangesOf: RangeSource;
  readonly #encoder: Utf8Encoder | undefined;
  /** For each subset met, its state, or -1 if it is dead. */
  readonly #stateOfSubset: (number | undefined)[] = [];
  readonly #subsetOfState: number[] = [];
  /** For each state, its transitions once they are known. */
  readonly #rows: (number[] | undefined)[] = [];
  #transitionCount = 0;
  /** Rows as tables of heads, each in the slot that the low bits of its state choose; and the state of each slot. */
  readonly #tables: Int32Array;
  readonly #owners: Int32Array;

  /** `live` flags the given states that can reach acceptance. */
  constructor(given: Dfa | Nfa, live: Uint8Array, budget: WorkBudget) {
    const { alphabet } = given;
    this.#given = given;
    this.#live = live;
    const nfa = { graph: graphOf(given), initials: initialsOf(given), labelCount: alphabet.size };
    this.#subsets = new Subsets(nfa, { budget });
    const source: TransitionSource = (subset, visit) => this.#visitSuccessors(subset, visit);
    if (alphabet.kind === "classes" && alphabet.unit === "byte") {
      this.#rangesOf = rangesOf(source, alphabet.classes, budget);
    } else {
      this.#rangesOf = codePointRanges(source, alphabet, budget);
      this.#encoder = new Utf8Encoder((ranges) => this.#addState(NO_SUBSET, this.#pack(ranges)), budget);
    }
    // Only a DFA over bytes tells how many states there will be.
    const mostStates = given instanceof Dfa && this.#encoder === undefined ? given.stateCount : Infinity;
    const slotCount = Math.min(MAX_SLOTS, 2 ** Math.ceil(Math.log2(mostStates)));
    this.#tables = new Int32Array(slotCount * BYTE_COUNT);
    this.#owners = new Int32Array(slotCount).fill(-1);
  }

  /** About the memory that the states built so far take. */
  get bytes(): number {
    return this.#subsets.bytes + STATE_BYTES * this.#rows.length + TRANSITION_BYTES * this.#transitionCount;
  }

  /** The state for these given states and those that epsilon leads to, or -1 if all are dead. */
  stateOf(members: Int32Array): number {
    return this.#stateOf(this.#subsets.numberOf(members));
  }

  isWithinCharacter(state: number): boolean {
    return this.#subsetOfState[state] === NO_SUBSET;
  }

  /** The given states that make up a state between characters, rising. */
  membersOf(state: number): Int32Array {
    return this.#subsets.membersOf(this.#subsetOfState[state]).toSorted();
  }

  isAccepting(state: number): boolean {
    return !this.isWithinCharacter(state) && this.#subsets.tagOf(this.#subsetOfState[state]) !== 0;
  }

  /** The transitions of `state`, rising. */
  rowOf(state: number): readonly number[] {
    this.#rows[state] ??= this.#findRow(this.#subsetOfState[state]);
    return this.#rows[state];
  }

  /** The state after `byte`, or -1 if no word goes on so. O(1) while the state's row keeps its slot. */
  next(state: number, byte: number): number {
    const slot = state & (this.#owners.length - 1);
    if (this.#owners[slot] !== state) this.#fillSlot(state, slot);
    return this.#tables[slot * BYTE_COUNT + byte];
  }

  #fillSlot(state: number, slot: number): void {
    const row = this.rowOf(state);
    const offset = slot * BYTE_COUNT;
    const tables = this.#tables.fill(-1, offset, offset + BYTE_COUNT);
    for (let t = 0; t < row.length; t += TRANSITION_SIZE) {
      for (let byte = row[t + START]; byte < row[t + END]; byte++) tables[offset + byte] = row[t + HEAD];
    }
    this.#owners[slot] = state;
  }

  #findRow(subset: number): number[] {
    const ranges: RangeTransition[] = [];
    for (const { start, end, head } of this.#rangesOf(subset)) {
      const state = this.#stateOf(head);
      if (state >= 0) ranges.push({ start, end, head: state });
    }
    return this.#pack(this.#encoder?.encode(ranges) ?? ranges);
  }

  #pack(ranges: readonly RangeTransition[]): number[] {
    const row: number[] = [];
    for (const { start, end, head } of ranges) row.push(start, end, head);
    this.#transitionCount += ranges.length;
    return row;
  }

  #visitSuccessors(subset: number, visit: (label: number, head: number) => void): void {
    const { offsets, labels, heads } = this.#given;
    const subsets = this.#subsets;
    const read = new Set<number>();
    for (const member of subsets.membersOf(subset)) {
      for (let t = offsets[member]; t < offsets[member + 1]; t++) {
        // In a DFA the transition gives the successor, with no search.
        if (this.#given instanceof Dfa) visit(labels[t], subsets.numberOf(heads, t, t + 1));
        else if (labels[t] !== EPSILON) read.add(labels[t]);
      }
    }
    for (const label of read) {
      const head = subsets.successor(subset, label);
      if (head >= 0) visit(label, head);
    }
  }

  #stateOf(subset: number): number {
    this.#stateOfSubset[subset] ??= this.#isLive(subset) ? this.#addState(subset, undefined) : -1;
    return this.#stateOfSubset[subset];
  }

  #isLive(subset: number): boolean {
    return this.#subsets.membersOf(subset).some((member) => this.#live[member] !== 0);
  }

  #addState(subset: number, row: number[] | undefined): number {
    this.#subsetOfState.push(subset);
    return this.#rows.push(row) - 1;
  }
}
