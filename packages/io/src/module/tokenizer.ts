/**
 * The generated `tokenize`, `tokens` and `stream`. They run the scanner of `@ptdfa/regex` on the module's own tables.
 * After a change to that scanner, `node tools/build/scanner-text.js` writes its text again.
 */
import type { Alphabet } from "@ptdfa/core";
import { type ContextLabels, type LexerMachine, searchedLoops } from "@ptdfa/core/internal";
import { arrayLiteral, literal, numbersLiteral } from "./code.js";
import { readsCodePoints, unitOf } from "./labels.js";
import scanner from "./scanner.generated.json" with { type: "json" };

/** What a module runs: a lexer's machine, or a lone DFA, which may read symbols, as a lexer with one mode. */
export interface Machine extends Omit<LexerMachine, "alphabet"> {
  readonly alphabet: Alphabet;
}

/** Each costs a comparison whenever a loop is entered. */
const MAX_LOOPS = 32;
/** Each costs a comparison at every step. */
const MAX_CROSSED_AT_ONCE = 4;

/** The second signature of each is the one that `texts.map(tokenize)` takes. */
const ENTRY_POINTS = `
/**
 * Cuts all of a text into tokens: the longest match, and the earlier rule on a tie. Linear in the text's length.
 * Where no rule matches it throws an error with the code "NO_MATCH" and a place.
 */
«export function tokenize(text: string, options?: TokenizeOptions): Token[];
export function tokenize(text: string): Token[];
»export function tokenize(text«: string», options«?: TokenizeOptions»)«: Token[]» {
  return listTokens(LEXER, text, options);
}

/** As tokenize, but reads each token only when it is asked for. */
«export function tokens(text: string, options?: TokenizeOptions): IterableIterator<Token>;
export function tokens(text: string): IterableIterator<Token>;
»export function tokens(text«: string», options«?: TokenizeOptions»)«: IterableIterator<Token>» {
  return iterateTokens(LEXER, text, options);
}

/** Starts on a text that arrives in chunks. It keeps only the text of unfinished tokens. */
export function stream(options«?: TokenizeOptions»)«: TokenStream» {
  return streamTokens(LEXER, options);
}
`;

function typesCode({ dfa, modes }: Machine): string {
  return `«
type TokenType = ${dfa.tagNames ? "(typeof tagNames)[number]" : "string"};
type ModeName = ${modes.map(({ name }) => literal(name)).join(" | ")};
»`;
}

function neighboursCode({ edge, ofLabel }: ContextLabels): string {
  return `
// The DFA reads a token's neighbours by labels of their own. These are by the character's label, or 0 for no character.
const NEIGHBOURS = ${numbersLiteral([edge, ...ofLabel].map((label) => label + 1))};
`;
}

/** Most rules only name their token, so just the others are written out. A tag with no name is named by its number. */
function actionsCode({ dfa, actions }: Machine): string {
  const plainAction = (name: string): string => `{ name: ${name}, skip: false, change: undefined, target: 0 }`;
  if (dfa.tagNames === undefined) {
    const tags = [...new Set(dfa.accept)].filter((tag) => tag !== 0);
    return `
const ACTIONS«: Action[]» = [];
for (const tag of ${numbersLiteral(tags)}« as number[]») ACTIONS[tag - 1] = ${plainAction("String(tag)")};
`;
  }
  const others = actions.map(({ name, skip, change, target }, i) => {
    const members = `name: ${literal(name)}, skip: ${skip}, change: ${change && literal(change)}, target: ${target}`;
    return skip || change ? `ACTIONS[${i}] = { ${members} };\n` : "";
  });
  return `
const ACTIONS = tagNames.map((name)«: Action» => (${plainAction("name")}));
${others.join("")}`;
}

/** The module's `ScannerTables`. */
function lexerCode({ dfa, alphabet, contexts, modes }: Machine, idOf: (state: number) => number): string {
  const { exitCharacters, loops } =
    alphabet.kind === "classes" ? searchedLoops(dfa, alphabet) : { exitCharacters: [], loops: [] };
  const searched = loops.slice(0, MAX_LOOPS);
  const atOnce = searched.filter((loop) => loop.atOnce).slice(0, MAX_CROSSED_AT_ONCE);
  const exitCases = searched.map(({ state }, i) => `state === ${idOf(state)} ? EXITS[${i}] : `);
  const atOnceCases = atOnce.map(({ state }) => `state === ${idOf(state)}`);
  const modeLines = modes.map(({ name, state, errorTag = 0 }) => {
    return `    { name: ${literal(name)}, start: ${idOf(state)}, errorTag: ${errorTag} },\n`;
  });
  const wide = readsCodePoints(unitOf(alphabet));
  return `${searched.length > 0 ? `\nconst EXITS = ${JSON.stringify(searched.map(({ exits }) => exits))};\n` : ""}
const LEXER«: ScannerTables» = {
  readsCodePoints: ${wide},
  modes: [\n${modeLines.join("")}  ],
  actions: ACTIONS,
  labels: LABELS,
  neighbours: ${contexts ? "NEIGHBOURS" : "undefined"},
  exitCharacters: ${arrayLiteral(exitCharacters)},
  ${wide ? "labelOf" : "labelOf: (code) => LABELS[code]«!»"},
  next,
  tagAt,
  hasTransitions(state) {
    for (let label = 1; label <= ${dfa.alphabet.size}; label++) if (next(state, label) !== 0) return true;
    return false;
  },
  exitsOf: (${searched.length > 0 ? "state" : ""}) => ${exitCases.join("")}undefined,
  isCrossedAtOnce: (${atOnce.length > 0 ? "state" : ""}) => ${atOnceCases.join(" || ") || "false"},
};
`;
}

/** It must follow the code of the labels and tables. `idOf` gives the generated code's number for a state. */
export function tokenizerCode(machine: Machine, idOf: (state: number) => number, typescript: boolean): string {
  return [
    machine.contexts ? neighboursCode(machine.contexts) : "",
    actionsCode(machine),
    lexerCode(machine, idOf),
    ENTRY_POINTS,
    typesCode(machine),
    `\n${(typescript ? scanner.typescript : scanner.javascript).join("\n")}`,
  ].join("");
}
