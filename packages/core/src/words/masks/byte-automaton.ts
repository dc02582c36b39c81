import { codePointRanges } from "../../align/decode.js";
import { Utf8Encoder } from "../../align/encode.js";
import { type RangeSource, type RangeTransition, rangesOf, type TransitionSource } from "../../align/ranges.js";
import type { WorkBudget } from "../../errors/work-budget.js";
import type { Dfa } from "../../model/dfa.js";
import { initialsOf } from "../../model/either-kind.js";
import { graphOf } from "../../model/graph.js";
import type { Nfa } from "../../model/nfa.js";
import { EPSILON } from "../../model/parts.js";
import { Subsets } from "../../subsets/subsets.js";

export const BYTE_COUNT = 256;
/** The most rows that are held as tables, of 1 kB each. A power of two. */
const SLOT_COUNT = 1024;
/** About the memory that a state takes, and each of its transitions. */
const STATE_BYTES = 200;
const TRANSITION_BYTES = 64;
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
  readonly #stateOfSubset = new Map<number, number>();
  readonly #subsetOfState: number[] = [];
  /** For each state, its transitions once they are known. */
  readonly #rows: (RangeTransition[] | undefined)[] = [];
  #transitionCount = 0;
  /** Rows as tables of heads, each in the slot that the low bits of its state choose; and the state of each slot. */
  readonly #tables = new Int32Array(SLOT_COUNT * BYTE_COUNT);
  readonly #owners = new Int32Array(SLOT_COUNT).fill(-1);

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
      this.#encoder = new Utf8Encoder((row) => this.#addState(NO_SUBSET, row), budget);
    }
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
  rowOf(state: number): readonly RangeTransition[] {
    let row = this.#rows[state];
    if (row === undefined) {
      const ranges = this.#rangesOf(this.#subsetOfState[state])
        .map(({ start, end, head }) => ({ start, end, head: this.#stateOf(head) }))
        .filter(({ head }) => head >= 0);
      row = this.#encoder?.encode(ranges) ?? ranges;
      this.#rows[state] = row;
      this.#transitionCount += row.length;
    }
    return row;
  }

  /** The state after `byte`, or -1 if no word goes on so. O(1) while the state's row keeps its slot. */
  next(state: number, byte: number): number {
    const slot = state & (SLOT_COUNT - 1);
    if (this.#owners[slot] !== state) this.#fillSlot(state, slot);
    return this.#tables[slot * BYTE_COUNT + byte];
  }

  #fillSlot(state: number, slot: number): void {
    const row = this.rowOf(state);
    const offset = slot * BYTE_COUNT;
    this.#tables.fill(-1, offset, offset + BYTE_COUNT);
    for (const { start, end, head } of row) this.#tables.fill(head, offset + start, offset + end);
    this.#owners[slot] = state;
  }

  #visitSuccessors(subset: number, visit: (label: number, head: number) => void): void {
    const { offsets, labels } = this.#given;
    const read = new Set<number>();
    for (const member of this.#subsets.membersOf(subset)) {
      for (let t = offsets[member]; t < offsets[member + 1]; t++) read.add(labels[t]);
    }
    read.delete(EPSILON);
    for (const label of read) {
      const head = this.#subsets.successor(subset, label);
      if (head >= 0) visit(label, head);
    }
  }

  #stateOf(subset: number): number {
    let state = this.#stateOfSubset.get(subset);
    if (state === undefined) {
      const isLive = this.#subsets.membersOf(subset).some((member) => this.#live[member] !== 0);
      state = isLive ? this.#addState(subset, undefined) : -1;
      this.#stateOfSubset.set(subset, state);
    }
    return state;
  }

  #addState(subset: number, row: RangeTransition[] | undefined): number {
    this.#subsetOfState.push(subset);
    this.#transitionCount += row?.length ?? 0;
    return this.#rows.push(row) - 1;
  }
}
