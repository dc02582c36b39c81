import type { Alphabet } from "../alphabet/alphabet.js";
import { checkWord, type Name, type Word } from "../alphabet/name.js";
import { PtdfaError, show } from "../errors/error.js";
import { seek } from "../graph/graph.js";
import { DfaMatcher } from "../match/dfa-matcher.js";
import { Automaton, checkAutomaton, checkState } from "./automaton.js";
import { type AutomatonArrays, partsFromArrays } from "./from-arrays.js";
import { type AutomatonDescription, arraysFromNames } from "./from-names.js";
import { prefixTree } from "./from-words.js";
import type { Parts } from "./parts.js";

/** An immutable deterministic automaton whose transition function may be partial: a missing transition rejects. */
export class Dfa extends Automaton {
  /** The state in which reading starts. */
  readonly initial: number;
  #matcher: DfaMatcher | undefined;

  private constructor(parts: Parts, initial: number) {
    super(parts);
    this.initial = initial;
  }

  /** @internal Keeps `parts`, unchecked and uncopied. */
  static adopt(parts: Parts, initial: number): Dfa {
    return new Dfa(parts, initial);
  }

  /** Builds a DFA from named states and symbols. */
  static from(description: AutomatonDescription): Dfa {
    const arrays = arraysFromNames(description, true);
    return Dfa.fromArrays({ ...arrays, initial: arrays.initial[0] });
  }

  /** Builds a DFA from flat arrays. O(m + n) for any order of transitions; fastest by tail, then label. */
  static fromArrays(arrays: AutomatonArrays<number, Alphabet | readonly Name[]>): Dfa {
    const parts = partsFromArrays(arrays, true);
    checkState(arrays.initial, arrays.stateCount, "initial");
    return new Dfa(parts, arrays.initial);
  }

  /**
   * The prefix tree of `words`. A string's symbols are its code points, and an array's are its items.
   * Linear in their total length, in any order.
   */
  static fromWords(words: Iterable<Word>): Dfa {
    return new Dfa(prefixTree(words), 0);
  }

  /** The state that `state` moves to on `label`, an index into the alphabet, or -1. O(lg of its transitions). */
  next(state: number, label: number): number {
    checkState(state, this.stateCount, "state");
    if (!Number.isInteger(label)) throw notALabel(label);
    const t = seek(this, state, label);
    return t < this.offsets[state + 1] && this.labels[t] === label ? this.heads[t] : -1;
  }

  /** The state that `state` moves to on a symbol or character, or -1. A character may take several units or bytes. */
  step(state: number, symbol: Name): number {
    checkState(state, this.stateCount, "state");
    return this.matcher().stateAfter(state, [symbol], 1);
  }

  /** The tag with which `word` is accepted, or 0 if it is rejected. */
  tagOf(word: Word): number {
    return this.matcher().tagOf(checkWord(word));
  }

  /** @internal What runs words through it. It is made on first use, and may keep a cache of bounded size. */
  matcher(): DfaMatcher {
    // A Proxy of a Dfa, as reactive stores make, has no private fields.
    if (!(#matcher in (this as object))) return new DfaMatcher(this, this.initial);
    this.#matcher ??= new DfaMatcher(this, this.initial);
    return this.#matcher;
  }

  /** @internal */
  protected initialStates(): number[] {
    return [this.initial];
  }
}

function notALabel(label: unknown): PtdfaError {
  const reason = `next takes a label, which is an index into the alphabet, not ${show(label)}`;
  return new PtdfaError("INVALID_ARGUMENT", reason, { hint: "For a symbol or character, call step(state, symbol)." });
}

/** Guards operations that would give a wrong answer for an NFA. */
export function checkDfa(dfa: Dfa, operation: string): void {
  if (dfa instanceof Dfa) return;
  checkAutomaton(dfa, operation);
  throw new PtdfaError("NONDETERMINISTIC", `${operation} takes a Dfa, not an Nfa`, { hint: "Call determinize first." });
}
