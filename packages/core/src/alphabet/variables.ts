/**
 * Alphabets whose symbols are assignments of Boolean variables, as in Mata's `@NFA-bits`. Assignments of different
 * variables would pass for different symbols, though `a1` and `a1&a2` overlap, so such alphabets may not be joined.
 */
import { PtdfaError } from "../errors/error.js";

const variables = /* @__PURE__ */ new WeakMap<object, readonly string[]>();

/** The variables that the symbols of `alphabet` assign, if they do. */
export function variablesOf(alphabet: object): readonly string[] | undefined {
  return variables.get(alphabet);
}

/** Records the variables of an alphabet that has just been made, if it has any. */
export function withVariables<Alphabet extends object>(
  alphabet: Alphabet,
  names: readonly string[] | undefined,
): Alphabet {
  if (names) variables.set(alphabet, names);
  return alphabet;
}

/** The variables of those alphabets that have any, which must be the same. */
export function sharedVariables(alphabets: readonly object[]): readonly string[] | undefined {
  const lists = alphabets.map(variablesOf).filter((list) => list !== undefined);
  if (lists.every((list) => list.join() === lists[0].join())) return lists[0];
  throw new PtdfaError("ALPHABET_MISMATCH", "the symbols of the automata are assignments of different variables", {
    hint: `Read each file with the \`variables\` option ${JSON.stringify([...new Set(lists.flat())])}.`,
  });
}
