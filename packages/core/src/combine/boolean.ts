import { finish } from "../errors/race.js";
import { budgetOf, COMBINING, stageFor, type WorkOptions } from "../errors/work-budget.js";
import { minimize } from "../minimize/minimize.js";
import { checkAutomaton } from "../model/automaton.js";
import type { Dfa } from "../model/dfa.js";
import { withoutTags, withParts } from "../model/either-kind.js";
import type { Nfa } from "../model/nfa.js";
import { sideBySide } from "../product/side-by-side.js";
import { checkNumberedSymbols } from "../text/text.js";
import { complete } from "./complete.js";
import { combineAll, type Operands, readOperands, withSharedTags, withSharedUnit } from "./operands.js";
import { filter, intersectAll, productOfDfas } from "./products.js";

/**
 * The minimal DFA for the words of any of two or more automata. A word of several gets the lowest tag. If there are tag
 * names, tags are first matched by name: those of `a`, then the new ones of `b`, and so on; a tag without a name is named
 * by its number. Up to the size of the product, within the work limit.
 */
export function union(a: Dfa | Nfa, b: Dfa | Nfa, options?: WorkOptions): Dfa;
/** As above, for any number of automata. */
export function union(...operands: Operands): Dfa;
export function union(...given: unknown[]): Dfa {
  const { operands, budget } = readOperands(given, "union");
  const tagged = withSharedTags(withSharedUnit(operands, budget), budget);
  return combineAll(tagged, stageFor(budget, COMBINING, tagged), sideBySide, (a, b, stage) =>
    productOfDfas(a, "or", b, stage),
  );
}

/**
 * The minimal DFA for the words of `a` that all the others accept too. They keep the tags of `a`. Up to the part of the
 * product that some word reaches, within the work limit; an NFA's whole DFA is not needed.
 */
export function intersection(a: Dfa | Nfa, b: Dfa | Nfa, options?: WorkOptions): Dfa;
/** As above, for any number of automata. */
export function intersection(...operands: Operands): Dfa;
export function intersection(...given: unknown[]): Dfa {
  const { operands, budget } = readOperands(given, "intersection");
  checkNumberedSymbols(operands);
  return finish(intersectAll(operands, budget));
}

/** The minimal DFA for the words of `a` that are not in `b`. They keep the tags of `a`. Costs as `intersection` does. */
export function difference(a: Dfa | Nfa, b: Dfa | Nfa, options?: WorkOptions): Dfa {
  checkAutomaton(a, "difference");
  checkAutomaton(b, "difference");
  return finish(filter(a, "and not", b, budgetOf(options)));
}

/**
 * The minimal DFA for the words that `automaton` rejects, all with tag 1. They range over its symbols, or over every
 * character of its unit. This alone needs a sink, so the result has states × symbols transitions, within the work limit.
 */
export function complement(automaton: Dfa | Nfa, options?: WorkOptions): Dfa {
  const budget = budgetOf(options);
  checkAutomaton(automaton, "complement");
  const total = complete(minimize(withoutTags(automaton), { workLimit: budget }), { workLimit: budget });
  return minimize(withParts(total, { accept: total.accept.map((tag) => 1 - tag) }));
}
