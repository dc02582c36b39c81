import type { FoundWord, WordOf } from "../alphabet/speller.js";
import { invalid, PtdfaError } from "../errors/error.js";
import { checkOptions } from "../errors/options.js";
import { budgetOf, WORK_OPTIONS, WorkBudget, type WorkOptions } from "../errors/work-budget.js";
import { checkAutomaton } from "../model/automaton.js";
import type { Dfa } from "../model/dfa.js";
import type { Nfa } from "../model/nfa.js";
import { Inquiry } from "./inquiry.js";

/** Options of `findWord`. */
export interface FindWordOptions extends WorkOptions {
  /** Whether the word must be a shortest one, which can take far longer to find. */
  readonly shortest?: boolean | undefined;
}

/**
 * A word that every automaton of `all` accepts and none of `none` does, or undefined if there is no such word; mind
 * that the empty string is one. `all` is not empty. Tags play no part, and different kinds of alphabet meet as text.
 * It builds only the states that its search meets. Those can be exponentially many, within the work limit.
 */
export function findWord<A extends Dfa | Nfa>(
  question: { readonly all: readonly A[]; readonly none?: readonly (Dfa | Nfa)[] | undefined },
  options?: FindWordOptions,
): WordOf<A> | undefined;
export function findWord(
  question: { readonly all: readonly (Dfa | Nfa)[]; readonly none?: readonly (Dfa | Nfa)[] | undefined },
  options?: FindWordOptions,
): FoundWord | undefined {
  if (!Array.isArray(question?.all)) throw invalid("`all`", "an array, as in findWord({ all: [a, b] })", question?.all);
  const { all, none = [], ...others } = question;
  if (!Array.isArray(none)) throw invalid("`none`", "an array of automata", none);
  // A misspelt `none`, or `shortest` in this place, would give a wrong answer.
  const [stray] = Object.keys(others);
  if (stray !== undefined) {
    const hint = "Write findWord({ all, none }, { shortest, workLimit }).";
    throw new PtdfaError("INVALID_ARGUMENT", `the question of findWord has no member \`${stray}\``, { hint });
  }
  if (all.length === 0) {
    const hint = "Put into it an automaton for all the words that may be tried, such as compile(/.*/s).";
    throw new PtdfaError("INVALID_ARGUMENT", "`all` must hold at least one automaton", { hint });
  }
  for (const automaton of [...all, ...none]) checkAutomaton(automaton, "findWord");
  const checked = checkOptions(options, ["shortest", ...WORK_OPTIONS]);
  const { shortest = false } = checked;
  if (typeof shortest !== "boolean") throw invalid("shortest", "true or false", shortest);
  return new Inquiry(WorkBudget.of(checked)).findWord(all, none, shortest);
}

/** Whether `b` accepts every word that `a` does. For a word that shows why not, use `findWord`, which costs the same. */
export function isSubset(a: Dfa | Nfa, b: Dfa | Nfa, options?: WorkOptions): boolean {
  checkAutomaton(a, "isSubset");
  checkAutomaton(b, "isSubset");
  return new Inquiry(budgetOf(options)).findWord([a], [b], false) === undefined;
}
