import type { WorkBudget } from "../../errors/work-budget.js";
import { Dfa } from "../../model/dfa.js";
import type { Nfa } from "../../model/nfa.js";
import { codePointRanges } from "../../text/decode.js";
import { Utf8Encoder } from "../../text/encode.js";
import { type RangeSource, type RangeTransition, rangesOf, type TransitionSource } from "../../text/ranges.js";
import { unitOf } from "../../text/text.js";
import { agreedLength } from "./agreement.js";
import { type DfaView, ROW_BYTES, TRANSITION_BYTES, viewAsDfa } from "./dfa-view.js";

export const BYTE_COUNT = 256;

/** A row is a flat list of transitions, each on the bytes start..end-1. This is where each field lies in one. */
export const START = 0;
export const END = 1;
export const HEAD = 2;
export const TRANSITION_SIZE = 3;

/** The most rows that are held as tables, of 1 kB each. A power of two. */
const MAX_SLOTS = 1024;
/** The origin of a state that lies within a character. */
const WITHIN_CHARACTER = -1;

/**
 * The DFA over bytes of a DFA or an NFA, built only as far as it is walked. An automaton over characters is taken as
 * its UTF-8. A state has its origin in a state of the view, or lies within a character. None is dead.
 */
export class ByteAutomaton {
  readonly #view: DfaView;
  readonly #readsUtf16: boolean;
  /** The view's transitions, on bytes or on code points; and for the latter, what turns them into bytes. */
  readonly #rangesOf: RangeSource;
  readonly #encoder: Utf8Encoder | undefined;
  /** For each state of the view that has been met, its state here, or -1 if it is dead; and the way back. */
  readonly #states = new Map<number, number>();
  readonly #origins: number[] = [];
  /** For each state, its transitions once they are known. */
  readonly #rows: (number[] | undefined)[] = [];
  #transitionCount = 0;
  /** Rows as tables of heads, each in the slot that the low bits of its state choose; and the state of each slot. */
  readonly #tables: Int32Array;
  readonly #owners: Int32Array;

  /** `live` flags the given states that can reach acceptance. */
  constructor(given: Dfa | Nfa, live: Uint8Array, budget: WorkBudget) {
    const { alphabet } = given;
    this.#view = viewAsDfa(given, live, budget);
    this.#readsUtf16 = unitOf(alphabet) === "utf16";
    const source: TransitionSource = (origin, visit) => {
      const { labels, heads, start, end } = this.#view.rowOf(origin);
      for (let t = start; t < end; t++) visit(labels[t], heads[t]);
    };
    if (alphabet.kind === "classes" && alphabet.unit === "byte") {
      this.#rangesOf = rangesOf(source, alphabet.classes, budget);
    } else {
      this.#rangesOf = codePointRanges(source, alphabet, budget);
      this.#encoder = new Utf8Encoder((ranges) => this.#addState(WITHIN_CHARACTER, this.#pack(ranges)), budget);
    }
    // Only a DFA over bytes tells how many states there will be.
    const mostStates = given instanceof Dfa && this.#encoder === undefined ? given.stateCount : Infinity;
    const slotCount = Math.min(MAX_SLOTS, 2 ** Math.ceil(Math.log2(mostStates)));
    this.#tables = new Int32Array(slotCount * BYTE_COUNT);
    this.#owners = new Int32Array(slotCount).fill(-1);
  }

  /** About the memory that the states built so far take. */
  get bytes(): number {
    return this.#view.bytes() + ROW_BYTES * this.#rows.length + TRANSITION_BYTES * this.#transitionCount;
  }

  /** The state for these given states and those that epsilon leads to, or -1 if all are dead. */
  stateOf(members: Int32Array): number {
    return this.#stateOf(this.#view.stateOf(members));
  }

  isWithinCharacter(state: number): boolean {
    return this.#origins[state] === WITHIN_CHARACTER;
  }

  /** The given states that make up a state between characters, rising. */
  membersOf(state: number): Int32Array {
    return this.#view.membersOf(this.#origins[state]);
  }

  isAccepting(state: number): boolean {
    return !this.isWithinCharacter(state) && this.#view.isAccepting(this.#origins[state]);
  }

  /** A number of bytes up to which two states read the same strings, found as by `agreedLength`. It builds no state. */
  agreedBytes(one: number, other: number, maxLength: number, maxWork: number): number {
    if (this.isWithinCharacter(one) || this.isWithinCharacter(other)) return 0;
    const length = agreedLength(this.#view, this.#origins[one], this.#origins[other], maxLength, maxWork);
    // A unit takes a byte or more, except that the last byte may begin a character of two UTF-16 units.
    return this.#readsUtf16 ? length - 1 : length;
  }

  /** The transitions of `state`, rising. */
  rowOf(state: number): readonly number[] {
    this.#rows[state] ??= this.#findRow(this.#origins[state]);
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

  #findRow(origin: number): number[] {
    const ranges: RangeTransition[] = [];
    for (const { start, end, head } of this.#rangesOf(origin)) {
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

  #stateOf(origin: number): number {
    let state = this.#states.get(origin);
    if (state === undefined) {
      state = this.#view.isLive(origin) ? this.#addState(origin, undefined) : -1;
      this.#states.set(origin, state);
    }
    return state;
  }

  #addState(origin: number, row: number[] | undefined): number {
    this.#origins.push(origin);
    return this.#rows.push(row) - 1;
  }
}
