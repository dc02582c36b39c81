/** Infers, from a sample, how transitions that stand under keys are laid out. Nothing is read here. */
import { refuseMachine } from "../../reading/machines.js";
import { EDGE_ROLES, roleIn } from "../../reading/roles.js";
import { unescapeText } from "../../text/escapes.js";
import { misfit, type Order, orderOf, SYMBOL_LAST, TOLERATED_MISFIT, USUAL } from "./columns.js";
import type { JsonDocument } from "./document.js";
import { fieldHint } from "./keys.js";
import { checkForeign, foreignTuple, isDistribution, movesHead } from "./other-machines.js";
import { isFlat, isFlatOrNull, namesIn, oneOrMany, type Value } from "./sample.js";
import { transitionsIn } from "./strings.js";

/** An item in a list of a state's transitions: `{"on": "a", "to": "q"}`, `{"a": "q"}`, `"a: q"`, `"q: a"`, or a pair. */
export type ListItem = "edge" | "map" | "text" | "reversed text" | Order;

/** How a key such as `p,a` is cut, and which fields its two parts and its value are. */
export interface PairKey {
  readonly separator: string;
  readonly order: Order;
}

/** Which fields the outer key, the inner key and the value are in `{"p": {"a": "q"}}`. */
export function inferNesting(document: JsonDocument, entries: readonly Value[]): Order {
  const inner = entries.flatMap(({ kind, items }) => (kind === "object" ? items : []));
  if (inner.length === 0 || !inner.every(isFlatOrNull)) return USUAL;
  const columns = [entries.map(({ key }) => key), inner.map(({ key }) => key), inner.flatMap(namesIn)];
  const order = orderOf(document, columns, TOLERATED_MISFIT);
  if (order !== USUAL) document.context.assume("roles", `the transitions are nested in the order ${order.join(", ")}`);
  return order;
}

export function inferPairKey(document: JsonDocument, entries: readonly Value[]): PairKey | undefined {
  const flat = entries.filter(isFlatOrNull);
  const separator = separatorOf(document, flat);
  if (separator === undefined) return undefined;
  const [firsts, seconds] = [0, 1].map((place) => flat.map(({ key }) => cutPair(key, separator)[place]));
  const columns = [firsts, seconds, flat.flatMap(namesIn)];
  const leadsToState = /[>→]/.test(separator) && misfit(document, SYMBOL_LAST, columns) <= TOLERATED_MISFIT;
  const order = leadsToState ? SYMBOL_LAST : orderOf(document, columns, TOLERATED_MISFIT);
  const isAssumed = order !== USUAL && document.context.assume("roles", `a key and its value are ${order.join(", ")}`);
  return { separator, order: isAssumed ? order : USUAL };
}

/** The key of each entry is its state. */
export function inferListItem(document: JsonDocument, entries: readonly Value[], hasPairKeys: boolean): ListItem {
  const sources = entries.map(({ key }) => key);
  const isState = (name: string): boolean => document.isState(name) || sources.includes(name);
  const isReversed = (firsts: string[], seconds: string[]): boolean =>
    !seconds.every(isState) &&
    orderOf(document, [sources, firsts, seconds], TOLERATED_MISFIT) === SYMBOL_LAST &&
    document.context.assume("roles", "a state's transition is [to, symbol]");
  const listed = entries.flatMap(({ kind, items }) => (kind === "list" ? items : []));
  if (listed.length > 0 && listed.every(({ kind, items }) => kind === "list" && items.length === 2)) {
    const [firsts, seconds] = [0, 1].map((place) => listed.flatMap(({ items }) => namesIn(items[place])));
    if (isReversed(firsts, seconds)) return ["to", "symbol"];
    // Beside an alphabet, a pair that begins with a state is the targets in one column of a row.
    if (!document.alphabet || !firsts.some(isState)) return ["symbol", "to"];
  }
  const objects = listed.filter(({ kind }) => kind === "object");
  if (objects.length > 0 && objects.every(({ items }) => items.length === 1)) return "map";
  const texts = entries.flatMap(oneOrMany).filter(({ kind, text }) => kind === "name" && text !== "");
  const parsed = texts.map(({ text }) => transitionsIn(text));
  if (hasPairKeys || texts.length === 0 || !parsed.every((found) => found !== undefined)) return "edge";
  const [firsts, seconds] = [1, 2].map((group) => parsed.flat().map((found) => found[group]));
  return isReversed(firsts, seconds) ? "reversed text" : "text";
}

/** An object under a symbol must name a target, and nothing that only another kind of machine has. */
export function checkTargetObjects({ context }: JsonDocument, targets: readonly Value[]): void {
  const isTarget = ({ key }: Value): boolean =>
    key === "state" || roleIn(EDGE_ROLES, key) === "target" || fieldHint(key) === "target";
  const odd = targets.filter(({ items }) => items.length > 0 && !items.some(isTarget));
  const distribution = odd.find(isDistribution);
  if (distribution) throw refuseMachine(context, "probabilistic", "each target has a probability", distribution.at);
  for (const member of odd.flatMap(({ items }) => items)) checkForeign(context, member);
  const joint = odd.find(({ items }) => items.some(({ key }) => /^(?:and|all|forall|&+|∧)$/i.test(key)));
  if (joint) throw refuseMachine(context, "alternating", "a transition leads to several states at once", joint.at);
  const keyed = odd.find(({ items }) => items.every((item) => item.items.length > 0));
  if (keyed) throw refuseMachine(context, "pushdown", "a transition depends on a third key, as on a stack", keyed.at);
}

/** Lists such as `["q", "X", "R"]` would pass for several targets. `isWhole` says that `sources` are all there are. */
export function checkTargetLists(
  document: JsonDocument,
  values: readonly Value[],
  sources: readonly string[],
  isWhole: boolean,
): void {
  const lists = values.filter((value) => value.kind === "list" && isFlat(value) && value.items.length > 0);
  const isState = (name: string): boolean => document.isState(name) || sources.includes(name);
  const isTuple = ({ items }: Value): boolean =>
    (document.declaredStates > 0 || (isWhole && lists.length > 1 && isState(items[0].text))) &&
    items.length > 1 &&
    items.slice(1).every(({ text }) => !isState(text));
  if (lists.length === 0 || (!movesHead(lists, isState) && !lists.every(isTuple))) return;
  throw foreignTuple(document.context, namesIn(lists[0]), 2, lists[0].at);
}

/** Those that names are least likely to hold come first. */
const SEPARATORS = ["-->", "->", "=>", "→", "|", ";", "::", ":", "=", "/", " ", "+", "-", "_", "."];

/** What stands between the parts of these entries' keys, if they are pairs. Only a comma needs no state before it. */
function separatorOf(document: JsonDocument, entries: readonly Value[]): string | undefined {
  const keys = entries.map(({ key }) => key);
  const targets = new Set(entries.flatMap(namesIn));
  const isState = (name: string): boolean => targets.has(name) || document.isState(name);
  const separates = (separator: string): boolean =>
    keys.every((key) => key.includes(separator)) && keys.some((key) => isState(cutPair(key, separator)[0]));
  if (keys.length === 0 || keys.every((key) => key.includes(","))) return keys.length > 0 ? "," : undefined;
  return keys.some(isState) ? undefined : SEPARATORS.find(separates);
}

/** Cuts at the last separator that is no part of the symbol. A Python tuple loses its brackets and quotes. */
export function cutPair(key: string, separator: string): [first: string, second: string] {
  const quoted = /^[([]\s*(["'])((?:\\.|(?!\1)[^\\])*)\1\s*,\s*(["'])((?:\\.|(?!\3)[^\\])*)\3\s*[)\]]$/s.exec(key);
  if (quoted) return [unescapeText(quoted[2]) ?? quoted[2], unescapeText(quoted[4]) ?? quoted[4]];
  const isTuple = key.startsWith("(") && key.endsWith(")") && !key.endsWith(`${separator})`);
  const pair = isTuple ? key.slice(1, -1) : key;
  const isOwnSymbol = pair.endsWith(separator + separator) || pair.endsWith(`${separator} ${separator}`);
  const symbolLength = isOwnSymbol ? separator.length : (/\w\([^()]*\)$/.exec(pair)?.[0].length ?? 0);
  const cut = Math.max(0, pair.lastIndexOf(separator, pair.length - separator.length - symbolLength));
  const clean = (part: string): string => (isTuple ? part.trim().replace(/^'(.*)'$/s, "$1") : part.trim() || part);
  return [clean(pair.slice(0, cut)), clean(pair.slice(cut + separator.length))];
}
