import type { CharSet, CharUnit, WorkBudget } from "@ptdfa/core";
import type { Flag } from "../text/vocabulary.js";
import { IntMap } from "./int-map.js";
import { NameTable } from "./name-table.js";

/** One thing that an edge reads: a symbol, any of a set of characters, or nothing. */
export type Item = string | CharSet | null;

/** What a label stands for. It is asked once for each distinct label, with the offset of its first edge. */
export type Meaning = (label: string, at: number) => readonly Item[];

/** Edges cost a step each, paid in batches, so that a long read reports its progress and heeds a time limit. */
const BATCH = 4096;
/** An estimate, by which the lists of edges are sized. */
const BYTES_PER_EDGE = 16;

/** Edges as they were written. Edge e leaves tails[e] and enters heads[e], and stood at offset places[e]. */
export class Edges {
  readonly tails: IntMap;
  readonly labels: IntMap;
  readonly heads: IntMap;
  readonly places: IntMap;
  readonly #budget: WorkBudget;

  /** Room that is never written to takes no memory, so a generous `capacity` is cheaper than growing. */
  constructor(capacity: number, budget: WorkBudget) {
    this.#budget = budget;
    this.tails = new IntMap(new Int32Array(capacity));
    this.labels = new IntMap(new Int32Array(capacity));
    this.heads = new IntMap(new Int32Array(capacity));
    this.places = new IntMap(new Int32Array(capacity));
  }

  get count(): number {
    return this.tails.length;
  }

  add(tail: number, label: number, head: number, at: number): void {
    this.tails.push(tail);
    this.labels.push(label);
    this.heads.push(head);
    this.places.push(at);
    if (this.count % BATCH === 0) this.#budget.spend(BATCH, "reading");
  }

  /** Keeps only the first `count`, or takes in those that were written straight into the lists' room. */
  setCount(count: number): void {
    this.tails.length = count;
    this.labels.length = count;
    this.heads.length = count;
    this.places.length = count;
  }
}

/** What a reader has found: names and edges, not yet an automaton. */
export class RawAutomaton {
  readonly states: NameTable;
  /** The text of each label. An edge's label is a number in this table, or `EPSILON`. */
  readonly labels: NameTable;
  readonly edges: Edges;
  /** The start states, each with the offset that made it one. */
  readonly starts = new Map<number, number>();
  /** By state, 0 or its tag. */
  readonly tags = new IntMap();
  /** Names in `states` that turned out to be no state, such as the tail of a start arrow. */
  readonly markers = new Set<number>();
  /** What the file lists as its alphabet, whether or not an edge reads it. */
  readonly declared: Item[] = [];
  /** Whether `declared` is meant to be the whole alphabet, so that a symbol outside it needs explaining. */
  listsAlphabet = false;
  /** Whether a person chose the symbols, and may have meant epsilon by one such as `_` or `e`. */
  hasTypedSymbols = false;
  meaning: Meaning = (label) => [label];
  /** Set if the labels are characters even when none is a range. */
  unit: CharUnit | undefined;
  tagNames: readonly string[] | undefined;
  /** The name to show for a state, where that differs from the one by which the file refers to it. Distinct. */
  rename: ((name: string, state: number) => string) | undefined;
  /** Whether the states keep the order of first mention, even if all their names are integers. */
  keepsOrder = false;

  constructor(inputSize: number, budget: WorkBudget) {
    this.states = new NameTable(inputSize);
    this.labels = new NameTable(inputSize);
    this.edges = new Edges(Math.floor(inputSize / BYTES_PER_EDGE), budget);
  }

  addEdge(tail: string, label: string, head: string, at: number): void {
    this.edges.add(this.states.addText(tail), this.labels.addText(label), this.states.addText(head), at);
  }

  /** The distinct labels that edges have. */
  usedLabels(): string[] {
    const used = new Uint8Array(this.labels.size);
    const labels = this.edges.labels.view();
    for (let e = 0; e < labels.length; e++) if (labels[e] >= 0) used[labels[e]] = 1;
    return this.labels.names().filter((_, label) => used[label]);
  }

  addStart(state: number, at: number): void {
    if (!this.starts.has(state)) this.starts.set(state, at);
  }

  accept(state: number): void {
    this.tags.set(state, 1);
  }

  mark(state: number, flag: Flag, at: number): void {
    if (flag === "start") this.addStart(state, at);
    else this.accept(state);
  }

  /** Makes each key of `meanings` another name of the state that is its value. */
  mergeStates(meanings: ReadonlyMap<number, number>): void {
    for (const [alias, state] of meanings) {
      const startAt = this.starts.get(alias);
      if (startAt !== undefined) this.addStart(state, startAt);
      if (this.tags.get(alias) !== 0) this.accept(state);
      this.starts.delete(alias);
      this.markers.add(alias);
    }
    for (const ends of [this.edges.tails.view(), this.edges.heads.view()]) {
      for (let e = 0; e < ends.length; e++) ends[e] = meanings.get(ends[e]) ?? ends[e];
    }
  }

  hasAccepting(): boolean {
    const tags = this.tags.view();
    return tags.includes(1) || tags.some((tag) => tag !== 0);
  }

  acceptAll(): void {
    for (let state = 0; state < this.states.size; state++) this.accept(state);
  }
}
