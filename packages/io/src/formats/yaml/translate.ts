/** From YAML to the JSON that says the same, with a way back from each offset in that to its place in the file. */

import type { ErrorCode, PtdfaError } from "@ptdfa/core";
import { isMap, isScalar, parseAllDocuments, type YAMLMap } from "yaml";
import type { ReadContext } from "../../reading/context.js";
import { encodeUtf8 } from "../../text/bytes.js";
import { Source } from "../../text/source.js";
import { partNamed } from "../../text/vocabulary.js";
import { isNull, JsonWriter } from "./json-writer.js";

/** The parser's tree takes a few hundred bytes for each byte of a dense file. */
const MAX_BYTES = 2 << 20;

/** The JSON. From now on `context` takes offsets in it, and reports places in the YAML. */
export function translate(context: ReadContext): Source {
  if (context.bytes.length > MAX_BYTES) {
    const hint = "Convert it to JSON, which has no such limit.";
    throw context.error("SIZE_LIMIT", `the YAML is past the limit of ${MAX_BYTES >> 20} MiB`, undefined, hint);
  }
  const text = context.text(0, context.bytes.length);
  // A no-break space, as pasted from a page, would become a part of the name beside it.
  const spaced = text.replace(/(?<=^|[:,-])[ \xa0]+/gm, (spaces) => " ".repeat(spaces.length));
  const offsetOf = (index: number): number => encodeUtf8(text.slice(0, index)).length;
  context.locate = offsetOf;
  // Every scalar stays the text that was typed, so that 010 is no number and `on` no boolean.
  const documents = parseAllDocuments(spaced, {
    schema: "failsafe",
    resolveKnownTags: false,
    uniqueKeys: false,
    prettyErrors: false,
  });
  for (const { errors } of documents) {
    if (errors.length === 0) continue;
    const [{ code, message, pos }] = errors;
    if (code === "RESOURCE_EXHAUSTION") throw context.tooDeep(pos[0]);
    throw context.error("SYNTAX", `this is not valid YAML: ${message[0].toLowerCase()}${message.slice(1)}`, pos[0]);
  }
  const [root = null, second] = documents.map(({ contents }) => contents).filter((node) => !isNull(node));
  if (second) throw context.severalAutomata(second.range[0]);
  if (root === null || isScalar(root)) throw context.error("SYNTAX", "expected a mapping or a sequence", 0);
  if (isMap(root)) checkIndentation(context, root);
  const writer = new JsonWriter(context);
  writer.write(root, 0);
  context.locate = (at) => offsetOf(writer.originOf(at));
  return new Translation(writer.json.view(), context);
}

/** Typed text may be valid YAML by chance, with the lines below a heading as keys beside it. */
function checkIndentation(context: ReadContext, { items }: YAMLMap.Parsed): void {
  const partOf = ({ key }: (typeof items)[0]): string | undefined => partNamed(isScalar(key) ? String(key.value) : "");
  for (const [i, entry] of items.entries()) {
    const next = items[i + 1];
    if (!next || !isScalar(entry.value) || entry.value.value !== "" || partOf(next)) continue;
    const part = partOf(entry);
    if (part !== "transitions" && part !== "states") continue;
    throw context.error("SYNTAX", `expected the ${part} to be indented under their key`, next.key?.range[0]);
  }
}

class Translation extends Source {
  readonly #original: Source;

  constructor(bytes: Uint8Array, original: Source) {
    super(bytes, original.file);
    this.#original = original;
  }

  override error(code: ErrorCode, reason: string, at?: number, hint?: string): PtdfaError {
    return this.#original.error(code, reason, at, hint);
  }
}
