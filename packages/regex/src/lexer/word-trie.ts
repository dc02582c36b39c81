import { CharSet, type CharUnit, type WorkBudget } from "@ptdfa/core";
import { standardSet } from "@ptdfa/core/internal";
import { closeUnderCase, foldCase } from "../characters/case-folding.js";
import type { Context } from "./rule-automaton.js";
import { foldingOf, type WordList } from "./word-list.js";

const STEPS_PER_CHARACTER = 10;

/** The edges on one character, in any of its cases. */
interface Edges {
  readonly characters: CharSet;
  readonly heads: Map<number, number>;
}

/**
 * The trie of the word lists of one mode that agree in their flags and in their boundary before. Its root is
 * state 0. Edges are kept by character, so that it has no object for each state.
 */
export class WordTrie {
  stateCount = 1;
  /** What must stand before any of its words. */
  readonly before: Context | undefined;
  readonly edges = new Map<number, Edges>();
  /** Where each word ends, with its rule's number and what must stand after it. */
  readonly ends: { readonly state: number; readonly rule: number; readonly context: Context | undefined }[] = [];
  readonly #unit: CharUnit;
  /** If case is ignored: the unit whose rules of case hold, which is that of the patterns. */
  readonly #folding: CharUnit | undefined;
  readonly #boundary: Context;

  constructor({ flags, boundaryBefore }: WordList, unit: CharUnit) {
    this.#unit = unit;
    this.#folding = foldingOf(flags);
    this.#boundary = { characters: this.#cased(standardSet("word")).complement(unit), edge: true };
    this.before = boundaryBefore ? this.#boundary : undefined;
  }

  /** Linear in the total length of the words. */
  add({ words, boundaryAfter }: WordList, rule: number, budget: WorkBudget): void {
    for (const word of words) {
      budget.spend(STEPS_PER_CHARACTER * (word.length + 1), "listing words");
      let state = 0;
      for (let i = 0; i < word.length; i++) {
        const code = this.#unit === "codepoint" ? (word.codePointAt(i) as number) : word.charCodeAt(i);
        if (code > 0xffff) i++;
        const { heads } = this.#edgesOn(code);
        const head = heads.get(state) ?? this.stateCount++;
        heads.set(state, head);
        state = head;
      }
      this.ends.push({ state, rule, context: boundaryAfter ? this.#boundary : undefined });
    }
  }

  #edgesOn(given: number): Edges {
    const code = this.#folding ? foldCase(given, this.#folding) : given;
    let edges = this.edges.get(code);
    if (edges === undefined) {
      edges = { characters: this.#cased(CharSet.of([code])), heads: new Map() };
      this.edges.set(code, edges);
    }
    return edges;
  }

  #cased(set: CharSet): CharSet {
    return this.#folding ? closeUnderCase(set, this.#folding) : set;
  }
}
