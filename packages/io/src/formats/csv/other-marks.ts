/** Marks that are only a guess: those after a name, as in `q1*`, and `-` for the start with `+` for acceptance. */

import type { ReadContext } from "../../reading/context.js";
import { namesInOption } from "../../reading/options.js";
import { roleIn } from "../../reading/roles.js";
import { show } from "../../text/notice.js";
import { FLAG_ROLES, withoutLeadingMarks, withoutMarks } from "../../text/vocabulary.js";
import type { Layout } from "./layout.js";
import type { Row } from "./records.js";

/** The table with such marks as `>` and `*` in front. Beside those or flag columns, they are parts of names. */
export function withUsualMarks(context: ReadContext, layout: Layout): Layout {
  const flags = new Set(layout.header.cells.map((heading) => roleIn(FLAG_ROLES, heading)));
  const dashed: string[] = [];
  const rowNames = new Set<string>();
  let trailing: string | undefined;
  for (const { cells } of layout.body()) {
    const first = cells.find(Boolean) ?? "";
    if (flags.has("start") && flags.has("accepting")) return layout;
    if (withoutLeadingMarks(first).isStart) flags.add("start");
    if (cells.some((cell) => withoutLeadingMarks(cell).accepts)) flags.add("accepting");
    if (/^[*+]? ?[-−±](?!-*>)/.test(first)) dashed.push(first);
    else rowNames.add(withoutMarks(first).name);
    trailing ??= cells.find((cell) => movedToFront(cell) !== cell);
  }
  // A row such as `-1` keeps its name beside a row `1`, or if the option names another start.
  const start = dashed.length === 1 ? withoutMarks(withoutSigns(dashed[0])).name : "";
  const isStart =
    start !== "" && !rowNames.has(start) && namesInOption(context.options.start).every((name) => name === start);
  const hasSigns = !flags.has("start") && isStart;
  const hasTrailing = !flags.has("accepting") && trailing !== undefined;
  const example = hasSigns ? dashed[0] : hasTrailing && trailing;
  if (!example || !context.assume("marks", `${show(example)} has a mark, which is no part of the name`)) return layout;
  function* body(): Generator<Row> {
    for (const row of layout.body()) {
      const first = row.cells.findIndex(Boolean);
      const cells = row.cells.map((cell, i) =>
        hasSigns && (i === first || /^[-−±+].*[^\d-]/.test(cell)) ? withoutSigns(cell) : cell,
      );
      yield { ...row, cells: hasTrailing ? cells.map(movedToFront) : cells };
    }
  }
  return { ...layout, body };
}

function withoutSigns(cell: string): string {
  return cell.replace(/^[-−±+* ]+/, (signs) => (/[-−±]/.test(signs) ? ">" : "") + (/[+*±]/.test(signs) ? "*" : ""));
}

function movedToFront(cell: string): string {
  if (!cell.endsWith("*") && !cell.endsWith(")")) return cell;
  const { name, isStart, accepts } = withoutMarks(cell);
  // In a list of targets, a mark at the end belongs to the last alone.
  const isList = /^[^{(].*[,;|\s]/.test(name);
  if (isList || name === withoutLeadingMarks(cell).name) return cell;
  return `${isStart ? ">" : ""}${accepts ? "*" : ""}${name}`;
}
