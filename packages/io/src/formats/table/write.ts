/** A textbook's transition table, in aligned columns. */

import { type Alphabet, type Dfa, EPSILON, formatCharSet, type Nfa } from "@ptdfa/core";
import { startsOf, type WriteContext } from "../../writing/context.js";
import { checkTags } from "../../writing/fit.js";
import { defineWriter, type FormatWriter } from "../../writing/writer.js";
import { cellsOf, firstColumn, spellSymbol, stateSpeller, UNIT_LINE } from "../csv/spelling.js";

/** A longer cell does not widen its column, so that one long name cannot multiply the size of the table. */
const MAX_WIDTH = 40;

/** Writes a transition table in aligned columns. */
export const writeTable: FormatWriter = /* @__PURE__ */ defineWriter({ title: "a table", write: writeText });

function* writeText(automaton: Dfa | Nfa, context: WriteContext): Generator<Uint8Array, void> {
  checkTags(automaton, context);
  const { stateCount, alphabet, accept } = automaton;
  const first = firstColumn(automaton, context);
  const nameOf = stateSpeller(automaton);
  const starts = new Set(startsOf(automaton));
  const headings = Array.from({ length: alphabet.size }, (_, label) => headingOf(alphabet, label));
  const header = ["   state", ...(first === EPSILON ? ["ε"] : []), ...headings];
  const rowOf = (state: number): string[] => {
    const row = header.map(() => "-");
    row[0] = `${starts.has(state) ? "→" : " "}${accept[state] ? "*" : " "} ${nameOf(state)}`;
    for (const [label, targets] of cellsOf(automaton, state, nameOf)) row[1 + label - first] = targets;
    return row;
  };
  const widths = header.map(() => 0);
  for (let state = -1; state < stateCount; state++) {
    for (const [column, cell] of (state < 0 ? header : rowOf(state)).entries()) {
      widths[column] = Math.max(widths[column], Math.min(widthOf(cell), MAX_WIDTH));
    }
  }
  const lineOf = (row: string[]): string => {
    const [name, ...cells] = row.map((cell, column) => cell + " ".repeat(Math.max(0, widths[column] - widthOf(cell))));
    return `${name} | ${cells.join("  ").trimEnd()}\n`;
  };

  const { out } = context;
  const [name, ...cells] = widths.map((width) => "-".repeat(width));
  out.text(lineOf(header)).text(`${name}-+-${cells.join("--")}\n`);
  for (let state = 0; state < stateCount; state++) if (out.text(lineOf(rowOf(state))).full) yield out.take();
  const hasClasses = alphabet.kind === "classes" && headings.some((heading) => heading.startsWith("["));
  if (hasClasses) out.text(`${UNIT_LINE}${alphabet.unit}\n`);
}

/** A class of one visible character is written as that symbol. */
function headingOf(alphabet: Alphabet, label: number): string {
  if (alphabet.kind === "symbols") return spellSymbol(alphabet.nameOf(label));
  const text = formatCharSet(alphabet.classes[label], alphabet.unit);
  return /^\[[^^]\]$/u.test(text) ? spellSymbol(text.slice(1, -1)) : text;
}

/** The columns that a terminal gives the text: none to an accent, and two to an East Asian character or an emoji. */
function widthOf(text: string): number {
  if (/^[ -~→]*$/.test(text)) return text.length;
  const wide = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uff01-\uff60\p{Emoji_Presentation}]/gu;
  return [...text.replace(/\p{M}/gu, "").replace(wide, "  ")].length;
}
