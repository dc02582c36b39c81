/** From a file of rules to a lexer. Errors and warnings get the line of their rule. */
import { PtdfaError, WorkBudget } from "@ptdfa/core";
import { compileLexer, type Lexer, LexerRuleError, type LexerWarning } from "@ptdfa/regex";
import type { Call, Source } from "../arguments/call.js";
import { warn } from "../output/messages.js";
import { describeFile } from "../system/input-file.js";
import { type FileRule, parseRuleFile } from "./rule-file.js";
import { readText } from "./text-stream.js";

/** A warning, with the rule of the file that it is about. */
export type RuleWarning = LexerWarning & { readonly fileRule: FileRule };

export interface RuleFile {
  /** Its name, for messages. */
  readonly file: string;
  readonly modes: Record<string, FileRule[]>;
  readonly lexer: Lexer;
  readonly warnings: readonly RuleWarning[];
}

/** A rule that several modes include is warned of once, and may be overridden in some of them without a word. */
function distinctWarnings(warnings: readonly LexerWarning[], modes: Record<string, FileRule[]>): RuleWarning[] {
  const usesLeft = new Map<FileRule, number>();
  for (const rule of Object.values(modes).flat()) usesLeft.set(rule, (usesLeft.get(rule) ?? 0) + 1);
  const distinct = new Map<string, RuleWarning>();
  for (const warning of warnings) {
    const fileRule = modes[warning.mode][warning.index];
    if (warning.code === "NEVER_WINS") {
      usesLeft.set(fileRule, (usesLeft.get(fileRule) as number) - 1);
      if (usesLeft.get(fileRule) !== 0) continue;
    }
    const key = `${fileRule.line} ${warning.message}`;
    if (!distinct.has(key)) distinct.set(key, { ...warning, fileRule });
  }
  return [...distinct.values()];
}

export function compileRuleFile(call: Call, source: Source): RuleFile {
  const file = describeFile(source.text);
  const modes = parseRuleFile(readText(source.text), file, WorkBudget.of(call.work));
  try {
    const lexer = compileLexer(modes, call.work);
    return { file, modes, lexer, warnings: distinctWarnings(lexer.warnings, modes) };
  } catch (error) {
    if (!(error instanceof PtdfaError)) throw error;
    const { code, reason, excerpt, hint } = error;
    const line = error instanceof LexerRuleError ? modes[error.mode][error.index].line : undefined;
    throw new PtdfaError(code, reason, { place: { file, line }, excerpt, hint });
  }
}

export function lexerOf(call: Call, source: Source): Lexer {
  const { file, lexer, warnings } = compileRuleFile(call, source);
  for (const { message, excerpt, fileRule } of warnings) {
    warn({ reason: message, excerpt, place: { file, line: fileRule.line } });
  }
  return lexer;
}
