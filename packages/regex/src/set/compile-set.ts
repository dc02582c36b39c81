import { type Nfa, WorkBudget, type WorkOptions } from "@ptdfa/core";
import { checkOptions, invalid, Stage } from "@ptdfa/core/internal";
import { COMPILE_OPTIONS, type CompileOptions, matchOf, termOf } from "../compile.js";
import { NfaMaker } from "../nfa/nfa-maker.js";
import { type Pattern, readPattern, stageForPattern } from "../syntax/parse-pattern.js";
import { Translator } from "../terms/translator.js";
import { findOverlaps, findShadowed, type Overlap, type ShadowedPattern } from "./collisions.js";
import { type Clause, requiredLiterals } from "./required-literals.js";
import { inPattern } from "./set-error.js";
import { SetMatcher } from "./set-matcher.js";

/** Options of `compileSet`. */
export interface CompileSetOptions extends CompileOptions {
  /** The flags of the patterns that are given as strings. A `RegExp` keeps its own. */
  readonly flags?: string | undefined;
  /** The most memory for the states that matching builds; 128 MB by default. It changes the speed, never an answer. */
  readonly cacheBytes?: number | undefined;
}

/** Patterns that are matched together. Each goes by its index in the list that was compiled. */
export interface PatternSet {
  /** The number of patterns. */
  readonly size: number;
  /** The indexes of all the patterns that match `text`, ascending. Linear in the text, whatever the patterns. */
  matches(text: string): number[];
  /** The lowest index of a pattern that matches `text`, or -1. */
  first(text: string): number;
  /** Each pair of patterns that match some text alike, in order of their indexes. Each is found on demand. */
  overlaps(): IterableIterator<Overlap>;
  /** Each pattern that `first` never gives, since earlier ones match all that it does, in order. */
  shadowed(): IterableIterator<ShadowedPattern>;
}

const DEFAULT_CACHE_BYTES = 2 ** 27;
/** Each pattern may take this many steps for free, so that no set is refused merely for having many. */
const FREE_STEPS_PER_PATTERN = 250_000;

/**
 * Compiles patterns to be matched together. Each becomes an NFA, and states of DFAs are built only as texts ask for
 * them. The work options bound the compiling as a whole, and then each question of `overlaps` and `shadowed`.
 */
export function compileSet(patterns: Iterable<Pattern>, options: CompileSetOptions = {}): PatternSet {
  const checked = checkOptions(options, [...COMPILE_OPTIONS, "cacheBytes"]);
  const { cacheBytes = DEFAULT_CACHE_BYTES, workLimit, timeLimit, onProgress } = checked;
  if (typeof cacheBytes !== "number" || !(cacheBytes >= 0))
    throw invalid("cacheBytes", "a number, 0 or more", cacheBytes);
  if (typeof patterns === "string" || typeof patterns?.[Symbol.iterator] !== "function") {
    throw invalid("the patterns", "a list", patterns);
  }
  const { nfas, requirements } = compileEach([...patterns], checked);
  const matcher = new SetMatcher(nfas, requirements, cacheBytes);
  const work = { workLimit, timeLimit, onProgress } as WorkOptions;

  const matches = (text: string): number[] => matcher.find(checkText(text), false).toRising();
  const first = (text: string): number => matcher.find(checkText(text), true).lowest();
  return {
    size: nfas.length,
    matches,
    first,
    overlaps: () => findOverlaps(nfas, work),
    shadowed: () => findShadowed(nfas, first, work),
  };
}

function compileEach(patterns: readonly Pattern[], options: CompileOptions): { nfas: Nfa[]; requirements: Clause[][] } {
  const match = matchOf(options);
  const budget = WorkBudget.of(options);
  // Options that are at fault are reported as such, and not as the fault of the first pattern.
  readPattern("", options, new WorkBudget());
  const nfas: Nfa[] = [];
  const requirements: Clause[][] = [];
  for (const [index, pattern] of patterns.entries()) {
    inPattern(index, () => {
      const stage = new Stage(budget, { free: FREE_STEPS_PER_PATTERN });
      const flags = (typeof pattern === "object" ? pattern?.flags : undefined) ?? options.flags;
      const parsed = readPattern(pattern, pattern instanceof RegExp ? {} : { flags, syntax: options.syntax }, stage);
      const steps = stageForPattern(stage, parsed.source);
      const translator = new Translator(parsed, steps, budget);
      const term = termOf(translator, parsed.flags, match);
      nfas.push(new NfaMaker(translator, steps).nfaOf(term));
      requirements.push(requiredLiterals(term, translator.sets));
    });
  }
  return { nfas, requirements };
}

function checkText(text: string): string {
  if (typeof text !== "string") throw invalid("the text", "a string", text);
  return text;
}
