/** What the keys in the object of a state mean, by their names or else by their values. */

import { NameTable } from "../../reading/name-table.js";
import { EDGE_ROLES, FOREIGN_ROLES, roleIn } from "../../reading/roles.js";
import { show } from "../../text/notice.js";
import { FLAG_ROLES, isBareLambda, truthOf } from "../../text/vocabulary.js";
import type { JsonDocument } from "./document.js";
import { Keys, memberHint, NAME_ROLES } from "./keys.js";
import { checkLambda } from "./other-machines.js";
import { fieldsOf, isFlat, isFlatOrNull, namesIn, oneOrMany, sampleAt, type Value } from "./sample.js";
import { OBJECT } from "./scanner.js";

export const STATE_ROLES = {
  ...FLAG_ROLES,
  ...NAME_ROLES,
  moves: /^(?:on|transitions|edges)$/,
  kind: /^(?:group|type|kind|role)$/,
  statechart: /^(?:states|always|after|invoke)$/,
  output: FOREIGN_ROLES.output,
};

/** Under `epsilon` stand the targets of epsilon moves, and the key of a `move` is its symbol. */
export type StateRole = keyof typeof STATE_ROLES | "epsilon" | "move";

/** A state that is an object or a list of transitions, and the offset of that. */
export type StateObject = readonly [state: number, at: number];

export interface StateLayout {
  readonly keys: Keys<StateRole>;
  /** Whether every entry of a state but its flags is a transition, as in `{"a": "q", "final": true}`. */
  readonly isBare: boolean;
  /** A sample of the states' transitions, each under the name of its state, if the states hold them. */
  readonly transitions: Value[] | undefined;
}

/** Whether the states are keys and not items of a list, and whether the transitions stand nowhere else. */
interface Place {
  readonly isKeyed: boolean;
  readonly holdsMoves: boolean;
}

/** How many states are looked at to learn what their keys mean, and how many values of each. */
const SAMPLE_STATES = 1000;
const SAMPLE_VALUES = 40;
/** States that have more different keys have them as symbols. */
const MAX_KEYS = 1000;
/** So many distinct values of each key are sampled, since the first ones may be null, empty or false. */
const VALUES_OF_KEY = 3;

const TITLES = {
  start: "whether a state is a start",
  accepting: "whether a state accepts",
  moves: "a state's transitions",
  epsilon: "a state's epsilon moves",
};

/** Whether a value says yes or no. */
export function isFlag({ kind, text }: Value): boolean {
  return kind === "flag" || (/^[a-z]{2}/i.test(text) && truthOf(text) !== undefined);
}

/** Whether this list or object holds objects that say of themselves that they start or accept. */
export function holdsFlaggedStates({ items }: Value): boolean {
  const isMark = (member: Value): boolean =>
    member.kind === "flag" && ["start", "accepting"].includes(memberHint(member.key) ?? "");
  return items.some((item) => item.kind === "object" && item.items.some(isMark));
}

/** If no key is known to identify these states, takes the first whose values are all different names. False if none is. */
export function inferName(document: JsonDocument, objects: readonly Value[]): boolean {
  const fields = [...fieldsOf(objects)];
  if (fields.some(([key]) => document.nameKeys.roleOf(key) !== undefined)) return true;
  const isName = ([key, values]: [string, Value[]]): boolean =>
    roleIn(STATE_ROLES, key) === undefined &&
    !/^[xy]$/.test(key) &&
    !document.declaredSymbols.has(key) &&
    // Numbers that do not rise are more likely targets.
    !values.some(({ text }, i) => Number(text) < Number(values[i - 1]?.text)) &&
    new Set(values.filter(({ kind }) => kind === "name").map(({ text }) => text)).size === objects.length;
  const [key] = fields.find(isName) ?? [];
  if (key === undefined || !document.infer(key, "a state's name")) return false;
  document.nameKeys.inferred.set(key, "name");
  return true;
}

/** The layout of the states' objects, once the states are declared. */
export function inferStateLayout(document: JsonDocument, states: readonly StateObject[], place: Place): StateLayout {
  const keys = new Keys<StateRole>(STATE_ROLES);
  const sample = sampleOf(document, states);
  const objects = sample.filter(({ kind }) => kind === "object");
  for (const [key, role] of document.nameKeys.inferred) keys.inferred.set(key, role);
  inferRoles(document, keys, objects, place);
  const nested = objects.flatMap(({ key, items }) =>
    items.filter((item) => keys.roleOf(item.key) === "moves" && nests(item)).map((item) => ({ ...item, key })),
  );
  if (nested.length > 0) return { keys, isBare: false, transitions: nested };
  if (place.holdsMoves) warnOfDoubtfulSymbols(document, objects);
  const mayBeBare = place.holdsMoves && place.isKeyed;
  return { keys, isBare: mayBeBare && objects.length === sample.length, transitions: mayBeBare ? sample : undefined };
}

/** The first states in part, and in full each state that has one of the first distinct values of some key. */
function sampleOf({ json, context }: JsonDocument, states: readonly StateObject[]): Value[] {
  const keys = new NameTable(0);
  const places: number[][] = [];
  return states.flatMap(([state, at], index) => {
    let isNew = false;
    if (keys.size < MAX_KEYS && json.seek(at) === OBJECT) {
      for (let more = json.enter(OBJECT); more; more = json.next(OBJECT)) {
        const key = json.key(keys);
        places[key] ??= [];
        if (json.skipNew(places[key], VALUES_OF_KEY)) isNew = true;
      }
    }
    if (index >= SAMPLE_STATES && !isNew) return [];
    return [sampleAt(json, { at, key: context.raw.states.nameOf(state) }, isNew ? undefined : SAMPLE_VALUES)];
  });
}

/** Where symbols are keys beside a state's other keys, one kind may pass for the other. */
function warnOfDoubtfulSymbols({ context, alphabet, nameKeys }: JsonDocument, objects: readonly Value[]): void {
  for (const [key, values] of fieldsOf(objects)) {
    const [{ at }] = values;
    if (!alphabet && key.length === 1 && nameKeys.inferred.has(key) && /^\d+$/.test(values[0].text)) {
      context.warn(`${show(key)} is read as a state's name, and not as a symbol`, at, "Add the alphabet to settle it.");
    }
    const hasOneEach = values.length === objects.length && values.every(({ kind }) => kind === "name");
    if (isBareLambda(key) && hasOneEach && objects.length > 1) {
      context.warn(`each state has a ${show(key)}, which may be its output, but is read as a transition`, at);
    }
  }
}

/** Finds flags and transitions under unknown keys. */
function inferRoles(document: JsonDocument, keys: Keys<StateRole>, objects: readonly Value[], place: Place): void {
  const fields = [...fieldsOf(objects)];
  const hasMoves = (): boolean =>
    fields.some(
      ([key, values]) => keys.roleOf(key) === "moves" && (values.some(nests) || areRows(document, key, values)),
    );
  const unknown = document.context.mayAssume("roles") ? fields.filter(([key]) => keys.roleOf(key) === undefined) : [];
  const give = (key: string, role: keyof typeof TITLES): void => {
    keys.inferred.set(key, role);
    document.infer(key, TITLES[role]);
  };
  for (const [key, values] of unknown) {
    const hint = memberHint(key);
    const isRival = fields.some(([other]) => keys.roleOf(other) === hint);
    if ((hint === "start" || hint === "accepting") && !isRival && areFlags(values)) give(key, hint);
    else if (place.holdsMoves && !hasMoves() && holdsMoves(document, key, values)) give(key, "moves");
  }
  // Under a state's key and without nested moves, every other entry is a transition already.
  if (place.isKeyed && place.holdsMoves && !hasMoves()) return;
  const isTableRow = place.holdsMoves && !hasMoves();
  for (const [key, values] of unknown.filter(([other]) => !keys.inferred.has(other))) {
    const hint = memberHint(key);
    const names = values.flatMap(namesIn);
    const areTargets = values.every(isFlatOrNull) && leadToStates(document, names);
    if (hint === "epsilon" && areTargets && !isTableRow) checkLambda(document.context, key, values, values[0].at);
    if (hint === "epsilon" && areTargets) give(key, "epsilon");
    else if (isTableRow && areTargets && isSymbolKey(document, key)) keys.inferred.set(key, "move");
  }
  if ([...keys.inferred.values()].includes("move"))
    document.context.assume("roles", "a state's other keys are symbols");
}

/** Whether the value holds moves, and is not the target of one. */
export function nests(value: Value): boolean {
  return value.kind === "object" || value.items.some(({ kind }) => kind === "object" || kind === "list");
}

function areFlags(values: readonly Value[]): boolean {
  return values.some(isFlag) && values.every((value) => isFlag(value) || value.kind === "null");
}

function isSymbolKey({ alphabet, declaredSymbols }: JsonDocument, key: string): boolean {
  return alphabet ? declaredSymbols.has(key) : memberHint(key) === undefined && !/^(?:label|key|value)$/i.test(key);
}

function leadToStates(document: JsonDocument, names: readonly string[]): boolean {
  return names.length > 0 && 2 * names.filter((name) => document.isState(name)).length > names.length;
}

/** Whether each value has a target for each symbol of an alphabet that lacks the key. */
function areRows(document: JsonDocument, key: string, values: readonly Value[]): boolean {
  const { alphabet = [], declaredSymbols } = document;
  const isRow = (value: Value): boolean => isFlat(value) && value.items.length === alphabet.length;
  const mayBeSymbol = declaredSymbols.has(key) || key.length === 1 || memberHint(key) === "epsilon";
  return alphabet.length > 0 && !mayBeSymbol && values.every(isRow) && leadToStates(document, values.flatMap(namesIn));
}

function holdsMoves(document: JsonDocument, key: string, values: readonly Value[]): boolean {
  if (areRows(document, key, values)) return true;
  const objects = values.flatMap(oneOrMany).filter(({ kind }) => kind === "object");
  const roles = objects.flatMap(({ items }) => items.map((item) => roleIn(EDGE_ROLES, item.key)));
  // `"a": {"target": "q"}` is one move, on the symbol "a".
  const isOneMove = roles.includes("target") && objects.every(({ items }) => items.length === 1);
  if (objects.length === 0 || isOneMove || document.declaredSymbols.has(key) || memberHint(key) === "figure") {
    return false;
  }
  if (values.some(({ kind }) => kind === "object"))
    return !roles.includes("target") && leadToStates(document, objects.flatMap(namesIn));
  const hasSymbol = roles.includes("symbol") || roles.includes("label") || key.length > 1;
  return hasSymbol && objects.every((object) => namesIn(object).some((name) => document.isState(name)));
}
