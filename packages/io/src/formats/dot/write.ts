/** DOT that draws well and holds all that the model does. What has no place in a drawing goes in attributes. */

import type { Dfa, Nfa } from "@ptdfa/core";
import { escapeText } from "../../text/escapes.js";
import { exactSymbol, freshName } from "../../text/exact.js";
import { isInteger, isTagged, startsOf, unusedLabels, type WriteContext } from "../../writing/context.js";
import { cut, labelItems, MergedEdges, wrapItems } from "../../writing/merged-edges.js";
import { Spellings } from "../../writing/output.js";
import { defineWriter, type FormatWriter } from "../../writing/writer.js";

/** Some versions of Graphviz refuse a quoted string of over 16,384 bytes, so a long one is joined from parts. */
const PART_LENGTH = 2000;

function quoteParts(text: string, spell: (part: string) => string): string {
  const parts = text.length > PART_LENGTH ? cut(text, PART_LENGTH) : [text];
  return parts.map((part) => `"${spell(part).replaceAll("&", "&amp;").replaceAll('"', '\\"')}"`).join(" + ");
}

/** A string that Graphviz draws as these lines. */
function quoteLines(lines: readonly string[]): string {
  return quoteParts(lines.join("\n"), (part) => part.replaceAll("\\", "\\\\").replaceAll("\n", "\\n"));
}

function nodeId(name: string): string {
  if (isInteger(name)) return name;
  if (/^[A-Za-z_]\w{0,999}$/.test(name) && !/^(?:node|edge|(?:di|sub)?graph|strict)$/i.test(name)) return name;
  // Graphviz keeps names that begin with % for itself.
  return quoteParts(name, escapeText).replace(/^"%/, '"&#37;');
}

/** Writes DOT. */
export const writeDot: FormatWriter = /* @__PURE__ */ defineWriter({ title: "DOT", write: writeText });

function* writeText(automaton: Dfa | Nfa, context: WriteContext): Generator<Uint8Array, void> {
  const { alphabet, accept, tagNames, stateCount, stateNames, offsets, labels, heads } = automaton;
  const { out } = context;
  const state = context.stateWriter(automaton, nodeId);
  const attribute = (some: number[]): string => ` [label=${quoteLines(wrapItems(labelItems(alphabet, some)))}];\n`;
  const marker = freshName("start", new Set(Array.from(stateNames ?? []).filter((name) => /^start/.test(`${name}`))));
  const unused = unusedLabels(automaton).flatMap((label) => labelItems(alphabet, [label]));

  out.text(`digraph {\n  ptdfa=${alphabet.kind === "classes" ? alphabet.unit : "symbols"};\n`);
  if (unused.length > 0) out.text(`  unused=${quoteLines([unused.join(", ")])};\n`);
  if (tagNames) out.text(`  tags=${quoteLines([tagNames.map(exactSymbol).join(", ")])};\n`);
  out.text(`  rankdir=LR;\n  node [shape=circle];\n  ${marker} [shape=point];\n`);
  const tagged = isTagged(automaton);
  for (let q = 0; q < stateCount; q++) {
    out.text("  ");
    state(q);
    if (accept[q] !== 0 && tagged) {
      const shown = quoteLines([escapeText(tagNames?.[accept[q] - 1] ?? String(accept[q]))]);
      out.text(` [shape=doublecircle, tag=${accept[q]}, xlabel=${shown}]`);
    } else if (accept[q] !== 0) out.text(" [shape=doublecircle]");
    if (out.text(";\n").full) yield out.take();
  }
  for (const start of startsOf(automaton)) {
    out.text(`  ${marker} -> `);
    state(start).text(";\n");
  }

  const singles = new Spellings(alphabet.size + 1, (index) => attribute([index - 1]));
  const edges = new MergedEdges(automaton);
  for (let tail = 0; tail < stateCount; tail++) {
    edges.group(tail);
    for (let t = offsets[tail]; t < offsets[tail + 1]; t++) {
      if (!edges.leads(t)) continue;
      out.text("  ");
      state(tail).text(" -> ");
      state(heads[t]);
      if (edges.isLast(t)) out.spelling(singles, labels[t] + 1);
      else out.text(attribute(edges.labelsFrom(t)));
      if (out.full) yield out.take();
    }
  }
  out.text("}\n");
}
