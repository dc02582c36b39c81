/** Which format a result is written in. */
import { FORMATS, type WritableFormat } from "@ptdfa/io";
import type { Call } from "../arguments/call.js";
import { choose } from "../arguments/suggest.js";
import type { Input } from "../input/load.js";
import { path } from "../system/builtins.js";
import { Failure } from "../system/failure.js";

export type OutputFormat = WritableFormat | "js" | "ts" | "regex";

const WRITABLE = FORMATS.filter(({ writable }) => writable).map(({ name }) => name as WritableFormat);
export const OUTPUT_FORMATS: readonly OutputFormat[] = [...WRITABLE, "js", "ts", "regex"];

const CODE_EXTENSIONS: Record<string, OutputFormat> = { ".js": "js", ".mjs": "js", ".ts": "ts", ".mts": "ts" };

export function extensionOf(call: Call): string {
  return path.extname(call.value("output") ?? "").toLowerCase();
}

/** The format that `--to` or the extension of `-o` asks for. It is known before any work is done. */
export function requestedFormat(call: Call): OutputFormat | undefined {
  const to = call.value("to");
  const extension = extensionOf(call);
  if ((to ?? extension.slice(1)) === "svg") {
    throw new Failure("this command writes an automaton, not a picture", "Pipe its output into ptdfa draw.");
  }
  if (to !== undefined) return choose("--to", to, OUTPUT_FORMATS);
  const format = FORMATS.find(({ extensions }) => extensions.includes(extension));
  if (format === undefined) return CODE_EXTENSIONS[extension];
  if (format.writable) return format.name as WritableFormat;
  throw new Failure(`${extension} is the extension of ${format.title}, which is read but not written`, "Give --to.");
}

/** The format that all the inputs share, if it has a writer. */
export function ownFormat(formats: readonly Input["format"][]): WritableFormat | undefined {
  return WRITABLE.find((name) => formats.every((format) => format === name));
}
