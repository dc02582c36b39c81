import { CharSet } from "@ptdfa/core";
import { ACTIVITY, asRepeat, type Expression, type Expressions, itemsOf } from "./expression.js";

/** How often factoring may call itself on what it leaves. Beyond that, alternatives are simply listed. */
const FACTORING_DEPTH = 24;
const ALTERNATIVE_STEPS = 20;

/** Which end of the alternatives is factored out, as an index for `at`. */
type End = typeof FIRST | typeof LAST;
const FIRST = 0;
const LAST = -1;

/** The choice among `alternatives`, with common prefixes and suffixes factored out and characters gathered in a class. */
export function choose(
  expressions: Expressions,
  alternatives: readonly Expression[],
  depth = FACTORING_DEPTH,
): Expression {
  if (alternatives.length === 1) return alternatives[0];
  const distinct = new Set<Expression>();
  for (const alternative of alternatives) {
    for (const part of alternativesOf(expressions, alternative)) distinct.add(part);
  }
  expressions.budget.spend(ALTERNATIVE_STEPS * distinct.size, ACTIVITY);
  if (depth > 0) regroup(expressions, distinct);
  const isOptional = distinct.delete(expressions.empty);
  let items = joinCounts(expressions, distinct);
  if (depth > 0) items = factor(expressions, factor(expressions, items, FIRST, depth), LAST, depth);
  if (items.some(isChoice)) items = items.flatMap((item) => (item.kind === "choice" ? item.items : [item]));
  items = gatherSets(expressions, items).sort(byOrderOfTrial);
  const choice = items.length > 1 ? expressions.intern({ kind: "choice", items }) : (items[0] ?? expressions.empty);
  return isOptional ? expressions.repeat(choice, 0, 1) : choice;
}

function isChoice(expression: Expression): boolean {
  return expression.kind === "choice";
}

/** What `expression` chooses among, the empty word included. */
function alternativesOf(expressions: Expressions, expression: Expression): readonly Expression[] {
  const isOptional = expression.kind === "repeat" && expression.min === 0;
  const required = isOptional ? expressions.repeat(expression.body, 1, expression.max) : expression;
  const items = required.kind === "choice" ? required.items : [required];
  return isOptional ? [expressions.empty, ...items] : items;
}

/** Turns `x(?:a|b)|a|b` into `x(?:a|b)|(?:a|b)`, and `xa?|a|` into `xa?|a?`, so that factoring finds the shared end. */
function regroup(expressions: Expressions, distinct: Set<Expression>): void {
  for (const item of [...distinct]) {
    if (item.kind !== "sequence" || item === expressions.empty || !distinct.has(item)) continue;
    for (const outer of [item.items[item.items.length - 1], item.items[0]]) {
      const parts = alternativesOf(expressions, outer);
      if (parts.length === 1 || !parts.every((part) => distinct.has(part))) continue;
      for (const part of parts) distinct.delete(part);
      distinct.add(outer);
      break;
    }
  }
}

/** Turns `x|x{2,}` into `x+`. */
function joinCounts(expressions: Expressions, distinct: Set<Expression>): Expression[] {
  for (const item of distinct) {
    if (item.kind !== "repeat" || item.min !== 2 || !distinct.delete(item.body)) continue;
    distinct.delete(item);
    distinct.add(expressions.repeat(item.body, 1, item.max));
  }
  return [...distinct];
}

/** An engine takes the first alternative that fits, so the one that always fits goes last. */
function byOrderOfTrial(a: Expression, b: Expression): number {
  return Number(a.matchesEmpty) - Number(b.matchesEmpty) || firstCodeOf(a) - firstCodeOf(b);
}

/** A key that puts alternatives in the order of a dictionary. */
function firstCodeOf(expression: Expression): number {
  let first = expression;
  while (first.kind !== "set") first = first.kind === "repeat" ? first.body : first.items[0];
  return first.set.bounds[0];
}

function gatherSets(expressions: Expressions, items: Expression[]): Expression[] {
  const others = items.filter((item) => item.kind !== "set");
  if (items.length - others.length < 2) return items;
  const set = CharSet.of(items.flatMap((item) => (item.kind === "set" ? item.set.ranges() : [])));
  return [expressions.intern({ kind: "set", set }), ...others];
}

/** Joins the alternatives that have the same thing at one end. */
function factor(expressions: Expressions, items: Expression[], end: End, depth: number): Expression[] {
  if (items.length < 2) return items;
  const groups = new Map<Expression, Expression[]>();
  for (const item of items) {
    const outer = itemsOf(item).at(end) as Expression;
    const { body, min, max } = asRepeat(outer);
    // A counted repetition such as x{2} shares its first rounds with a plain x.
    const key = min > 0 && max < Infinity ? body : outer;
    const group = groups.get(key);
    if (group === undefined) groups.set(key, [item]);
    else group.push(item);
  }
  return Array.from(groups.values(), (group) =>
    group.length > 1 ? factorGroup(expressions, group, end, depth) : group[0],
  );
}

function factorGroup(expressions: Expressions, group: Expression[], end: End, depth: number): Expression {
  const inward = (items: readonly Expression[]): Expression[] => (end === FIRST ? items.slice() : items.toReversed());
  const rests = group.map((item) => inward(itemsOf(item)));
  const [model] = rests;
  let length = 0;
  while (length < model.length && rests.every((rest) => rest[length] === model[length])) length++;
  const shared = model.slice(0, length);
  if (length > 0) {
    for (const rest of rests) rest.splice(0, length);
  } else {
    const repeats = rests.map((rest) => asRepeat(rest[0]));
    const rounds = repeats.reduce((fewest, { min }) => Math.min(fewest, min), Infinity);
    shared.push(expressions.repeat(repeats[0].body, rounds, rounds));
    for (const [i, { body, min, max }] of repeats.entries()) {
      rests[i][0] = expressions.repeat(body, min - rounds, max - rounds);
    }
  }
  const differing = rests.map((rest) => expressions.sequence(inward(rest)));
  return expressions.sequence(inward([...shared, choose(expressions, differing, depth - 1)]));
}
