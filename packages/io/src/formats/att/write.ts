/** AT&T text, in the dialect of OpenFst, foma or HFST. The start is state 0, and comes first. */

import { type Dfa, EPSILON, type Nfa } from "@ptdfa/core";
import { checkAutomaton } from "@ptdfa/core/internal";
import { show } from "../../text/notice.js";
import { isGreekOrPhonetic } from "../../text/vocabulary.js";
import { isInteger, startsOf, symbolsOf, WriteContext } from "../../writing/context.js";
import { checkTags, warnOfStateNames, warnOfUnusedSymbols, withOneStart, withSymbols } from "../../writing/fit.js";
import { checkWriteOptions, type WriteOptions } from "../../writing/options.js";
import { defineWriter, type FormatWriter } from "../../writing/writer.js";
import { writeLines } from "./lines.js";
import { encodeAttSymbol, ZERO } from "./names.js";

/** Writes AT&T text, for `fstcompile --acceptor` unless the `dialect` option names another tool. */
export const writeAtt: FormatWriter = /* @__PURE__ */ defineWriter({
  title: "AT&T text",
  write(automaton, context) {
    const { dialect, numbered } = context.options;
    // Only OpenFst reads numbers through a table.
    if (numbered || (dialect !== "foma" && dialect !== "hfst")) return writeForOpenFst(automaton, context);
    return writeForToolkit(automaton, context, dialect);
  },
});

/** Writes AT&T text for foma's `read att`. */
export const writeFoma: FormatWriter = /* @__PURE__ */ defineWriter({
  title: "foma's AT&T text",
  write: (automaton, context) => writeForToolkit(automaton, context, "foma"),
});

function hasPairs({ options: { dialect = "acceptor" } }: WriteContext): boolean {
  return dialect !== "acceptor";
}

function* writeForOpenFst(given: Dfa | Nfa, context: WriteContext): Generator<Uint8Array, void> {
  const automaton = fit(withAttAlphabet(given, context), context);
  const { numbered, zero } = context.options;
  const labels = numbered ? numbersOf(automaton) : namesOf(automaton, context);
  const numeric = labels.every((label) => /^\d+$/.test(label) || label === ZERO);
  const epsilon = numbered || (numeric && zero === "epsilon") ? "0" : "<eps>";
  const table = "fstcompile then needs a symbol table";
  if (labels.includes(ZERO)) {
    const hint = "For a bare 0, give the `zero` option `symbol`; for numbers from 1, give the `numbered` option.";
    context.warn(`0 is epsilon to OpenFst, so the symbol 0 is written ${ZERO}; ${table}`, hint);
  } else if (numeric && epsilon !== "0" && automaton.labels.includes(EPSILON)) {
    context.warn(`epsilon is written <eps>; ${table}`, "For a bare 0, give the `zero` option `epsilon`.");
  }
  if (!numbered) warnOfEscapes(automaton, labels, context);
  const fields = [epsilon, ...labels].map((label) => (hasPairs(context) ? `${label}\t${label}` : label));
  yield* writeLines(automaton, context.out, fields, { accepting: "\n", bare: "\tInfinity\n" });
}

function* writeForToolkit(given: Dfa | Nfa, context: WriteContext, tool: "foma" | "hfst"): Generator<Uint8Array, void> {
  const automaton = fit(withSymbols(given, context), context);
  const labels = symbolsOf(automaton).map((symbol) =>
    tool === "foma" ? fomaName(symbol, context) : encodeAttSymbol(symbol, false),
  );
  warnOfEscapes(automaton, labels, context);
  const weight = tool === "hfst" ? "\t0.000000" : "";
  const fields = ["@0@", ...labels].map((label) => `${label}\t${label}${weight}`);
  const [start] = startsOf(automaton);
  // These tools take any short line for a final state, so a start that has nothing else gets a loop.
  if (automaton.offsets[start] === automaton.offsets[start + 1] && automaton.accept[start] === 0) {
    context.warn(`${tool} has no line for a state without transitions, so the start gets a loop that accepts nothing`);
    context.out.text(`0\t0\t${fields[1] ?? fields[0]}\n`);
  }
  yield* writeLines(automaton, context.out, fields, { accepting: `${weight}\n` });
}

/** foma knows no escapes, but it does take a space as it is. */
function fomaName(symbol: string, context: WriteContext): string {
  const inner = symbol.replaceAll(" ", "_");
  if (encodeAttSymbol(inner, false) === inner && !/^ .|. $/s.test(symbol)) return symbol;
  throw context.cannotHold(`the symbol ${show(symbol)}`);
}

/** HFST's names for a space and a tab are well known. Any other escape only this package reads. */
function warnOfEscapes({ alphabet }: Dfa | Nfa, names: readonly string[], context: WriteContext): void {
  const label = names.findIndex((name) => /@_(?:U\+[\dA-F]{4}|EMPTY)_@/.test(name));
  if (label >= 0) context.warnOfEscape(alphabet.nameOf(label), names[label]);
}

/**
 * The OpenFst symbol table that goes with the automaton's `att` or `valmari` text, written with the same options.
 * `fstcompile --acceptor --isymbols=FILE` needs it when the symbols are not all positive integers.
 */
export function writeSymbolTable(automaton: Dfa | Nfa, options?: WriteOptions): string {
  checkAutomaton(automaton, "writeSymbolTable");
  return symbolTable(
    automaton,
    new WriteContext("a symbol table", { ...checkWriteOptions(options), onWarning: undefined }),
  );
}

/** Lines of a name and a number. Number 0 is epsilon. */
function symbolTable(given: Dfa | Nfa, context: WriteContext): string {
  const automaton = withAttAlphabet(given, context);
  const numbers = numbersOf(automaton);
  const lines = namesOf(automaton, context).map((name, label) => `${name}\t${numbers[label]}\n`);
  const numeric = symbolsOf(automaton).every((symbol) => /^\d+$/.test(symbol));
  return `${numeric && context.options.zero === "epsilon" ? "0" : "<eps>"}\t0\n${lines.join("")}`;
}

export function withAttAlphabet(automaton: Dfa | Nfa, context: WriteContext): Dfa | Nfa {
  if (context.options.numbered) return automaton;
  return withSymbols(automaton, context, "give the `numbered` option, which makes each class one label");
}

/** Positive integers are their own numbers. Any other alphabet is numbered from 1. */
export function numbersOf(automaton: Dfa | Nfa): string[] {
  const symbols = symbolsOf(automaton);
  if (symbols.every((symbol) => isInteger(symbol) && symbol !== "0")) return symbols;
  return symbols.map((_, label) => String(label + 1));
}

/** A bare 0 is safe only beside a label that is no number, which stops both OpenFst and us from taking it for epsilon. */
function namesOf(automaton: Dfa | Nfa, context: WriteContext): string[] {
  const { options } = context;
  const symbols = symbolsOf(automaton);
  const isKin = symbols.map(isGreekOrPhonetic);
  const keepsLetters =
    options.numbered || hasPairs(context) || (isKin.includes(true) && automaton.labels.some((label) => isKin[label]));
  const names = symbols.map((symbol) => encodeAttSymbol(symbol, !keepsLetters));
  if (names[0] !== "0" || options.zero === "symbol") return names;
  const isWord = names.map((name) => !/^\d+$/.test(name));
  if (options.numbered || automaton.labels.some((label) => isWord[label])) return names;
  return names.with(0, ZERO);
}

function fit(given: Dfa | Nfa, context: WriteContext): Dfa | Nfa {
  checkTags(given, context);
  const automaton = withOneStart(given, context);
  warnOfStateNames(automaton, context, startsOf(automaton)[0] !== 0);
  warnOfUnusedSymbols(automaton, context);
  return automaton;
}
