/** From a file of rules to a lexer. Errors and warnings get the line of their rule. */
import { PtdfaError, WorkBudget } from "@ptdfa/core";
import { compileLexer, type Lexer, LexerRuleError, type LexerWarning } from "@ptdfa/regex";
import type { Call, Source } from "../arguments/call.js";
import { warn } from "../output/messages.js";
import { describeFile } from "../system/input-file.js";
import { type FileRule, parseRuleFile } from "./rule-file.js";
import { streamText } from "./text-stream.js";

/** A rule that several modes include is warned of once, and may be overridden in some of them without a word. */
function reportWarnings(warnings: readonly LexerWarning[], modes: Record<string, FileRule[]>, file: string): void {
  const usesLeft = new Map<FileRule, number>();
  for (const rule of Object.values(modes).flat()) usesLeft.set(rule, (usesLeft.get(rule) ?? 0) + 1);
  const reported = new Set<string>();
  for (const { code, mode, index, message, excerpt } of warnings) {
    const rule = modes[mode][index];
    if (code === "NEVER_WINS") {
      usesLeft.set(rule, (usesLeft.get(rule) as number) - 1);
      if (usesLeft.get(rule) !== 0) continue;
    }
    const key = `${rule.line} ${message}`;
    if (!reported.has(key)) warn({ reason: message, excerpt, place: { file, line: rule.line } });
    reported.add(key);
  }
}

export function lexerOf(call: Call, source: Source): Lexer {
  const file = describeFile(source.text);
  const modes = parseRuleFile([...streamText(source.text)].join(""), file, WorkBudget.of(call.work));
  try {
    const lexer = compileLexer(modes, call.work);
    reportWarnings(lexer.warnings, modes, file);
    return lexer;
  } catch (error) {
    if (!(error instanceof PtdfaError)) throw error;
    const { code, reason, excerpt, hint } = error;
    const line = error instanceof LexerRuleError ? modes[error.mode][error.index].line : undefined;
    throw new PtdfaError(code, reason, { place: { file, line }, excerpt, hint });
  }
}
