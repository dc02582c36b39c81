import { Dfa, Nfa, PtdfaError } from "@ptdfa/core";
import { type Graphviz, type Layout, layOut } from "./layout.js";
import { beforeAndAfter, panelOf } from "./scene.js";
import { paint } from "./svg.js";

export type { Graphviz };

/** Options of `toPicture`. */
export interface PictureOptions {
  /** Draws a DFA above its minimal form, showing which states merge and which are dropped. */
  readonly beforeAfter?: boolean | undefined;
}

/**
 * Draws an automaton as SVG, left to right, for light and dark pages. `graphviz` places the states and edges.
 * Past 100 states or 300 merged edges this rejects with `SIZE_LIMIT`, in O(m) and without calling it.
 */
export async function toPicture(
  automaton: Dfa | Nfa,
  graphviz: Graphviz,
  options: PictureOptions = {},
): Promise<string> {
  if (!(automaton instanceof Dfa || automaton instanceof Nfa) || typeof graphviz !== "function") {
    throw new PtdfaError("INVALID_ARGUMENT", "toPicture takes a Dfa or an Nfa, and a function that runs Graphviz");
  }
  // For an Nfa, minimizing throws the error that says to determinize it.
  const panels = options.beforeAfter ? beforeAndAfter(automaton as Dfa) : [panelOf(automaton)];
  const layouts: Layout[] = [];
  for (const panel of panels) layouts.push(await layOut(panel, graphviz));
  return paint(panels, layouts);
}
