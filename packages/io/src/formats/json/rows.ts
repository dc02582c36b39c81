/** Transitions as a list of lists: triples in any order, told from tables and matrices. */

import { EPSILON } from "@ptdfa/core";
import { isTargetFirst } from "../../reading/guesses.js";
import * as Byte from "../../text/byte.js";
import {
  type Column,
  fitsBothOrders,
  inUsualOrder,
  misfit,
  type Order,
  orderOf,
  SYMBOL_LAST,
  USUAL,
} from "./columns.js";
import type { JsonDocument } from "./document.js";
import { namesIn, sampleAt, type Value } from "./sample.js";
import { ARRAY } from "./scanner.js";
import { headerOf, isTable, readMatrix, readTable } from "./tables.js";

export function readRows(document: JsonDocument, sample: Value): void {
  const { json, context } = document;
  const rows = sample.items;
  const header = headerOf(document, rows);
  if (header || isTable(document, rows, document.alphabet?.length)) readTable(document, sample, header);
  else if (!document.hasSetNames && rows.every((row) => isKeyedRow(document, row))) readKeyedRows(document, sample);
  else if (!document.hasSetNames && isMatrix(document, sample)) {
    context.note("matrix", "each row of transitions is a state, and the columns follow the alphabet");
    json.at = sample.at;
    readMatrix(document);
  } else {
    const order = orderOfTriples(document, sample);
    context.note("triples", `a transition is [${order.join(", ")}]`);
    json.at = sample.at;
    document.forOneOrMany(() => readTuple(document, order));
  }
}

/** Reads a list of names that come three at a time. */
export function readRun(document: JsonDocument, sample: Value): void {
  const { json, context } = document;
  const { items } = sample;
  const triples = items.flatMap((_, i) => (i % 3 === 2 ? [{ ...sample, items: items.slice(i - 2, i + 1) }] : []));
  const order = orderOfTriples(document, { ...sample, items: triples });
  context.note("strings", `a transition is three names: ${order.join(", ")}`);
  const names: string[] = [];
  json.at = sample.at;
  document.forOneOrMany(() => {
    const { at } = json;
    if (names.push(json.text()) < 3) return;
    const [from, symbol, to] = inUsualOrder(order, names.splice(0));
    context.raw.addEdge(from, symbol, to, at);
  });
  if (names.length > 0) throw context.error("SYNTAX", "the names do not come in threes", sample.at);
}

/** In a matrix, the first cell could be two targets. */
function isKeyedRow(document: JsonDocument, { items }: Value): boolean {
  if (items.length !== 2 || items[0].items.length < 2) return false;
  const second = items[0].items[1].text;
  const mayBeTarget = document.declaredStates > 0 ? document.isState(second) : /^\d+$/.test(second);
  return document.alphabet?.length !== 2 || !mayBeTarget;
}

function columnsOf(rows: readonly Value[]): Column[] {
  return [0, 1, 2].map((place) => rows.flatMap(({ items }) => (place < items.length ? namesIn(items[place]) : [])));
}

/** Where numbers are both declared states and symbols, the sample may fit two orders, and later rows decide. */
function orderOfTriples(document: JsonDocument, sample: Value): Order {
  const { json } = document;
  if (document.hasSetNames) return USUAL;
  const columns = columnsOf(sample.items);
  if (!fitsBothOrders(document, columns)) return orderOf(document, columns, 0);
  const arePlain = sample.items.every(({ items }) => items.length === 3 && items.every(({ kind }) => kind === "name"));
  const isNumber = ({ at }: Value): boolean => Byte.isDigit(json.seek(at));
  // The symbol may be the only string among numbers, or the only number among strings.
  const hasOwnType = (order: Order): boolean =>
    sample.items.every(({ items }) => {
      const [source, symbol, target] = inUsualOrder(order, items).map(isNumber);
      return source === target && source !== symbol;
    });
  const typed = arePlain && [USUAL, SYMBOL_LAST].find(hasOwnType);
  if (typed) return typed;
  // Without an alphabet, a file in the usual order may never settle it, and the search would cost more than the read.
  if (
    document.alphabet !== undefined ||
    (document.declaredStates > 0 && new Set(columns[2]).size <= 2 * new Set(columns[1]).size)
  ) {
    json.at = sample.at;
    for (let more = json.enter(ARRAY); more; more = json.next(ARRAY)) {
      const row = sampleAt(json, { at: json.at });
      if (!fitsBothOrders(document, columnsOf([row]))) return orderOf(document, columnsOf([...sample.items, row]), 0);
      json.skip();
    }
  }
  const hint = 'An object such as {"from": 0, "symbol": 1, "to": 2} has one reading.';
  return arePlain && isTargetFirst(document.context, sample.items.map(namesIn), sample.at, hint) ? SYMBOL_LAST : USUAL;
}

function isMatrix(document: JsonDocument, sample: Value): boolean {
  const { alphabet, declaredStates, declaredSymbols, context } = document;
  const rows = sample.items;
  const width = rows[0].items.length;
  const cells = rows.flatMap(({ items }) => items.filter(({ kind }) => kind === "name").map(({ text }) => text));
  const hasGap = rows.some(({ items: [first] }) => first?.text === "-1" || first?.kind === "null");
  const isNumeric = cells.every((cell) => /^(?:-1|\d+)$/.test(cell));
  if (alphabet?.length !== width) {
    if (!isNumeric || (width === 3 && !hasGap) || (alphabet && width > 3)) return false;
    const reason = "the transitions are no triples, and a matrix needs an alphabet with a symbol for each column";
    throw context.error("SYNTAX", reason, sample.at);
  }
  const areStates = declaredStates > 0 && cells.every((cell) => cell === "-1" || document.isState(cell));
  if (!areStates && !(isNumeric && (declaredStates === 0 || width !== 3))) return false;
  const fitsTriples = [USUAL, SYMBOL_LAST].some((order) => misfit(document, order, columnsOf(rows)) === 0);
  if (width !== 3 || !fitsTriples || hasGap || !cells.some((cell) => declaredSymbols.has(cell))) return true;
  // Symbols that are also states: both shapes fit if there is just one row for each state.
  const stateCount = declaredStates || 1 + cells.reduce((highest, cell) => Math.max(highest, Number(cell)), 0);
  if (stateCount !== countRows(document, sample)) return false;
  const hint = 'Write each state\'s transitions as an object, such as {"0": {"a": 1}}.';
  throw context.error("AMBIGUOUS", "the transitions can be read both as triples and as a matrix", sample.at, hint);
}

function countRows(document: JsonDocument, { at }: Value): number {
  let count = 0;
  document.json.at = at;
  document.forOneOrMany(() => {
    document.json.skip();
    count++;
  });
  return count;
}

/** Reads a symbol, or null for epsilon. */
export function readLabel({ json, context }: JsonDocument): number {
  return json.takeNull() ? EPSILON : json.name(context.raw.labels);
}

/** Reads a list of just these fields. If the source is not among them, it is `source`. */
export function readTuple(document: JsonDocument, fields: Order, source = -1): void {
  const { json, context } = document;
  const { at } = json;
  let tail = source;
  let label = EPSILON;
  let targetAt = -1;
  for (let i = 0; i < fields.length; i++) {
    const hasItem = i === 0 ? json.enter(ARRAY) : json.next(ARRAY);
    if (!hasItem) throw context.error("SYNTAX", `expected a transition [${fields.join(", ")}]`, at);
    if (fields[i] === "from") tail = document.readState();
    else if (fields[i] === "symbol") label = readLabel(document);
    else if (i === fields.length - 1) document.addTargets(tail, label, at);
    else {
      targetAt = json.at;
      json.skip();
    }
  }
  if (json.next(ARRAY)) throw document.tuple(at, USUAL.length - fields.length);
  if (targetAt >= 0) json.visit(targetAt, () => document.addTargets(tail, label, at));
}

/** Rows such as `[["p", "a"], "q"]`, as a map with pairs for keys is stored. */
function readKeyedRows(document: JsonDocument, sample: Value): void {
  const { json, context } = document;
  context.note("triples", "a transition is [[from, symbol], to]");
  json.at = sample.at;
  document.forOneOrMany(() => {
    const { at } = json;
    const expect = (hasItem: boolean): void => {
      if (!hasItem) throw context.error("SYNTAX", "expected a transition [[from, symbol], to]", at);
    };
    expect(json.enter(ARRAY) && json.enter(ARRAY));
    const tail = json.name(context.raw.states);
    expect(json.next(ARRAY));
    const label = readLabel(document);
    if (json.next(ARRAY)) throw document.tuple(at, 3);
    expect(json.next(ARRAY));
    document.addTargets(tail, label, at);
    if (json.next(ARRAY)) throw document.tuple(at, 1);
  });
}
