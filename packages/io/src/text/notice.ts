import type { Place } from "@ptdfa/core";
import { invalid } from "@ptdfa/core/internal";

export { counted } from "@ptdfa/core/internal";

/** Something the user should know that does not stop the work. Its parts are those of a `PtdfaError`. */
export interface Notice {
  /** What happened. It starts in lower case and has no full stop. */
  readonly reason: string;
  /** Where in the input. */
  readonly place?: Place | undefined;
  /** What to do about it, as a sentence. */
  readonly hint?: string | undefined;
}

const MAX_SHOWN = 80;

export function clipped(text: string): string {
  return text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN - "...".length)}...` : text;
}

/** A name as it stands in a message: quoted, clipped, and with nothing that a terminal would act on. */
export function show(name: string): string {
  const quoted = JSON.stringify(clipped(name));
  return quoted.replace(/[\x7f-\x9f]/g, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
}

export function checkVariables(value: unknown = []): void {
  if (Array.isArray(value) && value.every((name) => typeof name === "string" && /^[^\s&|!()]+$/.test(name))) return;
  throw invalid("variables", "a list of names", value);
}

/** Checks an option that is absent or one of a few values. */
export function checkChoice(what: string, value: unknown, choices: readonly unknown[]): void {
  if (value !== undefined && !choices.includes(value)) throw invalid(what, `one of ${choices.join(", ")}`, value);
}
