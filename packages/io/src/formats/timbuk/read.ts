/** Timbuk's tree automata, where every symbol has at most one argument and a tree is therefore a word. */

import { EPSILON } from "@ptdfa/core";
import type { ReadContext } from "../../reading/context.js";
import { defineReader, type FormatReader } from "../../reading/reader.js";
import * as Byte from "../../text/byte.js";
import { find, hasTextAt } from "../../text/bytes.js";
import { show } from "../../text/notice.js";
import { Scanner } from "../../text/scanner.js";
import type { Source } from "../../text/source.js";

/** Reads Timbuk's format. */
export const readTimbuk: FormatReader = /* @__PURE__ */ defineReader({
  title: "Timbuk",
  extensions: [".timbuk", ".tmb"],
  recognizes: ({ statements }) =>
    /^Ops(?:\s+\S+ ?: ?\d|$|\s+Automaton\s)/i.test(statements[0] ?? "") ||
    (/^Ops\s/i.test(statements[0] ?? "") && /^Automaton\b/i.test(statements[1] ?? "")) ||
    (/^(?:Automaton|States)(?: |$)/i.test(statements[0] ?? "") &&
      statements.some((line) => /^Final +States(?: [^:=]|$)/i.test(line)) &&
      statements.some((line) => /^(?:Transitions )?[^\s,(]+ ?(?:\( ?\))? ?-> ?[^\s,]+(?: \S+\(|$)/i.test(line))),
  parse,
});

/** How far to look for the rest of `a : 1` or `# (`. */
const LOOKAHEAD = 40;

/** A `#` that begins a line begins a comment, unless it is the symbol of a rule. */
function skip(source: Source, from: number): number {
  const { bytes } = source;
  let beginsLine = from === 0;
  for (let at = from; at < bytes.length; at++) {
    if (bytes[at] <= Byte.SPACE) beginsLine ||= bytes[at] === Byte.NEWLINE;
    else if (Byte.isNoBreakSpace(bytes, at)) at++;
    else if (beginsLine && bytes[at] === Byte.HASH && !/^#[ \t]*\(/.test(source.text(at, at + LOOKAHEAD))) {
      at = find(bytes, Byte.NEWLINE, at);
    } else return at;
  }
  return bytes.length;
}

/** An arrow, a bracket, a comma, or a word with any arity. */
function endOfToken(source: Source, start: number): number {
  const { bytes } = source;
  let end = start;
  while (bytes[end] > Byte.SPACE && !isPunctuation(bytes, end) && !Byte.isNoBreakSpace(bytes, end)) end++;
  if (end === start) return start + (bytes[start] === Byte.MINUS ? "->".length : 1);
  if (bytes[end - 1] !== Byte.COLON && bytes[skip(source, end)] !== Byte.COLON) return end;
  return end + (/^[ \t]*:?[ \t]*\d+/.exec(source.text(end, end + LOOKAHEAD))?.[0].length ?? 0);
}

function isPunctuation(bytes: Uint8Array, at: number): boolean {
  const byte = bytes[at];
  const isBracket = byte === Byte.OPEN_PARENTHESIS || byte === Byte.CLOSE_PARENTHESIS;
  return isBracket || byte === Byte.COMMA || hasTextAt(bytes, "->", at);
}

function nameIn(words: Scanner): string {
  return words.match(/^(?!->$)[^(),]/, "a name").replace(/[ \t]/g, "");
}

/** The names up to a keyword, each with its offset. */
function* namesUntil(words: Scanner, keyword: RegExp): Generator<[string, number]> {
  while (!words.isAt("") && !keyword.test(words.text)) {
    const { at } = words;
    if (!words.take(",")) yield [nameIn(words), at];
  }
}

function tree(context: ReadContext, symbol: string, at: number): Error {
  const reason = `this is a tree automaton, and no automaton over words: ${show(symbol)} takes several arguments`;
  return context.error("UNSUPPORTED", reason, at);
}

function parse(context: ReadContext): void {
  const { raw } = context;
  const words = new Scanner(context, { skip, endOfToken });
  const arities = new Map<string, number[]>();
  const stateOf = (name: string): number => raw.states.addText(name.replace(/(?<=.):0$/, ""));
  for (const [operator, at] of words.take("ops") ? namesUntil(words, /^(?:automaton|states)$/i) : []) {
    // As in libvata, the arity may be left out. The rules then show it.
    const [, symbol = operator, arity] = /^(.+):(\d+)$/.exec(operator) ?? [];
    if (Number(arity) > 1) throw tree(context, symbol, at);
    if (Number(arity) === 1) raw.declared.push(context.symbol(symbol));
    arities.set(symbol, [...(arities.get(symbol) ?? []), ...(arity ? [Number(arity)] : [0, 1])]);
  }
  if (words.take("automaton")) Array.from(namesUntil(words, /^states$/i));
  words.expect("States");
  // A state may itself be called "final".
  for (;;) {
    for (const [name] of namesUntil(words, /^final$/i)) stateOf(name);
    const final = words.text;
    words.expect("Final");
    if (words.take("states")) break;
    stateOf(final);
  }
  for (const [name] of namesUntil(words, /^transitions$/i)) raw.accept(stateOf(name));
  words.expect("Transitions");
  while (!words.isAt("")) readRule(context, words, arities);
}

/** `arities` has the numbers of arguments that each declared symbol may take. */
function readRule(context: ReadContext, words: Scanner, arities: Map<string, number[]>): void {
  const { states, labels, edges } = context.raw;
  const { at } = words;
  const symbol = nameIn(words);
  const isCall = words.take("(");
  if (!isCall && !words.isAt("->") && /^(?:Ops|Automaton)$/i.test(symbol)) throw context.severalAutomata(at);
  const tail = isCall && !words.isAt(")") ? states.addText(nameIn(words)) : -1;
  if (words.isAt(",")) throw tree(context, symbol, at);
  if (isCall) words.expect(")");
  words.expect("->");
  const isState = !isCall && !arities.has(symbol) && states.find(symbol) >= 0;
  const head = states.addText(nameIn(words));
  if (arities.get(symbol)?.includes(tail < 0 ? 0 : 1) === false) {
    throw context.error("SYNTAX", `the rule disagrees with the number of arguments that Ops gives ${show(symbol)}`, at);
  }
  if (tail >= 0) edges.add(tail, labels.addText(symbol), head, at);
  else if (isState) edges.add(states.find(symbol), EPSILON, head, at);
  else context.raw.addStart(head, at);
}
