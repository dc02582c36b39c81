/** Finishes and writes the automaton that a command made. */
import { complete, Dfa, type Nfa, PtdfaError } from "@ptdfa/core";
import {
  type Notice,
  toModule,
  type WritableFormat,
  type WriteOptions,
  writeChunks,
  writeSymbolTable,
} from "@ptdfa/io";
import { toPattern, toUtf8 } from "@ptdfa/regex";
import type { Call } from "../arguments/call.js";
import type { Input } from "../input/load.js";
import { path } from "../system/builtins.js";
import { Failure } from "../system/failure.js";
import { type Chunks, checkOutput, writeOutput } from "../system/output-file.js";
import { showProgress } from "../system/progress.js";
import { type OutputFormat, ownFormat, requestedFormat } from "./formats.js";
import { note, warn } from "./messages.js";

/** Fails now, and not after the work, if the flags ask for what cannot be written. */
export function checkResultFlags(call: Call): void {
  requestedFormat(call);
  const [output = "-", table] = [call.value("output"), call.value("symbols-out")];
  checkOutput(output);
  if (table === undefined) return;
  if (path.resolve(table) === path.resolve(output))
    throw new Failure("the symbol table and the automaton cannot go to the same place");
  checkOutput(table);
}

function isCode(format: OutputFormat | undefined): format is "js" | "ts" | "regex" {
  return format === "js" || format === "ts" || format === "regex";
}

/** Whether the flags ask for something that only a DFA has. */
export function needsDfa(call: Call): boolean {
  return call.has("bytes") || call.has("complete") || isCode(requestedFormat(call));
}

/** Applies `--bytes` and `--complete`. */
export function finish<A extends Dfa | Nfa>(call: Call, automaton: A): A | Dfa {
  if (!(automaton instanceof Dfa) || !(call.has("bytes") || call.has("complete"))) return automaton;
  showProgress("Converting");
  const dfa = call.has("bytes") ? toUtf8(automaton, call.work) : automaton;
  return call.has("complete") ? complete(dfa, call.work) : dfa;
}

function writeOptions(call: Call): WriteOptions {
  return {
    numbered: call.has("numbered") && call.has("symbols-out"),
    zero: call.value("zero") as WriteOptions["zero"],
  };
}

/** A writer warns and refuses before its first chunk. The warnings of one that refuses are of no interest. */
function fileChunks(call: Call, automaton: Dfa | Nfa, format: WritableFormat): Chunks {
  const warnings: Notice[] = [];
  const chunks = writeChunks(automaton, format, {
    ...writeOptions(call),
    onWarning: (notice) => warnings.push(notice),
  });
  for (const warning of warnings) warn(warning);
  return chunks;
}

/** As `-e` takes it. One that needs flags is a literal, so that they cannot be lost; its own slashes are escaped. */
function patternLine(call: Call, automaton: Dfa | Nfa): string {
  const { source, flags } = toPattern(automaton, call.work);
  if (automaton.accept.some((tag) => tag > 1)) {
    warn({ reason: "a pattern has no tags, so it matches the words of every tag alike" });
  }
  return flags === "" ? `${source}\n` : `/${source}/${flags}\n`;
}

function requestedChunks(call: Call, automaton: Dfa | Nfa, format: OutputFormat): Chunks {
  if (!isCode(format)) return fileChunks(call, automaton, format);
  showProgress("Generating");
  if (format === "regex") return [patternLine(call, automaton)];
  return [toModule(automaton, { ...call.work, typescript: format === "ts" })];
}

/** The inputs' own format, where that can hold the result, and else JSON, which holds everything. */
function defaultChunks(call: Call, automaton: Dfa | Nfa, formats: readonly Input["format"][]): Chunks {
  const own = ownFormat(formats);
  try {
    if (own !== undefined) return fileChunks(call, automaton, own);
    if (call.has("output") && !call.value("output")?.endsWith(".json")) {
      note(call, { reason: "the result is written as JSON; --to picks another format" });
    }
  } catch (error) {
    if (!(error instanceof PtdfaError && error.code === "UNWRITABLE")) throw error;
    note(call, { reason: `${error.reason}, so the result is written as JSON` });
  }
  return fileChunks(call, automaton, "json");
}

/** `formats` are those of the inputs. */
export async function writeResult(call: Call, result: Dfa | Nfa, formats: readonly Input["format"][]): Promise<void> {
  showProgress("Writing", result.transitionCount);
  const format = requestedFormat(call);
  const chunks = format ? requestedChunks(call, result, format) : defaultChunks(call, result, formats);
  const table = call.has("symbols-out") && writeSymbolTable(result, writeOptions(call));
  // The table is small, and far less likely to fail than the automaton, so it goes last.
  await writeOutput(chunks, call.value("output"));
  if (table !== false) await writeOutput([table], call.value("symbols-out"));
}
