/** Words, as they are typed and as they are shown. */
import type { Alphabet } from "@ptdfa/core";
import type { Inputs } from "../messages.js";

const EMPTY_WORD = /^[ελΛ]$/;

/** Names with spaces between. One that has a space itself stands in double quotes, unless it `isName` with them. */
export function splitNames(text: string, isName = (_: string) => false): string[] {
  const names = text.match(/"[^"]*"(?=,?(?:\s|$))|\S+/g) ?? [];
  return names.map((name) => (isName(name) ? name : name.replace(/^"(.*)"$/, "$1")));
}

/** What `splitNames` takes apart. */
export function joinNames(names: readonly string[]): string {
  return names.map((name) => (/^$|\s/.test(name) ? `"${name}"` : name)).join(" ");
}

/** The word to follow. Typed text is characters where the first input's `alphabet` has them all, and else symbols. */
export function symbolsOf({ first, word, symbols }: Inputs, alphabet: Alphabet): readonly string[] {
  if (symbols) return symbols;
  const isSymbol = (name: string): boolean => alphabet.labelOf(name) >= 0;
  if (alphabet.kind === "classes") {
    const isTextbook = first.kind === "pattern" && first.syntax === "textbook";
    return isTextbook && EMPTY_WORD.test(word) && !isSymbol(word) ? [] : [...word];
  }
  if (word !== "" && isSymbol(word)) return [word];
  if (EMPTY_WORD.test(word)) return [];
  if ([...word].every(isSymbol)) return [...word];
  const hasLongSymbols = alphabet.symbols().some((name) => [...name].length > 1);
  return hasLongSymbols || (word.includes(" ") && !isSymbol(" ")) ? splitNames(word, isSymbol) : [...word];
}
