/** Keys that hold two parts of a transition: `p,a`, `('p', 'a')`, `p|a`, `p -> q`. */
import { unescapeText } from "../../text/escapes.js";
import type { JsonDocument } from "./document.js";
import { namesIn, type Value } from "./sample.js";

/** Those that names are least likely to hold come first. */
const SEPARATORS = ["-->", "->", "=>", "→", "|", ";", "::", ":", "=", "/", " ", "+", "-", "_", "."];

/** What stands between the parts of these entries' keys, if they are pairs. Only a comma needs no state before it. */
export function separatorOf(document: JsonDocument, entries: readonly Value[]): string | undefined {
  const keys = entries.map(({ key }) => key);
  const targets = new Set(entries.flatMap(namesIn));
  const isState = (name: string): boolean => targets.has(name) || document.isState(name);
  const separates = (separator: string): boolean =>
    keys.every((key) => key.includes(separator)) && keys.some((key) => isState(cutPair(key, separator)[0]));
  if (keys.length === 0 || keys.every((key) => key.includes(","))) return keys.length > 0 ? "," : undefined;
  return keys.some(isState) ? undefined : SEPARATORS.find(separates);
}

/** Cuts at the last separator, unless that is the symbol or in its brackets. A tuple as Python prints it loses its brackets and quotes. */
export function cutPair(key: string, separator: string): [first: string, second: string] {
  const quoted = /^[([]\s*(["'])((?:\\.|(?!\1)[^\\])*)\1\s*,\s*(["'])((?:\\.|(?!\3)[^\\])*)\3\s*[)\]]$/s.exec(key);
  if (quoted) return [unescapeText(quoted[2]) ?? quoted[2], unescapeText(quoted[4]) ?? quoted[4]];
  const isTuple = key.startsWith("(") && key.endsWith(")") && !key.endsWith(`${separator})`);
  const pair = isTuple ? key.slice(1, -1) : key;
  const isOwnSymbol = pair.endsWith(separator + separator) || pair.endsWith(`${separator} ${separator}`);
  const symbolLength = isOwnSymbol ? separator.length : (/\w\([^()]*\)$/.exec(pair)?.[0].length ?? 0);
  const cut = Math.max(0, pair.lastIndexOf(separator, pair.length - separator.length - symbolLength));
  const clean = (part: string): string => (isTuple ? part.trim().replace(/^'(.*)'$/s, "$1") : part.trim() || part);
  return [clean(pair.slice(0, cut)), clean(pair.slice(cut + separator.length))];
}
