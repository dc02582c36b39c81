/** The commands that write the same language in another form. */
import {
  type Dfa,
  type MappedDfa,
  type MinimizeOptions,
  minimize,
  minimizeWithMap,
  type Nfa,
  trim,
  trimWithMap,
} from "@ptdfa/core";
import type { Call } from "../arguments/call.js";
import type { Command } from "../arguments/command.js";
import { namesOf, RESULT_FLAGS } from "../arguments/flags.js";
import { dfaOf, type Input, load } from "../input/load.js";
import { explain } from "../output/explain.js";
import { summarize } from "../output/messages.js";
import { finish, needsDfa, writeResult } from "../output/result.js";
import { sizeOf } from "../output/wording.js";
import { showProgress } from "../system/progress.js";

/** Writes `automaton`, and returns the line that sums up how it differs from the input. */
async function deliver(call: Call, input: Input, automaton: Dfa | Nfa): Promise<string> {
  const result = finish(call, automaton);
  await writeResult(call, result, [input.format]);
  // A pattern had no size before.
  const isCompiled = input.format === "lexer" || (input.format === "pattern" && !call.has("nfa"));
  return isCompiled ? sizeOf(result) : `${sizeOf(input.automaton)} → ${sizeOf(result)}`;
}

/** Runs an operation that removes states. The form with a map costs more, so only `--explain` uses it. */
async function shrink(
  call: Call,
  activity: string,
  plain: (dfa: Dfa) => Dfa,
  withMap: (dfa: Dfa) => MappedDfa,
): Promise<void> {
  const input = load(call);
  const dfa = dfaOf(call, input);
  showProgress(`${activity} ${dfa.transitionCount} transitions`, dfa.transitionCount);
  const mapped = call.has("explain") ? withMap(dfa) : undefined;
  const summary = await deliver(call, input, mapped?.dfa ?? plain(dfa));
  if (mapped) explain(dfa, mapped.stateMap);
  summarize(call, summary);
}

export const minimizeCommand: Command = {
  name: "minimize",
  summary: "write the smallest DFA with the same language",
  details: "The result has no dead state, and its states are numbered canonically.",
  examples: [
    "ptdfa minimize machine.dot --explain",
    "ptdfa minimize big.att -o big.att",
    "ptdfa minimize -e '[a-z]+(\\.[a-z]+)*' --to dot",
    "ptdfa minimize --from words words.txt -o matcher.js",
    "ptdfa minimize --lexer tokens.rules -o lexer.ts",
  ],
  inputs: 1,
  flags: ["explain", "algorithm", ...namesOf(RESULT_FLAGS)],
  run(call) {
    const options = { algorithm: call.value("algorithm") } as MinimizeOptions;
    return shrink(
      call,
      "Minimizing",
      (dfa) => minimize(dfa, options),
      (dfa) => minimizeWithMap(dfa, options),
    );
  },
};

export const trimCommand: Command = {
  name: "trim",
  summary: "drop the unreachable and dead states, and merge none",
  examples: ["ptdfa trim machine.dot --explain"],
  inputs: 1,
  flags: ["explain", ...namesOf(RESULT_FLAGS)],
  run: (call) => shrink(call, "Trimming", trim, trimWithMap),
};

export const determinizeCommand: Command = {
  name: "determinize",
  summary: "write the DFA of the subset construction",
  examples: ["ptdfa determinize nfa.jff --to csv", "ptdfa determinize -e '(a|b)*abb' --nfa --to dot"],
  inputs: 1,
  flags: namesOf(RESULT_FLAGS),
  async run(call) {
    const input = load(call);
    // What was asked for needs no note.
    summarize(call, await deliver(call, input, dfaOf(call, { ...input, conflict: undefined })));
  },
};

export const convertCommand: Command = {
  name: "convert",
  summary: "write the automaton as it is, in another format",
  details: "An NFA stays one, unless the format or a flag needs a DFA.",
  examples: ["ptdfa convert machine.jff -o machine.dot", "ptdfa convert machine.dot --to regex"],
  inputs: 1,
  flags: namesOf(RESULT_FLAGS),
  async run(call) {
    const input = load(call);
    await deliver(call, input, needsDfa(call) ? dfaOf(call, input) : input.automaton);
  },
};
