import type { Alphabet } from "../alphabet/alphabet.js";
import type { Word } from "../alphabet/name.js";
import { checkWord, type Name } from "../alphabet/name.js";
import { PtdfaError } from "../errors/error.js";
import { LazyDfa } from "../match/lazy-dfa.js";
import { Automaton, checkState } from "./automaton.js";
import { type AutomatonArrays, partsFromArrays } from "./from-arrays.js";
import { type AutomatonDescription, arraysFromNames } from "./from-names.js";
import type { Parts } from "./parts.js";
import type { ReadonlyInts } from "./rows.js";

/** An immutable automaton that may have several starts, `EPSILON` moves, and several moves on one symbol. */
export class Nfa extends Automaton {
  /** The states in which reading starts, rising. There is at least one. */
  readonly initials: ReadonlyInts;
  #matcher: LazyDfa | undefined;

  private constructor(parts: Parts, initials: Int32Array) {
    super(parts);
    this.initials = initials;
  }

  /** @internal Keeps `parts`, unchecked and uncopied. */
  static adopt(parts: Parts, initials: Int32Array): Nfa {
    return new Nfa(parts, initials);
  }

  /** As `Dfa.from`, but `initial` may be a list, and the symbol `null` is epsilon. */
  static from(description: AutomatonDescription<Name | readonly Name[], Name | null>): Nfa {
    return Nfa.fromArrays(arraysFromNames(description, false));
  }

  /** As `Dfa.fromArrays`, but `initial` may be a list, and a label may be `EPSILON`. */
  static fromArrays(arrays: AutomatonArrays<number | ArrayLike<number>, Alphabet | readonly Name[]>): Nfa {
    const parts = partsFromArrays(arrays, false);
    const { initial } = arrays;
    if (typeof initial !== "object" || initial === null) {
      checkState(initial, arrays.stateCount, "initial");
      return new Nfa(parts, Int32Array.of(initial));
    }
    const initials = new Set(Array.from(initial));
    if (initials.size === 0) throw new PtdfaError("NO_START", "the automaton has no initial state");
    for (const state of initials) checkState(state, arrays.stateCount, "initial");
    return new Nfa(parts, Int32Array.from(initials).sort());
  }

  /** The lowest tag with which `word` is accepted, or 0 if it is rejected. O(m) a symbol, or O(1) once cached. */
  tagOf(word: Word): number {
    this.#matcher ??= new LazyDfa(this, this.initials);
    return this.#matcher.tagOf(checkWord(word));
  }

  /** @internal */
  protected initialStates(): ReadonlyInts {
    return this.initials;
  }
}
