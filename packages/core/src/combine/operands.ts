/** Takes any number of automata, brings them to one unit and one numbering of tags, and combines them. */

import { looksLikeAutomaton, PtdfaError } from "../errors/error.js";
import { behind, finish, type Resumable, race } from "../errors/race.js";
import { budgetOf, freeStepsFor, type Stage, type WorkBudget, type WorkOptions } from "../errors/work-budget.js";
import { minimalDfa, minimize } from "../minimize/minimize.js";
import { checkAutomaton } from "../model/automaton.js";
import type { Dfa } from "../model/dfa.js";
import { withParts } from "../model/either-kind.js";
import type { Nfa } from "../model/nfa.js";
import { unitOf, wholeTextOf } from "../text/text.js";
import { combineInTree } from "./products.js";

/** Two or more automata, and then optional options. */
export type Operands = (Dfa | Nfa)[] | [...automata: (Dfa | Nfa)[], options: WorkOptions | undefined];

/** The head start of one NFA of all the operands, as a multiple of their free steps. */
const HEAD_START = 4;

/** Tells the automata from the options. What follows those is ignored if it is what `reduce` passes: its array. */
export function readOperands(given: unknown[], operation: string): { operands: (Dfa | Nfa)[]; budget: WorkBudget } {
  if (Array.isArray(given[0])) {
    const hint = `Spread it: ${operation}(...automata).`;
    throw new PtdfaError("INVALID_ARGUMENT", `${operation} takes automata one by one, not an array`, { hint });
  }
  if (given.length < 2) {
    if (given.length === 1) checkAutomaton(given[0], operation);
    const reason = `${operation} takes two or more automata, and was given ${given.length}`;
    throw new PtdfaError("INVALID_ARGUMENT", reason, { hint: "For one alone, call minimize." });
  }
  const isFromReduce = given.length === 4 && typeof given[2] === "number" && Array.isArray(given[3]);
  const hasOptions = given.length > 2 && !looksLikeAutomaton(given.at(-1));
  const count = isFromReduce ? 2 : Math.max(2, given.length - (hasOptions ? 1 : 0));
  for (let i = 0; i < count; i++) checkAutomaton(given[i], operation);
  const options = given[count] as WorkOptions | undefined;
  // A lexer, a RegExp or a promise in last place is an operand that would be dropped.
  if (options instanceof RegExp || options instanceof Promise || looksLikeAutomaton(Object(options).dfa)) {
    checkAutomaton(options, operation);
  }
  return { operands: given.slice(0, count) as (Dfa | Nfa)[], budget: budgetOf(options) };
}

/** The operands over one unit, for an operation whose result may hold any word of any of them. */
export function withSharedUnit(operands: (Dfa | Nfa)[], budget: WorkBudget): (Dfa | Nfa)[] {
  const unit = unitOf(operands[0].alphabet);
  if (operands.every(({ alphabet }) => unitOf(alphabet) === unit)) return operands;
  return operands.map((operand) => wholeTextOf(operand, budget));
}

function tagsOf({ accept, tagNames }: Dfa | Nfa): number[] {
  return tagNames?.map((_, i) => i + 1) ?? [...new Set(accept)].filter((tag) => tag !== 0).sort((a, b) => a - b);
}

/** Where any has tag names, tags of the same name become one, numbered in the order in which they come. */
export function withSharedTags(operands: (Dfa | Nfa)[], budget: WorkBudget): (Dfa | Nfa)[] {
  const firstNamed = operands.findIndex(({ tagNames }) => tagNames !== undefined);
  if (firstNamed < 0) return operands;
  // A tag that no word has is given no name.
  const tidy = operands.map((operand) => (operand.tagNames ? operand : minimize(operand, { workLimit: budget })));
  const nameOf = ({ tagNames }: Dfa | Nfa, tag: number): string => tagNames?.[tag - 1] ?? String(tag);
  // Before the first names, the lower number still wins, whichever operand has it.
  const leadingTags = tidy
    .slice(0, firstNamed)
    .flatMap(tagsOf)
    .sort((a, b) => a - b);
  const laterNames = tidy.slice(firstNamed).flatMap((operand) => tagsOf(operand).map((tag) => nameOf(operand, tag)));
  const tagNames = Object.freeze([...new Set([...leadingTags.map(String), ...laterNames])]);
  const numbers = new Map(tagNames.map((name, i) => [name, i + 1]));
  return tidy.map((operand) => {
    const accept = operand.accept.map((tag) => tag && (numbers.get(nameOf(operand, tag)) as number));
    return withParts(operand, { accept, tagNames });
  });
}

/**
 * Applies an associative operation to all the operands. One NFA of them all needs one minimization, and has a head
 * start. But its subsets may remember what no longer matters, such as which of many keywords a search has found, so
 * it races against combining minimal DFAs two at a time.
 */
export function combineAll(
  operands: (Dfa | Nfa)[],
  stage: Stage,
  nfaOf: (operands: readonly (Dfa | Nfa)[], stage: Stage) => Nfa,
  combineTwo: (a: Dfa, b: Dfa, stage: Stage) => Resumable<Dfa>,
): Dfa {
  function* inTree(own: Stage): Resumable<Dfa> {
    const dfas: Dfa[] = [];
    for (const operand of operands) dfas.push(yield* minimalDfa(operand, own));
    return yield* combineInTree(dfas, (a, b) => combineTwo(a, b, own));
  }
  function* atOnce(own: Stage): Resumable<Dfa> {
    return yield* minimalDfa(nfaOf(operands, own), own);
  }
  const headStart = HEAD_START * freeStepsFor(operands);
  return finish(operands.length === 2 ? inTree(stage) : race(stage, [atOnce, behind(inTree, () => headStart)]));
}
