import { PtdfaError } from "@ptdfa/core";

function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (Array.isArray(value)) return "an array";
  return Object(value) === value ? "an object" : String(value);
}

/** The error for an argument that is not what it must be. */
export function invalid(what: string, expected: string, value: unknown): PtdfaError {
  return new PtdfaError("INVALID_ARGUMENT", `${what} must be ${expected}, not ${describe(value)}`);
}

/** Catches `compile("a", "i")`, whose flags would otherwise be lost without a word. */
export function checkOptions(options: unknown): void {
  if (typeof options !== "object" || options === null) throw invalid("the options", "an object", options);
}
