/** The tokens of the DOT language, straight from bytes. */

import type { PtdfaError } from "@ptdfa/core";
import type { NameTable } from "../../reading/name-table.js";
import * as Byte from "../../text/byte.js";
import { ByteList, decodeUtf8, hasTextAt } from "../../text/bytes.js";
import { show } from "../../text/notice.js";
import type { Source } from "../../text/source.js";

/** A token's kind is one of these, or else its punctuation character. */
export const END = 0;
export const ID = 1;
export const ARROW = 2;
export const NODE = 3;
export const EDGE = 4;
export const GRAPH = 5;
export const DIGRAPH = 6;
export const SUBGRAPH = 7;
export const STRICT = 8;
const KEYWORDS = ["node", "edge", "graph", "digraph", "subgraph", "strict"];
/** Every keyword ends in one of these, and few names do. */
const [LETTER_E, LETTER_H, LETTER_T] = [0x65, 0x68, 0x74];

/** Stands before the text of an HTML string, to tell it from a quoted one. No input holds it. */
export const HTML_MARK = "\0";

const LONE_LABEL = '[label="';

/** Whether the byte can be in a name that has no quotes. */
function isNameByte(byte: number): boolean {
  return Byte.isWordByte(byte) || byte >= Byte.NON_ASCII;
}

/** The offset of the next quote or backslash, or else the length. */
function plainEnd(bytes: Uint8Array, start: number): number {
  let end = start;
  while (end < bytes.length && bytes[end] !== Byte.QUOTE && bytes[end] !== Byte.BACKSLASH) end++;
  return end;
}

export class DotLexer {
  kind = END;
  /** The offset of the token. */
  at = 0;
  readonly #source: Source;
  readonly #bytes: Uint8Array;
  /** An ID's value is #value[#start..#end-1], in the input or, if it had to be rewritten, in #scratch. */
  #value: Uint8Array;
  #start = 0;
  #end = 0;
  readonly #scratch = new ByteList();
  /** The offset of the following token. */
  #next: number;

  constructor(source: Source) {
    this.#source = source;
    this.#bytes = this.#value = source.bytes;
    this.#next = source.skipComments(0);
    this.advance();
  }

  /** The first byte of the following token. */
  get following(): number {
    return this.#next < this.#bytes.length ? this.#bytes[this.#next] : END;
  }

  advance(): void {
    const bytes = this.#bytes;
    const byte = this.following;
    const at = this.#next;
    let end = at + 1;
    this.at = at;
    if (byte === Byte.QUOTE) end = this.#quoted(at);
    else if (byte === Byte.MINUS && bytes[end] === Byte.GREATER) {
      this.kind = ARROW;
      end++;
    } else if (Byte.isDigit(byte) || byte === Byte.MINUS || byte === Byte.DOT) end = this.#numeral(at);
    else if (isNameByte(byte)) end = this.#word(at);
    else if (byte === Byte.LESS) end = this.#html(at);
    else this.kind = byte;
    this.#next = this.#skipBlanks(end);
  }

  /** Moves on if the token is of this kind. */
  take(kind: number): boolean {
    if (this.kind !== kind) return false;
    this.advance();
    return true;
  }

  /**
   * If the tokens from here are just `[label="text"]`, as on most edges of most files, moves past them and gives the
   * text's number in `table`. Otherwise gives -1, and stays.
   */
  takeLoneLabel(table: NameTable): number {
    const bytes = this.#bytes;
    if (!hasTextAt(bytes, LONE_LABEL, this.at)) return -1;
    const start = this.at + LONE_LABEL.length;
    const end = plainEnd(bytes, start);
    const next = bytes[end] === Byte.QUOTE && bytes[end + 1] === Byte.CLOSE_BRACKET ? this.#skipBlanks(end + 2) : -1;
    if (next < 0 || bytes[next] === Byte.OPEN_BRACKET) return -1;
    this.#next = next;
    this.advance();
    return table.add(bytes, start, end);
  }

  expectId(what: string): void {
    if (this.kind !== ID) throw this.expected(what);
  }

  /** The ID's number in `table`. */
  numberIn(table: NameTable): number {
    return table.add(this.#value, this.#start, this.#end);
  }

  /** As `numberIn`, but an HTML string is marked as one. */
  labelIn(table: NameTable): number {
    return this.#bytes[this.at] === Byte.LESS ? table.addText(HTML_MARK + this.text()) : this.numberIn(table);
  }

  text(): string {
    return decodeUtf8(this.#value, this.#start, this.#end);
  }

  /** Whether the ID is this lower-case word, in either case. */
  is(word: string): boolean {
    if (this.#end - this.#start !== word.length) return false;
    for (let i = 0; i < word.length; i++) {
      if (Byte.lowerCase(this.#value[this.#start + i]) !== word.charCodeAt(i)) return false;
    }
    return true;
  }

  expected(what: string): PtdfaError {
    if (this.kind === END) return this.#source.truncated(`expected ${what}`);
    const isWord = this.kind <= STRICT && this.kind !== ARROW;
    const found = isWord ? this.text() : this.#source.text(this.at, this.at + (this.kind === ARROW ? 2 : 1));
    const hint = isWord && this.kind !== ID ? "It is a keyword; as a name it needs double quotes." : undefined;
    return this.#source.error("SYNTAX", `expected ${what}, not ${show(found)}`, this.at, hint);
  }

  #skipBlanks(from: number): number {
    const bytes = this.#bytes;
    for (let at = from; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte > Byte.SPACE)
        return byte === Byte.SLASH || byte === Byte.HASH || byte === Byte.NBSP_FIRST
          ? this.#source.skipComments(at)
          : at;
    }
    return bytes.length;
  }

  #setValue(value: Uint8Array, start: number, end: number): void {
    this.kind = ID;
    this.#value = value;
    this.#start = start;
    this.#end = end;
  }

  #word(start: number): number {
    const bytes = this.#bytes;
    let end = start + 1;
    for (; end < bytes.length; end++) {
      const byte = bytes[end];
      if (!isNameByte(byte) || (byte === Byte.NBSP_FIRST && bytes[end + 1] === Byte.NBSP_SECOND)) break;
    }
    this.#setValue(bytes, start, end);
    const last = Byte.lowerCase(bytes[end - 1]);
    if (last === LETTER_E || last === LETTER_H || last === LETTER_T) {
      for (let k = 0; k < KEYWORDS.length; k++) if (this.is(KEYWORDS[k])) this.kind = NODE + k;
    }
    return end;
  }

  #numeral(start: number): number {
    const bytes = this.#bytes;
    const first = bytes[start] === Byte.MINUS ? start + 1 : start;
    let end = first;
    while (end < bytes.length && Byte.isDigit(bytes[end])) end++;
    const pointed = bytes[end] === Byte.DOT;
    if (pointed) for (end++; Byte.isDigit(bytes[end]); ) end++;
    // Graphviz would cut `1a` into two names, which is never what was meant.
    if (
      end === first + (pointed ? 1 : 0) ||
      (isNameByte(bytes[end]) && bytes[end] !== Byte.NBSP_FIRST) ||
      bytes[end] === Byte.DOT
    ) {
      throw this.#badNumeral(start);
    }
    this.#setValue(bytes, start, end);
    return end;
  }

  #badNumeral(at: number): PtdfaError {
    const source = this.#source;
    if (at + 1 === this.#bytes.length) return source.truncated('expected "->"');
    const [found] = /^(?:--|.[\w.]*)/su.exec(source.text(at, at + 24)) as string[];
    if (found === "--") return source.error("SYNTAX", 'an edge needs a direction: "->", not "--"', at);
    return source.error("SYNTAX", `unexpected ${show(found)}`, at, "A name such as 1a or a-b needs double quotes.");
  }

  #quoted(at: number): number {
    const bytes = this.#bytes;
    const end = plainEnd(bytes, at + 1);
    if (bytes[end] !== Byte.QUOTE || bytes[this.#skipBlanks(end + 1)] === Byte.PLUS) return this.#rewritten(at);
    this.#setValue(bytes, at + 1, end);
    return end + 1;
  }

  /** Joins strings at `+`, drops the backslash before a quote, and drops a backslash with its line break. */
  #rewritten(start: number): number {
    const bytes = this.#bytes;
    const scratch = this.#scratch;
    scratch.length = 0;
    for (let at = start + 1; at < bytes.length; at++) {
      if (bytes[at] === Byte.BACKSLASH) {
        at++;
        if (bytes[at] !== Byte.NEWLINE) scratch.append(bytes, bytes[at] === Byte.QUOTE ? at : at - 1, at + 1);
      } else if (bytes[at] !== Byte.QUOTE) scratch.append(bytes, at, at + 1);
      else {
        const plus = this.#skipBlanks(at + 1);
        this.#setValue(scratch.bytes, 0, scratch.length);
        if (bytes[plus] !== Byte.PLUS) return at + 1;
        at = this.#skipBlanks(plus + 1);
        if (bytes[at] !== Byte.QUOTE) throw this.#source.error("SYNTAX", 'expected a quoted string after "+"', at);
      }
    }
    throw this.#source.error("SYNTAX", "the string is never closed", start, "The file may be truncated.");
  }

  #html(start: number): number {
    const bytes = this.#bytes;
    for (let at = start, depth = 0; at < bytes.length; at++) {
      if (bytes[at] === Byte.LESS) depth++;
      else if (bytes[at] === Byte.GREATER && --depth === 0) {
        this.#setValue(bytes, start + 1, at);
        return at + 1;
      }
    }
    throw this.#source.error("SYNTAX", "the HTML string is never closed", start, "The file may be truncated.");
  }
}
