/**
 * Names that must read back exactly from a list, in our DOT and CSV. A plain name stands bare. Any that a guess or a
 * separator could touch stands in single quotes, with backslash escapes.
 */

import { closingQuote, quoteText, unescapeText } from "./escapes.js";
import { lookalikeOf } from "./lookalikes.js";
import { looksLikeEpsilon } from "./vocabulary.js";

export function isPlain(name: string): boolean {
  return !/^$|[\s,'"()[\]{}\\\p{Cc}\p{Cf}\ud800-\udfff\ufffe\uffff]|.[/;|+:→…].|->|\.\.|^.[-–].$/u.test(name);
}

/** A symbol as an item of a list. */
export function exactSymbol(symbol: string): string {
  return isPlain(symbol) && !looksLikeEpsilon(symbol) && !lookalikeOf(symbol) ? symbol : quoteText(symbol, "'");
}

/** The name in a quoted item, or undefined if the item is not quoted. */
export function unquote(item: string): string | undefined {
  return item[0] === "'" && closingQuote(item, 0) === item.length - 1 ? unescapeText(item.slice(1, -1)) : undefined;
}

/** Cuts at commas and line breaks outside quotes and brackets. A line break inside those only wraps a long item. */
export function splitExact(text: string): string[] {
  const items: string[] = [];
  let item = "";
  let closer = "";
  let escaped = false;
  for (const character of `${text}\n`) {
    if (closer === "" && (character === "," || character === "\n")) {
      if (item !== "") items.push(item.trimEnd());
      item = "";
    } else if (character !== "\n" && (item !== "" || character !== " ")) {
      if (closer === "") closer = character === "'" && item === "" ? "'" : (")]}"["([{".indexOf(character)] ?? "");
      else if (character === closer && !escaped) closer = "";
      escaped = character === "\\" && !escaped;
      item += character;
    }
  }
  return item === "" ? items : [...items, item];
}
