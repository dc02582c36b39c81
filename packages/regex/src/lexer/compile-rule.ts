import { type CharUnit, type ClassAlphabet, minimize, type WorkBudget } from "@ptdfa/core";
import { NfaMaker } from "../nfa/nfa-maker.js";
import { type ParsedPattern, readsCodePoints } from "../syntax/parse-pattern.js";
import { MARKER, sequence } from "../terms/term.js";
import { Translator } from "../terms/translator.js";
import { overCodePoints } from "./code-points.js";
import { automatonWithContext } from "./context.js";
import { automatonOfDfa, keepShortest, type RuleAutomaton } from "./rule-automaton.js";
import { inRule } from "./rule-error.js";
import type { ParsedRule } from "./rules.js";
import { type WordList, withoutExtensions } from "./word-list.js";

/** A rule with its language, and what the warnings need to know of it. */
export interface CompiledRule {
  readonly source: ParsedRule;
  readonly language: RuleAutomaton | WordList;
  readonly matchesEmpty: boolean;
  /** Whether it has a lazy quantifier, and a match can run on past where that would stop. */
  readonly losesLaziness: boolean;
}

const STEPS_PER_MOVE = 15;

/** A lexer reads code points if any rule has the flag `u` or `v`. */
export function unitOf(rules: readonly ParsedRule[]): CharUnit {
  return rules.some(({ body }) => readsCodePoints(body.flags)) ? "codepoint" : "utf16";
}

/** The languages of all the rules, in one unit. A pattern that several modes share is compiled once. */
export function compileRules(rules: readonly ParsedRule[], unit: CharUnit, budget: WorkBudget): CompiledRule[] {
  const compiled = new Map<string, CompiledRule>();
  return rules.map((source) => {
    const { body, shortest, place } = source;
    if ("words" in body) return wordRule(source, body, unit);
    const key = `${shortest} ${body.flags} ${body.source}`;
    const rule = compiled.get(key) ?? inRule(place, () => patternRule(source, body, unit, budget));
    compiled.set(key, rule);
    return { ...rule, source };
  });
}

function wordRule(source: ParsedRule, list: WordList, unit: CharUnit): CompiledRule {
  const language = source.shortest ? { ...list, words: withoutExtensions(list, unit) } : list;
  return { source, language, matchesEmpty: list.words.includes(""), losesLaziness: false };
}

function patternRule(source: ParsedRule, pattern: ParsedPattern, unit: CharUnit, budget: WorkBudget): CompiledRule {
  const translator = new Translator(pattern, budget);
  const whole = automatonOf(translator, budget);
  const offered = source.shortest ? keepShortest(whole) : whole;
  const runsOn = offered === whole && whole.exits.some(({ state }) => whole.moves[state].length > 0);
  return {
    source,
    language: offered.unit === unit ? offered : overCodePoints(offered, budget),
    matchesEmpty: whole.entries.some((entry) => whole.exits.some((exit) => exit.state === entry.state)),
    losesLaziness: translator.hasLazyRepeats && runsOn,
  };
}

/** The automaton is deterministic, and reads the pattern's own unit. */
function automatonOf(translator: Translator, budget: WorkBudget): RuleAutomaton {
  const term = translator.translate();
  const maker = new NfaMaker(translator, budget);
  if (!translator.hasAssertions) {
    const dfa = minimize(maker.nfaOf(term), { workLimit: budget });
    budget.spend(STEPS_PER_MOVE * dfa.transitionCount, "joining the rules");
    return automatonOfDfa(dfa);
  }
  const anything = translator.anything();
  const marked = maker.markedDfaOf(sequence([anything, MARKER, term, MARKER, anything]));
  budget.spend(STEPS_PER_MOVE * marked.transitionCount, "joining the rules");
  return automatonWithContext(marked, maker.nfaOf(anything).alphabet as ClassAlphabet);
}
