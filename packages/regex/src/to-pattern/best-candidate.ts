/** Carries out the plans for a language, smallest automaton first, and keeps the best result. */
import { type ClassAlphabet, DEFAULT_WORK_LIMIT, type Dfa, isInfinite, PtdfaError, type WorkBudget } from "@ptdfa/core";
import { attempt } from "@ptdfa/core/internal";
import { eliminate } from "./eliminate.js";
import { ACTIVITY, type Expression, Expressions } from "./expression.js";
import type { Lengths } from "./lengths.js";
import { backwards, forwards, longestFirst, type Plan, withLengthLookahead, withPadding } from "./plans.js";
import { takesWholeWords } from "./whole-words.js";

/** A pattern that is yet to be printed. */
export interface Candidate {
  readonly expression: Expression;
  /** The lengths that a lookahead must allow. */
  readonly lengths: Lengths | undefined;
  /** Whether it needs `$`, since the language is finite and a match could stop short within one of its words. */
  readonly needsEnd: boolean;
}

/** What decides which plans are tried. */
export interface PlanOptions {
  /** Whether the pattern will have anchors anyway. */
  readonly anchored: boolean;
  /** Whether the DFA is that of a long list of words, for which one elimination is all that is tried. */
  readonly isDictionary: boolean;
}

/** What a character costs to print and parse again. It is paid first, so a pattern past the limit is not printed. */
const CHARACTER_STEPS = 40;
/** No pattern is written that is longer than this, which is well within what a string can hold. */
const MAX_SIZE = 2 ** 26;
/** The steps for work that can be done without: a fixed number, more for each state and transition, and a cap. */
const OPTIONAL_STEPS = { least: 1e5, perPart: 2000, most: DEFAULT_WORK_LIMIT / 10 };
/** An elimination whose edges pass this multiple of the best cost so far is given up. */
const MAX_OVERSHOOT = 8;

/** A pattern that looks for the end of the text is of no use within a longer one, so it must be far shorter to win. */
const LOOKAHEAD_PENALTY = { factor: 2, characters: 30 };
const END_ANCHOR_PENALTY = { factor: 4, characters: 100 };

function costOf({ expression, lengths, needsEnd }: Candidate): number {
  if (lengths === undefined && !needsEnd) return expression.size;
  const { factor, characters } = lengths === undefined ? END_ANCHOR_PENALTY : LOOKAHEAD_PENALTY;
  return factor * expression.size + characters;
}

/** The result of work that may not pay, unless it takes more than its share. */
function optionally<T>(dfa: Dfa, budget: WorkBudget, action: (share: WorkBudget) => T): T | undefined {
  const { least, perPart, most } = OPTIONAL_STEPS;
  return attempt(budget, Math.min(least + perPart * (dfa.stateCount + dfa.transitionCount), most), action);
}

function plansFor(dfa: Dfa, isDictionary: boolean, budget: WorkBudget): Plan[] {
  const hasNoLoop = !isInfinite(dfa);
  const simpler = optionally(dfa, budget, (share) => withLengthLookahead(dfa, share));
  const bases = simpler === undefined ? [] : [simpler];
  if (!(isDictionary && hasNoLoop)) bases.push(forwards(dfa));
  const plans: Plan[] = [];
  for (const base of bases) {
    plans.push(base);
    for (const propose of [backwards, withPadding]) {
      const plan = optionally(base.dfa, budget, (share) => propose(base.dfa, share));
      if (plan !== undefined) plans.push({ ...base, ...plan });
    }
  }
  if (hasNoLoop) plans.push(longestFirst(dfa));
  return plans.sort((a, b) => a.dfa.stateCount - b.dfa.stateCount);
}

function carryOut({ dfa, direction, padding }: Plan, maxSize: number, budget: WorkBudget): Expression | undefined {
  const expressions = new Expressions(budget);
  const expression = eliminate(dfa, direction, expressions, maxSize);
  if (expression === undefined || padding === undefined) return expression;
  const anything = expressions.repeat(expressions.intern({ kind: "set", set: padding }), 0, Infinity);
  return expressions.sequence([anything, expression, anything]);
}

/** A small pattern for a minimal DFA over classes, which has some word and no tag but 1. */
export function bestCandidate(dfa: Dfa, { anchored, isDictionary }: PlanOptions, budget: WorkBudget): Candidate {
  const mustTakeWholeWords = !anchored && !isInfinite(dfa);
  let best: Candidate | undefined;
  let tooDeep: PtdfaError | undefined;
  const isBetter = (candidate: Candidate): boolean => best === undefined || costOf(candidate) < costOf(best);
  for (const plan of plansFor(dfa, isDictionary, budget)) {
    let expression: Expression | undefined;
    try {
      const maxSize = best && MAX_OVERSHOOT * costOf(best);
      expression = maxSize
        ? optionally(dfa, budget, (share) => carryOut(plan, maxSize, share))
        : carryOut(plan, MAX_SIZE, budget);
    } catch (error) {
      if (!(error instanceof PtdfaError && error.code === "SIZE_LIMIT")) throw error;
      tooDeep = error;
    }
    if (expression === undefined) continue;

    let candidate: Candidate = { expression, lengths: plan.lengths, needsEnd: false };
    if (mustTakeWholeWords && plan.direction !== "longest first" && isBetter(candidate)) {
      const alphabet = dfa.alphabet as ClassAlphabet;
      candidate = {
        ...candidate,
        needsEnd: !optionally(dfa, budget, (share) => takesWholeWords(expression, alphabet, share)),
      };
    }
    if (isBetter(candidate)) best = candidate;
  }
  if (best === undefined && tooDeep !== undefined) throw tooDeep;
  budget.spend(CHARACTER_STEPS * Math.min(best?.expression.size ?? MAX_SIZE, MAX_SIZE), ACTIVITY);
  if (best !== undefined && best.expression.size <= MAX_SIZE) return best;
  throw new PtdfaError("SIZE_LIMIT", `the pattern would be longer than the limit of ${MAX_SIZE} characters`);
}
