/** A Mermaid flowchart, for pages that draw those. Its labels are those of our DOT. */

import type { Dfa, Nfa } from "@ptdfa/core";
import { escapeText } from "../../text/escapes.js";
import { isTagged, startsOf, type WriteContext } from "../../writing/context.js";
import { warnOfUnusedSymbols } from "../../writing/fit.js";
import { labelItems, MergedEdges, wrapItems } from "../../writing/merged-edges.js";
import { defineWriter, type FormatWriter } from "../../writing/writer.js";

/** The default of Mermaid's `maxEdges`, which a diagram cannot raise. */
const MAX_EDGES = 500;

/** Mermaid takes markup, Markdown, formulas and directives from a label, so all their characters become codes. */
function quoteLines(lines: readonly string[]): string {
  const encode = (line: string): string =>
    line.replace(
      /[!-&*+:-@\\^-`{-~]|^[-\s]|(?<=^\d+)[.)](?= |$)|(?<=\])\(/g,
      (character) => `#${character.charCodeAt(0)};`,
    );
  return `"${lines.map(encode).join("<br>") || " "}"`;
}

/** Writes a Mermaid flowchart. */
export const writeMermaid: FormatWriter = /* @__PURE__ */ defineWriter({
  title: "Mermaid",
  extensions: [".mmd", ".mermaid"],
  write: writeText,
});

function* writeText(automaton: Dfa | Nfa, context: WriteContext): Generator<Uint8Array, void> {
  const { alphabet, accept, tagNames, stateCount, offsets, heads } = automaton;
  const { out } = context;
  warnOfUnusedSymbols(automaton, context);
  const edges = new MergedEdges(automaton);
  if (hasTooManyEdges(automaton, edges)) {
    const hint = "Raise maxEdges in the configuration of the page that draws it, or write DOT.";
    context.warn(`Mermaid draws no flowchart of over ${MAX_EDGES} edges, and this one has more`, hint);
  }
  const tagged = isTagged(automaton);
  out.text('flowchart LR\n  start[" "]\n  style start fill:none,stroke:none\n');
  for (let state = 0; state < stateCount; state++) {
    const tag = tagged && accept[state] ? [tagNames?.[accept[state] - 1] ?? `tag ${accept[state]}`] : [];
    const text = quoteLines([automaton.nameOf(state), ...tag].map(escapeText));
    if (out.text(accept[state] ? `  s${state}(((${text})))\n` : `  s${state}((${text}))\n`).full) yield out.take();
  }
  for (const start of startsOf(automaton)) out.text(`  start --> s${start}\n`);
  for (let tail = 0; tail < stateCount; tail++) {
    edges.group(tail);
    for (let t = offsets[tail]; t < offsets[tail + 1]; t++) {
      if (!edges.leads(t)) continue;
      const text = quoteLines(wrapItems(labelItems(alphabet, edges.labelsFrom(t))));
      if (out.text(`  s${tail} -->|${text}| s${heads[t]}\n`).full) yield out.take();
    }
  }
}

function hasTooManyEdges(automaton: Dfa | Nfa, edges: MergedEdges): boolean {
  const { stateCount, offsets } = automaton;
  let count = startsOf(automaton).length;
  for (let tail = 0; tail < stateCount && count <= MAX_EDGES; tail++) {
    edges.group(tail);
    for (let t = offsets[tail]; t < offsets[tail + 1]; t++) if (edges.leads(t)) count++;
  }
  return count > MAX_EDGES;
}
