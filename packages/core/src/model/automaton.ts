import type { Alphabet } from "../alphabet/alphabet.js";
import { isIndex, type Name, spell, type Word } from "../alphabet/name.js";
import { invalid, looksLikeAutomaton, PtdfaError, show } from "../errors/error.js";
import { type AutomatonJson, jsonOf, summaryOf } from "./describe.js";
import type { Parts } from "./parts.js";
import type { ReadonlyInts } from "./rows.js";

/** What `Dfa` and `Nfa` share. States are 0..stateCount-1, and nothing changes after construction. */
export abstract class Automaton {
  /** The transitions of state q are numbered offsets[q]..offsets[q + 1]-1, in order of label. */
  readonly offsets: ReadonlyInts;
  /** What each transition reads, as an index into `alphabet`. */
  readonly labels: ReadonlyInts;
  /** The state that each transition enters. */
  readonly heads: ReadonlyInts;
  /** For each state, 0 if it rejects, or else its tag. States with different tags never merge. */
  readonly accept: ReadonlyInts;
  /** What the labels stand for. */
  readonly alphabet: Alphabet;
  /** A distinct name for each state, if they have names. See `nameOf`. */
  readonly stateNames: ArrayLike<Name> | undefined;
  /** If tags have names, that of tag k is tagNames[k - 1]. */
  readonly tagNames: readonly string[] | undefined;

  /** @internal */
  protected constructor(parts: Parts) {
    this.offsets = parts.offsets;
    this.labels = parts.labels;
    this.heads = parts.heads;
    this.accept = parts.accept;
    this.alphabet = parts.alphabet;
    this.stateNames = parts.stateNames;
    this.tagNames = parts.tagNames;
  }

  /** The number of states. */
  get stateCount(): number {
    return this.accept.length;
  }

  /** The number of transitions. One on a character class counts once. */
  get transitionCount(): number {
    return this.heads.length;
  }

  /** The number of accepting states. O(n). */
  get acceptingCount(): number {
    const { accept } = this;
    let count = 0;
    for (let state = 0; state < accept.length; state++) if (accept[state] !== 0) count++;
    return count;
  }

  /** The name of `state`, or its number if states have no names. */
  nameOf(state: number): string {
    checkState(state, this.stateCount, "state");
    return String(this.stateNames?.[state] ?? state);
  }

  /** The state with this name, or -1. O(n). */
  stateOf(name: Name): number {
    const spelling = spell(name, "a state's name");
    return this.accept.findIndex((_, state) => this.nameOf(state) === spelling);
  }

  /** The tag with which `word` is accepted, or 0 if it is rejected. */
  abstract tagOf(word: Word): number;

  /** Whether `word` is in the language. A symbol outside the alphabet rejects. It reads no more than it must. */
  accepts(word: Word): boolean {
    return this.tagOf(word) !== 0;
  }

  /** Each transition, in order of tail and then label. */
  *transitions(): IterableIterator<[tail: number, label: number, head: number]> {
    for (let state = 0, t = 0; state < this.stateCount; state++) {
      for (; t < this.offsets[state + 1]; t++) yield [state, this.labels[t], this.heads[t]];
    }
  }

  /** The whole automaton in ptdfa's JSON, so that `read` opens what `JSON.stringify` gives. O(m + n). */
  toJSON(): AutomatonJson {
    return jsonOf(this, this.initialStates());
  }

  /** Its size and its first transitions by name, in a few lines however large it is. */
  toString(): string {
    return summaryOf("initial" in this ? "Dfa" : "Nfa", this, this.initialStates());
  }

  /** @internal What `console.log` shows in Node, Deno and Bun. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }

  /** @internal */
  protected abstract initialStates(): ArrayLike<number>;
}

/** Refuses all but a `Dfa` or an `Nfa` of this copy of the package. `operation` names the function that was called. */
export function checkAutomaton(automaton: unknown, operation: string): void {
  if (automaton instanceof Automaton) return;
  if (automaton instanceof RegExp) {
    throw new PtdfaError("INVALID_ARGUMENT", `an argument of ${operation} must be a Dfa or an Nfa, not a RegExp`, {
      hint: "Compile the RegExp first, with `compile` or `patternToNfa` of @ptdfa/regex.",
    });
  }
  if (!looksLikeAutomaton(automaton)) throw invalid(`an argument of ${operation}`, "a Dfa or an Nfa", automaton);
  const hasMethods = "transitions" in (automaton as object);
  const reason = hasMethods
    ? `${operation} was given an automaton from a second copy of @ptdfa/core`
    : `${operation} was given a clone of an automaton, which has lost its methods and its alphabet`;
  const hint = hasMethods
    ? "Keep one copy: `npm ls @ptdfa/core` lists them. Or carry it over with that copy's toBytes and this one's fromBytes."
    : "Send or store it with toBytes, and load it with fromBytes.";
  throw new PtdfaError("INVALID_ARGUMENT", reason, { hint });
}

/** `what` says where the state stood, for the error. */
export function checkState(state: unknown, stateCount: number, what: string): void {
  if (isIndex(state, stateCount)) return;
  const code = Number.isInteger(state) ? "UNKNOWN_STATE" : "INVALID_ARGUMENT";
  throw new PtdfaError(code, `${what} is ${show(state)}, an unknown state: the states are 0 to ${stateCount - 1}`);
}
