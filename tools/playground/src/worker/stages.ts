/** A source's NFA, DFA and minimal DFA. */
import { DEFAULT_WORK_LIMIT, Dfa, determinize, minimize, type Nfa, PtdfaError } from "@ptdfa/core";
import type { AttDialect } from "@ptdfa/io";
import type { Diagnostic, Diagnostics, Source, Stage, View } from "../messages.js";
import { diagnosticOf } from "./diagnostics.js";
import { load, mayBeOtherKind } from "./sources.js";

/** What an NFA's DFA may cost when nobody has asked for it. One that is small enough to draw seldom costs more. */
const SMALL_WORK_LIMIT = DEFAULT_WORK_LIMIT / 30;

/** The stages that were reached. A deterministic file has no NFA, and an NFA needs no DFA on its way to minimal. */
export interface Stages {
  nfa?: Nfa;
  dfa?: Dfa;
  minimal?: Dfa;
  dialect?: AttDialect | undefined;
  diagnostics: Diagnostics;
}

async function build(source: Source): Promise<Stages> {
  const notes: Diagnostic[] = [];
  const stages: Stages = { diagnostics: { notes } };
  let failure: Diagnostic | undefined;
  try {
    const { automaton, dialect } = await load(source, notes);
    stages.dialect = dialect;
    if (automaton instanceof Dfa) stages.dfa = automaton;
    else stages.nfa = automaton;
    stages.minimal = minimize(automaton);
  } catch (error) {
    failure = diagnosticOf(error);
  }
  stages.diagnostics = { notes, error: failure, mayBeOtherKind: mayBeOtherKind(source, failure !== undefined) };
  return stages;
}

/** The same for two sources just if they have the same stages. */
function keyOf(source: Source): string {
  const attachment = source.kind === "file" ? source.attachment : undefined;
  return JSON.stringify([source, attachment?.name, attachment?.size, attachment?.lastModified]);
}

/** Builds the stages of one input, and keeps the last, so that typing a word does not build them again. */
export class StageBuilder {
  #key: string | undefined;
  #stages: Stages = { diagnostics: { notes: [] } };
  /** The highest limit under which these stages' DFA was tried. */
  #triedLimit = 0;

  /** The stages of `source`, if they are the last that were built. */
  builtFor(source: Source): Stages | undefined {
    return keyOf(source) === this.#key ? this.#stages : undefined;
  }

  /** An NFA goes straight to `minimize`, which is faster than determinizing it first, and reaches further. */
  async stagesOf(source: Source): Promise<Stages> {
    const attachment = source.kind === "file" ? source.attachment : undefined;
    if (source.text === "" && attachment === undefined) return { diagnostics: { notes: [] } };
    const key = keyOf(source);
    if (key !== this.#key) {
      this.#stages = await build(source);
      this.#key = key;
      this.#triedLimit = 0;
    }
    return this.#stages;
  }

  /** As `stagesOf`, and with an NFA's DFA if that is the view, or costs little. */
  async stagesFor(source: Source, view: View): Promise<Stages> {
    const stages = await this.stagesOf(source);
    const workLimit = view === "dfa" ? DEFAULT_WORK_LIMIT : SMALL_WORK_LIMIT;
    if (!stages.nfa || !stages.minimal || stages.dfa || workLimit <= this.#triedLimit) return stages;
    this.#triedLimit = workLimit;
    try {
      this.#stages = { ...stages, dfa: determinize(stages.nfa, { workLimit }) };
    } catch (error) {
      if (!(error instanceof PtdfaError)) throw error;
      if (view === "dfa")
        this.#stages = { ...stages, diagnostics: { ...stages.diagnostics, error: diagnosticOf(error) } };
    }
    return this.#stages;
  }
}

/** An NFA whose minimal DFA is out of reach can still be compared, and asked about words. */
export function smallestOf({ minimal, nfa }: Stages): Dfa | Nfa | undefined {
  return minimal ?? nfa;
}

/** The view nearest to the wanted one that the stages allow. */
export function viewOf({ nfa, dfa, minimal }: Stages, wanted: View): View | undefined {
  if (minimal === undefined) return nfa && "nfa";
  if (wanted === "nfa") return nfa ? "nfa" : "dfa";
  return dfa ? wanted : "minimal";
}

/** The stages of a view, in the picture's order. */
export function stagesIn(view: View): Stage[] {
  return view === "both" ? ["dfa", "minimal"] : [view];
}

/** The first automaton of a view that `viewOf` gave. */
export function automatonOf(stages: Stages, view: View): Dfa | Nfa {
  return stages[stagesIn(view)[0]] as Dfa | Nfa;
}
