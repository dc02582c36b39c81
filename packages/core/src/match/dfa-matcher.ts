/**
 * Runs words through a DFA by a binary search in each row, which needs no memory. A table is some ten times faster,
 * so one takes over once the text read would have paid for filling it. A DFA whose table is too large never gets one.
 */
import type { Word } from "../alphabet/name.js";
import { seek } from "../graph/graph.js";
import { CharacterReader } from "./character-reader.js";
import { LazyDfa } from "./lazy-dfa.js";
import { acceptsEveryText, isSink, type Machine, type Matcher } from "./matcher.js";
import { Skipper } from "./skipper.js";

/** The most states times labels for which a table is made. */
const MAX_TABLE_ENTRIES = 2 ** 20;
/** The most states times pairs of labels for which it reads two characters at a step. */
const MAX_PAIR_ENTRIES = 2 ** 17;
/** A table costs as much as reading this many characters without it, and one more for each transition. */
const TABLE_PRICE = 256;
/** A skipper costs as much as reading this many characters by the table, and one more for each entry for a pair. */
const SKIPPER_PRICE = 2 ** 16;
/** A shorter text is read sooner than skipped. */
const MIN_SKIPPED_LENGTH = 32;
/** Testing for a sink takes a pass over a row, so it is done once in this many characters. */
const SINK_TEST_INTERVAL = 256;

export class DfaMatcher implements Matcher {
  index = 0;
  readonly #dfa: Machine;
  readonly #initial: number;
  readonly #reader: CharacterReader;
  /** The characters still to be read before a table is made. */
  #unpaid: number;
  #table: LazyDfa | undefined;
  readonly #readsPairs: boolean;
  /** The characters still to be read by the table before a skipper is made. */
  #unpaidSkipper: number;
  #skipper: Skipper | undefined;

  constructor(dfa: Machine, initial: number) {
    this.#dfa = dfa;
    this.#initial = initial;
    this.#reader = new CharacterReader(dfa.alphabet);
    const fits = dfa.accept.length * dfa.alphabet.size <= MAX_TABLE_ENTRIES;
    this.#unpaid = fits ? TABLE_PRICE + dfa.heads.length : Infinity;
    const pairEntries = dfa.accept.length * dfa.alphabet.size ** 2;
    this.#readsPairs = pairEntries <= MAX_PAIR_ENTRIES;
    this.#unpaidSkipper = this.#readsPairs ? SKIPPER_PRICE + pairEntries : Infinity;
  }

  tagOf(word: Word): number {
    const table = this.#tableFor(word);
    if (table !== undefined) {
      if (typeof word !== "string" || word.length < MIN_SKIPPED_LENGTH) return table.tagOf(word);
      return this.#skipperFor(word, table)?.tagOf(word) ?? table.tagOf(word);
    }
    const state = this.stateAfter(this.#initial, word, word.length);
    return state < 0 ? 0 : this.#dfa.accept[state];
  }

  statesAfter(states: readonly number[], word: Word, end: number): number[] {
    const table = this.#tableFor(word);
    if (table === undefined) {
      const state = this.stateAfter(states[0], word, end);
      return state < 0 ? [] : [state];
    }
    const reached = table.statesAfter(states, word, end);
    this.index = table.index;
    return reached;
  }

  /** The state that the first `end` items of `word` lead to, or -1 if there is none or it is seen to be a dead end. */
  stateAfter(from: number, word: Word, end: number): number {
    const dfa = this.#dfa;
    const reader = this.#reader;
    let state = from;
    for (let index = 0, count = 1; index < end; count++) {
      this.index = index;
      index = reader.read(word, index);
      for (let i = 0; i < reader.count; i++) {
        const t = seek(dfa, state, reader.labels[i]);
        if (t === dfa.offsets[state + 1] || dfa.labels[t] !== reader.labels[i]) return -1;
        state = dfa.heads[t];
      }
      if (count % SINK_TEST_INTERVAL !== 0 || !isSink(dfa, state)) continue;
      if (dfa.accept[state] === 0) return -1;
      if (reader.isAllCharacters(word) && acceptsEveryText(dfa, state, dfa.accept[state])) break;
    }
    return state;
  }

  /** Looking up the items of an array costs more than a step, so a table would gain little there. */
  #tableFor(word: Word): LazyDfa | undefined {
    if (typeof word !== "string" && !(word instanceof Uint8Array)) return undefined;
    if (this.#table === undefined) {
      this.#unpaid -= word.length;
      if (this.#unpaid >= 0) return undefined;
      this.#table = new LazyDfa(this.#dfa, Int32Array.of(this.#initial), { readsPairs: this.#readsPairs });
    }
    return this.#table;
  }

  #skipperFor(text: string, table: LazyDfa): Skipper | undefined {
    if (this.#unpaidSkipper >= 0) {
      this.#unpaidSkipper -= text.length;
      if (this.#unpaidSkipper < 0) this.#skipper = Skipper.of(this.#dfa, this.#initial, table);
    }
    return this.#skipper;
  }
}
