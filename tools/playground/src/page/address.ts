/** The inputs as the fragment of an address, which a browser sends to no server. Defaults are left out. */
import type { Inputs, Source, View } from "../messages.js";

const VIEWS: readonly View[] = ["both", "nfa", "dfa", "minimal"];

/** The keys of the second source end in 2. */
function entriesOf(source: Source, suffix: string): string[][] {
  const values =
    source.kind === "pattern"
      ? { pattern: source.text, flags: source.flags, search: source.search }
      : { file: source.text, format: source.format, start: source.start, zero: source.zero, literal: source.literal };
  return Object.entries(values)
    .filter(([key, value]) => value || key + suffix === source.kind)
    .map(([key, value]) => [key + suffix, String(value)]);
}

export function toFragment({ first, second, word, view }: Inputs): string {
  const params = new URLSearchParams([...entriesOf(first, ""), ...entriesOf(second, "2")]);
  if (word !== "") params.set("word", word);
  if (view !== VIEWS[0]) params.set("view", view);
  return `#${params}`;
}

function sourceOf(params: URLSearchParams, suffix: string): Source {
  const value = (key: string): string => params.get(key + suffix) ?? "";
  if (!params.has(`file${suffix}`)) {
    return { kind: "pattern", text: value("pattern"), flags: value("flags"), search: value("search") === "true" };
  }
  const [text, format, start, zero] = ["file", "format", "start", "zero"].map(value);
  return { kind: "file", text, format, start, zero, literal: value("literal") === "true" };
}

/** Undefined if they name no input. */
export function fromParams(params: URLSearchParams): Inputs | undefined {
  if (!params.has("pattern") && !params.has("file")) return undefined;
  const view = VIEWS.find((name) => name === params.get("view")) ?? VIEWS[0];
  return { first: sourceOf(params, ""), second: sourceOf(params, "2"), word: params.get("word") ?? "", view };
}
