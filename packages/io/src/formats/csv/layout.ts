/** Finds the delimiter, and the header below any title. */

import type { ReadContext } from "../../reading/context.js";
import { EDGE_ROLES, roleIn } from "../../reading/roles.js";
import * as Byte from "../../text/byte.js";
import type { Source } from "../../text/source.js";
import { withoutMarks } from "../../text/vocabulary.js";
import { type Row, rowsOf } from "./records.js";

export interface Layout {
  /** What stands between cells, for the report. */
  readonly delimiters: string;
  readonly header: Row;
  /** The rows below the header. */
  readonly body: () => Iterable<Row>;
  /** The rows above the header. */
  readonly above: readonly Row[];
  /** Whether most rows are as wide as the header, or it has a known corner. */
  readonly isEven: boolean;
  /** For an edge list, the columns of its three parts. */
  readonly columns: EdgeColumns | undefined;
}

export interface EdgeColumns {
  readonly source: number;
  readonly symbol: number;
  readonly target: number;
}

const DELIMITERS = { tabs: Byte.TAB, semicolons: Byte.SEMICOLON, commas: Byte.COMMA };
const SAMPLE_ROWS = 50;
const MAX_TITLE_ROWS = 10;
const MAX_EDGE_COLUMNS = 50;

/** Whether a header's cell is one that stands over the names of states. */
export function isCorner(cell: string): boolean {
  return /^(?:|δ|delta|(?:current |present |from )?states?(?: ?[\\/].*)?|q ?[\\/].*|[δ∂] ?\(.*)$/i.test(cell);
}

/** The layout under which most rows are as wide as the header. Only the first `limit` bytes are looked at. */
export function findLayout(source: Source, limit = source.bytes.length): Layout | undefined {
  let best: { layout: Layout; score: number } | undefined;
  for (const [delimiters, delimiter] of Object.entries(DELIMITERS)) {
    const rows: Row[] = [];
    for (const row of rowsOf(source, delimiter, 0, limit)) if (rows.push(row) === SAMPLE_ROWS) break;
    const index = findHeader(rows);
    if (index < 0) continue;
    const header = rows[index];
    const columns = edgeColumns(header.cells);
    const even = rows.slice(index).filter(({ width }) => width === header.width).length;
    const score = even + (columns ? 2 * SAMPLE_ROWS : header.cells[0] && isCorner(header.cells[0]) ? SAMPLE_ROWS : 0);
    const isEven = rows.length > index + 1 && (2 * even > rows.length - index || isCorner(header.cells[0]));
    const body = (): Iterable<Row> => rowsOf(source, delimiter, header.end);
    const layout = { delimiters, header, body, above: rows.slice(0, index), isEven, columns };
    if (score > (best?.score ?? 0)) best = { layout, score };
  }
  return best?.layout;
}

/**
 * An edge list whose headings are not known, or that has none, shows by its rows: each has three cells, some have marks,
 * and a state has several, as it has not in a table. Its targets are the column with more marks, or else more states.
 */
export function asEdgeList(context: ReadContext, layout: Layout): Layout | undefined {
  const { header } = layout;
  const rows: string[][] = [];
  for (const { cells } of layout.body()) if (rows.push(cells) === SAMPLE_ROWS) break;
  if (header.cells.some(isCorner) || !rows.every((cells) => cells.length === 3 && !cells.includes("")))
    return undefined;
  const nameIn = (cell: string): string => withoutMarks(cell).name || cell;
  const countIn = (column: number, test: (cell: string) => boolean): number =>
    rows.filter((cells) => test(cells[column])).length;
  const sources = new Set(rows.map(([source]) => nameIn(source)));
  const isMarked = (cell: string): boolean => nameIn(cell) !== cell;
  const [second, third] = [1, 2].map(
    (column) => countIn(column, (cell) => sources.has(nameIn(cell))) + rows.length * countIn(column, isMarked),
  );
  // In a table, the cells of both columns name rows.
  const hasSymbolColumn = [1, 2].some(
    (column) => countIn(column, (cell) => /\D/.test(cell) && sources.has(nameIn(cell))) === 0,
  );
  if (!hasSymbolColumn || sources.size === rows.length || second === third || !rows.flat().some(isMarked))
    return undefined;
  const columns = second < third ? { source: 0, symbol: 1, target: 2 } : { source: 0, symbol: 2, target: 1 };
  const isTransition = header.cells.length === 3 && header.cells.some((cell) => isMarked(cell) || sources.has(cell));
  if (!context.assume("roles", `each row is from, ${second < third ? "symbol, to" : "to, symbol"}`)) return undefined;
  context.isFormatProved = true;
  function* body(): Generator<Row> {
    if (isTransition) yield header;
    yield* layout.body();
  }
  return { ...layout, header: { ...header, cells: ["", "", ""] }, body, columns };
}

function findHeader(rows: Row[]): number {
  const top = rows.slice(0, MAX_TITLE_ROWS);
  const edges = top.findIndex(({ cells }) => edgeColumns(cells));
  if (edges >= 0) return edges;
  // A title has one cell, or is prose above a known corner. "state, input" above ", 0, 1" is one too.
  const hasCorner = (i: number): boolean => rows[i]?.cells.length >= 2 && isCorner(rows[i].cells[0]);
  const isWidened = (i: number): boolean => hasCorner(i + 1) && rows[i + 1].cells.length > rows[i].cells.length;
  const isProse = ({ cells }: Row, i: number): boolean =>
    cells.length < 2 || isWidened(i) || cells.some((cell) => /\w\W+\w|:$/.test(cell));
  const cornered = top.findIndex((_, i) => hasCorner(i) && !isWidened(i));
  if (cornered >= 0 && top.slice(0, cornered).every(isProse)) return cornered;
  return top.findIndex(({ cells }) => cells.length >= 2);
}

/** The columns of an edge list, if these are its headings. */
export function edgeColumns(cells: string[]): EdgeColumns | undefined {
  if (cells.length > MAX_EDGE_COLUMNS) return undefined;
  const roles = cells.map((cell) => roleIn(EDGE_ROLES, cell));
  const [source, symbol, label, target] = (["source", "symbol", "label", "target"] as const).map((role) =>
    roles.indexOf(role),
  );
  const columns = { source, symbol: symbol < 0 ? label : symbol, target };
  return Object.values(columns).includes(-1) ? undefined : columns;
}
