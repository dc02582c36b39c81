/** Reads `{"p": {"a": "q"}}` and `{"p,a": "q"}` by their layout. A repeated key adds to the earlier one. */

import { IntMap } from "../../reading/int-map.js";
import * as Byte from "../../text/byte.js";
import { show } from "../../text/notice.js";
import { inUsualOrder, type Order, SYMBOL_LAST, USUAL } from "./columns.js";
import type { JsonDocument } from "./document.js";
import { EdgeObjects, NOT_GIVEN } from "./edge-objects.js";
import type { ListItem, PairKey } from "./map-layout.js";
import {
  checkTargetLists,
  checkTargetObjects,
  cutPair,
  inferListItem,
  inferNesting,
  inferPairKey,
} from "./map-layout.js";
import { foreignTuple } from "./other-machines.js";
import { readLabel, readTuple } from "./rows.js";
import { oneOrMany, type Value } from "./sample.js";
import { ARRAY, OBJECT } from "./scanner.js";
import { readTransitionTexts } from "./strings.js";
import { readRow } from "./tables.js";

export class TransitionMaps {
  readonly objects: EdgeObjects;
  readonly #document: JsonDocument;
  /** By label, the offset of the last object that had it as a key. */
  readonly #lastUse = new IntMap();
  /** By state, whether it has been a key. */
  readonly #seen = new IntMap();
  #listItem: ListItem = "edge";
  #pairKey: PairKey | undefined;

  constructor(document: JsonDocument) {
    this.#document = document;
    this.objects = new EdgeObjects(document);
  }

  /** Infers from a sample how the transitions of a state are written. The key of each entry is its state. */
  infer(entries: readonly Value[], isWhole = false): void {
    const document = this.#document;
    const source = entries.map(({ key }) => key);
    const objectsIn = (values: Value[]): Value[] => values.filter(({ kind }) => kind === "object");
    const listed = entries.flatMap(({ kind, items }) => (kind === "list" ? items : []));
    const bySymbol = objectsIn([...entries]).flatMap(({ items }) => items);
    const byPair = entries.filter(({ key }) => key.includes(",") && !this.#isStateKey(key));
    const targets = objectsIn(bySymbol.flatMap(oneOrMany));
    this.#listItem = inferListItem(document, entries, this.#pairKey !== undefined);
    if (this.#listItem === "edge") this.objects.infer(objectsIn(listed), { source });
    checkTargetObjects(document, targets);
    this.objects.infer(targets, { source, symbol: bySymbol.map(({ key }) => key) });
    checkTargetLists(document, [...bySymbol, ...byPair], source, isWhole);
  }

  /** Reads objects whose keys are states, symbols or pairs: one, or a list of them. */
  readAll(sample: Value): void {
    const document = this.#document;
    const { json } = document;
    const entries = oneOrMany(sample).flatMap(({ items }) => items);
    const nesting = inferNesting(document, entries);
    this.#pairKey = inferPairKey(document, entries);
    if (nesting === USUAL) this.infer(entries, !sample.isCut);
    json.at = sample.at;
    document.forOneOrMany(() => {
      for (let more = json.enter(OBJECT); more; more = json.next(OBJECT)) {
        if (nesting === USUAL) this.#readEntry();
        else this.#readNested(nesting, json.keyText());
      }
    });
  }

  /** Reads the transitions of one state: targets by symbol, a list, or a row that follows the alphabet. */
  readTransitionsOf(tail: number): void {
    const document = this.#document;
    const { json } = document;
    const item = this.#listItem;
    const listsObjects = json.firstItem() === OBJECT;
    if (json.peek() === OBJECT || (item === "map" && listsObjects)) document.forOneOrMany(() => this.#readMap(tail));
    else if (typeof item !== "string") document.forOneOrMany(() => readTuple(document, item, tail));
    else if (item.endsWith("text") && !listsObjects) readTransitionTexts(document, tail, item !== "text");
    else if (json.peek() === ARRAY && !listsObjects && json.firstItem() !== Byte.CLOSE_BRACKET) readRow(document, tail);
    else document.forOneOrMany(() => this.objects.read(tail, NOT_GIVEN));
  }

  /** Reads `"symbol": targets`, a member of the object at `objectAt`. */
  readTargetsOfSymbol(tail: number, objectAt: number): void {
    const document = this.#document;
    const { json } = document;
    const { labels } = document.context.raw;
    const { at } = json;
    const label = json.key(labels);
    if (this.#lastUse.get(label) === objectAt) this.warnOfRepeat(labels.nameOf(label), at);
    this.#lastUse.set(label, objectAt);
    if (json.peek() !== OBJECT && json.firstItem() !== OBJECT) document.addTargets(tail, label, at);
    else if (!json.takeEmptyObject()) document.forOneOrMany(() => this.objects.read(tail, label));
  }

  warnOfRepeat(key: string, at: number): void {
    const { context } = this.#document;
    if (context.isFirst("repeated key")) context.warn(`the key ${show(key)} is repeated, and both values count`, at);
  }

  /** Reads a key that is a state or a pair, and its value. */
  #readEntry(): void {
    const { json, context } = this.#document;
    const { states } = context.raw;
    const { at } = json;
    const key = json.keyText();
    const isList = json.peek() === ARRAY;
    const isNested = json.peek() === OBJECT || json.firstItem() === OBJECT || typeof this.#listItem !== "string";
    const pairKey = this.#pairKey ?? { separator: ",", order: USUAL };
    if (!isNested && key.includes(pairKey.separator) && !(isList && this.#isStateKey(key)))
      this.#readPair(key, pairKey, at);
    else if (json.takeNull()) states.addText(key);
    else if (isNested || isList || this.#listItem === "text" || this.#listItem === "reversed text") {
      const state = states.addText(key);
      if (this.#seen.get(state)) this.warnOfRepeat(key, at);
      this.#seen.set(state, 1);
      this.readTransitionsOf(state);
    } else {
      throw context.error(
        "SYNTAX",
        `expected "state,symbol" as the key, or an object as the value of ${show(key)}`,
        at,
      );
    }
  }

  /** Whether a key over a list is a state, even if it has a comma. */
  #isStateKey(key: string): boolean {
    const { context, declaredStates } = this.#document;
    return /^\{[^{}]*\}$/.test(key) || context.raw.states.isAmongFirst(key, declaredStates);
  }

  /** A repeated pair shows as two transitions on one symbol, which the report names. */
  #readPair(key: string, { separator, order }: PairKey, at: number): void {
    const document = this.#document;
    const [first, second] = cutPair(key, separator);
    // "p,a,Z" is a pushdown automaton's key, unless "p,a" is a state.
    const isTriple = separator === "," && first.includes(",") && !/^[[({]/.test(first);
    if (isTriple && !document.isState(first) && document.isState(first.split(",")[0])) {
      throw foreignTuple(document.context, key.split(","), 2, at);
    }
    document.context.note("pair-keys", "a key of the transitions is a pair");
    this.#readLastField(order, [first, second], at);
  }

  #readMap(tail: number): void {
    const { json } = this.#document;
    const objectAt = json.at;
    for (let more = json.enter(OBJECT); more; more = json.next(OBJECT)) this.readTargetsOfSymbol(tail, objectAt);
  }

  #readNested(order: Order, outerKey: string): void {
    const { json } = this.#document;
    for (let more = json.enter(OBJECT); more; more = json.next(OBJECT)) {
      const { at } = json;
      this.#readLastField(order, [outerKey, json.keyText()], at);
    }
  }

  /** Reads the targets or the symbols, where keys have given the other two fields. */
  #readLastField(order: Order, keys: readonly string[], at: number): void {
    const document = this.#document;
    const { states, labels, edges } = document.context.raw;
    const [from, symbol, to] = inUsualOrder(order, keys);
    const tail = states.addText(from);
    document.hasLists ||= order === SYMBOL_LAST;
    if (order !== SYMBOL_LAST) document.addTargets(tail, labels.addText(symbol), at);
    else document.forOneOrMany(() => edges.add(tail, readLabel(document), states.addText(to), at));
  }
}
