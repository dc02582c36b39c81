/** libfsm: statements `p -> q 'a';`, `start: p;` and `end: q, r;`. Its symbols are bytes. */

import { CharSet, EPSILON } from "@ptdfa/core";
import type { ReadContext } from "../../reading/context.js";
import type { Item } from "../../reading/raw-automaton.js";
import { defineReader, type Fit, type FormatReader } from "../../reading/reader.js";
import type { Sample } from "../../reading/sample.js";
import * as Byte from "../../text/byte.js";
import { find } from "../../text/bytes.js";
import { Scanner } from "../../text/scanner.js";
import type { Source } from "../../text/source.js";

const [LAST_ASCII, LAST_BYTE] = [0x7f, 0xff];
const BYTE_COUNT = 256;
const CONTROLS: Record<string, string> = { f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

/** Reads the `.fsm` files of libfsm. */
export const readLibfsm: FormatReader = /* @__PURE__ */ defineReader({ title: "libfsm", recognizes, parse });

/** An edge with a label is a sure sign if the file begins in the same way. Without one, every line must fit. */
function recognizes({ statements, lastLines }: Sample): Fit {
  const isOwn = (line: string): boolean => /^(?:(?:start|end):\s*\w+\s*[;,=]|\w+\s*(?:;|->\s*\w+\s*['"?;]))/.test(line);
  if (!isOwn(statements[0] ?? "")) return false;
  const lines = [...statements, ...lastLines];
  if (lines.some((line) => /->\s*\w+\s*(?:['"].+['"]|\?)\s*;/.test(line))) return true;
  return statements.every(isOwn) && lines.some((line) => line.includes("start:")) && "weakly";
}

/** A name, which may end in a colon, a label in quotes, `->`, `..`, or any other character. */
function endOfToken(source: Source, start: number): number {
  const { bytes } = source;
  const first = bytes[start];
  let end = start + 1;
  if (Byte.isWordByte(first)) {
    while (Byte.isWordByte(bytes[end])) end++;
    return bytes[end] === Byte.COLON ? end + 1 : end;
  }
  if (first === Byte.QUOTE || first === Byte.APOSTROPHE) {
    // The label may be a quote itself. Only double quotes have escapes.
    end = find(bytes, first, end + (first === Byte.QUOTE && bytes[end] === Byte.BACKSLASH ? 2 : 1));
    if (end >= bytes.length) throw source.truncated("a quote is not closed");
    return end + 1;
  }
  while (Byte.isContinuation(bytes[end])) end++;
  const isPair = first === Byte.MINUS ? bytes[end] === Byte.GREATER : first === Byte.DOT && bytes[end] === Byte.DOT;
  return isPair ? end + 1 : end;
}

function parse(context: ReadContext): void {
  const { raw } = context;
  const scanner = new Scanner(context, { skip: (source, from) => source.skipComments(from), endOfToken });
  const endIds = new Map<number, Set<string>>();
  while (!scanner.isAt("")) {
    const { at } = scanner;
    if (scanner.take("start:")) raw.addStart(stateIn(context, scanner), at);
    else if (scanner.take("end:")) readEnds(context, scanner, endIds);
    else {
      const tail = stateIn(context, scanner);
      if (scanner.take("->")) readEdges(context, scanner, tail, at);
    }
    scanner.expect(";");
  }
  tagEnds(context, endIds);
  const ranges = raw.labels.names().map(rangeIn);
  const needsBytes = ranges.some(([first, last]) => first < last || last > LAST_ASCII);
  if (needsBytes || context.options.wholeAlphabet) raw.unit = "byte";
  raw.meaning = (label) => [itemOf(context, rangeIn(label))];
}

/** A state may be listed several times, and its ids add up. */
function readEnds(context: ReadContext, scanner: Scanner, endIds: Map<number, Set<string>>): void {
  do {
    const state = stateIn(context, scanner);
    const ids = endIds.get(state) ?? new Set();
    endIds.set(state, ids);
    if (!scanner.take("=")) continue;
    scanner.expect("[");
    while (!scanner.take("]")) if (!scanner.take(",")) ids.add(scanner.match(/^\w+$/, "an end id"));
  } while (scanner.take(","));
}

function tagEnds(context: ReadContext, endIds: ReadonlyMap<number, ReadonlySet<string>>): void {
  const tags = new Map<string, number>();
  for (const [state, ids] of endIds) {
    const name = [...ids].sort((a, b) => Number(a) - Number(b)).join(",");
    if (!tags.has(name)) tags.set(name, tags.size + 1);
    context.raw.tags.set(state, tags.get(name) as number);
  }
  if ([...tags.keys()].every((name) => name === "")) return;
  context.raw.tagNames = Array.from(tags.keys(), (name) => name || "end");
  context.note("end-ids", "each set of end ids is a tag");
}

function stateIn({ raw, bytes }: ReadContext, scanner: Scanner): number {
  const { at, end } = scanner;
  if (at === end || !Byte.isWordByte(bytes[end - 1])) throw scanner.expected("a name");
  scanner.next();
  return raw.states.add(bytes, at, end);
}

function readEdges(context: ReadContext, scanner: Scanner, tail: number, at: number): void {
  const { edges, labels } = context.raw;
  const head = stateIn(context, scanner);
  if (scanner.take("?")) edges.add(tail, labels.addInteger(numberOfRange(0, LAST_BYTE)), head, at);
  else if (scanner.isAt(";")) edges.add(tail, EPSILON, head, at);
  else {
    do {
      const first = byteIn(context, scanner);
      const last = scanner.take("..") ? byteIn(context, scanner) : first;
      if (last < first) throw context.error("SYNTAX", "the range runs backwards", at);
      edges.add(tail, labels.addInteger(numberOfRange(first, last)), head, at);
    } while (scanner.take(","));
  }
}

function byteIn(context: ReadContext, scanner: Scanner): number {
  const { at, end } = scanner;
  const quote = context.bytes[at];
  if (quote !== Byte.QUOTE && quote !== Byte.APOSTROPHE) throw scanner.expected('a label in quotes, "?" or ";"');
  scanner.next();
  if (end - at === "'a'".length) return context.bytes[at + 1];
  const [, octal, hex, letter] = /^"\\(?:([0-7]+)|x([\da-f]+)|([\\"fnrtv]))"$/i.exec(context.text(at, end)) ?? [];
  const byte = octal ? Number.parseInt(octal, 8) : Number.parseInt(hex, 16);
  if (byte <= LAST_BYTE) return byte;
  if (letter) return (CONTROLS[letter] ?? letter).charCodeAt(0);
  throw context.error("SYNTAX", "a label must be one byte", at, "Give each byte a transition of its own.");
}

/** A label in the raw automaton is a range of bytes, named by one integer so that it needs no string. */
function numberOfRange(first: number, last: number): number {
  return BYTE_COUNT * first + last;
}

function rangeIn(label: string): [first: number, last: number] {
  return [Math.floor(Number(label) / BYTE_COUNT), Number(label) % BYTE_COUNT];
}

function itemOf({ raw, options }: ReadContext, range: [number, number]): Item {
  const symbol = String.fromCharCode(range[0]);
  if (range[0] === range[1] && symbol === options.epsilon) return null;
  return raw.unit ? CharSet.of([range]) : symbol;
}
