import { type CharSet, PtdfaError, type WorkBudget } from "@ptdfa/core";
import { HashTable, mix } from "@ptdfa/core/internal";
import { MAX_DEPTH } from "../syntax/brackets.js";

type Shape =
  | { readonly kind: "set"; readonly set: CharSet }
  /** Never of one item, and no item is a sequence. Of none, it is the empty word. */
  | { readonly kind: "sequence"; readonly items: readonly Expression[] }
  /** Of two items or more, none of them a choice or the empty word. */
  | { readonly kind: "choice"; readonly items: readonly Expression[] }
  | { readonly kind: "repeat"; readonly body: Expression; readonly min: number; readonly max: number };

/** A regular expression. Equal ones are one object, so parts are shared, and compared by identity. */
export type Expression = Shape & Measures & { readonly id: number };

interface Measures {
  /** About how many characters it takes to write, which may be exponential in the number of objects. */
  readonly size: number;
  /** How deep its groups nest. */
  readonly depth: number;
  readonly matchesEmpty: boolean;
}

/** How a refusal names this stage. */
export const ACTIVITY = "writing the pattern";
const NODE_STEPS = 50;
const ITEM_STEPS = 4;

/** The characters of `(?:)`, and those that a class is taken to have. */
const GROUP_SIZE = 4;
const CLASS_SIZE = 4;

/** Sees any expression as a sequence, if only of one. */
export function itemsOf(expression: Expression): readonly Expression[] {
  return expression.kind === "sequence" ? expression.items : [expression];
}

/** Sees any expression as a repetition, if only of one. */
export function asRepeat(expression: Expression): { body: Expression; min: number; max: number } {
  return expression.kind === "repeat" ? expression : { body: expression, min: 1, max: 1 };
}

function hashOf(shape: Shape): number {
  if (shape.kind === "set") return shape.set.bounds.reduce(mix, 0);
  if (shape.kind === "repeat") return mix(mix(shape.body.id, shape.min), shape.max | 0);
  let hash = shape.kind === "choice" ? -1 : -2;
  for (const item of shape.items) hash = mix(hash, item.id);
  return hash;
}

function isSameShape(a: Shape, b: Shape): boolean {
  if (a.kind === "set") return b.kind === "set" && a.set.equals(b.set);
  if (a.kind === "repeat") return b.kind === "repeat" && a.body === b.body && a.min === b.min && a.max === b.max;
  return b.kind === a.kind && a.items.length === b.items.length && startsAt(a.items, 0, b.items);
}

/** `shape` with its measures. The members are spelt out, since objects made by spreading are large and slow to read. */
function measured(shape: Shape, id: number): Expression {
  if (shape.kind === "set") {
    const { kind, set } = shape;
    return { kind, id, size: set.size === 1 ? 1 : CLASS_SIZE, depth: 0, matchesEmpty: false, set };
  }
  if (shape.kind === "repeat") {
    const { kind, body, min, max } = shape;
    const needsGroup = body.kind === "sequence" || body.kind === "repeat";
    const size = body.size + (needsGroup ? GROUP_SIZE : 0) + "*".length;
    const depth = body.depth + (needsGroup ? 1 : 0);
    return { kind, id, size, depth, matchesEmpty: min === 0 || body.matchesEmpty, body, min, max };
  }
  const { kind } = shape;
  // A copy has no spare room, which an array that was pushed to has.
  const items = shape.items.slice();
  let size = 0;
  let depth = 0;
  for (const item of items) {
    size += item.size;
    depth = Math.max(depth, item.depth);
  }
  if (kind === "sequence") return { kind, id, size, depth, matchesEmpty: items.every(matchesEmpty), items };
  size += GROUP_SIZE + "|".length * (items.length - 1);
  return { kind, id, size, depth: depth + 1, matchesEmpty: items.some(matchesEmpty), items };
}

function matchesEmpty(expression: Expression): boolean {
  return expression.matchesEmpty;
}

/** Makes expressions, and folds repetitions as it does. For choices, see `choose`. */
export class Expressions {
  readonly budget: WorkBudget;
  readonly empty: Expression;
  readonly #table = new HashTable();
  readonly #byId: Expression[] = [];

  constructor(budget: WorkBudget) {
    this.budget = budget;
    this.empty = this.intern({ kind: "sequence", items: [] });
  }

  intern(shape: Shape): Expression {
    const partCount = shape.kind === "set" ? shape.set.bounds.length : shape.kind === "repeat" ? 1 : shape.items.length;
    this.budget.spend(NODE_STEPS + ITEM_STEPS * partCount, ACTIVITY);
    for (let id = this.#table.first(hashOf(shape)); id >= 0; id = this.#table.next()) {
      if (isSameShape(this.#byId[id], shape)) return this.#byId[id];
    }
    const expression = measured(shape, this.#table.size);
    // Two levels are left for the anchors' group and for a class.
    if (expression.depth > MAX_DEPTH - 2) {
      throw new PtdfaError("SIZE_LIMIT", `the pattern would nest deeper than the limit of ${MAX_DEPTH} levels`);
    }
    this.#byId[this.#table.add()] = expression;
    return expression;
  }

  sequence(parts: readonly Expression[]): Expression {
    const items: Expression[] = [];
    for (const part of parts) {
      const added = itemsOf(part);
      this.budget.spend(ITEM_STEPS * added.length, ACTIVITY);
      for (const item of added) this.#append(items, item);
    }
    this.#rotate(items);
    this.#absorbFollowing(items);
    this.#completeRounds(items);
    return items.length === 1 ? items[0] : this.intern({ kind: "sequence", items });
  }

  repeat(body: Expression, min: number, max: number): Expression {
    if (max === 0 || body === this.empty) return this.empty;
    if (min === 1 && max === 1) return body;
    // The counts of an inner repetition combine with these if no number of rounds in between is skipped.
    if (body.kind === "repeat") {
      const mostInFewest = min === 0 ? 0 : min * body.max;
      const skipsNone = min === max || (min + 1) * body.min <= mostInFewest + 1;
      if (skipsNone) return this.repeat(body.body, min * body.min, max * body.max);
    }
    return this.intern({ kind: "repeat", body, min, max });
  }

  /** Folds `x x*` into `x+`, `x x` into `x{2}`, and `ab(?:ab)*` into `(?:ab)+`. */
  #append(items: Expression[], item: Expression): void {
    let { body, min, max } = asRepeat(item);
    const round = itemsOf(body);
    const length = items.length;
    while (items.length > 0) {
      const last = asRepeat(items[items.length - 1]);
      const isSame = last.body === body;
      if (!isSame && !(round.length > 1 && startsAt(items, items.length - round.length, round))) break;
      items.length -= isSame ? 1 : round.length;
      min += isSame ? last.min : 1;
      max += isSame ? last.max : 1;
    }
    items.push(items.length === length ? item : this.repeat(body, min, max));
  }

  /** Turns `a(?:ba)*b` into `(?:ab)*ab`, which can then be folded. */
  #rotate(items: Expression[]): void {
    for (let i = 1; i + 1 < items.length; i++) {
      const item = items[i];
      if (item.kind !== "repeat" || item.body.kind !== "sequence") continue;
      const round = item.body.items;
      let after = 0;
      while (after < round.length && items[i + 1 + after] === round[after]) after++;
      const before = round.slice(after);
      if (after === 0 || before.length === 0 || !startsAt(items, i - before.length, before)) continue;
      const body = this.intern({ kind: "sequence", items: before.concat(round.slice(0, after)) });
      items.copyWithin(i - before.length + 1, i - before.length, i);
      items[i - before.length] = this.intern({ kind: "repeat", body, min: item.min, max: item.max });
    }
  }

  /** Folds `(?:ab)*ab` into `(?:ab)+`. */
  #absorbFollowing(items: Expression[]): void {
    let kept = 0;
    for (let i = 0; i < items.length; ) {
      let item = items[i++];
      while (item.kind === "repeat" && item.body.kind === "sequence" && startsAt(items, i, item.body.items)) {
        i += item.body.items.length;
        item = this.intern({ kind: "repeat", body: item.body, min: item.min + 1, max: item.max + 1 });
      }
      items[kept++] = item;
    }
    items.length = kept;
  }

  /** Folds `x(?:x{6})*x{5}` into `(?:x{6})+`. */
  #completeRounds(items: Expression[]): void {
    for (let i = 0; i < items.length; i++) {
      const loop = items[i];
      if (loop.kind !== "repeat" || loop.max < Infinity) continue;
      const round = loop.body;
      if (round.kind !== "repeat" || round.min !== round.max) continue;
      const isSame = (at: number): boolean => at in items && asRepeat(items[at]).body === round.body;
      const [start, end] = [isSame(i - 1) ? i - 1 : i, isSame(i + 1) ? i + 2 : i + 1];
      let [min, max] = [0, 0];
      for (const item of items.slice(start, end)) {
        if (item === loop) continue;
        min += asRepeat(item).min;
        max += asRepeat(item).max;
      }
      const rounds = Math.floor(min / round.min);
      if (rounds === 0) continue;
      const rest = this.repeat(round.body, min - rounds * round.min, max - rounds * round.min);
      items.splice(start, end - start, ...itemsOf(rest), this.repeat(round, loop.min + rounds, Infinity));
      i = start;
    }
  }
}

/** Whether `run` stands in `items` at `start`. */
export function startsAt(items: readonly Expression[], start: number, run: readonly Expression[]): boolean {
  return start >= 0 && run.every((item, i) => items[start + i] === item);
}
