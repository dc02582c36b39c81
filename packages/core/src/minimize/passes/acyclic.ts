/**
 * Minimizes an acyclic DFA bottom-up, in one depth-first search (Revuz 1992). Once the successors of a state are
 * merged, it is equivalent to just the states with the same tag and row, and one look-up finds those. O(m + n).
 */

import type { Graph } from "../../graph/graph.js";
import { HashTable, mix } from "../../memory/hash-table.js";
import { IntList } from "../../memory/int-list.js";
import type { Scratch } from "../../memory/scratch.js";
import { emptyGraph } from "../../model/graph.js";
import { MAX_PROBES_PER_LOOKUP } from "./hashing.js";

// The marks of the search. A live state that it has finished is marked with its state in the result, plus 1.
const UNSEEN = 0;
const ON_PATH = -1;
const DEAD = -2;

/**
 * The minimal DFA, whose initial state is its last.
 * Returns undefined if `initial` reaches a cycle, or if the hash table needs too many probes.
 */
export function mergeAcyclic(graph: Graph, initial: number, scratch: Scratch): Graph | undefined {
  if (!hasEmptyRow(graph.offsets)) return undefined;
  const marks = scratch.zeros(graph.accept.length);
  const register = new Register(graph, marks, scratch);
  if (!registerBottomUp(graph.offsets, graph.heads, initial, marks, register, new IntList())) return undefined;
  const result = marks[initial] === DEAD ? emptyGraph() : register.toGraph();
  scratch.release(marks);
  return result;
}

/** An acyclic graph has a state with no transition. Looking for one is far cheaper than searching for a cycle. */
function hasEmptyRow(offsets: Int32Array): boolean {
  for (let state = offsets.length - 2; state >= 0; state--) if (offsets[state] === offsets[state + 1]) return true;
  return false;
}

/**
 * Registers the states that `initial` reaches, each after its successors. Returns false on giving up.
 * `stack` holds, for each state on the path but the current one, the state and its next transition.
 */
function registerBottomUp(
  offsets: Int32Array,
  heads: Int32Array,
  initial: number,
  marks: Int32Array,
  register: Register,
  stack: IntList,
): boolean {
  marks[initial] = ON_PATH;
  for (let state = initial, t = offsets[state]; ; ) {
    if (t < offsets[state + 1]) {
      const head = heads[t++];
      if (marks[head] === ON_PATH) return false;
      if (marks[head] !== UNSEEN) continue;
      stack.push(state);
      stack.push(t);
      state = head;
      t = offsets[state];
      marks[state] = ON_PATH;
    } else {
      marks[state] = register.markFor(state);
      if (state === initial) return true;
      if (register.hasTooManyProbes) return false;
      t = stack.items[--stack.length];
      state = stack.items[--stack.length];
    }
  }
}

/** The distinct rows met so far, which are the states of the result, in a hash table with exact comparison. */
class Register {
  readonly #input: Graph;
  readonly #marks: Int32Array;
  /** Sized for the worst case. Pages that are never written cost nothing. */
  readonly #output: Graph;
  readonly #table = new HashTable();
  /** Comparing with a row that proves to differ lowers this by the row's length. */
  #maxProbes: number;

  constructor(input: Graph, marks: Int32Array, scratch: Scratch) {
    this.#input = input;
    this.#marks = marks;
    this.#output = {
      offsets: scratch.ints(input.offsets.length),
      labels: scratch.ints(input.heads.length),
      heads: scratch.ints(input.heads.length),
      accept: scratch.ints(input.accept.length),
    };
    this.#output.offsets[0] = 0;
    this.#maxProbes = MAX_PROBES_PER_LOOKUP * (input.accept.length + input.heads.length);
  }

  get hasTooManyProbes(): boolean {
    return this.#table.probes > this.#maxProbes;
  }

  /** The mark of a state whose successors are all finished. Its row is added if it is live and new. */
  markFor(state: number): number {
    const input = this.#input;
    const output = this.#output;
    const candidate = this.#table.size;
    const tag = input.accept[state];
    // The row is written as the next state of the result, and is overwritten later if it proves to be a repeat.
    const start = output.offsets[candidate];
    let end = start;
    let hash = mix(tag, 1);
    for (let t = input.offsets[state], stop = input.offsets[state + 1]; t < stop; t++) {
      const mark = this.#marks[input.heads[t]];
      if (mark === DEAD) continue;
      hash = mix(hash ^ mark, input.labels[t]);
      output.labels[end] = input.labels[t];
      output.heads[end++] = mark - 1;
    }
    if (end === start && tag === 0) return DEAD;

    const table = this.#table;
    for (let known = table.first(hash); known >= 0; known = table.next()) {
      if (this.#hasRow(known, tag, start, end)) return known + 1;
      this.#maxProbes -= end - start;
    }
    output.accept[candidate] = tag;
    output.offsets[candidate + 1] = end;
    return table.add() + 1;
  }

  toGraph(): Graph {
    const { offsets, labels, heads, accept } = this.#output;
    const count = this.#table.size;
    return {
      offsets: offsets.subarray(0, count + 1),
      labels: labels.subarray(0, offsets[count]),
      heads: heads.subarray(0, offsets[count]),
      accept: accept.subarray(0, count),
    };
  }

  /** Whether a state of the result has this tag, and a row equal to the result's transitions start..end-1. */
  #hasRow(state: number, tag: number, start: number, end: number): boolean {
    const { offsets, labels, heads, accept } = this.#output;
    let u = offsets[state];
    if (accept[state] !== tag || offsets[state + 1] - u !== end - start) return false;
    for (let t = start; t < end; t++, u++) if (labels[t] !== labels[u] || heads[t] !== heads[u]) return false;
    return true;
  }
}
