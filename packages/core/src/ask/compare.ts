import { shortestWord } from "../align/shortest-word.js";
import { withoutSplitPairs } from "../align/split-pairs.js";
import { asDfa, checkNumberedSymbols, nonUtf8Word, textOf, unitOf } from "../align/text.js";
import type { FoundWord, WordOf } from "../alphabet/speller.js";
import { budgetOf, type WorkBudget, type WorkOptions } from "../errors/work-budget.js";
import { minimize } from "../minimize/minimize.js";
import type { Dfa } from "../model/dfa.js";
import { withoutTags } from "../model/either-kind.js";
import type { Nfa } from "../model/nfa.js";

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

/** One side of a comparison, in the forms that the searches need. */
interface Operand {
  /** Whose words are searched. Symbols stay symbols, so that words with longer names are found too. */
  readonly source: Dfa;
  /** What the other side's words are checked against. */
  readonly filter: Dfa;
  /** A shortest word of bytes that `source` lacks because it is not UTF-8. */
  readonly nonText: Uint8Array | undefined;
}

/** Minimizing first keeps the product of two equal languages as small as either. */
function operandOf(dfa: Dfa, other: Dfa, budget: WorkBudget): Operand {
  const shrink = (automaton: Dfa): Dfa => minimize(withoutSplitPairs(withoutTags(automaton)));
  const own = shrink(dfa);
  const unit = unitOf(dfa.alphabet);
  if (unit === "codepoint" || unit === unitOf(other.alphabet)) return { source: own, filter: own, nonText: undefined };
  checkNumberedSymbols(own, other);
  const text = shrink(textOf(own, budget));
  return { source: unit === "symbol" ? own : text, filter: text, nonText: nonUtf8Word(own, budget) };
}

function onlyIn({ source, nonText }: Operand, { filter }: Operand, budget: WorkBudget): FoundWord | undefined {
  const word = shortestWord(source, "and not", filter, budget);
  if (nonText === undefined || word === undefined) return word ?? nonText;
  return nonText.length < new TextEncoder().encode(word as string).length ? nonText : word;
}

function relationOf(onlyInA: boolean, onlyInB: boolean, inBoth: boolean): Comparison["relation"] {
  if (!onlyInA) return onlyInB ? "subset" : "equal";
  if (!onlyInB) return "superset";
  return inBoth ? "overlap" : "disjoint";
}

/**
 * How the languages of `a` and `b` relate, with a shortest word for each difference, printable where there is a
 * choice. Tags play no part. Different kinds of alphabet meet as text, and length is then counted in code points.
 * Near linear for equal languages; otherwise up to the size of the product, within the work limit.
 */
export function compare<A extends Dfa | Nfa, B extends Dfa | Nfa>(
  a: A,
  b: B,
  options?: WorkOptions,
): Comparison<WordOf<A> | WordOf<B>>;
export function compare(a: Dfa | Nfa, b: Dfa | Nfa, options?: WorkOptions): Comparison {
  const budget = budgetOf(options);
  const dfaA = asDfa(a, "compare", budget);
  const dfaB = asDfa(b, "compare", budget);
  const left = operandOf(dfaA, dfaB, budget);
  const right = operandOf(dfaB, dfaA, budget);
  const onlyInA = onlyIn(left, right, budget);
  const onlyInB = onlyIn(right, left, budget);
  const inBoth = shortestWord(left.source, "and", right.filter, budget);
  return {
    relation: relationOf(onlyInA !== undefined, onlyInB !== undefined, inBoth !== undefined),
    ...(onlyInA !== undefined && { onlyInA }),
    ...(onlyInB !== undefined && { onlyInB }),
    ...(inBoth !== undefined && { inBoth }),
  };
}
