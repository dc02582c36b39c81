import type { Alphabet } from "../alphabet/alphabet.js";
import { isIndex, listOf, MAX_INTEGER, type Name, spell } from "../alphabet/name.js";
import { SymbolAlphabet } from "../alphabet/symbol-alphabet.js";
import { invalid, PtdfaError, show } from "../errors/error.js";
import { checkMembers } from "../errors/options.js";
import type { Rows } from "../graph/graph.js";
import { EPSILON } from "../graph/graph.js";
import { checkState } from "./automaton.js";
import type { Parts } from "./parts.js";
import { rankLabels } from "./rank-labels.js";
import { sortIntoRows, type Triples } from "./rows.js";

/** An automaton as flat arrays, which are copied. Transition t leaves tails[t] on labels[t] and enters heads[t]. */
export interface AutomatonArrays<Initial = number, Symbols = Alphabet> {
  /** States are 0..stateCount-1. */
  readonly stateCount: number;
  /** Where reading starts. */
  readonly initial: Initial;
  /** For each state, 0 if it rejects, or else its tag. */
  readonly accept: ArrayLike<number>;
  /** The state that each transition leaves. Any order will do. */
  readonly tails: ArrayLike<number>;
  /** Indices into `alphabet`. Without one, any integers in 0..2^31-1, and those that occur are the symbols. */
  readonly labels: ArrayLike<number>;
  /** The state that each transition enters. */
  readonly heads: ArrayLike<number>;
  /** What the labels stand for. Of a list, label k is item k; the automaton's own alphabet has them sorted. */
  readonly alphabet?: Symbols | undefined;
  /** A distinct name for each state. */
  readonly stateNames?: ArrayLike<Name> | undefined;
  /** The name of tag k is tagNames[k - 1]. */
  readonly tagNames?: readonly string[] | undefined;
}

type GivenArrays = AutomatonArrays<unknown, Alphabet | readonly Name[]>;

const MEMBERS = ["stateCount", "initial", "accept", "tails", "labels", "heads", "alphabet", "stateNames", "tagNames"];

/** Checks and copies all but the initial states. Only a nondeterministic automaton may have epsilon moves. */
export function partsFromArrays(arrays: GivenArrays, deterministic: boolean): Parts {
  if (Object(arrays) !== arrays) throw invalid("the argument of fromArrays", "an object of arrays", arrays);
  checkMembers(arrays, MEMBERS);
  if (arrays.alphabet && !isAlphabet(arrays.alphabet)) {
    return partsFromArrays(withSortedSymbols(arrays, listOf(arrays.alphabet, "alphabet")), deterministic);
  }
  const { stateCount } = arrays;
  const alphabet = arrays.alphabet;
  const tagNames = arrays.tagNames && listOf(arrays.tagNames, "tagNames").map((name) => spell(name, "a tag's name"));
  if (!isIndex(stateCount, MAX_INTEGER) || stateCount === 0) {
    throw invalid("stateCount", "a positive integer", stateCount);
  }
  const accept = checkedTags(toInts(arrays.accept, "accept", stateCount, "stateCount").slice(), tagNames);
  const tails = toInts(arrays.tails, "tails", arrays.tails?.length, "tails.length");
  const triples: Triples = {
    tails,
    labels: toInts(arrays.labels, "labels", tails.length, "tails.length"),
    heads: toInts(arrays.heads, "heads", tails.length, "tails.length"),
  };

  const offsets = new Int32Array(stateCount + 1);
  const { ordered, lowest, highest } = scanTransitions(triples, offsets);
  const labelBound = alphabet?.size ?? MAX_INTEGER + 1;
  const leastLabel = deterministic ? 0 : EPSILON;
  if (lowest < leastLabel || highest >= labelBound) {
    const t = triples.labels.findIndex((label) => label < leastLabel || label >= labelBound);
    throw invalid(`labels[${t}]`, `from ${leastLabel} to ${labelBound - 1}`, triples.labels[t]);
  }
  const rows: Rows = ordered
    ? { offsets, labels: triples.labels.slice(), heads: triples.heads.slice() }
    : sortIntoRows(stateCount, triples);
  const parts: Parts = {
    offsets: rows.offsets,
    labels: rows.labels,
    heads: rows.heads,
    accept,
    alphabet: alphabet ?? SymbolAlphabet.adopt(rankLabels(rows.labels, highest)),
    stateNames: arrays.stateNames && checkedNames(arrays.stateNames, stateCount),
    tagNames: tagNames && Object.freeze(tagNames),
  };
  if (deterministic && !ordered) checkDeterministic(parts);
  return parts;
}

/** By shape, so that a program with no character classes does not bundle them. */
function isAlphabet(alphabet: Alphabet | readonly Name[]): alphabet is Alphabet {
  return typeof (alphabet as Alphabet).labelOf === "function";
}

/** The same automaton over the alphabet of `symbols`. Labels that are no index into the list stay, to be judged later. */
function withSortedSymbols(arrays: GivenArrays, symbols: Name[]): GivenArrays {
  const alphabet = SymbolAlphabet.of(symbols);
  const sortedLabels = alphabet.labelsOf(symbols);
  if (alphabet.size < symbols.length) {
    const seen = new Set<number>();
    const repeat = sortedLabels.findIndex((label, i) => seen.add(label).size <= i);
    throw new PtdfaError("INVALID_ARGUMENT", `alphabet has the symbol ${show(symbols[repeat])} twice`);
  }
  const given = toInts(arrays.labels, "labels", arrays.labels?.length, "labels.length");
  return { ...arrays, alphabet, labels: given.map((label) => sortedLabels[label] ?? label) };
}

function checkLength(values: ArrayLike<unknown>, what: string, length: number, lengthName: string): void {
  if (Object(values) !== values || !isIndex(values.length, MAX_INTEGER)) throw invalid(what, "an array", values);
  if (values.length !== length) throw invalid(`${what}.length`, `equal to ${lengthName} (${length})`, values.length);
}

/** Copies only what is not an Int32Array already. */
function toInts(values: ArrayLike<number>, what: string, length: number, lengthName: string): Int32Array {
  checkLength(values, what, length, lengthName);
  if (values instanceof Int32Array) return values;
  const ints = new Int32Array(length);
  for (let i = 0; i < length; i++) {
    const value = values[i];
    if (typeof value !== "number" || (value | 0) !== value) {
      throw invalid(`${what}[${i}]`, "an integer below 2^31", value);
    }
    ints[i] = value;
  }
  return ints;
}

function checkedTags(accept: Int32Array, tagNames: readonly string[] | undefined): Int32Array {
  const highest = tagNames?.length ?? MAX_INTEGER;
  for (let state = 0; state < accept.length; state++) {
    const tag = accept[state];
    if (tag < 0 || tag > highest) throw invalid(`accept[${state}]`, `from 0 to ${highest}`, tag);
  }
  return accept;
}

export function checkedNames(names: ArrayLike<Name>, stateCount: number): ArrayLike<Name> {
  checkLength(names, "stateNames", stateCount, "stateCount");
  // Integer names are checked by sorting, which spares a string and a hash entry for each.
  const repeated = (name: Name): PtdfaError => new PtdfaError("INVALID_ARGUMENT", `two states are named ${show(name)}`);
  if (names instanceof Int32Array) {
    const sorted = names.slice().sort();
    for (let i = 1; i < stateCount; i++) if (sorted[i] === sorted[i - 1]) throw repeated(sorted[i]);
    return names.slice();
  }
  const seen = new Set<string>();
  for (let state = 0; state < stateCount; state++) {
    if (seen.add(spell(names[state], "a state's name")).size <= state) throw repeated(names[state]);
  }
  return Object.freeze([...seen]);
}

/**
 * One pass that checks the states and finds the range of the labels. If transitions rise strictly by tail and then
 * label, it also leaves their rows in `offsets`.
 */
function scanTransitions({ tails, labels, heads }: Triples, offsets: Int32Array): Scan {
  const stateCount = offsets.length - 1;
  let ordered = 1;
  let lowest = 0;
  let highest = -1;
  for (let t = 0, count = tails.length, lastTail = -1, lastLabel = 0; t < count; t++) {
    const tail = tails[t];
    const label = labels[t];
    const head = heads[t];
    if (tail < 0 || tail >= stateCount || head < 0 || head >= stateCount) {
      checkState(tail, stateCount, `tails[${t}]`);
      checkState(head, stateCount, `heads[${t}]`);
    }
    if (label < lowest) lowest = label;
    if (label > highest) highest = label;
    // Numbers in place of booleans, since a branch on where a row ends cannot be predicted.
    ordered &= +(tail > lastTail) | (+(tail === lastTail) & +(label > lastLabel));
    if (ordered !== 0) offsets[tail + 1] = t + 1;
    lastTail = tail;
    lastLabel = label;
  }
  // An empty row, still 0, ends where the one before it does. Here too a product spares a branch.
  for (let i = 1; i <= stateCount; i++) offsets[i] += offsets[i - 1] * +(offsets[i] === 0);
  return { ordered: ordered !== 0, lowest, highest };
}

interface Scan {
  readonly ordered: boolean;
  readonly lowest: number;
  readonly highest: number;
}

function checkDeterministic({ offsets, labels, heads, alphabet, stateNames }: Parts): void {
  const name = (state: number): string => show(stateNames?.[state] ?? state);
  for (let state = 0; state + 1 < offsets.length; state++) {
    for (let t = offsets[state] + 1; t < offsets[state + 1]; t++) {
      if (labels[t] !== labels[t - 1]) continue;
      const moves = `on ${show(alphabet.nameOf(labels[t]))}, to ${name(heads[t - 1])} and to ${name(heads[t])}`;
      throw new PtdfaError("NONDETERMINISTIC", `state ${name(state)} has two transitions ${moves}`, {
        hint: "Remove one, or build an Nfa and determinize it.",
      });
    }
  }
}
