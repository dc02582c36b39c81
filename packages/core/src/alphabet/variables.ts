/**
 * Alphabets whose symbols are assignments of Boolean variables, as in Mata's `@NFA-bits`. Assignments of different
 * variables would pass for different symbols, though `a1` and `a1&a2` overlap, so such alphabets may not be joined.
 */
import { PtdfaError } from "../errors/error.js";

/** As much of an alphabet as is needed here. */
interface Symbols {
  readonly size: number;
  nameOf(label: number): string;
}

/** An assignment of variables that are named as in Mata's files, or of none. */
const ASSIGNMENT = /^(?:!?a\d+(?:&!?a\d+)*|true)$/;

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

/** No stored form keeps the variables, but they show where every symbol assigns the same ones. */
function variablesInNames(alphabet: Symbols): string[] | undefined {
  let names: string | undefined;
  for (let label = 0; label < alphabet.size; label++) {
    const symbol = alphabet.nameOf(label);
    names ??= symbol.replaceAll("!", "");
    if (!ASSIGNMENT.test(symbol) || symbol.replaceAll("!", "") !== names) return undefined;
  }
  return names === "true" ? [] : names?.split("&");
}

/** The recorded variables of those alphabets that have any. They, and any that the symbols show, must be the same. */
export function sharedVariables(alphabets: readonly Symbols[]): readonly string[] | undefined {
  const recorded = alphabets.map(variablesOf).find(Boolean);
  // Symbols such as `a1` are common, and are taken for assignments only beside one such as `!a1` or `a1&a2`.
  const isSure =
    recorded || alphabets.some((alphabet) => variablesInNames(alphabet) && !/^a\d+$/.test(alphabet.nameOf(0)));
  if (!isSure) return undefined;
  const lists = alphabets
    .map((alphabet) => variablesOf(alphabet) ?? variablesInNames(alphabet))
    .filter((list) => list !== undefined);
  if (lists.every((list) => list.join() === lists[0].join())) return recorded;
  throw new PtdfaError("ALPHABET_MISMATCH", "the symbols of the automata are assignments of different variables", {
    hint: `Read both from their @NFA-bits files. In a program, give each the \`variables\` option ${JSON.stringify([...new Set(lists.flat())])}.`,
  });
}
