/** AT&T text, as OpenFst, foma and HFST write it: `from to label [output] [weight]` and `final [weight]`. */

import type { ReadContext } from "../../reading/context.js";
import { defineReader, type Fit, type FormatReader } from "../../reading/reader.js";
import type { Sample } from "../../reading/sample.js";
import * as Byte from "../../text/byte.js";
import { MAX_INTEGER } from "../../text/bytes.js";
import { show } from "../../text/notice.js";
import type { Source } from "../../text/source.js";
import { Fields } from "./fields.js";
import { KnownLines } from "./known-lines.js";
import { attMeaning, dialectOfPairs, isWeight, settleEpsilon, weighted } from "./meaning.js";
import { StateCodes } from "./state-codes.js";
import { meaningByTable } from "./symbol-table.js";

/** Reads AT&T text. */
export const readAtt: FormatReader = /* @__PURE__ */ defineReader({
  title: "AT&T text",
  extensions: [".att"],
  recognizes,
  parse: (context: ReadContext) => parse(context, false),
});

/** Reads AT&T text as foma does: the start is state 0, and the label 0 is the digit. */
export const readFoma: FormatReader = /* @__PURE__ */ defineReader({
  title: "foma's AT&T text",
  parse: (context: ReadContext) => parse(context, true),
});

/** How many lines may stand before the second arc, and how many of them may be lists that someone typed. */
const [MAX_FINALS_FIRST, MAX_LISTS] = [200, 6];

/** Only the first lines need fit, so that a fault further on is reported with its line. */
function recognizes(sample: Sample, source: ReadContext): Fit {
  if (source.hasNamedStates && !isBeyondDoubt(sample)) return false;
  if (isAbbadingo(sample)) {
    const reason = "this is the Abbadingo format, which lists labelled training strings and is not an automaton";
    throw source.error("UNSUPPORTED", reason, undefined, "Learn an automaton from them first.");
  }
  const fields = new Fields(source);
  let arcs = 0;
  // Lists of states and symbols that someone typed can look like the first arcs, if all are numbers.
  let mayBeLists = !sample.opening.includes("\t");
  for (
    let line = 0;
    line < MAX_FINALS_FIRST && (arcs < 2 || (mayBeLists && line < MAX_LISTS)) && fields.advance();
    line++
  ) {
    // A table's header can be an empty corner and then numbers.
    if (line === 0 && source.bytes[fields.at] === Byte.TAB) return false;
    const isArc = fields.count > 2 && fields.count <= 5 && fields.integer(1) >= 0;
    const isFinal = fields.count === 1 || (fields.count === 2 && isWeight(fields.text(1)));
    const isList = mayBeLists && arcs > 0 && fields.count === 2 && fields.integer(1) > 0;
    if (fields.integer(0) < 0 || !(isArc || isFinal) || isList)
      return arcs > 0 && !beginsWithCounts(sample) && "weakly";
    if (isArc) arcs++;
    if (isArc && fields.integer(2) < 0) mayBeLists = false;
  }
  return sample.statements.length > 0 && !beginsWithCounts(sample) && !countsTheArcs(sample, source);
}

/** Whether it has final states, and arcs that no one would type as bare triples of numbers, in whatever order. */
function isBeyondDoubt({ statements, lastLines }: Sample): boolean {
  const isArc = (line: string): boolean => /^\d+\s+\d+\s+(\S+)(?:\s+\1(?:\s+\S+)?)?$/.test(line);
  const isNoTriple = (line: string): boolean => isArc(line) && !/^\d+\s+\d+\s+\d+$/.test(line);
  const isFinal = (line: string): boolean => /^\d+(?:\s+(?:0\.0+|Infinity))?$/.test(line);
  const lines = [...statements, ...lastLines];
  return isNoTriple(lines[0] ?? "") && lines.some(isFinal) && lines.every((line) => isArc(line) || isFinal(line));
}

/** Whether the first line is three counts: one is the number of the other arcs, and as an arc it leads nowhere. */
function countsTheArcs({ statements: [header] }: Sample, source: Source): boolean {
  if (!/^\d+ +\d+ +\d+$/.test(header)) return false;
  const counts = header.split(/ +/).map(Number);
  const fields = new Fields(source);
  let arcs = 0;
  for (fields.advance(); fields.advance(); arcs += Number(fields.count > 2))
    if (fields.integer(0) === counts[1]) return false;
  return arcs > 1 && counts.includes(arcs);
}

/**
 * Programs of people's own begin with counts and lists of states, and go on with triples. As AT&T text those first
 * lines would be final states with whole weights, or a start that no arc leaves. No tool writes that, or uses spaces.
 */
function beginsWithCounts({ statements }: Sample): boolean {
  const lines = statements.map((line) => line.split(/ +/));
  const firstArc = lines.findIndex((fields) => fields.length > 2);
  if (firstArc <= 0 || statements.some((line) => line.includes("\t"))) return false;
  const hasWeight = lines.slice(0, firstArc).some(([, weight = ""]) => /^[1-9]\d*$/.test(weight));
  const repeats = new Set(lines.slice(0, firstArc).map(([state]) => state)).size < firstArc;
  return hasWeight || repeats || !lines.some((fields) => fields.length > 2 && fields[0] === lines[0][0]);
}

/** A line with more fields may have been cut short in the sample. */
const CLIPPED_FIELDS = 100;

/** A header `count alphabetSize`, and then lines `label length symbol...`. */
function isAbbadingo({ statements: [header = "", ...rest] }: Sample): boolean {
  const isString = (fields: string[]): boolean =>
    Number(fields[1]) === fields.length - 2 || fields.length > CLIPPED_FIELDS;
  return /^\d+\s+[1-9]\d*$/.test(header) && rest.length > 0 && rest.every((line) => isString(line.split(/\s+/)));
}

/** Whether the field is 0, 0.0, -0 or the like. */
function isZero(bytes: Uint8Array, { starts, ends }: Fields, field: number): boolean {
  let zeros = 0;
  for (let i = starts[field]; i < ends[field]; i++) {
    if (bytes[i] === Byte.DIGIT_ZERO) zeros++;
    else if (bytes[i] !== Byte.DOT && bytes[i] !== Byte.COMMA && (bytes[i] !== Byte.MINUS || i > starts[field]))
      return false;
  }
  return zeros > 0;
}

/** The fourth field is an output or a weight, and only the whole file tells which. Each fault is the first of its kind. */
interface FourthField {
  /** The numbers of fields that arcs have. */
  readonly widths: Set<number>;
  unequal?: { at: number; input: string; output: string };
  nonzero?: { at: number; weight: string };
}

function parse(context: ReadContext, foma: boolean): void {
  const { raw, bytes } = context;
  const fields = new Fields(context);
  const codes = new StateCodes(raw, bytes.length);
  const { starts, ends } = fields;
  const fourth: FourthField = { widths: new Set() };
  if (!fields.advance()) throw context.error("NO_START", "the input has only comments, and no state to start in");
  // Names in place of numbers, as `fstcompile --ssymbols` takes them, are allowed if the first state is one.
  const allowsNames = fields.integer(0) < 0;
  const stateIn = (field: number): number => {
    const value = fields.integer(field);
    if (value >= 0 && value <= MAX_INTEGER) return codes.ofInteger(value);
    if (value >= 0 || allowsNames) return ~raw.states.add(bytes, starts[field], ends[field]);
    throw context.error("SYNTAX", `expected the number of a state, not ${show(fields.text(field))}`, starts[field]);
  };
  const [start, startAt] = [foma ? codes.ofInteger(0) : stateIn(0), fields.at];
  const known = new KnownLines(bytes, raw.edges, codes);
  let unknownAt = -1;
  do {
    const { count, at } = fields;
    if (count === 1 && bytes[starts[0]] === Byte.MINUS && fields.text(0) === "--") {
      if (!fields.advance()) break;
      throw context.severalAutomata(at);
    }
    if (count > 5) throw context.error("SYNTAX", `expected 1 to 5 fields, but the line has ${count}`, at);
    const tail = stateIn(0);
    const isArc = count > 2;
    const value = isArc ? raw.labels.add(bytes, starts[2], ends[2]) : Number(count === 1 || accepts(context, fields));
    if (isArc) {
      raw.edges.add(tail, value, stateIn(1), at);
      fourth.widths.add(count);
      if (count > 3) inspectExtraFields(context, fields, fourth);
    } else codes.setTag(tail, value);
    if (at === unknownAt) known.learn(isArc, value);
    unknownAt = known.read(fields.next);
    fields.next = unknownAt;
  } while (fields.advance());
  context.budget.spend(raw.edges.count, "reading");
  checkFourthField(context, fourth);
  const first = codes.resolve(start);
  raw.addStart(first, startAt);
  if (!foma) noteStart(context, first, startAt);
  const { symbols, zero = foma ? "symbol" : undefined } = context.options;
  const labels = raw.labels.names();
  const hasPairs = context.conventions.has("identity");
  if (foma) context.dialect = "foma";
  else context.dialect = hasPairs ? dialectOfPairs(context, labels, fourth.widths.has(5)) : "acceptor";
  if (symbols === undefined) settleEpsilon(context, labels, foma, hasPairs);
  raw.meaning =
    symbols === undefined ? attMeaning(context, labels, zero) : meaningByTable(context, symbols, zero !== "symbol");
}

function accepts(context: ReadContext, fields: Fields): boolean {
  if (isZero(context.bytes, fields, 1)) return true;
  const weight = fields.text(1);
  if (/^\+?inf(?:inity)?$/i.test(weight)) return false;
  if (!isWeight(weight))
    throw context.error("SYNTAX", `expected a final weight, not ${show(weight)}`, fields.starts[1]);
  const error = `state ${fields.text(0)} has the final weight ${weight}, or this is a truncated arc without its label`;
  throw weighted(context, error, fields.starts[1]);
}

function inspectExtraFields(context: ReadContext, fields: Fields, fourth: FourthField): void {
  const at = fields.starts[3];
  if (!fourth.unequal && !fields.equal(2, 3)) fourth.unequal = { at, input: fields.text(2), output: fields.text(3) };
  if (!fourth.nonzero && !isZero(context.bytes, fields, 3)) fourth.nonzero = { at, weight: fields.text(3) };
  if (fields.count < 5 || isZero(context.bytes, fields, 4)) return;
  throw weighted(context, `an arc has the weight ${show(fields.text(4))}`, fields.starts[4]);
}

function checkFourthField(context: ReadContext, { widths, unequal, nonzero }: FourthField): void {
  const [three, five] = [widths.has(3), widths.has(5)];
  if (!widths.has(4) && !five) return;
  if (!unequal && !three) context.note("identity", "each arc's output equals its input, so this is an acceptor");
  else if (!nonzero && !(five && unequal)) context.note("zero-weights", "weights are all zero, and mean nothing");
  else if (nonzero && three && isWeight(nonzero.weight)) {
    throw weighted(context, `an arc has the weight ${nonzero.weight}`, nonzero.at);
  } else if (unequal) {
    const { input, output, at } = unequal;
    const kind = !five && isWeight(output) ? "a transducer, or has weights" : "a transducer";
    const reason = `this is ${kind}: an arc reads ${show(input)} and has the output ${show(output)}`;
    throw context.error("UNSUPPORTED", reason, at, "Keep one side first, as `fstproject` does.");
  } else throw context.error("SYNTAX", "some arcs have an output field and some do not", nonzero?.at);
}

function noteStart(context: ReadContext, start: number, at: number): void {
  const { states } = context.raw;
  if (context.options.start !== undefined) return;
  context.note("first-line", "the start is the first state of the first line");
  if (states.find("0") < 0 || states.find("0") === start) return;
  const hint = "foma starts in state 0 instead; for that, give the `start` option 0.";
  context.warn(`the start is state ${states.nameOf(start)}, which comes first, and not state 0`, at, hint);
}
