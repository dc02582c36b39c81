/** What labels and weights mean to OpenFst, foma and HFST, and which of them wrote a file. */

import type { PtdfaError } from "@ptdfa/core";
import type { ReadContext } from "../../reading/context.js";
import type { ReaderOptions } from "../../reading/options.js";
import type { Meaning } from "../../reading/raw-automaton.js";
import * as Byte from "../../text/byte.js";
import { show } from "../../text/notice.js";
import { isGreekOrPhonetic, isToolsEpsilon, looksLikeEpsilon } from "../../text/vocabulary.js";
import type { AttDialect } from "../../writing/options.js";
import { decodeAttSymbol, isSpecialSymbol } from "./names.js";

export function isWeight(text: string): boolean {
  return /^[-+]?(?:inf(?:inity)?|(?:\d+(?:[.,]\d*)?|\.\d+)(?:e[-+]?\d+)?)$/i.test(text);
}

export function weighted(context: ReadContext, cause: string, at: number): PtdfaError {
  const hint = "If the weights do not matter, remove them first: `fstmap --map_type=rmweight`.";
  return context.error("UNSUPPORTED", `weighted automata are not supported: ${cause}`, at, hint);
}

/** The meaning of each of `labels`, which are all those of the file. */
export function attMeaning(context: ReadContext, labels: readonly string[], zero: ReaderOptions["zero"]): Meaning {
  return (label, at) => {
    if (isSpecialSymbol(label)) {
      const kind = label[1] === "_" ? "a wildcard, which stands for symbols outside the file" : "a flag diacritic";
      throw context.error("UNSUPPORTED", `${show(label)} is ${kind}, and is not supported`, at);
    }
    if (label === "0" && zero === "epsilon") return [null];
    if (label === "0" && !zero && context.options.epsilon !== "0" && labels.every((name) => /^\d+$/.test(name))) {
      const reason = "label 0 is ambiguous when all labels are numbers: it is epsilon to OpenFst, but may be the digit";
      throw context.error("AMBIGUOUS", reason, at, "Give the `zero` option `epsilon` or `symbol`.");
    }
    const symbol = context.symbol(label);
    return [symbol && decodeAttSymbol(symbol)];
  };
}

/** For arcs that repeat their label. With no sign of any tool, foma's text is one that all three read. */
export function dialectOfPairs({ options }: ReadContext, labels: readonly string[], hasWeights: boolean): AttDialect {
  if (options.symbols !== undefined || options.zero === "epsilon") return "openfst";
  if (labels.some((label) => /^<eps(?:ilon)?>$/.test(label))) return "openfst";
  if (hasWeights || labels.some((label) => /@_[\w+]+_@/.test(label) && !isToolsEpsilon(label))) return "hfst";
  return labels.every((label) => /^\d+$/.test(label)) ? "openfst" : "foma";
}

/**
 * Tools put tabs between fields. In their pairs, and beside other Greek or phonetic letters, `ε` and `λ` are letters.
 * Any other file may have been typed, and keeps the guess.
 */
export function settleEpsilon(
  context: ReadContext,
  labels: readonly string[],
  isFoma: boolean,
  hasPairs: boolean,
): void {
  const doubtful = labels.filter((label) => looksLikeEpsilon(label) && !isToolsEpsilon(label));
  if (doubtful.length === 0) return;
  const hasKin = labels.some(isGreekOrPhonetic);
  if (!isFoma && !((hasPairs || hasKin) && context.bytes.includes(Byte.TAB))) return;
  context.declareEpsilon();
  // An OpenFst symbol table may give epsilon any name.
  const name = doubtful.find((label) => /^(?:ε|eps|epsilon)$/.test(label) && label !== context.options.epsilon);
  const isSettled = isFoma || hasKin || labels.some(isToolsEpsilon) || !context.mayAssume("epsilon");
  if (name === undefined || isSettled) return;
  const hint = `If it reads nothing, give the \`epsilon\` option \`${name}\`.`;
  context.warn(`${show(name)} is read as a symbol, as foma and HFST read it`, undefined, hint);
}
