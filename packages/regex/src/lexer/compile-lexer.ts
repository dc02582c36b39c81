import { type Dfa, WorkBudget, type WorkOptions } from "@ptdfa/core";
import { checkOptions } from "../arguments.js";
import { minimalDfa } from "../nfa/nfa-maker.js";
import { compileRule } from "./compile-rule.js";
import { joinRules } from "./join-rules.js";
import { inRule, type LexerRule, parseRules } from "./rules.js";
import { asciiLabelsOf, Scanner, type Token } from "./scanner.js";
import { findWarnings, type LexerWarning } from "./warnings.js";

/** A list of rules, compiled. It keeps no state between calls. */
export interface Lexer {
  /** The minimal DFA of all the rules. Tag k is that of rule k, counting from 1, and `tagNames` holds their names. */
  readonly dfa: Dfa;
  /** The rules that can never win, that match the empty string, or whose laziness is lost. */
  readonly warnings: readonly LexerWarning[];
  /**
   * Cuts all of `text` into tokens: the longest match, and the earlier rule on a tie. Throws `NO_MATCH` where no
   * rule matches. Linear in the length of the text, however far the longest match has to back up.
   */
  tokenize(text: string): Token[];
  /** As `tokenize`, but reads each token only when it is asked for. */
  tokens(text: string): IterableIterator<Token>;
}

/**
 * Compiles rules into one minimal DFA, which reads code points if any rule has the flag `u` or `v`, and else
 * UTF-16 units. A rule with an assertion that depends on text outside its token is `UNSUPPORTED`.
 * The DFA can be exponential in the rules' length, so all of them draw on one `workLimit`.
 */
export function compileLexer(rules: readonly LexerRule[], options: WorkOptions = {}): Lexer {
  checkOptions(options);
  const budget = WorkBudget.of(options);
  const compiled = parseRules(rules, budget).map(({ name, body }) =>
    typeof body === "string"
      ? { name, language: body, isLazy: false }
      : inRule(name, () => compileRule(name, body, budget)),
  );
  const dfa = minimalDfa(joinRules(compiled, budget), budget);
  return lexerOf(dfa, findWarnings(compiled, dfa));
}

function lexerOf(dfa: Dfa, warnings: readonly LexerWarning[]): Lexer {
  const asciiLabels = asciiLabelsOf(dfa);
  return {
    dfa,
    warnings,
    tokenize(text: string): Token[] {
      const scanner = new Scanner(dfa, asciiLabels, text);
      const tokens: Token[] = [];
      for (let token = scanner.next(); token !== undefined; token = scanner.next()) tokens.push(token);
      return tokens;
    },
    *tokens(text: string): IterableIterator<Token> {
      const scanner = new Scanner(dfa, asciiLabels, text);
      for (let token = scanner.next(); token !== undefined; token = scanner.next()) yield token;
    },
  };
}
