/** What follows from a token of one rule. */
export interface Action {
  readonly name: string;
  readonly skip: boolean;
  readonly change: "push" | "pop" | "next" | undefined;
  /** The number of the mode that "push" or "next" enters. */
  readonly target: number;
}

export interface Mode {
  readonly name: string;
  /** The state in which its tokens start. */
  readonly start: number;
  /** The tag of its error rule, or 0. */
  readonly errorTag: number;
}

/** A lexer, as a scanner runs it. State 0 is failure, label 0 is a character that nothing reads, and tag 0 rejects. */
export interface ScannerTables {
  readonly readsCodePoints: boolean;
  readonly modes: readonly Mode[];
  /** That of tag k is actions[k - 1]. */
  readonly actions: readonly Action[];
  /** The label of each character below the surrogates. */
  readonly labels: ArrayLike<number>;
  /**
   * If the DFA reads a token's neighbours: by a character's label, the label that it has as a neighbour.
   * Entry 0 stands for the start or the end of the text.
   */
  readonly neighbours: ArrayLike<number> | undefined;
  /** The characters that `exitsOf` numbers. */
  readonly exitCharacters: readonly string[];
  labelOf(code: number): number;
  next(state: number, label: number): number;
  tagAt(state: number): number;
  hasTransitions(state: number): boolean;
  /** If only a few characters lead out of `state`, as in a comment, their numbers. */
  exitsOf(state: number): readonly number[] | undefined;
  /** Whether to search for those characters as soon as the state is entered. */
  isCrossedAtOnce(state: number): boolean;
}
