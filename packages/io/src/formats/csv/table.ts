/** A row for each state, and a column for each symbol. */

import { type CharSet, EPSILON, type PtdfaError } from "@ptdfa/core";
import type { ReadContext } from "../../reading/context.js";
import { hasOutput, refuseOutput, warnOfLookalike } from "../../reading/guesses.js";
import { machineOfTarget, refuseMachine } from "../../reading/machines.js";
import { parseCharClass } from "../../text/characters.js";
import { splitExact, unquote } from "../../text/exact.js";
import { show } from "../../text/notice.js";
import { truthOf, withoutLeadingMarks } from "../../text/vocabulary.js";
import { bodyOf, markedState, meansNoTarget, unmark } from "./cells.js";
import { inferColumns } from "./columns.js";
import { isCorner, type Layout } from "./layout.js";
import { withUsualMarks } from "./other-marks.js";
import type { Row } from "./records.js";

export function readRows(context: ReadContext, given: Layout): void {
  const { raw } = context;
  const layout = withUsualMarks(context, given);
  const { header } = layout;
  const { roles, repeatsRows, rowNames } = inferColumns(context, layout);
  const nameColumn = roles.indexOf("name");
  // The states numbered below this have rows.
  const rowCount = raw.states.size;
  if (isAboutState(context, header.cells, nameColumn)) throw noHeader(context, header);
  context.isLayoutGuessed ||= !isCorner(header.cells[nameColumn]) || layout.above.length > 0;
  const labels = header.cells.map((heading, column) => {
    if (roles[column] === "remarks") context.note("remarks", `the column ${show(heading)} is ignored`);
    return roles[column] === "symbol" ? labelOf(context, heading, header.at) : EPSILON;
  });
  // By column, whether some target has a row, and whether some has none.
  const [known, unknown] = [new Uint8Array(roles.length), new Uint8Array(roles.length)];
  for (const { cells, at } of bodyOf(context, layout)) {
    const tail = raw.states.find(unmark(cells[nameColumn] ?? "").name);
    for (const [column, cell] of cells.entries()) {
      const role = roles[column];
      if (role === "start" || role === "accepting") {
        if (readFlag(context, header.cells[column], cell, at)) raw.mark(tail, role, at);
      } else if (role === "symbol" && cell !== "") {
        const heads = targetsIn(context, cell, rowNames, at);
        raw.hasTypedSymbols ||= heads.length > 1;
        for (const head of heads) {
          (head < rowCount ? known : unknown)[column] = 1;
          raw.edges.add(tail, labels[column], head, at);
        }
      }
    }
  }
  // So looks an edge list whose headings are not known: its symbols pass for targets.
  const isUnmarked = raw.starts.size === 0 && context.options.start === undefined;
  const isDoubtful = repeatsRows || (isUnmarked && !isCorner(header.cells[nameColumn]));
  if (isDoubtful && unknown.some((some, column) => some && !known[column])) throw noHeader(context, header);
  if (repeatsRows && !(header.cells[nameColumn] && isCorner(header.cells[nameColumn]))) {
    const hint = 'If each row is a transition, head the columns "from,symbol,to".';
    context.warn("a state has several rows, and the headings are read as symbols", header.at, hint);
  }
  if (raw.states.size > rowCount) {
    const at = raw.edges.places.get(raw.edges.heads.view().indexOf(rowCount));
    context.warn(`the target ${show(raw.states.nameOf(rowCount))} has no row, so it has no transitions`, at);
  }
  raw.meaning = (label) => [classIn(context, label) ?? label];
}

/** Whether the supposed header is itself a row of a table or an edge list. */
function isAboutState({ raw }: ReadContext, cells: string[], nameColumn: number): boolean {
  if (isCorner(cells[nameColumn])) return false;
  const { name, isStart, accepts } = unmark(cells[nameColumn]);
  const isState = (cell: string): boolean => raw.states.find(unmark(cell).name) >= 0;
  if (name === "Q") return isState(name);
  return isStart || accepts || /^\d+$/.test(name) || cells.some((cell) => /\D/.test(cell) && isState(cell));
}

function noHeader(context: ReadContext, { at }: Row): PtdfaError {
  const hint = 'A table begins with "state" and the symbols, and an edge list with "from,symbol,to".';
  return context.error("SYNTAX", "the first row is no header of a known kind", at, hint);
}

/** Only a table that names its unit has classes. */
function classIn({ raw: { unit } }: ReadContext, heading: string): CharSet | undefined {
  return unit && parseCharClass(heading, unit);
}

function labelOf(context: ReadContext, heading: string, at: number): number {
  const set = classIn(context, heading);
  const exact = set ? heading : unquote(heading);
  if (exact === undefined) warnOfLookalike(context, heading, at);
  const symbol = exact ?? context.symbol(heading, heading === "&");
  context.raw.declared.push(set ?? symbol);
  return symbol === null ? EPSILON : context.raw.labels.addText(symbol);
}

function readFlag(context: ReadContext, heading: string, cell: string, at: number): boolean {
  const flag = truthOf(cell);
  if (flag === undefined)
    throw context.error("SYNTAX", `expected yes or no under ${show(heading)}, not ${show(cell)}`, at);
  if (flag) context.note("flag-columns", `the column ${show(heading)} marks states, and is no symbol`);
  return flag;
}

/**
 * The name of a row wins over any other reading, since a subset construction names its states as sets. But a row whose
 * name is in quotes is meant only by a cell in quotes: beside the row `'-'`, a bare dash is still no move.
 */
function targetsIn(context: ReadContext, cell: string, rowNames: readonly string[], at: number): number[] {
  const rowOf = (name: string): string | undefined => rowNames[context.raw.states.find(unmark(name).name)];
  const hasRow = (name: string): boolean => rowOf(name) !== undefined;
  const row = rowOf(cell);
  const isRow = row !== undefined && !(row.endsWith("'") && unquote(withoutLeadingMarks(row).name) !== undefined);
  if (isRow || unquote(cell) !== undefined) return [markedState(context, cell, at)];
  if (meansNoTarget(cell)) return [];
  if (cell.startsWith("{") !== cell.endsWith("}")) {
    const hint = 'Put it in double quotes, as in "{p,q}".';
    throw context.error("SYNTAX", `the set ${show(cell)} is not closed`, at, hint);
  }
  if (hasOutput(cell) && !cell.includes("'")) {
    refuseOutput(context, `the cell ${show(cell)} has an output (a Mealy machine)`, at);
  }
  const inside = cell.startsWith("{") ? cell.slice(1, -1) : cell;
  const listed = splitExact(inside);
  const machine = !cell.includes("'") && !listed.every(hasRow) && machineOfTarget(cell);
  if (machine) throw refuseMachine(context, machine, `a target is ${show(cell)}`, at);
  const storage = storageIn(listed, hasRow);
  if (storage) refuseOutput(context, `the cell ${show(cell)} ${storage}`, at);
  const members = listed.flatMap((member) => {
    const parts = member.split(/[\s;|]+/);
    return !hasRow(member) && parts.every(hasRow) ? parts : [member];
  });
  return members.map((member) => markedState(context, member, at));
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
