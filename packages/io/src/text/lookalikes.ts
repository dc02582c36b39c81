/** Symbols that their authors may have meant as something else. A reader warns of them, and a writer quotes them. */
import { CAPITAL_EPSILON } from "./vocabulary.js";

/** What a symbol resembles, and the guess that is akin to reading it so. */
export interface Lookalike {
  readonly pattern: RegExp;
  readonly guess: "lists" | "ranges" | "epsilon" | "outputs";
  readonly other: string;
}

/** A longer symbol is no slip, and the patterns need not be tried on it. */
export const LONGEST_LOOKALIKE = 200;

const LOOKALIKES: readonly Lookalike[] = [
  { pattern: /^\s+$/, guess: "lists", other: "an empty label" },
  { pattern: /^\w(?:(?: ?[|;+,] ?| | or )\w)+$/, guess: "lists", other: "a list" },
  {
    pattern: /^(?:\d+|'?.'?) ?(?:\.\.\.?|…) ?(?:\d+|'?.'?)$|^'.' ?- ?'.'$|^\w - \w$|^\\[dws]$/,
    guess: "ranges",
    other: "a range",
  },
  { pattern: /^(?:Σ|others?|otherwise|else|any)$/, guess: "ranges", other: "any other symbol" },
  { pattern: CAPITAL_EPSILON, guess: "epsilon", other: "epsilon" },
  { pattern: /^\w ?[:/] ?\w$/, guess: "outputs", other: "an input and an output" },
];

export function lookalikeOf(symbol: string): Lookalike | undefined {
  return symbol.length <= LONGEST_LOOKALIKE ? LOOKALIKES.find(({ pattern }) => pattern.test(symbol)) : undefined;
}
