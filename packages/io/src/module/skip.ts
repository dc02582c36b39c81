/**
 * Many automata spend most of a text in a state that one character alone can leave, as inside `<[^>]*>` or before the
 * first letter of a search, or that none can, as after a match. The generated `skip` crosses that text by `indexOf`.
 */
import { statesWithFewExits } from "@ptdfa/core/internal";
import { literal } from "./code.js";
import type { Machine } from "./tokenizer.js";

/** Each costs a comparison at every step. */
const MAX_STATES = 4;

const FIND_EXIT = `
function findExit(text«: string», character«: string», from«: number»)«: number» {
  const at = text.indexOf(character, from);
  return at < 0 ? text.length : at;
}
`;

/** The generated `skip`, or "" if no state gains by it. `idOf` gives the generated code's number for a state. */
export function skipCode({ dfa, alphabet }: Machine, idOf: (state: number) => number): string {
  if (alphabet.kind !== "classes" || alphabet.unit === "byte") return "";
  const loops = [...statesWithFewExits(dfa, alphabet, 1)].slice(0, MAX_STATES);
  const lines = loops.map(([state, [exit]]) => {
    const end = exit === undefined ? "text.length" : `findExit(text, ${literal(exit)}, at)`;
    return `  if (state === ${idOf(state)}) return ${end};\n`;
  });
  const cases = lines.join("");
  if (cases === "") return "";
  return `
// The place to which reading can move at once, since the state stays the same.
function skip(text«: string», at«: number», state«: number»)«: number» {
${cases}  return at;
}
${loops.some(([, exits]) => exits.length > 0) ? FIND_EXIT : ""}`;
}
