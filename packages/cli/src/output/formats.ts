/** Which format a result is written in. */
import { type AttDialect, FORMATS, type ReadableFormat, type WritableFormat } from "@ptdfa/io";
import type { Lexer } from "@ptdfa/regex";
import type { Call, Source } from "../arguments/call.js";
import { FILE_FORMATS, OUTPUT_FORMATS, type OutputFormat } from "../arguments/formats.js";
import { choose } from "../arguments/suggest.js";
import { path } from "../system/builtins.js";
import { Failure } from "../system/failure.js";
import { isReplacedByResult } from "./destinations.js";

/** Where an input came from, and in what form. The result takes that form unless another is asked for. */
export interface Origin {
  readonly source: Source;
  readonly format: ReadableFormat | "pattern" | "lexer";
  readonly dialect?: AttDialect | undefined;
  /** For `@NFA-bits`, the variables that its symbols assign. */
  readonly variables?: readonly string[] | undefined;
  /** Set where the result is this lexer's module, which holds more than its DFA does. */
  readonly lexer?: Lexer;
}

const CODE_EXTENSIONS: Record<string, OutputFormat> = { ".js": "js", ".mjs": "js", ".ts": "ts", ".mts": "ts" };

export function extensionOf(call: Call): string {
  return path.extname(call.value("output") ?? "").toLowerCase();
}

/** The extensions of files in `format`, the usual one first. One that has none of its own is plain text. */
export function extensionsOf(format: OutputFormat | undefined): readonly string[] {
  if (format === undefined) return [];
  const ofCode = Object.keys(CODE_EXTENSIONS).filter((extension) => CODE_EXTENSIONS[extension] === format);
  const extensions = FORMATS.find(({ name }) => name === format)?.extensions ?? ofCode;
  return extensions.length > 0 ? extensions : [".txt"];
}

/** The format that the flags ask for, if any. It is known before any work is done. */
export function requestedFormat(call: Call): OutputFormat | undefined {
  const to = call.value("to");
  const extension = extensionOf(call);
  if ((to ?? extension.slice(1)) === "svg") {
    throw new Failure("this command writes an automaton, not a picture", "Pipe its output into ptdfa draw.");
  }
  if (to !== undefined) return choose("--to", to, OUTPUT_FORMATS);
  const format = FORMATS.find(({ extensions }) => extensions.includes(extension));
  if (format === undefined) return CODE_EXTENSIONS[extension] ?? (call.has("dialect") ? "att" : undefined);
  if (format.writable) return format.name as WritableFormat;
  // The name is the input's own, and asks for nothing.
  if (call.has("output-dir")) return undefined;
  throw new Failure(`${extension} is the extension of ${format.title}, which is read but not written`, "Give --to.");
}

/** Whether the flags ask for a module, and change neither the symbols nor the tags. */
export function isPlainModule(call: Call): boolean {
  const format = requestedFormat(call);
  return (format === "js" || format === "ts") && !call.has("bytes") && !call.has("drop-tags");
}

/** The input whose file the result replaces, if there is one. */
export function replacedOrigin(call: Call, origins: readonly Origin[]): Origin | undefined {
  return origins.find(({ source }) => isReplacedByResult(call, source));
}

/** The format of the input that is replaced, or else the one that all inputs share; provided that it has a writer. */
export function ownFormat(call: Call, origins: readonly Origin[]): WritableFormat | undefined {
  const replaced = replacedOrigin(call, origins);
  const deciding = replaced ? [replaced] : origins;
  return FILE_FORMATS.find((name) => deciding.every(({ format }) => format === name));
}

/** The tool to write AT&T text for: the one that is named, or else the one that wrote the input. */
export function dialectFor(call: Call, origins: readonly Origin[]): AttDialect | undefined {
  const named = call.value("dialect") as AttDialect | undefined;
  if (named !== undefined) return named;
  const own = replacedOrigin(call, origins)?.dialect ?? origins.find(({ dialect }) => dialect)?.dialect;
  // Only OpenFst reads a symbol table, and its names for epsilon and spaces are not the other tools'.
  return call.has("symbols-out") && (own === "foma" || own === "hfst") ? "openfst" : own;
}
