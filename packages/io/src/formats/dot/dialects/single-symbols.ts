/** Tools that draw one edge for each transition, so that commas do not split and hyphens make no range. */

import { hasOutput, refuseOutput, warnOfLookalike } from "../../../reading/guesses.js";
import type { Meaning } from "../../../reading/raw-automaton.js";
import { decodeEntities } from "../../../text/entities.js";
import { show } from "../../../text/notice.js";
import { GREEN, IS_NOT_START, IS_START, ROOT } from "../attributes.js";
import { plainText } from "../label-text.js";
import { type Dialect, type Drawing, forEachState, hasMarker, startAt } from "./dialect.js";

/** `refuse` gives the cause if a symbol shows that this is no acceptor. */
function oneSymbol({ context }: Drawing, refuse?: (symbol: string) => string | false): Meaning {
  return (label, at) => {
    const text = decodeEntities(plainText(label));
    const symbol = text.trim() || text;
    const cause = refuse?.(symbol);
    if (cause) refuseOutput(context, `the label ${show(symbol)} ${cause}`, at);
    // People copy these tools' start arrows into files of their own.
    warnOfLookalike(context, symbol, at);
    return [context.symbol(symbol, symbol === "")];
  };
}

export const learnLib: Dialect = {
  description: "AALpy's or LearnLib's: each label is one symbol",
  recognizes: (drawing) => hasMarker(drawing, "__start0"),
  read(drawing) {
    const isMealy = !drawing.context.raw.hasAccepting() || drawing.labels.every((label) => hasOutput(plainText(label)));
    return oneSymbol(drawing, (symbol) => isMealy && hasOutput(symbol) && "has an output (a Mealy machine)");
  },
};

export const pyformlang: Dialect = {
  description: "pyformlang's: is_start marks the start, and each label is one symbol",
  recognizes: ({ graph }) => graph.someNode(IS_START | IS_NOT_START),
  read(drawing) {
    startAt(drawing, IS_START);
    return oneSymbol(drawing, (symbol) => symbol.includes(" -> ") && "has an output or a stack (a pushdown automaton)");
  },
};

export const pySimpleAutomata: Dialect = {
  description: "PySimpleAutomata's: root=true marks the start, and each label is one symbol",
  recognizes: (drawing) =>
    drawing.graph.someNode(ROOT) &&
    drawing.graph.nodes.names().some((name) => /^fake\d*$/.test(name) && hasMarker(drawing, name)),
  read(drawing) {
    startAt(drawing, ROOT);
    return oneSymbol(drawing);
  },
};

export const earlyAutomataLib: Dialect = {
  description: "that of automata-lib's early versions: the start is green, and each label is one symbol",
  recognizes: ({ graph, hasStartArrow }) => !hasStartArrow && graph.someNode(GREEN),
  read(drawing) {
    startAt(drawing, GREEN);
    return oneSymbol(drawing);
  },
};

/** How far into the file flexfringe names itself. */
const COMMENT_BYTES = 200;

export const flexfringe: Dialect = {
  description: "flexfringe's: a state accepts if training strings of type 1 end in it",
  recognizes: ({ context }) => context.text(0, COMMENT_BYTES).includes("produced with flexfringe"),
  read(drawing) {
    const { context, graph } = drawing;
    let counted = drawing.context.raw.hasAccepting();
    forEachState(drawing, (state) => {
      const endings = graph.labelOf(state)?.split("fin:")[1]?.split("path:")[0];
      counted ||= endings !== undefined;
      for (const [, type, count] of endings?.matchAll(/(?<![^\s,])([^\s,:]+):(\d+)/g) ?? []) {
        if (type === "1" && Number(count) > 0) context.raw.accept(state);
        if (type !== "0" && type !== "1") context.warn(`training strings of type ${show(type)} count as rejected`);
      }
    });
    if (!counted) {
      throw context.error("UNSUPPORTED", 'this flexfringe model has no "fin:" counts, which tell what states accept');
    }
    return (label, at) => {
      const symbol = plainText(label).trim();
      if (!/\s|\\n/.test(symbol)) return [context.symbol(symbol, symbol === "")];
      throw context.error("UNSUPPORTED", `the label ${show(symbol)} has guards or weights besides its symbol`, at);
    };
  },
};
