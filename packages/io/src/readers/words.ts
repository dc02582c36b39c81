/** A list of words, one to a line. Any text is one, so the format is never detected. */
import { Dfa } from "@ptdfa/core";
import { find, NEWLINE } from "../decode/bytes.js";
import { invalid } from "../notice.js";
import type { Reader, Reading } from "../read/reading.js";

const SLICE = 1 << 20;

export const wordsReader: Reader = {
  parse(reading: Reading): Dfa {
    const { start } = reading.options;
    if (start !== undefined) throw invalid("start", "left out for a list of words, which names no states", start);
    return Dfa.fromWords(wordsOf(reading));
  },
};

/** Decodes a slice at a time, since the whole may be longer than a string can be. */
function* wordsOf(reading: Reading): Generator<string> {
  const { bytes } = reading;
  const trims = reading.guesses("spaces");
  const length = bytes.at(-1) === NEWLINE ? bytes.length - 1 : bytes.length;
  for (let start = 0, end = 0; start <= length; start = end + 1) {
    end = Math.min(length, find(bytes, NEWLINE, start + SLICE));
    const lines = reading.text(start, end).split("\n");
    for (let i = 0; i < lines.length; i++) {
      const word = trims ? lines[i].trim() : lines[i];
      const skipped = trims && word === "";
      if (skipped || word !== lines[i]) reading.note("spaces", "blank lines and spaces around words are dropped");
      if (!skipped) yield word;
    }
  }
}
