import { type Dfa, Nfa, PtdfaError } from "@ptdfa/core";
import { MAX_INTEGER } from "../text/bytes.js";
import { clipped, show } from "../text/notice.js";
import type { WriteOptions } from "./options.js";
import { Output, Spellings } from "./output.js";

/** One write in progress. */
export class WriteContext {
  readonly out = new Output();
  readonly options: WriteOptions;
  /** The format's name in messages. */
  readonly title: string;
  readonly #warned = new Set<string>();

  constructor(title: string, options: WriteOptions) {
    this.title = title;
    this.options = options;
  }

  warn(reason: string, hint?: string): void {
    this.options.onWarning?.({ reason, hint });
  }

  /** Warns of the first thing of each `kind`. */
  warnOnce(kind: string, reason: string, hint?: string): void {
    if (!this.#warned.has(kind)) this.warn(reason, hint);
    this.#warned.add(kind);
  }

  /** Warns, once, of a name that is written in a way that only this package reads. */
  warnOfEscape(name: string, written: string): void {
    const reason = `the name ${show(name)} would be misread, so it is written ${clipped(written)}`;
    this.warnOnce("escape", reason, "ptdfa reads that back, but to other tools it is another name.");
  }

  /** The error for something that the format cannot hold. */
  cannotHold(what: string, wayOut?: string): PtdfaError {
    const hint = wayOut ? `Write JSON or DOT, or ${wayOut}.` : "Write JSON or DOT, which hold everything.";
    return new PtdfaError("UNWRITABLE", `${this.title} cannot hold ${what}`, { hint });
  }

  /** A function that writes a state: its name through `quote`, or `prefix` and its number if the names are numbers. */
  stateWriter(automaton: Dfa | Nfa, quote: (name: string) => string, prefix = ""): (state: number) => Output {
    const { out } = this;
    const { stateNames, stateCount } = automaton;
    if (stateNames === undefined) return (state) => out.text(prefix).integer(state);
    if (hasIntegerNames(automaton)) return (state) => out.integer(Number(stateNames[state]));
    const names = new Spellings(stateCount, (state) => quote(automaton.nameOf(state)));
    return (state) => out.spelling(names, state);
  }
}

export function isInteger(name: string): boolean {
  return /^(?:0|[1-9]\d{0,9})$/.test(name) && Number(name) <= MAX_INTEGER;
}

function hasIntegerNames({ stateNames = [] }: Dfa | Nfa): boolean {
  for (let state = 0; state < stateNames.length; state++) {
    const name = stateNames[state];
    if (typeof name === "string" ? !isInteger(name) : name < 0 || name > MAX_INTEGER) return false;
  }
  return true;
}

export function startsOf(automaton: Dfa | Nfa): number[] {
  return automaton instanceof Nfa ? Array.from(automaton.initials) : [automaton.initial];
}

export function symbolsOf({ alphabet }: Dfa | Nfa): string[] {
  return Array.from({ length: alphabet.size }, (_, label) => alphabet.nameOf(label));
}

export function acceptingStates({ accept }: Dfa | Nfa): Int32Array {
  return accept.map((_, state) => state).filter((state) => accept[state] !== 0);
}

/** Whether acceptance says more than yes or no. */
export function isTagged({ accept, tagNames }: Dfa | Nfa): boolean {
  return tagNames !== undefined || hasHigherTag(accept);
}

export function hasHigherTag(accept: ArrayLike<number>): boolean {
  for (let state = 0; state < accept.length; state++) if (accept[state] > 1) return true;
  return false;
}

/** The labels that no transition reads. */
export function unusedLabels({ alphabet, labels }: Dfa | Nfa): number[] {
  // Shifted by one, to give epsilon a place.
  const used = new Uint8Array(alphabet.size + 1);
  used[0] = 1;
  for (let t = 0, left = alphabet.size; t < labels.length && left > 0; t++) {
    left -= 1 - used[labels[t] + 1];
    used[labels[t] + 1] = 1;
  }
  return Array.from({ length: alphabet.size }, (_, label) => label).filter((label) => used[label + 1] === 0);
}
