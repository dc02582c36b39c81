/**
 * Passes over the parts of a text in which a search cannot succeed, as Boyer and Moore's algorithm does for one word.
 *
 * It works on a complete DFA, where only a sink settles the answer. A pair of characters *synchronizes* if it takes all
 * states to one and the same, or to a sink. If no sink is reached by the end of such a pair, the text before the pair
 * has no effect, and reading may start afresh there. Two facts show without reading that no sink is reached: it is a
 * number of transitions away, and every way to it needs some character, which `indexOf` finds quickly.
 */
import { ASCII_END, isSurrogate, LAST_UTF16_UNIT } from "../alphabet/code-points.js";
import type { LazyDfa } from "./lazy-dfa.js";
import { hasEveryCharacter, isSink, type Machine } from "./matcher.js";

/** A shorter hop is slower than reading by the table. */
const MIN_HOP = 4;
/** A synchronizing pair is sought among this many places, and a sink that is further away counts as this far. */
const WINDOW = 32;
/** The characters read by the table between tries. The interval doubles after each try that gains too little. */
const MIN_INTERVAL = 16;
const MAX_INTERVAL = 4096;
/** A call of `indexOf` costs about as much as reading this many characters, so no two start closer. */
const SEARCH_COST = 32;
/** The usual characters of prose and code, the most frequent last. A wrong order only costs time. */
const BY_FREQUENCY = "zqjxkvw_-:/bygf,.210mpuhdclrsnioate ";

export class Skipper {
  readonly #table: LazyDfa;
  /** By first * ASCII_END + second, 1 for a synchronizing pair after which no sink is nearer than at the start. */
  readonly #pairs: Uint8Array;
  /** So many characters lead to no sink, from the start or after one of those pairs. */
  readonly #hop: number;
  /** The rarest character without which no sink is reached, if there is any. */
  readonly #required: string | undefined;
  /** Where it was last found in the text in hand, so that no part of that is searched twice. */
  #nextRequired = -1;
  #interval = MIN_INTERVAL;
  /** What is left of the interval. It carries over, so that short texts do not each pay for a vain try. */
  #untilTry = 0;

  /** A skipper for the DFA that `table` runs, if that is a search with something to skip. O(n k²) for k labels. */
  static of(dfa: Machine, initial: number, table: LazyDfa): Skipper | undefined {
    const { alphabet, accept, heads } = dfa;
    if (alphabet.kind !== "classes" || alphabet.unit === "byte") return undefined;
    if (heads.length < accept.length * alphabet.size || !hasEveryCharacter(alphabet)) return undefined;
    const sinks = Array.from(accept, (_, state) => isSink(dfa, state));
    const hop = Math.min(distanceToSink(dfa, sinks, initial), WINDOW) - 1;
    const [required] = alphabet.classes
      .filter((set, label) => set.size === 1 && distanceToSink(dfa, sinks, initial, label) === Infinity)
      .map((set) => set.bounds[0])
      .filter((code) => code <= LAST_UTF16_UNIT && !isSurrogate(code))
      .map((code) => String.fromCharCode(code))
      .sort((a, b) => BY_FREQUENCY.indexOf(a) - BY_FREQUENCY.indexOf(b));
    if (hop < MIN_HOP && required === undefined) return undefined;
    return new Skipper(table, synchronizingPairs(dfa, sinks, initial, hop), hop, required);
  }

  private constructor(table: LazyDfa, pairs: Uint8Array, hop: number, required: string | undefined) {
    this.#table = table;
    this.#pairs = pairs;
    this.#hop = hop;
    this.#required = required;
  }

  /** The tag with which `text` is accepted, or 0. Linear in the text. */
  tagOf(text: string): number {
    const table = this.#table;
    let position = table.start();
    this.#nextRequired = -1;
    if (this.#interval === MIN_INTERVAL) this.#untilTry = 0;
    for (let index = 0; position > 0 && index < text.length; index = table.index) {
      if (this.#untilTry <= 0) {
        const start = this.#skip(text, index);
        this.#interval = start - index >= MIN_INTERVAL ? MIN_INTERVAL : Math.min(2 * this.#interval, MAX_INTERVAL);
        this.#untilTry = this.#interval;
        if (start > index) {
          index = start;
          position = table.start();
        }
      }
      position = table.read(position, text, index, Math.min(index + this.#untilTry, text.length));
      this.#untilTry -= table.index - index;
    }
    return table.tagAt(position);
  }

  /** The furthest place found at which reading may start afresh, or -1. No sink has been reached by `index`. */
  #skip(text: string, index: number): number {
    let start = index === 0 ? 0 : this.#lastPair(text, index - WINDOW, index);
    if (start < 0) return -1;
    for (let pairEnd = index === 0 ? 0 : start + 2, nextSearch = 0; ; pairEnd = start + 2) {
      if (this.#required !== undefined && start > this.#nextRequired && start >= nextSearch) {
        const found = text.indexOf(this.#required, start);
        this.#nextRequired = found < 0 ? text.length : found;
        nextSearch = start + SEARCH_COST;
      }
      const limit = Math.min(Math.max(pairEnd + this.#hop, this.#nextRequired), text.length);
      const next = this.#lastPair(text, Math.max(pairEnd + MIN_HOP, limit - WINDOW), limit);
      if (next < 0) return start;
      start = next;
    }
  }

  /** Where the last synchronizing pair starts that ends between `firstEnd` and `lastEnd`, or -1. */
  #lastPair(text: string, firstEnd: number, lastEnd: number): number {
    for (let start = lastEnd - 2; start >= 0 && start >= firstEnd - 2; start--) {
      const first = text.charCodeAt(start);
      const second = text.charCodeAt(start + 1);
      if ((first | second) < ASCII_END && this.#pairs[first * ASCII_END + second] === 1) return start;
    }
    return -1;
  }
}

/** The fewest transitions from `from` to a sink, none of them on the label `avoided`. Breadth-first, O(m). */
function distanceToSink({ offsets, labels, heads }: Machine, sinks: boolean[], from: number, avoided = -1): number {
  // The iterator of a Map sees what is added to it, so this is the queue too.
  const distances = new Map([[from, 0]]);
  for (const [state, distance] of distances) {
    if (sinks[state]) return distance;
    for (let t = offsets[state]; t < offsets[state + 1]; t++) {
      if (labels[t] !== avoided && !distances.has(heads[t])) distances.set(heads[t], distance + 1);
    }
  }
  return Infinity;
}

function synchronizingPairs(dfa: Machine, sinks: boolean[], initial: number, hop: number): Uint8Array {
  const { alphabet, offsets, heads } = dfa;
  const distances: number[] = [];
  const synchronizes = (first: number, second: number): boolean => {
    const after = (state: number): number => heads[offsets[heads[offsets[state] + first]] + second];
    const target = after(initial);
    if (sinks[target] || !sinks.every((_, state) => after(state) === target || sinks[after(state)])) return false;
    distances[target] ??= distanceToSink(dfa, sinks, target);
    return distances[target] > hop;
  };
  const labelOfCode = Array.from({ length: ASCII_END }, (_, code) => alphabet.labelOf(code));
  const rowOfLabel: Uint8Array[] = [];
  const pairs = new Uint8Array(ASCII_END * ASCII_END);
  for (const [code, first] of labelOfCode.entries()) {
    const known: boolean[] = [];
    rowOfLabel[first] ??= Uint8Array.from(labelOfCode, (second) => {
      known[second] ??= synchronizes(first, second);
      return Number(known[second]);
    });
    pairs.set(rowOfLabel[first], code * ASCII_END);
  }
  return pairs;
}
