/** Sorts the lines of a file under its headings, and drops comments and decoration. */

import type { ReadContext } from "../../reading/context.js";
import { splitList } from "../../text/lists.js";
import type { Line } from "../../text/source.js";
import { lettersOf, type Part } from "../../text/vocabulary.js";
import { type Heading, headingIn, partsHeadedIn } from "./headings.js";
import { bareName, hasTransitionArrow, isBracketed, piecesOf } from "./pieces.js";

export interface Section {
  /** Empty for lines that stand under no heading. */
  readonly heading: string;
  readonly part: Part | undefined;
  readonly at: number;
  readonly lines: Line[];
}

/** How the file uses each word. It tells a state called `end` from the keyword, and a title from a list. */
export class WordUsage {
  readonly #lineCounts = new Map<string, number>();
  readonly #values = new Set<string>();

  constructor(lines: readonly Line[]) {
    for (const { text } of lines) {
      const words = wordsIn(text);
      for (const word of new Set(words)) this.#lineCounts.set(word, (this.#lineCounts.get(word) ?? 0) + 1);
      const heading = headingIn(text);
      for (const word of heading?.part ? wordsIn(heading.rest) : words.slice(1)) this.#values.add(word);
    }
  }

  /** Whether the text's first word stands somewhere as a value, and not only at the start of lines. */
  isValue(text: string): boolean {
    return this.#values.has(wordsIn(text)[0]);
  }

  /** Whether most words of the line are found in no other. */
  isUnrelated(text: string): boolean {
    const words = wordsIn(text);
    return 2 * words.filter((word) => this.#lineCounts.get(word) === 1).length > words.length;
  }
}

function wordsIn(text: string): string[] {
  return text.match(/[\p{L}\p{N}_]+/gu) ?? [];
}

/** A longer line is a program's, and is not searched for a comment. */
const MAX_COMMENTED_LENGTH = 10_000;

/** The line with single spaces, and without a bullet or number before it, or a full stop or comment after it. */
export function cleaned(line: string): string {
  const text = line.replace(/\s+/g, " ").replace(/^(?:\d+[.)] (?=[\p{L}([{])|[-•] (?=\S{2}))/u, "");
  // A # can be a symbol, so a comment needs a word, and cannot be within a transition.
  const comment = /(?<=[^\s,])(?: ?\/\/| \/\*.*\*\/$| (?:[#%]|--(?!.*>)) ?(?=[^,]{0,200}\p{L}{2}))/u.exec(
    text.slice(0, MAX_COMMENTED_LENGTH),
  );
  const isSymbol = /^\S+ [#%] (?:[-=]*> )?\S*\d$/.test(text);
  const statement = comment && !isSymbol && !isComment(text) ? text.slice(0, comment.index) : text;
  return statement.replace(/(?<=[\p{L}\p{N})\]}])\.$/u, "");
}

function isComment(text: string): boolean {
  return /^(?:[#%](?! ?,|$| \S(?: \S)*$)|\/\/|; |-- )/.test(text);
}

/** Rules, and the brackets around a block. */
function isDecoration(text: string): boolean {
  return /^(?:[-=_*+|~#\u2500-\u257f ]{3,}|[[\]{}][,;]?)$/.test(text) && !/^(?:\S )+\S$/.test(text);
}

export function sectionsOf(context: ReadContext): { sections: Section[]; words: WordUsage } {
  const all = Array.from(outsideBlockComments(context), ({ text, at }) => ({ text: cleaned(text), at }));
  const lines = all
    .filter(({ text }) => (isComment(text) ? headingIn(text) : !isDecoration(text)))
    .flatMap(cutAtHeadings)
    .flatMap(openTuple);
  const words = new WordUsage(lines.filter(({ text }) => !isComment(text)));
  const headings = lines.map(({ text }) => headingIn(text));
  const headed = partsHeadedIn(headings);
  const headsTransitions = headings.some((heading) => heading?.part === "transitions");
  const sections: Section[] = [];
  let open: Section | undefined;
  for (const [index, line] of lines.entries()) {
    const { text, at } = line;
    const heading = headsTable(lines, headings, index) ? undefined : headings[index];
    if (
      /^(?:[[<]?(?:end|done|stop)[\]>]?|<\/\w+>)$/i.test(text) &&
      endsSection(text, lines[index + 1], headings[index + 1], words)
    ) {
      open = undefined;
    } else if (heading && isHeading(heading, text, open, headed, words)) {
      const rest = isDecoration(heading.rest) && heading.rest.length < 3 ? "" : heading.rest;
      open = { heading: heading.name, part: heading.part, at, lines: rest === "" ? [] : [{ text: rest, at }] };
      sections.push(open);
      if (rest !== "" && open.part !== "transitions" && !goesOn(rest) && !hasTransitionArrow(rest)) open = undefined;
    } else if (!isComment(text)) {
      if (!open || (!headsTransitions && endsList(open, text))) {
        open = { heading: "", part: undefined, at, lines: [] };
        sections.push(open);
      }
      open.lines.push(line);
    }
  }
  return { sections, words };
}

function* outsideBlockComments(context: ReadContext): Generator<Line, void> {
  let isInside = false;
  for (const line of context.lines()) {
    isInside ||= line.text.startsWith("/*");
    if (!isInside) yield line;
    else if (line.text.endsWith("*/")) isInside = false;
  }
  if (isInside) throw context.truncated("a comment is not closed");
}

/** `start = p; accept = q` is two lines. */
function cutAtHeadings({ text, at }: Line): Line[] {
  if (!text.includes(";") || isComment(text)) return [{ text, at }];
  const parts: string[] = [];
  for (const part of text.split(";")) {
    const heading = headingIn(part.trim());
    if (parts.length === 0 || (heading?.part && heading.style !== "bare" && heading.name.length > 2))
      parts.push(part.trim());
    else parts[parts.length - 1] += `;${part}`;
  }
  return parts.map((part) => ({ text: part, at }));
}

/** `M = ({p, q}, {a, b}, δ, p, {q})` has its parts in a row. With only letters in it, it says nothing. */
function openTuple(line: Line): Line[] {
  const tuple = /^[^=(]{0,40}= ?[(<⟨](.*)[)>⟩][.;]?$/.exec(line.text)?.[1];
  const items = tuple === undefined ? [] : splitList(tuple);
  if (items.length < 4 || items.length > 5 || headingIn(line.text)?.part) return [line];
  if (!items.some(isBracketed)) return [];
  const values = items.filter((item) => headingIn(`${item}:`)?.part !== "transitions");
  return values.map((text) => ({ text, at: line.at }));
}

/** `End` may also be a state, or head the accepting states. */
function endsSection(text: string, next: Line | undefined, heading: Heading | undefined, words: WordUsage): boolean {
  return (
    (/^[[<]/.test(text) || !words.isValue(text)) &&
    (next === undefined || heading !== undefined || piecesOf(next.text).length === 3)
  );
}

/** Whether a line such as `state a b` heads a table, and lists no states: a row below begins with a state that it lacks. */
function headsTable(lines: readonly Line[], headings: readonly (Heading | undefined)[], index: number): boolean {
  if (headings[index]?.part !== "states" || headings[index].style !== "bare") return false;
  const [corner, ...columns] = piecesOf(lines[index].text).map(({ text }) => text);
  const end = headings.findIndex((heading, i) => i > index && heading?.part !== undefined);
  const rows = lines.slice(index + 1, end < 0 ? undefined : end).map(({ text }) => piecesOf(text));
  if (columns.length === 0 || rows.length === 0 || rows.some((row) => row.length !== columns.length + 1)) return false;
  const sources = new Set(rows.map(([source]) => bareName(source.text)));
  return (
    sources.size === rows.length && (!corner.endsWith("s") || [...sources].some((name) => !columns.includes(name)))
  );
}

/** `headed` are the parts whose headings are beyond doubt. A file that has those does not also head by comments. */
function isHeading(
  heading: Heading,
  text: string,
  open: Section | undefined,
  headed: Set<Part>,
  words: WordUsage,
): boolean {
  const { name, part, style } = heading;
  const isName = !name.includes(" ") && words.isValue(name);
  if (style === "comment") return headed.size < 2 || part === "transitions";
  if (style === "brackets") return part !== undefined || !isName;
  if (style === "bare" && (isName || (headed.size >= 2 && headed.has(part as Part)))) return false;
  // A list's first line may begin with a state called start or end.
  const isFirstLine = open?.lines.length === 0 && open.part !== "transitions";
  if (style === "bare" && isFirstLine && !name.includes(" ") && (part === "start" || part === "accepting"))
    return false;
  if (part === "transitions" || part === "epsilon" || (part && name.includes(" "))) return true;
  // Below a line `p:`, the likes of `a: q` are its transitions.
  if (!part && style === ":" && open?.part === "transitions" && open.lines[0]?.text.endsWith(":")) return false;
  return !isTransition(heading, text, open?.part === "transitions", words);
}

/** Whether what looks like a heading is `p: a -> q`, `p a = q`, or the `p:` above the transitions of p. */
function isTransition(
  { name, part, rest, style }: Heading,
  text: string,
  isAmongThem: boolean,
  words: WordUsage,
): boolean {
  const mayBeState = words.isValue(name) || /^[qs]0$/.test(lettersOf(name));
  if (rest === "") return isAmongThem && (mayBeState || /^\w?\d*$/.test(name)) && style === ":";
  if (piecesOf(text).length < 3) return mayBeState && !part && /^-*>/.test(rest);
  if (style === "=" && !name.includes(" ")) return isAmongThem && mayBeState && !part;
  if (hasTransitionArrow(rest)) return mayBeState || isAmongThem || part !== undefined || piecesOf(rest).length === 2;
  if (isBracketed(rest) && !name.includes(" ")) return false;
  return mayBeState && (isAmongThem || !part);
}

/** Whether a list is not at its end with this line. */
function goesOn(text: string): boolean {
  return /^[[{][^\]}]*$|[^\s,],$/.test(text);
}

/** Where the transitions have no heading, they begin with the first line that cannot go on with the list above. */
function endsList({ heading, part, lines }: Section, text: string): boolean {
  const last = lines.at(-1);
  if (heading === "" || part === "epsilon" || hasTransitionArrow(last?.text ?? "")) return false;
  if (!part && (!last || piecesOf(last.text).length >= 3)) return false;
  if (hasTransitionArrow(text)) return last !== undefined || piecesOf(text).length >= 3;
  return last !== undefined && !goesOn(last.text) && piecesOf(text).length >= 3;
}
