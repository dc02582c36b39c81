import { type RegExpSyntaxError, RegExpValidator } from "@eslint-community/regexpp";
import { PtdfaError } from "@ptdfa/core";
import { legible } from "./excerpt.js";
import { locate } from "./locate.js";
import type { Finding } from "./warning.js";

/** The flags that change the grammar. */
export interface Grammar {
  readonly unicode: boolean;
  readonly unicodeSets: boolean;
}

type Span = [start: number, end: number];

/** What was accepted before the fault. */
interface Progress {
  /** Where the last good element ends. */
  end: number;
  /** Where the last three characters or escapes start, which is a range if the fault is in one. */
  starts: number[];
  names: Set<string | null>;
  references: Map<string | number, Span>;
}

/** The parser says only where it stopped, often past the fault. A second reading finds where the fault starts. */
function readUpToFault(source: string, grammar: Grammar): Progress {
  const progress: Progress = { end: 0, starts: [], names: new Set(), references: new Map() };
  const reach = (_: number, end: number): void => {
    progress.end = end;
  };
  const reachAtom = (start: number, end: number): void => {
    progress.starts = [...progress.starts.slice(-2), start];
    progress.end = end;
  };
  const validator = new RegExpValidator({
    ecmaVersion: 2025,
    onAlternativeEnter: (start) => reach(start, start),
    onCharacterClassEnter: (start, negate) => reach(start, start + (negate ? 2 : 1)),
    onCapturingGroupEnter: (_, name) => progress.names.add(name),
    onBackreference: (start, end, name) => {
      progress.references.set(name, [start, end]);
      progress.end = end;
    },
    onCharacter: reachAtom,
    onEscapeCharacterSet: reachAtom,
    onUnicodePropertyCharacterSet: reachAtom,
    onAnyCharacterSet: reach,
    onEdgeAssertion: reach,
    onWordBoundaryAssertion: reach,
    onQuantifier: reach,
    onGroupLeave: reach,
    onCapturingGroupLeave: reach,
    onLookaroundAssertionLeave: reach,
    onCharacterClassLeave: reach,
    onClassStringDisjunctionLeave: reach,
  });
  try {
    validator.validatePattern(source, 0, source.length, grammar);
  } catch {
    // It stops at the same fault as the parser did.
  }
  return progress;
}

function spanOf(source: string, cause: string, stop: number, { end, starts, names, references }: Progress): Span {
  if (cause.startsWith("Range out of order") || cause === "Invalid character class") return [starts[0], stop];
  if (cause === "Invalid named capture referenced") {
    for (const [name, span] of references) if (typeof name === "string" && !names.has(name)) return span;
  }
  // The parser stops on the letter of an escape that it does not know, and on the brace that ends a property.
  const stopsShort =
    (stop === end + 1 && cause.endsWith("escape")) || (cause.includes("property") && source[stop] === "}");
  return [Math.min(end, stop), stopsShort ? stop + 1 : stop];
}

/** The foreign notation that caused the fault, if any did. */
function causeOf(source: string, [start, end]: Span, findings: Iterable<Finding>): Finding | undefined {
  let foreignClass: Finding | undefined;
  for (const finding of findings) {
    if (finding.start >= end) break;
    if (finding.end > start) return finding;
    if (finding.code === "FOREIGN_CLASS") foreignClass = finding;
  }
  // Such a class ends early in JavaScript, and the fault is the bracket that is left over.
  return source[start] === "]" ? foreignClass : undefined;
}

/** A pattern that the parser refused, with what is known of it. */
export interface RefusedPattern {
  readonly source: string;
  readonly grammar: Grammar;
  /** As in a `BracketScan`. */
  readonly unclosed: number;
  readonly findings: Iterable<Finding>;
}

/** The parser's error, as one that points at the fault, and gives JavaScript's spelling of another engine's syntax. */
export function syntaxError(error: RegExpSyntaxError, pattern: RefusedPattern): PtdfaError {
  const { source, grammar, unclosed, findings } = pattern;
  // The message quotes the whole pattern before its cause.
  const { message, index } = error;
  const cause = message.slice(message.indexOf(": ", `Invalid regular expression: /${source}/`.length) + 2);
  const reason = cause[0].toLowerCase() + cause.slice(1);
  const [start, stop] =
    cause.startsWith("Unterminated") && index >= source.length && unclosed >= 0
      ? [unclosed, unclosed]
      : spanOf(source, cause, Math.min(index, source.length), readUpToFault(source, grammar));
  const end = Math.max(stop, start + 1);
  const foreign = causeOf(source, [start, end], findings);
  if (foreign === undefined) return new PtdfaError("SYNTAX", reason, locate(source, start, end));
  return new PtdfaError("SYNTAX", reason, { ...locate(source, start, end), hint: legible(foreign.advice) });
}
