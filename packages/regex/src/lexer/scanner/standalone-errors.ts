// Plain errors, with the members and messages that ptdfa's own would have.

interface ErrorDetails {
  readonly place?: { readonly line: number; readonly column: number };
  readonly excerpt?: string;
  readonly hint?: string;
}

export function errorOf(code: "INVALID_ARGUMENT" | "NO_MATCH", reason: string, details: ErrorDetails = {}): Error {
  const { place, excerpt, hint } = details;
  const where = place ? `line ${place.line}, column ${place.column}: ` : "";
  const message = [where + reason, excerpt, hint].filter(Boolean).join("\n");
  return Object.assign(code === "NO_MATCH" ? new Error(message) : new TypeError(message), { code, reason }, details);
}

export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  return Object(value) === value ? "an object" : String(value);
}

export function invalid(what: string, expected: string, value: unknown): Error {
  return errorOf("INVALID_ARGUMENT", `${what} must be ${expected}, not ${show(value)}`);
}

/** Whether `key` starts as `name` does, and differs by at most one changed, added, dropped or swapped letter. */
function isNearMiss(key: string, name: string): boolean {
  const typed = key.toLowerCase().replace(/[-_]/g, "");
  let at = 0;
  while (at < name.length && typed[at] === name[at]) at++;
  const [a, b] = [typed.slice(at), name.slice(at)];
  const swapped = a.charAt(1) + a.charAt(0) + a.slice(2);
  return at > 0 && (a.slice(1) === b.slice(1) || a.slice(1) === b || a === b.slice(1) || swapped === b);
}

/** Refuses what is no object of options, or has a misspelt one. A number is no options, since `map` passes an index. */
export function checkOptions<Options extends object>(options: Options | undefined, names: string[]): Partial<Options> {
  if (!options || typeof options === "number") return {};
  if (typeof options !== "object" || Symbol.iterator in options) throw invalid("the options", "an object", options);
  const given = Object.entries(options).flatMap(([key, value]) => (value === undefined ? [] : [key]));
  for (const key of given) {
    const meant = names.find((name) => !given.includes(name) && isNearMiss(key, name));
    if (meant)
      throw errorOf("INVALID_ARGUMENT", `there is no option \`${key}\``, { hint: `Did you mean \`${meant}\`?` });
  }
  return options;
}
