/** Rows of cells as spreadsheets write them, with the offset of each row. */
import * as Byte from "../../text/byte.js";
import { find } from "../../text/bytes.js";
import type { Source } from "../../text/source.js";

export interface Row {
  /** Trimmed outside their quotes. Empty cells at the end are left out. */
  readonly cells: string[];
  /** The number of cells, empty ones included. */
  readonly width: number;
  readonly at: number;
  /** The offset of the next row. */
  readonly end: number;
  /** Whether a quote is still open at the end of the input. */
  readonly isOpen: boolean;
}

/** The rows from `start` to `limit` that have something in them and are no `# comment`. */
export function* rowsOf(
  source: Source,
  delimiter: number,
  start = 0,
  limit = source.bytes.length,
): Generator<Row, void> {
  const bytes = source.bytes.subarray(0, limit);
  for (let at = start; at < limit; ) {
    const rowAt = at;
    if (
      bytes[at] === Byte.HASH &&
      bytes[at + 1] === Byte.SPACE &&
      bytes[at + 2] > Byte.SPACE &&
      bytes[at + 2] !== delimiter
    ) {
      at = find(bytes, Byte.NEWLINE, at) + 1;
      continue;
    }
    const cells: string[] = [];
    let isOpen = false;
    do {
      let quoted = "";
      while (bytes[at] === Byte.SPACE || (bytes[at] === Byte.TAB && delimiter !== Byte.TAB)) at++;
      if (bytes[at] === Byte.QUOTE) {
        let end = find(bytes, Byte.QUOTE, at + 1);
        while (bytes[end + 1] === Byte.QUOTE) end = find(bytes, Byte.QUOTE, end + 2);
        isOpen = end >= limit;
        quoted = source.text(at + 1, end).replaceAll('""', '"');
        at = Math.min(limit, end + 1);
      }
      const from = at;
      while (at < limit && bytes[at] !== delimiter && bytes[at] !== Byte.NEWLINE) at++;
      const cell = quoted + source.text(from, at);
      cells.push(cell.trim() || (quoted === " " ? quoted : ""));
    } while (bytes[at++] === delimiter);
    const width = cells.length;
    while (cells.at(-1) === "") cells.pop();
    if (cells.length > 0 || isOpen) yield { cells, width, at: rowAt, end: at, isOpen };
  }
}
