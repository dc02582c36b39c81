import { PtdfaError } from "@ptdfa/core";
import type { Token } from "@ptdfa/regex";
import type { Command } from "../arguments/command.js";
import { lexerOf } from "../input/patterns.js";
import { reportMessage } from "../output/messages.js";
import { inChunks, quote, showName, toJson } from "../output/wording.js";
import { Failure } from "../system/failure.js";
import { describeFile, readText } from "../system/input-file.js";
import { writeOutput } from "../system/output-file.js";
import { showProgress } from "../system/progress.js";

function tokenLine({ line, column, type, text }: Token): string {
  return `${line}:${column}\t${showName(type)}\t${quote(text)}`;
}

export const tokenizeCommand: Command = {
  name: "tokenize",
  summary: "cut a text into tokens by a lexer's rules",
  details: [
    'RULES is a file with a rule on each line: name /pattern/flags, or name "text".',
    "The longest match wins, and the earlier rule on a tie.",
    "With no FILE, it reads standard input. The exit status is 1 if no rule matches.",
  ].join("\n"),
  examples: ["ptdfa tokenize tokens.rules program.txt", "echo 'let x = 1' | ptdfa tokenize tokens.rules --json"],
  inputs: "rules",
  operands: ["[FILE]"],
  flags: ["json"],
  async run(call) {
    const [[rules], [file = "-"]] = [call.sources, call.operands];
    if (rules.text === "-" && file === "-") {
      throw new Failure("the rules and the text cannot both come from standard input", "Name a file for one of them.");
    }
    showProgress("Compiling");
    const tokens = lexerOf(call, rules).tokens(readText(file));
    let fault: PtdfaError | undefined;
    // The tokens before a fault are still written, since they show how the lexer came to it.
    function* lines(): Generator<string> {
      try {
        for (const token of tokens) yield call.has("json") ? toJson(token) : tokenLine(token);
      } catch (error) {
        if (!(error instanceof PtdfaError)) throw error;
        process.exitCode = 1;
        fault = error;
      }
    }
    await writeOutput(inChunks(lines()));
    if (fault) {
      const { reason, place, excerpt } = fault;
      reportMessage({ reason, excerpt, place: { ...place, file: describeFile(file) } });
    }
  },
};
