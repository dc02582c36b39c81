/** JFLAP 7's XML, with the states on a grid. JFLAP reads a label character by character, so a symbol must be one. */

import type { Dfa, Nfa } from "@ptdfa/core";
import { isCharacter } from "../../text/characters.js";
import { show } from "../../text/notice.js";
import { looksLikeEpsilon } from "../../text/vocabulary.js";
import { startsOf, symbolsOf, unusedLabels, type WriteContext } from "../../writing/context.js";
import { checkTags, warnOfUnusedSymbols, withOneStart, withSymbols } from "../../writing/fit.js";
import { Spellings } from "../../writing/output.js";
import { defineWriter, type FormatWriter } from "../../writing/writer.js";

const [MARGIN, SPACING, STAGGER] = [80, 140, 50];

function escapeXml(text: string, what: string, context: WriteContext): string {
  if (/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u.test(text)) {
    throw context.cannotHold(`the ${what} ${show(text)}, which has a character that XML forbids`);
  }
  return text.replace(/[&<>"\p{Cc}\u2028]/gu, (character) => {
    return `&${{ "&": "amp", "<": "lt", ">": "gt", '"': "quot" }[character] ?? `#${character.charCodeAt(0)}`};`;
  });
}

function readElement(symbol: string, context: WriteContext): string {
  if (!isCharacter(symbol)) throw context.cannotHold(`the symbol ${show(symbol)}, which is not one character`);
  if (symbol === "[") context.warn('JFLAP 7 takes "[" for the start of a range, and cannot run that transition');
  // JFLAP ignores the attribute, and takes the letter as a symbol anyway.
  return `<read${looksLikeEpsilon(symbol) ? ' literal="true"' : ""}>${escapeXml(symbol, "symbol", context)}</read>`;
}

/** Writes JFLAP. */
export const writeJflap: FormatWriter = /* @__PURE__ */ defineWriter({ title: "JFLAP", write: writeText });

function* writeText(given: Dfa | Nfa, context: WriteContext): Generator<Uint8Array, void> {
  checkTags(given, context);
  const automaton = withOneStart(withSymbols(given, context), context);
  const { stateCount, offsets, labels, heads, accept } = automaton;
  const { out } = context;
  const unused = new Set(unusedLabels(automaton));
  const reads = symbolsOf(automaton).map((symbol, label) => (unused.has(label) ? "" : readElement(symbol, context)));
  const endings = new Spellings(reads.length + 1, (i) => `</to>${i === 0 ? "<read/>" : reads[i - 1]}</transition>\n`);
  const name = context.stateWriter(automaton, (text) => escapeXml(text, "state name", context));
  warnOfUnusedSymbols(automaton, context);
  const [start] = startsOf(automaton);
  const columns = Math.ceil(Math.sqrt(2 * stateCount));

  out.text('<?xml version="1.0" encoding="UTF-8" standalone="no"?>\n<structure>\n  <type>fa</type>\n  <automaton>\n');
  for (let state = 0; state < stateCount; state++) {
    const column = state % columns;
    // Every other column is lower, so that an edge along a row misses the states between its ends.
    const [x, y] = [MARGIN + SPACING * column, MARGIN + SPACING * Math.floor(state / columns) + (column % 2) * STAGGER];
    out.text(`    <state id="${state}" name="`);
    name(state).text(`"><x>${x}.0</x><y>${y}.0</y>`);
    out.text(`${state === start ? "<initial/>" : ""}${accept[state] ? "<final/>" : ""}</state>\n`);
    if (out.full) yield out.take();
  }
  for (let tail = 0; tail < stateCount; tail++) {
    for (let t = offsets[tail]; t < offsets[tail + 1]; t++) {
      out.text("    <transition><from>").integer(tail).text("</from><to>").integer(heads[t]);
      if (out.spelling(endings, labels[t] + 1).full) yield out.take();
    }
  }
  out.text("  </automaton>\n</structure>\n");
}
