import type { Dfa, Nfa } from "@ptdfa/core";
import { FORMATS, toModule, type WritableFormat, writeChunks } from "@ptdfa/io";
import { toPattern } from "@ptdfa/regex";
import type { Fault, Results, View } from "../messages.js";
import { faultOf } from "./faults.js";
import { draw } from "./picture.js";
import { automataOf, type Stages } from "./stages.js";

function contentOf(automaton: Dfa | Nfa, format: string, notes: Fault[]): BlobPart[] {
  if (format === "js" || format === "ts") return [toModule(automaton, { typescript: format === "ts" })];
  if (format === "regex") {
    const { source, flags } = toPattern(automaton);
    if (automaton.accept.some((tag) => tag > 1)) notes.push({ reason: "a pattern has no tags" });
    return [flags === "" ? `${source}\n` : `/${source}/${flags}\n`];
  }
  const onWarning = (warning: Fault): void => void notes.push(faultOf(warning));
  return [...writeChunks(automaton, format as WritableFormat, { onWarning })] as BlobPart[];
}

/** The view's picture, or its automaton; for before and after, that is the minimal one. */
export async function downloadOf(stages: Stages, view: View, format: string): Promise<Results["download"]> {
  const notes: Fault[] = [];
  const stage = view === "both" && format !== "svg" ? "minimal" : view;
  const content =
    format === "svg" ? [await draw(stages, view)] : contentOf(automataOf(stages, stage)[0], format, notes);
  const plain = ["svg", "js", "ts"].includes(format) ? `.${format}` : `.${format}.txt`;
  const extension = FORMATS.find(({ name }) => name === format)?.extensions[0] ?? plain;
  return { notes, file: new File(content, (stage === "both" ? "before-and-after" : stage) + extension) };
}
