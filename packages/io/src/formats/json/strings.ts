/** Transitions written as strings, such as `p,a,q` and `δ(p, a) = q`. They are taken apart as lines of plain text are. */

import type { Line } from "../../text/source.js";
import { piecesOf } from "../text/pieces.js";
import { addTransitions, transitionsOfLines } from "../text/transitions.js";
import { inUsualOrder, type Order, SYMBOL_LAST, USUAL } from "./columns.js";
import type { JsonDocument } from "./document.js";
import type { Value } from "./sample.js";

/** The names in a string, whatever punctuation stands between them. */
export function partsOf(text: string): string[] {
  return piecesOf(text.replace(/\s+/g, " ").trim()).map((piece) => piece.text);
}

/** Reads a list of such strings, or one string of many. */
export function readStrings(document: JsonDocument, sample: Value): void {
  const { json, context, markedNames, declaredSymbols } = document;
  const { raw } = context;
  json.at = sample.at;
  const lines = linesAt(document);
  context.note("strings", "each string is a transition, as in plain text");
  const known = new Set([...raw.states.names(), ...markedNames]);
  const rows = lines.length > SAMPLE_LINES ? plainRowsOf(lines) : undefined;
  const order = rows && inferOrder(document, lines, rows, known);
  if (!order) addTransitions(context, transitionsOfLines(context, lines, [...known], declaredSymbols));
  else {
    for (const [i, row] of rows.entries()) {
      const [from, symbol, to] = inUsualOrder(order, row);
      raw.addEdge(from, symbol, to, lines[i].at);
    }
  }
}

/** `p + a = q` and `p-1 -> q: a`, where only the spaces tell the punctuation from the names. */
const SPACED_FORMS = [
  /^(?<from>\S+) \+ (?<symbol>\S+) (?:=|->|→) (?<to>\S+)$/,
  /^(?<from>\w+-[\w-]+) -> (?<to>[\w-]+)(?::| on) (?<symbol>\S+)$/,
];

/** A symbol that would pass for punctuation, in `p->(->q`, `p q (` and `p -> q on (`. */
const LONE_SIGN = /(?<=^\w+->)[^\w\s"](?=->\w+$)|(?<=^\w+ (?:\w+|-> \w+ on) )[^\w\s"]$/;

/** The strings at the cursor, one or a list of them, cut into lines. */
function linesAt(document: JsonDocument): Line[] {
  const lines: Line[] = [];
  document.forOneOrMany(() => {
    const { at } = document.json;
    for (const line of document.json.text().split("\n")) {
      const text = line.replace(/\s\s+|[^\S ]/g, " ").trim();
      const form = SPACED_FORMS.find((spaced) => spaced.test(text));
      lines.push({
        text: form ? text.replace(form, "$<from>, $<symbol> -> $<to>") : text.replace(LONE_SIGN, '"$&"'),
        at,
      });
    }
  });
  return lines;
}

/** How many lines are always parsed as plain text, which takes three times as long as cutting them by one pattern. */
const SAMPLE_LINES = 1000;

/** Words that hyphens or dots may join, but not the δ of `δ(p, a) = q`. */
const PLAIN_NAME = /(?!δ\()[\p{L}\d_]+(?:[-.][\p{L}\d_]+)*/u;

/** The names in each line, if all the lines are three plain names within the same punctuation. */
function plainRowsOf(lines: readonly Line[]): string[][] | undefined {
  const gaps = lines[0].text.split(PLAIN_NAME);
  if (gaps.length !== USUAL.length + 1) return undefined;
  const escaped = gaps.map((gap) => gap.replace(/[$(-+.?[-^{-}]/g, "\\$&"));
  const pattern = new RegExp(`^${escaped.join(`(${PLAIN_NAME.source})`)}$`, "u");
  const rows = lines.map(({ text }) => pattern.exec(text)?.slice(1));
  return rows.every((row) => row !== undefined) ? rows : undefined;
}

/**
 * The one order that agrees with how plain text reads a sample of the lines. The sample has the first rows, and the
 * first in which each name that is no state stands in each place, so that no row is unlike all those in it.
 */
function inferOrder(
  { context, declaredSymbols }: JsonDocument,
  lines: readonly Line[],
  rows: readonly string[][],
  known: ReadonlySet<string>,
): Order | undefined {
  // Then the rows may begin with their symbols.
  if (!rows.some(([first]) => known.has(first))) return undefined;
  const states = new Set([...known, ...rows.map(([source]) => source)]);
  const seen = USUAL.map(() => new Set<string>());
  const isNew = (name: string, place: number): boolean =>
    !seen[place].has(name) && !states.has(name) && Boolean(seen[place].add(name));
  const indices = [...rows.keys()].filter((i) => rows[i].filter(isNew).length > 0 || i < SAMPLE_LINES);
  const sample = indices.map((i) => lines[i]);
  const transitions = transitionsOfLines(context, sample, [...states], declaredSymbols);
  const parsed = transitions.map(({ tail, symbols, heads }) => [tail, symbols.map(({ text }) => text), heads].join());
  const fitting = [USUAL, SYMBOL_LAST].filter((order) =>
    indices.every((row, i) => inUsualOrder(order, rows[row]).join() === parsed[i]),
  );
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** A symbol or a list of them, an arrow or a colon, and a target. */
const SYMBOL_AND_TARGET = /\s*(\S[^:=>→]{0,200}?)\s*(?::|[-=]+>|→)\s*(\{[^{}]*\}|[^\s,;:>]+)\s*(?:[,;]|$)/gy;

/** The symbols and targets in a state's transitions as text: `a -> q`, or `a: q, b: r`. Undefined for any other text. */
export function transitionsIn(text: string): RegExpExecArray[] | undefined {
  const found = [...text.matchAll(SYMBOL_AND_TARGET)];
  return found.reduce((length, [whole]) => length + whole.length, 0) === text.length ? found : undefined;
}

/** Reads such a text, or a list of them. */
export function readTransitionTexts(document: JsonDocument, tail: number, isReversed: boolean): void {
  const { json, context } = document;
  const { states, labels, edges } = context.raw;
  document.hasLists = true;
  document.forOneOrMany(() => {
    const { at } = json;
    const found = transitionsIn(json.text());
    if (!found) throw context.error("SYNTAX", 'expected a transition such as "a -> q"', at);
    for (const [, first, second] of found) {
      const [symbol, head] = isReversed ? [second, first] : [first, second];
      edges.add(tail, labels.addText(symbol), states.addText(head), at);
    }
  });
}
