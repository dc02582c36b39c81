/** A piece of the text, and the rule that matched it. */
export interface Token<Type extends string = string> {
  /** The rule's name. */
  readonly type: Type;
  /** The text that it matched. */
  readonly text: string;
  /** Where it starts, in UTF-16 units from 0. */
  readonly offset: number;
  /** The line on which it starts, from 1. */
  readonly line: number;
  /** Its column on that line, in UTF-16 units from 1. */
  readonly column: number;
}

/** Where a lexer starts. */
export interface TokenizeOptions {
  /** The offset of the first token, in UTF-16 units. The text before it still counts, as context and for lines. */
  readonly offset?: number | undefined;
  /** The mode of the first token, in place of the lexer's first. */
  readonly mode?: string | undefined;
}

/** Reads one text that arrives in chunks, which may be cut anywhere. It keeps only the text of unfinished tokens. */
export interface TokenStream<Type extends string = string> {
  /** Takes a chunk, and gives the tokens that no later text can change. Any that are not taken come with the next. */
  write(chunk: string): IterableIterator<Token<Type>>;
  /** Ends the text, and gives the remaining tokens. */
  end(): IterableIterator<Token<Type>>;
  /** The mode after the tokens taken so far. */
  readonly mode: string;
  /** How many of their pushes have had no pop. At the end, more than 0 means that something was left open. */
  readonly depth: number;
}
