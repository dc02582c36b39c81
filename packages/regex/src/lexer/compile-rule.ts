import { type Dfa, PtdfaError, type WorkBudget } from "@ptdfa/core";
import { minimalDfa, NfaMaker } from "../nfa/nfa-maker.js";
import type { ParsedPattern } from "../syntax/parse-pattern.js";
import { MARKER, sequence } from "../terms/term.js";
import { Translator } from "../terms/translator.js";

/** A rule, as the DFA of its pattern or as the text of its literal. */
export interface CompiledRule {
  readonly name: string;
  readonly language: Dfa | string;
  /** Whether it has a lazy quantifier. */
  readonly isLazy: boolean;
}

const HINTS = {
  before: "Remove ^, \\b or the lookbehind, or let the rule match the text that it tests.",
  after: "Remove $, \\b or the lookahead. A keyword needs no \\b: the longest match prefers a longer name.",
};

/** A rule with the minimal DFA of its tokens. It is refused if the text around a token can decide whether it matches. */
export function compileRule(name: string, pattern: ParsedPattern, budget: WorkBudget): CompiledRule {
  const translator = new Translator(pattern, budget);
  const term = translator.translate();
  const maker = new NfaMaker(translator, budget);
  if (translator.hasAssertions) {
    const anything = translator.anything();
    const side = sideThatMatters(maker.markedDfaOf(sequence([anything, MARKER, term, MARKER, anything])));
    if (side !== undefined) {
      const reason = `an assertion looks at the text ${side} the token, which a lexer's DFA does not see`;
      throw new PtdfaError("UNSUPPORTED", reason, { hint: HINTS[side] });
    }
  }
  return { name, language: minimalDfa(maker.nfaOf(term), budget), isLazy: translator.hasLazyRepeats };
}

/**
 * Takes the minimal DFA of the words `before # token # after` in which the token matches.
 * A side is of no account just when the state in which it starts stays put on every character.
 */
function sideThatMatters(dfa: Dfa): keyof typeof HINTS | undefined {
  if (dfa.acceptingCount === 0) return undefined;
  const marker = dfa.alphabet.size - 1;
  const staysPut = (state: number): boolean => {
    for (let label = 0; label < marker; label++) if (dfa.next(state, label) !== state) return false;
    return true;
  };
  if (!staysPut(dfa.initial)) return "before";
  for (const [tail, label, head] of dfa.transitions()) {
    if (label === marker && tail !== dfa.initial && !staysPut(head)) return "after";
  }
  return undefined;
}
