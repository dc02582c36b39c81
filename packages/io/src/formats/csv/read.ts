/** CSV and TSV: a transition table, or a list of edges. */

import type { ReadContext } from "../../reading/context.js";
import { defineReader, type FormatReader } from "../../reading/reader.js";
import { EdgeList } from "./edge-list.js";
import { asEdgeList, findLayout, isCorner } from "./layout.js";
import { readRows } from "./table.js";

/** Enough for the header of a table with a million symbols. */
const SAMPLE_BYTES = 1 << 23;

/** Reads a CSV or TSV table or edge list. */
export const readCsv: FormatReader = /* @__PURE__ */ defineReader({
  title: "CSV",
  extensions: [".csv"],
  recognizes(_, source) {
    const layout = findLayout(source, Math.min(source.bytes.length, SAMPLE_BYTES));
    if (layout?.columns) return true;
    // A transition, as `δ(p, a) = q` is, only looks like a table's corner and a symbol.
    if (layout?.header.cells.some((cell) => /\) ?(?:=|->|→)/.test(cell) && !cell.includes("'"))) return false;
    return layout?.isEven ? isCorner(layout.header.cells[0]) || "weakly" : false;
  },
  parse(context: ReadContext): void {
    const found = findLayout(context);
    if (!found) throw context.error("SYNTAX", "expected a header with commas, semicolons or tabs between its cells", 0);
    const layout = (!found.columns && asEdgeList(context, found)) || found;
    const { delimiters, above, columns } = layout;
    const [name, row] = columns ? ["edge-list", "transition"] : ["table", "state"];
    context.note(name, `each row is a ${row}, with ${delimiters} between cells`);
    if (above.length > 0) context.note("title", `the header is on line ${context.placeOf(layout.header.at).line}`);
    if (columns) new EdgeList(context, layout, columns).read();
    else readRows(context, layout);
  },
});
