/** A row for each transition. Rows such as `start,q0` and `accept,q2,q3` may stand in for marks. */
import { listedIn, warnOfLookalike } from "../../labels/guesses.js";
import { EDGE_ROLES, FLAG_ROLES, FOREIGN_ROLES, roleIn } from "../../labels/roles.js";
import { show } from "../../notice.js";
import type { Reading } from "../../read/reading.js";
import { bodyOf, foreignColumn, isNoMove, markedState, tooWide, unmark } from "./cells.js";
import type { EdgeColumns, Layout } from "./layout.js";
import type { Row } from "./records.js";

export function readEdgeList(reading: Reading, layout: Layout, columns: EdgeColumns): void {
  const { draft } = reading;
  const headings = layout.header.cells;
  const foreign = checkColumns(reading, layout.header, columns);
  const keyColumn = headings.findIndex(Boolean);
  const keywordOf = ({ cells }: Row): string | undefined =>
    roleIn(FLAG_ROLES, (cells[keyColumn] ?? "").replace(/:$/, ""));
  const readEdge = (row: Row): void => {
    const { cells, at } = row;
    const [source = "", symbol = "", target = ""] = [
      cells[columns.source],
      cells[columns.symbol],
      cells[columns.target],
    ];
    if (cells.length > headings.length) throw tooWide(reading, row, headings.length);
    for (const [column, role] of foreign) {
      const cell = cells[column] ?? "";
      if (cell !== "" && (role !== "weight" || Number(cell) !== 0))
        throw foreignColumn(reading, headings[column], role, at);
    }
    if (row.width <= columns.target && symbol !== "") throw reading.error("SYNTAX", "the row has no target", at);
    const tail = markedState(reading, source, at);
    if (isNoMove(target)) return;
    if (symbol === "" && reading.isFirst("empty symbol")) reading.warn("an empty symbol is read as epsilon", at);
    if (target.startsWith("{") && !source.startsWith("{")) sets.push([target, at]);
    draft.edges.add(tail, draft.labels.addText(symbol), markedState(reading, target, at), at);
  };
  const sets: [string, number][] = [];
  const keyed: Row[] = [];
  for (const row of bodyOf(reading, layout)) {
    if (keywordOf(row)) keyed.push(row);
    else readEdge(row);
  }
  // Only the other rows tell whether "start" is a keyword or a state.
  const short = keyed.filter(({ cells }) => cells.length - keyColumn < 3);
  const apply = (row: Row): void => applyKeyword(reading, row, keyColumn, keywordOf(row));
  for (const row of [...layout.above.filter(keywordOf), ...short]) apply(row);
  for (const row of keyed) {
    if (row.cells.length - keyColumn < 3) continue;
    if (isKeywordRow(reading, row, keyColumn, columns, headings.length)) apply(row);
    else readEdge(row);
  }
  const tails = new Set(sets.length > 0 ? draft.edges.tails.view() : []);
  const set = sets.find(([target]) => !tails.has(draft.states.find(target)));
  if (set) reading.warn(`${show(set[0])} is read as the name of one state, and not as a set`, set[1]);
  draft.meaning = (label, at) =>
    listedIn(reading, label).map((symbol) => {
      warnOfLookalike(reading, symbol, at);
      return reading.symbol(symbol, symbol === "");
    });
}

/** Gives the columns that no acceptor fills. */
function checkColumns(
  reading: Reading,
  { cells, at }: Row,
  columns: EdgeColumns,
): [number, keyof typeof FOREIGN_ROLES][] {
  return cells.flatMap((heading, column) => {
    const role = roleIn(FOREIGN_ROLES, heading);
    if (role) return [[column, role]];
    if (heading === "" || Object.values(columns).includes(column) || roleIn(EDGE_ROLES, heading) === "label") return [];
    if (roleIn(EDGE_ROLES, heading) || roleIn(FLAG_ROLES, heading)) {
      const hint =
        "An edge list has one source, symbol and target. Mark states as >p and *q, or in rows start,p and accept,q.";
      throw reading.error("AMBIGUOUS", `the meaning of the column ${show(heading)} is not clear`, at, hint);
    }
    reading.warn(`the column ${show(heading)} is ignored`, at);
    return [];
  });
}

function isKeywordRow(
  reading: Reading,
  { cells, at }: Row,
  keyColumn: number,
  columns: EdgeColumns,
  width: number,
): boolean {
  const { states, labels } = reading.draft;
  const isState = (cell: string): boolean => states.find(unmark(cell).name) >= 0 || cell === reading.options.start;
  const [keyword, symbol = ""] = [cells[keyColumn], cells[columns.symbol]];
  const isKnown = columns.symbol === keyColumn ? labels.find(keyword) >= 0 : isState(keyword);
  const listsStates = cells.slice(keyColumn + 1).every((cell) => cell === "" || isState(cell));
  if (cells.length > width) return true;
  if (columns.symbol === keyColumn) {
    if (isKnown || /^(?:start|init|end)/i.test(keyword)) return false;
  } else if (!isKnown) return symbol === "" || (isState(symbol) && (listsStates || labels.find(symbol) < 0));
  else if (!listsStates || symbol === "") return false;
  else if (labels.find(symbol) < 0) return true;
  const reason = `the row may be a transition, or a list of states after the keyword ${show(keyword)}`;
  throw reading.error("AMBIGUOUS", reason, at, "Mark states as >p and *q, and rename what is called like a keyword.");
}

function applyKeyword(reading: Reading, { cells, at }: Row, keyColumn: number, keyword: string | undefined): void {
  const { draft } = reading;
  reading.note("keyword-rows", "rows that begin with start or accept list those states");
  for (const cell of cells.slice(keyColumn + 1).filter(Boolean)) {
    const names =
      draft.states.find(cell) < 0 && /[,;]/.test(cell) ? cell.replace(/^\{|\}$/g, "").split(/[,;]/) : [cell];
    for (const name of names) {
      const state = markedState(reading, name.trim(), at);
      if (keyword === "start") draft.addStart(state, at);
      else draft.accept(state);
    }
  }
}
