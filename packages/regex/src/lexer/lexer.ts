/** What users hold: a compiled lexer, and its ways of reading a text. */
import type { Dfa } from "@ptdfa/core";
import type { LexerMachine } from "@ptdfa/core/internal";
import { firstModeDfa } from "./machine.js";
import type { Token, TokenizeOptions, TokenStream } from "./scanner/token.js";
import { iterateTokens, listTokens, streamTokens } from "./scanner/tokenizer.js";
import { Tables } from "./tables.js";
import type { LexerWarning } from "./warnings.js";

/** Rules, compiled. It keeps no state between calls. `Type` is that of the rules' names. */
export interface Lexer<Type extends string = string> {
  /**
   * The minimal DFA of the texts that are one token of the first mode. Tag k is that of rule k, counting from 1
   * through all the modes, and `tagNames` holds their names.
   */
  readonly dfa: Dfa;
  /**
   * What the lexer does that `dfa` cannot hold. If this is empty, the DFA alone gives the same tokens. An error rule
   * counts as `"context"`, since its tokens depend on the text after them.
   */
  readonly dfaOmits: readonly ("modes" | "skip" | "context")[];
  /** The rules that are probably mistakes. */
  readonly warnings: readonly LexerWarning[];
  /** @internal What `toModule` writes. */
  readonly machine: LexerMachine;
  /**
   * Cuts all of `text` into tokens: the longest match, and the earlier rule on a tie. Throws `NO_MATCH` where no
   * rule matches, or one pops with nothing pushed, unless the mode has an error rule. Linear in the length of the text,
   * however far a match backs up.
   */
  tokenize(text: string, options?: TokenizeOptions): Token<Type>[];
  /** The form that `texts.map(lexer.tokenize)` takes. */
  tokenize(text: string): Token<Type>[];
  /** As `tokenize`, but reads each token only when it is asked for. */
  tokens(text: string, options?: TokenizeOptions): IterableIterator<Token<Type>>;
  /** The form that `texts.map(lexer.tokens)` takes. */
  tokens(text: string): IterableIterator<Token<Type>>;
  /** Starts on a text that arrives in chunks. The tokens are those of the whole text, in time linear in its length. */
  stream(options?: TokenizeOptions): TokenStream<Type>;
}

/** The lexer that runs `machine`. Its tables are laid out when the first text comes. */
export function lexerOf(machine: LexerMachine, warnings: readonly LexerWarning[]): Lexer {
  let tables: Tables | undefined;
  const getTables = (): Tables => {
    tables ??= new Tables(machine);
    return tables;
  };
  return {
    dfa: firstModeDfa(machine),
    dfaOmits: omissionsOf(machine),
    warnings,
    machine,
    tokenize: (text: string, options?: TokenizeOptions) => listTokens(getTables(), text, options),
    tokens: (text: string, options?: TokenizeOptions) => iterateTokens(getTables(), text, options),
    stream: (options) => streamTokens(getTables(), options),
  };
}

function omissionsOf({ modes, actions, contexts }: LexerMachine): Lexer["dfaOmits"] {
  const omissions: Lexer["dfaOmits"][number][] = [];
  if (modes.length > 1 || actions.some((action) => action.change !== undefined)) omissions.push("modes");
  if (actions.some((action) => action.skip)) omissions.push("skip");
  if (contexts !== undefined || modes.some(({ errorTag }) => errorTag !== undefined)) omissions.push("context");
  return omissions;
}
