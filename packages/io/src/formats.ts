import { readAut } from "./readers/aldebaran.js";
import { readAtt, readFoma } from "./readers/att/att.js";
import { readBa } from "./readers/ba.js";
import { readCsv } from "./readers/csv/csv.js";
import { readDot } from "./readers/dot/dot.js";
import { readFado } from "./readers/fado.js";
import { readGrail } from "./readers/grail.js";
import { readJflap } from "./readers/jflap/jflap.js";
import { readJson } from "./readers/json/json.js";
import { readMata } from "./readers/mata.js";
import { readNoam } from "./readers/noam.js";
import { readTimbuk } from "./readers/timbuk.js";
import { readValmari } from "./readers/valmari.js";
import { readWords } from "./readers/words/words.js";
import { writeAtt, writeFoma } from "./writers/att.js";
import { writeCsv } from "./writers/csv.js";
import { writeDot } from "./writers/dot.js";
import { writeJflap } from "./writers/jflap.js";
import { writeJson } from "./writers/json.js";
import { writeMata } from "./writers/mata.js";
import { writeMermaid } from "./writers/mermaid.js";
import { writeValmari } from "./writers/valmari.js";

/** @internal Every format, in the order in which detection tries them. */
export const TABLE = [
  { name: "jflap", title: "JFLAP", extensions: [".jff"], read: readJflap, write: writeJflap },
  { name: "dot", title: "DOT", extensions: [".dot", ".gv"], read: readDot, write: writeDot },
  { name: "json", title: "JSON", extensions: [".json"], read: readJson, write: writeJson },
  { name: "noam", title: "noam's text", extensions: [], read: readNoam },
  { name: "mata", title: "Mata", extensions: [".mata"], read: readMata, write: writeMata },
  { name: "fado", title: "FAdo", extensions: [], read: readFado },
  { name: "aut", title: "Aldebaran", extensions: [".aut"], read: readAut },
  { name: "timbuk", title: "Timbuk", extensions: [".timbuk", ".tmb"], read: readTimbuk },
  { name: "grail", title: "Grail", extensions: [], read: readGrail },
  { name: "ba", title: "BA", extensions: [".ba"], read: readBa },
  { name: "valmari", title: "Valmari's format", extensions: [], read: readValmari, write: writeValmari },
  { name: "att", title: "AT&T text", extensions: [".att"], read: readAtt, write: writeAtt },
  { name: "csv", title: "CSV", extensions: [".csv"], read: readCsv, write: writeCsv },
  { name: "foma", title: "foma's AT&T text", extensions: [], read: readFoma, write: writeFoma },
  { name: "words", title: "Word list", extensions: [], read: readWords },
  { name: "mermaid", title: "Mermaid", extensions: [".mmd", ".mermaid"], write: writeMermaid },
] as const satisfies readonly ({ name: ReadableFormat | WritableFormat } & Record<string, unknown>)[];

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
