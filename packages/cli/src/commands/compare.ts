import { type Comparison, compare, type FoundWord, findWord } from "@ptdfa/core";
import type { Source } from "../arguments/call.js";
import type { Command } from "../arguments/command.js";
import { loadAll } from "../input/load.js";
import { note } from "../output/messages.js";
import { showWord, toJson } from "../output/wording.js";
import { describeFile } from "../system/input-file.js";
import { writeOutput } from "../system/output-file.js";
import { showProgress } from "../system/progress.js";

const LONGEST_NAME = 40;

/** Files and short patterns go by their own text, as long as that tells them apart. */
function namesFor(sources: readonly Source[]): string[] {
  const names = sources.map(({ kind, text }) => (kind === "pattern" ? `/${text}/` : describeFile(text)));
  const isUnwieldy = sources.some(({ kind, text }) => kind === "pattern" && text.length > LONGEST_NAME);
  return isUnwieldy || names[0] === names[1] || names.join().includes("\n") ? ["the first", "the second"] : names;
}

function report({ relation, onlyInA, onlyInB, inBoth }: Comparison, [a, b]: readonly string[]): string {
  const sentence = {
    equal: `Equal: ${a} and ${b} accept the same words.`,
    subset: `Subset: ${b} accepts every word that ${a} does, and more.`,
    superset: `Superset: ${a} accepts every word that ${b} does, and more.`,
    disjoint: `Disjoint: ${a} and ${b} have no word in common.`,
    overlap: `Overlap: ${a} and ${b} share some words, and each has words of its own.`,
  }[relation];
  const witness = (who: string, word: FoundWord | undefined): string =>
    word === undefined ? "" : `  ${who} ${showWord(word)}\n`;
  const shared = relation === "overlap" ? witness("both accept", inBoth) : "";
  return `${sentence}\n${witness(`only ${a} accepts`, onlyInA)}${witness(`only ${b} accepts`, onlyInB)}${shared}`;
}

export const compareCommand: Command = {
  name: "compare",
  summary: "say how two languages relate, with words that prove it",
  details: "The exit status is 0 if they are equal, and 1 if not. Tags play no part.",
  examples: [
    "ptdfa compare -e '(a|b)*' -e 'a*|b*'",
    "ptdfa compare mine.dot theirs.jff --json",
    "ptdfa compare -e . --flags '' -e . --flags u",
  ],
  inputs: 2,
  flags: ["json"],
  async run(call) {
    const [a, b] = (await loadAll(call, { asNfa: true })).map(({ automaton }) => automaton);
    showProgress("Comparing");
    const comparison = compare(a, b, call.work);
    const isEqual = comparison.relation === "equal";
    process.exitCode = isEqual ? 0 : 1;
    await writeOutput([call.has("json") ? `${toJson(comparison, 2)}\n` : report(comparison, namesFor(call.sources))]);
    if (isEqual && [a, b].some(({ accept }) => accept.some((tag) => tag > 1))) {
      note(call, { reason: "only the words are compared, and not their tags" });
    }
  },
};

export const subsetCommand: Command = {
  name: "subset",
  summary: "say whether the second input accepts every word of the first",
  details: "The exit status is 0 if so, and otherwise 1, with a word that only the first accepts. Tags play no part.",
  examples: ["ptdfa subset -e '\\d{4}' -e '\\w+'", "ptdfa subset system.mata property.mata --json"],
  inputs: 2,
  flags: ["json"],
  async run(call) {
    const [a, b] = (await loadAll(call, { asNfa: true })).map(({ automaton }) => automaton);
    showProgress("Searching");
    const word = findWord({ all: [a], none: [b] }, call.work);
    const isSubset = word === undefined;
    const [first, second] = namesFor(call.sources);
    const sentence = isSubset
      ? `Yes: ${second} accepts every word that ${first} does.`
      : `No: ${first} accepts ${showWord(word)}, and ${second} does not.`;
    process.exitCode = isSubset ? 0 : 1;
    await writeOutput([`${call.has("json") ? toJson({ isSubset, word }, 2) : sentence}\n`]);
  },
};
