import { determinizeGraph } from "../determinize/determinize.js";
import { invalid } from "../errors/error.js";
import { checkOptions } from "../errors/options.js";
import { WORK_OPTIONS, WorkBudget, type WorkOptions } from "../errors/work-budget.js";
import { Scratch } from "../memory/scratch.js";
import { checkAutomaton } from "../model/automaton.js";
import { checkDfa, Dfa } from "../model/dfa.js";
import { dfaOf, type Graph, graphOf } from "../model/graph.js";
import { mergeLabels } from "../model/merge-labels.js";
import type { Nfa } from "../model/nfa.js";
import { type MappedDfa, mapStates } from "../trim/state-map.js";
import { type BareDfa, minimizeByFastPath, minimizeByPaper } from "./minimal-graph.js";

/** Options of `minimize`. Only an `Nfa` draws on `workLimit`. */
export interface MinimizeOptions extends WorkOptions {
  /** "auto", the default, is the fast path. "valmari-lehtinen" is the paper's algorithm alone. Results are identical. */
  readonly algorithm?: "auto" | "valmari-lehtinen" | undefined;
}

/**
 * The smallest DFA with the same language and tags. It has no dead state and no state names, and is canonical:
 * states are numbered breadth-first from 0, and character classes are merged as far as the language allows.
 * For a `Dfa`, O(m lg n) time and O(m + n) memory. An `Nfa` is determinized first, within the work budget.
 */
export function minimize(automaton: Dfa | Nfa, options?: MinimizeOptions): Dfa {
  checkAutomaton(automaton, "minimize");
  const scratch = new Scratch();
  return withMergedClasses(minimalGraph(automaton, options, scratch), automaton, scratch);
}

/** As `minimize`, for a `Dfa`, and also tells what became of each state. */
export function minimizeWithMap(dfa: Dfa, options?: MinimizeOptions): MappedDfa {
  checkDfa(dfa, "minimizeWithMap");
  const scratch = new Scratch();
  const minimal = minimalGraph(dfa, options, scratch);
  return { dfa: withMergedClasses(minimal, dfa, scratch), stateMap: mapStates(dfa, minimal, 0) };
}

function minimalGraph(automaton: Dfa | Nfa, options: MinimizeOptions | undefined, scratch: Scratch): Graph {
  const checked = checkOptions(options, ["algorithm", ...WORK_OPTIONS]);
  const { algorithm = "auto" } = checked;
  if (algorithm !== "auto" && algorithm !== "valmari-lehtinen") {
    throw invalid("algorithm", '"auto" or "valmari-lehtinen"', algorithm);
  }
  const mergeStates = (dfa: BareDfa): Graph =>
    algorithm === "auto" ? minimizeByFastPath(dfa, scratch) : minimizeByPaper(dfa, scratch);
  if (automaton instanceof Dfa) {
    return mergeStates({ graph: graphOf(automaton), initial: automaton.initial, labelCount: automaton.alphabet.size });
  }
  const { graph, labelCount, expand } = determinizeGraph(automaton, WorkBudget.of(checked), scratch);
  return expand(mergeStates({ graph, initial: 0, labelCount }));
}

function withMergedClasses(graph: Graph, source: Dfa | Nfa, scratch: Scratch): Dfa {
  const { alphabet, tagNames } = source;
  if (alphabet.kind !== "classes") return dfaOf(graph, source, scratch);
  const merged = mergeLabels(graph, alphabet.size, scratch);
  const coarse = merged.labelCount === alphabet.size ? alphabet : alphabet.merged(merged.newLabels);
  return dfaOf(merged.graph, { alphabet: coarse, tagNames }, scratch);
}
