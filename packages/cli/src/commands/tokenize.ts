import { PtdfaError } from "@ptdfa/core";
import type { Token, TokenStream } from "@ptdfa/regex";
import type { Command } from "../arguments/command.js";
import { streamText } from "../input/text-stream.js";
import { reportMessage, warn } from "../output/messages.js";
import { writeVerdicts } from "../output/verdicts.js";
import { quote, showName } from "../output/wording.js";
import { inert } from "../system/escape.js";
import { Failure } from "../system/failure.js";
import { describeFile } from "../system/input-file.js";
import { clearProgress, showProgress } from "../system/progress.js";

type Format = (token: Token) => string;

function plainFormat(types: readonly string[]): Format {
  const names = new Map(types.map((type) => [type, showName(type)]));
  return ({ line, column, type, text }) => `${line}:${column}\t${names.get(type)}\t${quote(text)}`;
}

const jsonFormat: Format = (token) => inert(JSON.stringify(token));

/** Writes what each piece of the text settles before it waits for more. If no rule matches, it returns that error. */
async function writeTokens(stream: TokenStream, file: string, format: Format): Promise<PtdfaError | undefined> {
  let fault: PtdfaError | undefined;
  // The tokens before a fault are still written, since they show how the lexer came to it.
  function* upToFault(tokens: Iterable<Token>): Generator<Token> {
    try {
      yield* tokens;
    } catch (error) {
      if (!(error instanceof PtdfaError && error.code === "NO_MATCH")) throw error;
      process.exitCode = 1;
      fault = error;
    }
  }
  function* batches(): Generator<Iterable<Token>> {
    for (const piece of streamText(file)) {
      yield upToFault(stream.write(piece));
      if (fault) return;
    }
    yield upToFault(stream.end());
  }
  await writeVerdicts(file, batches(), format);
  return fault;
}

export const tokenizeCommand: Command = {
  name: "tokenize",
  summary: "cut a text into tokens by a lexer's rules",
  details: [
    'RULES is a file with a rule on each line: name /pattern/flags, or name "text".',
    "An i after the texts ignores case. The rule name error takes what no other does.",
    "A rule may end in skip, shortest, pop, push MODE or next MODE. A line [MODE]",
    "starts the rules of a mode, and include MODE takes in those of another.",
    "The longest match wins, and the earlier rule on a tie.",
    "With no FILE, it reads standard input. The exit status is 1 if no rule matches.",
  ].join("\n"),
  examples: ["ptdfa tokenize tokens.rules program.txt", "echo 'let x = 1' | ptdfa tokenize tokens.rules --json"],
  inputs: "rules",
  operands: ["[FILE]"],
  flags: ["json", "mode", "offset"],
  async run(call) {
    const [[rules], [name = "-"]] = [call.sources, call.operands];
    if (rules.text === "-" && name === "-") {
      throw new Failure("the rules and the text cannot both come from standard input", "Name a file for one of them.");
    }
    showProgress("Compiling");
    const { lexerOf } = await import("../input/rules.js");
    const lexer = lexerOf(call, rules);
    clearProgress();
    const stream = lexer.stream({ mode: call.value("mode"), offset: call.count("offset") });
    const format = call.has("json") ? jsonFormat : plainFormat(lexer.dfa.tagNames ?? []);
    const fault = await writeTokens(stream, name, format);
    const file = describeFile(name);
    if (fault) {
      const { reason, place, excerpt } = fault;
      reportMessage({ reason, excerpt, place: { ...place, file } });
    } else if (stream.depth > 0) {
      warn({ reason: `the text ends in the mode ${quote(stream.mode)}, after a push with no pop`, place: { file } });
    }
  },
};
