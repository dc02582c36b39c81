import { editDistance } from "@ptdfa/core/internal";
import { Failure } from "../system/failure.js";

/** A word of this many letters may be an abbreviation. A longer one may have two slips, and not only one. */
const SHORT_WORD = 4;

/** "Did you mean …?", if one of `known` is close to `typed`. */
export function suggest(typed: string, known: readonly string[]): string | undefined {
  const word = typed.toLowerCase();
  const distances = known.map((name) =>
    word.length >= SHORT_WORD && name.startsWith(word) ? 1 : editDistance(word, name),
  );
  const least = Math.min(...distances);
  return least <= (word.length > SHORT_WORD ? 2 : 1) ? `Did you mean ${known[distances.indexOf(least)]}?` : undefined;
}

/** `value`, which must be one of `choices`. */
export function choose<Choice extends string>(flag: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((name) => name === value.toLowerCase());
  if (choice !== undefined) return choice;
  throw new Failure(`${flag} takes ${choices.join(", ")}, and not ${JSON.stringify(value)}`, suggest(value, choices));
}
