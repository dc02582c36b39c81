/** Runs one reader. It knows no table of formats, so a bundle with one reader holds no other. */
import { Dfa, type Nfa } from "@ptdfa/core";
import { assemble } from "../assemble/assemble.js";
import type { Input } from "../decode/decode.js";
import type { ReadOptions, ReadReport } from "./options.js";
import { type Reader, Reading } from "./reading.js";

/** `read` for one format. */
export interface FormatReader {
  (input: Input, options?: Omit<ReadOptions, "format">): Dfa | Nfa;
  /** @internal */
  readonly reader: Reader;
}

/** @internal What the module of a format exports. */
export function defineReader(reader: Reader): FormatReader {
  const read = (input: Input, options: ReadOptions = {}): Dfa | Nfa =>
    runReader(reader, new Reading(input, options)).automaton;
  return Object.assign(read, { reader });
}

/** @internal Parses and assembles. */
export function runReader(reader: Reader, reading: Reading): Omit<ReadReport, "format"> {
  try {
    const ready = reader.parse(reading);
    const result = ready instanceof Dfa ? { automaton: ready } : assemble(reading);
    return { ...result, conventions: [...reading.conventions.values()], warnings: reading.warnings };
  } catch (error) {
    // Such as a Map of over 2^24 distinct labels, or memory that the system refuses.
    if (!(error instanceof RangeError && /maximum size|allocation failed/i.test(error.message))) throw error;
    throw reading.error("SIZE_LIMIT", `the input is too large for this JavaScript engine: ${error.message}`);
  }
}
