/** The tokens of a format in which line breaks mean nothing. */
import type { PtdfaError } from "@ptdfa/core";
import { show } from "./notice.js";
import type { Line, Source } from "./source.js";

export class Scanner {
  /** The current token, which is empty at the end, and the offset of its line. */
  text = "";
  at = 0;
  readonly #source: Source;
  readonly #tokens: Generator<Line, void>;

  /** `tokensOf` cuts one line. */
  constructor(source: Source, tokensOf: (line: string) => readonly string[]) {
    this.#source = source;
    this.#tokens = (function* (): Generator<Line, void> {
      for (const { text, at } of source.lines()) for (const token of tokensOf(text)) yield { text: token, at };
    })();
    this.next();
  }

  /** Gives the current token, and moves on. */
  next(): string {
    const { text } = this;
    ({ text: this.text, at: this.at } = this.#tokens.next().value ?? { text: "", at: this.at });
    return text;
  }

  /** Moves on if the token is this one, in either case. */
  take(token: string): boolean {
    return this.text.toLowerCase() === token.toLowerCase() && Boolean(this.next());
  }

  expect(token: string): void {
    if (!this.take(token)) throw this.expected(show(token));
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
