/**
 * Rules that only list words: literals, and keywords such as /select|from/i or /\bif\b/. A lexer can have thousands,
 * so they skip the parser and the stages that a pattern takes, and go straight into tries that they share.
 */
import type { CharUnit } from "@ptdfa/core";
import { foldCase } from "../characters/case-folding.js";
import { type Pattern, readsCodePoints } from "../syntax/parse-pattern.js";

/** What such a rule matches. */
export interface WordList {
  readonly words: readonly string[];
  /** Those of the pattern. They tell whether case is ignored, and by the rules of which unit. */
  readonly flags: string;
  /** Whether the neighbour on that side must be outside `\w`. */
  readonly boundaryBefore: boolean;
  readonly boundaryAfter: boolean;
}

/** Words with `|` between them, perhaps in a group, and perhaps between boundaries. */
const KEYWORDS = /^(\\b)?(?:([\w |-]*)|\((?:\?:)?([\w |-]*)\))(\\b)?$/;
/** Flags in any other order, or that are wrong, are left to the parser. */
const FLAGS = /^d?g?i?m?s?[uv]?y?$/;

/** The words of a pattern that has only keywords. `flags` replace its own. */
export function keywordsOf(pattern: Pattern, givenFlags: string | undefined): WordList | undefined {
  const { source, flags: ownFlags } = pattern instanceof RegExp ? pattern : { source: pattern, flags: "" };
  const flags = givenFlags ?? ownFlags;
  const match = typeof source === "string" && typeof flags === "string" && FLAGS.test(flags) && KEYWORDS.exec(source);
  if (!match) return undefined;
  const words = (match[2] ?? match[3]).split("|");
  const boundaryBefore = match[1] !== undefined;
  const boundaryAfter = match[4] !== undefined;
  // Outside a group, a boundary belongs to one word alone.
  if ((boundaryBefore || boundaryAfter) && words.length > 1 && match[3] === undefined) return undefined;
  // Only beside a character of \w does a boundary mean that the neighbour is none.
  if (boundaryBefore && !words.every((word) => /^\w/.test(word))) return undefined;
  if (boundaryAfter && !words.every((word) => /\w$/.test(word))) return undefined;
  return { words, flags, boundaryBefore, boundaryAfter };
}

/** If these flags ignore case, the unit whose rules of case hold. */
export function foldingOf(flags: string): CharUnit | undefined {
  if (!flags.includes("i")) return undefined;
  return readsCodePoints(flags) ? "codepoint" : "utf16";
}

/** The codes of the characters of `word`. */
export function codesOf(word: string, unit: CharUnit): number[] {
  return Array.from(unit === "codepoint" ? word : word.split(""), (character) => character.codePointAt(0) as number);
}

/** What `shortest` leaves of some literals: none that goes on from another, unless that is empty. */
export function withoutExtensions({ words, flags }: WordList, unit: CharUnit): string[] {
  const folding = foldingOf(flags);
  const keyOf = (word: string): string =>
    codesOf(word, unit).reduce((key, code) => `${key}${folding ? foldCase(code, folding) : code},`, "");
  const wordOfKey = new Map(words.map((word) => [keyOf(word), word]));
  const kept: string[] = [];
  // In dictionary order, the words that go on from one come right after it.
  for (const key of [...wordOfKey.keys()].sort()) {
    const last = kept.at(-1);
    if (!last || !key.startsWith(last)) kept.push(key);
  }
  return kept.map((key) => wordOfKey.get(key) as string);
}
