import type { ClassAlphabet, Dfa } from "@ptdfa/core";
import type { CompiledRule } from "./compile-rule.js";

/** A rule that is probably not what its author meant. The lexer works all the same. */
export interface LexerWarning {
  /**
   * `NEVER_WINS`: no token can have this rule's type.
   * `MATCHES_EMPTY`: the rule matches the empty string, which is never a token.
   * `LAZINESS_IGNORED`: the rule has a quantifier such as `*?`, and the longest match can run past where that would stop.
   */
  readonly code: "NEVER_WINS" | "MATCHES_EMPTY" | "LAZINESS_IGNORED";
  /** The rule's name. */
  readonly rule: string;
  /** What is wrong, in words. */
  readonly message: string;
}

/** The warnings about `rules`, in their order, given the minimal DFA of the lexer. */
export function findWarnings(rules: readonly CompiledRule[], lexer: Dfa): LexerWarning[] {
  // A token is not empty, so it ends in a state that some transition enters.
  const wins = new Uint8Array(rules.length + 1);
  for (const head of lexer.heads) wins[lexer.accept[head]] = 1;
  const warnings: LexerWarning[] = [];
  for (const [i, { name, language, isLazy }] of rules.entries()) {
    const warn = (code: LexerWarning["code"], fault: string): void => {
      warnings.push({ code, rule: name, message: `rule ${JSON.stringify(name)} ${fault}` });
    };
    const isLiteral = typeof language === "string";
    if (isLiteral ? language === "" : language.accepts("")) {
      warn("MATCHES_EMPTY", "matches the empty string, which is never a token");
    }
    if (isLazy && !isLiteral && canGoOn(language)) {
      warn("LAZINESS_IGNORED", 'has a lazy quantifier, but takes the longest match: for ".*?" write "[^"]*"');
    }
    if (wins[i + 1]) continue;
    const example = isLiteral ? language : shortestToken(language);
    const winner = rules[lexer.tagOf(example) - 1];
    const cause =
      example === "" || winner === undefined
        ? "it matches no text"
        : `earlier rules take all it matches, as ${JSON.stringify(winner.name)} takes ${JSON.stringify(example)}`;
    warn("NEVER_WINS", `can never win: ${cause}`);
  }
  return warnings;
}

/** Whether one text that a minimal DFA accepts is the start of another. */
function canGoOn({ accept, offsets }: Dfa): boolean {
  return accept.some((tag, state) => tag !== 0 && offsets[state] < offsets[state + 1]);
}

/** A shortest text of one character or more that `dfa` accepts, or else the empty string. */
function shortestToken(dfa: Dfa): string {
  const { offsets, labels, heads, accept } = dfa;
  const { classes } = dfa.alphabet as ClassAlphabet;
  const texts = new Map([[dfa.initial, ""]]);
  for (const [state, text] of texts) {
    for (let t = offsets[state]; t < offsets[state + 1]; t++) {
      const longer = text + String.fromCodePoint(classes[labels[t]].bounds[0]);
      if (accept[heads[t]] !== 0) return longer;
      if (!texts.has(heads[t])) texts.set(heads[t], longer);
    }
  }
  return "";
}
