import { type Dfa, type Nfa, PtdfaError } from "@ptdfa/core";
import { FORMATS, toModule, type WritableFormat, writeChunks, writeSymbolTable } from "@ptdfa/io";
import { toPattern } from "@ptdfa/regex";
import type { Fault, Results, View } from "../messages.js";
import { faultOf } from "./faults.js";
import { draw } from "./picture.js";
import { automataOf, type Stages } from "./stages.js";

function contentOf(automaton: Dfa | Nfa, format: string, notes: Fault[], numbered = false): BlobPart[] {
  if (format === "js" || format === "ts") return [toModule(automaton, { typescript: format === "ts" })];
  if (format === "regex") {
    const { source, flags } = toPattern(automaton);
    if (automaton.accept.some((tag) => tag > 1)) notes.push({ reason: "a pattern has no tags" });
    return [flags === "" ? `${source}\n` : `/${source}/${flags}\n`];
  }
  const onWarning = (warning: Fault): void => void notes.push(faultOf(warning));
  return [...writeChunks(automaton, format as WritableFormat, { onWarning, numbered })] as BlobPart[];
}

/** A format that goes with a symbol table. Where it cannot hold the symbols, it gets their numbers in that table. */
function withTable(automaton: Dfa | Nfa, format: string, name: string, numbered = false): Results["download"] {
  const notes: Fault[] = numbered ? [{ reason: "each label is written as its number in the symbol table" }] : [];
  try {
    const file = new File(contentOf(automaton, format, notes, numbered), name);
    return { notes, file, table: new File([writeSymbolTable(automaton, { numbered })], "symbols.txt") };
  } catch (error) {
    if (numbered || !(error instanceof PtdfaError && error.code === "UNWRITABLE")) throw error;
    return withTable(automaton, format, name, true);
  }
}

/** The view's picture, or its automaton; for before and after, that is the minimal one. */
export async function downloadOf(stages: Stages, view: View, format: string): Promise<Results["download"]> {
  const stage = view === "both" && format !== "svg" ? "minimal" : view;
  const plain = ["svg", "js", "ts"].includes(format) ? `.${format}` : `.${format}.txt`;
  const extension = FORMATS.find(({ name }) => name === format)?.extensions[0] ?? plain;
  const name = (stage === "both" ? "before-and-after" : stage) + extension;
  const notes: Fault[] = [];
  if (format === "svg") return { notes, file: new File([await draw(stages, view)], name) };
  const [automaton] = automataOf(stages, stage);
  if (format === "att" || format === "valmari") return withTable(automaton, format, name);
  return { notes, file: new File(contentOf(automaton, format, notes), name) };
}
