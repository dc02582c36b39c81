import { Dfa } from "@ptdfa/core";
import { assemble } from "../assemble/assemble.js";
import type { ReadReport } from "./options.js";
import type { Reader, Reading } from "./reading.js";

/** Parses and assembles. It knows no table of formats, so a bundle with one reader holds no other. */
export function runReader(reader: Reader, reading: Reading): Omit<ReadReport, "format"> {
  const ready = reader.parse(reading);
  const result = ready instanceof Dfa ? { automaton: ready } : assemble(reading);
  return { ...result, conventions: [...reading.conventions.values()], warnings: reading.warnings };
}
