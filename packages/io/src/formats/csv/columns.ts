/** Infers the layout of a table: what each column is for. On the way it declares a state for each row. */

import { noAutomaton, PLAIN_TEXT_HINT } from "../../reading/checks.js";
import type { ReadContext } from "../../reading/context.js";
import { FOREIGN_ROLES, isRemarks, roleIn } from "../../reading/roles.js";
import { show } from "../../text/notice.js";
import { FLAG_ROLES, truthOf, withoutMarks } from "../../text/vocabulary.js";
import { bodyOf, foreignColumn, markedState, meansNoTarget, tooWide, unmark } from "./cells.js";
import { isCorner, type Layout } from "./layout.js";

export type ColumnRole = "name" | "marks" | "start" | "accepting" | "symbol" | "remarks" | "unheaded";

export interface Columns {
  readonly roles: readonly ColumnRole[];
  /** Whether some state has several rows. */
  readonly repeatsRows: boolean;
  /** By state, the cell that names its first row. */
  readonly rowNames: readonly string[];
}

/** How many rows must show that a table without marks is one of transitions. */
const SAMPLE_ROWS = 1000;

export function inferColumns(context: ReadContext, layout: Layout): Columns {
  const { states, starts } = context.raw;
  const headings = layout.header.cells;
  const nameColumn = findNameColumn(context, layout);
  const roles = headings.map((heading, column): ColumnRole => {
    if (column === nameColumn) return "name";
    return heading !== "" ? "symbol" : column < nameColumn ? "marks" : "unheaded";
  });
  // The distinct cells of the columns whose headings may be no symbols.
  const values = new Map<number, Set<string>>();
  for (const [column, heading] of headings.entries()) {
    const isDoubtful = roleIn(FLAG_ROLES, heading) || roleIn(FOREIGN_ROLES, heading) || isRemarks(heading);
    if (isDoubtful && roles[column] === "symbol") values.set(column, new Set());
  }
  const rowNames: string[] = [];
  const sample: string[][] = [];
  let rowCount = 0;
  for (const row of bodyOf(context, layout)) {
    const { cells, at } = row;
    if (cells.length > headings.length) throw tooWide(context, row, headings.length);
    const marks = cells.filter((_, column) => roles[column] === "marks");
    const stray = cells.find((cell, column) =>
      roles[column] === "marks" ? unmark(cell).name : roles[column] === "unheaded" && cell,
    );
    if (stray) throw context.error("SYNTAX", `the column of ${show(stray)} has no heading`, at);
    const name = cells[nameColumn] ?? "";
    const state = markedState(context, marks.join("") + name, at);
    rowNames[state] ??= name;
    if (name !== rowNames[state] && /[*@]/.exec(name)?.[0] !== /[*@]/.exec(rowNames[state])?.[0]) {
      context.assume("marks", `the rows ${show(rowNames[state])} and ${show(name)} are read as one state`, {
        at,
        hint: QUOTE_IT,
      });
    }
    if (sample.length < SAMPLE_ROWS)
      sample.push(cells.filter((_, column) => roles[column] === "symbol" && !values.has(column)));
    for (const [column, cell] of cells.entries()) if (cell !== "") values.get(column)?.add(cell);
    rowCount++;
  }
  const repeatsRows = rowCount > states.size;
  const isMarked =
    starts.size > 0 || context.raw.hasAccepting() || headings.some((heading) => roleIn(FLAG_ROLES, heading));
  if (!isMarked) checkTargets(context, sample.flat(), headings.slice(nameColumn), repeatsRows);
  const starred = rowNames.find((name) => /^[->→ ]*\*/.test(name));
  const other = starred && rowNames.find((name) => name.startsWith("@"));
  if (other) context.warn(`${show(other)} is read as an accepting state, as ${show(starred)} is`, undefined, QUOTE_IT);
  for (const [column, cells] of values) roles[column] = roleOf(context, headings[column], [...cells], layout.header.at);
  return { roles, repeatsRows, rowNames };
}

const QUOTE_IT = "If the mark is a part of the name, put the name in single quotes.";

/** In a table of transitions the cells name rows: most of them if the corner is a known one, and else all. */
function checkTargets(
  context: ReadContext,
  cells: readonly string[],
  headings: readonly string[],
  repeatsRows: boolean,
): void {
  const hasRow = (name: string): boolean => context.raw.states.find(unmark(name).name) >= 0;
  const targets = cells.filter((cell) => !meansNoTarget(cell) && cell !== "-1");
  const strays = targets.filter((cell) => !hasRow(cell) && !cell.split(/[\s,;|/(){}]+/).some(hasRow));
  if (
    isCorner(headings[0] ?? "")
      ? 2 * strays.length <= targets.length
      : strays.length === 0 && targets.length > 0 && !repeatsRows
  )
    return;
  if (strays.length > 0 && strays.every((cell) => headings.some((heading) => withoutMarks(heading).name === cell))) {
    const reason = "the table is transposed: its states are the columns, and must be the rows";
    throw context.error("UNKNOWN_FORMAT", reason, undefined, PLAIN_TEXT_HINT);
  }
  const evidence = strays.length > 0 ? `cells such as ${show(strays[0])} name no row` : "its rows are no states";
  throw noAutomaton(context, `no row is marked as a start or as accepting, and ${evidence}`);
}

/** It is headed "state"; or else it is the first, or the first of those without a heading that holds more than marks. */
function findNameColumn(context: ReadContext, layout: Layout): number {
  const headings = layout.header.cells;
  const first = headings.findIndex(Boolean);
  const headed = headings.findIndex((heading, i) => /^states?$/i.test(heading) || (i === first && isCorner(heading)));
  if (headed >= 0) return headed;
  let column = Math.max(0, first - 1);
  for (const { cells } of column > 0 ? bodyOf(context, layout) : []) {
    const named = cells.findIndex((cell) => unmark(cell).name !== "");
    if (named >= 0) column = Math.min(column, named);
  }
  return column;
}

/** A symbol may be called "start" or "push". Its column then names states. */
function roleOf(context: ReadContext, heading: string, cells: string[], at: number): ColumnRole {
  const { states, starts } = context.raw;
  const isTarget = (cell: string): boolean => states.find(cell) >= 0 || cell.startsWith("{");
  const [flag, foreign] = [roleIn(FLAG_ROLES, heading), roleIn(FOREIGN_ROLES, heading)];
  const accepts = context.raw.hasAccepting();
  if (flag) {
    // Cells such as 1 can be flags or states. They are states if marks already do the flag's job.
    const isMarked = flag === "start" ? starts.size > 0 || context.options.start !== undefined : accepts;
    const isFlag = (cell: string): boolean => truthOf(cell) !== undefined && !(isMarked && isTarget(cell));
    return cells.every(isFlag) || !(isMarked || cells.some((cell) => !isFlag(cell) && isTarget(cell)))
      ? flag
      : "symbol";
  }
  const namesStates = cells.length === 0 || cells.some(isTarget);
  if (foreign && (!namesStates || (foreign === "output" && !accepts)))
    throw foreignColumn(context, heading, foreign, at);
  return namesStates ? "symbol" : "remarks";
}
