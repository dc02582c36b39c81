/** From a source to its NFA, DFA and minimal DFA. */
import { Dfa, determinize, minimize, type Nfa } from "@ptdfa/core";
import { FORMATS, GUESSES, type ReadOptions, readWithReport } from "@ptdfa/io";
import { patternToNfa } from "@ptdfa/regex";
import type { Fault, Reading, Source, View } from "../messages.js";
import { faultOf, thrownFault } from "./faults.js";

/** The stages that were reached. A deterministic file has no NFA, and an error leaves out the later ones. */
export interface Stages {
  readonly nfa?: Nfa;
  readonly dfa?: Dfa;
  readonly minimal?: Dfa;
  readonly reading: Reading;
}

async function readFile(source: Source & { kind: "file" }, notes: Fault[]): Promise<Dfa | Nfa> {
  const options = {
    format: source.format || undefined,
    start: source.start || undefined,
    zero: source.zero || undefined,
    literal: source.literal ? GUESSES : undefined,
  } as ReadOptions;
  const report = readWithReport((await source.attachment?.arrayBuffer()) ?? source.text, options);
  const title = FORMATS.find(({ name }) => name === report.format)?.title;
  notes.push({ reason: [`format: ${title}`, ...report.conventions.map(({ description }) => description)].join("; ") });
  if (report.conflict)
    notes.push({ reason: `${report.conflict.reason}, so it is an NFA`, place: report.conflict.place });
  notes.push(...report.warnings.map(faultOf));
  return report.automaton;
}

function readPattern({ text, flags, search }: Source & { kind: "pattern" }, notes: Fault[]): Nfa {
  if (/^\/.+\/[dgimsuvy]*$/.test(text)) {
    notes.push({ reason: "the slashes are part of the pattern; leave them out if they only enclose it" });
  }
  if (/\\[pPu]\{/.test(text) && !/[uv]/.test(flags)) notes.push({ reason: "\\p{…} and \\u{…} need the flag u" });
  return patternToNfa(text, { flags, match: search ? "search" : "whole" });
}

async function build(source: Source): Promise<Stages> {
  const notes: Fault[] = [];
  const reached: { nfa?: Nfa; dfa?: Dfa; minimal?: Dfa } = {};
  try {
    const automaton = source.kind === "file" ? await readFile(source, notes) : readPattern(source, notes);
    if (!(automaton instanceof Dfa)) reached.nfa = automaton;
    reached.dfa = automaton instanceof Dfa ? automaton : determinize(automaton);
    reached.minimal = minimize(reached.dfa);
    return { ...reached, reading: { notes } };
  } catch (error) {
    return { ...reached, reading: { notes, error: thrownFault(error) } };
  }
}

/** A function that builds a source's stages, and keeps the last, so that typing a word does not build them again. */
export function stageBuilder(): (source: Source) => Promise<Stages> {
  let last: { key: string; stages: Stages } | undefined;
  return async (source) => {
    const attachment = source.kind === "file" ? source.attachment : undefined;
    if (source.text === "" && attachment === undefined) return { reading: { notes: [] } };
    const key = JSON.stringify([source, attachment?.name, attachment?.size, attachment?.lastModified]);
    if (last?.key !== key) last = { key, stages: await build(source) };
    return last.stages;
  };
}

/** The view nearest to the wanted one that the stages allow. */
export function viewOf({ nfa, minimal }: Stages, wanted: View): View | undefined {
  if (minimal === undefined) return nfa && "nfa";
  return wanted === "nfa" && nfa === undefined ? "dfa" : wanted;
}

/** The automata of a view that `viewOf` gave, in the picture's order. */
export function automataOf(stages: Stages, view: View): (Dfa | Nfa)[] {
  return (view === "both" ? [stages.dfa, stages.minimal] : [stages[view]]) as (Dfa | Nfa)[];
}
