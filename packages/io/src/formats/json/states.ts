/** States as names, or as objects with flags and perhaps their own transitions. */

import { EPSILON } from "@ptdfa/core";
import { NameTable } from "../../reading/name-table.js";
import { roleIn } from "../../reading/roles.js";
import * as Byte from "../../text/byte.js";
import { show } from "../../text/notice.js";
import { FLAG_ROLES, flagsIn, truthOf } from "../../text/vocabulary.js";
import type { JsonDocument } from "./document.js";
import { Keys } from "./keys.js";
import type { TransitionMaps } from "./maps.js";
import { checkForeign } from "./other-machines.js";
import { listMembers, type Member, namesIn, sampleAt, type Value } from "./sample.js";
import { ARRAY, OBJECT } from "./scanner.js";
import { inferName, inferStateFields, isFlag, nests, STATE_ROLES, type StateRole } from "./state-fields.js";

/** How many states are looked at to learn what their keys mean, and how many values of each. */
const SAMPLE_STATES = 1000;
const SAMPLE_VALUES = 40;
/** States that have more different keys have them as symbols. */
const MAX_KEYS = 1000;

export class StateObjects {
  readonly #document: JsonDocument;
  readonly #maps: TransitionMaps;
  readonly #keys = new Keys<StateRole>(STATE_ROLES);
  /** The states that are objects, or lists of transitions, each with the offset of that. */
  readonly #objects: [state: number, at: number][] = [];
  /** Values under unknown keys that are known to say nothing, such as a colour. */
  readonly #plainValues = new Set<string>();
  /** Whether the states are keys, and not items of a list. */
  #isKeyed = false;

  constructor(document: JsonDocument, maps: TransitionMaps) {
    this.#document = document;
    this.#maps = maps;
  }

  /** Declares the states of a list or an object. A mere count declares nothing. */
  declareAll({ at }: Member): void {
    const document = this.#document;
    const { json } = document;
    const sample = sampleAt(json, { at });
    const objects = sample.items.filter(({ kind }) => kind === "object");
    const isKeyedItem = ({ items }: Value): boolean =>
      items.length === 1 && items[0].kind !== "flag" && roleIn(STATE_ROLES, items[0].key) === undefined;
    const hasKeyedItems =
      objects.length > 1 && objects.every(isKeyedItem) && objects[0].items[0].key !== objects[1].items[0].key;
    json.at = at;
    if (sample.kind === "object" || hasKeyedItems) {
      document.forOneOrMany(() => (json.peek() === OBJECT ? this.#declareKeysAtCursor() : this.#declare()));
    } else if (sample.kind === "list") {
      const isByPosition =
        objects.length > 0 &&
        !inferName(document, objects) &&
        document.context.assume("roles", "states go by their positions, from 0");
      document.forOneOrMany((index) => this.#declare(isByPosition ? index : undefined));
    }
    document.declaredStates = document.context.raw.states.size;
  }

  /** Declares a state for each key. `wereListed` says that meeting a known state is no repeat. */
  declareKeyed(members: readonly Member[], wereListed = false): void {
    const { json, context } = this.#document;
    const { states } = context.raw;
    this.#isKeyed = true;
    for (const { key, keyAt, kind, at } of members) {
      const { size } = states;
      const state = states.addText(key);
      if (state < size && !wereListed) this.#maps.warnOfRepeat(key, keyAt);
      if (kind === OBJECT || kind === ARRAY) this.#objects.push([state, at]);
      else if (json.seek(at) === Byte.QUOTE) this.#readKind(state);
    }
    this.#document.declaredStates = states.size;
  }

  /** Reads the flags and transitions of the states. `holdsMoves` says that the transitions stand nowhere else. */
  readObjects(holdsMoves: boolean): void {
    const { json, context } = this.#document;
    const mayBeBare = holdsMoves && this.#isKeyed;
    const isBare = !this.#inferKeys(holdsMoves) && mayBeBare;
    if (isBare) context.note("state-keyed", "in a state, a boolean is a flag and any other entry a transition");
    for (const [state, at] of this.#objects) {
      if (json.seek(at) === OBJECT) this.#readObject(state, at, isBare);
      else if (mayBeBare) this.#maps.readTransitionsOf(state);
      else this.#readKind(state);
    }
    if (mayBeBare && !isBare && context.raw.labels.find("*") >= 0) {
      context.warn('"*" is read as one symbol, and not as any other symbol');
    }
  }

  /** Whether there is one state, and it is an object. Such an automaton needs no transitions. */
  isSingle(): boolean {
    return this.#objects.length === 1 && this.#document.context.raw.states.size === 1;
  }

  /** The states that are items of a list, each with the offset of its object. */
  get listed(): readonly (readonly [state: number, at: number])[] {
    return this.#isKeyed ? [] : this.#objects;
  }

  #declareKeysAtCursor(): void {
    const { json } = this.#document;
    const members = listMembers(json);
    json.visit(json.at, () => this.declareKeyed(members));
  }

  #declare(position?: number): void {
    const document = this.#document;
    const { json, context } = document;
    const isObject = json.peek() === OBJECT;
    const { at } = json;
    if (position !== undefined) json.skip();
    const state = position === undefined ? document.readState() : context.raw.states.addInteger(position);
    if (isObject) this.#objects.push([state, at]);
  }

  /** Learns what the keys mean and how moves are written, and says whether those stand apart from the flags. */
  #inferKeys(holdsMoves: boolean): boolean {
    const document = this.#document;
    const keys = this.#keys;
    const sample = this.#sample();
    const objects = sample.filter(({ kind }) => kind === "object");
    for (const [key, role] of document.nameKeys.inferred) keys.inferred.set(key, role);
    inferStateFields(document, keys, objects, { isKeyed: this.#isKeyed, holdsMoves });
    const nested = objects.flatMap(({ key, items }) =>
      items.filter((item) => keys.roleOf(item.key) === "moves" && nests(item)).map((item) => ({ ...item, key })),
    );
    if (nested.length > 0) this.#maps.infer(nested);
    else if (holdsMoves && this.#isKeyed) this.#maps.infer(sample);
    return nested.length > 0 || objects.length < sample.length;
  }

  /** The first states in part, and in full each state that is the first to have some key, so that no key goes unseen. */
  #sample(): Value[] {
    const { json, context } = this.#document;
    const seen = new NameTable(0);
    return this.#objects.flatMap(([state, at], index) => {
      const { size } = seen;
      if (size < MAX_KEYS && json.seek(at) === OBJECT) {
        for (let more = json.enter(OBJECT); more; json.skip(), more = json.next(OBJECT)) json.key(seen);
      }
      if (index >= SAMPLE_STATES && seen.size === size) return [];
      return [
        sampleAt(json, { at, key: context.raw.states.nameOf(state) }, seen.size > size ? undefined : SAMPLE_VALUES),
      ];
    });
  }

  #readObject(state: number, objectAt: number, isBare: boolean): void {
    const document = this.#document;
    const { json, context } = document;
    const keys = this.#keys;
    const flagsAt = { start: -1, accepting: -1 };
    json.at = objectAt;
    for (let more = json.enter(OBJECT); more; more = json.next(OBJECT)) {
      const keyAt = json.at;
      const role = keys.read(json);
      const { at } = json;
      const isBoolean = typeof json.constant() === "boolean";
      json.at = at;
      if (role === "move" || (isBare && !isBoolean && !this.#meansNoTarget(role))) {
        json.at = keyAt;
        this.#maps.readTargetsOfSymbol(state, objectAt);
      } else if (role === "start" || role === "accepting") {
        flagsAt[role] = document.once(flagsAt[role], keys);
        if (this.#readFlag()) context.raw.mark(state, role, at);
      } else if (role === "kind" ? !isBoolean : role === undefined && this.#isKind()) this.#readKind(state);
      else if (role === "moves") this.#maps.readTransitionsOf(state);
      else if (role === "epsilon") document.addTargets(state, EPSILON, at);
      else if (role === "statechart") {
        throw context.error("UNSUPPORTED", `statecharts are not supported: a state has ${show(keys.last)}`, keyAt);
      } else if (role === "output") {
        checkForeign(context, sampleAt(json, { at, key: keys.last }));
        json.skip();
      } else {
        if (isBoolean && (isBare || role === undefined)) this.#warnOfFlag(keyAt);
        if (role === undefined) document.passOver(keys);
        else json.skip();
      }
    }
  }

  /** Among bare transitions, whether the entry at the cursor is nested moves, or a flag written as a word. */
  #meansNoTarget(role: StateRole | undefined): boolean {
    const document = this.#document;
    if (role === "moves") return document.json.peek() === OBJECT || this.#keys.inferred.has(this.#keys.last);
    if (role !== "start" && role !== "accepting") return false;
    const value = sampleAt(document.json, { at: document.json.at }, 1);
    return isFlag(value) && !document.isState(value.text);
  }

  /** Whether the value under an unknown key is only words such as "final". Each state is asked, since few have them. */
  #isKind(): boolean {
    const document = this.#document;
    const { json } = document;
    if (json.peek() !== Byte.QUOTE && json.firstItem() !== Byte.QUOTE) return false;
    const written = json.visit(json.at, () => json.written());
    if (this.#plainValues.has(written)) return false;
    const key = this.#keys.last;
    const isFlags = (text: string): boolean =>
      !document.isState(text) &&
      text.split(/\W+(?:and )?/).every((word) => roleIn(FLAG_ROLES, word) || word === "state");
    const names = namesIn(sampleAt(json, { at: json.at }, SAMPLE_VALUES));
    if (!names.some(isFlags) && this.#plainValues.size < MAX_KEYS) this.#plainValues.add(written);
    if (/label|name|text/i.test(key) || !names.some(isFlags)) return false;
    return document.context.isFirst(`kind ${key}`)
      ? document.infer(key, "a state's kind")
      : document.context.mayAssume("roles");
  }

  #warnOfFlag(at: number): void {
    const { context } = this.#document;
    const { last } = this.#keys;
    if (context.isFirst(`flag ${last}`)) context.warn(`the flag ${show(last)} is not known, and is ignored`, at);
  }

  #readFlag(): boolean {
    const { json } = this.#document;
    const { at } = json;
    const constant = json.constant();
    if (constant !== undefined) return constant === true;
    const truth = json.peek() === OBJECT || json.peek() === ARRAY ? undefined : truthOf(json.text());
    if (truth !== undefined) return truth;
    json.at = at;
    throw json.expected("true or false");
  }

  /** Reads words such as "start" and "final". A letter such as F counts only if no list gives those states. */
  #readKind(state: number): void {
    const { json, context, listedFlags } = this.#document;
    const { at } = json;
    this.#document.forOneOrMany(() => {
      if (json.peek() !== Byte.QUOTE) return json.skip();
      const text = json.text();
      for (const flag of flagsIn(text))
        if (text.length > 2 || !listedFlags.has(flag)) context.raw.mark(state, flag, at);
    });
  }
}
