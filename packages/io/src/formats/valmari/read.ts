/** Valmari's format: `states transitions start accepting`, triples `from label to`, and the accepting states. */

import type { ReadContext } from "../../reading/context.js";
import { defineReader, type FormatReader } from "../../reading/reader.js";
import type { Sample } from "../../reading/sample.js";
import * as Byte from "../../text/byte.js";
import { find } from "../../text/bytes.js";
import { counted, show } from "../../text/notice.js";
import type { Source } from "../../text/source.js";
import { meaningByTable } from "../att/symbol-table.js";

/** Reads the format of Valmari's minimizer. */
export const readValmari: FormatReader = /* @__PURE__ */ defineReader({
  title: "Valmari's format",
  recognizes,
  parse,
});

/** Integers between white space and `#` comments. */
class Integers {
  /** The offsets of the last one. */
  at = 0;
  end = 0;
  readonly #bytes: Uint8Array;

  constructor(source: Source) {
    this.#bytes = source.bytes;
  }

  /** The next one: NaN if the next word is no integer, and undefined at the end. */
  next(): number | undefined {
    const bytes = this.#bytes;
    let at = this.end;
    while (at < bytes.length && (bytes[at] <= Byte.SPACE || bytes[at] === Byte.HASH)) {
      at = bytes[at] === Byte.HASH ? find(bytes, Byte.NEWLINE, at) : at + 1;
    }
    if (at === bytes.length) return undefined;
    this.at = at;
    const sign = bytes[at] === Byte.MINUS && bytes[at + 1] > Byte.SPACE ? -1 : 1;
    let value = 0;
    for (at += sign < 0 ? 1 : 0; at < bytes.length && bytes[at] > Byte.SPACE; at++) {
      value = Byte.isDigit(bytes[at]) ? 10 * value + bytes[at] - Byte.DIGIT_ZERO : Number.NaN;
    }
    this.end = at;
    return value <= Number.MAX_SAFE_INTEGER ? sign * value : Number.NaN;
  }
}

/** It has no keyword, so the sign is a header that counts just the integers which follow it. */
function recognizes({ statements }: Sample, context: ReadContext): boolean {
  const integers = new Integers(context);
  const [stateCount, transitionCount, start, acceptingCount] = [0, 0, 0, 0].map(() => integers.next() ?? 0);
  if (!(start >= 0 && start < stateCount && transitionCount >= 0 && acceptingCount >= 0)) return false;
  const promised = 3 * transitionCount + acceptingCount;
  let found = 0;
  for (let value = integers.next(); value !== undefined && found <= promised; value = integers.next(), found++) {
    if (Number.isNaN(value)) return false;
  }
  const [header, ...rows] = statements.map((line) => line.split(/\s+/));
  const hasHeaderLine = header.length === 4;
  if (found !== promised) {
    // With the usual layout, a wrong count is a fault to report.
    const hasTriples = rows[0]?.length === 3 && (found > promised || rows.every((row) => row.length < 4));
    return hasHeaderLine && hasTriples && acceptingCount <= stateCount && !context.hasNamedStates;
  }
  const hasUsualLayout = hasHeaderLine && rows.slice(0, transitionCount).every((row) => row.length === 3);
  if (context.hasNamedStates) return hasUsualLayout;
  if (hasUsualLayout || ![header, ...rows].every(isAttLine)) return true;
  const hint = "Give the `format` option `valmari` or `att`.";
  throw context.error("AMBIGUOUS", "the content fits two formats, Valmari's and AT&T text", undefined, hint);
}

/** Whether the numbers could be a line of an unweighted acceptor. */
function isAttLine([, second, label, output, weight, more]: string[]): boolean {
  if (label === undefined) return second === undefined || second === "0";
  return (
    output === undefined || (more === undefined && (weight ?? "0") === "0" && (output === label || output === "0"))
  );
}

function parse(context: ReadContext): void {
  const { raw, options } = context;
  const integers = new Integers(context);
  let promise = "four numbers in the header";
  const next = (): number => {
    const value = integers.next();
    if (value === undefined) throw context.truncated(`expected ${promise}`);
    if (!Number.isNaN(value)) return value;
    const word = context.text(integers.at, integers.end);
    throw context.error("SYNTAX", `expected an integer, not ${show(word)}`, integers.at);
  };
  const [n, m, start, f] = [next(), next(), next(), next()];
  if (Math.min(n, m, f) < 0) throw context.error("SYNTAX", "the header has a negative count", integers.at);
  promise = `the ${counted(m, "transition")} and ${counted(f, "accepting state")} that Valmari's header promises`;
  const stateOf = context.numberedStates(n);
  raw.addStart(stateOf(start, 0), 0);
  for (let t = 0; t < m; t++) {
    const tail = stateOf(next(), integers.at);
    const { at } = integers;
    const label = next();
    const number = label >= 0 ? raw.labels.addInteger(label) : raw.labels.addText(String(label));
    raw.edges.add(tail, number, stateOf(next(), integers.at), at);
  }
  for (let i = 0; i < f; i++) raw.accept(stateOf(next(), integers.at));
  if (integers.next() !== undefined) throw context.error("SYNTAX", `the file has more than ${promise}`, integers.at);
  if (options.symbols !== undefined) raw.meaning = meaningByTable(context, options.symbols, options.zero === "epsilon");
}
