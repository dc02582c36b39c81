import { attReader, fomaReader } from "./readers/att/att.js";
import { jsonReader } from "./readers/json/json.js";
import { wordsReader } from "./readers/words.js";
import { writeAtt, writeFoma } from "./writers/att.js";
import { writeJson } from "./writers/json.js";

/** Every format, in the order in which detection tries them. */
export const TABLE = [
  { name: "json", title: "JSON", extensions: [".json"], reader: jsonReader, writer: writeJson },
  { name: "att", title: "AT&T text", extensions: [".att"], reader: attReader, writer: writeAtt },
  { name: "foma", title: "foma's AT&T text", extensions: [], reader: fomaReader, writer: writeFoma },
  { name: "words", title: "Word list", extensions: [], reader: wordsReader },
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
  return { name, title, extensions, readable: "reader" in entry, writable: "writer" in entry };
});
