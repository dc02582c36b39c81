/**
 * Longest match reads past the end of a token until the DFA fails, and the next token reads that text again.
 * To keep the time linear, a scan stops where an earlier one failed from the same state at the same place
 * (Reps, "Maximal-munch" tokenization in linear time, 1998). Failures are kept only at one position in each
 * stretch of the text, which costs a scan at most one more stretch and saves most of the memory.
 */
import { type ClassAlphabet, type Dfa, PtdfaError } from "@ptdfa/core";
import { invalid } from "../arguments.js";
import { excerptOf } from "../syntax/locate.js";

/** A piece of the text, and the rule that matched it. */
export interface Token {
  /** The rule's name. */
  readonly type: string;
  /** The text that it matched. */
  readonly text: string;
  /** Where it starts, in UTF-16 units from 0. */
  readonly offset: number;
  /** The line on which it starts, from 1. */
  readonly line: number;
  /** Its column on that line, in UTF-16 units from 1. */
  readonly column: number;
}

/** A stretch is 2^STRETCH_BITS units long. */
const STRETCH_BITS = 5;
const NEWLINE = 0x0a;

/** The label of each ASCII character, which spares most text a search among ranges. */
export function asciiLabelsOf(dfa: Dfa): Int32Array {
  return Int32Array.from({ length: 0x80 }, (_, code) => dfa.alphabet.labelOf(code));
}

/** Reads the tokens of one text. */
export class Scanner {
  readonly #dfa: Dfa;
  readonly #asciiLabels: Int32Array;
  readonly #text: string;
  readonly #readsCodePoints: boolean;
  /** By stretch, the states in which a scan has entered it. */
  readonly #visits = new Map<number, Set<number>>();
  #firstStretch = 0;
  #offset = 0;
  #line = 1;
  #lineStart = 0;

  constructor(dfa: Dfa, asciiLabels: Int32Array, text: string) {
    if (typeof text !== "string") throw invalid("the text", "a string", text);
    this.#dfa = dfa;
    this.#asciiLabels = asciiLabels;
    this.#text = text;
    this.#readsCodePoints = (dfa.alphabet as ClassAlphabet).unit === "codepoint";
  }

  /** The next token, or undefined at the end of the text. */
  next(): Token | undefined {
    const text = this.#text;
    const dfa = this.#dfa;
    const offset = this.#offset;
    if (offset === text.length) return undefined;
    let tag = 0;
    let end = offset;
    for (let state = dfa.initial, position = offset; position < text.length; ) {
      const code = this.#readsCodePoints ? (text.codePointAt(position) as number) : text.charCodeAt(position);
      state = dfa.next(state, code < 0x80 ? this.#asciiLabels[code] : dfa.alphabet.labelOf(code));
      if (state < 0) break;
      const stretch = position >> STRETCH_BITS;
      position += code > 0xffff ? 2 : 1;
      if (dfa.accept[state] !== 0) {
        tag = dfa.accept[state];
        end = position;
      } else if (position >> STRETCH_BITS !== stretch && this.#revisits(stretch + 1, state)) break;
    }
    if (tag === 0) throw this.#noMatch();
    const type = (dfa.tagNames as string[])[tag - 1];
    const token = {
      type,
      text: text.slice(offset, end),
      offset,
      line: this.#line,
      column: offset - this.#lineStart + 1,
    };
    this.#advanceTo(end);
    return token;
  }

  /** Records a visit. An earlier one was a failure: had that scan gone on to accept, this one would start later. */
  #revisits(stretch: number, state: number): boolean {
    const states = this.#visits.get(stretch) ?? new Set();
    if (states.has(state)) return true;
    this.#visits.set(stretch, states.add(state));
    return false;
  }

  #advanceTo(end: number): void {
    for (let i = this.#offset; i < end; i++) {
      if (this.#text.charCodeAt(i) !== NEWLINE) continue;
      this.#line++;
      this.#lineStart = i + 1;
    }
    this.#offset = end;
    while (this.#firstStretch <= end >> STRETCH_BITS) this.#visits.delete(this.#firstStretch++);
  }

  #noMatch(): PtdfaError {
    const character = String.fromCodePoint(this.#text.codePointAt(this.#offset) as number);
    const [line] = this.#text.slice(this.#lineStart).split(/\r?\n/, 1);
    const index = this.#offset - this.#lineStart;
    return new PtdfaError("NO_MATCH", `no rule matches the text that starts with ${JSON.stringify(character)}`, {
      place: { line: this.#line, column: index + 1 },
      excerpt: excerptOf(line, index, index + character.length),
    });
  }
}
