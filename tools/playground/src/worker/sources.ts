/** From what the user gave to an automaton. */
import { type Dfa, type Nfa, PtdfaError } from "@ptdfa/core";
import { type AttDialect, FORMATS, GUESSES, type Input, type ReadOptions, readWithReport } from "@ptdfa/io";
import { parsePattern, patternToNfa } from "@ptdfa/regex";
import type { Diagnostic, FileSource, PatternSource, Source } from "../messages.js";
import { inPageTerms } from "./diagnostics.js";
import { splitNames } from "./word.js";

/** The readers take only smaller files, so a larger one is not worth loading. */
const SIZE_LIMIT = 2 ** 31 - 1;

export interface Loaded {
  readonly automaton: Dfa | Nfa;
  /** Whose AT&T text it was, so that a download suits the same tool. */
  readonly dialect?: AttDialect | undefined;
}

function titleOf(format: string): string | undefined {
  return FORMATS.find(({ name }) => name === format)?.title;
}

/** The title of the format in which `content` is an automaton with transitions, if there is one. */
function detectedFormat(content: Input): string | undefined {
  try {
    const { automaton, format } = readWithReport(content);
    return automaton.transitionCount > 0 ? titleOf(format) : undefined;
  } catch {
    return undefined;
  }
}

/** A comma may follow each name, but does not end one, since the name of a subset has commas within it. */
function statesIn(field: string): string[] | undefined {
  const names = splitNames(field)
    .map((name) => name.replace(/,$/, ""))
    .filter(Boolean);
  return names.length > 0 ? names : undefined;
}

/** `3-10`, or `3-` for all from the third on. */
function linesIn(field: string): ReadOptions["lines"] {
  if (field.trim() === "") return undefined;
  const [, first, last] = /^\s*(\d+)\s*[-–]\s*(\d*)\s*$/.exec(field) ?? [];
  const lines = [Number(first), Number(last || Infinity)] as const;
  if (lines[0] >= 1 && lines[0] <= lines[1]) return lines;
  throw new PtdfaError("INVALID_ARGUMENT", `${JSON.stringify(field)} is no range of lines`, {
    hint: "Give the `lines` option the first and the last, such as 3-10, or 3- for all from the third on.",
  });
}

async function loadFile(source: FileSource, notes: Diagnostic[]): Promise<Loaded> {
  const { attachment, text } = source;
  if (attachment && attachment.size >= SIZE_LIMIT) {
    throw new PtdfaError("SIZE_LIMIT", "the file is past the limit of 2 GiB");
  }
  const content = (await attachment?.arrayBuffer()) ?? text;
  const { automaton, dialect, format, conventions, conflict, warnings, summary } = readWithReport(content, {
    format: (source.format || undefined) as ReadOptions["format"],
    start: statesIn(source.start),
    accept: statesIn(source.accept),
    lines: linesIn(source.lines),
    epsilon: splitNames(source.epsilon).at(0),
    zero: (source.zero || undefined) as ReadOptions["zero"],
    literal: source.literal ? GUESSES : undefined,
    choices: source.choices || undefined,
  });
  for (const warning of warnings) notes.push({ ...inPageTerms(warning), isWarning: true });
  // Any text is a word list, and the menu may still be set for an earlier file.
  const otherFormat = format === "words" && detectedFormat(content);
  if (otherFormat) {
    const hint = "For that, set the Format menu to “Detect”.";
    notes.push({
      reason: `each line is taken as a word, but this also reads as ${otherFormat}`,
      hint,
      isWarning: true,
    });
  }
  notes.push({
    reason: [`format: ${titleOf(format)}`, ...conventions.map(({ description }) => description)].join("; "),
  });
  if (summary) notes.push({ reason: summary });
  if (conflict) notes.push({ reason: `${conflict.reason}, so it is an NFA`, place: conflict.place });
  return { automaton, dialect };
}

function loadPattern({ text, flags, syntax, search }: PatternSource, notes: Diagnostic[]): Loaded {
  if (/^\/.+\/[dgimsuvy]*$/.test(text)) {
    notes.push({ reason: "the slashes are part of the pattern; leave them out if they only enclose it" });
  }
  const parsed = parsePattern(text, { flags: flags.trim(), syntax: syntax === "textbook" ? syntax : "javascript" });
  for (const { message, place } of parsed.warnings) notes.push({ reason: message, place, isWarning: true });
  return { automaton: patternToNfa(parsed, { match: search ? "search" : "whole" }) };
}

/** Adds to `notes` as it goes, since a warning may explain the error that follows it. */
export async function load(source: Source, notes: Diagnostic[]): Promise<Loaded> {
  return source.kind === "file" ? loadFile(source, notes) : loadPattern(source, notes);
}

/** How JSON, DOT and XML files begin, and hardly any pattern. */
const START_OF_FILE = /^\s*(?:\[?\s*\{\s*"|(?:strict\s+)?digraph\b.*\{|<\?xml|<structure\b)/;

/** Whether a pattern's text looks like a file, or the one line of a file that `isRefused` could be a pattern. */
export function mayBeOtherKind({ kind, text }: Source, isRefused: boolean): boolean {
  if (kind === "pattern") return START_OF_FILE.test(text) || detectedFormat(text) !== undefined;
  return isRefused && /^[^\n]+$/.test(text.trim()) && !START_OF_FILE.test(text);
}
