import { shareAlphabet } from "../align/join-alphabets.js";
import { type Connective, NOWHERE, PairMoves } from "../align/pair-moves.js";
import { PairTable } from "../align/pair-table.js";
import { checkNumberedSymbols, textOf, unitOf, wholeTextOf } from "../align/text.js";
import { budgetOf, type Stage, type WorkBudget, type WorkOptions } from "../errors/work-budget.js";
import { IntList } from "../memory/int-list.js";
import { sortPairs } from "../memory/sort-pairs.js";
import { minimize } from "../minimize/minimize.js";
import { checkAutomaton } from "../model/automaton.js";
import { Dfa } from "../model/dfa.js";
import { initialsOf, withoutTags, withParts } from "../model/either-kind.js";
import { type Nfa, winningTag } from "../model/nfa.js";
import { complete } from "./complete.js";
import { Draft } from "./draft.js";
import { combineAll, type Operands, readOperands, withSharedTags, withSharedUnit } from "./operands.js";

/** What minimizing a product costs for each of its transitions, on top of listing it. */
const KEPT_MOVE_STEPS = 3;

function tagOfPair(leftTag: number, connective: Connective, rightTag: number): number {
  if (connective === "or") return winningTag(leftTag, rightTag);
  return (rightTag !== 0) === (connective === "and") ? leftTag : 0;
}

/** Builds the pairs of states that some word reaches and for which `connective` can still hold, and minimizes. */
function product(a: Dfa, connective: Connective, b: Dfa, budget: WorkBudget): Dfa {
  const moves = new PairMoves(a, b, budget, "building the product of two automata");
  const pairs = new PairTable(moves.stage);
  const offsets = new IntList();
  const labels = new IntList();
  const heads = new IntList();
  const accept = new IntList();
  pairs.numberOf(a.initial, b.initial);
  offsets.push(0);
  for (let pair = 0; pair < pairs.size; pair++) {
    const p = pairs.first(pair);
    const q = pairs.second(pair);
    accept.push(tagOfPair(p === NOWHERE ? 0 : a.accept[p], connective, q === NOWHERE ? 0 : b.accept[q]));
    const count = moves.list(p, connective, q);
    moves.stage.spend(KEPT_MOVE_STEPS * count);
    for (let i = 0; i < count; i++) {
      labels.push(moves.labels[i]);
      heads.push(pairs.numberOf(moves.left.heads[i], moves.right.heads[i]));
    }
    sortPairs(labels.items, heads.items, labels.length - count, labels.length);
    offsets.push(labels.length);
  }
  const rows = { offsets: offsets.toArray(), labels: labels.toArray(), heads: heads.toArray() };
  return minimize(Dfa.adopt({ ...rows, accept: accept.toArray(), alphabet: moves.alphabet, tagNames: a.tagNames }, 0));
}

/** The words of `a` that `b` accepts, or rejects. Symbols stay symbols, so a longer name is no obstacle. */
function filter(a: Dfa | Nfa, connective: "and" | "and not", b: Dfa | Nfa, budget: WorkBudget): Dfa {
  let source = minimize(a, { workLimit: budget });
  let test = minimize(withoutTags(b), { workLimit: budget });
  if (unitOf(a.alphabet) !== unitOf(b.alphabet)) {
    checkNumberedSymbols(source, test);
    checkNumberedSymbols(test, source);
    test = minimize(textOf(test, budget));
    if (a.alphabet.kind === "classes") source = (connective === "and" ? textOf : wholeTextOf)(source, budget);
  }
  return product(source, connective, test, budget);
}

/** Sets the operands side by side, as one NFA with all their starts. */
function uniteAtOnce(operands: readonly (Dfa | Nfa)[], stage: Stage): Dfa {
  const { alphabet, pieces } = shareAlphabet(
    operands.map((operand) => operand.alphabet),
    stage,
  );
  const draft = new Draft(stage);
  const initials: number[] = [];
  for (const [i, operand] of operands.entries()) {
    const shift = draft.stateCount;
    for (const initial of initialsOf(operand)) initials.push(initial + shift);
    for (let state = 0; state < operand.stateCount; state++) {
      draft.addState(operand.accept[state]);
      draft.copyMoves(operand, state, pieces[i], shift);
    }
  }
  return draft.toMinimalDfa(initials, alphabet, operands[0].tagNames);
}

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
  return combineAll(tagged, budget, uniteAtOnce, (a, b) => product(a, "or", b, budget));
}

/** The minimal DFA for the words of `a` that all the others accept too. They keep the tags of `a`. Costs as `union` does. */
export function intersection(a: Dfa | Nfa, b: Dfa | Nfa, options?: WorkOptions): Dfa;
/** As above, for any number of automata. */
export function intersection(...operands: Operands): Dfa;
export function intersection(...given: unknown[]): Dfa {
  const { operands, budget } = readOperands(given, "intersection");
  return operands.reduce((kept, operand) => filter(kept, "and", operand, budget)) as Dfa;
}

/** The minimal DFA for the words of `a` that are not in `b`. They keep the tags of `a`. Costs as `union` does. */
export function difference(a: Dfa | Nfa, b: Dfa | Nfa, options?: WorkOptions): Dfa {
  checkAutomaton(a, "difference");
  checkAutomaton(b, "difference");
  return filter(a, "and not", b, budgetOf(options));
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
