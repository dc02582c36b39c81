/** libfsm: statements `p -> q 'a';`, `start: p;` and `end: q, r;`. Its symbols are bytes. */

import { CharSet, EPSILON } from "@ptdfa/core";
import type { Item } from "../../reading/draft.js";
import { defineReader, type Fit, type FormatReader } from "../../reading/reader.js";
import type { Reading } from "../../reading/reading.js";
import type { Sample } from "../../reading/sample.js";
import { Scanner } from "../../text/scanner.js";

const [LAST_ASCII, LAST_BYTE] = [0x7f, 0xff];
const TOKEN = /"(?:\\.|[^\\])[^"]*"|'.[^']*'|(?:#|\/\/).*|(?:start|end):|\w+|->|\.\.|\S/g;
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

function parse(reading: Reading): void {
  const { draft } = reading;
  const scanner = new Scanner(
    reading,
    (line) => line.match(TOKEN)?.filter((token) => !/^(?:#|\/\/)/.test(token)) ?? [],
  );
  const endIds = new Map<number, Set<string>>();
  while (scanner.text !== "") {
    const { at } = scanner;
    if (scanner.take("start:")) draft.addStart(stateIn(reading, scanner), at);
    else if (scanner.take("end:")) readEnds(reading, scanner, endIds);
    else {
      const tail = stateIn(reading, scanner);
      if (scanner.take("->")) readEdges(reading, scanner, tail, at);
    }
    scanner.expect(";");
  }
  tagEnds(reading, endIds);
  const ranges = draft.labels.names().map(rangeIn);
  const needsBytes = ranges.some(([first, last]) => first < last || last > LAST_ASCII);
  if (needsBytes || reading.options.wholeAlphabet) draft.unit = "byte";
  draft.meaning = (label) => [itemOf(reading, rangeIn(label))];
}

/** A state may be listed several times, and its ids add up. */
function readEnds(reading: Reading, scanner: Scanner, endIds: Map<number, Set<string>>): void {
  do {
    const state = stateIn(reading, scanner);
    const ids = endIds.get(state) ?? new Set();
    endIds.set(state, ids);
    if (!scanner.take("=")) continue;
    scanner.expect("[");
    while (!scanner.take("]")) if (!scanner.take(",")) ids.add(scanner.match(/^\w+$/, "an end id"));
  } while (scanner.take(","));
}

function tagEnds(reading: Reading, endIds: ReadonlyMap<number, ReadonlySet<string>>): void {
  const tags = new Map<string, number>();
  for (const [state, ids] of endIds) {
    const name = [...ids].sort((a, b) => Number(a) - Number(b)).join(",");
    if (!tags.has(name)) tags.set(name, tags.size + 1);
    reading.draft.tags.set(state, tags.get(name) as number);
  }
  if ([...tags.keys()].every((name) => name === "")) return;
  reading.draft.tagNames = Array.from(tags.keys(), (name) => name || "end");
  reading.note("end-ids", "each set of end ids is a tag");
}

function stateIn({ draft }: Reading, scanner: Scanner): number {
  return draft.states.addText(scanner.match(/^\w+$/, "a name"));
}

/** A label in the draft is a range of bytes, such as `97-122`. */
function readEdges(reading: Reading, scanner: Scanner, tail: number, at: number): void {
  const { edges, labels } = reading.draft;
  const head = stateIn(reading, scanner);
  if (scanner.take("?")) edges.add(tail, labels.addText(`0-${LAST_BYTE}`), head, at);
  else if (scanner.text === ";") edges.add(tail, EPSILON, head, at);
  else {
    do {
      const first = byteIn(reading, scanner);
      const last = scanner.take("..") ? byteIn(reading, scanner) : first;
      if (last < first) throw reading.error("SYNTAX", "the range runs backwards", at);
      edges.add(tail, labels.addText(`${first}-${last}`), head, at);
    } while (scanner.take(","));
  }
}

/** Only double quotes have escapes. */
function byteIn(reading: Reading, scanner: Scanner): number {
  const { at } = scanner;
  const token = scanner.match(/^["'].+/, 'a label in quotes, "?" or ";"');
  const [, octal, hex, letter] = /^"\\(?:([0-7]+)|x([\da-f]+)|([\\"fnrtv]))"$/i.exec(token) ?? [];
  const byte = octal ? Number.parseInt(octal, 8) : Number.parseInt(hex, 16);
  if (byte <= LAST_BYTE) return byte;
  if (letter) return (CONTROLS[letter] ?? letter).charCodeAt(0);
  if (token.length === 3 && token.charCodeAt(1) <= LAST_ASCII) return token.charCodeAt(1);
  throw reading.error("SYNTAX", "a label must be one byte", at, "Give each byte a transition of its own.");
}

function rangeIn(label: string): [first: number, last: number] {
  return label.split("-").map(Number) as [number, number];
}

function itemOf({ draft, options }: Reading, range: [number, number]): Item {
  const symbol = String.fromCharCode(range[0]);
  if (range[0] === range[1] && symbol === options.epsilon) return null;
  return draft.unit ? CharSet.of([range]) : symbol;
}
