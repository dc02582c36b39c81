import { encodeUtf8 } from "../../align/encode.js";
import { unitOf } from "../../align/text.js";
import type { ClassAlphabet } from "../../alphabet/class-alphabet.js";
import { stageFor, type WorkBudget } from "../../errors/work-budget.js";
import type { Dfa } from "../../model/dfa.js";
import { trim } from "../../trim/trim.js";

/** The most rows that are held unpacked, of up to 1 kB each. A power of two. */
const MAX_ROWS = 1024;

/**
 * A trimmed DFA over bytes, with a step in O(1). A full table would be sized states × alphabet, so rows are unpacked
 * when needed, each into the slot that the low bits of its state choose.
 */
export class ByteAutomaton {
  readonly dfa: Dfa;
  /** A byte's label plus one, so that column 0 serves the bytes that no transition reads. */
  readonly #columns = new Int32Array(256);
  readonly #width: number;
  readonly #rows: Int32Array;
  /** The state whose row each slot holds. */
  readonly #owners: Int32Array;

  /** A DFA over characters is taken as its UTF-8. */
  constructor(given: Dfa, budget: WorkBudget) {
    const stage = stageFor(budget, "converting to UTF-8", [given]);
    const dfa = unitOf(given.alphabet) === "byte" ? trim(given) : encodeUtf8(given, stage);
    const slotCount = Math.min(2 ** Math.ceil(Math.log2(dfa.stateCount)), MAX_ROWS);
    this.dfa = dfa;
    for (const [label, { bounds }] of (dfa.alphabet as ClassAlphabet).classes.entries()) {
      for (let i = 0; i < bounds.length; i += 2) this.#columns.fill(label + 1, bounds[i], bounds[i + 1]);
    }
    this.#width = dfa.alphabet.size + 1;
    this.#rows = new Int32Array(slotCount * this.#width);
    this.#owners = new Int32Array(slotCount).fill(-1);
  }

  /** The state after `byte`, or -1 if no word goes on so. */
  next(state: number, byte: number): number {
    const slot = state & (this.#owners.length - 1);
    if (this.#owners[slot] !== state) this.#unpack(state, slot);
    return this.#rows[slot * this.#width + this.#columns[byte]];
  }

  #unpack(state: number, slot: number): void {
    const { offsets, labels, heads } = this.dfa;
    const start = slot * this.#width;
    this.#rows.fill(-1, start, start + this.#width);
    for (let t = offsets[state]; t < offsets[state + 1]; t++) this.#rows[start + labels[t] + 1] = heads[t];
    this.#owners[slot] = state;
  }
}
