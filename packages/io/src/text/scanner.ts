/** The tokens of a format in which line breaks mean nothing. No string is made until one is asked for. */
import type { PtdfaError } from "@ptdfa/core";
import * as Byte from "./byte.js";
import { show } from "./notice.js";
import type { Source } from "./source.js";

/** How a format is cut into tokens. */
export interface TokenRules {
  /** The offset past any white space and comments. */
  readonly skip: (source: Source, from: number) => number;
  readonly endOfToken: (source: Source, start: number) => number;
}

export class Scanner {
  /** The current token is bytes[at..end-1]. It is empty at the end of the input. */
  at = 0;
  end = 0;
  readonly #source: Source;
  readonly #rules: TokenRules;

  constructor(source: Source, rules: TokenRules) {
    this.#source = source;
    this.#rules = rules;
    this.next();
  }

  get text(): string {
    return this.#source.text(this.at, this.end);
  }

  next(): void {
    const source = this.#source;
    this.at = this.#rules.skip(source, this.end);
    this.end = this.at < source.bytes.length ? this.#rules.endOfToken(source, this.at) : this.at;
  }

  /** Whether the token is this one, which is given in lower case and may be written in either. */
  isAt(token: string): boolean {
    if (this.end - this.at !== token.length) return false;
    for (let i = 0; i < token.length; i++) {
      const byte = this.#source.bytes[this.at + i];
      if ((Byte.isWordByte(byte) ? Byte.lowerCase(byte) : byte) !== token.charCodeAt(i)) return false;
    }
    return true;
  }

  take(token: string): boolean {
    const isThere = this.isAt(token);
    if (isThere) this.next();
    return isThere;
  }

  expect(token: string): void {
    if (!this.take(token.toLowerCase())) throw this.expected(show(token));
  }

  /** Gives a token that fits `pattern`, and moves on. */
  match(pattern: RegExp, what: string): string {
    const { text } = this;
    if (!pattern.test(text)) throw this.expected(what);
    this.next();
    return text;
  }

  expected(what: string): PtdfaError {
    if (this.isAt("")) return this.#source.truncated(`expected ${what}`);
    return this.#source.error("SYNTAX", `expected ${what}, not ${show(this.text)}`, this.at);
  }
}
