/** libfsm: statements `p -> q 'a';`, `start: p;` and `end: q, r;`. Its symbols are bytes. */

import { CharSet, EPSILON } from "@ptdfa/core";
import type { ReadContext } from "../../reading/context.js";
import type { Item } from "../../reading/raw-automaton.js";
import { defineReader, type Fit, type FormatReader } from "../../reading/reader.js";
import type { Sample } from "../../reading/sample.js";
import { Scanner } from "../../text/scanner.js";

const [LAST_ASCII, LAST_BYTE] = [0x7f, 0xff];
const TOKEN = /"(?:\\.|[^\\])[^"]*"|'.[^']*'|#.*|(?:start|end):|\w+|->|\.\.|\S/g;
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

function parse(context: ReadContext): void {
  const { raw } = context;
  const scanner = new Scanner(context, (line) => line.match(TOKEN)?.filter((token) => token[0] !== "#") ?? []);
  const endIds = new Map<number, Set<string>>();
  while (scanner.text !== "") {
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

function stateIn({ raw }: ReadContext, scanner: Scanner): number {
  return raw.states.addText(scanner.match(/^\w+$/, "a name"));
}

/** A label in the raw automaton is a range of bytes, such as `97-122`. */
function readEdges(context: ReadContext, scanner: Scanner, tail: number, at: number): void {
  const { edges, labels } = context.raw;
  const head = stateIn(context, scanner);
  if (scanner.take("?")) edges.add(tail, labels.addText(`0-${LAST_BYTE}`), head, at);
  else if (scanner.text === ";") edges.add(tail, EPSILON, head, at);
  else {
    do {
      const first = byteIn(context, scanner);
      const last = scanner.take("..") ? byteIn(context, scanner) : first;
      if (last < first) throw context.error("SYNTAX", "the range runs backwards", at);
      edges.add(tail, labels.addText(`${first}-${last}`), head, at);
    } while (scanner.take(","));
  }
}

/** Only double quotes have escapes. */
function byteIn(context: ReadContext, scanner: Scanner): number {
  const { at } = scanner;
  const token = scanner.match(/^["'].+/, 'a label in quotes, "?" or ";"');
  if (token.length === 3 && token.charCodeAt(1) <= LAST_ASCII) return token.charCodeAt(1);
  const [, octal, hex, letter] = /^"\\(?:([0-7]+)|x([\da-f]+)|([\\"fnrtv]))"$/i.exec(token) ?? [];
  const byte = octal ? Number.parseInt(octal, 8) : Number.parseInt(hex, 16);
  if (byte <= LAST_BYTE) return byte;
  if (letter) return (CONTROLS[letter] ?? letter).charCodeAt(0);
  throw context.error("SYNTAX", "a label must be one byte", at, "Give each byte a transition of its own.");
}

function rangeIn(label: string): [first: number, last: number] {
  return label.split("-").map(Number) as [number, number];
}

function itemOf({ raw, options }: ReadContext, range: [number, number]): Item {
  const symbol = String.fromCharCode(range[0]);
  if (range[0] === range[1] && symbol === options.epsilon) return null;
  return raw.unit ? CharSet.of([range]) : symbol;
}
