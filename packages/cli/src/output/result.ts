/** Finishes and writes the automaton that a command made. */
import { complete, Dfa, type Nfa, PtdfaError } from "@ptdfa/core";
import { type Notice, type WritableFormat, type WriteOptions, writeChunks, writeSymbolTable } from "@ptdfa/io";
import type { Call } from "../arguments/call.js";
import { isCode } from "../arguments/formats.js";
import { Failure } from "../system/failure.js";
import { type Chunks, writeOutputs } from "../system/output-file.js";
import { showProgress } from "../system/progress.js";
import { goesToTerminal } from "../system/target.js";
import { checkDestinations } from "./destinations.js";
import { dialectFor, type Origin, ownFormat, replacedOrigin, requestedFormat } from "./formats.js";
import { note, warn } from "./messages.js";

/** Flags that say how to write one format. */
const FORMAT_OF_FLAG = [
  ["anchored", "regex"],
  ["dialect", "att"],
] as const;

function outputOf(call: Call): string {
  return call.value("output") ?? "-";
}

/** Refuses flags that do not go with the format. */
export function checkFormatFlags(call: Call): void {
  const format = requestedFormat(call);
  for (const [flag, needed] of FORMAT_OF_FLAG) {
    if (call.has(flag) && format !== needed) throw new Failure(`--${flag} needs --to ${needed}`);
  }
}

/** Fails now, and not after the work, if the flags ask for what cannot be written. */
export function checkResultFlags(call: Call): void {
  checkFormatFlags(call);
  checkDestinations(call, "automaton");
  if (requestedFormat(call) === "binary" && goesToTerminal(outputOf(call))) {
    throw new Failure("the binary form is not written to a terminal", "Add -o FILE.ptdfa, or redirect the output.");
  }
}

/** Whether the flags ask for something that only a DFA has. */
export function needsDfa(call: Call): boolean {
  return call.has("bytes") || call.has("complete") || isCode(requestedFormat(call));
}

/** Applies `--bytes` and `--complete`. */
export async function finish(call: Call, automaton: Dfa | Nfa): Promise<Dfa | Nfa> {
  if (!(automaton instanceof Dfa) || !(call.has("bytes") || call.has("complete"))) return automaton;
  showProgress("Converting");
  let dfa = automaton;
  if (call.has("bytes")) {
    const { toUtf8 } = await import("./code.js");
    dfa = toUtf8(dfa, call.work);
  }
  return call.has("complete") ? complete(dfa, call.work) : dfa;
}

/** Valmari's labels are read as numbers in a table, so each symbol that is written as it is must be its own number. */
function checkOwnNumbers(automaton: Dfa | Nfa): void {
  const [, ...entries] = writeSymbolTable(automaton).trimEnd().split("\n");
  if (entries.every((entry) => /^(\d+)\t\1$/.test(entry))) return;
  throw new Failure("a symbol table numbers from 1, so it would not fit these labels", "Add --numbered.");
}

/** A writer warns and refuses before its first chunk. Its warnings are shown only if it does not refuse. */
function fileChunks(call: Call, automaton: Dfa | Nfa, format: WritableFormat, options: WriteOptions): Chunks {
  const warnings: Notice[] = [];
  const chunks = writeChunks(automaton, format, { ...options, onWarning: (notice) => warnings.push(notice) });
  if (format === "valmari" && call.has("symbols-out") && !options.numbered) checkOwnNumbers(automaton);
  for (const warning of warnings) warn(warning);
  return chunks;
}

/** Why `format` is not chosen by default, although its writer would take the automaton. */
function objectionTo(format: WritableFormat, call: Call, automaton: Dfa | Nfa): string | undefined {
  if (format === "binary" && goesToTerminal(outputOf(call))) return "a terminal cannot show the binary form";
  if (format === "aut" && automaton.acceptingCount === 0) return "Aldebaran cannot hold the empty language";
  return undefined;
}

/** The inputs' own format, where that can hold the result, and else JSON, which holds everything. */
function defaultChunks(call: Call, automaton: Dfa | Nfa, origins: readonly Origin[], options: WriteOptions): Chunks {
  const own = ownFormat(call, origins);
  let obstacle = own && objectionTo(own, call, automaton);
  try {
    if (own && !obstacle) return fileChunks(call, automaton, own, options);
  } catch (error) {
    if (!(error instanceof PtdfaError && error.code === "UNWRITABLE")) throw error;
    obstacle = error.reason;
  }
  const reason = obstacle
    ? `${obstacle}, so the result is written as JSON`
    : "the result is written as JSON; --to picks another format";
  // Whatever wrote the replaced file may no longer read it, which even --quiet must tell.
  if (replacedOrigin(call, origins)) warn({ reason, place: { file: outputOf(call) } });
  else if (obstacle || call.has("output")) note(call, { reason });
  return fileChunks(call, automaton, "json", options);
}

async function contentOf(
  call: Call,
  automaton: Dfa | Nfa,
  origins: readonly Origin[],
  options: WriteOptions,
): Promise<Chunks> {
  const format = requestedFormat(call);
  if (format === undefined) return defaultChunks(call, automaton, origins, options);
  if (!isCode(format)) return fileChunks(call, automaton, format, options);
  const { generateCode } = await import("./code.js");
  return [generateCode(call, automaton, format, origins[0])];
}

/** `origins` are those of the inputs. */
export async function writeResult(call: Call, result: Dfa | Nfa, origins: readonly Origin[]): Promise<void> {
  showProgress("Writing", result.transitionCount);
  const table = call.value("symbols-out");
  const options: WriteOptions = {
    numbered: call.has("numbered") && table !== undefined,
    zero: call.value("zero") as WriteOptions["zero"],
    dialect: dialectFor(call, origins),
    variables: origins.every(({ variables }) => variables) ? origins[0]?.variables : undefined,
    transitionSystem: origins.every(({ format }) => format === "aut"),
  };
  const outputs = [{ name: outputOf(call), chunks: await contentOf(call, result, origins, options) }];
  if (table !== undefined) outputs.push({ name: table, chunks: [writeSymbolTable(result, options)] });
  return writeOutputs(outputs);
}
