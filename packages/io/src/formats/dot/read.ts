/** Graphviz's DOT: the whole language, and then the conventions by which people and tools draw automata in it. */

import { refuseForeignLabels } from "../../reading/foreign-labels.js";
import { hasOutput, notAnAcceptor } from "../../reading/guesses.js";
import { defineReader, type FormatReader } from "../../reading/reader.js";
import type { Reading } from "../../reading/reading.js";
import { show } from "../../text/notice.js";
import { DOUBLE, IS_FINAL, RECORD, RINGED, ROOT } from "./attributes.js";
import { readCaptions } from "./captions.js";
import { brics, refa } from "./dialects/character-sets.js";
import { type Dialect, type Drawing, forEachState, startAt } from "./dialects/dialect.js";
import { own } from "./dialects/own.js";
import { earlyAutomataLib, flexfringe, learnLib, pyformlang, pySimpleAutomata } from "./dialects/single-symbols.js";
import { foma, fstdraw, hfst } from "./dialects/transducer-kits.js";
import { noam, typedMeaning } from "./dialects/typed.js";
import { drawnText } from "./label-text.js";
import { checkUnlabelled, resolveMarkers } from "./markers.js";
import { parseDot } from "./parser.js";

/** The first that recognizes a file reads it. */
const DIALECTS: readonly Dialect[] = [
  own,
  flexfringe,
  pyformlang,
  learnLib,
  pySimpleAutomata,
  brics,
  refa,
  noam,
  fstdraw,
  foma,
  hfst,
  earlyAutomataLib,
];

/** Reads Graphviz's DOT. */
export const readDot: FormatReader = /* @__PURE__ */ defineReader({
  title: "DOT",
  extensions: [".dot", ".gv"],
  // Mermaid also begins with `graph`, but has no brace.
  recognizes: ({ opening }) => /^(?:strict\s+)?(?:digraph(?![\w,;])|graph\b[^\n{]*\s*\{)/i.test(opening),
  parse,
});

function parse(reading: Reading): void {
  const { draft } = reading;
  const graph = parseDot(reading);
  if (graph.name === "MONA_DFA") {
    throw reading.error("UNSUPPORTED", "MONA's drawings are not supported: their labels are patterns of bits");
  }
  resolveMarkers(reading, graph);
  const drawing = { reading, graph, labels: draft.usedLabels(), hasStartArrow: draft.starts.size > 0 };
  forEachState(drawing, (state) => draft.accept(state), DOUBLE | RINGED | IS_FINAL);
  const dialect = DIALECTS.find(({ recognizes }) => recognizes(drawing));
  if (dialect) reading.note("dialect", `the dialect is ${dialect.description}`);
  if (!dialect) refuseForeignLabels(reading, graph.name, drawnText);
  draft.meaning = dialect ? dialect.read(drawing) : typedMeaning(drawing);
  if (draft.starts.size === 0) startAt(drawing, ROOT);
  if (dialect !== own && reading.mayAssume("outputs") && !draft.hasAccepting()) refuseMoore(drawing);
  if (!dialect && reading.mayAssume("marks")) readCaptions(drawing);
  checkUnlabelled(reading, graph);
}

/** A Moore machine has no accepting state, and would pass for the empty language. */
function refuseMoore(drawing: Drawing): void {
  const { reading, graph } = drawing;
  forEachState(drawing, (state) => {
    const caption = graph.captionOf(state);
    if (!hasOutput(caption) && !(graph.nodeBits.get(state) & RECORD && caption.includes("|"))) return;
    const cause = `the state ${show(caption)} has an output (a Moore machine)`;
    throw notAnAcceptor(reading, cause, graph.nodePlaces.get(state));
  });
}
