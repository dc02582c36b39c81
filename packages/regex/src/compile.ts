import { type Dfa, minimize, type Nfa, type OverText, WorkBudget } from "@ptdfa/core";
import { checkOptions, invalid } from "@ptdfa/core/internal";
import { NfaMaker } from "./nfa/nfa-maker.js";
import {
  PARSE_OPTIONS,
  type ParseOptions,
  type Pattern,
  readPattern,
  stageForPattern,
} from "./syntax/parse-pattern.js";
import { sequence, type Term } from "./terms/term.js";
import { Translator } from "./terms/translator.js";
import { trimEdge } from "./terms/trim-edge.js";

/** Options of `compile` and `patternToNfa`. */
export interface CompileOptions extends ParseOptions {
  /**
   * `"whole"`, the default, accepts the texts that the pattern can match from start to end.
   * `"search"` accepts those for which `RegExp#test` is true: with a match anywhere or, under `y`, at the start.
   */
  readonly match?: "whole" | "search" | undefined;
}

/** The names of the members of `CompileOptions`. */
export const COMPILE_OPTIONS: readonly string[] = [...PARSE_OPTIONS, "match"];

/** The option `match`, or its default. */
export function matchOf({ match = "whole" }: CompileOptions): "whole" | "search" {
  if (match !== "whole" && match !== "search") throw invalid("match", '"whole" or "search"', match);
  return match;
}

/** The term of the whole texts that a pattern with these flags accepts. */
export function termOf(translator: Translator, flags: string, match: "whole" | "search"): Term {
  const term = translator.translate();
  if (match === "whole") return term;
  const anything = translator.anything();
  const trimmed = trimEdge(term, "end");
  if (flags.includes("y") || translator.isAnchored(trimmed)) return sequence([trimmed, anything]);
  return sequence([anything, trimEdge(trimmed, "start"), anything]);
}

/** The pattern's term, and what makes automata of it. */
function prepare(pattern: Pattern, options: CompileOptions, workLimit: WorkBudget): { term: Term; maker: NfaMaker } {
  const match = matchOf(options);
  const parsed = readPattern(pattern, options, workLimit);
  const budget = stageForPattern(workLimit, parsed.source);
  const translator = new Translator(parsed, budget);
  const term = termOf(translator, parsed.flags, match);
  return { term, maker: new NfaMaker(translator, budget) };
}

/**
 * An NFA with exactly the pattern's language, over classes of UTF-16 units, or of code points under `u` or `v`.
 * Its states are numbered from 0 in reading order. Its size is that of the pattern with counted repetitions written
 * out; lookarounds can make it exponential.
 */
export function patternToNfa(pattern: Pattern, options: CompileOptions = {}): Nfa & OverText {
  const checked = checkOptions(options, COMPILE_OPTIONS);
  const { term, maker } = prepare(pattern, checked, WorkBudget.of(checked));
  return maker.readableNfaOf(term);
}

/**
 * The minimal DFA with exactly the pattern's language. A backreference is `UNSUPPORTED`, except in a simple atomic group.
 * The result can be exponential in the pattern's length, so every stage draws on `workLimit`.
 */
export function compile(pattern: Pattern, options: CompileOptions = {}): Dfa & OverText {
  const checked = checkOptions(options, COMPILE_OPTIONS);
  const workLimit = WorkBudget.of(checked);
  const { term, maker } = prepare(pattern, checked, workLimit);
  return minimize(maker.nfaOf(term), { workLimit });
}
