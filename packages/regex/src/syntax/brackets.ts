import { PtdfaError } from "@ptdfa/core";
import { locate } from "./locate.js";

/** The parser and the stages after it recurse once for each level, and this many fit in the stack with room to spare. */
export const MAX_DEPTH = 500;

/** Steps charged for the syntax tree and the ranges of its classes, by the bytes that they take. */
const STEPS_PER_CHARACTER = 20;
const STEPS_PER_BRANCH = 60;
const STEPS_PER_CLASS_MEMBER = 30;

/** What a pattern's brackets tell before it is parsed. */
export interface BracketScan {
  /** What parsing will cost. */
  readonly steps: number;
  /** The position of the innermost group or class that is never closed, or -1. */
  readonly unclosed: number;
}

/** One pass over the brackets, which refuses nesting that would overflow the parser's stack. */
export function scanBrackets(source: string, nestedClasses: boolean): BracketScan {
  const open: number[] = [];
  let classDepth = 0;
  let deepest = 0;
  let steps = STEPS_PER_CHARACTER * source.length;
  for (let i = 0; i < source.length; i++) {
    const character = source[i];
    const inClass = classDepth > 0;
    if (inClass) steps += STEPS_PER_CLASS_MEMBER;
    const opensClass = character === "[" && (!inClass || nestedClasses);
    const opensGroup = character === "(" && !inClass;
    if (character === "\\") i++;
    else if (character === (inClass ? "]" : ")")) {
      open.pop();
      if (inClass) classDepth--;
    } else if (opensClass || opensGroup) {
      deepest = Math.max(deepest, open.push(i));
      if (deepest > MAX_DEPTH) throw tooDeep(source, i);
      if (opensClass) classDepth++;
      steps += 2 * STEPS_PER_BRANCH;
    } else if (character === "|" || character === "*" || character === "+" || character === "?") {
      steps += STEPS_PER_BRANCH;
    }
  }
  return { steps: steps + stepsForNames(source, deepest), unclosed: open.at(-1) ?? -1 };
}

/** The parser compares each named group with the others of its name, and each `\k<name>` with every group. */
function stepsForNames(source: string, depth: number): number {
  if (!source.includes("(?<")) return 0;
  const names = source.match(/\(\?<[^=!(>]+/g) ?? [];
  // An escape can spell any of the other names.
  const hasEscapes = names.some((name) => name.includes("\\"));
  const counts = new Map<string, number>();
  let pairs = 0;
  for (const name of names) {
    const key = hasEscapes ? "" : name;
    const earlier = counts.get(key) ?? 0;
    counts.set(key, earlier + 1);
    pairs += earlier;
  }
  return pairs * (1 + depth) + 3 * (source.split("\\k<").length - 1) * source.split("(").length;
}

/** The error for the bracket at `index`, which opens one level too many. */
export function tooDeep(source: string, index: number): PtdfaError {
  return new PtdfaError("SIZE_LIMIT", `groups and classes are nested deeper than the limit of ${MAX_DEPTH} levels`, {
    ...locate(source, index),
    hint: "This limit is fixed. Remove the groups that are not needed.",
  });
}
