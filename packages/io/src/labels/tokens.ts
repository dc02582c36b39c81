/** Lines of names between spaces, where a name in double quotes may hold any character. */
import type { Line, Source } from "../decode/source.js";
import { closingQuote, unescapeText } from "./escapes.js";

export interface Token {
  readonly text: string;
  /** A quoted token is only a name, whatever it spells. */
  readonly quoted: boolean;
}

export function tokensOf(source: Source, { text, at }: Line): Token[] {
  const tokens: Token[] = [];
  const word = /\S+/g;
  for (let match = word.exec(text); match; match = word.exec(text)) {
    const quoted = match[0][0] === '"';
    const end = quoted ? closingQuote(text, match.index) : word.lastIndex;
    if (end < 0) throw source.error("SYNTAX", "a quote is not closed on its line", at);
    const inside = text.slice(quoted ? match.index + 1 : match.index, end);
    tokens.push({ text: quoted ? (unescapeText(inside) ?? inside) : inside, quoted });
    if (quoted) word.lastIndex = end + 1;
  }
  return tokens;
}

/** The token's text, unless it is quoted. */
export function bare(token: Token | undefined): string {
  return token === undefined || token.quoted ? "" : token.text;
}
