/** An automaton in its own names: whole, as JSON, and in brief, for a console. */

import type { CharUnit } from "../alphabet/char-set.js";
import type { Name } from "../alphabet/name.js";
import { isIntegerSymbol } from "../alphabet/symbol-alphabet.js";
import { counted } from "../errors/error.js";
import { EPSILON } from "../graph/graph.js";
import type { Parts } from "./parts.js";

/** Version 1 of ptdfa's JSON, which `read` in `@ptdfa/io` opens. */
export interface AutomatonJson {
  format: "ptdfa";
  version: 1;
  /** Present if `alphabet` holds classes of characters, such as "[a-z]". */
  unit?: CharUnit;
  alphabet: string[];
  tagNames?: string[];
  states: Name[];
  /** A list only if there are several. */
  initial: Name | Name[];
  /** Pairs of state and tag, if there are tags. */
  accepting: (Name | [state: Name, tag: number])[];
  /** The symbol `null` is epsilon. */
  transitions: [tail: Name, symbol: string | null, head: Name][];
}

/** How many transitions or states of a list, and how many characters of a name, a summary shows. */
const SHOWN_ITEMS = 6;
const SHOWN_CHARACTERS = 24;

export function jsonOf(parts: Parts, initials: ArrayLike<number>): AutomatonJson {
  const { offsets, labels, heads, accept, alphabet, stateNames, tagNames } = parts;
  const names = Array.from(accept, (_, state) => String(stateNames?.[state] ?? state));
  const states: Name[] = names.every(isIntegerSymbol) ? names.map(Number) : names;
  const symbols = Array.from({ length: alphabet.size }, (_, label) => alphabet.nameOf(label));
  const isTagged = tagNames !== undefined || accept.some((tag) => tag > 1);
  const accepting: AutomatonJson["accepting"] = [];
  const transitions: AutomatonJson["transitions"] = [];
  for (const [state, name] of states.entries()) {
    if (accept[state] !== 0) accepting.push(isTagged ? [name, accept[state]] : name);
    for (let t = offsets[state]; t < offsets[state + 1]; t++) {
      transitions.push([name, labels[t] === EPSILON ? null : symbols[labels[t]], states[heads[t]]]);
    }
  }
  return {
    format: "ptdfa",
    version: 1,
    ...(alphabet.kind === "classes" && { unit: alphabet.unit }),
    alphabet: symbols,
    ...(tagNames && { tagNames: [...tagNames] }),
    states,
    initial: initials.length > 1 ? Array.from(initials, (state) => states[state]) : states[initials[0]],
    accepting,
    transitions,
  };
}

/** Cuts a long text short, but not within a surrogate pair. */
function abbreviate(text: string): string {
  return text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS).replace(/\p{Cs}$/u, "")}…` : text;
}

/** A name that is not plainly one word is quoted, so that it cannot pass for punctuation, a line break or epsilon. */
function showName(name: Name): string {
  const text = abbreviate(String(name));
  return /^\w+$/.test(text) ? text : JSON.stringify(text);
}

/** The first few of `count` items, and how many are left out. */
function firstFew(count: number, showItem: (index: number) => string): string[] {
  const shown = Array.from({ length: Math.min(count, SHOWN_ITEMS) }, (_, index) => showItem(index));
  return count > SHOWN_ITEMS ? [...shown, `… ${count - SHOWN_ITEMS} more`] : shown;
}

/** Its size, starts, accepting states and first transitions, in at most ten lines. O(n). */
export function summaryOf(kind: string, parts: Parts, initials: ArrayLike<number>): string {
  const { offsets, labels, heads, accept, alphabet, stateNames, tagNames } = parts;
  const showState = (state: number): string => showName(stateNames?.[state] ?? state);
  const showLabel = (label: number): string => {
    if (label === EPSILON) return "ε";
    return (alphabet.kind === "symbols" ? showName : abbreviate)(alphabet.nameOf(label));
  };

  const acceptingCount = accept.reduce((count, tag) => count + Math.sign(tag), 0);
  let state = -1;
  const accepting = firstFew(acceptingCount, () => {
    do state++;
    while (accept[state] === 0);
    const tag = accept[state];
    return showState(state) + (tagNames || tag > 1 ? ` (${showName(tagNames?.[tag - 1] ?? tag)})` : "");
  });
  let tail = 0;
  const transitions = firstFew(heads.length, (t) => {
    while (offsets[tail + 1] <= t) tail++;
    return `${showState(tail)} -${showLabel(labels[t])}-> ${showState(heads[t])}`;
  });

  const reads = alphabet.kind === "symbols" ? counted(alphabet.size, "symbol") : `${alphabet.unit} classes`;
  const starts = firstFew(initials.length, (i) => showState(initials[i]));
  const lines = [
    `${kind} (${counted(accept.length, "state")}, ${counted(heads.length, "transition")}, over ${reads})`,
    `initial: ${starts.join(", ")}`,
    `accepting: ${accepting.join(", ") || "none"}`,
    ...transitions,
  ];
  return lines.join("\n  ");
}
