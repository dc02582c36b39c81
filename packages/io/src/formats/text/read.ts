/**
 * An automaton as people type it: its five parts, with headings or without, in any punctuation. Nothing is read by its
 * place alone: each list and each transition must agree with the others, or the file is refused.
 */
import { EPSILON } from "@ptdfa/core";
import { guessItem } from "../../reading/guesses.js";
import { applyMarks } from "../../reading/marks.js";
import { defineReader, type Fit, type FormatReader } from "../../reading/reader.js";
import type { Reading } from "../../reading/reading.js";
import type { Sample } from "../../reading/sample.js";
import { charactersOf, MAX_LISTED } from "../../text/characters.js";
import { show } from "../../text/notice.js";
import { rangeIn } from "../../text/ranges.js";
import type { Source } from "../../text/source.js";
import { checkStates, checkSymbols } from "./checks.js";
import { headingIn, partsHeadedIn } from "./headings.js";
import { itemsIn, plain } from "./lists.js";
import { type Move, movesOf } from "./moves.js";
import { chooseOrder, ordersOf, usualOrder } from "./order.js";
import { outlineOf } from "./outline.js";
import { hasMove, type Piece, piecesOf } from "./pieces.js";
import { alphabetOf, itemsOf, type List } from "./roles.js";
import { cleaned } from "./sections.js";
import { stateListsOf } from "./states.js";

/** Reads plain text as people type it. */
export const readText: FormatReader = /* @__PURE__ */ defineReader({ title: "Plain text", recognizes, parse });

/** What people type is small. A larger file is worth the try only if it has sure headings. */
const MAX_UNHEADED_BYTES = 1 << 18;

function recognizes({ lines, lastLines }: Sample, { bytes }: Source): Fit {
  if (lines.length === 0 || isDelimited([...lines, ...lastLines.slice(-20)])) return false;
  const ends = [...lines, ...lastLines.slice(-20)].filter((line) => !/^\d+\s+\d/.test(line));
  const headings = ends.flatMap((line) => cleaned(line).split(/; ?/, 5)).map(headingIn);
  const sure = partsHeadedIn(headings);
  const parts = new Set(headings.map((heading) => heading?.style !== "comment" && heading?.part).filter(Boolean));
  const hasKeyPart = sure.has("start") || sure.has("transitions");
  if (sure.size >= (hasKeyPart ? 2 : 3) || (parts.has("states") && parts.has("alphabet") && parts.has("start")))
    return "likely";
  if (bytes.length > MAX_UNHEADED_BYTES) return false;
  if (new Set(headings.map((heading) => heading?.part).filter(Boolean)).size >= 2) return "weakly";
  const statements = lines.filter((line) => !/^(?:#|\/\/)/.test(line));
  const outer = [...statements.slice(0, 12), ...lastLines.slice(-3)].map(cleaned);
  const rows = outer.map(piecesOf);
  if (!rows.some((pieces) => pieces.length >= 3)) return false;
  if (outer.some((line) => /^(?:δ|delta) ?\(|= ?\(\{|^(?:-*>|→).*[>→=]/.test(line))) return "weakly";
  if (headings.filter((heading) => heading?.style === ":" || heading?.style === "=").length >= 3) return "weakly";
  // A lone name may be the start, if it also begins a transition.
  const lone = new Set(rows.filter((pieces) => pieces.length === 1).map(([{ text }]) => text));
  const isFromLone = (pieces: readonly Piece[]): boolean => pieces.length >= 3 && lone.has(pieces[0].text);
  return lone.size > 0 && statements.some((line) => isFromLone(piecesOf(cleaned(line)))) && "weakly";
}

/**
 * Whether these are plainly the lines of a tool or a spreadsheet: numbers before tabs, or rows of one width. The patterns
 * that find headings take milliseconds to compile, which such files are spared.
 */
function isDelimited(lines: readonly string[]): boolean {
  if (/^\d+\t\d+\t/.test(lines[0]) && lines.every((line) => /^\d+(?:\t|$)/.test(line))) return true;
  const width = lines[0].split(",").length;
  return (
    width > 2 &&
    lines.every((line) => line.split(",").length === width && !/[:=(]/.test(line) && !/^alphabet/i.test(line))
  );
}

function parse(reading: Reading): void {
  const { draft } = reading;
  const { lists, statements, epsilon } = outlineOf(reading);
  reading.isLayoutGuessed = true;
  if (statements.length === 0 && !(lists.start && lists.accepting)) throw reading.truncated("expected transitions");
  const alphabet = new Set(alphabetOf(lists.alphabet, statements).flatMap((item) => membersOfRange(reading, item)));
  const stateLists = stateListsOf(reading, lists, statements);
  const { listed, starts, accepting } = stateLists;
  const sources = statements.map(({ pieces }) => pieces[0].text);
  const names = { states: new Set([...listed, ...starts, ...accepting, ...sources].map(plain)), alphabet };
  const order = chooseOrder(reading, statements, names);
  const orders = ordersOf(statements, order);
  const isUnusual = order !== usualOrder(statements) && orders.every((own) => own === order);
  if (isUnusual) reading.infer(`each transition has its ${order}`);
  const moves = [...movesOf(reading, statements, names, orders), ...readEpsilon(reading, epsilon)];
  checkStates(reading, moves, stateLists, names);
  checkSymbols(reading, moves, names);

  const stateOf = (name: string): number => draft.states.addText(name);
  for (const name of listed) stateOf(name);
  for (const name of starts) draft.addStart(stateOf(name), lists.start?.at ?? 0);
  for (const name of accepting) draft.accept(stateOf(name));
  const exact = new Set(alphabet);
  for (const { tail, symbols, heads, at } of moves) {
    for (const { text, quoted } of symbols) if (quoted) exact.add(text);
    const labels = symbols.map(({ text }) => (text === "" ? EPSILON : draft.labels.addText(text)));
    reading.addCombinations([stateOf(tail)], labels, heads.map(stateOf), at);
  }
  applyMarks(reading);
  if (listed.length === 0) reading.warnOfLoneStates();
  if (statements.length === 0 && draft.states.size > 1) reading.warn("no transitions are found");
  for (const symbol of alphabet) draft.declared.push(reading.symbol(symbol));
  draft.listsAlphabet = alphabet.size > 0;
  draft.meaning = (label, at) => [exact.has(label) ? reading.symbol(label) : guessItem(reading, label, at)];
}

/** A lone name is the file's symbol for epsilon. Anything more is moves, each with a source and its targets. */
function readEpsilon(reading: Reading, list: List | undefined): Move[] {
  if (!list) return [];
  const items = itemsOf(list);
  if (items.length === 1 && piecesOf(items[0]).length <= 1) {
    reading.declareEpsilon(items[0]);
    return [];
  }
  return list.lines.map(({ text, at }) => {
    const [tail, ...heads] = piecesOf(text).flatMap((piece, i) =>
      i > 0 ? itemsIn(piece.text, () => false) : [piece.text],
    );
    const isInline = at === list.at && !hasMove(text);
    if (heads.length === 0 || isInline || /\).*\(|>.*>/.test(text)) {
      throw reading.error(
        "SYNTAX",
        `expected one symbol after ${show(list.heading)}, or a line "from -> to" for each move`,
        at,
      );
    }
    return { tail, symbols: [{ text: "", quoted: false, gap: "" }], heads, at };
  });
}

function membersOfRange(reading: Reading, item: string): string[] {
  const set = reading.guesses("ranges") ? rangeIn(item) : undefined;
  return set && set.size <= MAX_LISTED ? charactersOf(set) : [item];
}
