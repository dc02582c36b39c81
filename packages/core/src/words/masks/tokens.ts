import { isIndex, iterableOf } from "../../alphabet/name.js";
import { invalid } from "../../errors/error.js";

/** The most ids that a mere number, in a file or an option, can ask for. */
export const MAX_TOKENS = 2 ** 22;

/** The bytes of every token. Those of token `id` are bytes[starts[id]..starts[id + 1]-1]. */
export interface Tokens {
  readonly count: number;
  readonly bytes: Uint8Array;
  readonly starts: Int32Array;
  /** The ids that end the text. These tokens have no bytes. */
  readonly ends: ReadonlySet<number>;
}

/** An id as a number. A model's runtime often gives it as a bigint. */
export function checkId(id: number | bigint, count: number, what: string): number {
  if (isIndex(typeof id === "bigint" ? Number(id) : id, count)) return Number(id);
  throw invalid(what, `an integer, at least 0 and below ${count}`, id);
}

/** Checks the tokens and copies them, with empty ones added up to `size`. A string stands for its UTF-8. */
export function packTokens(
  given: Iterable<string | Uint8Array>,
  endIds: Iterable<number | bigint>,
  size: number | undefined,
): Tokens {
  if (typeof given !== "object" || typeof given?.[Symbol.iterator] !== "function") {
    throw invalid(
      "the tokens",
      "a list of strings or Uint8Arrays (for a tokenizer.json, call Vocabulary.fromTokenizer)",
      given,
    );
  }
  const encoder = new TextEncoder();
  const tokens = Array.from(given, (token, id) => {
    if (token instanceof Uint8Array) return token;
    if (typeof token !== "string") throw invalid(`tokens[${id}]`, "a string or a Uint8Array", token);
    if (/\p{Cs}/u.test(token)) throw invalid(`tokens[${id}]`, "whole characters, or else a Uint8Array", token);
    return encoder.encode(token);
  });
  const count = size ?? tokens.length;
  if (count !== tokens.length && (!isIndex(count, MAX_TOKENS) || count < tokens.length)) {
    throw invalid("size", `an integer, at least the number of tokens, ${tokens.length}, and below ${MAX_TOKENS}`, size);
  }
  const ends = new Set(Array.from(iterableOf(endIds, "endTokens"), (id) => checkId(id, count, "an id in endTokens")));
  const empty = new Uint8Array();
  while (tokens.length < count) tokens.push(empty);
  for (const id of ends) tokens[id] = empty;
  const starts = new Int32Array(count + 1);
  for (let id = 0; id < count; id++) starts[id + 1] = starts[id] + tokens[id].length;
  const bytes = new Uint8Array(starts[count]);
  for (let id = 0; id < count; id++) bytes.set(tokens[id], starts[id]);
  return { count, bytes, starts, ends };
}

/** A mask has a bit for each token: bit `id & 31` of element `id >>> 5`. */
export function emptyMask(tokenCount: number): Uint32Array {
  return new Uint32Array(Math.ceil(tokenCount / 32));
}

export function allow(mask: Uint32Array, id: number): void {
  mask[id >>> 5] |= 1 << (id & 31);
}

export function flip(mask: Uint32Array, id: number): void {
  mask[id >>> 5] ^= 1 << (id & 31);
}
