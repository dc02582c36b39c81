import type { Dfa, Nfa } from "@ptdfa/core";
import { FORMATS, toModule, type WritableFormat, type WriteOptions, writeChunks } from "@ptdfa/io";
import { toPattern } from "@ptdfa/regex";
import type { Diagnostic, Download, View } from "../messages.js";
import { inPageTerms } from "./diagnostics.js";
import { draw } from "./picture.js";
import { automatonOf, type Stages } from "./stages.js";
import { type Tabled, withTable } from "./symbol-table.js";

function fileName(stem: string, format: string): string {
  if (["svg", "js", "ts"].includes(format)) return `${stem}.${format}`;
  const extension = FORMATS.find(({ name }) => name === format)?.extensions[0];
  return stem + (extension ?? `.${format}.txt`);
}

function asPattern(automaton: Dfa | Nfa, name: string): Download {
  const { source, flags } = toPattern(automaton);
  const notes = automaton.accept.some((tag) => tag > 1) ? [{ reason: "a pattern has no tags" }] : [];
  return { notes, file: new File([flags === "" ? `${source}\n` : `/${source}/${flags}\n`], name) };
}

function inFormat(automaton: Dfa | Nfa, format: WritableFormat, name: string, options: WriteOptions = {}): Download {
  const notes: Diagnostic[] = [];
  // A writer's hints name its options, which the page does not offer.
  const onWarning = ({ reason }: Diagnostic): void => {
    notes.push({ ...inPageTerms({ reason }), isWarning: true });
  };
  const chunks = [...writeChunks(automaton, format, { ...options, onWarning })];
  return { notes, file: new File(chunks as BlobPart[], name) };
}

function inFormatWithTable(
  { automaton, options, table, note }: Tabled,
  format: WritableFormat,
  name: string,
): Download {
  const download = inFormat(automaton, format, name, options);
  const notes = note ? [{ reason: note }, ...download.notes] : download.notes;
  return { ...download, notes, ...(table && { table: new File([table], "symbols.txt") }) };
}

/** The view's picture, or its automaton; for before and after, that is the minimal one. */
export async function downloadOf(stages: Stages, view: View, format: string): Promise<Download> {
  if (format === "svg") {
    const name = fileName(view === "both" ? "before-and-after" : view, format);
    return { notes: [], file: new File([await draw(stages, view, false)], name) };
  }
  const stage = view === "both" ? "minimal" : view;
  const automaton = automatonOf(stages, stage);
  const name = fileName(stage, format);
  switch (format) {
    case "js":
    case "ts":
      return { notes: [], file: new File([toModule(automaton, { typescript: format === "ts" })], name) };
    case "regex":
      return asPattern(automaton, name);
    case "att":
    case "valmari":
      return inFormatWithTable(withTable(automaton, format, stages.dialect), format, name);
    default:
      return inFormat(automaton, format as WritableFormat, name);
  }
}
