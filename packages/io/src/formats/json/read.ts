/** JSON: our own, and the shapes that other tools and people give it. */

import type { ReadContext } from "../../reading/context.js";
import { defineReader, type FormatReader } from "../../reading/reader.js";
import type { Source } from "../../text/source.js";
import { JsonDocument } from "./document.js";
import { isOwnJson, readOwnJson } from "./own.js";
import { listMembers } from "./sample.js";
import { ARRAY, END, JsonScanner, OBJECT } from "./scanner.js";
import { readShapes } from "./shapes.js";
import { ungroup, unwrap, unwrapList } from "./wrappers.js";

/** Reads JSON. */
export const readJson: FormatReader = /* @__PURE__ */ defineReader({
  title: "JSON",
  extensions: [".json"],
  // A BA file may begin with a state named {1}, and a table with a corner in braces.
  recognizes: ({ opening }) => /^\{\s*(?:["'/#]|[\w$]+\s*:|\}?\s*$)|^\[\s*(?:\{\s*["']|\[\s*["\d])/.test(opening),
  parse: parseJson,
});

/** Fills the raw automaton from the JSON in `source`. */
export function parseJson(context: ReadContext, source: Source = context): void {
  const json = new JsonScanner(source);
  const document = new JsonDocument(context, json);
  const isList = json.peek() === ARRAY;
  const { at } = json;
  if (isList) json.skip();
  const top = isList ? [] : listMembers(json);
  if (json.peek() === OBJECT) throw context.severalAutomata(json.at);
  if (json.peek() !== END) throw json.expected(`nothing after the ${isList ? "list" : "object"}`);
  const outer = isList ? unwrapList(document, at) : top;
  const members = isOwnJson(json, outer) ? outer : unwrap(document, outer);
  if (isOwnJson(json, members)) readOwnJson(context, json, members);
  else readShapes(document, ungroup(document, members));
}
