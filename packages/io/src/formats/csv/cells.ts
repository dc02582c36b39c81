/** What tables and edge lists share: marked names, and the rows below the header. */

import type { PtdfaError } from "@ptdfa/core";
import type { ReadContext } from "../../reading/context.js";
import { FOREIGN_KINDS, type ForeignRole } from "../../reading/roles.js";
import { unquote } from "../../text/exact.js";
import { counted, show } from "../../text/notice.js";
import { type Marked, withoutLeadingMarks } from "../../text/vocabulary.js";
import { edgeColumns, type Layout } from "./layout.js";
import type { Row } from "./records.js";

/** Takes the marks off a state's name, and then any quotes. The name of a cell that has only marks is empty. */
export function unmark(cell: string): Marked {
  const marked = withoutLeadingMarks(cell);
  return { ...marked, name: unquote(marked.name) ?? marked.name };
}

/** The state that a cell names, with its marks applied. */
export function markedState(context: ReadContext, cell: string, at: number): number {
  const { raw } = context;
  const { name, isStart, accepts } = unmark(cell);
  if (name === "" && !cell.endsWith("''")) throw context.error("SYNTAX", "expected the name of a state", at);
  const state = raw.states.addText(name);
  if (isStart) raw.addStart(state, at);
  if (accepts) raw.accept(state);
  return state;
}

export function meansNoTarget(cell: string): boolean {
  return /^(?:|[-–—∅Øøϕφ]|--|\{\s*\})$/.test(cell);
}

/** The rows below the header. A last row that is cut short is refused. */
export function* bodyOf(context: ReadContext, { body, header }: Layout): Generator<Row, void> {
  let allFull = true;
  for (const row of body()) {
    if (row.isOpen) throw context.error("SYNTAX", "a quote is never closed", row.at, "The file may be truncated.");
    const isShort = row.width < header.cells.length;
    if (isShort && allFull && row.end > context.bytes.length && !/^(?:start|init|accept|final)/i.test(row.cells[0])) {
      throw context.truncated(`the last row has ${counted(row.width, "cell")}, and the header ${header.cells.length}`);
    }
    allFull &&= !isShort;
    yield row;
  }
}

export function tooWide(context: ReadContext, { cells, at }: Row, width: number): PtdfaError {
  if (edgeColumns(cells)) return secondTable(context, at);
  const reason = `the row has ${counted(cells.length, "cell")}, but the header has ${width}`;
  return context.error("SYNTAX", reason, at, 'A cell that holds the delimiter needs double quotes, as in "{p,q}".');
}

export function secondTable(context: ReadContext, at: number): PtdfaError {
  const reason = "the file has more than one table: a second header stands here";
  return context.error("UNSUPPORTED", reason, at, "Keep the table of transitions, and mark its states as >p and *q.");
}

export function foreignColumn(context: ReadContext, heading: string, role: ForeignRole, at: number): PtdfaError {
  const reason = `only acceptors are supported, but the column ${show(heading)} gives ${FOREIGN_KINDS[role]}`;
  return context.error("UNSUPPORTED", reason, at, "If it does not matter, remove the column.");
}
