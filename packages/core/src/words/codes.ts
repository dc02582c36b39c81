import { type CharUnit, codeOf } from "../alphabet/char-set.js";
import { decodeUtf8 } from "../alphabet/class-alphabet.js";
import { type Name, spell, type Word } from "../alphabet/name.js";
import { ASCII } from "../text/encodings.js";

/** The code of each unit of `word`, cut as `ClassAlphabet#labelsOf` cuts it, or -1 for what is no character. */
export function codesOf(word: Word, unit: CharUnit): number[] {
  if (word instanceof Uint8Array && unit !== "byte") return codesOf(decodeUtf8(word) ?? [-1], unit);
  return Array.from<Name>(word).flatMap((character) => {
    spell(character, "a character");
    const code = codeOf(character);
    if (typeof character !== "string" || code < ASCII.to || unit === "codepoint") return code;
    if (unit === "utf16") return character.split("").map(codeOf);
    return /\p{Cs}/u.test(character) ? -1 : [...new TextEncoder().encode(character)];
  });
}
