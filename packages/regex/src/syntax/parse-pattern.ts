import { type AST, RegExpParser, RegExpSyntaxError } from "@eslint-community/regexpp";
import { PtdfaError, WorkBudget, type WorkOptions } from "@ptdfa/core";
import { checkOptions, invalid } from "../arguments.js";
import { survey } from "./survey.js";
import { syntaxError } from "./syntax-error.js";

/** A pattern whose syntax has been checked. */
export interface ParsedPattern {
  /** The pattern's text, without slashes. */
  readonly source: string;
  /** Its flags, such as `"iu"`. */
  readonly flags: string;
  /** Its syntax tree, in the form of `@eslint-community/regexpp`. */
  readonly tree: AST.Pattern;
}

/** A `RegExp`, the source of one, or the result of `parsePattern`. */
export type Pattern = RegExp | string | ParsedPattern;

/** Options of `parsePattern`. */
export interface ParseOptions extends WorkOptions {
  /** Any of `dgimsuvy`. As in `new RegExp(pattern, flags)`, they replace the pattern's own. */
  readonly flags?: string | undefined;
}

/** A parser holds on to its last tree, so it is kept for the next call only after a short pattern. */
const MAX_KEPT_LENGTH = 1000;
let spareParser: RegExpParser | undefined;

/** Parses a pattern of ECMAScript 2025, with the legacy syntax of Annex B. Linear in its length. */
export function parsePattern(pattern: Pattern, options: ParseOptions = {}): ParsedPattern {
  checkOptions(options);
  const given = typeof pattern === "string" ? { source: pattern, flags: "" } : pattern;
  if (typeof given?.source !== "string") throw invalid("a pattern", "a RegExp or a string", pattern);
  const { source } = given;
  const flags = checkedFlags(options.flags ?? given.flags);
  if ("tree" in given && flags === given.flags) return given;

  const grammar = { unicode: flags.includes("u"), unicodeSets: flags.includes("v") };
  const { steps, unclosed } = survey(source, grammar.unicodeSets);
  WorkBudget.of(options).spend(steps, "parsing the pattern");
  try {
    const parser = spareParser ?? new RegExpParser({ ecmaVersion: 2025 });
    spareParser = undefined;
    const tree = parser.parsePattern(source, 0, source.length, grammar);
    if (source.length <= MAX_KEPT_LENGTH) spareParser = parser;
    return { source, flags, tree };
  } catch (error) {
    throw error instanceof RegExpSyntaxError ? syntaxError(error, source, grammar, unclosed) : error;
  }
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
