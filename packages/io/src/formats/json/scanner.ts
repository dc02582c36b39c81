/**
 * A cursor over JSON bytes. Unlike `JSON.parse` it sees repeated keys, knows offsets, makes no object for a
 * transition, and needs no string of the whole. It also takes what people type: comments, trailing commas,
 * single quotes and bare keys.
 */

import type { PtdfaError } from "@ptdfa/core";
import type { NameTable } from "../../reading/name-table.js";
import * as Byte from "../../text/byte.js";
import { unescapeText } from "../../text/escapes.js";
import { show } from "../../text/notice.js";
import { MAX_DEPTH, type Source } from "../../text/source.js";

/** The kinds of value that hold others, by their first bytes. */
export const OBJECT = Byte.OPEN_BRACE;
export const ARRAY = Byte.OPEN_BRACKET;
export const END = -1;

/** The first letters of true, false and null. */
const [LETTER_T, LETTER_F, LETTER_N] = [0x74, 0x66, 0x6e];
/** More digits could overflow an integer. */
const MAX_DIGITS = 9;
/** How many bytes an error looks at, to quote what it found. */
const QUOTED_BYTES = 24;

function closerOf(kind: number): number {
  return kind === ARRAY ? Byte.CLOSE_BRACKET : Byte.CLOSE_BRACE;
}

/** Whether the byte can be in a number or a bare key. */
function isBareByte(byte: number): boolean {
  return (
    Byte.isWordByte(byte) || byte === Byte.MINUS || byte === Byte.DOT || byte === Byte.PLUS || byte === Byte.DOLLAR
  );
}

export class JsonScanner {
  /** The offset of the next byte. Setting it returns to a value that was skipped. */
  at = 0;
  readonly #source: Source;
  readonly #bytes: Uint8Array;
  /** Whether the last string had a backslash. */
  #escaped = false;

  constructor(source: Source) {
    this.#source = source;
    this.#bytes = source.bytes;
  }

  /** Moves past white space and comments, and gives the byte there, or -1 at the end. */
  peek(): number {
    const bytes = this.#bytes;
    for (let at = this.at; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte <= Byte.SPACE) continue;
      this.at =
        byte === Byte.SLASH || byte === Byte.HASH || byte === Byte.NBSP_FIRST ? this.#source.skipComments(at) : at;
      return this.at < bytes.length ? bytes[this.at] : END;
    }
    this.at = bytes.length;
    return END;
  }

  /** Moves to `at`, and gives the first byte of the value there. */
  seek(at: number): number {
    this.at = at;
    return this.peek();
  }

  /** Calls `read` with the cursor at `at`, and then puts the cursor back. */
  visit<Result>(at: number, read: () => Result): Result {
    const cursor = this.at;
    this.seek(at);
    const result = read();
    this.at = cursor;
    return result;
  }

  /** Enters an array or object, and says whether it has an item. Use as `for (more = enter(k); more; more = next(k))`. */
  enter(kind: number): boolean {
    if (this.peek() !== kind) throw this.expected(kind === ARRAY ? "a list" : "an object");
    this.at++;
    return !this.#take(closerOf(kind));
  }

  /** Moves on after an item, and says whether there is another. */
  next(kind: number): boolean {
    const byte = this.peek();
    if (byte !== Byte.COMMA && byte !== closerOf(kind))
      throw this.expected(`"," or "${String.fromCharCode(closerOf(kind))}"`);
    this.at++;
    return byte === Byte.COMMA && !this.#take(closerOf(kind));
  }

  /** The first byte of the first item, if the value is a list, or else 0. The cursor stays before the value. */
  firstItem(at = this.at): number {
    if (this.seek(at) !== ARRAY) return 0;
    const start = this.at;
    const byte = this.seek(start + 1);
    this.at = start;
    return byte;
  }

  /** Reads a key and its colon, and gives the key's number in `table`. */
  key(table: NameTable): number {
    const key = this.#atBareKey() ? table.add(this.#bytes, this.at, this.#skipWord()) : this.name(table);
    this.#passColon();
    return key;
  }

  /** Reads a key and its colon, and gives the key. */
  keyText(): string {
    const key = this.#atBareKey() ? this.#source.text(this.at, this.#skipWord()) : this.text();
    this.#passColon();
    return key;
  }

  skipKey(): void {
    if (this.#atBareKey()) this.#skipWord();
    else this.skip();
    this.#passColon();
  }

  /** Reads a string or a number, which name the same thing, and gives its number in `table`. */
  name(table: NameTable): number {
    const byte = this.peek();
    const start = this.at;
    if (byte === Byte.QUOTE || byte === Byte.APOSTROPHE) {
      const end = this.#skipString(byte);
      return this.#escaped ? table.addText(this.#unescape(start, end)) : table.add(this.#bytes, start + 1, end);
    }
    const bytes = this.#bytes;
    let value = 0;
    let at = start;
    for (; at < bytes.length && Byte.isDigit(bytes[at]); at++) value = 10 * value + bytes[at] - Byte.DIGIT_ZERO;
    const plain =
      at > start &&
      at - start <= MAX_DIGITS &&
      (byte !== Byte.DIGIT_ZERO || at === start + 1) &&
      !isBareByte(bytes[at]);
    if (!plain) return table.addText(this.text());
    this.at = at;
    return table.addInteger(value);
  }

  /** Reads a string or a number as text. */
  text(): string {
    const byte = this.peek();
    const start = this.at;
    if (byte === Byte.QUOTE || byte === Byte.APOSTROPHE) return this.#unescape(start, this.#skipString(byte));
    const word = this.#source.text(start, this.#skipWord());
    // 1.0 is the number 1.
    if (/^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d+)?$/i.test(word)) return word.replace(/\.0+$/, "");
    this.at = start;
    throw this.expected("a string or a number");
  }

  /** Reads `true`, `false` or `null` if one is next, also as Python spells them. */
  constant(): boolean | null | undefined {
    const letter = Byte.lowerCase(this.peek());
    if (letter !== LETTER_T && letter !== LETTER_F && letter !== LETTER_N) return undefined;
    if (this.#takeWord("true")) return true;
    if (this.#takeWord("false")) return false;
    return this.#takeWord("null") || this.#takeWord("none") ? null : undefined;
  }

  /** Reads `null` if it is next. */
  takeNull(): boolean {
    return Byte.lowerCase(this.peek()) === LETTER_N && this.constant() === null;
  }

  /** Reads `{}` if it is next. */
  takeEmptyObject(): boolean {
    const { at } = this;
    if (this.peek() === OBJECT && !this.enter(OBJECT)) return true;
    this.at = at;
    return false;
  }

  /** Reads -1 if it is next, bare or quoted. */
  takeMinusOne(): boolean {
    const byte = this.peek();
    const { at } = this;
    if ((byte === Byte.MINUS || (byte === Byte.QUOTE && this.#bytes[at + 1] === Byte.MINUS)) && this.text() === "-1")
      return true;
    this.at = at;
    return false;
  }

  /** Moves past a value. Inside it, only strings and brackets are checked. */
  skip(): void {
    const byte = this.peek();
    if (byte === ARRAY || byte === OBJECT) this.#skipNested();
    else if (byte === Byte.QUOTE || byte === Byte.APOSTROPHE) this.#skipString(byte);
    else if (Byte.isDigit(byte)) this.#skipWord();
    else if (this.constant() === undefined) this.text();
  }

  /** Moves past a value. If it is written unlike those at `places`, adds its own, up to `limit`, and says so. */
  skipNew(places: number[], limit: number): boolean {
    const bytes = this.#bytes;
    const { at } = this;
    this.skip();
    if (places.length === limit) return false;
    const length = this.at - at;
    for (const place of places) {
      let same = 0;
      while (same < length && bytes[place + same] === bytes[at + same]) same++;
      if (same === length && !isBareByte(bytes[place + length])) return false;
    }
    places.push(at);
    return true;
  }

  /** Reads a value as it is written. */
  written(): string {
    const { at } = this;
    this.skip();
    return this.#source.text(at, this.at);
  }

  expected(what: string): PtdfaError {
    const byte = this.peek();
    if (byte === END) return this.#source.truncated(`expected ${what}`);
    const near = this.#source.text(this.at, this.at + QUOTED_BYTES);
    return this.#source.error("SYNTAX", `expected ${what}, not ${show(/^\w+|^./su.exec(near)?.[0] ?? "")}`, this.at);
  }

  #takeWord(word: string): boolean {
    const { at } = this;
    for (let i = 0; i < word.length; i++) if (Byte.lowerCase(this.#bytes[at + i]) !== word.charCodeAt(i)) return false;
    if (isBareByte(this.#bytes[at + word.length])) return false;
    this.at += word.length;
    return true;
  }

  #atBareKey(): boolean {
    const byte = this.peek();
    if (byte === Byte.QUOTE || byte === Byte.APOSTROPHE) return false;
    if (!isBareByte(byte)) throw this.expected("a key");
    return true;
  }

  #passColon(): void {
    if (!this.#take(Byte.COLON)) throw this.expected('":"');
    this.peek();
  }

  #take(byte: number): boolean {
    if (this.peek() !== byte) return false;
    this.at++;
    return true;
  }

  #skipNested(): void {
    const bytes = this.#bytes;
    const closers: number[] = [];
    for (let at = this.at; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === OBJECT || byte === ARRAY) {
        if (closers.push(closerOf(byte)) <= MAX_DEPTH) continue;
        throw this.#source.tooDeep(at);
      }
      if (byte === Byte.CLOSE_BRACE || byte === Byte.CLOSE_BRACKET) {
        const closer = closers.pop() as number;
        this.at = at;
        if (closer !== byte) throw this.expected(`"${String.fromCharCode(closer)}"`);
        this.at++;
        if (closers.length === 0) return;
      } else if (byte === Byte.QUOTE || byte === Byte.APOSTROPHE) {
        this.at = at;
        at = this.#skipString(byte);
      } else if (byte === Byte.SLASH || byte === Byte.HASH) at = Math.max(at, this.#source.skipComments(at) - 1);
    }
    throw this.#source.truncated(`expected "${String.fromCharCode(closers.pop() as number)}"`);
  }

  /** Gives the offset of the closing quote. */
  #skipString(quote: number): number {
    const bytes = this.#bytes;
    this.#escaped = false;
    for (let at = this.at + 1; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === quote) {
        this.at = at + 1;
        return at;
      }
      if (byte === Byte.NEWLINE) throw this.#source.error("SYNTAX", "the string is not closed on its line", this.at);
      if (byte !== Byte.BACKSLASH) continue;
      this.#escaped = true;
      at++;
    }
    throw this.#source.truncated("a string is not closed");
  }

  #unescape(start: number, end: number): string {
    const text = unescapeText(this.#source.text(start + 1, end));
    if (text !== undefined) return text;
    throw this.#source.error("SYNTAX", "the string has a backslash that begins no escape", start, "Write it as \\\\.");
  }

  #skipWord(): number {
    while (this.at < this.#bytes.length && isBareByte(this.#bytes[this.at])) this.at++;
    return this.at;
  }
}
