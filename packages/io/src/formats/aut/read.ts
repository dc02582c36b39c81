/** Aldebaran (.aut): `des (start, transitions, states)`, then `(from, label, to)` lines. Every state accepts. */

import type { PtdfaError } from "@ptdfa/core";
import { refuseMachine } from "../../reading/machines.js";
import { defineReader, type FormatReader } from "../../reading/reader.js";
import type { Reading } from "../../reading/reading.js";
import * as Byte from "../../text/byte.js";
import { find, parseDigits } from "../../text/bytes.js";
import { counted, show } from "../../text/notice.js";

/** Reads the Aldebaran format of CADP and mCRL2. */
export const readAut: FormatReader = /* @__PURE__ */ defineReader({
  title: "Aldebaran",
  extensions: [".aut"],
  recognizes: ({ statements: [first = ""] }) => /^des\s*\(/i.test(first),
  parse,
});

function parse(reading: Reading): void {
  const { draft, bytes } = reading;
  const header = reading.statements().next().value ?? { text: "", at: 0 };
  const numbers = /^des\s*\(\s*(\d+)\s*,\s*(\d+)\s*,\s*(\d+)\s*\)$/i.exec(header.text)?.slice(1);
  if (!numbers) throw badLine(reading, header.at, "des (start, transitions, states)");
  const [start, transitionCount, stateCount] = numbers.map(Number);
  const stateOf = reading.numberedStates(stateCount);
  draft.addStart(stateOf(start, header.at), header.at);
  for (let at = find(bytes, Byte.NEWLINE, header.at) + 1, end = 0; at < bytes.length; at = end + 1) {
    end = find(bytes, Byte.NEWLINE, at);
    readTransition(reading, at, end, stateOf);
  }
  const { count } = draft.edges;
  if (count !== transitionCount) {
    const reason = `the header promises ${counted(transitionCount, "transition")}, but the file has ${count}`;
    throw reading.error("SYNTAX", reason, header.at, count < transitionCount ? "It may be truncated." : undefined);
  }
  draft.acceptAll();
  reading.note("all-accept", "every state accepts");
  reading.declareEpsilon();
  draft.meaning = (label, at) => [symbolOf(reading, label, at)];
}

function symbolOf(reading: Reading, label: string, at: number): string | null {
  const { epsilon, transitionSystem } = reading.options;
  const isSettled = epsilon !== undefined || transitionSystem || !reading.mayAssume("epsilon");
  if (isSettled || (label !== "i" && label !== "tau")) return reading.symbol(label);
  const reason = `${show(label)} may be an internal step, which reads nothing, or a symbol`;
  const hint = `To hide it, give the \`epsilon\` option \`${label}\`; to keep it, give the \`literal\` option \`epsilon\`.`;
  throw reading.error("AMBIGUOUS", reason, at, hint);
}

/** Reads the line bytes[at..end-1]. The label is all that stands between its first comma and its last. */
function readTransition(
  reading: Reading,
  at: number,
  end: number,
  stateOf: (value: number, at: number) => number,
): void {
  const { bytes, draft } = reading;
  const open = skipForward(bytes, at, end);
  if (open === end || bytes[open] === Byte.HASH) return;
  const close = skipBack(bytes, open, end) - 1;
  let first = open;
  let last = close;
  while (first < close && bytes[first] !== Byte.COMMA) first++;
  while (last > first && bytes[last] !== Byte.COMMA) last--;
  const tail = integerIn(bytes, open + 1, first);
  const head = integerIn(bytes, last + 1, close);
  const from = skipForward(bytes, first + 1, last);
  const to = skipBack(bytes, from, last);
  if (
    bytes[open] !== Byte.OPEN_PARENTHESIS ||
    bytes[close] !== Byte.CLOSE_PARENTHESIS ||
    tail < 0 ||
    head < 0 ||
    from >= to
  ) {
    if (/^des\s*\(/i.test(reading.text(open, end))) throw reading.severalAutomata(at);
    throw badLine(reading, at, "(from, label, to)");
  }
  const quotes = to - from > 1 && bytes[from] === Byte.QUOTE && bytes[to - 1] === Byte.QUOTE ? 1 : 0;
  draft.edges.add(stateOf(tail, at), draft.labels.add(bytes, from + quotes, to - quotes), stateOf(head, at), at);
}

function skipForward(bytes: Uint8Array, start: number, end: number): number {
  let at = start;
  while (at < end && bytes[at] <= Byte.SPACE) at++;
  return at;
}

function skipBack(bytes: Uint8Array, start: number, end: number): number {
  let at = end;
  while (at > start && bytes[at - 1] <= Byte.SPACE) at--;
  return at;
}

function integerIn(bytes: Uint8Array, start: number, end: number): number {
  return parseDigits(bytes, skipForward(bytes, start, end), skipBack(bytes, start, end));
}

function badLine(reading: Reading, at: number, expected: string): PtdfaError {
  const text = reading.text(at, find(reading.bytes, Byte.NEWLINE, at)).trim();
  if (/\d \d+\/\d+ \d/.test(text)) return refuseMachine(reading, "probabilistic", "a state is a distribution", at);
  const hint = text.endsWith(")") ? undefined : "The file may be truncated.";
  return reading.error("SYNTAX", `expected "${expected}"`, at, hint);
}
