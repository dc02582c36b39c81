/** Transitions that are typed as a table: a row for each state, and a column for each symbol. */

import { looksLikeEpsilon } from "../../text/vocabulary.js";
import { bareName, hasArrow, isBracketed, isNothing, type Piece } from "./pieces.js";
import type { Statement } from "./statements.js";

/** A statement for each cell, if the lines are a table. Without a header, its columns follow `alphabet`. */
export function cellsOf(lines: readonly Statement[], alphabet: readonly string[]): Statement[] | undefined {
  const header = headerOf(lines, alphabet);
  const [columns, rows] = header ? [header, lines.slice(1)] : [alphabet, lines];
  if (!areRows(rows, columns.length) || (!header && (!holdTargets(rows) || areTriples(rows, alphabet))))
    return undefined;
  // As in CSV, quotes around a set only keep its commas in the cell.
  const targetIn = ({ text, quoted }: Piece): Piece => ({ text, quoted: quoted && !isBracketed(text), gap: "->" });
  return rows.flatMap((row) =>
    columns.map((text, column) => ({
      ...row,
      pieces: [row.pieces[0], { text, quoted: false, gap: "," }, targetIn(row.pieces[column + 1])],
    })),
  );
}

/** The symbols that the first line lists, after any corner. */
function headerOf(lines: readonly Statement[], alphabet: readonly string[]): string[] | undefined {
  const rows = lines.slice(1);
  const width = (rows[0]?.pieces.length ?? 0) - 1;
  // A line `p:` stands above the transitions of p.
  if (!areRows(rows, width) || lines[0].text.endsWith(":")) return undefined;
  const cells = lines[0].pieces.map(({ text }) => text);
  const [corner, ...more] = cells.slice(0, -width);
  const header = cells.slice(-width);
  const [sources, symbols] = [sourcesOf(rows), new Set(alphabet)];
  const hasKnownCorner = /^(?:δ|delta|states?\b.*|Q)$/i.test(corner ?? "");
  const isSymbol = (text: string): boolean =>
    symbols.size > 0
      ? symbols.has(text) || looksLikeEpsilon(text)
      : !sources.has(text) || hasKnownCorner || /^\D{2,}$/.test(corner ?? "");
  if (more.length > 0 || new Set(header).size < width || !header.every(isSymbol)) return undefined;
  // Numbers above triples are more likely counts.
  const mayBeCounts = symbols.size === 0 && header.every((text) => /^\d+$/.test(text));
  if (corner === undefined) return !mayBeCounts || holdTargets(rows) ? header : undefined;
  const isState = rows.some(({ pieces }) => pieces.some(({ text }) => text === corner));
  return !isState && (hasKnownCorner || (/^\D+$/.test(corner) && holdTargets(rows))) ? header : undefined;
}

function sourcesOf(rows: readonly Statement[]): Set<string> {
  return new Set(rows.map(({ pieces }) => bareName(pieces[0].text)));
}

/** Whether each line has a state of its own, and `width` cells. */
function areRows(rows: readonly Statement[], width: number): boolean {
  const isRow = ({ pieces }: Statement): boolean =>
    pieces.length === width + 1 && !pieces.slice(2).some(({ gap }) => hasArrow(gap));
  return width > 0 && rows.length > 0 && rows.every(isRow) && sourcesOf(rows).size === rows.length;
}

function holdTargets(rows: readonly Statement[]): boolean {
  const sources = sourcesOf(rows);
  const isTarget = (text: string): boolean => sources.has(bareName(text)) || isNothing(text) || text.startsWith("{");
  return rows.every(({ pieces }) => pieces.slice(1).every(({ text }) => isTarget(text)));
}

function areTriples(rows: readonly Statement[], alphabet: readonly string[]): boolean {
  return (
    alphabet.length === 2 && [1, 2].some((column) => rows.every(({ pieces }) => alphabet.includes(pieces[column].text)))
  );
}
