import { type Stage, stageFor, type WorkBudget } from "../errors/work-budget.js";
import type { Language } from "./language.js";
import type { Selection } from "./selection.js";

/** The steps for keeping a map, for one entry of it, and for one addition of small counts. */
const LAYER_STEPS = 80;
const ENTRY_STEPS = 25;
const SUM_STEPS = 5;
/** Large counts take a further step for so many bits kept, and for so many bits added. */
const BITS_KEPT_PER_STEP = 32;
const BITS_ADDED_PER_STEP = 256;
/** A BigInt grows by so many bits at a time. */
const DIGIT_BITS = 64;

/**
 * For a state at some depth, that is, number of letters after the prefix: how many of its endings make a selected word.
 * Where the bounds admit all of a state's endings, one count serves every depth, so a dictionary needs O(n) of them.
 */
export class EndingCounts {
  readonly #language: Language;
  readonly #minLength: number;
  readonly #maxLength: number;
  readonly #stage: Stage;
  /** How many letters each label stands for. */
  readonly #sizes: readonly bigint[] | undefined;
  /** By state, the number of all its endings. */
  readonly #whole: bigint[];
  /** By depth and state, the counts that the bounds cut short. */
  readonly #layers: Map<number, bigint>[] = [];
  /** No count so far is longer. */
  #bits = DIGIT_BITS;

  constructor({ language, start, minEnding: minLength, maxEnding: maxLength }: Selection, budget: WorkBudget) {
    const { dfa } = language;
    const order = language.lengths.measure();
    const { longest } = language.lengths;
    this.#language = language;
    this.#minLength = minLength;
    this.#maxLength = maxLength;
    this.#stage = stageFor(budget, "numbering words", [dfa]);
    this.#sizes = dfa.alphabet.kind === "classes" ? dfa.alphabet.classes.map((set) => BigInt(set.size)) : undefined;
    this.#whole = Array(dfa.stateCount).fill(0n);
    const longestWhole = Math.min(maxLength - minLength, longest[start]);
    for (const state of order) {
      if (longest[state] <= longestWhole) this.#whole[state] = this.#sum(state, minLength);
    }
    this.#findLayers(start);
    for (let depth = this.#layers.length - 1; depth >= 0; depth--) {
      const layer = this.#layers[depth];
      for (const state of layer.keys()) layer.set(state, this.#sum(state, depth));
    }
  }

  /** The number of endings from `state`, which `depth` letters must lead to from the start. */
  of(state: number, depth: number): bigint {
    return this.#admitsAll(state, depth) ? this.#whole[state] : (this.#layers[depth]?.get(state) ?? 0n);
  }

  /** Whether the empty ending is one of them. */
  endsAt(state: number, depth: number): boolean {
    return this.#language.dfa.accept[state] !== 0 && depth >= this.#minLength && depth <= this.#maxLength;
  }

  #admitsAll(state: number, depth: number): boolean {
    return depth >= this.#minLength && depth + this.#language.lengths.longest[state] <= this.#maxLength;
  }

  #needsEntry(state: number, depth: number): boolean {
    const { shortest, longest } = this.#language.lengths;
    const admitsNone = depth + shortest[state] > this.#maxLength || depth + longest[state] < this.#minLength;
    return !admitsNone && !this.#admitsAll(state, depth);
  }

  #findLayers(start: number): void {
    const { offsets, heads } = this.#language.dfa;
    let layer = new Map<number, bigint>(this.#needsEntry(start, 0) ? [[start, 0n]] : []);
    while (layer.size > 0) {
      const depth = this.#layers.push(layer);
      const next = new Map<number, bigint>();
      this.#stage.spend(LAYER_STEPS);
      for (const state of layer.keys()) {
        this.#stage.spend(ENTRY_STEPS + offsets[state + 1] - offsets[state]);
        for (let t = offsets[state]; t < offsets[state + 1]; t++) {
          if (this.#needsEntry(heads[t], depth)) next.set(heads[t], 0n);
        }
      }
      layer = next;
    }
  }

  /** The count of `state`, from those of its heads. */
  #sum(state: number, depth: number): bigint {
    const { offsets, labels, heads } = this.#language.dfa;
    const sizes = this.#sizes;
    let sum = this.endsAt(state, depth) ? 1n : 0n;
    for (let t = offsets[state]; t < offsets[state + 1]; t++) {
      const endings = this.of(heads[t], depth + 1);
      sum += sizes === undefined ? endings : endings * sizes[labels[t]];
    }
    while (sum >> BigInt(this.#bits) > 0n) this.#bits += DIGIT_BITS;
    const adding = (offsets[state + 1] - offsets[state]) * (SUM_STEPS + this.#bits / BITS_ADDED_PER_STEP);
    this.#stage.spend(Math.ceil(adding + this.#bits / BITS_KEPT_PER_STEP));
    return sum;
  }
}
