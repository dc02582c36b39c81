/** Tells which shape the member that holds the transitions has, and hands it to that shape's reader. */

import { EDGE_ROLES, roleIn } from "../../reading/roles.js";
import { mayBeSymbol } from "./columns.js";
import type { JsonDocument } from "./document.js";
import { NOT_GIVEN } from "./edge-objects.js";
import { fieldHint } from "./keys.js";
import type { TransitionMaps } from "./maps.js";
import { readRows, readRun } from "./rows.js";
import { fieldsOf, isFlat, isFlatOrNull, namesIn, type Value } from "./sample.js";
import { ARRAY } from "./scanner.js";
import { holdsFlaggedStates, nests } from "./state-layout.js";
import { partsOf, readStrings } from "./strings.js";

/** Whether what stands for the transitions has an object for each state, with its flags or all its moves. */
export function holdsStates(document: JsonDocument, sample: Value): boolean {
  if (holdsFlaggedStates(sample) && sample.kind === "object") return true;
  const fields = [...fieldsOf(sample.items.filter(({ kind }) => kind === "object"))];
  if (sample.kind !== "list" || hasOneKeyEach(sample) || fields.length < 2) return false;
  const partOf = (key: string): string | undefined => roleIn(EDGE_ROLES, key) ?? fieldHint(key);
  const [[firstKey, firsts], ...others] = fields;
  if (fields.length === 2 && others[0][1].every(nests)) return true;
  if (fields.some(([key]) => partOf(key) === "target")) return false;
  const names = new Set(firsts.map(({ text }) => text));
  const isColumn = ([key, values]: [string, Value[]]): boolean =>
    document.alphabet
      ? document.declaredSymbols.has(key)
      : partOf(key) === undefined && values.flatMap(namesIn).some((name) => names.has(name) && !/^\d+$/.test(name));
  const isTableRow = !document.declaredSymbols.has(firstKey) && others.every(isColumn);
  return isTableRow || fields.some(([, values]) => values.every(nests));
}

/** Whether a list has an object for each state in turn, whose keys are symbols: `[{"a": 1}, {"b": 0}]`. */
function isByPosition(document: JsonDocument, { kind, items }: Value): boolean {
  if (kind !== "list" || !items.every((item) => item.kind === "object")) return false;
  const fields = [...fieldsOf(items)];
  const isTarget = (name: string): boolean => /^(?:-1|\d+)$/.test(name) || document.isState(name);
  const areSymbols = document.alphabet
    ? fields.every(([key]) => mayBeSymbol(document, key))
    : fields.every(([key]) => key.length <= 1) && items.some((item) => item.items.length !== 3);
  const areTargets = (value: Value): boolean => isFlatOrNull(value) && namesIn(value).every(isTarget);
  return fields.length > 0 && areSymbols && fields.every(([, values]) => values.every(areTargets));
}

/** Whether a list has a list for each state in turn, of pairs of a symbol and a state's number: `[[["a", 1]], []]`. */
function isAdjacencyList({ kind, items: rows }: Value): boolean {
  const pairs = rows.flatMap(({ items }) => items);
  const isPair = (pair: Value): boolean => pair.kind === "list" && pair.items.length === 2 && isFlat(pair);
  if (kind !== "list" || pairs.length === 0 || !rows.every((row) => row.kind === "list") || !pairs.every(isPair))
    return false;
  const numbersAt = (place: number): number => pairs.filter(({ items }) => /^\d+$/.test(items[place].text)).length;
  return Math.abs(numbersAt(0) - numbersAt(1)) === pairs.length;
}

/** Whether a list stands for one object, with a key in each item, as people write in YAML. */
function hasOneKeyEach({ items }: Value): boolean {
  return items.length > 0 && items.every((item) => item.kind === "object" && item.items.length === 1);
}

/** Whether a list has single names, which must then come three at a time. */
function isRun({ items }: Value): boolean {
  const isName = ({ kind, text }: Value): boolean =>
    kind === "name" && (/^\{[^{}]*\}$/.test(text) || partsOf(text).length < 2);
  return items.length >= 3 && items.every(isName);
}

export function readTransitions(document: JsonDocument, maps: TransitionMaps, sample: Value): void {
  const { json } = document;
  const first = sample.items[0]?.kind;
  const isAdjacency = isAdjacencyList(sample);
  if (isAdjacency || isByPosition(document, sample)) {
    if (isAdjacency) maps.infer(sample.items.map((row, index) => ({ ...row, key: String(index) })));
    document.context.assume("roles", `each ${first} of transitions is a state's, in the order of the states`);
    json.at = sample.at;
    document.forOneOrMany((index) => maps.readTransitionsOf(document.stateAt(index)));
  } else if (sample.kind === "object" || hasOneKeyEach(sample)) maps.readAll(sample);
  else if (first === "list") readRows(document, sample);
  else if (isRun(sample)) readRun(document, sample);
  else if (first === "name" || sample.kind === "name") readStrings(document, sample);
  else {
    maps.objects.infer(sample.items);
    json.at = sample.at;
    if (json.takeNull()) return;
    for (let more = json.enter(ARRAY); more; more = json.next(ARRAY)) maps.objects.read(NOT_GIVEN, NOT_GIVEN);
  }
}
