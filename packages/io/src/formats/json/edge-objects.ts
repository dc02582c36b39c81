/** Transitions as objects: `{"from": "p", "symbol": "a", "to": "q"}`. */

import { EPSILON } from "@ptdfa/core";
import { EDGE_ROLES } from "../../reading/roles.js";
import type { Column } from "./columns.js";
import type { JsonDocument } from "./document.js";
import { inferFields } from "./edge-fields.js";
import { Keys } from "./keys.js";
import { checkForeign } from "./other-machines.js";
import { isBoolean, sampleAt, type Value } from "./sample.js";
import { ARRAY, OBJECT } from "./scanner.js";

/** Stands for a source or label that the surrounding JSON does not give. */
export const NOT_GIVEN = -2;

export class EdgeObjects {
  readonly #document: JsonDocument;
  readonly #keys = new Keys({ ...EDGE_ROLES, epsilon: /^(?:is)?(?:eps(?:ilon)?|lambda|empty)(?:transition|move)?$/ });

  constructor(document: JsonDocument) {
    this.#document = document;
  }

  /** Learns the roles of keys from a sample of the objects, and of the states and symbols that they stand under. */
  infer(objects: readonly Value[], given: { source?: Column; symbol?: Column } = {}): void {
    if (objects.length === 0) return;
    for (const [key, part] of inferFields(this.#document, objects, given)) this.#keys.inferred.set(key, part);
  }

  /** Reads one object. Where it stands under a state or a symbol, that is given. */
  read(givenTail: number, givenLabel: number): void {
    const document = this.#document;
    const { json, context } = document;
    const keys = this.#keys;
    const { at } = json;
    const places = { source: -1, symbol: -1, label: -1, target: -1 };
    let tails = givenTail === NOT_GIVEN ? undefined : [givenTail];
    let labels = givenLabel === NOT_GIVEN ? undefined : [givenLabel];
    let heads: number[] | undefined;
    let isEpsilon = false;
    for (let more = json.enter(OBJECT); more; more = json.next(OBJECT)) {
      const named = keys.read(json);
      // Under a state, "state" can only be where the transition leads.
      const role = named === "source" && givenTail >= 0 && keys.last === "state" ? "target" : named;
      if (role === "source" || role === "symbol" || role === "label" || role === "target") {
        places[role] = document.once(places[role], keys);
      } else if (role !== undefined) checkForeign(context, sampleAt(json, { at: json.at, key: keys.last }));
      if (role === "source") tails = document.listsStates() ? document.readStates() : [document.readState()];
      else if (role === "symbol") labels = this.#symbols();
      else if (role === "target") heads = document.readStates();
      else if (role === "epsilon" && isBoolean(json.peek())) isEpsilon = json.constant() === true;
      else if (role === undefined || role === "epsilon") document.passOver(keys);
      else json.skip();
    }
    if (isEpsilon) labels = [EPSILON];
    else if (places.label >= 0) labels ??= json.visit(places.label, () => this.#symbols());
    if (!tails || !labels || !heads) {
      const part = !tails
        ? 'a source, such as "from"'
        : !labels
          ? 'a symbol, such as "symbol"'
          : 'a target, such as "to"';
      throw context.error("SYNTAX", `the transition has no key for ${part}`, at);
    }
    if (givenLabel === NOT_GIVEN) document.hasLists = true;
    context.addCombinations(tails, labels, heads, at);
  }

  #symbols(): number[] {
    const { json, context, whole } = this.#document;
    const symbol = (): number => {
      const constant = json.constant();
      if (constant === undefined) return json.name(context.raw.labels);
      return constant === null ? EPSILON : context.raw.labels.addText(String(constant));
    };
    if (json.peek() !== ARRAY) return [symbol()];
    const { at } = json;
    const labels: number[] = [];
    this.#document.forOneOrMany(() => labels.push(symbol()));
    for (const label of labels) whole.add(label);
    if (labels.length === 0) context.warn("a transition with an empty list of symbols is left out", at);
    return labels;
  }
}
