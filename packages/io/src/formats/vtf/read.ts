/** VATA's VTF: `@NFA`, `%Key values` and `from symbol to` lines. `()` is epsilon, and only a quote has an escape. */

import { EPSILON } from "@ptdfa/core";
import type { ReadContext } from "../../reading/context.js";
import { defineReader, type FormatReader } from "../../reading/reader.js";
import { findText } from "../../text/bytes.js";
import { show } from "../../text/notice.js";
import { bare, type Token, tokensOf } from "../../text/tokens.js";
import { joinedLines, notATransition, takeType } from "../mata/lines.js";

/** Reads VATA's format. */
export const readVtf: FormatReader = /* @__PURE__ */ defineReader({
  title: "VTF",
  // FAdo's header can be the same, but it has no keys.
  recognizes: ({ statements, lastLines }) =>
    /^@\w+\s*(?:#|$)/.test(statements[0] ?? "") && [...statements, ...lastLines].some((line) => /^%[a-z]/i.test(line)),
  parse,
});

function parse(context: ReadContext): void {
  const { raw } = context;
  const lines = joinedLines(context);
  takeType(context, lines, ["@NFA"]);
  context.declareEpsilon();
  // Where transitions have a key of their own, the values of any other key go on until the next one.
  const keysSpanLines = findText(context.bytes, "\n%Transitions", 0) >= 0;
  let key = "%transitions";
  for (const line of lines) {
    const { text, at } = line;
    if (text.startsWith("@")) throw context.severalAutomata(at);
    const tokens = tokensOf(context, line, "", (name) => name.replaceAll('\\"', '"'));
    if (text.startsWith("%")) key = (tokens.shift() as Token).text;
    else if (!keysSpanLines) key = "%transitions";
    if (key.toLowerCase() !== "%transitions") readValues(context, key, tokens, at);
    else if (tokens.length > 0) readTransition(context, tokens, at);
  }
  raw.listsAlphabet = raw.declared.length > 0;
}

function readValues(context: ReadContext, key: string, values: readonly Token[], at: number): void {
  const { raw } = context;
  const states = (): number[] => values.map(({ text }) => raw.states.addText(text));
  const name = key.toLowerCase().replace(/-(?:enum|auto|marked)$/, "");
  if (name === "%initial") for (const state of states()) raw.addStart(state, at);
  else if (name === "%final") for (const state of states()) raw.accept(state);
  else if (name === "%states") states();
  else if (name === "%alphabet") for (const { text } of values) raw.declared.push(context.symbol(text));
  else if (name === "%epsilon") for (const { text } of values) context.declareEpsilon(text);
  else if (name !== "%name") context.warn(`the key ${show(key)} is ignored`, at);
}

function readTransition(context: ReadContext, tokens: readonly Token[], at: number): void {
  const { states, labels, edges } = context.raw;
  const isEpsilon = bare(tokens[1]).startsWith("(") && /^\( ?\)$/.test(tokens.slice(1, -1).map(bare).join(" "));
  if (tokens.length !== 3 && !isEpsilon) throw notATransition(context, tokens.length, at);
  const tail = states.addText(tokens[0].text);
  const label = isEpsilon ? EPSILON : labels.addText(tokens[1].text);
  edges.add(tail, label, states.addText(tokens[tokens.length - 1].text), at);
}
