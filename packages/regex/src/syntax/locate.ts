import type { ErrorDetails } from "@ptdfa/core";
import { excerptOf } from "./excerpt.js";

/** The place and excerpt of an error at start..end-1 in a pattern. */
export function locate(source: string, start: number, end: number = start + 1): ErrorDetails {
  return { place: { column: start + 1 }, excerpt: excerptOf(source, start, end) };
}
