/** A transition table: a row for each state, a column for each symbol, `>` on a start and `*` on an accepting state. */
import { type Dfa, EPSILON, type Nfa } from "@ptdfa/core";
import { startsOf, symbolsOf, type WriteContext } from "../../writing/context.js";
import { checkTags, withSymbols } from "../../writing/fit.js";
import { defineWriter, type FormatWriter } from "../../writing/writer.js";
import { cellsOf, firstColumn, spellSymbol, stateSpeller } from "./spelling.js";

/** Writes CSV. */
export const writeCsv: FormatWriter = /* @__PURE__ */ defineWriter({ title: "CSV", write: writeText });

function cell(text: string): string {
  return /[",]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function* writeText(given: Dfa | Nfa, context: WriteContext): Generator<Uint8Array, void> {
  checkTags(given, context);
  const automaton = withSymbols(given, context);
  const { stateCount, alphabet, accept } = automaton;
  const { out } = context;
  const first = firstColumn(automaton, context);
  const nameOf = stateSpeller(automaton);
  const starts = new Set(startsOf(automaton));
  const headings = symbolsOf(automaton).map((symbol) => cell(spellSymbol(symbol)));

  out.text(`${["state", ...(first === EPSILON ? ["ε"] : []), ...headings].join(",")}\n`);
  for (let state = 0; state < stateCount; state++) {
    out.text(cell(`${starts.has(state) ? ">" : ""}${accept[state] ? "*" : ""}${nameOf(state)}`));
    let column = first - 1;
    for (const [label, targets] of cellsOf(automaton, state, nameOf)) {
      out.text(",".repeat(label - column)).text(cell(targets));
      column = label;
    }
    if (out.text(`${",".repeat(alphabet.size - 1 - column)}\n`).full) yield out.take();
  }
}
