import type { ReadContext } from "../../../reading/context.js";
import type { Meaning } from "../../../reading/raw-automaton.js";
import type { DotGraph } from "../graph.js";

/** A parsed graph whose markers are resolved. */
export interface Drawing {
  readonly context: ReadContext;
  readonly graph: DotGraph;
  /** The distinct labels of the transitions, as they stand in the file. */
  readonly labels: readonly string[];
  /** Whether an arrow marks a start. */
  readonly hasStartArrow: boolean;
}

/** How one tool draws automata. */
export interface Dialect {
  /** The tool, and what is special in its files, for the report. */
  readonly description: string;
  readonly recognizes: (drawing: Drawing) => boolean;
  /** Marks the states that only this dialect knows to be special, and says what labels mean. */
  readonly read: (drawing: Drawing) => Meaning;
}

/** Calls `visit` for each state that has one of these bits, or for every state. */
export function forEachState({ context, graph }: Drawing, visit: (state: number) => void, bits?: number): void {
  const { markers } = context.raw;
  for (let node = 0; node < graph.nodes.size; node++) {
    if ((bits === undefined || graph.nodeBits.get(node) & bits) && !markers.has(node)) visit(node);
  }
}

/** Makes a start of each state that has one of these bits. */
export function startAt(drawing: Drawing, bits: number): void {
  forEachState(drawing, (state) => drawing.context.raw.addStart(state, drawing.graph.nodePlaces.get(state)), bits);
}

export function hasMarker({ context, graph }: Drawing, name: string): boolean {
  return context.raw.markers.has(graph.nodes.find(name));
}
