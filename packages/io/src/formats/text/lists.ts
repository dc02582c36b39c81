/** Lists of states and symbols, as people type them. */

import { splitList } from "../../text/lists.js";
import { MAX_DEPTH } from "../../text/source.js";
import { withoutMarks } from "../../text/vocabulary.js";
import { isBracketed, tidy, unquoted } from "./pieces.js";

/** The name without the marks of a start or an accepting state. */
export function plain(name: string): string {
  return /^[\w']*$/.test(name) ? name : withoutMarks(name).name || name;
}

export function isNothing(text: string): boolean {
  return /^(?:|[-–—∅Øøϕφ]|--|-1|none|null|nil|phi|empty)$/i.test(text);
}

/**
 * The items between commas, semicolons or spaces. `isName` tells which texts with spaces or brackets are whole names,
 * as are the states of a subset construction.
 */
export function itemsIn(list: string, isName: (text: string) => boolean, depth = 0): string[] {
  const text = depth === 0 ? withoutLooseEnds(list) : list;
  if (text === "") return [];
  const items = splitList(text);
  // Among spaces a comma is a symbol, as in `+ - , .`.
  const isSpaced = / , /.test(text) && items.some((item) => item.split(" ").length > 2);
  return (isSpaced && !isBracketed(text) ? text.split(" ") : items).flatMap((item) => {
    if (item.length === 1 || isName(plain(tidy(item)))) return [tidy(item)];
    const inside = unquoted(item);
    if (inside !== undefined) return [inside];
    const isWhole = isBracketed(item) && !/^[^[{(]*[\]})]/.test(item.slice(1, -1)) && !/^\[.-.\]$/.test(item);
    if (isWhole && depth < MAX_DEPTH) return itemsIn(item.slice(1, -1).trim(), isName, depth + 1);
    return wordsIn(item);
  });
}

/** A list may go on over several lines, or end as a statement or a sentence does. */
function withoutLooseEnds(list: string): string {
  const text = list.replace(/(?<=[^\s,]) ?[,;]$|(?<=[\]})])\.$/, "");
  if (/^[[{](?! [\]}](?: |$))[^\]}]*$/.test(text) && text.length > 1) return text.slice(1).trim();
  return /^[^[{]+[\]}]$/.test(text) ? text.slice(0, -1).trim() : text;
}

function wordsIn(item: string): string[] {
  const glued = item.replace(/(?<=^| )(-*>|[→⇒]|\*(?= \w+$)) (?=[\w*{]{2})/g, "$1");
  const words = glued.match(/"[^"]*"|'[^']*'|\{[^{}]+\}|(?<![^ ])[;|](?![^ ])|[^\s;|]+/g) ?? [];
  return words.map((word) => unquoted(word) ?? tidy(word));
}
