import type { PtdfaError } from "@ptdfa/core";
import type { ReadContext } from "../../reading/context.js";
import { show } from "../../text/notice.js";
import type { Flag } from "../../text/vocabulary.js";
import { Keys, NAME_ROLES } from "./keys.js";
import { foreignTuple } from "./other-machines.js";
import { type Member, sampleAt } from "./sample.js";
import { ARRAY, type JsonScanner, OBJECT } from "./scanner.js";

/** A key in the objects of states or transitions that has no role, and the offsets of its first distinct values. */
interface UnknownField {
  readonly key: string;
  readonly places: number[];
}

/** How many such keys are remembered for each kind of object, and how many values of each. */
const UNKNOWN_KEYS = 100;
const UNKNOWN_VALUES = 20;

/** Someone else's JSON while it is read: the cursor, and what the file has declared. */
export class JsonDocument {
  readonly context: ReadContext;
  readonly json: JsonScanner;
  /** The declared alphabet, in order, as numbers of labels. */
  alphabet: number[] | undefined;
  readonly declaredSymbols = new Set<string>();
  /** The states numbered below this were declared. */
  declaredStates = 0;
  /** Some of the start and accepting states, which help to tell states from symbols. */
  readonly markedNames = new Set<string>();
  /** Those of them that start. */
  readonly startNames = new Set<string>();
  /** What the members of the automaton list, as against the states' own objects. */
  readonly listedFlags = new Set<Flag>();
  /** Whether a label may list several symbols, and the labels that stood where they cannot. */
  hasLists = false;
  readonly whole = new Set<number>();
  /** Whether a state is named by a list, as after a subset construction, so that a list of names is one state. */
  hasSetNames = false;
  /** A state's name must be read before its other keys can be told, so they have a table of their own. */
  readonly nameKeys = new Keys<keyof typeof NAME_ROLES>(NAME_ROLES);
  /** The unknown key of the states by which they turned out to be referred to. */
  aliasKey: string | undefined;
  /** The members that stand beside a wrapper, and are not read. */
  readonly outside: Member[] = [];
  readonly #unknownFields = new Map<Keys<string>, UnknownField[]>();
  /** By state, its members as first written, if it is named by a list. */
  readonly #memberOrders: string[] = [];

  constructor(context: ReadContext, json: JsonScanner) {
    this.context = context;
    this.json = json;
  }

  /** Whether the name is a declared state or, if none is declared, one that is marked or was met. */
  isState(name: string): boolean {
    const { states } = this.context.raw;
    if (this.declaredStates > 0) return states.isAmongFirst(name, this.declaredStates);
    return this.markedNames.has(name) || states.find(name) >= 0;
  }

  /** The state at a position among those declared, or else the one with that number. */
  stateAt(index: number): number {
    return index < this.declaredStates ? index : this.context.raw.states.addInteger(index);
  }

  /** Takes a key to hold `role`, if the `roles` guess is on. */
  infer(key: string, role: string): boolean {
    return this.context.assume("roles", `${show(key)} holds ${role}`);
  }

  /** Calls `visit` at each item if the value is a list, at the value itself if not, and never for null. */
  forOneOrMany(visit: (index: number) => void): void {
    const { json } = this;
    if (json.peek() === ARRAY) {
      for (let i = 0, more = json.enter(ARRAY); more; more = json.next(ARRAY)) visit(i++);
    } else if (!json.takeNull()) visit(0);
  }

  /** Reads a state: its name, or an object that has that. */
  readState(): number {
    const { json } = this;
    const { states } = this.context.raw;
    const byte = json.peek();
    if (byte === OBJECT) return this.#identify();
    if (!this.hasSetNames) return json.name(states);
    const { at } = json;
    const members: string[] = [];
    this.forOneOrMany(() => members.push(json.text()));
    const state = states.addText(`{${members.toSorted().join(",")}}`);
    this.#memberOrders[state] ??= members.join();
    if (this.#memberOrders[state] !== members.join() && this.context.isFirst("order of members")) {
      const reason = `[${members}] and [${this.#memberOrders[state]}] are read as one set, and so as one state`;
      this.context.warn(reason, at, "If they are two states, name them with strings.");
    }
    return state;
  }

  /** Whether the value at the cursor is a list of states, and not one. */
  listsStates(): boolean {
    const { json } = this;
    return json.peek() === ARRAY && (!this.hasSetNames || json.firstItem() === ARRAY);
  }

  /** Reads a state, a list of them or null. */
  readStates(): number[] {
    const found: number[] = [];
    if (this.listsStates()) this.forOneOrMany(() => found.push(this.readState()));
    else if (!this.json.takeNull()) found.push(this.readState());
    return found;
  }

  /** Reads a target, a list of them or null, and adds the transitions. */
  addTargets(tail: number, label: number, at: number): void {
    const { json } = this;
    const { states, edges } = this.context.raw;
    if (this.hasSetNames) {
      for (const head of this.readStates()) edges.add(tail, label, head, at);
    } else if (json.peek() !== ARRAY) {
      if (!json.takeNull()) edges.add(tail, label, json.name(states), at);
    } else {
      for (let more = json.enter(ARRAY); more; more = json.next(ARRAY)) {
        if (json.peek() === ARRAY) throw this.tuple(json.at, 2);
        if (!json.takeNull()) edges.add(tail, label, json.name(states), at);
      }
    }
  }

  /** Moves past an object, and gives the state that its `id`, or else its `state` or `name`, identifies. */
  #identify(): number {
    const { json, context, nameKeys } = this;
    const { at } = json;
    const places = { id: -1, state: -1, name: -1 };
    for (let more = json.enter(OBJECT); more; more = json.next(OBJECT)) {
      const role = nameKeys.read(json);
      if (role !== undefined) places[role] = this.once(places[role], nameKeys);
      json.skip();
    }
    const nameAt = [places.id, places.state, places.name].find((place) => place >= 0);
    if (nameAt === undefined) throw context.error("SYNTAX", 'the state has no "id" or "name"', at);
    return json.visit(nameAt, () => json.name(context.raw.states));
  }

  /** Moves past the value of a key that has no role, and remembers it, to see later whether it mattered. */
  passOver(keys: Keys<string>): void {
    if (keys.lastNumber < UNKNOWN_KEYS) {
      if (!this.#unknownFields.has(keys)) this.#unknownFields.set(keys, []);
      const fields = this.#unknownFields.get(keys) as UnknownField[];
      fields[keys.lastNumber] ??= { key: keys.last, places: [] };
      this.json.skipNew(fields[keys.lastNumber].places, UNKNOWN_VALUES);
    } else this.json.skip();
  }

  /** All that was passed over. */
  unknownFields(): UnknownField[] {
    return [...this.#unknownFields.values()].flat().filter(({ key }) => key !== this.aliasKey);
  }

  /** The offset of the value at the cursor, which must agree with the one at `earlier` unless that is -1. */
  once(earlier: number, keys: Keys<string>): number {
    const { at } = this.json;
    if (earlier >= 0) this.checkRepeat(earlier, at, keys.last);
    return at;
  }

  /** Refuses a second value for one role, unless the two are the same. The cursor stays. */
  checkRepeat(earlier: number, at: number, key: string): void {
    const { json, context } = this;
    const [first, second] = [earlier, at].map((start) => json.visit(start, () => json.written()));
    if (first === second) return;
    const reason = `the key ${show(key)} is repeated, or has the role of an earlier key, with a different value`;
    throw context.error("AMBIGUOUS", reason, at, `Remove it, or the one on line ${context.placeOf(earlier).line}.`);
  }

  /** The refusal of a list that holds too much for a transition, of which `given` parts stand outside it. */
  tuple(at: number, given: number): PtdfaError {
    const parts = sampleAt(this.json, { at }).items.map(({ text }) => text);
    return foreignTuple(this.context, parts, given, at);
  }

  /** The refusal of keys of which each could hold one part. */
  ambiguousKeys(keys: readonly string[], part: string, name: string, at: number): PtdfaError {
    const reason = `${keys.slice(0, 4).map(show).join(" or ")} could hold ${part}`;
    return this.context.error("AMBIGUOUS", reason, at, `Rename the one that does to "${name}".`);
  }
}
