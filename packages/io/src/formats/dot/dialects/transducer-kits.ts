/** Drawings by foma, HFST and OpenFst, which may show transducers and weights. */

import type { PtdfaError } from "@ptdfa/core";
import type { ReadContext } from "../../../reading/context.js";
import { refuseOutput } from "../../../reading/guesses.js";
import type { Item } from "../../../reading/raw-automaton.js";
import { encodeUtf8 } from "../../../text/bytes.js";
import { show } from "../../../text/notice.js";
import { isGreekOrPhonetic, isToolsEpsilon } from "../../../text/vocabulary.js";
import { attMeaning, isWeight, weighted } from "../../att/meaning.js";
import { isSpecialSymbol } from "../../att/names.js";
import { BOLD, FILLED } from "../attributes.js";
import { plainText } from "../label-text.js";
import { type Dialect, type Drawing, forEachState, startAt } from "./dialect.js";

function wildcard(context: ReadContext, symbol: string, at: number): PtdfaError {
  return context.error("UNSUPPORTED", `${show(symbol)} is a wildcard or a flag diacritic, and is not supported`, at);
}

function refusePair(context: ReadContext, pair: string, at: number): void {
  refuseOutput(context, `the pair ${show(pair)} has an output (a transducer)`, at);
}

/** The text before `/weight`, and the weight. */
function cutWeight(text: string): [rest: string, weight: string | undefined] {
  const slash = text.lastIndexOf("/");
  return slash > 0 && isWeight(text.slice(slash + 1))
    ? [text.slice(0, slash), text.slice(slash + 1)]
    : [text, undefined];
}

function checkFinalWeights(drawing: Drawing): void {
  const { context, graph } = drawing;
  forEachState(drawing, (state) => {
    const [name, weight = "0"] = cutWeight(graph.labelOf(state)?.replace("/\\n", "/") ?? "");
    if (Number(weight) === 0) return;
    throw weighted(context, `state ${show(name)} has the final weight ${weight}`, graph.nodePlaces.get(state));
  });
}

/** Each symbol is followed by a space or a line break, and may itself be a space. */
function fomaSymbols(label: string): string[] {
  const symbols = [""];
  for (const [piece] of label.matchAll(/\\[\\n]|./gs)) {
    const last = symbols.length - 1;
    if (symbols[last] !== "" && (piece === " " || piece === "\\n")) symbols.push("");
    else symbols[last] += piece === "\\\\" ? "\\" : piece;
  }
  return symbols.filter((symbol) => symbol !== "");
}

function fomaItem(context: ReadContext, symbol: string, at: number): Item {
  if (symbol === '"0"' || symbol === '"?"') return symbol[1];
  if (symbol === "@" || symbol === "?" || isSpecialSymbol(symbol)) throw wildcard(context, symbol, at);
  if (/^<.+>$/s.test(symbol) && symbol.slice(2, -2).includes(":")) refusePair(context, symbol, at);
  return symbol === "0" ? null : context.symbol(symbol);
}

export const foma: Dialect = {
  description: "foma's: the start is state 0, spaces separate symbols, and a bare 0 is epsilon",
  recognizes: ({ graph, labels, hasStartArrow }) =>
    graph.name === "A" &&
    !hasStartArrow &&
    graph.nodes.find("0") >= 0 &&
    graph.nodeBits.view().every((bits) => bits & FILLED) &&
    labels.every((label) => label.endsWith(" ") || label.endsWith("\\n")),
  read({ context, graph }) {
    context.declareEpsilon();
    context.raw.addStart(graph.nodes.find("0"), 0);
    return (label, at) => fomaSymbols(label).map((symbol) => fomaItem(context, symbol, at));
  },
};

/** HFST cuts a label off at this many bytes, without a sign. */
const HFST_LABEL_BYTES = 63;

function hfstItems(context: ReadContext, label: string, at: number): Item[] {
  const text = label.slice(0, -1);
  if (encodeUtf8(text).length >= HFST_LABEL_BYTES) {
    const reason = `HFST cuts off a label of this length, so symbols may be missing from ${show(text)}`;
    throw context.error("UNSUPPORTED", reason, at, "Write AT&T text, with `hfst-fst2txt` and no `-f dot`.");
  }
  return text.split(/(?<=.), /s).map((arc) => {
    const [symbol, weight = "0"] = /\.\d\d$/.test(arc) ? cutWeight(arc) : [arc];
    if (Number(weight) !== 0) throw weighted(context, `an arc has the weight ${weight}`, at);
    if (symbol === "??" || symbol === "?1:?2" || isSpecialSymbol(symbol)) throw wildcard(context, symbol, at);
    if (symbol.slice(1, -1).includes(":")) refusePair(context, symbol, at);
    return context.symbol(symbol);
  });
}

export const hfst: Dialect = {
  description: "HFST's: the start is q0, commas separate symbols, and 00 is epsilon",
  recognizes: ({ graph, labels, hasStartArrow }) =>
    graph.attributes.get("charset")?.text === "UTF8" &&
    !hasStartArrow &&
    graph.nodes.find("q0") >= 0 &&
    graph.nodeBits.view().every((bits) => bits & FILLED) &&
    labels.every((label) => label.endsWith(" ")),
  read(drawing) {
    const { context, graph } = drawing;
    context.declareEpsilon("00");
    context.raw.addStart(graph.nodes.find("q0"), 0);
    checkFinalWeights(drawing);
    return (label, at) => hfstItems(context, label, at);
  },
};

/** One side of `a:a`. Any other text is returned as it is. */
function oneSide(text: string): string {
  const side = text.slice(0, text.length >> 1);
  return side !== "" && text === `${side}:${side}` ? side : text;
}

export const fstdraw: Dialect = {
  description: "fstdraw's: the start is bold, and each label is one arc",
  recognizes: ({ graph, hasStartArrow }) => graph.name === "FST" && !hasStartArrow && graph.someNode(BOLD),
  read(drawing) {
    const { context, labels } = drawing;
    startAt(drawing, BOLD);
    const literal = !context.mayAssume("outputs");
    const symbolOf = (label: string): string => (literal ? plainText(label) : oneSide(cutWeight(plainText(label))[0]));
    checkFinalWeights(drawing);
    const symbols = labels.map(symbolOf);
    // A symbol table may call epsilon ε, but not where it has <eps> or other Greek or phonetic letters.
    if (symbols.some((symbol) => isGreekOrPhonetic(symbol) || isToolsEpsilon(symbol))) context.declareEpsilon();
    const meaning = attMeaning(context, symbols, context.options.zero);
    return (label, at) => {
      const [pair, weight = "0"] = cutWeight(plainText(label));
      if (!literal && Number(weight) !== 0) throw weighted(context, `an arc has the weight ${weight}`, at);
      if (pair === oneSide(pair) && pair.slice(1, -1).includes(":")) refusePair(context, pair, at);
      return meaning(symbolOf(label), at);
    };
  },
};
