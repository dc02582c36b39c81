/** YAML, in the same shapes as JSON: it is translated, and the reader of JSON does the rest. */

import type { ReadContext } from "../../reading/context.js";
import { defineReader, type Fit, type FormatReader } from "../../reading/reader.js";
import { EDGE_ROLES, roleIn } from "../../reading/roles.js";
import type { Sample } from "../../reading/sample.js";
import { partNamed } from "../../text/vocabulary.js";
import { parseJson } from "../json/read.js";
import { translate } from "./translate.js";

/** Reads YAML. */
export const readYaml: FormatReader = /* @__PURE__ */ defineReader({
  title: "YAML",
  extensions: [".yaml", ".yml"],
  recognizes,
  parse(context: ReadContext): void {
    context.isFormatProved = NESTED_ENTRY.test(context.text(0, SAMPLE_BYTES));
    parseJson(context, translate(context));
  },
});

const SAMPLE_BYTES = 1 << 16;
/** A key above an item or an indented key. A file that has one is told what is wrong with it as YAML, not as plain text. */
const NESTED_ENTRY = /:[ \t]*\n(?:[ \t]*- |[ \t]+[^\s:]+:\s)/;

const ENTRY = /^(?:- +)?(?:"[^"]*"|'[^']*'|:?[^\s:#"'][^:#]*):(?:\s|$)/;

/** Typed text has lines such as `start: p` too, so there must also be something that nests. */
function recognizes({ statements }: Sample): Fit {
  const [first = "", second = ""] = statements;
  if (first.startsWith("%YAML") || (/^---(?: |$)/.test(first) && ENTRY.test(second))) return true;
  if (!ENTRY.test(first) && !/^- +\[|^!\S+$/.test(first)) return false;
  if (listsMappings(statements) || statements.some((line) => line.startsWith("? ["))) return true;
  if (nestsTwice(statements) && statements.some((line) => partNamed(line.split(":")[0]) === "start")) return "likely";
  const nests = (line: string, i: number): boolean =>
    /^- |: +(?:\{.*:|\[\s*(?:[[{"']|$))/.test(line) ||
    (ENTRY.test(line) && /:\s*(?:#|$)/.test(statements[i - 1] ?? ""));
  return statements.some(nests) && "weakly";
}

/** Whether an entry stands two levels down, below two bare keys or in a list. */
function nestsTwice(lines: readonly string[]): boolean {
  const isBareKey = (line = ""): boolean => /^[^\s:]+:$/.test(line);
  return lines.some(
    (line, i) => ENTRY.test(line) && isBareKey(lines[i - 1]) && (line.startsWith("- ") || isBareKey(lines[i - 2])),
  );
}

/** Whether items such as `- from: p` go on in the next line, and begin alike or name an edge's parts. */
function listsMappings(lines: readonly string[]): boolean {
  const keys = lines.flatMap((line, i) => (/^\w+: +\S/.test(lines[i + 1] ?? "") && /^- +(\w+):/.exec(line)?.[1]) || []);
  return new Set(keys).size < keys.length || keys.some((key) => roleIn(EDGE_ROLES, key));
}
