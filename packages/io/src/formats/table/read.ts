/** A transition table whose cells stand between spaces or bars, as in a textbook or in Markdown. Its rules are CSV's. */

import type { CharUnit } from "@ptdfa/core";
import type { ReadContext } from "../../reading/context.js";
import { defineReader, type Fit, type FormatReader } from "../../reading/reader.js";
import type { Sample } from "../../reading/sample.js";
import { UNITS } from "../../text/characters.js";
import { partNamed, withoutLeadingMarks } from "../../text/vocabulary.js";
import { EdgeList } from "../csv/edge-list.js";
import { edgeColumns, isCorner } from "../csv/layout.js";
import type { Row } from "../csv/records.js";
import { UNIT_LINE } from "../csv/spelling.js";
import { readRows } from "../csv/table.js";

/** Reads a transition table in aligned columns. */
export const readTable: FormatReader = /* @__PURE__ */ defineReader({ title: "Transition table", recognizes, parse });

function isRule(line: string): boolean {
  return /^[-=+|:\s\u2500-\u257f]+$/.test(line) && /[-=─═]{3}|:-|^\|-/.test(line);
}

function recognizes({ statements }: Sample): Fit {
  const [first = "", second = ""] = statements;
  if (/^state +\| /.test(first) && isRule(second)) return true;
  const [header = "", ...rows] = statements.filter((line) => !isRule(line));
  const isMarked = rows.some((row) => withoutLeadingMarks(row.replace(/^[|│]\s*/, "")).isStart);
  const isDelimited = statements.some((line) => /[,;\t]/.test(line.replace(/\{[^{}]*\}/g, "")));
  const [corner, heading] = cutAtSpaces(header);
  // A first line such as `start: p` belongs to plain text.
  if (corner?.endsWith(":") && partNamed(corner) && !isCorner(corner.slice(0, -1))) return false;
  if (isRule(second)) return /[|│ ]/.test(header) && rows.length > 0 && "weakly";
  return !isDelimited && (isMarked || (heading !== undefined && isCorner(corner))) && "weakly";
}

function parse(context: ReadContext): void {
  function* rowsOf(cut: (line: string) => string[]): Generator<Row, void> {
    for (const { text, at } of context.statements()) {
      if (isRule(text)) continue;
      const cells = cut(text);
      yield { cells, width: cells.length, at, end: at, isOpen: false };
    }
  }
  const [firstLine] = rowsOf((line) => [line]);
  const bars = firstLine?.cells[0].replace(QUOTED, "").match(/[|│]/g) ?? [];
  const cut = bars.length > 1 ? cutAtBars : cutAtSpaces;
  const [header, firstRow] = rowsOf(cut);
  if (!firstRow) throw context.truncated("expected a row for each state below the symbols");
  // Between spaces, an empty corner leaves no trace.
  if (firstRow.width === header.width + 1) header.cells.unshift("");
  function* body(): Generator<Row, void> {
    for (const row of rowsOf(cut)) {
      if (row.at === header.at) continue;
      const reason = `expected ${header.cells.length} cells, not ${row.width}`;
      if (row.width !== header.cells.length) throw context.error("SYNTAX", reason, row.at, "Write - for no move.");
      yield row;
    }
  }
  for (const { text } of context.lines()) {
    const unit = text.startsWith(UNIT_LINE) ? text.slice(UNIT_LINE.length) : "";
    if (UNITS.includes(unit)) context.raw.unit = unit as CharUnit;
  }
  const columns = edgeColumns(header.cells);
  const layout = { delimiters: "spaces", header, body, above: [], isEven: true, columns };
  if (columns) new EdgeList(context, layout, columns).read();
  else readRows(context, layout);
}

/** A name in single quotes, or a class. */
const QUOTED = /(?<![^\s{,])(?:'(?:\\.|[^\\'])*'|\[(?:\\.|[^\\\]])*\])/g;

function cutAtBars(line: string): string[] {
  const inside = line.replace(/^[|│]|[|│]$/g, "");
  return inside.split(/[|│]/).map((cell) => cell.trim());
}

/** Spaces and bars inside quotes or brackets do not cut, and marks stay with the name that follows them. */
function cutAtSpaces(line: string): string[] {
  const cells: string[] = [];
  const { name } = withoutLeadingMarks(line);
  for (let at = 0; at < name.length; ) {
    const end = endOfCell(name, at);
    if (end > at) cells.push(name.slice(at, end));
    at = end + 1;
  }
  if (cells.length > 0) cells[0] = line.slice(0, line.length - name.length) + cells[0];
  return cells;
}

function endOfCell(line: string, start: number): number {
  let inSet = false;
  let closer = "";
  for (let at = start; at < line.length; at++) {
    const character = line[at];
    if (closer !== "") {
      if (character === "\\") at++;
      else if (character === closer) closer = "";
    } else if (character === "'" && (at === start || "{,".includes(line[at - 1]))) closer = "'";
    else if (character === "[" && at === start) closer = "]";
    else if (character === "{" || character === "}") inSet = character === "{";
    else if (!inSet && " \t|│".includes(character)) return at;
  }
  return line.length;
}
