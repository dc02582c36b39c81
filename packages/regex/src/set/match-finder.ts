import type { Nfa } from "@ptdfa/core";
import { LazyDfa } from "@ptdfa/core/internal";
import type { IndexSet } from "./index-set.js";

/** An NFA that runs several patterns, or literals, side by side. Each is known by its index. */
export interface JointNfa {
  readonly nfa: Nfa;
  /** A text that ends in a state with tag k matches indexes[k - 1]. */
  readonly indexes: readonly number[];
  /** The tag that a text has matched as soon as it enters `state`, whatever follows; or 0. */
  earlyTagOf(state: number): number;
}

/** The limit on building is checked once in this many characters. */
const CHUNK_LENGTH = 256;
/** What the objects and smallest arrays of a finder take. */
const OVERHEAD_BYTES = 2048;
const BYTES_PER_NUMBER = 8;

/** Finds all that a text matches in a `JointNfa`, in one pass of a lazy DFA. */
export class MatchFinder {
  readonly #joint: JointNfa;
  #dfa: LazyDfa | undefined;
  /** The `bytesBuilt` of the DFAs that were dropped. */
  #bytesDropped = 0;
  /** Two lists for each set of the DFA: the indexes that match on entering it, and those that match on ending in it. */
  #indexes: number[] = [];
  /** List i is #indexes from #offsets[i] to #offsets[i + 1]-1. */
  #offsets: number[] = [];

  constructor(joint: JointNfa) {
    this.#joint = joint;
  }

  /** The memory in use, which is 0 while it has no DFA. */
  get bytes(): number {
    if (this.#dfa === undefined) return 0;
    return OVERHEAD_BYTES + this.#dfa.bytes + BYTES_PER_NUMBER * (this.#indexes.length + this.#offsets.length);
  }

  /** Must come before `find`. */
  makeDfa(cacheBytes: number): void {
    const { nfa } = this.#joint;
    const pausesAt = (members: Int32Array, set: number): boolean => this.#addLists(members, set);
    const passes = (from: number, to: number): boolean => this.#reportsNoMore(from, to);
    this.#dfa = new LazyDfa(nfa, nfa.initials, { cacheBytes, pausesAt, passes });
  }

  dropDfa(): void {
    this.#bytesDropped += this.#dfa?.bytesBuilt ?? 0;
    this.#dfa = undefined;
    this.#clearLists();
  }

  /** Adds what `text` matches to `found`. Gives up, and returns false, once its DFAs have built `maxBytesBuilt`. */
  find(text: string, found: IndexSet, maxBytesBuilt: number): boolean {
    const dfa = this.#dfa as LazyDfa;
    const sizeWithAll = found.size + this.#joint.indexes.length;
    let position = dfa.start();
    for (let index = 0; ; index = dfa.index) {
      const set = dfa.setAt(position);
      if (set < 0) return true;
      if (position < 0) this.#report(2 * set, found);
      if (index >= text.length) this.#report(2 * set + 1, found);
      if (index >= text.length || found.size === sizeWithAll) return true;
      if (this.#bytesDropped + dfa.bytesBuilt > maxBytesBuilt) return false;
      position = dfa.read(position, text, index, Math.min(index + CHUNK_LENGTH, text.length));
    }
  }

  #report(list: number, found: IndexSet): void {
    const indexes = this.#indexes;
    for (let i = this.#offsets[list], end = this.#offsets[list + 1]; i < end; i++) found.add(indexes[i]);
  }

  /** Whether all that matches on entering the set `to` did so on entering `from`, as `\w` does all through a word. */
  #reportsNoMore(from: number, to: number): boolean {
    const onEntering = (set: number): number[] =>
      this.#indexes.slice(this.#offsets[2 * set], this.#offsets[2 * set + 1]);
    const reported = new Set(onEntering(from));
    return onEntering(to).every((index) => reported.has(index));
  }

  #clearLists(): void {
    this.#indexes = [];
    this.#offsets = [0];
  }

  /** Makes the lists of a new set, and returns whether anything matches on entering it. */
  #addLists(members: Int32Array, set: number): boolean {
    const { nfa, indexes, earlyTagOf } = this.#joint;
    // The numbers of sets start again when the DFA has cleared its cache.
    if (set === 0) this.#clearLists();
    for (const tagOf of [earlyTagOf, (state: number) => nfa.accept[state]]) {
      for (let i = 0; i < members.length; i++) {
        const tag = tagOf(members[i]);
        if (tag !== 0) this.#indexes.push(indexes[tag - 1]);
      }
      this.#offsets.push(this.#indexes.length);
    }
    return this.#offsets[2 * set + 1] > this.#offsets[2 * set];
  }
}
