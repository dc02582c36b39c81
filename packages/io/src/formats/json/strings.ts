/** Transitions written as strings, such as `p,a,q` and `δ(p, a) = q`. They are taken apart as lines of plain text are. */

import type { Line } from "../../text/source.js";
import { hasArrow, piecesOf } from "../text/pieces.js";
import { addTransitions, transitionsOfLines } from "../text/transitions.js";
import type { JsonDocument } from "./document.js";
import type { Value } from "./sample.js";

/** The names in a string, whatever punctuation stands between them. */
export function partsOf(text: string): string[] {
  return piecesOf(text.replace(/\s+/g, " ").trim()).map((piece) => piece.text);
}

/** Whether the value is a state's transitions as text: `a -> q`, or `a: q, b: r`. */
export function isTransitionText({ text }: Value): boolean {
  return hasArrow(text) && partsOf(text).length >= 2;
}

/** The strings at the cursor, one or a list of them, cut into lines. */
export function linesAt(document: JsonDocument): Line[] {
  const lines: Line[] = [];
  document.forOneOrMany(() => {
    const { at } = document.json;
    // In `p + a = q`, the plus only joins the two.
    const joined = document.json.text().replace(/^(\S+) \+ (?=\S+ (?:=|->|→))/gm, "$1, ");
    for (const text of joined.split("\n")) lines.push({ text: text.replace(/\s+/g, " ").trim(), at });
  });
  return lines;
}

/** Reads a list of such strings, one string of many, or a list of names that come three at a time. */
export function readStrings(document: JsonDocument, sample: Value): void {
  const { json, context } = document;
  json.at = sample.at;
  const lines = linesAt(document);
  const isRun = sample.items.length >= 3 && sample.items.every(({ text }) => partsOf(text).length < 2);
  if (isRun && lines.length % 3 !== 0) throw context.error("SYNTAX", "the names do not come in threes", sample.at);
  const tripleAt = (i: number): Line => ({
    ...lines[i],
    text: lines
      .slice(i, i + 3)
      .map(({ text }) => `"${text}"`)
      .join(" "),
  });
  addTypedTransitions(document, isRun ? lines.flatMap((_, i) => (i % 3 === 0 ? [tripleAt(i)] : [])) : lines);
}

export function addTypedTransitions(
  { context, markedNames, declaredSymbols }: JsonDocument,
  lines: readonly Line[],
): void {
  const states = [...context.raw.states.names(), ...markedNames];
  context.note("strings", "each string is a transition, as in plain text");
  addTransitions(context, transitionsOfLines(context, lines, states, declaredSymbols));
}
