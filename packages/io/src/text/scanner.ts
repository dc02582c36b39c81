/** The tokens of a format in which line breaks mean nothing. */
import type { PtdfaError } from "@ptdfa/core";
import { show } from "./notice.js";
import type { Line, Source } from "./source.js";

export class Scanner {
  /** The current token, which is empty at the end, and the offset of its line. */
  text = "";
  at = 0;
  readonly #source: Source;
  readonly #lines: Generator<Line, void>;
  readonly #tokensOf: (line: string) => string[];
  /** What is left of the line, last token first. */
  #rest: string[] = [];

  /** `tokensOf` cuts one line. */
  constructor(source: Source, tokensOf: (line: string) => string[]) {
    this.#source = source;
    this.#lines = source.lines();
    this.#tokensOf = tokensOf;
    this.next();
  }

  /** Gives the current token, and moves on. */
  next(): string {
    const { text } = this;
    while (this.#rest.length === 0) {
      const line = this.#lines.next().value;
      this.#rest = line ? this.#tokensOf(line.text).reverse() : [""];
      this.at = line?.at ?? this.at;
    }
    this.text = this.#rest.pop() as string;
    return text;
  }

  /** Moves on if the token is this one, which is in lower case, in either case. */
  take(token: string): boolean {
    const { text } = this;
    return (text === token || (text.length === token.length && text.toLowerCase() === token)) && Boolean(this.next());
  }

  expect(token: string): void {
    if (!this.take(token.toLowerCase())) throw this.expected(show(token));
  }

  /** Gives a token that fits `pattern`, and moves on. */
  match(pattern: RegExp, what: string): string {
    if (!pattern.test(this.text)) throw this.expected(what);
    return this.next();
  }

  expected(what: string): PtdfaError {
    if (this.text === "") return this.#source.truncated(`expected ${what}`);
    return this.#source.error("SYNTAX", `expected ${what}, not ${show(this.text)}`, this.at);
  }
}
