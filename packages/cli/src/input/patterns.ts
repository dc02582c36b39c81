/** The sources that need the pattern compiler: `-e` and `--lexer`. */
import { PtdfaError } from "@ptdfa/core";
import { compile, compileLexer, type Lexer, patternToNfa } from "@ptdfa/regex";
import type { Call, Source } from "../arguments/call.js";
import { note, warn } from "../output/messages.js";
import { describeFile, readText } from "../system/input-file.js";
import type { Input } from "./load.js";
import { parseRules } from "./rules.js";

/** Patterns that are valid, but seldom mean what their author thinks. */
function noteSurprises(call: Call, pattern: string, flags = ""): void {
  if (/^\/.+\/[dgimsuvy]*$/.test(pattern)) {
    note(call, {
      reason: "the slashes are part of the pattern; leave them out if they only enclose it, and use --flags",
    });
  }
  const unicodeEscape = pattern.match(/\\(?:[pPu]\{[\w=]+\}|.)/gs)?.find(({ length }) => length > 2);
  if (unicodeEscape && !/[uv]/.test(flags)) {
    note(call, { reason: `${unicodeEscape} has its Unicode meaning only with --flags u, as in JavaScript` });
  }
}

export function loadPattern(call: Call, source: Source, asNfa: boolean): Input {
  const flags = call.value("flags", source);
  noteSurprises(call, source.text, flags);
  const match = call.has("search") ? ("search" as const) : ("whole" as const);
  const options = { ...call.work, flags, match };
  return { automaton: (asNfa ? patternToNfa : compile)(source.text, options), format: "pattern" };
}

/** Compiles a file of rules. Errors and warnings get the line of their rule. */
export function lexerOf(call: Call, source: Source): Lexer {
  const file = describeFile(source.text);
  const rules = parseRules(readText(source.text), file);
  try {
    const lexer = compileLexer(rules, call.work);
    for (const { rule, message } of lexer.warnings) {
      warn({ reason: message, place: { file, line: rules.find(({ name }) => name === rule)?.line } });
    }
    return lexer;
  } catch (error) {
    if (!(error instanceof PtdfaError)) throw error;
    const { code, reason, excerpt, hint } = error;
    const line = rules.find(({ name }) => reason.startsWith(`in rule ${JSON.stringify(name)}`))?.line;
    throw new PtdfaError(code, reason, { place: { file, line }, excerpt, hint });
  }
}
