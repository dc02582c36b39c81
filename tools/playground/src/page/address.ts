/** The inputs as the fragment of an address, which a browser sends to no server. Defaults are left out. */
import { type Inputs, OPTIONS, type Source, type View } from "../messages.js";

const VIEWS: readonly View[] = ["both", "nfa", "dfa", "minimal"];

/** The keys of the second source end in 2. The first source's text is there even if empty, since it tells the kind. */
function entriesOf({ kind, text, ...options }: Source, suffix: string): string[][] {
  const entries = text !== "" || suffix === "" ? [[kind + suffix, text]] : [];
  for (const [key, value] of Object.entries(options)) {
    if (value && !(value instanceof File)) entries.push([key + suffix, String(value)]);
  }
  return entries;
}

export function toFragment({ first, second, word, symbols, view }: Inputs): string {
  const params = new URLSearchParams([...entriesOf(first, ""), ...entriesOf(second, "2")]);
  if (word !== "") params.set("word", word);
  if (symbols) params.set("symbols", JSON.stringify(symbols));
  if (view !== VIEWS[0]) params.set("view", view);
  return `#${params}`;
}

function sourceOf(params: URLSearchParams, suffix: string): Source {
  const value = (key: string): string => params.get(key + suffix) ?? "";
  const kind = params.has(`file${suffix}`) ? "file" : "pattern";
  const { texts, switches } = OPTIONS[kind];
  const options = [...texts.map((key) => [key, value(key)]), ...switches.map((key) => [key, value(key) === "true"])];
  return { kind, text: value(kind), ...Object.fromEntries(options) };
}

function symbolsIn(params: URLSearchParams): string[] | undefined {
  try {
    return JSON.parse(params.get("symbols") ?? "").map(String);
  } catch {
    return undefined;
  }
}

/** Undefined if they name no input. */
export function fromParams(params: URLSearchParams): Inputs | undefined {
  if (!params.has("pattern") && !params.has("file")) return undefined;
  const view = VIEWS.find((name) => name === params.get("view")) ?? VIEWS[0];
  const [first, second] = [sourceOf(params, ""), sourceOf(params, "2")];
  return { first, second, word: params.get("word") ?? "", symbols: symbolsIn(params), view };
}
