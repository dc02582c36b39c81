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
import { noteConflict } from "../input/deterministic.js";
import { loadAll } from "../input/load.js";
import { note, summarize } from "../output/messages.js";
import { finish, writeResult } from "../output/result.js";
import { sizeOf } from "../output/wording.js";
import { showProgress } from "../system/progress.js";

type Description = Pick<Command, "name" | "summary" | "details" | "examples" | "inputs">;

/** These build only the part of an operand's DFA that the others reach, so a pattern is not compiled to its whole DFA. */
const TAKES_NFAS = ["intersection", "difference"];

function combining(description: Description, combine: (operands: (Dfa | Nfa)[], call: Call) => Dfa): Command {
  return {
    ...description,
    flags: namesOf(RESULT_FLAGS),
    async run(call) {
      const { name } = description;
      const inputs = await loadAll(call, { asNfa: TAKES_NFAS.includes(name), wholeAlphabet: name === "complement" });
      for (const input of inputs) noteConflict(call, input);
      const operands = inputs.map(({ automaton }) => automaton);
      showProgress("Combining");
      const result = await finish(call, combine(operands, call));
      await writeResult(call, result, inputs);
      summarize(call, sizeOf(result));
    },
  };
}

export const COMBINING_COMMANDS: readonly Command[] = [
  combining(
    {
      name: "union",
      summary: "the words of any of the inputs",
      details: "A word of several gets the lowest tag. Tags with names are matched by name.",
      examples: ["ptdfa union old.att new.att -o all.att", "ptdfa union lists/*.txt --from words -o all.ptdfa"],
      inputs: "several",
    },
    (operands, { work }) => union(...operands, work),
  ),
  combining(
    {
      name: "intersection",
      summary: "the words that all the inputs share",
      details: "They keep the tags of the first.",
      examples: ["ptdfa intersection --from words words.txt -e 'q[^u].*' | ptdfa words"],
      inputs: "several",
    },
    (operands, { work }) => intersection(...operands, work),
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
      summary: "a word of each input, one after the other",
      details: "A word has the tag of its last part.",
      examples: ["ptdfa concatenate prefixes.att stems.att endings.att"],
      inputs: "several",
    },
    (operands, { work }) => concatenate(...operands, work),
  ),
  combining(
    {
      name: "complement",
      summary: "the words that the input rejects",
      details: "They are over its symbols or, for a pattern, over all characters. Tags are lost.",
      examples: ["ptdfa complement -e '[0-9]+' --to regex"],
      inputs: 1,
    },
    ([a], call) => {
      if (call.value("syntax") === "textbook") {
        const hint = "For that over 0 and 1, say: ptdfa difference --syntax textbook -e '(0+1)*' -e PATTERN";
        note(call, { reason: "a pattern's complement is over all characters", hint });
      }
      return complement(a, call.work);
    },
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
