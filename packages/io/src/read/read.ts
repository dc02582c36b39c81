import type { Dfa, Nfa } from "@ptdfa/core";
import type { Input } from "../decode/decode.js";
import { type ReadableFormat, TABLE } from "../formats.js";
import { checkChoice } from "../notice.js";
import { detect } from "./detect.js";
import type { ReadOptions, ReadReport } from "./options.js";
import { type Reader, Reading } from "./reading.js";
import { runReader } from "./run-reader.js";

/** Reads an automaton: a `Dfa` if the file is deterministic, and an `Nfa` if not. Linear in the size of the input. */
export function read(input: Input, options?: ReadOptions): Dfa | Nfa {
  return readWithReport(input, options).automaton;
}

/** As `read`, but also tells the format, the conventions applied, the warnings, and why the result is an `Nfa`. */
export function readWithReport(input: Input, options: ReadOptions = {}): ReadReport {
  const readers = new Map<ReadableFormat, Reader>();
  for (const entry of TABLE) if ("read" in entry) readers.set(entry.name, entry.read.reader);
  checkChoice("format", options?.format, [...readers.keys()]);
  const reading = new Reading(input, options);
  const format = options.format ?? detect(reading, readers);
  if (options.symbols !== undefined && !["att", "foma", "valmari"].includes(format)) {
    reading.warn(`the symbol table is not used, since the format is ${format}`);
  }
  return { ...runReader(readers.get(format) as Reader, reading), format };
}
