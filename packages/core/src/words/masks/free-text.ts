import { BYTE_COUNT, type ByteAutomaton } from "./byte-automaton.js";
import { type ByteRange, IRREGULAR, type Lead } from "./kinds.js";
import { type AllowedSlice, MAX_SLICE_LENGTH } from "./slices.js";

/** Text that spreads over more states than this is not followed further, since reading the tokens is then as quick. */
const MAX_SPREAD = 16;
/** The most states whose successors are remembered, at up to about 1 kB each. */
const MAX_REMEMBERED = 1024;

/** Where whole characters lead from one state. */
interface Successors {
  /** The kinds, one bit each, of which every character leads somewhere. */
  readonly kinds: number;
  /** The kinds of which some first byte does. */
  readonly begun: number;
  /** Each state that the first kinds lead to, with the kinds that do. */
  readonly heads: ReadonlyMap<number, number>;
}

/** Finds, for a state, a large slice of which every token is allowed there. */
export class FreeText {
  readonly #automaton: ByteAutomaton;
  readonly #leads: readonly Lead[];
  readonly #successors = new Map<number, Successors>();

  constructor(automaton: ByteAutomaton, leads: readonly Lead[]) {
    this.#automaton = automaton;
    this.#leads = leads;
  }

  sliceAt(start: number): AllowedSlice {
    const kinds = this.#chooseKinds(start);
    let length = 0;
    for (let states = new Set([start]); kinds !== 0 && length < MAX_SLICE_LENGTH; length++) {
      const next = new Set<number>();
      for (const state of states) {
        const successors = this.#successorsOf(state);
        if ((kinds & ~successors.kinds) !== 0) {
          const isExact = [...states].every((last) => (kinds & this.#successorsOf(last).begun) === 0);
          return { kinds, length, isExact };
        }
        for (const [head, kindsToHead] of successors.heads) if ((kindsToHead & kinds) !== 0) next.add(head);
      }
      if (next.size > MAX_SPREAD) return { kinds, length: length + 1, isExact: false };
      states = next;
    }
    return { kinds, length, isExact: false };
  }

  /** Greedily, kinds that may all follow each other. This leaves out the quote that would end a string. */
  #chooseKinds(state: number): number {
    const { kinds, heads } = this.#successorsOf(state);
    if (heads.size > MAX_SPREAD) return 0;
    let chosen = 0;
    let afterChosen = kinds;
    for (let kind = 0; kind < IRREGULAR; kind++) {
      const bit = 1 << kind;
      if ((afterChosen & bit) === 0) continue;
      let after = afterChosen;
      for (const [head, kindsToHead] of heads) if ((kindsToHead & bit) !== 0) after &= this.#successorsOf(head).kinds;
      if (((chosen | bit) & ~after) !== 0) continue;
      chosen |= bit;
      afterChosen = after;
    }
    return chosen;
  }

  #successorsOf(state: number): Successors {
    let successors = this.#successors.get(state);
    if (successors === undefined) {
      if (this.#successors.size === MAX_REMEMBERED) this.#successors.clear();
      successors = this.#findSuccessors(state);
      this.#successors.set(state, successors);
    }
    return successors;
  }

  #findSuccessors(state: number): Successors {
    const heads = new Map<number, number>();
    let kinds = ~(1 << IRREGULAR);
    let begun = 0;
    let previousHead = -1;
    for (let byte = 0; byte < BYTE_COUNT; byte++) {
      const { kind, trail } = this.#leads[byte];
      const head = this.#automaton.next(state, byte);
      if (head >= 0) begun |= 1 << kind;
      if ((kinds & (1 << kind)) === 0) continue;
      // A byte like the one before it, with the same head, adds nothing.
      const isRepeat = byte > 0 && head === previousHead && this.#leads[byte - 1] === this.#leads[byte];
      previousHead = head;
      if (isRepeat) continue;
      const end = this.#afterTrail(head, trail);
      if (end < 0) kinds &= ~(1 << kind);
      else heads.set(end, (heads.get(end) ?? 0) | (1 << kind));
    }
    return { kinds, begun, heads };
  }

  /** The one state that every way to finish a character leads to, or -1 if there is no such state. */
  #afterTrail(start: number, trail: readonly ByteRange[]): number {
    let state = start;
    for (const [first, last] of trail) {
      if (state < 0) break;
      const head = this.#automaton.next(state, first);
      for (let byte = first + 1; byte <= last; byte++) if (this.#automaton.next(state, byte) !== head) return -1;
      state = head;
    }
    return state;
  }
}
