import type { Place } from "@ptdfa/core";
import { excerptOf, legible } from "./excerpt.js";

/** A part of a pattern that is valid, but probably does not mean what its author meant. */
export interface PatternWarning {
  /** What kind of part it is. Programs match this, and not the message. */
  readonly code: "FOREIGN_CLASS" | "FOREIGN_ESCAPE" | "FOREIGN_SYNTAX" | "NEEDS_UNICODE_FLAG" | "LITERAL_SYMBOL";
  /** How the part is read, and what to write in its place. */
  readonly message: string;
  /** The column at which the part starts, in the text as it was given. */
  readonly place: Place;
  /** The pattern around the part, with carets under it on a second line. */
  readonly excerpt: string;
}

/** A part of a pattern that belongs to another notation. It becomes a warning, or the hint of a syntax error. */
export interface Finding {
  readonly code: PatternWarning["code"];
  readonly start: number;
  readonly end: number;
  /** What the part is taken for, if the pattern is valid, as in "the letter A". */
  readonly readAs: string;
  /** The way out, as a sentence. */
  readonly advice: string;
}

/** More would tell nothing new, and would take far more memory than the pattern. */
const MAX_WARNINGS = 100;

/** The warnings for the first of `findings`, which lie in `text`. */
export function warningsOf(text: string, findings: Iterable<Finding>): PatternWarning[] {
  const warnings: PatternWarning[] = [];
  for (const { code, start, end, readAs, advice } of findings) {
    const message = legible(`${text.slice(start, end)} is read as ${readAs}. ${advice}`);
    warnings.push({ code, message, place: { column: start + 1 }, excerpt: excerptOf(text, start, end) });
    if (warnings.length === MAX_WARNINGS) break;
  }
  return warnings;
}
