/** Lines of names between spaces. A name in double quotes may hold any character, and any other `#` ends the line. */

import * as Byte from "./byte.js";
import { closingQuote, unescapeText } from "./escapes.js";
import type { Line, Source } from "./source.js";

const NO_BREAK_SPACE = 0xa0;

export interface Token {
  readonly text: string;
  /** A quoted token is only a name, whatever it spells. */
  readonly quoted: boolean;
  /** Whether it follows another token with no space between. */
  readonly touches: boolean;
}

/** Each character of `punctuation` is a token of its own. */
export function tokensOf(source: Source, { text, at }: Line, punctuation = "", undoEscapes = unescapeText): Token[] {
  const tokens: Token[] = [];
  let touches = false;
  for (let start = 0, end = 0; start < text.length && text[start] !== "#"; start = end) {
    end = start + 1;
    if (isSpace(text, start)) {
      touches = false;
      continue;
    }
    if (text[start] === '"') {
      end = closingQuote(text, start) + 1;
      if (end === 0) throw source.error("SYNTAX", "a quote is not closed on its line", at);
      const inside = text.slice(start + 1, end - 1);
      tokens.push({ text: undoEscapes(inside) ?? inside, quoted: true, touches });
    } else {
      if (!punctuation.includes(text[start])) end = endOfName(text, end, punctuation);
      tokens.push({ text: text.slice(start, end), quoted: false, touches });
    }
    touches = true;
  }
  return tokens;
}

function endOfName(text: string, from: number, punctuation: string): number {
  let end = from;
  while (end < text.length && !isSpace(text, end) && text[end] !== "#" && !punctuation.includes(text[end])) end++;
  return end;
}

function isSpace(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return code <= Byte.SPACE || (code >= NO_BREAK_SPACE && /\s/.test(text[index]));
}

/** The token's text, unless it is quoted. */
export function bare(token: Token | undefined): string {
  return token === undefined || token.quoted ? "" : token.text;
}
