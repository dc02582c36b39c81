import { buildDfa, overMergedLabels } from "../determinize/determinize.js";
import { invalid } from "../errors/error.js";
import { checkOptions } from "../errors/options.js";
import { finish, type Resumable } from "../errors/race.js";
import { DETERMINIZING, stageFor, WORK_OPTIONS, WorkBudget, type WorkOptions } from "../errors/work-budget.js";
import type { Graph } from "../graph/graph.js";
import { Scratch } from "../memory/scratch.js";
import { checkAutomaton } from "../model/automaton.js";
import { checkDfa, Dfa } from "../model/dfa.js";
import { dfaOf, graphOf } from "../model/graph.js";
import { mergeLabels } from "../model/merge-labels.js";
import type { Nfa } from "../model/nfa.js";
import { type MappedDfa, mapStates } from "../trim/state-map.js";
import { doubleReversal, type Minimizer } from "./double-reversal.js";
import { type BareDfa, minimizeByFastPath, minimizeByPaper } from "./minimal-graph.js";

/** Options of `minimize`. Only an `Nfa` takes steps, so only it heeds the limits and `onProgress`. */
export interface MinimizeOptions extends WorkOptions {
  /** "auto", the default, is the fast path. "valmari-lehtinen" is the paper's algorithm alone. Results are identical. */
  readonly algorithm?: "auto" | "valmari-lehtinen" | undefined;
}

const MINIMIZE_OPTIONS = ["algorithm", ...WORK_OPTIONS];

/**
 * The smallest DFA with the same language and tags. It has no dead state and no state names, and is canonical:
 * states are numbered breadth-first from 0, and character classes are merged as far as the language allows.
 * For a `Dfa`, O(m lg n) time and O(m + n) memory. An `Nfa` is determinized first, within the work budget.
 */
export function minimize(automaton: Dfa | Nfa, options?: MinimizeOptions): Dfa {
  checkAutomaton(automaton, "minimize");
  const scratch = new Scratch();
  const checked = checkOptions(options, MINIMIZE_OPTIONS);
  const minimizer = minimizerFor(checked);
  const graph =
    automaton instanceof Dfa
      ? minimizer(bareDfaOf(automaton), scratch)
      : finish(minimizeNfa(automaton, minimizer, WorkBudget.of(checked), scratch));
  return withMergedClasses(graph, automaton, scratch);
}

/** As `minimize`, for a `Dfa`, and also tells what became of each state. */
export function minimizeWithMap(dfa: Dfa, options?: MinimizeOptions): MappedDfa {
  checkDfa(dfa, "minimizeWithMap");
  const scratch = new Scratch();
  const minimal = minimizerFor(checkOptions(options, MINIMIZE_OPTIONS))(bareDfaOf(dfa), scratch);
  return { dfa: withMergedClasses(minimal, dfa, scratch), stateMap: mapStates(dfa, minimal, 0) };
}

/** As `minimize`, for a method in a race. */
export function* minimalDfa(automaton: Dfa | Nfa, budget: WorkBudget): Resumable<Dfa> {
  if (automaton instanceof Dfa) return minimize(automaton);
  const scratch = new Scratch();
  return withMergedClasses(yield* minimizeNfa(automaton, minimizeByFastPath, budget, scratch), automaton, scratch);
}

function minimizerFor({ algorithm = "auto" }: MinimizeOptions): Minimizer {
  if (algorithm === "auto") return minimizeByFastPath;
  if (algorithm === "valmari-lehtinen") return minimizeByPaper;
  throw invalid("algorithm", '"auto" or "valmari-lehtinen"', algorithm);
}

function bareDfaOf(dfa: Dfa): BareDfa {
  return { graph: graphOf(dfa), initial: dfa.initial, labelCount: dfa.alphabet.size };
}

function minimizeNfa(given: Nfa, minimizer: Minimizer, budget: WorkBudget, scratch: Scratch): Resumable<Graph> {
  const stage = stageFor(budget, DETERMINIZING, [given]);
  return overMergedLabels(given, stage, scratch, (nfa) =>
    buildDfa(nfa, stage, scratch, {
      ofSubsets: (graph) => minimizer({ graph, initial: 0, labelCount: nfa.labelCount }, scratch),
      rivalsFor: (shrunk) => doubleReversal(shrunk, minimizer),
    }),
  );
}

function withMergedClasses(graph: Graph, source: Dfa | Nfa, scratch: Scratch): Dfa {
  const { alphabet, tagNames } = source;
  if (alphabet.kind !== "classes") return dfaOf(graph, source, scratch);
  const merged = mergeLabels(graph, alphabet.size, scratch);
  const coarse = merged.labelCount === alphabet.size ? alphabet : alphabet.merged(merged.newLabels);
  return dfaOf(merged.graph, { alphabet: coarse, tagNames }, scratch);
}
