/**
 * Thompson's construction, with few epsilon edges, and with the common prefixes of alternatives shared.
 * Invariant: connecting a term from one node to another adds no edge into the first and none out of the second.
 * So alternatives can share both ends, and a node inside a sequence is reached by its prefix alone.
 */
import { type Dfa, EPSILON, PtdfaError, type WorkBudget } from "@ptdfa/core";
import type { Guard, Repeat, Term } from "../terms/term.js";

/** The node in which every graph starts. */
export const START = 0;
/** The one node that accepts. */
export const FINAL = 1;

/** An edge's input is the number of a character set, `EPSILON`, this, or `FIRST_GUARD` less the number of a guard. */
export const MARKER_INPUT = -2;
/** The input of guard 0. Those of later guards count down from it. */
export const FIRST_GUARD = -3;

const STEPS_PER_EDGE = 10;
const MAX_EDGES = 2 ** 26;

/** A DFA that takes the place of a repetition. Its label k is the input `firstInput + k`. */
export interface RepeatDfa {
  readonly dfa: Dfa;
  readonly firstInput: number;
}

/** An NFA from `START` to `FINAL` whose edges read sets of characters, or are guarded. */
export class ThompsonGraph {
  nodeCount = 2;
  readonly tails: number[] = [];
  readonly inputs: number[] = [];
  readonly heads: number[] = [];
  readonly guards: Guard[] = [];
  readonly #dfaOfRepeat: (repeat: Repeat) => RepeatDfa | undefined;
  readonly #guardInputs = new Map<Guard, number>();
  /** Within alternatives, the node that a leaf leads to, by its input and then by the node that it leaves. */
  readonly #prefixes = new Map<number, Map<number, number>>();

  /** Linear in the size of `term`, which is charged before anything is built. */
  constructor(term: Term, dfaOfRepeat: (repeat: Repeat) => RepeatDfa | undefined, budget: WorkBudget) {
    this.#dfaOfRepeat = dfaOfRepeat;
    budget.spend(STEPS_PER_EDGE * term.size, "writing out the pattern's repetitions");
    if (term.size > MAX_EDGES) {
      const reason = `the pattern's repetitions come to more than the limit of ${MAX_EDGES} parts`;
      throw new PtdfaError("SIZE_LIMIT", reason, { hint: "This limit is fixed. Lower the counts in braces." });
    }
    this.#connect(term, START, FINAL);
  }

  #addEdge(tail: number, input: number, head: number): void {
    this.tails.push(tail);
    this.inputs.push(input);
    this.heads.push(head);
  }

  #inputOf(guard: Guard): number {
    let input = this.#guardInputs.get(guard);
    if (input === undefined) {
      input = FIRST_GUARD - this.guards.length;
      this.guards.push(guard);
      this.#guardInputs.set(guard, input);
    }
    return input;
  }

  #connect(term: Term, from: number, to: number, isAlternative = false): void {
    switch (term.kind) {
      case "chars":
        this.#addEdge(from, term.set, to);
        break;
      case "guard":
        this.#addEdge(from, this.#inputOf(term), to);
        break;
      case "marker":
        this.#addEdge(from, MARKER_INPUT, to);
        break;
      case "choice":
        for (const item of term.items) this.#connect(item, from, to, true);
        break;
      case "sequence":
        this.#connectSequence(term.items, from, to, isAlternative);
        break;
      case "repeat": {
        const repeatDfa = this.#dfaOfRepeat(term);
        if (repeatDfa === undefined) this.#connectRepeat(term, from, to);
        else this.#connectDfa(repeatDfa, from, to);
      }
    }
  }

  #connectDfa({ dfa, firstInput }: RepeatDfa, from: number, to: number): void {
    const base = this.nodeCount;
    this.nodeCount += dfa.stateCount;
    this.#addEdge(from, EPSILON, base + dfa.initial);
    for (const [tail, label, head] of dfa.transitions()) this.#addEdge(base + tail, firstInput + label, base + head);
    for (const [state, tag] of dfa.accept.entries()) if (tag !== 0) this.#addEdge(base + state, EPSILON, to);
  }

  /** Connects `term` to a new node, and returns that. */
  #extend(term: Term, from: number): number {
    const to = this.nodeCount++;
    this.#connect(term, from, to);
    return to;
  }

  /** As `#extend`, but follows the edge that an earlier alternative made for the same leaf. */
  #extendPrefix(term: Term, from: number): number {
    if (term.kind !== "chars" && term.kind !== "guard") return this.#extend(term, from);
    const input = term.kind === "chars" ? term.set : this.#inputOf(term);
    let reached = this.#prefixes.get(input);
    if (reached === undefined) {
      reached = new Map();
      this.#prefixes.set(input, reached);
    }
    let to = reached.get(from);
    if (to === undefined) {
      to = this.#extend(term, from);
      reached.set(from, to);
    }
    return to;
  }

  #connectSequence(items: readonly Term[], from: number, to: number, isAlternative: boolean): void {
    let node = from;
    for (let i = 0; i < items.length - 1; i++) {
      node = isAlternative ? this.#extendPrefix(items[i], node) : this.#extend(items[i], node);
    }
    if (items.length === 0) this.#addEdge(from, EPSILON, to);
    else this.#connect(items[items.length - 1], node, to);
  }

  #connectRepeat({ body, min, max }: Repeat, from: number, to: number): void {
    const copies = max === Infinity ? min : max;
    let node = from;
    for (let count = 0; count < copies - 1; count++) {
      if (count >= min) this.#addEdge(node, EPSILON, to);
      node = this.#extend(body, node);
    }
    if (max < Infinity) {
      if (min < max) this.#addEdge(node, EPSILON, to);
      this.#connect(body, node, to);
      return;
    }
    const entry = this.nodeCount++;
    const exit = min === 0 ? entry : this.nodeCount++;
    this.#addEdge(node, EPSILON, entry);
    this.#connect(body, entry, exit);
    if (exit !== entry) this.#addEdge(exit, EPSILON, entry);
    this.#addEdge(exit, EPSILON, to);
  }
}

/** Lists of edges by one of their ends: first[node], then next[edge], until -1. */
export function listEdges(ends: ArrayLike<number>, nodeCount: number): { first: Int32Array; next: Int32Array } {
  const first = new Int32Array(nodeCount).fill(-1);
  const next = new Int32Array(ends.length);
  for (let edge = ends.length - 1; edge >= 0; edge--) {
    next[edge] = first[ends[edge]];
    first[ends[edge]] = edge;
  }
  return { first, next };
}
