/** Names that must read back exactly. In our DOT and CSV, one that a guess or separator could touch is quoted. */
import { closingQuote, quoteText, unescapeText } from "./escapes.js";
import { CAPITAL_EPSILON, looksLikeEpsilon } from "./vocabulary.js";

export function isPlain(name: string): boolean {
  return !/^$|[\s,'"()[\]{}\\\p{Cc}\p{Cf}\ud800-\udfff\ufffe\uffff]|.[/;|+:→…].|->|\.\.|^.[-–].$/u.test(name);
}

/** A symbol as an item of a list. */
export function exactSymbol(symbol: string): string {
  return isPlain(symbol) && !looksLikeEpsilon(symbol) && !lookalikeOf(symbol) ? symbol : quoteText(symbol, "'");
}

/** The name in a quoted item, or undefined if the item is not quoted. */
export function unquote(item: string): string | undefined {
  return item[0] === "'" && closingQuote(item, 0) === item.length - 1 ? unescapeText(item.slice(1, -1)) : undefined;
}

/** Cuts at commas and line breaks outside quotes and brackets. A line break inside those only wraps a long item. */
export function splitExact(text: string): string[] {
  const items: string[] = [];
  let item = "";
  let closer = "";
  let escaped = false;
  for (const character of `${text}\n`) {
    if (closer === "" && (character === "," || character === "\n")) {
      if (item !== "") items.push(item.trimEnd());
      item = "";
    } else if (character !== "\n" && (item !== "" || character !== " ")) {
      if (closer === "") closer = character === "'" && item === "" ? "'" : (")]}"["([{".indexOf(character)] ?? "");
      else if (character === closer && !escaped) closer = "";
      escaped = character === "\\" && !escaped;
      item += character;
    }
  }
  return item === "" ? items : [...items, item];
}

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

/** `base`, with as many underscores after it as it takes not to be in `taken`. */
export function freshName(base: string, taken: ReadonlySet<unknown>): string {
  let name = base;
  while (taken.has(name)) name += "_";
  return name;
}
