import { invalid } from "../errors/error.js";
import { WorkBudget, type WorkOptions } from "../errors/work-budget.js";
import { EPSILON } from "../model/automaton.js";
import { Dfa } from "../model/dfa.js";
import { dfaOf } from "../model/graph.js";
import { IntList } from "../model/int-list.js";
import { Nfa, winningTag } from "../model/nfa.js";
import { SubsetTable } from "./subset-table.js";

/** The words kept for each state and transition of the result, counting the slack of growing lists. */
const STATE_COST = 16;
const TRANSITION_COST = 4;

/**
 * A DFA with the same language, by the subset construction; a `Dfa` is returned as it is. A word accepted with
 * several tags gets the lowest. The result can be exponentially larger, so this draws on the work budget.
 */
export function determinize(automaton: Dfa | Nfa, options?: WorkOptions): Dfa {
  const budget = WorkBudget.of(options);
  if (automaton instanceof Dfa) return automaton;
  if (!(automaton instanceof Nfa)) throw invalid("the argument of determinize", "a Dfa or an Nfa", automaton);
  return new SubsetConstruction(automaton, budget).run();
}

class SubsetConstruction {
  readonly #nfa: Nfa;
  readonly #budget: WorkBudget;
  readonly #subsets = new SubsetTable();
  readonly #accept = new IntList();
  /** The set being built: a state is in it when it bears the current stamp. */
  readonly #found: Int32Array;
  readonly #stamps: Int32Array;
  #stamp = 0;
  /** The current subset's transitions, as a linked list of transition + 1 for each label. */
  readonly #firstOfLabel: Int32Array;
  readonly #nextOfTransition: Int32Array;
  readonly #usedLabels: Int32Array;

  constructor(nfa: Nfa, budget: WorkBudget) {
    this.#nfa = nfa;
    this.#budget = budget;
    this.#found = new Int32Array(nfa.stateCount);
    this.#stamps = new Int32Array(nfa.stateCount);
    this.#firstOfLabel = new Int32Array(nfa.alphabet.size);
    this.#nextOfTransition = new Int32Array(nfa.transitionCount);
    this.#usedLabels = new Int32Array(nfa.alphabet.size);
  }

  run(): Dfa {
    const { initials } = this.#nfa;
    this.#stamp++;
    this.#found.set(initials);
    for (const state of initials) this.#stamps[state] = this.#stamp;
    this.#closeAndIntern(initials.length);

    const [offsets, labels, heads] = [new IntList(), new IntList(), new IntList()];
    offsets.push(0);
    for (let subset = 0; subset < this.#subsets.count; subset++) {
      const usedCount = this.#groupByLabel(subset);
      for (let i = 0; i < usedCount; i++) {
        labels.push(this.#usedLabels[i]);
        heads.push(this.#closeAndIntern(this.#follow(this.#usedLabels[i])));
      }
      offsets.push(labels.length);
    }
    const accept = this.#accept.toArray();
    return dfaOf({ offsets: offsets.toArray(), labels: labels.toArray(), heads: heads.toArray(), accept }, this.#nfa);
  }

  /** Fills the lists by label, and returns how many labels are used. Those are left in order in #usedLabels. */
  #groupByLabel(subset: number): number {
    const { offsets, labels } = this.#nfa;
    const members = this.#subsets.members.items;
    const starts = this.#subsets.starts.items;
    const firstOfLabel = this.#firstOfLabel;
    const usedLabels = this.#usedLabels;
    let usedCount = 0;
    let rising = true;
    for (let i = starts[subset]; i < starts[subset + 1]; i++) {
      for (let t = offsets[members[i]], end = offsets[members[i] + 1]; t < end; t++) {
        const label = labels[t];
        if (label === EPSILON) continue;
        if (firstOfLabel[label] === 0) {
          if (usedCount > 0 && label < usedLabels[usedCount - 1]) rising = false;
          usedLabels[usedCount++] = label;
        }
        this.#nextOfTransition[t] = firstOfLabel[label];
        firstOfLabel[label] = t + 1;
      }
    }
    if (!rising) usedLabels.subarray(0, usedCount).sort();
    return usedCount;
  }

  /** Starts a new set from the heads of the list of `label`, empties the list, and returns the set's size. */
  #follow(label: number): number {
    const { heads } = this.#nfa;
    const stamps = this.#stamps;
    const stamp = ++this.#stamp;
    let size = 0;
    let work = TRANSITION_COST;
    for (let link = this.#firstOfLabel[label]; link !== 0; link = this.#nextOfTransition[link - 1]) {
      const head = heads[link - 1];
      work++;
      if (stamps[head] === stamp) continue;
      stamps[head] = stamp;
      this.#found[size++] = head;
    }
    this.#firstOfLabel[label] = 0;
    this.#budget.spend(work, "determinizing");
    return size;
  }

  /** Closes the set #found[0..size-1] under epsilon, and returns its number as a state of the result. */
  #closeAndIntern(size: number): number {
    const { offsets, labels, heads, accept } = this.#nfa;
    const found = this.#found;
    const stamps = this.#stamps;
    const stamp = this.#stamp;
    let end = size;
    let kept = 0;
    let tag = 0;
    let work = 0;
    for (let i = 0; i < end; i++) {
      const state = found[i];
      const stop = offsets[state + 1];
      let t = offsets[state];
      for (; t < stop && labels[t] === EPSILON; t++) {
        work++;
        if (stamps[heads[t]] === stamp) continue;
        stamps[heads[t]] = stamp;
        found[end++] = heads[t];
      }
      tag = winningTag(tag, accept[state]);
      // A state that neither reads nor accepts adds nothing to the set, and leaving it out makes more sets equal.
      if (t < stop || accept[state] !== 0) found[kept++] = state;
    }
    const subset = this.#subsets.intern(found, kept, stamps, stamp);
    if (subset === this.#accept.length) {
      this.#accept.push(tag);
      work += STATE_COST + kept;
    }
    this.#budget.spend(work, "determinizing");
    return subset;
  }
}
