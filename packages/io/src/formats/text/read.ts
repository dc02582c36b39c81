/**
 * An automaton as people type it: its five parts, with headings or without, in any punctuation. Nothing is read by its
 * place alone: each list and each transition must agree with the others, or the file is refused.
 */

import { warnOfLoneStates } from "../../reading/checks.js";
import type { ReadContext } from "../../reading/context.js";
import { guessItem } from "../../reading/guesses.js";
import { applyMarks } from "../../reading/marks.js";
import { namesInOption } from "../../reading/options.js";
import { defineReader, type FormatReader } from "../../reading/reader.js";
import { charactersOf, MAX_LISTED } from "../../text/characters.js";
import { show } from "../../text/notice.js";
import { rangeIn } from "../../text/ranges.js";
import { isBareLambda } from "../../text/vocabulary.js";
import { checkStates, checkSymbols } from "./checks.js";
import { inferLayout } from "./infer-layout.js";
import { bareName, hasTransitionArrow, itemsIn, piecesOf } from "./pieces.js";
import { recognizes } from "./recognize.js";
import { alphabetOf, itemsOf, type List } from "./roles.js";
import type { Transition } from "./statements.js";
import { stateListsOf } from "./states.js";
import { addTransitions, transitionsOf } from "./transitions.js";

/** Reads plain text as people type it. */
export const readText: FormatReader = /* @__PURE__ */ defineReader({ title: "Plain text", recognizes, parse });

function parse(context: ReadContext): void {
  const { raw } = context;
  const { lists, statements, epsilon } = inferLayout(context);
  context.isLayoutGuessed = true;
  if (statements.length === 0 && !(lists.start && lists.accepting)) throw context.truncated("expected transitions");
  const alphabet = new Set(alphabetOf(lists.alphabet, statements).flatMap((item) => membersOfRange(context, item)));
  const stateLists = stateListsOf(context, lists, statements);
  const { listed, starts, accepting } = stateLists;
  const sources = statements.map(({ pieces }) => pieces[0].text);
  const named = [context.options.start, context.options.accept].flatMap(namesInOption);
  const names = { states: new Set([...listed, ...starts, ...accepting, ...named, ...sources].map(bareName)), alphabet };
  const transitions = [...transitionsOf(context, statements, names), ...readEpsilon(context, epsilon)];
  checkStates(context, transitions, stateLists, names);
  checkSymbols(context, transitions, names);

  const stateOf = (name: string): number => raw.states.addText(name);
  for (const name of listed) stateOf(name);
  for (const name of starts) raw.addStart(stateOf(name), lists.start?.at ?? 0);
  for (const name of accepting) raw.accept(stateOf(name));
  const quoted = transitions.flatMap(({ symbols }) => symbols.filter((symbol) => symbol.quoted));
  const exact = new Set([...alphabet, ...quoted.map(({ text }) => text)]);
  addTransitions(context, transitions);
  applyMarks(context, lists.accepting !== undefined);
  if (listed.length === 0) warnOfLoneStates(context);
  if (statements.length === 0 && raw.states.size > 1) context.warn("no transitions are found");
  for (const symbol of alphabet) raw.declared.push(context.symbol(symbol));
  raw.hasTypedSymbols = true;
  raw.listsAlphabet = alphabet.size > 0;
  raw.meaning = (label, at) => [exact.has(label) ? context.symbol(label) : guessItem(context, label, at)];
}

/** A lone name is the file's symbol for epsilon. Anything more is moves, each with a source and its targets. */
function readEpsilon(context: ReadContext, list: List | undefined): Transition[] {
  if (!list) return [];
  const items = itemsOf(list);
  if (items.length === 1 && piecesOf(items[0]).length <= 1) {
    context.declareEpsilon(items[0]);
    return [];
  }
  const doubt = `${show(list.heading)} is read as epsilon moves, and not as outputs`;
  if (isBareLambda(list.heading) && !context.assume("epsilon", doubt, { at: list.at })) return [];
  return list.lines.map(({ text, at }) => {
    const [tail, ...heads] = piecesOf(text).flatMap((piece, i) =>
      i > 0 ? itemsIn(piece.text, () => false) : [piece.text],
    );
    const isInline = at === list.at && !hasTransitionArrow(text);
    if (heads.length === 0 || isInline || /\).*\(|>.*>/.test(text)) {
      const reason = `expected one symbol after ${show(list.heading)}, or a line "from -> to" for each transition`;
      throw context.error("SYNTAX", reason, at);
    }
    return { tail, symbols: [{ text: "", quoted: false, gap: "" }], heads, at };
  });
}

function membersOfRange(context: ReadContext, item: string): string[] {
  const set = rangeIn(item);
  const isRange = set && set.size <= MAX_LISTED && context.assume("ranges", `${show(item)} is a range of characters`);
  return isRange ? charactersOf(set) : [item];
}
