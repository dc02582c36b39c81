/**
 * Finds the notation of other engines in a pattern. It reads the text and not the tree, since the same finding
 * serves as a warning where JavaScript reads the part otherwise, and as a hint where JavaScript refuses it.
 */
import { rulesAt, type Surroundings } from "./dialect-rules.js";
import type { Finding } from "./warning.js";

/** The parts of `source` that come from other engines, in order. Linear in its length. */
export function* findForeignSyntax(source: string, flags: string): Generator<Finding> {
  const nestsClasses = flags.includes("v");
  const hasNamedGroups = /\(\?<[^=!]/.test(source);
  let classDepth = 0;
  for (let at = 0; at < source.length; ) {
    const character = source[at];
    if (rulesAt(character) !== undefined) {
      const finding = findingAt(source, at, { flags, inClass: classDepth > 0, hasNamedGroups });
      if (finding !== undefined) {
        yield finding;
        at = finding.end;
        continue;
      }
    }
    if (character === "[" && (classDepth === 0 || nestsClasses)) classDepth++;
    if (character === "]" && classDepth > 0) classDepth--;
    at += character === "\\" ? 2 : 1;
  }
}

function findingAt(source: string, start: number, surroundings: Surroundings): Finding | undefined {
  for (const { pattern, explain } of rulesAt(source[start]) ?? []) {
    pattern.lastIndex = start;
    const match = pattern.exec(source);
    const explanation = match && explain(match, surroundings);
    if (explanation) return { ...explanation, start, end: start + match[0].length };
  }
  return undefined;
}
