/** The project's own JSON. Nothing in it is guessed, and whatever version 1 files mean today they will always mean. */

import { type CharUnit, EPSILON } from "@ptdfa/core";
import type { ReadContext } from "../../reading/context.js";
import type { NameTable } from "../../reading/name-table.js";
import * as Byte from "../../text/byte.js";
import { MAX_INTEGER } from "../../text/bytes.js";
import { parseCharClass, UNITS } from "../../text/characters.js";
import { show } from "../../text/notice.js";
import type { Member } from "./sample.js";
import { ARRAY, type JsonScanner } from "./scanner.js";

const KEYS = ["format", "version", "unit", "alphabet", "tagNames", "states", "initial", "accepting", "transitions"];

export function isOwnJson(json: JsonScanner, members: Member[]): boolean {
  return members.some(({ key, at }) => key === "format" && json.seek(at) === Byte.QUOTE && json.text() === "ptdfa");
}

export function readOwnJson(context: ReadContext, json: JsonScanner, members: Member[]): void {
  const { raw } = context;
  const seek = seeker(context, json, members);
  const forEach = (key: string, visit: () => void): void => {
    seek(key);
    for (let more = json.enter(ARRAY); more; more = json.next(ARRAY)) visit();
  };
  const has = (key: string): boolean => members.some((member) => member.key === key);

  if (has("unit")) {
    const at = seek("unit");
    const unit = json.text();
    if (!UNITS.includes(unit)) throw context.error("SYNTAX", `the unit must be one of ${UNITS.join(", ")}`, at);
    raw.unit = unit as CharUnit;
  }
  raw.meaning = (label, at) => {
    const item = raw.unit ? parseCharClass(label, raw.unit) : label;
    if (item !== undefined) return [item];
    throw context.error("SYNTAX", `${show(label)} is not a class of ${raw.unit} characters, such as [a-z]`, at);
  };
  forEach("alphabet", () => {
    const { at } = json;
    raw.declared.push(raw.meaning(raw.labels.nameOf(json.name(raw.labels)), at)[0]);
  });
  if (has("tagNames")) {
    const names: string[] = [];
    forEach("tagNames", () => names.push(json.text()));
    raw.tagNames = names;
  }
  forEach("states", () => json.name(raw.states));
  raw.keepsOrder = true;

  const addStart = (): void => raw.addStart(listed(context, json, raw.states), json.at);
  if (has("initial") && json.seek(seek("initial")) === ARRAY) forEach("initial", addStart);
  else if (has("initial")) addStart();
  forEach("accepting", () => readAccepting(context, json));
  forEach("transitions", () => readTransition(context, json));
  context.note("ptdfa", "this is ptdfa's own JSON, in which every name is taken as written");
}

/** Checks the version and the keys, and gives a function that moves to the value of a key. */
function seeker(context: ReadContext, json: JsonScanner, members: Member[]): (key: string) => number {
  const seek = (key: string): number => {
    const [member, repeated] = members.filter((other) => other.key === key);
    if (repeated) throw context.error("SYNTAX", `the key "${key}" is repeated`, repeated.keyAt);
    if (!member) throw context.error("SYNTAX", `the key "${key}" is missing`);
    json.at = member.at;
    return member.at;
  };
  const at = seek("version");
  const version = json.text();
  if (version !== "1") {
    const reason = `the file is in version ${show(version)} of ptdfa's JSON, and this release reads version 1`;
    throw context.error("UNSUPPORTED", reason, at, "Upgrade ptdfa.");
  }
  for (const { key, keyAt } of members) if (!KEYS.includes(key)) context.warn(`the key ${show(key)} is ignored`, keyAt);
  return seek;
}

/** Reads the name of a state or symbol that must have been listed. */
function listed(context: ReadContext, json: JsonScanner, table: NameTable): number {
  const { size } = table;
  const { at } = json;
  const number = json.name(table);
  if (number < size) return number;
  const name = show(table.nameOf(number));
  if (table === context.raw.states) throw context.error("UNKNOWN_STATE", `the state ${name} is not in "states"`, at);
  throw context.error("UNKNOWN_SYMBOL", `the symbol ${name} is not in "alphabet"`, at);
}

/** A state, or `[state, tag]`. */
function readAccepting(context: ReadContext, json: JsonScanner): void {
  const { states, tags, tagNames } = context.raw;
  const { at } = json;
  const paired = json.peek() === ARRAY && json.enter(ARRAY);
  const state = listed(context, json, states);
  const tag = paired ? Number(json.next(ARRAY) && json.text()) : 1;
  const highest = tagNames?.length ?? MAX_INTEGER;
  if (!(Number.isInteger(tag) && tag >= 1 && tag <= highest) || (paired && json.next(ARRAY))) {
    throw context.error("SYNTAX", `expected a state, or [state, tag] with a tag from 1 to ${highest}`, at);
  }
  if ((tags.get(state) || tag) !== tag) throw context.error("SYNTAX", `${show(states.nameOf(state))} has two tags`, at);
  tags.set(state, tag);
}

function readTransition(context: ReadContext, json: JsonScanner): void {
  const { states, labels, edges } = context.raw;
  const { at } = json;
  if (json.enter(ARRAY)) {
    const tail = listed(context, json, states);
    if (json.next(ARRAY)) {
      const label = json.takeNull() ? EPSILON : listed(context, json, labels);
      if (json.next(ARRAY)) {
        edges.add(tail, label, listed(context, json, states), at);
        if (!json.next(ARRAY)) return;
      }
    }
  }
  throw context.error("SYNTAX", "expected a transition [from, symbol, to]", at);
}
