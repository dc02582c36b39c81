/** A list of words, one to a line. Any text is one, so the format is never detected. */
import { Dfa, minimize, union } from "@ptdfa/core";
import { find, NEWLINE } from "../decode/bytes.js";
import { invalid } from "../notice.js";
import type { Reading } from "../read/reading.js";
import { defineReader, type FormatReader } from "../read/run-reader.js";

/** The most text whose words are held as strings at once. */
const PART_BYTES = 1 << 25;

/** Reads a list of words as its prefix tree. A list of over 32 MiB is minimized as it is read. */
export const readWords: FormatReader = /* @__PURE__ */ defineReader({
  parse: (reading: Reading) => parseWords(reading, PART_BYTES),
});

/** @internal Tests choose a small `partBytes`. */
export function parseWords(reading: Reading, partBytes: number): Dfa {
  const { bytes, options } = reading;
  if (options.start !== undefined) {
    throw invalid("start", "left out for a list of words, which names no states", options.start);
  }
  // Halving keeps the unions balanced, and their cost is bounded by the list's length.
  const build = (start: number, end: number): Dfa => {
    const middle = end - start > partBytes ? find(bytes, NEWLINE, start + ((end - start) >> 1)) : end;
    if (middle >= end) return Dfa.fromWords(wordsIn(reading, start, end));
    reading.note("parts", "the list is so long that it is minimized in parts as it is read");
    return union(minimize(build(start, middle)), minimize(build(middle + 1, end)), { workLimit: Infinity });
  };
  return build(0, bytes.at(-1) === NEWLINE ? bytes.length - 1 : bytes.length);
}

function wordsIn(reading: Reading, start: number, end: number): string[] {
  const text = reading.text(start, end);
  const lines = text.split("\n");
  if (!reading.guesses("spaces") || !/^\s|\s$|\s\n|\n\s|^$/.test(text)) return lines;
  reading.note("spaces", "blank lines and spaces around words are dropped");
  return lines.map((line) => line.trim()).filter((word) => word !== "");
}
