/** Finds the source, the symbols and the targets in a transition's pieces, from its punctuation and from the names. */

import { EPSILON } from "@ptdfa/core";
import type { ReadContext } from "../../reading/context.js";
import { type Machine, machineOfTarget, refuseMachine } from "../../reading/machines.js";
import { show } from "../../text/notice.js";
import { rangeIn } from "../../text/ranges.js";
import type { Line } from "../../text/source.js";
import { looksLikeEpsilon } from "../../text/vocabulary.js";
import { checkSymbols } from "./checks.js";
import { isState, mayBeSymbol, type Names, type Order, ordersOf, withSourceFirst } from "./order.js";
import { bareName, hasArrow, isBracketed, isNothing, itemsIn, type Piece } from "./pieces.js";
import { WordUsage } from "./sections.js";
import { cutLines, type Statement, statementsIn, type Transition } from "./statements.js";

/** Strings have no headings, so their words need tell only whether the first is a row of column names. */
const WORD_LINES = 100;

/** For another format whose strings are typed transitions. `states` and `alphabet` are those that it has named. */
export function transitionsOfLines(
  context: ReadContext,
  lines: readonly Line[],
  states: readonly string[],
  alphabet: ReadonlySet<string>,
): Transition[] {
  const compounds = new Set(states.filter((name) => name.includes(" ")));
  const written = statementsIn(context, cutLines(lines, compounds), new WordUsage(lines.slice(0, WORD_LINES)));
  const statements = withSourceFirst(context, written, states);
  const sources = statements.map(({ pieces }) => pieces[0].text);
  const names = { states: new Set([...states, ...sources].map(bareName)), alphabet };
  const transitions = transitionsOf(context, statements, names);
  checkSymbols(context, transitions, names);
  return transitions;
}

export function addTransitions(context: ReadContext, transitions: readonly Transition[]): void {
  const { states, labels } = context.raw;
  for (const { tail, symbols, heads, at } of transitions) {
    const numbers = symbols.map(({ text }) => (text === "" ? EPSILON : labels.addText(text)));
    context.addCombinations(
      [states.addText(tail)],
      numbers,
      heads.map((head) => states.addText(head)),
      at,
    );
  }
}

export function transitionsOf(context: ReadContext, statements: readonly Statement[], given: Names): Transition[] {
  const orders = ordersOf(context, statements, given);
  const states = new Set(given.states);
  for (const [index, { pieces }] of statements.entries()) {
    const column = orders[index] === "symbol first" ? 2 : 1;
    if (pieces.length === 3 && !isBracketed(pieces[column].text)) states.add(bareName(pieces[column].text));
  }
  const names = { states, alphabet: given.alphabet };
  return statements.map((statement, index) => {
    const order = orders[index];
    const { pieces, at } = statement;
    const split = splitOf(pieces, names, order);
    const sides = [pieces.slice(1, split), pieces.slice(split)];
    const [symbols, heads] = order === "symbol first" ? sides : sides.reverse();
    if (pieces.length > 3) checkLists(context, statement, symbols, heads, names);
    const isSymbol = (text: string): boolean => names.alphabet.has(text) || rangeIn(text) !== undefined;
    return {
      tail: pieces[0].text,
      symbols: symbols.flatMap((piece) => membersOf(piece, isSymbol).map((text) => ({ ...piece, text }))),
      heads: heads
        .flatMap((piece) => membersOf(piece, (text) => given.states.has(text)))
        .filter((name) => !isNothing(name) || isState(name, given)),
      at,
    };
  });
}

function membersOf({ text, quoted }: Piece, isName: (text: string) => boolean): string[] {
  return quoted || !isBracketed(text) ? [text] : itemsIn(text, isName);
}

/** The index of the first piece of the second list: after the only arrow, or the only gap like the source's. */
function splitOf(pieces: readonly Piece[], names: Names, order: Order): number {
  if (pieces.length === 3) return 2;
  const indices = Array.from({ length: pieces.length - 2 }, (_, i) => i + 2);
  const signs: ((gap: string) => boolean)[] = [
    hasArrow,
    (gap) => /[()[\]{}]/.test(gap),
    (gap) => gap === pieces[1].gap,
  ];
  for (const sign of signs) {
    const found = indices.filter((index) => sign(pieces[index].gap));
    if (found.length === 1) return found[0];
  }
  if (order === "target first") return 2;
  const isOnlySymbol = ({ text }: Piece): boolean => names.alphabet.has(text) && !isState(text, names);
  return indices.find((index) => !isOnlySymbol(pieces[index])) ?? pieces.length - 1;
}

/** More than three names are lists of symbols and of targets, or else a machine that does more than move. */
function checkLists(
  context: ReadContext,
  { pieces, text, at }: Statement,
  symbols: Piece[],
  heads: Piece[],
  names: Names,
): void {
  const stem = (name: string): string => name.replace(/\d+$/, "#");
  const isLikeSource = (name: string): boolean => /\D\d+$/.test(name) && stem(name) === stem(pieces[0].text);
  const areHeads = heads.every(
    (head) => isState(head.text, names) || isLikeSource(head.text) || (heads.length === 1 && isBracketed(head.text)),
  );
  const isSetApart = symbols.length === 1 || symbols[1].gap !== pieces[1].gap;
  const areSymbols =
    symbols.length === 1 ||
    (names.alphabet.size > 0
      ? symbols.every((symbol) => mayBeSymbol(symbol.text, names))
      : (isSetApart && isOneList(symbols)) || symbols.every((symbol) => /^[a-z\d]$/.test(symbol.text)));
  const isConjunction = heads.slice(1).some((head) => /^(?:&&?|∧|and)$/.test(head.text));
  const isListed = (side: Piece[]): boolean => side.slice(1).every(({ gap }) => /^[,;|]?$/.test(gap));
  if (areHeads && areSymbols && isListed(symbols) && isListed(heads)) return;
  const machine = isConjunction ? "alternating" : (machineOfTarget(text) ?? machineOf(pieces, names));
  if (machine && isOneList(symbols)) throw refuseMachine(context, machine, `a transition is ${show(text)}`, at);
  const reason = "expected a state, a symbol and a state, but the line has more names, and they are not all known";
  throw context.error("SYNTAX", reason, at, "If they are several symbols or targets, put those in braces.");
}

/** With only spaces between them, symbols must be of one kind, or else some are prose, as in `if a` and `not 0`. */
function isOneList(symbols: readonly Piece[]): boolean {
  if (symbols.slice(1).every(({ gap }) => gap !== "")) return true;
  const names = symbols.filter(({ text, quoted }) => !quoted && !looksLikeEpsilon(text)).map(({ text }) => text);
  const wordCount = names.filter((name) => /^\p{L}{2,}$/u.test(name)).length;
  const hasLeadingSign = /^[-/@#]$/.test(names[0]) && names.slice(1).every((name) => /^\w+$/.test(name));
  return (wordCount === 0 || wordCount === names.length) && !hasLeadingSign;
}

/** By the names that are no states. */
export function machineOf(pieces: readonly Piece[], names: Names): Machine | undefined {
  const rest = pieces.slice(1).map(({ text }) => text);
  const stateCount = rest.filter((text) => isState(text, names)).length;
  const isNumeric = /^\d+$/.test(pieces[0].text);
  if (stateCount === 0 || (stateCount > 1 && !isNumeric)) return undefined;
  if (rest.length === 4 && rest.slice(2).some((text) => /^(?:[LR←]|left|right)$/i.test(text))) return "turing";
  const isProse = rest.some((text) => /^[a-z]{4}/.test(text) && !isState(text, names) && !mayBeSymbol(text, names));
  if (isProse) return undefined;
  if (rest.length >= 4) return "pushdown";
  if (isNumeric) return undefined;
  return isState(rest[1], names) && hasArrow(pieces[2].gap) ? "transducer" : undefined;
}
