import { PtdfaError } from "@ptdfa/core";
import { locate } from "./locate.js";

/** The parser and the stages after it recurse once for each level, and this many fit in the stack with room to spare. */
export const MAX_DEPTH = 500;

/** Steps charged for the syntax tree, by the bytes that its nodes take. */
const STEPS_PER_CHARACTER = 20;
const STEPS_PER_BRANCH = 60;

/** What a pattern's brackets tell before it is parsed. */
export interface Survey {
  /** What parsing will cost. */
  readonly steps: number;
  /** The position of the innermost group or class that is never closed, or -1. */
  readonly unclosed: number;
}

/** One pass over the brackets, which refuses nesting that would overflow the parser's stack. */
export function survey(source: string, nestedClasses: boolean): Survey {
  const open: number[] = [];
  let classDepth = 0;
  let branches = 0;
  for (let i = 0; i < source.length; i++) {
    const character = source[i];
    if (character === "\\") i++;
    else if (character === "|") branches++;
    else if (character === (classDepth > 0 ? "]" : ")")) {
      open.pop();
      if (classDepth > 0) classDepth--;
    } else if (character === "[" ? classDepth === 0 || nestedClasses : character === "(" && classDepth === 0) {
      if (open.push(i) > MAX_DEPTH) throw tooDeep(source, i);
      if (character === "[") classDepth++;
      branches += 2;
    }
  }
  return { steps: STEPS_PER_CHARACTER * source.length + STEPS_PER_BRANCH * branches, unclosed: open.at(-1) ?? -1 };
}

function tooDeep(source: string, index: number): PtdfaError {
  return new PtdfaError("SIZE_LIMIT", `groups and classes are nested deeper than the limit of ${MAX_DEPTH} levels`, {
    ...locate(source, index),
    hint: "This limit is fixed. Remove the groups that are not needed.",
  });
}
