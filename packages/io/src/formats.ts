import { readAtt, readFoma } from "./readers/att/att.js";
import { readDot } from "./readers/dot/dot.js";
import { readJson } from "./readers/json/json.js";
import { readWords } from "./readers/words.js";
import { writeAtt, writeFoma } from "./writers/att.js";
import { writeDot } from "./writers/dot.js";
import { writeJson } from "./writers/json.js";

/** @internal Every format, in the order in which detection tries them. */
export const TABLE = [
  { name: "dot", title: "DOT", extensions: [".dot", ".gv"], read: readDot, write: writeDot },
  { name: "json", title: "JSON", extensions: [".json"], read: readJson, write: writeJson },
  { name: "att", title: "AT&T text", extensions: [".att"], read: readAtt, write: writeAtt },
  { name: "foma", title: "foma's AT&T text", extensions: [], read: readFoma, write: writeFoma },
  { name: "words", title: "Word list", extensions: [], read: readWords },
] as const;

/** The name of a format that `read` takes. */
export type ReadableFormat =
  | "json"
  | "dot"
  | "att"
  | "foma"
  | "valmari"
  | "grail"
  | "fado"
  | "mata"
  | "ba"
  | "timbuk"
  | "aut"
  | "jflap"
  | "csv"
  | "noam"
  | "words";

/** The name of a format that `write` takes. */
export type WritableFormat = "json" | "dot" | "att" | "foma" | "valmari" | "mata" | "jflap" | "csv" | "mermaid";

/** What there is to know about a format, for menus and help. */
export interface FormatInfo {
  /** What `read` and `write` call it. */
  readonly name: ReadableFormat | WritableFormat;
  /** What people call it. */
  readonly title: string;
  /** The file extensions that belong to it alone, with their dots, the usual one first. Reading never looks at them. */
  readonly extensions: readonly string[];
  /** Whether `read` takes it. */
  readonly readable: boolean;
  /** Whether `write` takes it. */
  readonly writable: boolean;
}

/** Every format. */
export const FORMATS: readonly FormatInfo[] = /* @__PURE__ */ TABLE.map((entry) => {
  const { name, title, extensions } = entry;
  return { name, title, extensions, readable: "read" in entry, writable: "write" in entry };
});
