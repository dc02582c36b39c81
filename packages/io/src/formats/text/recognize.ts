/** How far a file looks like typed text. Any text might be, so this only settles which reader has the first try. */

import type { ReadContext } from "../../reading/context.js";
import type { Fit } from "../../reading/reader.js";
import type { Sample } from "../../reading/sample.js";
import { headingIn, partsHeadedIn } from "./headings.js";
import { piecesOf } from "./pieces.js";
import { cleaned } from "./sections.js";

/** This reader is slow. Without sure headings, it comes last past the first size, and is not tried past the second. */
const MAX_EARLY_BYTES = 2 ** 18;
const MAX_UNHEADED_BYTES = 2 ** 24;
/** How many lines at the top and at the bottom may hold lists, and how many headings one line may hold. */
const [TOP_LINES, BOTTOM_LINES, HEADINGS_PER_LINE] = [12, 20, 5];

export function recognizes({ lines, lastLines }: Sample, context: ReadContext): Fit {
  const { length } = context.bytes;
  const ends = [...lines, ...lastLines.slice(-BOTTOM_LINES)];
  const fallback = context.hasNamedStates ? "weakly" : length <= MAX_UNHEADED_BYTES && "last";
  if (isDelimited(ends)) return fallback && hasRowForEachState(lines) ? "last" : fallback;
  const worded = ends.filter((line) => !/^\d+\s+\d/.test(line));
  const headings = worded.flatMap((line) => cleaned(line).split(/; ?/, HEADINGS_PER_LINE)).map(headingIn);
  const sure = partsHeadedIn(headings);
  const hasSureHeadings = sure.size >= (sure.has("start") || sure.has("transitions") ? 2 : 3);
  const uncommented = new Set(headings.map((heading) => heading?.style !== "comment" && heading?.part));
  const hasFiveTuple = uncommented.has("states") && uncommented.has("alphabet") && uncommented.has("start");
  if (hasSureHeadings || hasFiveTuple) return "likely";
  const partCount = new Set(headings.map((heading) => heading?.part).filter(Boolean)).size;
  const keyCount = headings.filter((heading) => heading?.style === ":" || heading?.style === "=").length;
  const hasSigns = partCount >= 2 || keyCount >= 3 || hasTypedTransitions(lines, lastLines);
  return hasSigns && length <= MAX_EARLY_BYTES ? "weakly" : fallback;
}

/** Whether no two lines begin with the same cell, as in a table, which the CSV reader should then try first. */
function hasRowForEachState(lines: readonly string[]): boolean {
  return /[,;]/.test(lines[0]) && new Set(lines.map((line) => line.split(/[,;]/, 1)[0])).size === lines.length;
}

/** Whether a line is like `δ(p, a) = q`, or a name stands alone, as a start does, and also begins a transition. */
function hasTypedTransitions(lines: readonly string[], lastLines: readonly string[]): boolean {
  const statements = lines.filter((line) => !/^(?:#|\/\/)/.test(line)).map(cleaned);
  const outer = [...statements.slice(0, TOP_LINES), ...lastLines.slice(-BOTTOM_LINES).map(cleaned)];
  if (outer.some((line) => /^(?:δ|delta) ?\(|= ?\(\{|^(?:-*>|→).*[>→=]/.test(line))) return true;
  const lone = new Set(outer.map(piecesOf).map((pieces) => pieces.length === 1 && pieces[0].text));
  return statements.map(piecesOf).some((pieces) => pieces.length >= 3 && lone.has(pieces[0].text));
}

/**
 * Whether these are plainly the lines of a tool or a spreadsheet: numbers before tabs, or rows of one width. The patterns
 * that find headings take milliseconds to compile, which such files are spared.
 */
function isDelimited(lines: readonly string[]): boolean {
  if (/^\d+\t\d+\t/.test(lines[0]) && lines.every((line) => /^\d+(?:\t|$)/.test(line))) return true;
  const widths = new Set(lines.map((line) => (/[:=(]|^alphabet/i.test(line) ? 0 : line.split(/[,;]/).length)));
  return widths.size === 1 && [...widths][0] > 2;
}
