/** Tells sources, symbols and targets apart by their values, in a sample of the transitions. */

import { splitList } from "../../text/lists.js";
import { looksLikeEpsilon, OFTEN_EPSILON } from "../../text/vocabulary.js";
import type { JsonDocument } from "./document.js";

/** The names that stand in one place of the sampled transitions. */
export type Column = readonly string[];

export type Field = "from" | "symbol" | "to";

/** The fields of a transition, as they follow each other in a file. */
export type Order = readonly Field[];

export const USUAL: Order = ["from", "symbol", "to"];
export const SYMBOL_LAST: Order = ["from", "to", "symbol"];
const SYMBOL_FIRST: Order = ["symbol", "from", "to"];

/** Items that stand in `order`, put in the usual one. */
export function inUsualOrder<Item>(order: Order, items: readonly Item[]): Item[] {
  return USUAL.map((field) => items[order.indexOf(field)]);
}

/** The misfit that a few slips, marks or spellings of epsilon explain. */
export const TOLERATED_MISFIT = 0.5;

/** From 0 to 1, how much speaks against this order: the worst share of a column's names that are out of place. */
export function misfit(document: JsonDocument, order: Order, columns: readonly Column[]): number {
  const [sources, symbols, targets] = inUsualOrder(order, columns);
  const symbolMisfit = document.alphabet ? shareNot(symbols, (name) => mayBeSymbol(document, name)) : 0;
  if (document.declaredStates > 0) {
    const isState = (name: string): boolean => name === "" || name === "-1" || document.isState(name);
    return Math.max(symbolMisfit, shareNot(sources, isState), shareNot(targets, isState));
  }
  // In a sample of a large automaton, no numbered source need be a target.
  if ([...sources, ...targets].every((name) => /^-?\d+$/.test(name))) return symbolMisfit;
  const meets = (column: Column, other: Column): boolean => {
    const names = new Set(other);
    return column.length === 0 || column.some((name) => names.has(name) || document.isState(name));
  };
  return meets(sources, targets) && meets(targets, sources) ? symbolMisfit : 1;
}

/** Whether the label fits the declared alphabet. */
export function mayBeSymbol({ declaredSymbols }: JsonDocument, label: string): boolean {
  if (declaredSymbols.has(label) || /^#?$/.test(label) || OFTEN_EPSILON.test(label) || looksLikeEpsilon(label))
    return true;
  return splitList(label).every((item) => declaredSymbols.has(item));
}

function shareNot(column: Column, fits: (name: string) => boolean): number {
  const distinct = [...new Set(column)];
  return distinct.filter((name) => !fits(name)).length / Math.max(1, distinct.length);
}

/** The order that fits three columns best. The usual one stands unless its misfit is over `margin`. */
export function orderOf(document: JsonDocument, columns: readonly Column[], margin: number): Order {
  const usual = misfit(document, USUAL, columns);
  if (usual <= margin || !document.context.mayAssume("roles")) return USUAL;
  const bar = Math.min(usual, TOLERATED_MISFIT);
  return [SYMBOL_LAST, SYMBOL_FIRST].find((order) => misfit(document, order, columns) < bar) ?? USUAL;
}

export function fitsBothOrders(document: JsonDocument, columns: readonly Column[]): boolean {
  return [USUAL, SYMBOL_LAST].every((order) => misfit(document, order, columns) === 0);
}
