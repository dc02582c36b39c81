/** Turns lines into statements that each have one source. A line may hold several, and several may share a source. */
import type { ReadContext } from "../../reading/context.js";
import { EDGE_ROLES, roleIn } from "../../reading/roles.js";
import { show } from "../../text/notice.js";
import type { Line } from "../../text/source.js";
import { hasArrow, type Piece, piecesOf } from "./pieces.js";
import type { WordUsage } from "./sections.js";

/** A line, or a part of one, in pieces. */
export interface Statement extends Line {
  readonly pieces: readonly Piece[];
}

/** A statement whose pieces have their roles. */
export interface Transition {
  readonly tail: string;
  readonly symbols: readonly Piece[];
  readonly heads: readonly string[];
  readonly at: number;
}

/** `compounds` are the names with spaces that the file's lists have. */
export function cutLines(lines: readonly Line[], compounds: ReadonlySet<string>): Statement[] {
  return lines.flatMap(({ text, at }) => {
    const parts = /;|>.*>/.test(text)
      ? text
          .split(";")
          .filter((part) => /[^\s\]})]/.test(part))
          .flatMap(linksOf)
      : [];
    const cut = parts.length > 1 ? parts.map((part) => piecesOf(part.trim())) : [];
    const groups = cut.length > 0 && cut.every((pieces) => pieces.length >= 3) ? cut : [piecesOf(text)];
    return groups.map((pieces) => ({ text, at, pieces: withoutFillers(withoutOr(joinCompounds(pieces, compounds))) }));
  });
}

/** `p -a-> q -b-> r` and `p -a-> q, q -b-> r` are two transitions each. */
function linksOf(text: string): string[] {
  const links = [...text.trim().matchAll(/(?:(?:^|, ?)([^\s,]+))? (-+[^\s>]{1,200}->) ([^\s,]+)/gy)];
  if (links.length < 2 || links.map(([link]) => link).join("") !== text.trim()) return [text];
  return links.map(([, source, arrow, target], i) => `${source ?? links[i - 1]?.[3]} ${arrow} ${target}`);
}

function joinCompounds(pieces: Piece[], compounds: ReadonlySet<string>): Piece[] {
  if (compounds.size === 0) return pieces;
  const runs: Piece[][] = [];
  for (const piece of pieces) {
    if (piece.gap === "" && runs.length > 0) runs[runs.length - 1].push(piece);
    else runs.push([piece]);
  }
  const joined = runs.flatMap((run) => {
    const text = run.map((piece) => piece.text).join(" ");
    return compounds.has(text) ? [{ ...run[0], text }] : run;
  });
  return joined.length >= 3 ? joined : pieces;
}

/** `a or b` as `a, b`. Only in a line with punctuation or words that tell its parts, since `or` may be a symbol. */
function withoutOr(pieces: Piece[]): Piece[] {
  const isOr = (i: number): boolean =>
    i > 1 && pieces[i].text === "or" && !pieces[i].quoted && pieces[i].gap === "" && pieces[i + 1]?.gap === "";
  if (pieces.length < 5 || !isDirected(pieces)) return pieces;
  return pieces.flatMap((piece, i) => (isOr(i) ? [] : [isOr(i - 1) ? { ...piece, gap: "," } : piece]));
}

function isDirected(pieces: readonly Piece[]): boolean {
  return pieces.some(({ text, gap }) => hasArrow(gap) || /^(?:go)?to$/i.test(text));
}

/** `from p to q on a` as `p -> q : a`. */
function withoutFillers(pieces: Piece[]): Piece[] {
  if (pieces.length <= 3) return pieces;
  // Before a comma or an arrow, such a word is a name.
  const isFiller = (i: number): boolean =>
    i >= 0 && /^[:=([{]?$/.test(pieces[i + 1]?.gap ?? ",") && isFillerWord(pieces, i);
  const gapAfter = (filler: Piece): string => (/to$/i.test(filler.text) ? "->" : ":");
  const kept = pieces.flatMap((piece, i) => {
    if (isFiller(i)) return [];
    return [isFiller(i - 1) ? { ...piece, gap: gapAfter(pieces[i - 1]) } : piece];
  });
  const startsAsBefore = !isFiller(0) || /^from$/i.test(pieces[0].text);
  return kept.length === 3 || (kept.length > 3 && startsAsBefore && isDirected(pieces)) ? kept : pieces;
}

const FILLER = /^(?:from|to|goes|goto|on|with|via|by|reading|label)$/i;

function isFillerWord(pieces: readonly Piece[], i: number): boolean {
  const [before, word, after] = [i - 1, i, i + 1].map((place) => pieces[place]?.text ?? "");
  if (pieces[i].quoted) return false;
  if (word === "go") return after === "to";
  return FILLER.test(/^(?:input|symbol)$/.test(word) ? before : word);
}

/** Each statement of the result has three pieces or more. */
export function statementsIn(context: ReadContext, lines: readonly Statement[], words: WordUsage): Statement[] {
  const statements: Statement[] = [];
  const sources = new Set(lines.map(({ pieces }) => pieces[0]?.text));
  let source: Piece | undefined;
  for (const line of lines) {
    const { pieces, text, at } = line;
    if (pieces.length === 0 || (statements.length === 0 && isColumnHeader(pieces, words))) continue;
    if (pieces.length === 1 && /: ?\{?$/.test(text)) source = pieces[0];
    else if (pieces.length >= (source ? 2 : 3))
      for (const part of inParts(line, sources, source)) statements.push(part);
    else if (pieces.length === 2 && /^(?:,,|[,:]-*>|,\)(?:=|-*>))$/.test(pieces[1].gap)) {
      statements.push({
        text,
        at,
        pieces: [pieces[0], { text: "", quoted: false, gap: "," }, { ...pieces[1], gap: "," }],
      });
    } else if (isRemark(line, words, lines.length - 1)) context.warn(`the line ${show(text)} is ignored`, at);
    else throw context.error("SYNTAX", 'expected a transition, such as "from, symbol -> to"', at);
  }
  return statements;
}

function isColumnHeader(pieces: readonly Piece[], words: WordUsage): boolean {
  const roles = pieces.map(({ text }) => roleIn(EDGE_ROLES, text));
  return roles[0] === "source" && roles.every(Boolean) && words.isUnrelated(pieces.map(({ text }) => text).join(" "));
}

/** Such as a word to try the automaton on. */
function isRemark({ pieces, text }: Statement, words: WordUsage, count: number): boolean {
  return pieces.length === 1 && (words.isUnrelated(text) || text === String(count));
}

/** Cuts `(p,a,q), (q,b,r)` and `p: a -> q, b -> r`, whose punctuation repeats, and `p a q b r`, whose names alternate. */
function inParts(line: Statement, sources: ReadonlySet<string>, source?: Piece): Statement[] {
  const repeatsSource = line.pieces.length === 3 && line.pieces[0].text === source?.text;
  const pieces =
    source && !repeatsSource ? [source, { ...line.pieces[0], gap: ":" }, ...line.pieces.slice(1)] : line.pieces;
  const triples = runsOf(pieces, 3);
  if (triples) return triples.map((triple) => ({ ...line, pieces: triple }));
  const rest = pieces.slice(1);
  if (rest.length < 4 || rest.length % 2 !== 0) return [{ ...line, pieces }];
  const [inner, between] = [rest[1].gap, rest[2].gap];
  const isPunctuated =
    runsOf(rest, 2) !== undefined &&
    (hasArrow(inner) || (inner === "" && hasArrow(rest[0].gap)) || between.includes("("));
  const alternates = rest.every(({ text, gap }, i) => gap === rest[0].gap && sources.has(text) === (i % 2 === 1));
  if (!isPunctuated && !alternates) return [{ ...line, pieces }];
  return Array.from({ length: rest.length / 2 }, (_, pair) => ({
    ...line,
    pieces: [pieces[0], { ...rest[2 * pair], gap: ":" }, rest[2 * pair + 1]],
  }));
}

/** Two or more runs of `length` pieces, if they have the same gaps inside, and another kind between them. */
function runsOf(pieces: readonly Piece[], length: number): Piece[][] | undefined {
  if (pieces.length < 2 * length || pieces.length % length !== 0) return undefined;
  const inner = pieces.slice(1, length).map(({ gap }) => gap);
  const between = pieces[length].gap;
  const repeats = pieces.every(
    ({ gap }, i) => i === 0 || gap === (i % length === 0 ? between : inner[(i % length) - 1]),
  );
  if (!repeats || inner.every((gap) => gap === between) || hasArrow(between)) return undefined;
  return Array.from({ length: pieces.length / length }, (_, run) => pieces.slice(run * length, (run + 1) * length));
}
