/** The project's own JSON, version 1. It holds all that the model does, with one transition to a line. */

import type { Dfa, Nfa } from "@ptdfa/core";
import { quoteText } from "../../text/escapes.js";
import { acceptingStates, isTagged, startsOf, type WriteContext } from "../../writing/context.js";
import { type Output, Spellings } from "../../writing/output.js";
import { defineWriter, type FormatWriter } from "../../writing/writer.js";

const ITEMS_PER_LINE = 16;

function quote(name: string): string {
  return quoteText(name, '"');
}

/** Writes JSON. */
export const writeJson: FormatWriter = /* @__PURE__ */ defineWriter({ title: "JSON", write: writeText });

function* writeText(automaton: Dfa | Nfa, context: WriteContext): Generator<Uint8Array, void> {
  const { alphabet, accept, tagNames, stateCount, offsets, labels, heads } = automaton;
  const { out } = context;
  const state = context.stateWriter(automaton, quote);
  const symbols = new Spellings(alphabet.size + 1, (i) => (i === 0 ? "null" : quote(alphabet.nameOf(i - 1))));
  const starts = startsOf(automaton);
  const accepting = acceptingStates(automaton);
  const tagged = (q: number): Output => {
    out.text("[");
    return state(q).text(", ").integer(accept[q]).text("]");
  };
  const acceptingState = isTagged(automaton) ? tagged : state;

  out.text('{\n  "format": "ptdfa",\n  "version": 1,\n');
  if (alphabet.kind === "classes") out.text(`  "unit": "${alphabet.unit}",\n`);
  yield* writeList(out, "alphabet", alphabet.size, (label) => out.spelling(symbols, label + 1));
  if (tagNames) yield* writeList(out, "tagNames", tagNames.length, (i) => out.text(quote(tagNames[i])));
  yield* writeList(out, "states", stateCount, state);
  if (starts.length > 1) yield* writeList(out, "initial", starts.length, (i) => state(starts[i]));
  else {
    out.text('  "initial": ');
    state(starts[0]).text(",\n");
  }
  yield* writeList(out, "accepting", accepting.length, (i) => acceptingState(accepting[i]));
  out.text('  "transitions": [');
  for (let tail = 0, t = 0; tail < stateCount; tail++) {
    for (; t < offsets[tail + 1]; t++) {
      out.text(t === 0 ? "\n    [" : ",\n    [");
      state(tail).text(", ");
      out.spelling(symbols, labels[t] + 1).text(", ");
      if (state(heads[t]).text("]").full) yield out.take();
    }
  }
  out.text(heads.length > 0 ? "\n  ]\n}\n" : "]\n}\n");
}

function* writeList(out: Output, key: string, count: number, item: (i: number) => void): Generator<Uint8Array, void> {
  const long = count > ITEMS_PER_LINE;
  out.text(`  "${key}": [`);
  for (let i = 0; i < count; i++) {
    if (i > 0) out.text(",");
    out.text(long && i % ITEMS_PER_LINE === 0 ? "\n    " : i > 0 ? " " : "");
    item(i);
    if (out.full) yield out.take();
  }
  out.text(long ? "\n  ],\n" : "],\n");
}
