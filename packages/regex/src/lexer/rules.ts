import { PtdfaError, type WorkBudget } from "@ptdfa/core";
import { invalid } from "../arguments.js";
import { type ParsedPattern, type Pattern, parsePattern } from "../syntax/parse-pattern.js";

/** A named rule of a lexer. It has either a pattern or a literal, which is text to match just as it is. */
export type LexerRule =
  | { readonly name: string; readonly pattern: Pattern; readonly flags?: string | undefined }
  | { readonly name: string; readonly literal: string };

/** A rule that has been checked. A string is a literal. */
export interface ParsedRule {
  readonly name: string;
  readonly body: ParsedPattern | string;
}

/** What the smallest rule of each kind costs, on its way through all the stages. */
const STEPS_PER_LITERAL = 200;
const STEPS_PER_PATTERN = 3000;

/** Runs `action`, and names the rule in an error that comes of it. */
export function inRule<T>(name: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof PtdfaError)) throw error;
    throw new PtdfaError(error.code, `in rule ${JSON.stringify(name)}, ${error.reason}`, error);
  }
}

/** Checks the rules and parses their patterns. A list that is too long is refused before any is parsed. */
export function parseRules(rules: readonly LexerRule[], budget: WorkBudget): ParsedRule[] {
  if (!Array.isArray(rules)) throw invalid("the rules", "an array", rules);
  if (rules.length === 0) throw new PtdfaError("INVALID_ARGUMENT", "a lexer needs at least one rule");
  const activity = `compiling ${rules.length} rules`;
  for (const rule of rules) {
    budget.spend(rule?.pattern === undefined ? STEPS_PER_LITERAL : STEPS_PER_PATTERN, activity);
  }
  const names = new Set<string>();
  return Array.from(rules, (rule: LexerRule, i) => {
    if (typeof rule !== "object" || rule === null) throw invalid(`rules[${i}]`, "an object", rule);
    const { name } = rule;
    if (typeof name !== "string" || name === "") throw invalid(`rules[${i}].name`, "a non-empty string", name);
    if (names.has(name)) {
      throw new PtdfaError("INVALID_ARGUMENT", `two rules are named ${JSON.stringify(name)}`, {
        hint: "Rename one, or join their patterns with |.",
      });
    }
    names.add(name);
    return { name, body: inRule(name, () => parseBody(rule, budget)) };
  });
}

function parseBody(
  rule: { pattern?: Pattern; flags?: string; literal?: string },
  budget: WorkBudget,
): ParsedRule["body"] {
  const { pattern, flags, literal } = rule;
  if (literal === undefined && pattern !== undefined) return parsePattern(pattern, { flags, workLimit: budget });
  if (literal === undefined || pattern !== undefined || flags !== undefined) {
    throw new PtdfaError("INVALID_ARGUMENT", "there must be either a pattern, with any flags, or a literal alone");
  }
  if (typeof literal !== "string") throw invalid("the literal", "a string", literal);
  return literal;
}
