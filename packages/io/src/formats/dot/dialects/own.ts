/** Our own DOT, which the graph attribute `ptdfa` marks. Labels stay the only truth, so the file can be edited. */

import type { CharUnit } from "@ptdfa/core";
import { guessItem } from "../../../reading/guesses.js";
import type { Meaning } from "../../../reading/raw-automaton.js";
import { MAX_INTEGER } from "../../../text/bytes.js";
import { parseCharClass, UNITS } from "../../../text/characters.js";
import { decodeEntities } from "../../../text/entities.js";
import { unescapeText } from "../../../text/escapes.js";
import { splitExact, unquote } from "../../../text/exact.js";
import { show } from "../../../text/notice.js";
import { drawnText } from "../label-text.js";
import { type Dialect, type Drawing, forEachState } from "./dialect.js";

export const own: Dialect = {
  description: "ptdfa's own: a name in single quotes is taken as written",
  recognizes: ({ graph }) => graph.attributes.has("ptdfa"),
  read(drawing) {
    const { context, graph } = drawing;
    const { raw } = context;
    const { text: kind, at } = graph.attributes.get("ptdfa") as { text: string; at: number };
    if (UNITS.includes(kind)) raw.unit = kind as CharUnit;
    else if (kind !== "symbols") throw context.error("SYNTAX", `ptdfa must be symbols, ${UNITS.join(", ")}`, at);
    raw.keepsOrder = true;
    if (graph.nodes.mayHold("\\") || graph.nodes.mayHold("&")) {
      raw.rename = (name) => decodeEntities(unescapeText(name) ?? name);
    }
    readTags(drawing);
    const meaning: Meaning = (label, place) => {
      const text = drawnText(label);
      const items = splitExact(text);
      return (items.length > 0 ? items : [text]).map((item) => {
        const set = raw.unit && parseCharClass(item, raw.unit);
        if (item === "ε") return null;
        if (!raw.unit || set || item[0] !== "[") return set ?? unquote(item) ?? guessItem(context, item, place);
        throw context.error("SYNTAX", `${show(item)} is not a class of ${raw.unit} characters`, place);
      });
    };
    const unused = graph.attributes.get("unused");
    for (const item of unused ? meaning(unused.text, unused.at) : []) raw.declared.push(item);
    return meaning;
  },
};

function readTags(drawing: Drawing): void {
  const { context, graph } = drawing;
  const { raw } = context;
  const names = graph.attributes.get("tags");
  raw.tagNames = names && splitExact(drawnText(names.text)).map((item) => unquote(item) ?? item);
  const highest = raw.tagNames?.length ?? MAX_INTEGER;
  if (!names && graph.nodeTags.length === 0) return;
  forEachState(drawing, (state) => {
    if (raw.tags.get(state) === 0) return;
    const text = graph.nodeTags.get(state) - 1;
    const tag = text < 0 ? 1 : graph.texts.integers.get(text);
    if (tag >= 1 && tag <= highest) raw.tags.set(state, tag);
    else throw context.error("SYNTAX", `a tag must be from 1 to ${highest}`, graph.nodePlaces.get(state));
  });
}
