/**
 * The subset construction: asks for the successors of every set, breadth-first, and keeps them as the rows of a DFA.
 *
 * In a search for patterns, a set is an earlier one and a few states more, since the earlier one holds the attempts
 * that began later. That is the *failure link* of Aho and Corasick. A row is then its link's row, but for the labels
 * that those few states read; and the link of the head on a label is the link's head on it, or else the initial set's.
 */
import { Stage } from "../errors/work-budget.js";
import type { Graph } from "../graph/graph.js";
import { IntList } from "../memory/int-list.js";
import type { Scratch } from "../memory/scratch.js";
import { Moves } from "../subsets/moves.js";
import { StateSet } from "../subsets/state-set.js";
import { type BareNfa, type SubsetOptions, Subsets } from "../subsets/subsets.js";

/** The words kept for a transition of the result, with the slack of a growing list. */
export const TRANSITION_STEPS = 3;
/** A row for each state of the NFA is free, up to the width of a table over bytes. */
const MAX_FREE_LABELS = 256;

const NO_LINK = -1;

/** A stage that pays for the transitions of a DFA, beyond those of a table with `stateCount` rows. */
export function stageForRows(parent: Stage, stateCount: number, labelCount: number): Stage {
  return new Stage(parent, { free: TRANSITION_STEPS * stateCount * Math.min(labelCount, MAX_FREE_LABELS) });
}

export class SubsetConstruction {
  readonly #subsets: Subsets;
  readonly #moves: Moves;
  readonly #searchStage: Stage;
  readonly #rowStage: Stage;
  /** A pruned set need not hold its link, so pruning does without links. */
  readonly #usesLinks: boolean;
  /** For each set, an earlier one that it may hold. That is checked when its row is made. */
  readonly #links: IntList;
  /** The initial set's head on each label, or `NO_LINK`. */
  readonly #firstHeads: Int32Array;
  readonly #members: StateSet;
  readonly #extras: Int32Array;
  readonly #offsets: IntList;
  readonly #labels: IntList;
  readonly #heads: IntList;

  constructor(nfa: BareNfa, parent: Stage, scratch: Scratch, options: SubsetOptions = {}) {
    const list = (): IntList => new IntList(scratch.ints(64));
    this.#searchStage = new Stage(parent);
    this.#subsets = new Subsets(nfa, { ...options, budget: this.#searchStage, scratch });
    this.#moves = new Moves(nfa, scratch);
    this.#rowStage = stageForRows(parent, nfa.graph.accept.length, nfa.labelCount);
    this.#usesLinks = options.prune === undefined;
    this.#links = list();
    this.#firstHeads = scratch.ints(nfa.labelCount).fill(NO_LINK);
    this.#members = new StateSet(nfa.graph.accept.length, scratch);
    this.#extras = scratch.ints(nfa.graph.accept.length);
    this.#offsets = list();
    this.#labels = list();
    this.#heads = list();
    this.#offsets.push(0);
    this.#links.push(NO_LINK);
    this.#subsets.numberOf(nfa.initials);
    this.addRow();
    for (let t = 0; t < this.#heads.length; t++) this.#firstHeads[this.#labels.items[t]] = this.#heads.items[t];
  }

  /** The number of sets found so far. */
  get setCount(): number {
    return this.#subsets.count;
  }

  get transitionCount(): number {
    return this.#heads.length;
  }

  /** The steps spent on finding sets, which is what a better NFA may save. */
  get searchSteps(): number {
    return this.#searchStage.steps;
  }

  /** The DFA, numbered breadth-first from 0, once `addRow` has returned false. Its arrays are views. */
  get graph(): Graph {
    const [offsets, labels, heads] = [this.#offsets.view(), this.#labels.view(), this.#heads.view()];
    return { offsets, labels, heads, accept: this.#subsets.tags.view() };
  }

  /** Makes the next row from the set's own moves and its link's row. Returns false if every set had one already. */
  addRow(): boolean {
    const set = this.#offsets.length - 1;
    if (set === this.#subsets.count) return false;
    const link = this.#gatherMoves(set, this.#links.items[set]);
    const { labels: read, labelCount: readCount } = this.#moves;
    const linkEnd = link === NO_LINK ? 0 : this.#offsets.items[link + 1];
    let t = link === NO_LINK ? 0 : this.#offsets.items[link];
    this.#labels.reserve(readCount + linkEnd - t);
    this.#heads.reserve(readCount + linkEnd - t);
    const labels = this.#labels.items;
    const heads = this.#heads.items;
    let count = this.#heads.length;
    for (let i = 0; i < readCount || t < linkEnd; count++) {
      if (i < readCount && (t === linkEnd || read[i] <= labels[t])) {
        const label = read[i++];
        labels[count] = label;
        heads[count] = this.#headOn(label, t < linkEnd && labels[t] === label ? heads[t++] : NO_LINK);
      } else {
        labels[count] = labels[t];
        heads[count] = heads[t++];
      }
    }
    this.#rowStage.spend(TRANSITION_STEPS * (count - this.#heads.length));
    this.#labels.length = count;
    this.#heads.length = count;
    this.#offsets.push(count);
    return true;
  }

  /** Of about `sampleSize` sets that the latest rows lead to, the share that would be left had `prune` been used. */
  shareLeftBy(prune: (kernel: StateSet) => void, sampleSize: number): number {
    const moves = this.#moves;
    const prunedHashes = new Map<number, number>();
    for (let set = this.#offsets.length - 2; set >= 0 && prunedHashes.size < sampleSize; set--) {
      this.#gatherMoves(set, NO_LINK);
      for (let t = this.#offsets.items[set]; t < this.#offsets.items[set + 1]; t++) {
        const [label, head] = [this.#labels.items[t], this.#heads.items[t]];
        if (prunedHashes.has(head)) continue;
        this.#members.assign(moves.heads, moves.starts[label], moves.ends[label]);
        prune(this.#members);
        prunedHashes.set(head, this.#members.hash);
      }
    }
    return new Set(prunedHashes.values()).size / prunedHashes.size;
  }

  /** Gathers the moves of the members that `link` lacks, and returns it; or of all, if the set does not hold `link`. */
  #gatherMoves(set: number, link: number): number {
    const subsets = this.#subsets;
    const members = subsets.table.members.items;
    const starts = subsets.table.starts.items;
    if (link !== NO_LINK) {
      const inLink = this.#members;
      const extras = this.#extras;
      inLink.assign(members, starts[link], starts[link + 1]);
      let count = 0;
      for (let i = starts[set]; i < starts[set + 1]; i++) if (!inLink.has(members[i])) extras[count++] = members[i];
      if (count + inLink.size === subsets.sizeOf(set)) {
        subsets.pay(this.#moves.gather(extras, 0, count));
        return link;
      }
    }
    subsets.pay(this.#moves.gather(members, starts[set], starts[set + 1]));
    return NO_LINK;
  }

  /** The set for the gathered heads on `label`, together with the link's head on it. */
  #headOn(label: number, linkHead: number): number {
    const { starts, ends, heads } = this.#moves;
    const head = this.#subsets.numberOf(heads, starts[label], ends[label], linkHead);
    if (head === this.#links.length) {
      const link = linkHead === NO_LINK ? this.#firstHeads[label] : linkHead;
      this.#links.push(this.#usesLinks ? link : NO_LINK);
    }
    return head;
  }
}
