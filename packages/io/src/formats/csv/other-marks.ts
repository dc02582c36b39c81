/** Marks that are only a guess: those after a name, as in `q1*`, and `-` for the start with `+` for acceptance. */

import type { ReadContext } from "../../reading/context.js";
import { roleIn } from "../../reading/roles.js";
import { show } from "../../text/notice.js";
import { FLAG_ROLES, withoutLeadingMarks, withoutMarks } from "../../text/vocabulary.js";
import type { Layout } from "./layout.js";
import type { Row } from "./records.js";

/** The table with such marks as `>` and `*` in front. Beside those or flag columns, they are parts of names. */
export function withUsualMarks(context: ReadContext, layout: Layout): Layout {
  const flags = new Set(layout.header.cells.map((heading) => roleIn(FLAG_ROLES, heading)));
  const [dashed, trailing]: string[][] = [[], []];
  for (const { cells } of layout.body()) {
    const first = cells.find(Boolean) ?? "";
    if (flags.has("start") && flags.has("accepting")) return layout;
    if (withoutLeadingMarks(first).isStart) flags.add("start");
    if (cells.some((cell) => withoutLeadingMarks(cell).accepts)) flags.add("accepting");
    if (/^[*+]? ?[-−±](?!-*>)/.test(first)) dashed.push(first);
    if (trailing.length === 0) trailing.push(...cells.filter((cell) => movedToFront(cell) !== cell));
  }
  const hasSigns = !flags.has("start") && dashed.length === 1 && context.options.start !== dashed[0];
  const hasTrailing = !flags.has("accepting") && trailing.length > 0;
  const example = hasSigns ? dashed[0] : trailing[0];
  if (
    !(hasSigns || hasTrailing) ||
    !context.assume("marks", `${show(example)} has a mark, which is no part of the name`)
  )
    return layout;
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
