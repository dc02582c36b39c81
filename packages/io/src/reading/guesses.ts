/** The guesses that give a typed label its meaning. Each is recorded in the report, and `literal` turns it off. */

import type { PtdfaError } from "@ptdfa/core";
import { splitList } from "../text/lists.js";
import { LONGEST_LOOKALIKE, lookalikeOf } from "../text/lookalikes.js";
import { show } from "../text/notice.js";
import { isNumberInterval, rangeIn } from "../text/ranges.js";
import type { Item } from "./draft.js";
import type { Reading } from "./reading.js";

/** Whether the text reads `input/output`. */
export function hasOutput(text: string): boolean {
  return /[^\s/]\s*\/\s*[^\s/]/.test(text.replace(/\s+/g, " "));
}

/** Whether the text reads `pop -> push`. */
export function hasRewrite(text: string): boolean {
  return /\S ?(?:->|→) ?\S/.test(text.replace(/\s+/g, " "));
}

/** The refusal of a label that the `outputs` guess takes for more than a symbol. */
export function notAnAcceptor(reading: Reading, cause: string, at: number): PtdfaError {
  const hint = "If that is only its name, give the `literal` option `outputs`.";
  return reading.error("UNSUPPORTED", `only acceptors are supported, but ${cause}`, at, hint);
}

/** The symbols that a label lists. */
export function listedIn(reading: Reading, label: string): string[] {
  const items = reading.mayAssume("lists") ? splitList(label) : [label];
  if (items.length > 1) reading.assume("lists", `${show(label)} lists ${items.length} symbols`);
  return items;
}

/** One item of a drawn label: epsilon, a range or a symbol. `amongRanges` makes `[abc]` a class too. */
export function guessItem(reading: Reading, text: string, at: number, amongRanges = false): Item {
  if (reading.mayAssume("ranges")) {
    const set = rangeIn(text, amongRanges);
    const isInterval = text[0] === "[" && isNumberInterval(text.slice(1, -1));
    if (isInterval && reading.isFirst("interval")) {
      reading.warn(`${show(text)} is read as ${set ? "digits" : "one symbol"}, and not as an interval of numbers`, at);
    }
    if (set && reading.assume("ranges", `${show(text)} is a range of characters`)) return set;
    if (amongRanges && !isInterval && /^\[.+\]$/s.test(text) && reading.isFirst("brackets")) {
      reading.warn(`${show(text)} is read as one symbol, and not as a set of characters`, at);
    }
  }
  if (text.length > 2 && reading.mayAssume("outputs")) {
    const label = `the label ${show(text)}`;
    if (hasRewrite(text)) throw notAnAcceptor(reading, `${label} rewrites a stack or tape (a pushdown automaton)`, at);
    if (hasOutput(text)) throw notAnAcceptor(reading, `${label} has an output (a Mealy machine or transducer)`, at);
  }
  warnOfLookalike(reading, text, at);
  return reading.symbol(text, text === "");
}

/** Warns, once for each kind, of a symbol that may have been meant as something else. */
export function warnOfLookalike(reading: Reading, symbol: string, at: number): void {
  if (symbol.length > LONGEST_LOOKALIKE || symbol === reading.options.epsilon) return;
  const { guess, other } = lookalikeOf(symbol) ?? { guess: "ranges", other: rangeIn(symbol) && "a range" };
  // Beside an alphabet, that tells whether the symbol is epsilon.
  if (guess === "epsilon" && reading.draft.listsAlphabet) return;
  if (!other || !reading.mayAssume(guess) || !reading.isFirst(other)) return;
  const hint = `If that is right, the \`literal\` option \`${guess}\` silences this warning.`;
  reading.warn(`${show(symbol)} is read as one symbol, and not as ${other}`, at, hint);
}
