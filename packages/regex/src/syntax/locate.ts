import type { ErrorDetails } from "@ptdfa/core";
import { excerptOf } from "./excerpt.js";

/** The place and excerpt of an error at start..end-1 in a pattern. The excerpt shows whole characters. */
export function locate(source: string, start: number, end: number = start + 1): ErrorDetails {
  const splitsPair = (at: number): boolean => (source.codePointAt(at - 1) ?? 0) > 0xffff;
  const excerpt = excerptOf(source, splitsPair(start) ? start - 1 : start, splitsPair(end) ? end + 1 : end);
  return { place: { column: start + 1 }, excerpt };
}
