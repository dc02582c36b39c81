/** Aldebaran (.aut): `des (start, transitions, states)`, then `(from, label, to)` lines. Every state accepts. */

import type { PtdfaError } from "@ptdfa/core";
import type { ReadContext } from "../../reading/context.js";
import { refuseMachine } from "../../reading/machines.js";
import { defineReader, type FormatReader } from "../../reading/reader.js";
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

function parse(context: ReadContext): void {
  const { raw, bytes } = context;
  const header = context.statements().next().value ?? { text: "", at: 0 };
  const numbers = /^des\s*\(\s*(\d+)\s*,\s*(\d+)\s*,\s*(\d+)\s*\)$/i.exec(header.text)?.slice(1);
  if (!numbers) throw badLine(context, header.at, "des (start, transitions, states)");
  const [start, transitionCount, stateCount] = numbers.map(Number);
  const stateOf = context.numberedStates(stateCount);
  raw.addStart(stateOf(start, header.at), header.at);
  for (let at = find(bytes, Byte.NEWLINE, header.at) + 1, end = 0; at < bytes.length; at = end + 1) {
    end = find(bytes, Byte.NEWLINE, at);
    readTransition(context, at, end, stateOf);
  }
  const { count } = raw.edges;
  if (count !== transitionCount) {
    const reason = `the header promises ${counted(transitionCount, "transition")}, but the file has ${count}`;
    throw context.error("SYNTAX", reason, header.at, count < transitionCount ? "It may be truncated." : undefined);
  }
  raw.acceptAll();
  context.note("all-accept", "every state accepts");
  context.declareEpsilon();
  raw.meaning = (label, at) => [symbolOf(context, label, at)];
}

function symbolOf(context: ReadContext, label: string, at: number): string | null {
  const { epsilon, transitionSystem } = context.options;
  const isSettled = epsilon !== undefined || transitionSystem || !context.mayAssume("epsilon");
  if (isSettled || (label !== "i" && label !== "tau")) return context.symbol(label);
  const reason = `${show(label)} may be an internal step, which reads nothing, or a symbol`;
  const hint = `To hide it, give the \`epsilon\` option \`${label}\`; to keep it, give the \`literal\` option \`epsilon\`.`;
  throw context.error("AMBIGUOUS", reason, at, hint);
}

/** Reads the line bytes[at..end-1]. The label is all that stands between its first comma and its last. */
function readTransition(
  context: ReadContext,
  at: number,
  end: number,
  stateOf: (value: number, at: number) => number,
): void {
  const { bytes, raw } = context;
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
    if (/^des\s*\(/i.test(context.text(open, end))) throw context.severalAutomata(at);
    throw badLine(context, at, "(from, label, to)");
  }
  const quotes = to - from > 1 && bytes[from] === Byte.QUOTE && bytes[to - 1] === Byte.QUOTE ? 1 : 0;
  raw.edges.add(stateOf(tail, at), raw.labels.add(bytes, from + quotes, to - quotes), stateOf(head, at), at);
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

function badLine(context: ReadContext, at: number, expected: string): PtdfaError {
  const text = context.text(at, find(context.bytes, Byte.NEWLINE, at)).trim();
  if (/\d \d+\/\d+ \d/.test(text)) return refuseMachine(context, "probabilistic", "a state is a distribution", at);
  const hint = text.endsWith(")") ? undefined : "The file may be truncated.";
  return context.error("SYNTAX", `expected "${expected}"`, at, hint);
}
