/** A row for each state, and a column for each symbol. */

import { type CharSet, EPSILON, type PtdfaError } from "@ptdfa/core";
import { hasOutput, notAnAcceptor, warnOfLookalike } from "../../reading/guesses.js";
import { machineOfTarget, refuseMachine } from "../../reading/machines.js";
import type { Reading } from "../../reading/reading.js";
import { parseCharClass } from "../../text/characters.js";
import { splitExact, unquote } from "../../text/exact.js";
import { show } from "../../text/notice.js";
import { truthOf, withoutLeadingMarks } from "../../text/vocabulary.js";
import { bodyOf, isNoMove, markedState, unmark } from "./cells.js";
import { inferColumns } from "./columns.js";
import { isCorner, type Layout } from "./layout.js";
import { withUsualMarks } from "./other-marks.js";
import type { Row } from "./records.js";

export function readRows(reading: Reading, given: Layout): void {
  const { draft } = reading;
  const layout = withUsualMarks(reading, given);
  const { header } = layout;
  const { roles, repeatsRows, rowNames } = inferColumns(reading, layout);
  const nameColumn = roles.indexOf("name");
  // The states numbered below this have rows.
  const rowCount = draft.states.size;
  if (isAboutState(reading, header.cells, nameColumn)) throw noHeader(reading, header);
  reading.isLayoutGuessed ||= !isCorner(header.cells[nameColumn]) || layout.above.length > 0;
  const labels = header.cells.map((heading, column) => {
    if (roles[column] === "remarks") reading.note("remarks", `the column ${show(heading)} is ignored`);
    return roles[column] === "symbol" ? labelOf(reading, heading, header.at) : EPSILON;
  });
  // By column, whether some target has a row, and whether some has none.
  const [known, unknown] = [new Uint8Array(roles.length), new Uint8Array(roles.length)];
  for (const { cells, at } of bodyOf(reading, layout)) {
    const tail = draft.states.find(unmark(cells[nameColumn] ?? "").name);
    for (const [column, cell] of cells.entries()) {
      const role = roles[column];
      if (role === "start" || role === "accepting") {
        if (readFlag(reading, header.cells[column], cell, at)) draft.mark(tail, role, at);
      } else if (role === "symbol" && cell !== "") {
        const heads = targetsIn(reading, cell, rowNames, at);
        draft.hasTypedSymbols ||= heads.length > 1;
        for (const head of heads) {
          (head < rowCount ? known : unknown)[column] = 1;
          draft.edges.add(tail, labels[column], head, at);
        }
      }
    }
  }
  // So looks an edge list whose headings are not known: its symbols pass for targets.
  const isUnmarked = draft.starts.size === 0 && reading.options.start === undefined;
  const isDoubtful = repeatsRows || (isUnmarked && !isCorner(header.cells[nameColumn]));
  if (isDoubtful && unknown.some((some, column) => some && !known[column])) throw noHeader(reading, header);
  if (draft.states.size > rowCount) {
    const at = draft.edges.places.get(draft.edges.heads.view().indexOf(rowCount));
    reading.warn(`the target ${show(draft.states.nameOf(rowCount))} has no row, so it has no transitions`, at);
  }
  draft.meaning = (label) => [classIn(reading, label) ?? label];
}

/** Whether the supposed header is itself a row of a table or an edge list. */
function isAboutState({ draft }: Reading, cells: string[], nameColumn: number): boolean {
  if (isCorner(cells[nameColumn])) return false;
  const { name, isStart, accepts } = unmark(cells[nameColumn]);
  const isState = (cell: string): boolean => draft.states.find(unmark(cell).name) >= 0;
  if (name === "Q") return isState(name);
  return isStart || accepts || /^\d+$/.test(name) || cells.some((cell) => /\D/.test(cell) && isState(cell));
}

function noHeader(reading: Reading, { at }: Row): PtdfaError {
  const hint = 'A table begins with "state" and the symbols, and an edge list with "from,symbol,to".';
  return reading.error("SYNTAX", "the first row is no header of a known kind", at, hint);
}

/** Only a table that names its unit has classes. */
function classIn({ draft: { unit } }: Reading, heading: string): CharSet | undefined {
  return unit && parseCharClass(heading, unit);
}

function labelOf(reading: Reading, heading: string, at: number): number {
  const set = classIn(reading, heading);
  const exact = set ? heading : unquote(heading);
  if (exact === undefined) warnOfLookalike(reading, heading, at);
  const symbol = exact ?? reading.symbol(heading, heading === "&");
  reading.draft.declared.push(set ?? symbol);
  return symbol === null ? EPSILON : reading.draft.labels.addText(symbol);
}

function readFlag(reading: Reading, heading: string, cell: string, at: number): boolean {
  const flag = truthOf(cell);
  if (flag === undefined)
    throw reading.error("SYNTAX", `expected yes or no under ${show(heading)}, not ${show(cell)}`, at);
  if (flag) reading.note("flag-columns", `the column ${show(heading)} marks states, and is no symbol`);
  return flag;
}

/**
 * The name of a row wins over any other reading, since a subset construction names its states as sets. But a row whose
 * name is in quotes is meant only by a cell in quotes: beside the row `'-'`, a bare dash is still no move.
 */
function targetsIn(reading: Reading, cell: string, rowNames: readonly string[], at: number): number[] {
  const rowOf = (name: string): string | undefined => rowNames[reading.draft.states.find(unmark(name).name)];
  const hasRow = (name: string): boolean => rowOf(name) !== undefined;
  const row = rowOf(cell);
  const isRow = row !== undefined && unquote(withoutLeadingMarks(row).name) === undefined;
  if (isRow || unquote(cell) !== undefined) return [markedState(reading, cell, at)];
  if (isNoMove(cell)) return [];
  if (cell.startsWith("{") !== cell.endsWith("}")) {
    const hint = 'Put it in double quotes, as in "{p,q}".';
    throw reading.error("SYNTAX", `the set ${show(cell)} is not closed`, at, hint);
  }
  if (hasOutput(cell) && !cell.includes("'") && reading.mayAssume("outputs")) {
    throw notAnAcceptor(reading, `the cell ${show(cell)} has an output (a Mealy machine)`, at);
  }
  const inside = cell.startsWith("{") ? cell.slice(1, -1) : cell;
  const listed = splitExact(inside);
  const machine = !cell.includes("'") && !listed.every(hasRow) && machineOfTarget(cell);
  if (machine) throw refuseMachine(reading, machine, `a target is ${show(cell)}`, at);
  const storage = reading.mayAssume("outputs") && storageIn(listed, hasRow);
  if (storage) throw notAnAcceptor(reading, `the cell ${show(cell)} ${storage}`, at);
  const members = listed.flatMap((member) => {
    const parts = member.split(/[\s;|]+/);
    return !hasRow(member) && parts.every(hasRow) ? parts : [member];
  });
  return members.map((member) => markedState(reading, member, at));
}

/** What a cell does besides moving, if it reads `(q,Z)` or `q,x,R`, where only q is a state. */
function storageIn(listed: readonly string[], hasRow: (name: string) => boolean): string | undefined {
  const tuple = listed.find((member) => /^\(.*,.*\)$/s.test(member) && !hasRow(member));
  const parts = tuple === undefined ? listed : splitExact(tuple.slice(1, -1));
  const last = parts.at(-1) ?? "";
  if (parts.length < 2 || !hasRow(parts[0]) || hasRow(last)) return undefined;
  if (parts.length === 3 && /^[LRSN←→]$/.test(last)) return "writes on a tape (a Turing machine)";
  return tuple && "has a stack or an output (a pushdown automaton or a transducer)";
}
