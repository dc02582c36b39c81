/** Labels as people type them, which is also how automata-lib and noam write them. */
import type { Meaning } from "../../../reading/draft.js";
import { guessItem, listedIn, notAnAcceptor } from "../../../reading/guesses.js";
import { splitList } from "../../../text/lists.js";
import { show } from "../../../text/notice.js";
import { rangeIn } from "../../../text/ranges.js";
import { drawnText } from "../label-text.js";
import { type Dialect, type Drawing, hasMarker } from "./dialect.js";

export function typedMeaning({ reading, labels }: Drawing): Meaning {
  reading.draft.hasTypedSymbols = true;
  const hasRange = (label: string): boolean => splitList(drawnText(label)).some((item) => rangeIn(item));
  const hasRanges = labels.some((label) => /[-–[]/.test(label) && hasRange(label));
  return (label, at) => {
    const text = drawnText(label, (entity) => reading.warn(`the entity ${entity} is not known, and is kept`, at));
    if (reading.mayAssume("outputs") && /^[^,;]+,[^,;]+;[^,;]+$/.test(text.split("\n", 1)[0])) {
      throw notAnAcceptor(reading, `the label ${show(text)} rewrites a stack (a pushdown automaton)`, at);
    }
    return listedIn(reading, text).map((item) => guessItem(reading, item, at, hasRanges));
  };
}

export const noam: Dialect = {
  description: "noam's: $ is epsilon",
  recognizes: (drawing) => hasMarker(drawing, "secret_node"),
  read(drawing) {
    const typed = typedMeaning(drawing);
    return (label, at) => typed(label, at).map((item) => (item === "$" ? drawing.reading.symbol(item, true) : item));
  },
};
