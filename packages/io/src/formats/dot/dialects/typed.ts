/** Labels as people type them, which is also how automata-lib and noam write them. */

import { guessItem, listedIn, refuseOutput } from "../../../reading/guesses.js";
import type { Meaning } from "../../../reading/raw-automaton.js";
import { splitList } from "../../../text/lists.js";
import { show } from "../../../text/notice.js";
import { rangeIn } from "../../../text/ranges.js";
import { drawnText } from "../label-text.js";
import { type Dialect, type Drawing, hasMarker } from "./dialect.js";

export function typedMeaning({ context, labels }: Drawing): Meaning {
  context.raw.hasTypedSymbols = true;
  const hasRange = (label: string): boolean => splitList(drawnText(label)).some((item) => rangeIn(item));
  const hasRanges = labels.some((label) => /[-–[]/.test(label) && hasRange(label));
  return (label, at) => {
    const text = drawnText(label, (entity) => context.warn(`the entity ${entity} is not known, and is kept`, at));
    if (/^[^,;]+,[^,;]+;[^,;]+$/.test(text.split("\n", 1)[0])) {
      refuseOutput(context, `the label ${show(text)} rewrites a stack (a pushdown automaton)`, at);
    }
    return listedIn(context, text).map((item) => guessItem(context, item, at, hasRanges));
  };
}

export const noam: Dialect = {
  description: "noam's: $ is epsilon",
  recognizes: (drawing) => hasMarker(drawing, "secret_node"),
  read(drawing) {
    const typed = typedMeaning(drawing);
    return (label, at) => typed(label, at).map((item) => (item === "$" ? drawing.context.symbol(item, true) : item));
  },
};
