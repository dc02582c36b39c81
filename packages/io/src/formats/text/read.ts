/**
 * An automaton as people type it: its five parts, with headings or without, in any punctuation. Nothing is read by its
 * place alone: each list and each transition must agree with the others, or the file is refused.
 */

import { warnOfLoneStates } from "../../reading/checks.js";
import { guessItem } from "../../reading/guesses.js";
import { applyMarks } from "../../reading/marks.js";
import { namesInOption } from "../../reading/options.js";
import { defineReader, type FormatReader } from "../../reading/reader.js";
import type { Reading } from "../../reading/reading.js";
import { charactersOf, MAX_LISTED } from "../../text/characters.js";
import { show } from "../../text/notice.js";
import { rangeIn } from "../../text/ranges.js";
import { checkStates, checkSymbols } from "./checks.js";
import { itemsIn, plain } from "./lists.js";
import { addTransitions, movesOf } from "./moves.js";
import { outlineOf } from "./outline.js";
import { hasMove, piecesOf } from "./pieces.js";
import { recognizes } from "./recognize.js";
import { alphabetOf, itemsOf, type List } from "./roles.js";
import type { Move } from "./statements.js";
import { stateListsOf } from "./states.js";

/** Reads plain text as people type it. */
export const readText: FormatReader = /* @__PURE__ */ defineReader({ title: "Plain text", recognizes, parse });

function parse(reading: Reading): void {
  const { draft } = reading;
  const { lists, statements, epsilon } = outlineOf(reading);
  reading.isLayoutGuessed = true;
  if (statements.length === 0 && !(lists.start && lists.accepting)) throw reading.truncated("expected transitions");
  const alphabet = new Set(alphabetOf(lists.alphabet, statements).flatMap((item) => membersOfRange(reading, item)));
  const stateLists = stateListsOf(reading, lists, statements);
  const { listed, starts, accepting } = stateLists;
  const sources = statements.map(({ pieces }) => pieces[0].text);
  const named = [reading.options.start, reading.options.accept].flatMap(namesInOption);
  const names = { states: new Set([...listed, ...starts, ...accepting, ...named, ...sources].map(plain)), alphabet };
  const moves = [...movesOf(reading, statements, names), ...readEpsilon(reading, epsilon)];
  checkStates(reading, moves, stateLists, names);
  checkSymbols(reading, moves, names);

  const stateOf = (name: string): number => draft.states.addText(name);
  for (const name of listed) stateOf(name);
  for (const name of starts) draft.addStart(stateOf(name), lists.start?.at ?? 0);
  for (const name of accepting) draft.accept(stateOf(name));
  const quoted = moves.flatMap(({ symbols }) => symbols.filter((symbol) => symbol.quoted));
  const exact = new Set([...alphabet, ...quoted.map(({ text }) => text)]);
  addTransitions(reading, moves);
  applyMarks(reading, lists.accepting !== undefined);
  if (listed.length === 0) warnOfLoneStates(reading);
  if (statements.length === 0 && draft.states.size > 1) reading.warn("no transitions are found");
  for (const symbol of alphabet) draft.declared.push(reading.symbol(symbol));
  draft.hasTypedSymbols = true;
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
      const reason = `expected one symbol after ${show(list.heading)}, or a line "from -> to" for each transition`;
      throw reading.error("SYNTAX", reason, at);
    }
    return { tail, symbols: [{ text: "", quoted: false, gap: "" }], heads, at };
  });
}

function membersOfRange(reading: Reading, item: string): string[] {
  const set = reading.mayAssume("ranges") ? rangeIn(item) : undefined;
  return set && set.size <= MAX_LISTED ? charactersOf(set) : [item];
}
