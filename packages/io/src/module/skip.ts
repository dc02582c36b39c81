/**
 * Many automata spend most of a text in a state that one character alone can leave, as inside `<[^>]*>` or before the
 * first letter of a search, or that none can, as after a match. The generated `skip` crosses that text by `indexOf`.
 */
import { CharSet, type Dfa } from "@ptdfa/core";
import { literal } from "./code.js";

/** Each costs a comparison at every step. */
const MOST_STATES = 4;

/** For some states, the one character that leaves them, or "" if there is none. */
function findExits({ alphabet, stateCount, offsets, labels, heads }: Dfa): Map<number, string> {
  const exits = new Map<number, string>();
  if (alphabet.kind !== "classes" || alphabet.unit === "byte") return exits;
  const all = CharSet.all(alphabet.unit);
  const [sizes, total] = [alphabet.classes.map((set) => set.size), all.size];
  for (let state = 0; state < stateCount && exits.size < MOST_STATES; state++) {
    let looping = 0;
    for (let t = offsets[state]; t < offsets[state + 1]; t++) if (heads[t] === state) looping += sizes[labels[t]];
    if (looping < total - 1) continue;
    const loops = Array.from(labels.slice(offsets[state], offsets[state + 1])).filter(
      (_, i) => heads[offsets[state] + i] === state,
    );
    const [code] = all.difference(CharSet.of(loops.flatMap((label) => alphabet.classes[label].ranges()))).bounds;
    // A lone surrogate would also be found as half of a pair.
    if (code === undefined) exits.set(state, "");
    else if (code < 0xd800 || code >= 0xe000) exits.set(state, String.fromCodePoint(code));
  }
  return exits;
}

/** The generated `skip`, or "" if no state gains by it. `idOf` gives the generated code's number for a state. */
export function skipCode(dfa: Dfa, idOf: (state: number) => number): string {
  const cases = Array.from(findExits(dfa), ([state, exit]) => {
    const end = exit === "" ? "text.length" : `find(text, ${literal(exit)}, at)`;
    return `  if (state === ${idOf(state)}) return ${end};\n`;
  }).join("");
  if (cases === "") return "";
  return `
// The place to which reading can move at once, since the state stays the same.
function skip(text«: string», at«: number», state«: number»)«: number» {
${cases}  return at;
}
`;
}

/** The generated function that `skip` and the tokenizer search with. */
export const FIND = `
function find(text«: string», character«: string», from«: number»)«: number» {
  const at = text.indexOf(character, from);
  return at < 0 ? text.length : at;
}
`;
