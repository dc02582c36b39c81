/** BA, as RABIT writes it: the start, `symbol,from->to` lines, and the accepting states. */

import { warnOfLoneStates } from "../../reading/checks.js";
import type { ReadContext } from "../../reading/context.js";
import { defineReader, type Fit, type FormatReader } from "../../reading/reader.js";
import type { Sample } from "../../reading/sample.js";

/** Reads the BA format, over finite words. */
export const readBa: FormatReader = /* @__PURE__ */ defineReader({
  title: "BA",
  extensions: [".ba"],
  recognizes,
  parse,
});

function recognizes({ lines, lastLines }: Sample): Fit {
  const line = [...lines, ...lastLines].find((text) => !isComment(text) && !isName(text)) ?? "";
  const [symbol = "", tail = "", head = ""] = partsOf(line) ?? [];
  // In CSV an arrow only begins a cell, and an AT&T line begins with two numbers.
  if (!/[^,;*@"\t]$/.test(tail) || /^\d+\s+\d+\s/.test(line)) return false;
  if (tail.startsWith("[") && head.startsWith("[")) return true;
  // People type `(p,a)->q`, where the state comes first.
  const isPair = symbol.includes("(") && !symbol.includes(")") && tail.endsWith(")");
  return !isPair && "weakly";
}

/** RABIT skips every line that begins with %. */
function isComment(line: string): boolean {
  return line.startsWith("%") || (line.startsWith("#") && line[1] !== ",");
}

/** A comma in a name needs brackets around it. */
function isName(line: string): boolean {
  return !line.includes("->") && /^\[.*\]$|^[^,[]+$|^[({].*[)}]$/.test(line);
}

function partsOf(line: string): [symbol: string, tail: string, head: string] | undefined {
  const comma = line.indexOf(",", 1);
  const bracketed = line.indexOf("]->[", comma);
  const arrow = bracketed < 0 ? line.indexOf("->", comma) : bracketed + 1;
  if (comma < 0 || arrow < 0) return undefined;
  return [line.slice(0, comma).trim(), line.slice(comma + 1, arrow).trim(), line.slice(arrow + 2).trim()];
}

/** People also type `p,a->q`. Read as BA, its sources are states that nothing enters, and its symbols are states. */
function checkSymbolsFirst(context: ReadContext, listed: readonly number[]): void {
  const { states, labels, edges } = context.raw;
  const isReal = new Uint8Array(states.size);
  for (const entered of [listed, edges.heads.view()]) for (const state of entered) isReal[state] = 1;
  const stateSymbols = labels.names().filter((name) => isReal[states.find(name)]);
  if (stateSymbols.length === 0) return;
  const sources = new Set(edges.tails.view().filter((tail) => isReal[tail]));
  // Numbers may fit both orders, and the summary then shows which was taken.
  context.isLayoutGuessed = stateSymbols.length === labels.size && sources.size < labels.size;
  if (sources.size > 0) return;
  throw context.error("SYNTAX", 'expected "symbol,from->to", but the states come first', edges.places.get(0));
}

function parse(context: ReadContext): void {
  const { raw } = context;
  const { states, edges } = raw;
  const listed: number[] = [];
  for (const { text, at } of context.lines()) {
    if (text.startsWith("%,")) context.warn("a line that begins with % is a comment, as it is to RABIT", at);
    if (isComment(text)) continue;
    const [symbol, tail, head] = partsOf(text) ?? [];
    if (symbol && tail && head && head.startsWith("[") === head.endsWith("]")) {
      if (raw.starts.size === 0) raw.addStart(states.addText(tail), at);
      raw.addEdge(tail, symbol, head, at);
    } else if (states.find(text) < 0 && !isName(text)) {
      throw context.error("SYNTAX", 'expected "symbol,from->to" or the name of a state', at);
    } else {
      const state = states.addText(text);
      listed.push(state);
      raw.mark(state, edges.count === 0 && !raw.starts.has(state) ? "start" : "accepting", at);
    }
  }
  checkSymbolsFirst(context, listed);
  warnOfLoneStates(context);
  context.note("finite-words", "BA is a format for Büchi automata, and is read over finite words");
  if (edges.count === 0 && raw.starts.size > 1) {
    throw context.error("AMBIGUOUS", "without a transition, nothing separates the start from the accepting states");
  }
  if (raw.hasAccepting()) return;
  context.note("all-accept", "no accepting state is listed, so every state accepts");
  raw.acceptAll();
}
