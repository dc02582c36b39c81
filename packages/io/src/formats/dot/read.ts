/** Graphviz's DOT: the whole language, and then the conventions by which people and tools draw automata in it. */

import type { ReadContext } from "../../reading/context.js";
import { hasOutput, refuseOutput } from "../../reading/guesses.js";
import { refuseForeignLabels } from "../../reading/machines.js";
import { defineReader, type FormatReader } from "../../reading/reader.js";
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

function parse(context: ReadContext): void {
  const { raw } = context;
  const graph = parseDot(context);
  if (graph.name === "MONA_DFA") {
    throw context.error("UNSUPPORTED", "MONA's drawings are not supported: their labels are patterns of bits");
  }
  resolveMarkers(context, graph);
  const drawing = { context, graph, labels: raw.usedLabels(), hasStartArrow: raw.starts.size > 0 };
  forEachState(drawing, (state) => raw.accept(state), DOUBLE | RINGED | IS_FINAL);
  const dialect = DIALECTS.find(({ recognizes }) => recognizes(drawing));
  if (dialect) context.note("dialect", `the dialect is ${dialect.description}`);
  if (!dialect) refuseForeignLabels(context, graph.name, drawnText);
  raw.meaning = dialect ? dialect.read(drawing) : typedMeaning(drawing);
  if (raw.starts.size === 0) startAt(drawing, ROOT);
  if (dialect !== own && !raw.hasAccepting()) refuseMoore(drawing);
  if (!dialect && context.mayAssume("marks")) readCaptions(drawing);
  checkUnlabelled(context, graph);
}

/** A Moore machine has no accepting state, and would pass for the empty language. */
function refuseMoore(drawing: Drawing): void {
  const { context, graph } = drawing;
  forEachState(drawing, (state) => {
    const caption = graph.captionOf(state);
    if (!hasOutput(caption) && !(graph.nodeBits.get(state) & RECORD && caption.includes("|"))) return;
    const cause = `the state ${show(caption)} has an output (a Moore machine)`;
    refuseOutput(context, cause, graph.nodePlaces.get(state));
  });
}
