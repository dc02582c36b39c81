/** The order of triples whose symbols could be states and whose targets could be symbols, as numbers often can. */
import { type Column, fitsBothOrders, type Order, orderOf, SYMBOL_LAST, USUAL } from "./columns.js";
import type { JsonDocument } from "./document.js";
import type { Value } from "./sample.js";

/** Three names, in the order of the file. */
export type Triple = readonly string[];

/** Whether a large automaton's last column is far more varied than its second, as states are beside symbols. */
export function hasManyTargets([, second, third]: readonly Column[], { isCut = false }: Value): boolean {
  return isCut && new Set(third).size > 2 * new Set(second).size;
}

/**
 * The order that the names fit. Where two do, the sounder one, with a warning unless that is plainly the usual one.
 * `rows` are the triples of `sample`.
 */
export function orderOfNames(document: JsonDocument, rows: readonly Triple[], sample: Value): Order {
  const columns = [0, 1, 2].map((place) => rows.flatMap((row) => row.slice(place, place + 1)));
  if (!fitsBothOrders(document, columns)) return orderOf(document, columns, 0);
  const swapped = rows.map(([first, second, third]) => [first, third, second]);
  const written = new Set(rows.map((row) => JSON.stringify(row)));
  if (swapped.every((row) => written.has(JSON.stringify(row)))) return USUAL;
  const [usual, other] = [rows, swapped].map((triples) => soundnessOf(document, triples, !sample.isCut));
  // An empty language alone proves nothing: the usual order must also clash, or name an accepting state nowhere.
  const used = new Set([...columns[0], ...columns[2]]);
  const isStray = (name: string): boolean => !used.has(name) && document.declaredStates === 0;
  const isUnsound = !usual.accepts && (!usual.isDeterministic || [...document.markedNames].some(isStray));
  const isSwapped = isUnsound && other.isConnected && other.isDeterministic && document.reading.mayAssume("roles");
  if (!isSwapped && (hasManyTargets(columns, sample) || isSounder(usual, other, sample))) return USUAL;
  const choice = isSwapped ? "the second, since the first accepts nothing" : "the first";
  const reason = `the transitions may be "from, symbol, to" or "from, to, symbol", and are read as ${choice}`;
  document.reading.warn(reason, sample.at, 'An object such as {"from": 0, "symbol": 1, "to": 2} has one reading.');
  return isSwapped ? SYMBOL_LAST : USUAL;
}

/** Whether one reading is so much sounder than the other that no doubt is left. */
function isSounder(one: Soundness, other: Soundness, { isCut = false }: Value): boolean {
  if (one.isDeterministic === other.isDeterministic) return one.isConnected && !other.isConnected;
  return one.isDeterministic && (one.isConnected || one.isComplete || isCut);
}

interface Soundness {
  readonly isDeterministic: boolean;
  /** Whether each source has a move on each symbol. */
  readonly isComplete: boolean;
  /** Whether the starts reach every source and every accepting state. False if that cannot be told. */
  readonly isConnected: boolean;
  /** Whether they reach one of the other accepting states, or there is none. */
  readonly accepts: boolean;
}

/** Of triples that are taken as source, symbol and target. */
function soundnessOf(
  { startNames, markedNames }: JsonDocument,
  triples: readonly Triple[],
  isWhole: boolean,
): Soundness {
  const moves = new Set(triples.map(([source, symbol]) => JSON.stringify([source, symbol])));
  const targets = new Map(triples.map(([source]) => [source, [] as string[]]));
  for (const [source, , target] of triples) targets.get(source)?.push(target);
  const reached = new Set(startNames);
  for (const state of reached) for (const target of targets.get(state) ?? []) reached.add(target);
  const accepting = [...markedNames].filter((name) => !startNames.has(name));
  const isReached = (name: string): boolean => reached.has(name);
  return {
    isDeterministic: moves.size === triples.length,
    isComplete: moves.size === targets.size * new Set(triples.map(([, symbol]) => symbol)).size,
    isConnected: isWhole && accepting.every(isReached) && triples.every(([source]) => isReached(source)),
    accepts: accepting.length === 0 || accepting.some(isReached),
  };
}
