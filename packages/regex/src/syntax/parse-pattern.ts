import { type AST, RegExpParser, RegExpSyntaxError } from "@eslint-community/regexpp";
import { PtdfaError, WorkBudget, type WorkOptions } from "@ptdfa/core";
import { checkOptions, invalid, Stage, WORK_OPTIONS } from "@ptdfa/core/internal";
import { scanBrackets } from "./brackets.js";
import { findForeignSyntax } from "./foreign-syntax.js";
import { syntaxError } from "./syntax-error.js";
import { translateTextbook } from "./textbook.js";
import { type PatternWarning, warningsOf } from "./warning.js";

/** A pattern whose syntax has been checked. */
export interface ParsedPattern {
  /** The pattern's text, without slashes. That of a textbook expression is its JavaScript spelling. */
  readonly source: string;
  /** Its flags, such as `"iu"`. */
  readonly flags: string;
  /** Its syntax tree, in the form of `@eslint-community/regexpp`. */
  readonly tree: AST.Pattern;
  /** The notation that it was written in. */
  readonly syntax: "javascript" | "textbook";
  /** The first 100 parts that probably do not mean what their author meant, such as `\A`. */
  readonly warnings: readonly PatternWarning[];
}

/** A `RegExp`, the source of one, or the result of `parsePattern` or `toPattern`. */
export type Pattern = RegExp | string | ParsedPattern | Pick<ParsedPattern, "source" | "flags">;

/** Options of `parsePattern`. */
export interface ParseOptions extends WorkOptions {
  /** Any of `dgimsuvy`. As in `new RegExp(pattern, flags)`, they replace the pattern's own. */
  readonly flags?: string | undefined;
  /** `"javascript"`, the default, or `"textbook"` for expressions such as `(0 + 1)*1 + ε`, where `+` is union. */
  readonly syntax?: "javascript" | "textbook" | undefined;
}

/** The names of the members of `ParseOptions`. */
export const PARSE_OPTIONS: readonly string[] = ["flags", "syntax", ...WORK_OPTIONS];

const LINEAR_STEPS_PER_CHARACTER = 100;
/** The syntax tree of a longer pattern could fill the heap, so the caller must ask for it by a higher limit. */
const MAX_FREE_LENGTH = 2 ** 23;

/** What the stages after parsing need of a pattern. */
export type PatternTree = Pick<ParsedPattern, "source" | "flags" | "tree">;

/** Parses a pattern of ECMAScript 2025, with the legacy syntax of Annex B, or a textbook's. Linear in its length. */
export function parsePattern(pattern: Pattern, options: ParseOptions = {}): ParsedPattern {
  const checked = checkOptions(options, PARSE_OPTIONS);
  const parsed = readPattern(pattern, checked, WorkBudget.of(checked));
  if ("warnings" in parsed) return parsed;
  return { ...parsed, warnings: warningsOf(parsed.source, findForeignSyntax(parsed.source, parsed.flags)) };
}

/** As `parsePattern`, but it does not look for other engines' syntax unless the pattern is refused. */
export function readPattern(
  pattern: Pattern,
  options: ParseOptions,
  budget: WorkBudget,
): ParsedPattern | Omit<ParsedPattern, "warnings"> {
  const { syntax = "javascript" } = options;
  if (syntax !== "javascript" && syntax !== "textbook") throw invalid("syntax", '"javascript" or "textbook"', syntax);
  const given: Partial<ParsedPattern> = typeof pattern === "string" ? { source: pattern } : pattern;
  if (typeof given?.source !== "string") throw invalid("a pattern", "a RegExp or a string", pattern);
  // A pattern object with `flag` or `ignoreCase` in place of `flags` would lose it without a word.
  if (given.flags === undefined) checkOptions(given, ["source", "flags"]);
  const flags = checkedFlags(options.flags ?? given.flags ?? "");

  const { source } = given;
  if (syntax === "textbook" && given.syntax !== "textbook") return parseTextbook(source, flags, budget);
  const isParsed = given.tree?.raw === source && given.flags === flags;
  if (isParsed && given.warnings !== undefined) return given as ParsedPattern;
  return { source, flags, tree: parseTree(source, flags, budget), syntax: given.syntax ?? syntax };
}

function parseTextbook(text: string, givenFlags: string, budget: WorkBudget): ParsedPattern {
  const { source, findings } = translateTextbook(text);
  // A symbol beyond U+FFFF is one symbol.
  const needsCodePoints = !readsCodePoints(givenFlags) && /[\u{10000}-\u{10ffff}]/u.test(text);
  const flags = needsCodePoints ? `${givenFlags}u` : givenFlags;
  const tree = parseTree(source, flags, budget);
  return { source, flags, tree, syntax: "textbook", warnings: warningsOf(text, findings) };
}

function parseTree(source: string, flags: string, budget: WorkBudget): AST.Pattern {
  const grammar = { unicode: flags.includes("u"), unicodeSets: flags.includes("v") };
  const { steps, unclosed } = scanBrackets(source, grammar.unicodeSets);
  const allowed = source.length > MAX_FREE_LENGTH ? budget : stageForPattern(budget, source);
  allowed.spend(steps, "parsing the pattern");
  try {
    return new RegExpParser({ ecmaVersion: 2025 }).parsePattern(source, 0, source.length, grammar);
  } catch (error) {
    if (!(error instanceof RegExpSyntaxError)) throw error;
    throw syntaxError(error, { source, grammar, unclosed, findings: findForeignSyntax(source, flags) });
  }
}

/** A stage in which work that is linear in the length of `source` is free. */
export function stageForPattern(budget: WorkBudget, source: string): WorkBudget {
  return new Stage(budget, { free: LINEAR_STEPS_PER_CHARACTER * source.length });
}

/** Whether a pattern with these flags reads code points, and not UTF-16 units. */
export function readsCodePoints(flags: string): boolean {
  return flags.includes("u") || flags.includes("v");
}

function checkedFlags(flags: string): string {
  if (typeof flags !== "string") throw invalid("flags", "a string", flags);
  const refuse = (reason: string): PtdfaError =>
    new PtdfaError("INVALID_ARGUMENT", reason, { hint: "The flags are d, g, i, m, s, y, and one of u and v." });
  for (const flag of flags) {
    if (!"dgimsuvy".includes(flag)) throw refuse(`there is no flag ${JSON.stringify(flag)}`);
    if (flags.indexOf(flag) !== flags.lastIndexOf(flag)) throw refuse(`the flag "${flag}" is given twice`);
  }
  if (flags.includes("u") && flags.includes("v")) throw refuse('the flags "u" and "v" exclude each other');
  return flags;
}
