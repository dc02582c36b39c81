import type { FoundWord, WordOf } from "../alphabet/speller.js";
import { budgetOf, type WorkOptions } from "../errors/work-budget.js";
import { checkAutomaton } from "../model/automaton.js";
import type { Dfa } from "../model/dfa.js";
import type { Nfa } from "../model/nfa.js";
import { Inquiry } from "./inquiry.js";

/** How two languages relate. A word is absent only if there is none; mind that the empty string is a word. */
export interface Comparison<W extends FoundWord = FoundWord> {
  /** The first of these that holds. "subset" says that every word of `a` is in `b`. */
  readonly relation: "equal" | "subset" | "superset" | "disjoint" | "overlap";
  /** A shortest word that only `a` accepts. */
  readonly onlyInA?: W;
  /** A shortest word that only `b` accepts. */
  readonly onlyInB?: W;
  /** A shortest word that both accept. */
  readonly inBoth?: W;
}

function relationOf(onlyInA: boolean, onlyInB: boolean, inBoth: boolean): Comparison["relation"] {
  if (!onlyInA) return onlyInB ? "subset" : "equal";
  if (!onlyInB) return "superset";
  return inBoth ? "overlap" : "disjoint";
}

/**
 * How the languages of `a` and `b` relate, with a shortest word for each difference, printable where there is a
 * choice. Tags play no part. Different kinds of alphabet meet as text, and length is then counted in code points.
 * It costs three searches, as of `findWord` with `shortest`.
 */
export function compare<A extends Dfa | Nfa, B extends Dfa | Nfa>(
  a: A,
  b: B,
  options?: WorkOptions,
): Comparison<WordOf<A> | WordOf<B>>;
export function compare(a: Dfa | Nfa, b: Dfa | Nfa, options?: WorkOptions): Comparison {
  const inquiry = new Inquiry(budgetOf(options));
  for (const automaton of [a, b]) {
    checkAutomaton(automaton, "compare");
    inquiry.prepare(automaton);
  }
  const onlyInA = inquiry.findWord([a], [b], true);
  const onlyInB = inquiry.findWord([b], [a], true);
  const inBoth = inquiry.findWord([a, b], [], true);
  return {
    relation: relationOf(onlyInA !== undefined, onlyInB !== undefined, inBoth !== undefined),
    ...(onlyInA !== undefined && { onlyInA }),
    ...(onlyInB !== undefined && { onlyInB }),
    ...(inBoth !== undefined && { inBoth }),
  };
}
