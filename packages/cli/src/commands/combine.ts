/** The commands that make a new language. Each writes a minimal DFA. */
import {
  complement,
  concatenate,
  type Dfa,
  difference,
  intersection,
  type Nfa,
  reverse,
  star,
  union,
} from "@ptdfa/core";
import type { Call } from "../arguments/call.js";
import type { Command } from "../arguments/command.js";
import { namesOf, RESULT_FLAGS } from "../arguments/flags.js";
import { dfaOf, loadAll } from "../input/load.js";
import { summarize } from "../output/messages.js";
import { finish, writeResult } from "../output/result.js";
import { sizeOf } from "../output/wording.js";
import { showProgress } from "../system/progress.js";

type Description = Pick<Command, "name" | "summary" | "details" | "examples" | "inputs">;

function combining(description: Description, combine: (operands: (Dfa | Nfa)[], call: Call) => Dfa): Command {
  return {
    ...description,
    flags: namesOf(RESULT_FLAGS),
    async run(call) {
      const inputs = loadAll(call);
      const operands = inputs.map((input) => dfaOf(call, input));
      showProgress("Combining");
      const result = finish(call, combine(operands, call));
      const formats = inputs.map(({ format }) => format);
      await writeResult(call, result, formats);
      summarize(call, sizeOf(result));
    },
  };
}

export const COMBINING_COMMANDS: readonly Command[] = [
  combining(
    {
      name: "union",
      summary: "the words of either input",
      details: "A word of both gets the lower tag. Tags with names are matched by name.",
      examples: ["ptdfa union old.att new.att -o all.att"],
      inputs: 2,
    },
    ([a, b], { work }) => union(a, b, work),
  ),
  combining(
    {
      name: "intersection",
      summary: "the words of both inputs",
      details: "They keep the tags of the first.",
      examples: ["ptdfa intersection --from words words.txt -e 'q[^u].*' | ptdfa words"],
      inputs: 2,
    },
    ([a, b], { work }) => intersection(a, b, work),
  ),
  combining(
    {
      name: "difference",
      summary: "the words of the first input that the second lacks",
      details: "They keep the tags of the first.",
      examples: ["ptdfa difference -e '[a-z]+' -e 'if|else' --to regex"],
      inputs: 2,
    },
    ([a, b], { work }) => difference(a, b, work),
  ),
  combining(
    {
      name: "concatenate",
      summary: "a word of the first input, then one of the second",
      details: "A word has the tag of its second part.",
      examples: ["ptdfa concatenate stems.att endings.att"],
      inputs: 2,
    },
    ([a, b], { work }) => concatenate(a, b, work),
  ),
  combining(
    {
      name: "complement",
      summary: "the words that the input rejects",
      details: "They are over its symbols or, for a pattern, over all characters. Tags are lost.",
      examples: ["ptdfa complement -e '[0-9]+' --to regex"],
      inputs: 1,
    },
    ([a], { work }) => complement(a, work),
  ),
  combining(
    {
      name: "star",
      summary: "any number of the input's words in a row",
      details: "Tags are lost.",
      examples: ["ptdfa star --from words syllables.txt"],
      inputs: 1,
    },
    ([a], { work }) => star(a, work),
  ),
  combining(
    {
      name: "reverse",
      summary: "the input's words, backwards",
      details: "Each keeps its tag.",
      examples: ["ptdfa reverse -e 'ab*c' --to regex"],
      inputs: 1,
    },
    ([a], { work }) => reverse(a, work),
  ),
];
