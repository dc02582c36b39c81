/** The commands that write the same language in another form. */
import {
  Dfa,
  type MappedDfa,
  type MinimizeOptions,
  minimizeWithMap,
  Nfa,
  reduce,
  reduceWithMap,
  trim,
  trimWithMap,
} from "@ptdfa/core";
import type { Call } from "../arguments/call.js";
import type { Command } from "../arguments/command.js";
import { namesOf, RESULT_FLAGS } from "../arguments/flags.js";
import { explainNfa, explainStateMap, explainSubsets } from "../explain/stages.js";
import { dfaOf, minimalDfaOf } from "../input/deterministic.js";
import { type Input, load } from "../input/load.js";
import { summarize, tell } from "../output/messages.js";
import { finish, needsDfa, writeResult } from "../output/result.js";
import { sizeOf } from "../output/wording.js";
import { showProgress } from "../system/progress.js";

/** Writes `automaton`, and sums up how it differs from the input. */
async function writeWithSummary(call: Call, input: Input, automaton: Dfa | Nfa): Promise<void> {
  const result = await finish(call, automaton);
  await writeResult(call, result, [input]);
  // A pattern or a lexer that is compiled to a DFA had no size before.
  const isCompiled = input.format === "lexer" || (standsForMinimalDfa(call) && result instanceof Dfa);
  summarize(call, isCompiled ? sizeOf(result) : `${sizeOf(input.automaton)} → ${sizeOf(result)}`);
}

/** Whether the input is a pattern without `--nfa`. Its only stages to explain are those of compiling it. */
function standsForMinimalDfa(call: Call): boolean {
  return call.sources[0].kind === "pattern" && !call.has("nfa");
}

/** Takes one stage at a time, and keeps a map of the states. Both cost more, so only `--explain` comes this way. */
async function shrinkInStages(call: Call, title: string, shrink: (dfa: Dfa) => MappedDfa): Promise<void> {
  const input = await load(call, { keepsLanguage: true, asNfa: true });
  const dfa = dfaOf(call, input);
  showProgress(`Making the ${title}`, dfa.transitionCount);
  const { dfa: result, stateMap } = shrink(dfa);
  explainSubsets(input, dfa);
  if (input.automaton instanceof Nfa) tell(`${title}: ${sizeOf(result)}`);
  explainStateMap(dfa, stateMap);
  return writeWithSummary(call, input, result);
}

function minimizeInStages(call: Call): Promise<void> {
  const algorithm = call.value("algorithm") as MinimizeOptions["algorithm"];
  return shrinkInStages(call, "minimal DFA", (dfa) => minimizeWithMap(dfa, { algorithm }));
}

export const minimizeCommand: Command = {
  name: "minimize",
  summary: "write the smallest DFA with the same language",
  details: "The result has no dead state, and its states are numbered canonically.",
  examples: [
    "ptdfa minimize machine.dot --explain",
    "ptdfa minimize big.att -o big.att",
    "ptdfa minimize -e '[a-z]+(\\.[a-z]+)*' --to dot",
    "ptdfa minimize -e '(0+1)*1' --syntax textbook --to table --explain",
    "ptdfa minimize --from words words.txt -o words.ptdfa",
    "ptdfa minimize --lexer tokens.rules -o lexer.ts",
  ],
  inputs: 1,
  flags: ["explain", "algorithm", ...namesOf(RESULT_FLAGS)],
  async run(call) {
    if (call.has("explain")) return minimizeInStages(call);
    const input = await load(call, { keepsLanguage: true, asNfa: call.has("algorithm") });
    return writeWithSummary(call, input, minimalDfaOf(call, input));
  },
};

export const reduceCommand: Command = {
  name: "reduce",
  summary: "merge bisimilar states, without determinizing",
  details: [
    "It shrinks an NFA or a transition system by strong bisimulation.",
    "Dead and deadlocked states stay. Epsilon, i and tau are labels like any other.",
    "A pattern stands for its NFA.",
  ].join("\n"),
  examples: ["ptdfa reduce system.aut -o small.aut", "ptdfa reduce nfa.jff --explain --to table"],
  inputs: 1,
  flags: ["explain", ...namesOf(RESULT_FLAGS).filter((flag) => flag !== "bytes" && flag !== "complete")],
  async run(call) {
    const input = await load(call, { keepsLanguage: true, asNfa: true, transitionSystem: true });
    const { automaton } = input;
    showProgress(`Reducing ${automaton.transitionCount} transitions`, automaton.transitionCount);
    if (!call.has("explain")) return writeWithSummary(call, input, reduce(automaton));
    const { nfa, stateMap } = reduceWithMap(automaton);
    if (input.format === "pattern") explainNfa(input);
    explainStateMap(automaton, stateMap);
    return writeWithSummary(call, input, nfa);
  },
};

export const trimCommand: Command = {
  name: "trim",
  summary: "drop the unreachable and dead states, and merge none",
  examples: ["ptdfa trim machine.dot --explain"],
  inputs: 1,
  flags: ["explain", ...namesOf(RESULT_FLAGS)],
  async run(call) {
    if (call.has("explain")) {
      return standsForMinimalDfa(call) ? minimizeInStages(call) : shrinkInStages(call, "trimmed DFA", trimWithMap);
    }
    const input = await load(call, { keepsLanguage: true });
    const dfa = dfaOf(call, input);
    showProgress(`Trimming ${dfa.transitionCount} transitions`, dfa.transitionCount);
    return writeWithSummary(call, input, trim(dfa));
  },
};

export const determinizeCommand: Command = {
  name: "determinize",
  summary: "write the DFA of the subset construction",
  details: "A pattern stands for its minimal DFA, unless you add --nfa.",
  examples: ["ptdfa determinize nfa.jff --explain --to table", "ptdfa determinize -e '(a|b)*abb' --nfa --to dot"],
  inputs: 1,
  flags: ["explain", ...namesOf(RESULT_FLAGS)],
  async run(call) {
    if (call.has("explain") && standsForMinimalDfa(call)) return minimizeInStages(call);
    const input = await load(call, { keepsLanguage: true });
    // Determinizing was asked for, so the conflict needs no note.
    const dfa = dfaOf(call, { ...input, conflict: undefined });
    if (call.has("explain")) {
      if (input.automaton instanceof Dfa) tell("the automaton is deterministic already");
      else explainSubsets(input, dfa);
    }
    return writeWithSummary(call, input, dfa);
  },
};

export const convertCommand: Command = {
  name: "convert",
  summary: "write the automaton as it is, in another format",
  details: "An NFA stays one, unless the format or a flag needs a DFA.",
  examples: [
    "ptdfa convert machine.jff -o machine.dot",
    "ptdfa convert machine.dot --to table",
    "ptdfa convert machine.dot --to regex --anchored",
  ],
  inputs: 1,
  flags: namesOf(RESULT_FLAGS),
  async run(call) {
    const input = await load(call, { keepsLanguage: true });
    const automaton = needsDfa(call) ? dfaOf(call, input) : input.automaton;
    return writeResult(call, await finish(call, automaton), [input]);
  },
};
