/** Everything that goes to standard error: summaries, notes, warnings and errors. */
import { type Place, PtdfaError } from "@ptdfa/core";
import type { Call } from "../arguments/call.js";
import { flagForOption } from "../arguments/flags.js";
import { STDERR, writeAll } from "../system/descriptors.js";
import { inert } from "../system/escape.js";
import { Failure } from "../system/failure.js";
import { clearProgress } from "../system/progress.js";

/** The parts that errors, warnings and notes share. */
export interface Message {
  readonly reason: string;
  readonly place?: Place | undefined;
  readonly excerpt?: string | undefined;
  readonly hint?: string | undefined;
}

/** In a run on many files, the one that is being worked on. */
let currentFile: string | undefined;

/** Has each later message name `file`, unless it names another. */
export function setCurrentFile(file: string): void {
  currentFile = file;
}

/** Writes lines to standard error. If that fails, there is nowhere left to say so. */
export function say(text: string): void {
  try {
    clearProgress();
    writeAll(STDERR, `${inert(text)}\n`);
  } catch {}
}

/** Writes lines about the work on the input, such as its sizes. */
export function tell(text: string): void {
  const prefix = currentFile === undefined ? "" : `${currentFile}: `;
  say(prefix + text.split("\n").join(`\n${prefix}`));
}

/** How a library's hint names an option, and any values of it: "the `zero` option `epsilon` or `symbol`". */
const OPTION_PHRASE = /\bthe `(\w+)` option\b((?: (?:or )?`[^`]+`)*)/gi;

/** The same hint for the command's user: "--zero epsilon or symbol", and commands in place of functions. */
function withFlags(hint: string): string {
  return hint
    .replace("`findWord`, `isSubset`", "`subset`")
    .replace(/ For patterns, `patternToNfa`[^.]*\./, "")
    .replace(OPTION_PHRASE, (phrase, option: string, values: string) => {
      const flag = flagForOption(option);
      return flag === undefined ? phrase : flag + values.replaceAll("`", "");
    });
}

/** "x.dot, line 3: reason", with any excerpt and hint on the lines below. */
export function textOf({ reason, place = {}, excerpt, hint }: Message): string {
  const { file = currentFile, line, column } = place;
  const where = [file, line && `line ${line}`, column && `column ${column}`].filter(Boolean).join(", ");
  return [(where && `${where}: `) + reason, excerpt, hint && withFlags(hint)].filter(Boolean).join("\n");
}

export function summarize(call: Call, text: string): void {
  if (!call.has("quiet")) tell(text);
}

/** Something that the command did unasked. */
export function note(call: Call, message: Message): void {
  if (!call.has("quiet")) say(`note: ${textOf(message)}`);
}

/** Something that may not be what the user meant. */
export function warn(message: Message): void {
  say(`warning: ${textOf(message)}`);
}

function messageOf(error: unknown): Message {
  if (error instanceof PtdfaError) return error;
  if (error instanceof Failure) return { reason: error.message, hint: error.hint };
  const cause = error instanceof Error ? error.message : String(error);
  if (error instanceof RangeError) return { reason: `the job is too large for this machine or for Node (${cause})` };
  return { reason: `unexpected error: ${cause}`, hint: "This is a bug in ptdfa. Please report it, with the input." };
}

export function reportMessage(message: Message): void {
  say(`ptdfa: ${textOf(message)}`);
}

export function reportError(error: unknown): void {
  reportMessage(messageOf(error));
}
