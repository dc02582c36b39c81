/** The generated `accepts` and `tagOf`, which read a word as the DFA's own methods do. */
import { readsCodePoints, type Unit } from "./labels.js";

const WORD_TYPES: Record<Unit, [type: string, inWords: string]> = {
  utf16: ["string", "a string"],
  codepoint: ["string", "a string"],
  byte: ["string | Uint8Array", "a string or a Uint8Array"],
  characters: ["string | ArrayLike<string | number>", "a string or an array of symbols"],
  names: ["string | ArrayLike<string | number>", "a string or an array of symbols"],
};

/** Statements that move `state` over the character of `word` at `at`, and `at` past it. */
function stepCode(unit: Unit): string[] {
  if (!readsCodePoints(unit)) return [`state = next(state, LABELS[word.charCodeAt(at++)]«!»);`];
  return [
    `let code = word.charCodeAt(at++);`,
    `if (code >= 0xd800 && (code = word.codePointAt(at - 1)«!») > 0xffff) at++;`,
    "state = next(state, labelOf(code));",
  ];
}

function textLoop(unit: Unit, skips: boolean): string {
  return `for (let at = 0; at < word.length && state !== 0; ) {
    ${stepCode(unit).join("\n    ")}${skips ? "\n    at = skip(word, at, state);" : ""}
  }`;
}

const BYTES_LOOP = `if (typeof word !== "string") {
    for (let at = 0; at < word.length && state !== 0; at++) state = next(state, LABELS[word[at]«!»]«!»);
    return tagAt(state);
  }
  // A string is read as its UTF-8, which a lone surrogate does not have.
  for (let at = 0; at < word.length && state !== 0; ) {
    const code = word.codePointAt(at)«!»;
    if (code >= 0xd800 && code <= 0xdfff) return 0;
    at += code > 0xffff ? 2 : 1;
    // The first byte has a leading 1 for each byte, and each of the others has the bits 10 and six of the code.
    let more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    state = next(state, LABELS[more === 0 ? code : ((0xff80 >> more) & 0xff) | (code >> (6 * more))]«!»);
    while (more-- > 0) state = next(state, LABELS[0x80 | ((code >> (6 * more)) & 0x3f)]«!»);
  }`;

const CHARACTER_ARRAY = `if (typeof word !== "string") {
    for (let at = 0; at < word.length && state !== 0; at++) {
      const symbol = String(word[at]);
      state = next(state, /^.$/su.test(symbol) ? labelOf(symbol.codePointAt(0)«!») : 0);
    }
    return tagAt(state);
  }`;

const NAMES_LOOP = `const symbols = typeof word === "string" ? Array.from(word) : word;
  for (let at = 0; at < symbols.length && state !== 0; at++) {
    state = next(state, LABELS.get(String(symbols[at])) ?? 0);
  }`;

function loopOf(unit: Unit, skips: boolean): string {
  if (unit === "byte") return BYTES_LOOP;
  if (unit === "names") return NAMES_LOOP;
  return (unit === "characters" ? `${CHARACTER_ARRAY}\n  ` : "") + textLoop(unit, skips);
}

function refusalOf(unit: Unit): string {
  if (unit === "utf16" || unit === "codepoint") return 'typeof word !== "string"';
  if (unit === "byte") return 'typeof word !== "string" && !(word instanceof Uint8Array)';
  return 'typeof word !== "string" && !Array.isArray(word) && !ArrayBuffer.isView(word)';
}

/** What a module has, beyond its tables. */
interface Features {
  /** Whether `tagOf` is exported. */
  readonly tagged: boolean;
  /** Whether there is a `skip`. */
  readonly skips: boolean;
  /** Whether the DFA reads what stands around a word. */
  readonly hasContext: boolean;
}

export function matcherCode(unit: Unit, { tagged, skips, hasContext }: Features): string {
  const pastEdge = (state: string): string => (hasContext ? `next(${state}, NEIGHBOURS[0]«!»)` : state);
  const [type, inWords] = WORD_TYPES[unit];
  const heading = tagged ? "/** The tag with which a word is accepted, or 0 if it is rejected. */\nexport " : "";
  return `
${heading}function tagOf(word«: ${type}»)«: number» {
  if (${refusalOf(unit)}) {
    throw Object.assign(new TypeError("a word must be ${inWords}"), { code: "INVALID_ARGUMENT" });
  }
  let state = ${pastEdge("START")};
  ${loopOf(unit, skips)}
  return tagAt(${pastEdge("state")});
}

/** Whether the whole of a word is in the language. Linear in its length. */
export function accepts(word«: ${type}»)«: boolean» {
  return tagOf(word) !== 0;
}
`;
}
