/**
 * Finds which of many patterns match a text. One pass finds the literals in the text, which rules out most patterns.
 * The groups that hold the others then run, each on its lazy DFA. All those DFAs share one cache.
 */
import type { Nfa } from "@ptdfa/core";
import { type Group, Groups } from "./groups.js";
import { IndexSet } from "./index-set.js";
import { nfaOfLiterals } from "./joint-nfa.js";
import { LiteralFilter } from "./literal-filter.js";
import { MatchFinder } from "./match-finder.js";
import type { Clause } from "./required-literals.js";

/** Starting a pass costs as much as reading this many characters. */
const PASS_OVERHEAD = 16;
/**
 * The cache has four equal parts: for the NFAs of joined patterns, for the DFA that is running, for the other DFAs, and
 * for the room that the arrays of those have left from doubling.
 */
const CACHE_PARTS = 4;

export class SetMatcher {
  readonly #filter: LiteralFilter;
  readonly #literalFinder: MatchFinder;
  readonly #groups: Groups;
  readonly #partBytes: number;
  /** The finders that hold a DFA, and its memory in all. */
  readonly #cached: MatchFinder[] = [];
  #cachedBytes = 0;

  /** What is known of the text in hand. A group that is due to run goes by its lowest index. */
  readonly #literals: IndexSet;
  readonly #candidates: IndexSet;
  readonly #due: IndexSet;
  readonly #matches: IndexSet;

  /** Takes the NFA and the required literals of each pattern. */
  constructor(nfas: readonly Nfa[], requirements: readonly (readonly Clause[])[], cacheBytes: number) {
    this.#partBytes = cacheBytes / CACHE_PARTS;
    this.#filter = new LiteralFilter(requirements);
    this.#literalFinder = new MatchFinder(nfaOfLiterals(this.#filter.literals));
    const isUnfiltered = requirements.map((clauses) => clauses.length === 0);
    this.#groups = new Groups(nfas, isUnfiltered, this.#partBytes);
    this.#literals = new IndexSet(this.#filter.literals.length);
    this.#candidates = new IndexSet(nfas.length);
    this.#due = new IndexSet(nfas.length);
    this.#matches = new IndexSet(nfas.length);
  }

  /** The patterns that match `text`, until the next call. With `lowestOnly`, any but the lowest may be missing. */
  find(text: string, lowestOnly: boolean): IndexSet {
    this.#findCandidates(text);
    // The load is counted before the text is read, so that a single long text is enough to join patterns.
    const load = text.length + PASS_OVERHEAD;
    this.#listDueGroups(load);
    if (this.#groups.review(load)) this.#listDueGroups(load);

    const matches = this.#matches;
    const due = this.#due;
    matches.clear();
    let lowest = Infinity;
    for (let i = 0, seen = 0; i < due.size; i++) {
      if (lowestOnly && due.members[i] > lowest) continue;
      this.#match(this.#groups.ofPattern[due.members[i]], text);
      for (; seen < matches.size; seen++) lowest = Math.min(lowest, matches.members[seen]);
    }
    return matches;
  }

  #findCandidates(text: string): void {
    this.#candidates.clear();
    if (this.#filter.literals.length === 0) return;
    this.#literals.clear();
    this.#run(this.#literalFinder, text, this.#literals, Infinity);
    this.#filter.addCandidates(this.#literals, this.#candidates);
  }

  #listDueGroups(load: number): void {
    const groups = this.#groups;
    this.#due.clear();
    for (const group of groups.unfiltered) {
      groups.addLoad(group, group.unfilteredCount * load);
      this.#due.add(group.indexes[0]);
    }
    for (let i = 0; i < this.#candidates.size; i++) {
      const group = groups.ofPattern[this.#candidates.members[i]];
      groups.addLoad(group, load);
      this.#due.add(group.indexes[0]);
    }
  }

  #match(group: Group, text: string): void {
    if (this.#run(group.finder, text, this.#matches, this.#groups.maxBytesBuilt(group))) return;
    this.#cachedBytes -= group.finder.bytes;
    group.finder.dropDfa();
    for (const part of this.#groups.split(group)) {
      this.#groups.addLoad(part, part.indexes.length * text.length);
      this.#match(part, text);
    }
  }

  #run(finder: MatchFinder, text: string, found: IndexSet, maxBytesBuilt: number): boolean {
    const bytesBefore = finder.bytes;
    if (bytesBefore === 0) {
      finder.makeDfa(this.#partBytes);
      this.#cached.push(finder);
    }
    const isDone = finder.find(text, found, maxBytesBuilt);
    this.#cachedBytes += finder.bytes - bytesBefore;
    if (this.#cachedBytes > this.#partBytes) {
      for (const cached of this.#cached.splice(0)) cached.dropDfa();
      this.#cachedBytes = 0;
    }
    return isDone;
  }
}
