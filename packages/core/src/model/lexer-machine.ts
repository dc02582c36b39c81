/** A compiled lexer, as `@ptdfa/regex` runs it and `@ptdfa/io` writes it into a module. */
import { CharSet, unitSize } from "../alphabet/char-set.js";
import type { ClassAlphabet } from "../alphabet/class-alphabet.js";
import { isSurrogate } from "../alphabet/code-points.js";
import type { Dfa } from "./dfa.js";

/** What follows from a token of one rule. */
export interface RuleAction {
  /** The token's type. */
  readonly name: string;
  /** Whether the token is left out. */
  readonly skip: boolean;
  /** How the mode changes, if it does. */
  readonly change: "push" | "pop" | "next" | undefined;
  /** The number of the mode that "push" or "next" enters. */
  readonly target: number;
}

/** The labels that stand for a token's neighbours. Characters that no assertion tells apart share one. */
export interface ContextLabels {
  /** By the label of a character, the label that stands for it as a neighbour. */
  readonly ofLabel: readonly number[];
  /** The label that stands for the start or the end of the text. */
  readonly edge: number;
}

/**
 * One DFA for all the modes of a lexer. From a mode's state it reads a token, and accepts with the tag of the rule
 * that wins it. If the lexer has `contexts`, it reads one of their labels before the token and another after it.
 */
export interface LexerMachine {
  readonly dfa: Dfa;
  /** The characters that the DFA's first labels stand for. Those of contexts and modes come after them. */
  readonly alphabet: ClassAlphabet;
  readonly contexts: ContextLabels | undefined;
  /**
   * The first is where a text starts. A mode in which nothing matches has the state -1. `errorTag` is the tag of the
   * rule that takes what no other matches, which no state has.
   */
  readonly modes: readonly { readonly name: string; readonly state: number; readonly errorTag?: number | undefined }[];
  /** That of tag k is actions[k - 1]. */
  readonly actions: readonly RuleAction[];
}

/**
 * The states that at most `most` characters can leave, as inside a comment, each with those characters. A scanner
 * crosses the text between them by `indexOf`, which is many times faster than stepping. O(m + n), and for each state
 * found the size of the alphabet.
 */
export function* statesWithFewExits(
  dfa: Dfa,
  { classes, unit }: ClassAlphabet,
  most: number,
): Generator<[state: number, exits: string[]]> {
  const { offsets, labels, heads } = dfa;
  const sizes = classes.map((set) => set.size);
  const least = unitSize(unit) - most;
  for (let state = 0; state < dfa.stateCount; state++) {
    let looping = 0;
    for (let t = offsets[state]; t < offsets[state + 1]; t++) if (heads[t] === state) looping += sizes[labels[t]];
    if (looping < least) continue;
    const loops = classes.filter((_, label) => dfa.next(state, label) === state);
    const exits = CharSet.of(loops.flatMap((set) => set.ranges())).complement(unit);
    const codes = exits
      .ranges()
      .flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, i) => first + i));
    // A lone surrogate would also be found as half of a pair.
    if (!codes.some(isSurrogate)) yield [state, codes.map((code) => String.fromCodePoint(code))];
  }
}

/**
 * Whether to search for these exits as soon as their state is entered. Each search costs some ten steps, so it pays
 * for a comment or a tag, which one character or the line's end closes, and not for most strings, which are short.
 */
export function paysAtOnce(exits: readonly string[]): boolean {
  return exits.filter((exit) => !"\n\r\u2028\u2029".includes(exit)).length <= 1;
}

/** Enough for the four line terminators and one more. Each costs a comparison whenever its loop is crossed. */
const MAX_EXITS = 5;

/** The states that a scanner crosses by searching. Their `exits` are indices into `exitCharacters`. */
export function searchedLoops(
  dfa: Dfa,
  alphabet: ClassAlphabet,
): { exitCharacters: string[]; loops: { state: number; exits: number[]; atOnce: boolean }[] } {
  const numbers = new Map<string, number>();
  const numberOf = (character: string): number => {
    if (!numbers.has(character)) numbers.set(character, numbers.size);
    return numbers.get(character) as number;
  };
  const loops = Array.from(statesWithFewExits(dfa, alphabet, MAX_EXITS), ([state, exits]) => ({
    state,
    exits: exits.map(numberOf),
    atOnce: paysAtOnce(exits),
  }));
  return { exitCharacters: [...numbers.keys()], loops };
}
