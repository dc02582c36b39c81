/** AT&T text, in the dialect of OpenFst, foma or HFST. The start is state 0, and comes first. */

import { type Dfa, EPSILON, type Nfa } from "@ptdfa/core";
import { checkAutomaton } from "@ptdfa/core/internal";
import { show } from "../../text/notice.js";
import { isGreekOrPhonetic } from "../../text/vocabulary.js";
import { checkTags, warnOfStateNames, warnOfUnusedSymbols, withOneStart, withSymbols } from "../../writing/fit.js";
import { checkWriteOptions, type WriteOptions } from "../../writing/options.js";
import { defineWriter, type FormatWriter } from "../../writing/writer.js";
import { isInteger, startsOf, symbolsOf, Writing } from "../../writing/writing.js";
import { writeLines } from "./lines.js";
import { encodeAttSymbol, ZERO } from "./names.js";

/** Writes AT&T text, for `fstcompile --acceptor` unless the `dialect` option names another tool. */
export const writeAtt: FormatWriter = /* @__PURE__ */ defineWriter({
  title: "AT&T text",
  write(automaton, writing) {
    const { dialect, numbered } = writing.options;
    // Only OpenFst reads numbers through a table.
    if (numbered || (dialect !== "foma" && dialect !== "hfst")) return writeForOpenFst(automaton, writing);
    return writeForToolkit(automaton, writing, dialect);
  },
});

/** Writes AT&T text for foma's `read att`. */
export const writeFoma: FormatWriter = /* @__PURE__ */ defineWriter({
  title: "foma's AT&T text",
  write: (automaton, writing) => writeForToolkit(automaton, writing, "foma"),
});

function hasPairs({ options: { dialect = "acceptor" } }: Writing): boolean {
  return dialect !== "acceptor";
}

function* writeForOpenFst(given: Dfa | Nfa, writing: Writing): Generator<Uint8Array, void> {
  const automaton = fit(withAttAlphabet(given, writing), writing);
  const { numbered, zero } = writing.options;
  const labels = numbered ? numbersOf(automaton) : namesOf(automaton, writing);
  const numeric = labels.every((label) => /^\d+$/.test(label) || label === ZERO);
  const epsilon = numbered || (numeric && zero === "epsilon") ? "0" : "<eps>";
  const table = "fstcompile then needs a symbol table";
  if (labels.includes(ZERO)) {
    const hint = "For a bare 0, give the `zero` option `symbol`; for numbers from 1, give the `numbered` option.";
    writing.warn(`0 is epsilon to OpenFst, so the symbol 0 is written ${ZERO}; ${table}`, hint);
  } else if (numeric && epsilon !== "0" && automaton.labels.includes(EPSILON)) {
    writing.warn(`epsilon is written <eps>; ${table}`, "For a bare 0, give the `zero` option `epsilon`.");
  }
  if (!numbered) warnOfEscapes(automaton, labels, writing);
  const fields = [epsilon, ...labels].map((label) => (hasPairs(writing) ? `${label}\t${label}` : label));
  yield* writeLines(automaton, writing.out, fields, { accepting: "\n", bare: "\tInfinity\n" });
}

function* writeForToolkit(given: Dfa | Nfa, writing: Writing, tool: "foma" | "hfst"): Generator<Uint8Array, void> {
  const automaton = fit(withSymbols(given, writing), writing);
  const labels = symbolsOf(automaton).map((symbol) =>
    tool === "foma" ? fomaName(symbol, writing) : encodeAttSymbol(symbol, false),
  );
  warnOfEscapes(automaton, labels, writing);
  const weight = tool === "hfst" ? "\t0.000000" : "";
  const fields = ["@0@", ...labels].map((label) => `${label}\t${label}${weight}`);
  const [start] = startsOf(automaton);
  // These tools take any short line for a final state, so a start that has nothing else gets a loop.
  if (automaton.offsets[start] === automaton.offsets[start + 1] && automaton.accept[start] === 0) {
    writing.warn(`${tool} has no line for a state without transitions, so the start gets a loop that accepts nothing`);
    writing.out.text(`0\t0\t${fields[1] ?? fields[0]}\n`);
  }
  yield* writeLines(automaton, writing.out, fields, { accepting: `${weight}\n` });
}

/** foma knows no escapes, but it does take a space as it is. */
function fomaName(symbol: string, writing: Writing): string {
  const inner = symbol.replaceAll(" ", "_");
  if (encodeAttSymbol(inner, false) === inner && !/^ .|. $/s.test(symbol)) return symbol;
  throw writing.cannotHold(`the symbol ${show(symbol)}`);
}

/** HFST's names for a space and a tab are well known. Any other escape only this package reads. */
function warnOfEscapes({ alphabet }: Dfa | Nfa, names: readonly string[], writing: Writing): void {
  const label = names.findIndex((name) => /@_(?:U\+[\dA-F]{4}|EMPTY)_@/.test(name));
  if (label >= 0) writing.warnOfEscape(alphabet.nameOf(label), names[label]);
}

/**
 * The OpenFst symbol table that goes with the automaton's `att` or `valmari` text, written with the same options.
 * `fstcompile --acceptor --isymbols=FILE` needs it when the symbols are not all positive integers.
 */
export function writeSymbolTable(automaton: Dfa | Nfa, options?: WriteOptions): string {
  checkAutomaton(automaton, "writeSymbolTable");
  return symbolTable(automaton, new Writing("a symbol table", { ...checkWriteOptions(options), onWarning: undefined }));
}

/** Lines of a name and a number. Number 0 is epsilon. */
function symbolTable(given: Dfa | Nfa, writing: Writing): string {
  const automaton = withAttAlphabet(given, writing);
  const numbers = numbersOf(automaton);
  const lines = namesOf(automaton, writing).map((name, label) => `${name}\t${numbers[label]}\n`);
  const numeric = symbolsOf(automaton).every((symbol) => /^\d+$/.test(symbol));
  return `${numeric && writing.options.zero === "epsilon" ? "0" : "<eps>"}\t0\n${lines.join("")}`;
}

export function withAttAlphabet(automaton: Dfa | Nfa, writing: Writing): Dfa | Nfa {
  if (writing.options.numbered) return automaton;
  return withSymbols(automaton, writing, "give the `numbered` option, which makes each class one label");
}

/** Positive integers are their own numbers. Any other alphabet is numbered from 1. */
export function numbersOf(automaton: Dfa | Nfa): string[] {
  const symbols = symbolsOf(automaton);
  if (symbols.every((symbol) => isInteger(symbol) && symbol !== "0")) return symbols;
  return symbols.map((_, label) => String(label + 1));
}

/** A bare 0 is safe only beside a label that is no number, which stops both OpenFst and us from taking it for epsilon. */
function namesOf(automaton: Dfa | Nfa, writing: Writing): string[] {
  const { options } = writing;
  const symbols = symbolsOf(automaton);
  const isKin = symbols.map(isGreekOrPhonetic);
  const keepsLetters =
    options.numbered || hasPairs(writing) || (isKin.includes(true) && automaton.labels.some((label) => isKin[label]));
  const names = symbols.map((symbol) => encodeAttSymbol(symbol, !keepsLetters));
  if (names[0] !== "0" || options.zero === "symbol") return names;
  const isWord = names.map((name) => !/^\d+$/.test(name));
  if (options.numbered || automaton.labels.some((label) => isWord[label])) return names;
  return names.with(0, ZERO);
}

function fit(given: Dfa | Nfa, writing: Writing): Dfa | Nfa {
  checkTags(given, writing);
  const automaton = withOneStart(given, writing);
  warnOfStateNames(automaton, writing, startsOf(automaton)[0] !== 0);
  warnOfUnusedSymbols(automaton, writing);
  return automaton;
}
