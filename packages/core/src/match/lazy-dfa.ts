/**
 * The DFA of an automaton's sets of states, built as far as the text asks and kept in a cache of bounded size.
 *
 * A transition that is known costs two look-ups: the character's column, and that column in the row of the set.
 * One that is not costs a step of the subset construction, O(m) at worst. A full cache is dropped, all but the set in
 * hand, so time is linear in the text and the size of the cache never changes an answer.
 *
 * A *position* stands for a set. It is the offset of its row in the table, which saves the inner loop a multiplication;
 * or the negation of that for a set at which reading pauses, so that one test of the sign finds all that is unusual.
 */

import { ASCII_END, isSurrogate, LAST_UTF16_UNIT } from "../alphabet/code-points.js";
import type { Word } from "../alphabet/name.js";
import { IntList } from "../memory/int-list.js";
import { Subsets } from "../subsets/subsets.js";
import { CharacterReader } from "./character-reader.js";
import { acceptsEveryText, isSink, type Machine, type Matcher } from "./matcher.js";

/** In the table, a transition not yet made. Column 0 holds only these, and is that of each character not yet seen. */
const UNKNOWN = 0;
/** The position from which nothing is accepted. */
const DEAD = -1;

/** Just before a row stand the tag and the number of its set. */
const TAG = -1;
const SET = -2;
const HEADER_SIZE = 2;
/** The labels that have a column. The transitions on later ones are kept in a map, so that rows stay short. */
const MAX_COLUMNS = 255;

const DEFAULT_CACHE_BYTES = 2 ** 24;
/** Keeps positions within 32 bits, and the map within the 2^24 entries that a Map can hold. */
const MAX_CACHE_BYTES = 2 ** 30;
const BYTES_PER_MAP_ENTRY = 40;
/** The list of columns is extended beyond ASCII by this many codes for each character that it lacked. */
const CODES_PER_MISS = 64;

export interface LazyDfaOptions {
  /** The most memory to keep, unless one set takes more. */
  readonly cacheBytes?: number;
  /**
   * Whether rows also have a column for each pair of labels. Each look-up must wait for the one before, so reading two
   * characters by one is some 1.6 times as fast, as long as the table fits in the processor's cache.
   */
  readonly readsPairs?: boolean;
  /** Asked once for each new set. By default, reading pauses where the rest of a text cannot change its tag. */
  readonly pausesAt?: (members: Int32Array, set: number) => boolean;
  /** Asked once for each new transition into a set at which reading pauses: whether it may go on, coming this way. */
  readonly passes?: (from: number, to: number) => boolean;
}

/** Matches words on an automaton of either kind. */
export class LazyDfa implements Matcher {
  index = 0;
  /** The memory in use. */
  bytes = 0;
  /** The memory filled so far, dropped or not, which measures the time spent on building. */
  bytesBuilt = 0;
  readonly #machine: Machine;
  readonly #initials: Int32Array;
  readonly #options: LazyDfaOptions;
  readonly #subsets: Subsets;
  readonly #reader: CharacterReader;
  /** The characters of a string that take one transition each lie below this. */
  readonly #codeLimit: number;
  readonly #readsBytes: boolean;
  /** The number of columns for single characters: `UNKNOWN`, and one for each of the first labels. */
  readonly #width: number;
  readonly #readsPairs: boolean;
  /** For each set, its header and its row. The pair of columns a and b has column (a + 1) * #width + b. */
  readonly #table = new IntList();
  /** By set, its position. */
  readonly #positions = new IntList();
  /** The transitions on labels without a column, by row * the number of labels + label. */
  #others: Map<number, number> | undefined;
  /** By UTF-16 unit or byte, its column. */
  #columns = new Uint8Array(2 * ASCII_END);
  #columnMisses = 0;
  #start = UNKNOWN;

  constructor(machine: Machine, initials: Int32Array, options: LazyDfaOptions = {}) {
    const { offsets, labels, heads, accept, alphabet } = machine;
    this.#machine = machine;
    this.#initials = initials;
    this.#options = options;
    this.#subsets = new Subsets({ graph: { offsets, labels, heads, accept }, initials, labelCount: alphabet.size });
    this.#reader = new CharacterReader(alphabet);
    this.#readsBytes = alphabet.kind === "classes" && alphabet.unit === "byte";
    this.#width = 1 + Math.min(alphabet.size, MAX_COLUMNS);
    this.#readsPairs = options.readsPairs ?? false;
    this.#codeLimit = this.#readsBytes ? ASCII_END : LAST_UTF16_UNIT + 1;
  }

  /** The position before any text. */
  start(): number {
    if (this.#start === UNKNOWN) this.#start = this.#positionOfStates(this.#initials);
    return this.#start;
  }

  /** The number of the set at `position`, or -1. Numbers are used again once the cache has been dropped. */
  setAt(position: number): number {
    return position === DEAD ? -1 : this.#table.items[Math.abs(position) + SET];
  }

  tagAt(position: number): number {
    return position === DEAD ? 0 : this.#table.items[Math.abs(position) + TAG];
  }

  tagOf(word: Word): number {
    let position = this.read(this.start(), word, 0, word.length);
    if (position < DEAD && !this.#reader.isAllCharacters(word)) position = this.#readOn(position, word, word.length);
    return this.tagAt(position);
  }

  statesAfter(states: readonly number[], word: Word, end: number): number[] {
    let position = this.read(this.#positionOfStates(Int32Array.from(states)), word, 0, end);
    const membersAt = (at: number): Int32Array => this.#subsets.membersOf(this.setAt(at));
    // Where the tag is settled, states may still come and go.
    const stays = position < DEAD && isSingleSink(this.#machine, membersAt(position));
    if (!stays || !this.#reader.isAllCharacters(word)) position = this.#readOn(position, word, end);
    return position === DEAD ? [] : Array.from(membersAt(position));
  }

  /** Reads from `start` until `end` or a negative position, which it returns. `index` tells where that was. */
  read(from: number, word: Word, start: number, end: number): number {
    let position = Math.abs(from);
    this.index = start;
    if (from === DEAD || start >= end) return from;
    while (position > 0 && this.index < end) {
      if (typeof word === "string") position = this.#readKnownUnits(position, word, end);
      else if (this.#readsBytes && word instanceof Uint8Array) position = this.#readKnownBytes(position, word, end);
      if (position > 0 && this.index < end) position = this.#readCharacter(position, word);
    }
    return position;
  }

  /** Reads to `end` without a pause. */
  #readOn(from: number, word: Word, end: number): number {
    let position = from;
    while (position !== DEAD && this.index < end) position = this.read(position, word, this.index, end);
    return position;
  }

  #readKnownUnits(from: number, text: string, end: number): number {
    const table = this.#table.items;
    const columns = this.#columns;
    const limit = Math.min(columns.length, this.#codeLimit);
    let row = this.#readsPairs ? this.#readKnownPairs(from, text, end, limit) : from;
    let index = this.index;
    for (; index < end; index++) {
      const code = text.charCodeAt(index);
      const next = code < limit ? table[row + columns[code]] : UNKNOWN;
      if (next <= 0) return this.#leave(row, next, index);
      row = next;
    }
    this.index = index;
    return row;
  }

  /** Stops short of anything unusual. `limit` is a power of two, so one test of their union covers both codes. */
  #readKnownPairs(from: number, text: string, end: number, limit: number): number {
    const table = this.#table.items;
    const columns = this.#columns;
    const width = this.#width;
    let row = from;
    let index = this.index;
    for (; index + 1 < end; index += 2) {
      const first = text.charCodeAt(index);
      const second = text.charCodeAt(index + 1);
      if ((first | second) >= limit) break;
      const entry = row + (Math.imul(columns[first] + 1, width) + columns[second]);
      let next = table[entry];
      if (next === UNKNOWN) {
        const between = table[row + columns[first]];
        if (between > 0) next = table[between + columns[second]];
        if (next <= 0) break;
        table[entry] = next;
      }
      row = next;
    }
    this.index = index;
    return row;
  }

  /** The loop over single characters, for bytes. One loop for both kinds of word would be slower for each. */
  #readKnownBytes(from: number, bytes: Uint8Array, end: number): number {
    const table = this.#table.items;
    const columns = this.#columns;
    let row = from;
    let index = this.index;
    for (; index < end; index++) {
      const next = table[row + columns[bytes[index]]];
      if (next <= 0) return this.#leave(row, next, index);
      row = next;
    }
    this.index = index;
    return row;
  }

  /** Ends an inner loop, which found `next` in `row` for the character at `index`. */
  #leave(row: number, next: number, index: number): number {
    this.index = next < DEAD ? index + 1 : index;
    return next === UNKNOWN ? row : next;
  }

  /** Reads any one character, and makes what the inner loops lacked for it. */
  #readCharacter(from: number, word: Word): number {
    const reader = this.#reader;
    const after = reader.read(word, this.index);
    if (typeof word === "string") {
      const code = word.charCodeAt(this.index);
      if (code < this.#codeLimit && !isSurrogate(code)) this.#setColumn(code, reader.labels[0]);
    } else if (this.#readsBytes && word instanceof Uint8Array) {
      this.#setColumn(word[this.index], reader.labels[0]);
    }
    let position = from;
    for (let i = 0; i < reader.count && position !== DEAD; i++) {
      position = this.#step(Math.abs(position), reader.labels[i]);
    }
    if (position !== DEAD) this.index = after;
    return position;
  }

  #setColumn(code: number, label: number): void {
    if (label >= MAX_COLUMNS) return;
    if (code >= this.#columns.length) {
      const length = 2 ** (32 - Math.clz32(code));
      if (++this.#columnMisses * CODES_PER_MISS < length || 2 * length > this.#cacheBytes) return;
      this.#columns = new Uint8Array(length);
      this.#measure();
    }
    this.#columns[code] = label + 1;
  }

  #step(from: number, label: number): number {
    if (label < 0) return DEAD;
    const keyIn = (row: number): number => row * this.#machine.alphabet.size + label;
    const known = label < MAX_COLUMNS ? this.#table.items[from + label + 1] : this.#others?.get(keyIn(from));
    if (known) return known;
    const row = this.#isFull ? Math.abs(this.#positionOfStates(this.#subsets.membersOf(this.setAt(from)))) : from;
    let next = this.#positionOf(this.#subsets.successor(this.setAt(row), label));
    if (next < DEAD && this.#options.passes?.(this.setAt(row), this.setAt(next))) next = -next;
    if (label < MAX_COLUMNS) {
      this.#table.items[row + label + 1] = next;
    } else {
      this.#others ??= new Map();
      this.#others.set(keyIn(row), next);
      this.#measure();
    }
    return next;
  }

  get #cacheBytes(): number {
    return Math.min(this.#options.cacheBytes ?? DEFAULT_CACHE_BYTES, MAX_CACHE_BYTES);
  }

  /** Arrays grow by doubling, so half of the cache is left for that. */
  get #isFull(): boolean {
    return 2 * this.bytes > this.#cacheBytes;
  }

  /** Drops the cache first if it is full. `states` may be a view of it. */
  #positionOfStates(states: Int32Array): number {
    if (!this.#isFull) return this.#positionOf(this.#subsets.numberOf(states));
    const copy = states.slice();
    this.#subsets.clear();
    this.#table.length = 0;
    this.#positions.length = 0;
    this.#others = undefined;
    this.#start = UNKNOWN;
    this.bytes = 0;
    return this.#positionOf(this.#subsets.numberOf(copy));
  }

  #positionOf(set: number): number {
    if (set < 0) return DEAD;
    while (this.#positions.length <= set) this.#addRow(this.#positions.length);
    return this.#positions.items[set];
  }

  #addRow(set: number): void {
    const machine = this.#machine;
    const table = this.#table;
    const row = table.length + HEADER_SIZE;
    const end = row + this.#width * (this.#readsPairs ? 1 + this.#width : 1);
    const members = this.#subsets.membersOf(set);
    const tag = this.#subsets.tagOf(set);
    table.reserve(end - table.length);
    table.length = end;
    table.items.fill(UNKNOWN, row, end);
    table.items[row + TAG] = tag;
    table.items[row + SET] = set;
    const pauses = this.#options.pausesAt?.(members, set) ?? isSettled(machine, members, tag);
    const isDead = tag === 0 && isSingleSink(machine, members);
    this.#positions.push(isDead ? DEAD : pauses ? -row : row);
    this.#measure();
  }

  #measure(): void {
    const integers = this.#table.length + this.#positions.length;
    const others = BYTES_PER_MAP_ENTRY * (this.#others?.size ?? 0);
    const bytes = Int32Array.BYTES_PER_ELEMENT * integers + others + this.#columns.length + this.#subsets.bytes;
    this.bytesBuilt += Math.max(0, bytes - this.bytes);
    this.bytes = bytes;
  }
}

function isSingleSink(machine: Machine, members: Int32Array): boolean {
  return members.length === 1 && isSink(machine, members[0]);
}

/** Whether a set with `tag` keeps it on every text. The lowest tag wins, so only tag 1 is safe beside other states. */
function isSettled(machine: Machine, members: Int32Array, tag: number): boolean {
  return (
    (tag === 1 || isSingleSink(machine, members)) && members.some((state) => acceptsEveryText(machine, state, tag))
  );
}
