/**
 * Symbols in AT&T text, where white space ends a field and some names are taken. HFST writes a space as `@_SPACE_@`;
 * the same notation here covers any character, as `@_U+000A_@`.
 */
import { isToolsEpsilon, looksLikeEpsilon } from "../../text/vocabulary.js";

/** The symbol 0 among numeric labels, where a bare 0 would be OpenFst's epsilon. */
export const ZERO = "@_ZERO_@";

const NAMED: Record<string, string> = { SPACE: " ", TAB: "\t", COLON: ":", ZERO: "0", EMPTY: "" };

/** Wildcards and flag diacritics, which foma and HFST do not match as symbols. */
export function isSpecialSymbol(name: string): boolean {
  return /^@(?:_(?:IDENTITY|UNKNOWN|DEFAULT)_SYMBOL_|[PNRDCUE]\.[^@]+)@$/.test(name);
}

export function decodeAttSymbol(name: string): string {
  return name.replace(/@_(?:(SPACE|TAB|COLON|ZERO|EMPTY)|U\+([\dA-F]{4}))_@/g, (_, named, code) =>
    named ? NAMED[named] : String.fromCharCode(Number.parseInt(code, 16)),
  );
}

function encodeCharacter(character: string): string {
  const named = character === " " ? "SPACE" : character === "\t" ? "TAB" : undefined;
  return `@_${named ?? `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`}_@`;
}

/** `guessed` says that a reader would take `λ` and the like for epsilon. */
export function encodeAttSymbol(symbol: string, guessed: boolean): string {
  if (symbol === "") return "@_EMPTY_@";
  const escaped = symbol.replace(/[\p{Cc} \ud800-\udfff]|@(?=_)/gu, encodeCharacter);
  const taken = (guessed ? looksLikeEpsilon : isToolsEpsilon)(escaped) || isSpecialSymbol(escaped);
  return taken ? encodeCharacter(escaped[0]) + escaped.slice(1) : escaped;
}
