/** States as names, or as objects with flags and perhaps their own transitions. */

import { EPSILON } from "@ptdfa/core";
import { roleIn } from "../../reading/roles.js";
import * as Byte from "../../text/byte.js";
import { show } from "../../text/notice.js";
import { FLAG_ROLES, flagsIn, truthOf } from "../../text/vocabulary.js";
import type { JsonDocument } from "./document.js";
import type { Keys } from "./keys.js";
import type { TransitionMaps } from "./maps.js";
import { checkForeign } from "./other-machines.js";
import { listMembers, type Member, namesIn, sampleAt, type Value } from "./sample.js";
import { ARRAY, OBJECT } from "./scanner.js";
import {
  inferName,
  inferStateLayout,
  isFlag,
  STATE_ROLES,
  type StateLayout,
  type StateObject,
  type StateRole,
} from "./state-layout.js";

/** How many values under unknown keys are remembered as saying nothing. */
const MAX_PLAIN_VALUES = 1000;

export class StateObjects {
  readonly #document: JsonDocument;
  readonly #maps: TransitionMaps;
  readonly #objects: StateObject[] = [];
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
    const layout = inferStateLayout(this.#document, this.#objects, { isKeyed: this.#isKeyed, holdsMoves });
    const { isBare, transitions } = layout;
    if (transitions) this.#maps.infer(transitions);
    if (isBare) context.note("state-keyed", "in a state, a boolean is a flag and any other entry a transition");
    for (const [state, at] of this.#objects) {
      if (json.seek(at) === OBJECT) this.#readObject(state, at, layout);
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
  get listed(): readonly StateObject[] {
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

  #readObject(state: number, objectAt: number, { keys, isBare }: StateLayout): void {
    const document = this.#document;
    const { json, context } = document;
    const flagsAt = { start: -1, accepting: -1 };
    json.at = objectAt;
    for (let more = json.enter(OBJECT); more; more = json.next(OBJECT)) {
      const keyAt = json.at;
      const role = keys.read(json);
      const { at } = json;
      const isBoolean = typeof json.constant() === "boolean";
      json.at = at;
      if (role === "move" || (isBare && !isBoolean && !this.#meansNoTarget(keys, role))) {
        json.at = keyAt;
        this.#maps.readTargetsOfSymbol(state, objectAt);
      } else if (role === "start" || role === "accepting") {
        flagsAt[role] = document.once(flagsAt[role], keys);
        if (this.#readFlag()) context.raw.mark(state, role, at);
      } else if (role === "kind" ? !isBoolean : role === undefined && this.#isKind(keys.last)) this.#readKind(state);
      else if (role === "moves") this.#maps.readTransitionsOf(state);
      else if (role === "epsilon") document.addTargets(state, EPSILON, at);
      else if (role === "statechart") {
        throw context.error("UNSUPPORTED", `statecharts are not supported: a state has ${show(keys.last)}`, keyAt);
      } else if (role === "output") {
        checkForeign(context, sampleAt(json, { at, key: keys.last }));
        json.skip();
      } else {
        if (isBoolean && (isBare || role === undefined) && context.isFirst(`flag ${keys.last}`)) {
          context.warn(`the flag ${show(keys.last)} is not known, and is ignored`, keyAt);
        }
        if (role === undefined) document.passOver(keys);
        else json.skip();
      }
    }
  }

  /** Among bare transitions, whether the entry at the cursor is nested moves, or a flag written as a word. */
  #meansNoTarget(keys: Keys<StateRole>, role: StateRole | undefined): boolean {
    const document = this.#document;
    if (role === "moves") return document.json.peek() === OBJECT || keys.inferred.has(keys.last);
    if (role !== "start" && role !== "accepting") return false;
    const value = sampleAt(document.json, { at: document.json.at }, 1);
    return isFlag(value) && !document.isState(value.text);
  }

  /** Whether the value under an unknown key is only words such as "final". Each state is asked, since few have them. */
  #isKind(key: string): boolean {
    const document = this.#document;
    const { json } = document;
    if (json.peek() !== Byte.QUOTE && json.firstItem() !== Byte.QUOTE) return false;
    const written = json.visit(json.at, () => json.written());
    if (this.#plainValues.has(written)) return false;
    const isFlags = (text: string): boolean =>
      !document.isState(text) &&
      text.split(/\W+(?:and )?/).every((word) => roleIn(FLAG_ROLES, word) || word === "state");
    const names = namesIn(sampleAt(json, { at: json.at }));
    if (!names.some(isFlags) && this.#plainValues.size < MAX_PLAIN_VALUES) this.#plainValues.add(written);
    if (/label|name|text/i.test(key) || !names.some(isFlags)) return false;
    return document.context.isFirst(`kind ${key}`)
      ? document.infer(key, "a state's kind")
      : document.context.mayAssume("roles");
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
      const words = text.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").replace(/dead[\s_-]*end/i, "");
      for (const flag of flagsIn(words)) {
        if (text.length > 2 || !listedFlags.has(flag)) context.raw.mark(state, flag, at);
      }
      // These may stand for "accepting", "terminal" and "end", or for "auxiliary", "trap" and "error".
      if (/^[SI]?[ATE]$/i.test(text) && !listedFlags.has("accepting") && context.isFirst("letter of a kind")) {
        context.warn(`a state that is marked ${show(text)} is not taken to accept`, at, 'If it does, write "final".');
      }
    });
  }
}
