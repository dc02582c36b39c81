/** Cuts typed lines and lists into names, whatever punctuation their author put between them. */

import { splitList } from "../../text/lists.js";
import { MAX_DEPTH } from "../../text/source.js";
import { withoutLeadingMarks, withoutMarks } from "../../text/vocabulary.js";

/** A name, or a set in brackets. */
export interface Piece {
  readonly text: string;
  /** A quoted piece is only a name, whatever it spells. */
  readonly quoted: boolean;
  /** The punctuation before it, without spaces. It is empty if there are only spaces. */
  readonly gap: string;
}

const QUOTED = `"[^"]*"|'[^']*'|“[^“”]*”|‘[^‘’]*’`;
const SET = String.raw`\*?\{[^{}:=>→]*\}|\*?\[[^[\]:=>→]*\]`;
const NAME = String.raw`<\w+>|(?:[^-\s,;|(){}[\]:=>→⇒⟶↦➔]|-(?!-{0,9}>))+`;
/** Punctuation that stands where a name must, as in `p,(,q`. */
const LONE = String.raw`(?<=, ?)[,;|(){}[\]:=>](?= ?(?:,|\) ?[-=→:]|->))`;

const PIECE = /* @__PURE__ */ new RegExp(`${QUOTED}|${SET}|${LONE}|${NAME}`, "g");
const PIECE_BUT_SET = /* @__PURE__ */ new RegExp(`${QUOTED}|${NAME}`, "g");

/** `δ(`, `delta(`, `f(` and the like, before a state and a symbol. */
const FUNCTION = /(?<![^\s,;{])(?:[δΔ∂𝛿ẟdfgtT]|\\?delta|trans(?:ition)?|move|next) ?(?=[([][^()[\]]*,)/giu;

export function hasArrow(text: string): boolean {
  return /[:=>→⇒⟶↦➔]/.test(text);
}

/** Whether the text has an arrow that is no mark on a name, as that of `p, ->q` is. */
export function hasTransitionArrow(text: string): boolean {
  return hasArrow(text.replace(/(?<=^|[,{] ?)[-*]*[>→]/g, ""));
}

/** Whether the text is in one pair of brackets, or may be. */
export function isBracketed(text: string): boolean {
  return /^(?:\{.*\}|\[.*\]|\(.*\))$/s.test(text);
}

/** `{p, q}` and `{p,q}` are one name. */
function tidy(name: string): string {
  return name.includes(",") ? name.replace(/ ?, ?/g, ",") : name;
}

function unquoted(text: string): string | undefined {
  return /^(?:"[^"]*"|'[^']*'|“[^“”]*”|‘[^‘’]*’)$/.test(text) ? text.slice(1, -1) : undefined;
}

/** `line` has single spaces. Marks in front stay with the first name. */
export function piecesOf(line: string): Piece[] {
  // The commonest line, and one whose symbol would pass for punctuation.
  const plainTriple = /^(\w+)(?:(,) ?(\w+), ?| (\w+|[^\w\s→]) )(\w+)$/.exec(line);
  if (plainTriple) {
    const [, source, gap = "", afterComma, symbol = afterComma, target] = plainTriple;
    return [source, symbol, target].map((text, i) => ({ text, quoted: false, gap: i === 0 ? "" : gap }));
  }
  const { name: rest } = withoutLeadingMarks(line);
  const text = withPlainArrow(rest).replace(FUNCTION, "");
  let pieces = cut(text, PIECE);
  // Then the brackets hold whole transitions, as in `[p, a, q]`.
  const isWrapped = pieces.length < 3 || pieces.every((piece) => isBracketed(piece.text));
  if (isWrapped && /[[{]/.test(text)) pieces = cut(text, PIECE_BUT_SET);
  const marks = line.slice(0, line.length - rest.length).replaceAll(" ", "");
  if (marks !== "" && pieces.length > 0) pieces[0] = { ...pieces[0], text: marks + pieces[0].text };
  return pieces;
}

/** A state that a space, its brackets or its quotes end, so that it may hold hyphens or commas. */
const WHOLE_STATE = String.raw`\S*[^\s,] |(?:\{[^{}]*\}|\[[^[\]]*\]|${QUOTED}) ?`;
/** Then symbols within the shaft of an arrow: `q-0 -a, b->`, `{p, q}-a->`. */
const WHOLE_STATE_AND_ARROW = /* @__PURE__ */ new RegExp(
  String.raw`^(${WHOLE_STATE})-+([^\s>-](?:[^\s>]|(?<=,) ){0,200}?)-+>`,
);

/** `p --a--> q` as `p -> a -> q`. A hyphen that touches the state may be a part of its name. */
function withPlainArrow(text: string): string {
  const hyphenated = text.replace(/^(\w+|\S*[^\s,](?= )) ?[–—─]+([^–—─>→]{1,200})[–—─]*[>→]/, "$1 -$2->");
  if (WHOLE_STATE_AND_ARROW.test(hyphenated)) return hyphenated.replace(WHOLE_STATE_AND_ARROW, "$1 -> $2 ->");
  return hyphenated.replace(
    /^([^\s,(-]+)(?: -+(?!-) ?([^\s>][^>]{0,200}?)|-+(?!-)([^\s,>]{1,200}?)) ?-+>/,
    "$1 -> $2$3 ->",
  );
}

function cut(text: string, pattern: RegExp): Piece[] {
  const pieces: Piece[] = [];
  let end = 0;
  for (const { 0: found, index } of text.matchAll(pattern)) {
    const inside = unquoted(found);
    const gap = text.slice(end, index).replaceAll(" ", "");
    pieces.push({ text: inside ?? tidy(found), quoted: inside !== undefined, gap });
    end = index + found.length;
  }
  return pieces;
}

/** The name without the marks of a start or an accepting state. */
export function bareName(name: string): string {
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
    if (item.length === 1 || isName(bareName(tidy(item)))) return [tidy(item)];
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
