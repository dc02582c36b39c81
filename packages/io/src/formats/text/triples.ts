/** Bare transitions under a preamble that cannot be understood. Options or marks must then give the start and accepting states. */

import { refuseMachine } from "../../reading/machines.js";
import { namesInOption } from "../../reading/options.js";
import type { Reading } from "../../reading/reading.js";
import { show } from "../../text/notice.js";
import { plain } from "./lists.js";
import { machineOf } from "./moves.js";
import { misfits, type Names } from "./order.js";
import type { Piece } from "./pieces.js";
import { hasMove } from "./pieces.js";
import type { Statement } from "./statements.js";

/** How many lines of a preamble may have the punctuation of a transition. */
const MAX_LOOKALIKES = 8;

/** The lines from the first transition to the last, if some have three names or more. Those between are checked later. */
export function transitionLines(reading: Reading, lines: readonly Statement[]): readonly Statement[] {
  const shapes = lines.map(shapeOf);
  const counts = new Map<string, number>();
  for (const shape of shapes) if (shape !== "") counts.set(shape, (counts.get(shape) ?? 0) + 1);
  const [usual] = [...counts].reduce((best, entry) => (entry[1] >= best[1] ? entry : best), ["none", 0]);
  const alike = [...lines.keys()].filter((i) => shapes[i] === usual);
  const rowsFrom = (first: number): Statement[] => alike.slice(first).map((i) => lines[i]);
  const named = [reading.options.start, reading.options.accept].flatMap(namesInOption);
  let first = 0;
  const isAlone = (): boolean => shapes[alike[first] + 1] === "" && alike.length > first + 2;
  while (first < MAX_LOOKALIKES && first + 1 < alike.length && (isAlone() || isList(rowsFrom(first), named))) first++;
  // A line of another shape is a transition too if it begins with a source, and stands next to them.
  const sources = new Set([...named, ...rowsFrom(first).map(({ pieces }) => pieces[0].text)]);
  const goesOn = (i: number): boolean => i in lines && hasMove(lines[i].text) && sources.has(lines[i].pieces[0]?.text);
  let [start, end] = [alike[first] ?? 0, (alike.at(-1) ?? -1) + 1];
  while (goesOn(start - 1)) start--;
  while (goesOn(end)) end++;
  return lines.slice(start, end);
}

/** The punctuation of a line, and its width if it has no arrow. It is empty if the line is too short for a transition. */
function shapeOf({ pieces, text }: Statement): string {
  return pieces.length < 3 ? "" : hasMove(text) ? "arrow" : `${pieces[1].gap} ${pieces[2].gap} ${pieces.length}`;
}

/** Whether the first row is no transition like the others, but a title, a list of states or symbols, or counts. */
function isList([{ pieces, text }, ...rows]: readonly Statement[], named: readonly string[]): boolean {
  const [sources, ...others] = [0, 1, 2].map((place) => new Set(rows.map((row) => plain(row.pieces[place].text))));
  const isState = (name: string): boolean => sources.has(name) || named.includes(name);
  const [first, second] = others.map((column) => [...column].filter(isState).length / column.size);
  const [symbols, targets] = first <= second ? others : others.toReversed();
  const names = pieces.map((piece) => plain(piece.text));
  if (hasMove(text) || names.some((name, i) => name !== pieces[i].text)) return false;
  const count = String(rows.length);
  const countsRows = names.includes(count) && names.every((name) => /^\d+$/.test(name));
  if (!isState(names[0]) && !targets.has(names[0])) return countsRows || !names.slice(1).some(isState);
  if (countsRows && !isState(count) && !symbols.has(count)) return true;
  return names.every((name) => (isState(name) || targets.has(name)) && !symbols.has(name));
}

/** Whether the `accept` option names the accepting states, or some name in the rows has a star. */
export function showsAccepting({ options }: Reading, rows: readonly Statement[]): boolean {
  const isStarred = ({ text }: Piece): boolean => /^[->→]*\*\w|\w\*$/.test(text);
  return options.accept !== undefined || rows.some(({ pieces }) => pieces.some(isStarred));
}

/** Refuses lines that are the moves of another machine, or that are transitions but lack the options. */
export function refuseUnnamed(reading: Reading, rows: readonly Statement[]): void {
  const names: Names = { states: new Set(rows.map(({ pieces }) => plain(pieces[0]?.text ?? ""))), alphabet: new Set() };
  const machines = rows.map(({ pieces }) => (pieces.length >= 5 ? machineOf(pieces, names) : undefined));
  const machine = machines.find(Boolean);
  if (machine && rows.length > 1 && 2 * machines.filter(Boolean).length >= rows.length) {
    throw refuseMachine(reading, machine, `a transition is ${show(rows[0].text)}`, rows[0].at);
  }
  if (showsAccepting(reading, rows) || rows.length < 2 || rows.some(({ pieces }) => pieces.length !== 3)) return;
  const strays = Math.min(misfits(rows, names, "symbol first"), misfits(rows, names, "target first"));
  if (2 * strays > rows.length) return;
  const reason = `the content fits no known format: ${linesOf(reading, rows)} look like transitions, but nothing marks the start and the accepting states`;
  const hint = "Name those with the `start` option and the `accept` option.";
  throw reading.error("UNKNOWN_FORMAT", reason, undefined, hint);
}

/** Such as "lines 3-10". */
export function linesOf(reading: Reading, rows: readonly Statement[]): string {
  return `lines ${reading.placeOf(rows[0].at).line}-${reading.placeOf(rows[rows.length - 1].at).line}`;
}
