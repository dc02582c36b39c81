/** Gives labels their meaning: one alphabet, and for each edge a transition on each symbol that it reads. */

import { type Alphabet, CharSet, EPSILON, SymbolAlphabet, splitIntoClasses } from "@ptdfa/core";
import { IntList } from "@ptdfa/core/internal";
import { charactersOf, isCharacter, MAX_LISTED } from "../text/characters.js";
import { show } from "../text/notice.js";
import type { ReadContext } from "./context.js";
import { explainUndeclared, warnOfDoubtfulEpsilon } from "./epsilon.js";
import { renumber } from "./int-map.js";
import { Edges, type Item } from "./raw-automaton.js";

/** The work of making a character of a range into a symbol. */
const STEPS_PER_CHARACTER = 4;

/** The items of label l are items[starts[l]..ends[l]-1], as numbers in `distinct`. An unused label has none. */
interface Meanings {
  readonly distinct: Item[];
  readonly items: Int32Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

/** An alphabet, and the labels in it of each distinct item. */
interface Labelling {
  readonly alphabet: Alphabet;
  readonly labels: number[][];
}

/** The raw automaton's edges, with labels that index the alphabet. They are changed in place unless some must be split. */
export function resolveLabels(context: ReadContext): { alphabet: Alphabet; edges: Edges } {
  const { edges } = context.raw;
  const { distinct, items, starts, ends } = findMeanings(context);
  const { alphabet, labels: labelsOfItem } = chooseAlphabet(context, distinct);
  const resolved = new IntList();
  const offsets = new Int32Array(starts.length + 1);
  let oneEach = true;
  for (let label = 0; label < starts.length; label++) {
    for (let i = starts[label]; i < ends[label]; i++) {
      const labels = labelsOfItem[items[i]];
      if (labels.length > 1) context.budget.spend(labels.length, "splitting character classes");
      for (let k = 0; k < labels.length; k++) resolved.push(labels[k]);
    }
    offsets[label + 1] = resolved.length;
    if (ends[label] >= 0 && resolved.length !== offsets[label] + 1) oneEach = false;
  }
  if (!oneEach) return { alphabet, edges: splitEdges(context, offsets, resolved.items) };
  const table = offsets.map((offset) => resolved.items[offset]);
  renumber(edges.labels.view(), table, 1);
  return { alphabet, edges };
}

/** Labels are shifted by one here, to give `EPSILON` a place. */
function findMeanings(context: ReadContext): Meanings {
  const { raw } = context;
  /** By distinct item, the offset of the first edge that reads it. */
  const places: number[] = [];
  const distinct: Item[] = [];
  const numbers = new Map<Item, number>();
  const numberOf = (item: Item): number => {
    const known = numbers.get(item);
    if (known !== undefined) return known;
    numbers.set(item, distinct.length);
    return distinct.push(item) - 1;
  };
  const items = new IntList();
  const starts = new Int32Array(raw.labels.size + 1);
  const ends = new Int32Array(raw.labels.size + 1).fill(-1);
  const labels = raw.edges.labels.view();
  for (const e of firstEdges(labels, raw.labels.size)) {
    const label = labels[e];
    starts[label + 1] = items.length;
    const meaning = label === EPSILON ? [null] : raw.meaning(raw.labels.nameOf(label), raw.edges.places.get(e));
    for (const item of meaning) items.push(numberOf(item));
    while (places.length < distinct.length) places.push(raw.edges.places.get(e));
    ends[label + 1] = items.length;
  }
  if (raw.listsAlphabet) explainUndeclared(context, distinct, places);
  if (context.guessesEpsilon() && context.options.epsilon === undefined)
    warnOfDoubtfulEpsilon(context, distinct, places);
  for (const item of raw.declared) numberOf(item);
  return { distinct, items: items.view(), starts, ends };
}

/** The first edge with each label, in rising order. Most files have used all their labels early on. */
function firstEdges(labels: Int32Array, labelCount: number): number[] {
  const edges: number[] = [];
  const seen = new Uint8Array(labelCount + 1);
  const most = labelCount + (labels.includes(EPSILON) ? 1 : 0);
  for (let e = 0; e < labels.length && edges.length < most; e++) {
    if (seen[labels[e] + 1] === 0) edges.push(e);
    seen[labels[e] + 1] = 1;
  }
  return edges;
}

function chooseAlphabet(context: ReadContext, items: Item[]): Labelling {
  const { unit } = context.raw;
  const word = items.find((item) => typeof item === "string" && !isCharacter(item)) as string | undefined;
  if (unit === undefined && !items.some((item) => item instanceof CharSet)) return symbolAlphabet(items);
  if (word === undefined) {
    const sets = items.map((item) => (item instanceof CharSet ? item : CharSet.of(item === null ? [] : [item])));
    const { alphabet, labels } = splitIntoClasses(sets, unit ?? "codepoint", { workLimit: context.budget });
    return { alphabet, labels: labels.map((found, i) => (items[i] === null ? [EPSILON] : found)) };
  }
  for (const item of items) {
    if (!(item instanceof CharSet)) continue;
    if (item.size > MAX_LISTED) {
      const reason = `the labels mix a range of ${item.size} characters with the symbol ${show(word)}, which is no character`;
      const hint = "If they are no ranges, give the `literal` option `ranges`.";
      throw context.error("UNSUPPORTED", reason, undefined, hint);
    }
    context.budget.spend(STEPS_PER_CHARACTER * item.size, "listing the characters of ranges");
  }
  context.note("listed-ranges", `each character of a range is a symbol, since ${show(word)} is no character`);
  return symbolAlphabet(items);
}

function symbolAlphabet(items: Item[]): Labelling {
  const symbols = items.map((item) => (item instanceof CharSet ? charactersOf(item) : item === null ? [] : [item]));
  const alphabet = SymbolAlphabet.of(symbols.flat());
  return { alphabet, labels: symbols.map((names, i) => (items[i] === null ? [EPSILON] : alphabet.labelsOf(names))) };
}

function splitEdges(context: ReadContext, offsets: Int32Array, resolved: Int32Array): Edges {
  const { tails, labels, heads, places, count } = context.raw.edges;
  let total = 0;
  for (let e = 0; e < count; e++) total += offsets[labels.items[e] + 2] - offsets[labels.items[e] + 1];
  context.spendOnTransitions(total);
  const split = new Edges(total, context.budget);
  for (let e = 0; e < count; e++) {
    const label = labels.items[e] + 1;
    for (let i = offsets[label]; i < offsets[label + 1]; i++) {
      split.add(tails.items[e], resolved[i], heads.items[e], places.items[e]);
    }
  }
  return split;
}
