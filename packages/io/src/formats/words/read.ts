/** A list of words, one to a line. Any text is one, so the format is never detected. */

import { Dfa, minimize, union } from "@ptdfa/core";
import type { ReadContext } from "../../reading/context.js";
import { defineReader, type FormatReader } from "../../reading/reader.js";
import * as Byte from "../../text/byte.js";
import { find } from "../../text/bytes.js";

/** The most text whose words are held as strings at once. */
const PART_BYTES = 1 << 25;

/** Reads a list of words as its prefix tree. A list of over 32 MiB is minimized as it is read. */
export const readWords: FormatReader = /* @__PURE__ */ defineReader({
  title: "Word list",
  parse: (context: ReadContext) => buildInParts(context, PART_BYTES),
});

/** The prefix tree of the words; or, if they are longer than `partBytes`, their minimal DFA. */
export function buildInParts(context: ReadContext, partBytes: number): Dfa {
  const { bytes } = context;
  context.refuseNamedStates("a list of words, which names no states");
  // Halving keeps the unions balanced, and their cost is bounded by the list's length.
  const build = (start: number, end: number): Dfa => {
    const middle = end - start > partBytes ? find(bytes, Byte.NEWLINE, start + ((end - start) >> 1)) : end;
    if (middle >= end) return Dfa.fromWords(wordsIn(context, start, end));
    context.note("parts", "the list is so long that it is minimized in parts as it is read");
    return union(minimize(build(start, middle)), minimize(build(middle + 1, end)), { workLimit: Infinity });
  };
  return build(0, bytes.at(-1) === Byte.NEWLINE ? bytes.length - 1 : bytes.length);
}

function wordsIn(context: ReadContext, start: number, end: number): string[] {
  const text = context.text(start, end);
  const lines = text.split("\n");
  const hasSpaces = /^\s|\s$|\s\n|\n\s|^$/.test(text);
  if (!hasSpaces || !context.assume("spaces", "blank lines and spaces around words are dropped")) return lines;
  return lines.map((line) => line.trim()).filter((word) => word !== "");
}
