import { WorkBudget, type WorkOptions } from "@ptdfa/core";
import { checkOptions, WORK_OPTIONS } from "@ptdfa/core/internal";
import { compileRules, unitOf } from "./compile-rule.js";
import { joinRules } from "./join-rules.js";
import { type Lexer, lexerOf } from "./lexer.js";
import { type LexerModes, type LexerRule, type LexerRules, parseRules } from "./rules.js";
import { findWarnings } from "./warnings.js";

/** The names of the rules. They are a union of literals if the rules are given `as const`. */
type NameOf<Rules> = Rules extends readonly { readonly name: infer Name extends string }[]
  ? Name
  : Rules extends LexerModes<{ readonly name: infer Name extends string }>
    ? Name
    : never;

/**
 * Compiles a list of rules, or one for each mode, into one minimal DFA. It reads code points if any rule has the flag
 * `u` or `v`, and else UTF-16 units. A rule that looks more than one character past its token is `UNSUPPORTED`.
 * The DFA can be exponential in the rules' length, so all of them draw on one `workLimit`.
 */
export function compileLexer<Rules extends LexerRules>(rules: Rules, options?: WorkOptions): Lexer<NameOf<Rules>>;
/** The same, with any string as the `type` of a token. */
export function compileLexer(rules: readonly LexerRule[] | LexerModes, options?: WorkOptions): Lexer;
export function compileLexer(rules: LexerRules, options?: WorkOptions): Lexer {
  const budget = WorkBudget.of(checkOptions(options, WORK_OPTIONS));
  const parsed = parseRules(rules, budget);
  const unit = unitOf(parsed.rules);
  const compiled = compileRules(parsed.rules, unit, budget);
  const machine = joinRules(compiled, parsed.modes, unit, budget);
  return lexerOf(machine, findWarnings(compiled, machine));
}
