/** How counts, names and words appear in sentences. */
import type { Dfa, FoundWord, Nfa } from "@ptdfa/core";
import { counted } from "@ptdfa/core/internal";
import { inert, spellOut } from "../system/escape.js";

export { counted };

/** Output is gathered into about this many characters for each write. */
const CHUNK_LENGTH = 2 ** 14;

/** The first `most` of `count` names: "a, b and 3 more". */
export function listed(count: number, most: number, nameOf: (index: number) => string): string {
  const names = Array.from({ length: Math.min(count, most) }, (_, i) => nameOf(i));
  return names.join(", ") + (count > most ? ` and ${count - most} more` : "");
}

/** `text` in at most `length` characters, with `ending` in place of what is cut. */
export function shortened(text: string, length: number, ending = "…"): string {
  const characters = [...text];
  return characters.length <= length ? text : characters.slice(0, length - ending.length).join("") + ending;
}

export function sizeOf({ stateCount, transitionCount }: Dfa | Nfa): string {
  return `${counted(stateCount, "state")}, ${counted(transitionCount, "transition")}`;
}

/** JSON with nothing in it that a terminal would act on. Bytes are an array of numbers. */
export function toJson(value: unknown, indent?: number): string {
  const plain = (_: string, part: unknown): unknown => {
    if (typeof part === "bigint") return String(part);
    return part instanceof Uint8Array ? Array.from(part) : part;
  };
  return inert(JSON.stringify(value, plain, indent));
}

/** Quotes text as JSON does, and also spells out the spaces and marks that cannot be seen. */
export function quote(text: string): string {
  // Made when needed, since compiling Unicode properties would slow every start.
  const invisible = /[^ -~]/.test(text) && /(?! )[\p{Z}\p{C}]/gu;
  const quoted = JSON.stringify(text);
  return invisible ? quoted.replace(invisible, spellOut) : quoted;
}

/** A name stands bare where it cannot be misread in a list. */
export function showName(name: string): string {
  const quoted = quote(name);
  return name === "" || /[ ,]/.test(name) || quoted !== `"${name}"` ? quoted : name;
}

function hexOf(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => `\\x${byte.toString(16).padStart(2, "0")}`).join("");
}

/** Symbols with spaces between, as `accepts` takes them, or a JSON array if that would be ambiguous. */
function joinSymbols(symbols: readonly string[]): string {
  return symbols.some((symbol) => /^$|^\[|\s/.test(symbol)) ? toJson(symbols) : symbols.join(" ");
}

/** A word within a sentence. */
export function showWord(word: FoundWord): string {
  if (word.length === 0) return 'the empty word ""';
  if (word instanceof Uint8Array) return `the bytes ${hexOf(word)}`;
  if (typeof word === "string") return quote(word);
  const joined = joinSymbols(word);
  return joined.startsWith("[") ? joined : quote(joined);
}

/** A word on a line of its own. It is quoted only if the line could not hold it. */
export function wordLine(word: FoundWord): string {
  if (word instanceof Uint8Array) return hexOf(word);
  const text = typeof word === "string" ? word : joinSymbols(word);
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it looks for.
  return /[\0-\x1f\x7f-\x9f\ud800-\udfff]/u.test(text) ? quote(text) : text;
}

/** " as number" for a tagged automaton, and nothing for a plain one. */
export function tagPhrase({ tagNames }: Dfa | Nfa, tag: number): string {
  const name = tagNames?.[tag - 1];
  return name !== undefined ? ` as ${showName(name)}` : tag > 1 ? ` with tag ${tag}` : "";
}

/** Lines, gathered into chunks. */
export function* inChunks(lines: Iterable<string>): Generator<string> {
  let chunk = "";
  for (const line of lines) {
    chunk += `${line}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  if (chunk !== "") yield chunk;
}
