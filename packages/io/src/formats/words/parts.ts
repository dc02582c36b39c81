import { Dfa, minimize, union } from "@ptdfa/core";
import type { Reading } from "../../reading/reading.js";
import * as Byte from "../../text/byte.js";
import { find } from "../../text/bytes.js";

/** The prefix tree of the words; or, if they are longer than `partBytes`, their minimal DFA. */
export function buildInParts(reading: Reading, partBytes: number): Dfa {
  const { bytes } = reading;
  reading.refuseNamedStates("a list of words, which names no states");
  // Halving keeps the unions balanced, and their cost is bounded by the list's length.
  const build = (start: number, end: number): Dfa => {
    const middle = end - start > partBytes ? find(bytes, Byte.NEWLINE, start + ((end - start) >> 1)) : end;
    if (middle >= end) return Dfa.fromWords(wordsIn(reading, start, end));
    reading.note("parts", "the list is so long that it is minimized in parts as it is read");
    return union(minimize(build(start, middle)), minimize(build(middle + 1, end)), { workLimit: Infinity });
  };
  return build(0, bytes.at(-1) === Byte.NEWLINE ? bytes.length - 1 : bytes.length);
}

function wordsIn(reading: Reading, start: number, end: number): string[] {
  const text = reading.text(start, end);
  const lines = text.split("\n");
  const hasSpaces = /^\s|\s$|\s\n|\n\s|^$/.test(text);
  if (!hasSpaces || !reading.assume("spaces", "blank lines and spaces around words are dropped")) return lines;
  return lines.map((line) => line.trim()).filter((word) => word !== "");
}
