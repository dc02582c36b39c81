/**
 * Decides which patterns run together. One lazy DFA for many patterns takes a single pass, but may have far more states
 * than theirs have in all. So every pattern starts in a group of its own; those that are run on much of the text are
 * joined, and a group that spends more on building states than it saves is cut in two. A pattern is joined only once,
 * so regrouping comes to an end. It changes the speed, and never an answer.
 */
import type { ClassAlphabet, Nfa } from "@ptdfa/core";
import { nfaOfOne, nfaOfSeveral } from "./joint-nfa.js";
import { MatchFinder } from "./match-finder.js";

/** The characters read by patterns alone before the first are joined. Each later review waits twice as long. */
const FIRST_REVIEW = 2 ** 17;
/** A pattern is joined if it is run on more than this share of the text. */
const BUSY_SHARE = 1 / 16;
/** Fewer patterns are not worth joining. */
const MIN_JOINED = 3;
/** What a group may build: for each of its patterns at the outset, and for each character that one would have read. */
const FREE_BYTES = 2 ** 15;
const BYTES_PER_CHARACTER = 1 / 2;

/** Patterns that run together. */
export interface Group {
  /** Its patterns, rising. */
  readonly indexes: readonly number[];
  /** How many of them require no literal, and so are run on every text. */
  readonly unfilteredCount: number;
  readonly finder: MatchFinder;
  /** The memory of its NFA, unless that is a pattern's own. */
  readonly nfaBytes: number;
  readonly mayJoin: boolean;
  /** The characters that its patterns would have read, each in a pass of its own. */
  load: number;
}

export class Groups {
  /** By pattern, its group. */
  readonly ofPattern: Group[] = [];
  /** The groups that are run on every text. */
  unfiltered: readonly Group[] = [];
  readonly #nfas: readonly Nfa[];
  readonly #isUnfiltered: readonly boolean[];
  /** The memory left for the NFAs of joined patterns. */
  #spareBytes: number;
  /** The characters of all texts, and those read by patterns that may yet be joined. */
  #textLoad = 0;
  #loadAlone = 0;
  #nextReview = FIRST_REVIEW;

  constructor(nfas: readonly Nfa[], isUnfiltered: readonly boolean[], maxBytes: number) {
    this.#nfas = nfas;
    this.#isUnfiltered = isUnfiltered;
    this.#spareBytes = maxBytes;
    for (const index of nfas.keys()) this.#form([index], true);
    this.#listUnfiltered();
  }

  /** Notes that patterns of `group` are about to read `load` characters in all. */
  addLoad(group: Group, load: number): void {
    group.load += load;
    if (group.mayJoin) this.#loadAlone += load;
  }

  /** Notes a text of `load` characters, once its groups have been given theirs. Returns whether it regrouped. */
  review(load: number): boolean {
    this.#textLoad += load;
    if (this.#loadAlone < this.#nextReview) return false;
    this.#nextReview = 2 * this.#loadAlone;
    const busy = this.ofPattern.filter((group) => group.mayJoin && group.load > BUSY_SHARE * this.#textLoad);
    for (const unit of ["utf16", "codepoint"]) {
      const readsUnit = (index: number): boolean => (this.#nfas[index].alphabet as ClassAlphabet).unit === unit;
      const indexes = busy.map((group) => group.indexes[0]).filter(readsUnit);
      if (indexes.length >= MIN_JOINED) this.#form(indexes);
    }
    this.#listUnfiltered();
    return true;
  }

  /** How much `group` may have built before it is better cut in two. */
  maxBytesBuilt({ indexes, load }: Group): number {
    return indexes.length === 1 ? Infinity : FREE_BYTES * indexes.length + BYTES_PER_CHARACTER * load;
  }

  /** Cuts `group`, and returns its parts. */
  split({ indexes, nfaBytes }: Group): Set<Group> {
    this.#spareBytes += nfaBytes;
    this.#formHalves(indexes);
    this.#listUnfiltered();
    return new Set(indexes.map((index) => this.ofPattern[index]));
  }

  /** Makes one group of these patterns, or several if there is no room for their NFA. */
  #form(given: readonly number[], mayJoin = false): void {
    const indexes = given.toSorted((a, b) => a - b);
    const isAlone = indexes.length === 1;
    const joint = isAlone ? nfaOfOne(this.#nfas, indexes[0]) : nfaOfSeveral(this.#nfas, indexes, this.#spareBytes);
    if (joint === undefined) {
      this.#formHalves(indexes);
      return;
    }
    const { offsets, labels, heads, accept } = joint.nfa;
    const nfaBytes = isAlone ? 0 : offsets.byteLength + labels.byteLength + heads.byteLength + accept.byteLength;
    this.#spareBytes -= nfaBytes;
    const unfilteredCount = indexes.filter((index) => this.#isUnfiltered[index]).length;
    const group = { indexes, unfilteredCount, finder: new MatchFinder(joint), nfaBytes, mayJoin, load: 0 };
    for (const index of indexes) this.ofPattern[index] = group;
  }

  /** It is mostly counted repetitions that multiply states, so the large patterns are parted from the small. */
  #formHalves(indexes: readonly number[]): void {
    const bySize = indexes.toSorted((a, b) => this.#nfas[a].stateCount - this.#nfas[b].stateCount);
    const half = bySize.length >> 1;
    this.#form(bySize.slice(0, half));
    this.#form(bySize.slice(half));
  }

  #listUnfiltered(): void {
    this.unfiltered = [...new Set(this.ofPattern.filter((group) => group.unfilteredCount > 0))];
  }
}
