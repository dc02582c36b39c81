/** Transitions as a table or matrix: a row for each state, and a column for each symbol. */

import { counted, show } from "../../text/notice.js";
import { withoutMarks } from "../../text/vocabulary.js";
import { mayBeSymbol } from "./columns.js";
import type { JsonDocument } from "./document.js";
import { namesIn, type Value } from "./sample.js";
import { ARRAY } from "./scanner.js";

/** Whether each row has a state of its own, and then a target for each of `width` symbols. */
export function isTable(document: JsonDocument, rows: readonly Value[], width = 0): boolean {
  if (width === 0 || !rows.every(({ items }) => items.length === width + 1 && items[0].kind === "name")) return false;
  const [firsts, ...columns] = rows[0].items.map((_, place) => rows.flatMap(({ items }) => namesIn(items[place])));
  const names = new Set(firsts.map((name) => withoutMarks(name).name));
  const isTarget = (name: string): boolean => names.has(name) || document.isState(name);
  if (names.size < rows.length || !columns[0].some(isTarget)) return false;
  // Triples have the same width if there are two symbols, and then numbers could be either.
  const isSymbol = (name: string): boolean => name !== "" && (mayBeSymbol(document, name) || /^\d+$/.test(name));
  if (width === 2) return !columns.flat().some(isSymbol);
  return columns.every((column) => column.length === 0 || column.some((name) => isTarget(name) || /^\W*$/.test(name)));
}

/** The symbols in the first row, if that heads a table. */
export function headerOf(document: JsonDocument, [first, ...rows]: readonly Value[]): string[] | undefined {
  if (rows.length === 0 || !first.items.every(({ kind }) => kind === "name" || kind === "null")) return undefined;
  const names = new Set(rows.flatMap(namesIn));
  const isHeading = ({ text }: Value): boolean => text === "" || !(names.has(text) || document.isState(text));
  const symbols = first.items.slice(1).map(({ text }) => text);
  const hasCorner = !/^-?\d+$/.test(first.items[0]?.text);
  return hasCorner && first.items.every(isHeading) && isTable(document, rows, symbols.length) ? symbols : undefined;
}

export function readTable(document: JsonDocument, sample: Value, header: readonly string[] | undefined): void {
  const { json, context } = document;
  const columns = header?.map((symbol) => context.raw.labels.addText(symbol)) ?? document.alphabet;
  const heading = header ? "first row" : "alphabet";
  context.assume("roles", `each row of transitions is a state and its targets, and the columns follow the ${heading}`);
  json.at = sample.at;
  document.forOneOrMany((index) => {
    if (header && index === 0) json.skip();
    else readRow(document, undefined, columns);
  });
}

export function readMatrix(document: JsonDocument): void {
  const { json, context, declaredStates } = document;
  const { states } = context.raw;
  const { at } = json;
  let count = 0;
  for (let more = json.enter(ARRAY); more; more = json.next(ARRAY), count++) {
    readRow(document, document.stateAt(count));
  }
  if (declaredStates > 0 && count !== declaredStates) {
    const reason = `the matrix has ${counted(count, "row")} for ${counted(declaredStates, "state")}`;
    throw context.error("SYNTAX", reason, at);
  }
  const beyond = declaredStates > 0 ? -1 : states.integers.view().findIndex((value) => value < 0 || value >= count);
  if (beyond >= 0) {
    context.warn(`state ${show(states.nameOf(beyond))} has no row in the matrix, whose rows count from 0`, at);
  }
}

/** Reads a state's targets, one for each of the symbols. -1 means none. If no state is given, it is the first item. */
export function readRow(document: JsonDocument, state: number | undefined, alphabet = document.alphabet ?? []): void {
  const { json, context } = document;
  const { at } = json;
  let tail = state;
  let column = 0;
  for (let more = json.enter(ARRAY); more; more = json.next(ARRAY)) {
    if (tail === undefined) {
      tail = document.readState();
      continue;
    }
    if (column >= alphabet.length) json.skip();
    else if (!json.takeMinusOne()) document.addTargets(tail, alphabet[column], json.at);
    column++;
  }
  if (column === alphabet.length) return;
  const reason = `the row has ${counted(column, "target")}, but the alphabet has ${counted(alphabet.length, "symbol")}`;
  throw context.error("SYNTAX", reason, at);
}
