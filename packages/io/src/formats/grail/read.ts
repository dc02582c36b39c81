/** Grail: `(START) |- p`, `p a q` and `q -| (FINAL)`, in any order. */

import type { ReadContext } from "../../reading/context.js";
import { defineReader, type FormatReader } from "../../reading/reader.js";

const START = /^\(START\)\s*\|-\s*(\S+)$/i;
const FINAL = /^(\S+?)\s*-\|\s*\(FINAL\)$/i;

/** Reads Grail's format. */
export const readGrail: FormatReader = /* @__PURE__ */ defineReader({
  title: "Grail",
  recognizes: ({ lines, lastLines }) => [...lines, ...lastLines].some((line) => START.test(line) || FINAL.test(line)),
  parse(context: ReadContext): void {
    const { raw } = context;
    for (const { text, at } of context.statements()) {
      const [start, final] = [START.exec(text), FINAL.exec(text)];
      const fields = text.split(/\s+/);
      if (start) raw.addStart(raw.states.addText(start[1]), at);
      else if (final) raw.accept(raw.states.addText(final[1]));
      else if (fields.length === 3 && !/^\(START\)|\(FINAL\)$/i.test(text) && !/^(?:-\||\|-)$/.test(fields[1])) {
        raw.addEdge(fields[0], fields[1], fields[2], at);
      } else throw context.error("SYNTAX", 'expected "from symbol to", "(START) |- state" or "state -| (FINAL)"', at);
    }
  },
});
