import { editDistance } from "@ptdfa/core/internal";
import { Failure } from "../system/failure.js";

/** A word of this many letters may be an abbreviation. A longer one may have two slips, and not only one. */
const SHORT_WORD = 4;
/** No longer word is corrected, since each comparison costs the product of two lengths. */
const LONG_WORD = 40;

/** "Did you mean …?", if one of `known` is close to `typed`. */
export function suggest(typed: string, known: readonly string[]): string | undefined {
  const word = typed.toLowerCase();
  if (word.length > LONG_WORD) return undefined;
  let best: string | undefined;
  let maxDistance = word.length > SHORT_WORD ? 2 : 1;
  for (const name of known) {
    const isAbbreviated = word.length >= SHORT_WORD && name.startsWith(word);
    if (!isAbbreviated && Math.abs(name.length - word.length) > maxDistance) continue;
    const distance = isAbbreviated ? 1 : editDistance(word, name);
    if (distance > maxDistance) continue;
    best = name;
    maxDistance = distance - 1;
  }
  return best && `Did you mean ${best}?`;
}

/** `value`, which must be one of `choices`. */
export function choose<Choice extends string>(flag: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((name) => name === value.toLowerCase());
  if (choice !== undefined) return choice;
  throw new Failure(`${flag} takes ${choices.join(", ")}, and not ${JSON.stringify(value)}`, suggest(value, choices));
}
