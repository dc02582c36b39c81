/** Files that have no headings: lists that agree with the transitions, or else a preamble that is not understood. */

import type { ReadContext } from "../../reading/context.js";
import { refuseMachine } from "../../reading/machines.js";
import { namesInOption } from "../../reading/options.js";
import { show } from "../../text/notice.js";
import type { SortedSections } from "./body.js";
import { misfits, type Names } from "./order.js";
import { bareName, hasArrow, hasTransitionArrow, type Piece, piecesOf } from "./pieces.js";
import { alphabetOf, assignments, itemsOf, type List, type Lists, ROLES, type TextLayout } from "./roles.js";
import type { WordUsage } from "./sections.js";
import { type Statement, statementsIn } from "./statements.js";
import { cellsOf } from "./table.js";
import { machineOf } from "./transitions.js";

/** The layouts of a file that has no headings at all: its lists stand before the transitions, or around them. */
export function* unheadedLayouts(
  context: ReadContext,
  sorted: SortedSections,
  words: WordUsage,
): Generator<TextLayout, void> {
  const { body } = sorted;
  for (let count = Math.min(ROLES.length, body.length - 1); count >= 2; count--) {
    for (let after = 0; after <= 2; after++) {
      const [first, end] = [count - after, body.length - after];
      const outer = [...body.slice(0, first), ...body.slice(end)];
      if (outer.some(({ pieces }) => pieces.slice(1).some(({ gap }) => hasArrow(gap)))) continue;
      const inner = body.slice(first, end);
      const unknown = outer.map((line) => sorted.listOf("", [line]));
      const statements = transitionsAmong(context, inner, unknown, words);
      if (!statements) continue;
      const neighbours = [unknown[first - 1], unknown[first]].filter(Boolean);
      const beginsWithCounts =
        /^\d+ \d+ \d+$/.test(inner[0].text) && areTriples(inner) && isList(context, inner[0], inner.slice(1));
      for (const lists of assignments({}, unknown, statements)) {
        if (beginsWithCounts && !lists.states && itemsOf(lists.start)[0] !== inner[0].pieces[0].text) continue;
        if (isConvincing(lists) && !neighbours.some((list) => mayBeTransition(list, lists, statements)))
          yield { lists, statements };
      }
    }
  }
}

function areTriples(lines: readonly Statement[]): boolean {
  return lines.length > 1 && lines.every(({ pieces }) => pieces.length === 3);
}

/** The transitions in these lines, if they are all transitions or the rows of a table over one of the lists. */
function transitionsAmong(
  context: ReadContext,
  lines: Statement[],
  lists: readonly List[],
  words: WordUsage,
): Statement[] | undefined {
  const last = lines.findLastIndex(({ pieces }) => pieces.length >= 3);
  const fits = ({ pieces, text }: Statement, i: number): boolean =>
    pieces.length >= 3 || (i > last && pieces.length === 1 && words.isUnrelated(text));
  if (last < 0 || !lines.every(fits)) return undefined;
  // Rows of numbers are too easily something else.
  const alphabets = /^\d+$/.test(lines[0].pieces[0].text) ? [] : lists.slice(0, 2).map((list) => alphabetOf(list, []));
  const isApart = (alphabet: string[]): boolean => !alphabet.includes(lines[0].pieces[0].text);
  return (
    alphabets
      .filter(isApart)
      .map((alphabet) => cellsOf(lines, alphabet))
      .find(Boolean) ?? statementsIn(context, lines, words)
  );
}

/** Files that begin with counts are common, each in an order of its own, and a few numbers may fit by chance. */
export function isConvincing({ states, alphabet, start, accepting }: Lists): boolean {
  if (!start || !accepting) return false;
  if (states) return true;
  // With no other list of states, a list of them all would pass for the accepting ones.
  if (accepting.at < start.at) return false;
  return alphabet ? alphabet.at <= start.at : !/^\d+$/.test(itemsOf(start)[0]);
}

/** Whether a list next to the transitions may be one: it has their punctuation, and mixes states with symbols. */
function mayBeTransition(list: List, lists: Lists, statements: readonly Statement[]): boolean {
  const items = itemsOf(list);
  if (items.length < 3 || (list === lists.accepting && lists.states && lists.alphabet)) return false;
  const punctuationOf = (pieces: readonly Piece[]): string => `${pieces[0]?.gap} ${pieces[1]?.gap} ${pieces[2]?.gap}`;
  const punctuation = punctuationOf(piecesOf(list.lines[0].text));
  if (!statements.some(({ pieces }) => punctuationOf(pieces) === punctuation)) return false;
  const states = new Set([
    ...statements.map(({ pieces }) => pieces[0].text),
    ...itemsOf(lists.start),
    ...itemsOf(lists.accepting),
  ]);
  if (list === lists.alphabet) return items.some((item) => states.has(item) || itemsOf(lists.states).includes(item));
  return items.some((item) => !states.has(item) || /^\d+$/.test(item));
}

/** How many lines of a preamble may have the punctuation of a transition. */
const MAX_LOOKALIKES = 8;

/** The lines from the first transition to the last, if some have three names or more. Those between are checked later. */
export function transitionLines(context: ReadContext, lines: readonly Statement[]): readonly Statement[] {
  if (context.options.lines) return lines;
  const shapes = lines.map(shapeOf);
  const counts = new Map<string, number>();
  for (const shape of shapes) if (shape !== "") counts.set(shape, (counts.get(shape) ?? 0) + 1);
  const [usual] = [...counts].reduce((best, entry) => (entry[1] >= best[1] ? entry : best), ["none", 0]);
  const alike = [...lines.keys()].filter((i) => shapes[i] === usual);
  const isListAt = (index: number): boolean =>
    alike.length > 1 &&
    isList(
      context,
      lines[index],
      alike.flatMap((i) => (i === index ? [] : [lines[i]])),
    );
  const sources = new Set([...namesInOption(context.options.start), ...alike.map((i) => lines[i].pieces[0].text)]);
  // A line of another shape is a transition too, if it has a mark, or a source and then an arrow or no state.
  const isSure = (i: number): boolean =>
    Boolean(shapes[i]) && ((shapes[i] === "arrow" && sources.has(lines[i].pieces[0].text)) || hasMark(lines[i]));
  const isOtherTransition = (i: number): boolean =>
    isSure(i) || (Boolean(shapes[i]) && sources.has(lines[i].pieces[0].text) && !sources.has(lines[i].pieces[1].text));
  // Any other line near the top ends the preamble, if most of the transitions follow it.
  const endsPreamble = (index: number, i: number): boolean =>
    i < MAX_LOOKALIKES && 2 * i + 1 < alike.length && shapes[index + 1] !== usual && !isOtherTransition(index + 1);
  const gap = alike.findLastIndex(endsPreamble);
  alike.splice(0, gap + 1);
  for (let i = 0; i < MAX_LOOKALIKES && isListAt(alike[0]); i++) alike.shift();
  for (let i = 0; i < MAX_LOOKALIKES && isListAt(alike[alike.length - 1]); i++) alike.pop();
  let [start, end] = [alike[0] ?? 0, (alike.at(-1) ?? -1) + 1];
  while (isSure(start - 1)) start--;
  while (isOtherTransition(end) && !isListAt(end)) end++;
  return lines.slice(start, end);
}

function hasMark({ pieces }: Statement): boolean {
  return pieces.some(({ text }) => text !== bareName(text));
}

/** The punctuation of a line, and its width if it has no arrow. It is empty if the line is too short for a transition. */
function shapeOf({ pieces }: Statement): string {
  if (pieces.length < 3) return "";
  // An arrow just after a separator marks the start.
  const gaps = pieces.map(({ gap }) => gap.replace(/(?<=^[,;])-*>$/, ""));
  return gaps.some(hasArrow) ? "arrow" : `${gaps[1]} ${gaps[2]} ${pieces.length}`;
}

/** Whether a line is no transition like the `rows`, but a title, a list of states or symbols, or counts. */
function isList({ options }: ReadContext, line: Statement, rows: readonly Statement[]): boolean {
  const names = line.pieces.map((piece) => piece.text);
  const starts = namesInOption(options.start);
  if (hasTransitionArrow(line.text) || hasMark(line)) return false;
  const [sources, ...others] = [0, 1, 2].map((place) => new Set(rows.map((row) => bareName(row.pieces[place].text))));
  for (const name of [...starts, ...namesInOption(options.accept)]) sources.add(name);
  const [second, third] = others.map((column) => [...column].filter((name) => sources.has(name)).length);
  const [symbols, targets] = second <= third ? others : others.toReversed();
  const accepting = namesInOption(options.accept);
  if ([accepting, [accepting.length, ...accepting]].some((list) => list.join() === names.join())) return true;
  const isState = (name: string): boolean => sources.has(name) || targets.has(name);
  const count = String(rows.length);
  const areNumbers = names.every((name) => /^\d+$/.test(name));
  // Counts stand above what they count.
  const countsRows = areNumbers && names.includes(count) && line.at < rows[0].at;
  if (!isState(names[0])) return countsRows || !names.slice(1).some(isState);
  if (countsRows && !isState(count) && !symbols.has(count) && !starts.includes(names[0])) return true;
  // Where symbols are numbers or names of states, a list of states cannot be told from a transition.
  if ([...symbols].every((symbol) => isState(symbol) || (areNumbers && /^\d+$/.test(symbol)))) return false;
  return names.every((name) => isState(name) && !symbols.has(name));
}

/** Whether the `accept` option names the accepting states, or some name in the rows has a star. */
export function showsAccepting({ options }: ReadContext, rows: readonly Statement[]): boolean {
  const isStarred = ({ text }: Piece): boolean => /^[->→]*\*\w|\w\*$/.test(text);
  return options.accept !== undefined || rows.some(({ pieces }) => pieces.some(isStarred));
}

/** Refuses lines that are the moves of another machine, or that are transitions but lack the options. */
export function refuseUnnamed(context: ReadContext, rows: readonly Statement[]): void {
  const names: Names = {
    states: new Set(rows.map(({ pieces }) => bareName(pieces[0]?.text ?? ""))),
    alphabet: new Set(),
  };
  const machines = rows.map(({ pieces }) => (pieces.length >= 5 ? machineOf(pieces, names) : undefined));
  const machine = machines.find(Boolean);
  if (machine && rows.length > 1 && 2 * machines.filter(Boolean).length >= rows.length) {
    throw refuseMachine(context, machine, `a transition is ${show(rows[0].text)}`, rows[0].at);
  }
  if (showsAccepting(context, rows) || rows.length < 2 || rows.some(({ pieces }) => pieces.length !== 3)) return;
  const strays = Math.min(misfits(rows, names, "symbol first"), misfits(rows, names, "target first"));
  if (2 * strays > rows.length) return;
  const reason = `the content fits no known format: ${linesOf(context, rows)} look like transitions, but nothing marks the start and the accepting states`;
  const hint = "Name those with the `start` option and the `accept` option.";
  throw context.error("UNKNOWN_FORMAT", reason, undefined, hint);
}

/** Such as "lines 3-10". */
export function linesOf(context: ReadContext, rows: readonly Statement[]): string {
  return `lines ${context.placeOf(rows[0].at).line}-${context.placeOf(rows[rows.length - 1].at).line}`;
}
