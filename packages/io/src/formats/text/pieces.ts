/** Cuts a typed line into names, whatever punctuation its author put between them. */
import { withoutLeadingMarks } from "../../text/vocabulary.js";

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
export function hasMove(text: string): boolean {
  return hasArrow(text.replace(/(?<=^|[,{] ?)[-*]*[>→]/g, ""));
}

/** Whether the text is in one pair of brackets, or may be. */
export function isBracketed(text: string): boolean {
  return /^(?:\{.*\}|\[.*\]|\(.*\))$/s.test(text);
}

/** `{p, q}` and `{p,q}` are one name. */
export function tidy(name: string): string {
  return name.includes(",") ? name.replace(/ ?, ?/g, ",") : name;
}

export function unquoted(text: string): string | undefined {
  return /^(?:"[^"]*"|'[^']*'|“[^“”]*”|‘[^‘’]*’)$/.test(text) ? text.slice(1, -1) : undefined;
}

/** `line` has single spaces. Marks in front stay with the first name. */
export function piecesOf(line: string): Piece[] {
  const spaced = /^(\w+) ([^\w\s→]) (\w+)$/.exec(line);
  if (spaced) return spaced.slice(1).map((text) => ({ text, quoted: false, gap: "" }));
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

/** `p --a--> q` as `p -> a -> q`. A hyphen that touches the state may be a part of its name. */
function withPlainArrow(text: string): string {
  const hyphenated = text.replace(/^(\w+) ?[–—─]+([^–—─>→]{1,200})[–—─]*[>→]/, "$1 -$2->");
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
