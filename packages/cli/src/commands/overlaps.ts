import type { Command } from "../arguments/command.js";
import type { Collisions, Shadowed } from "../input/collisions.js";
import { counted, inChunks, listed, shortened, showWord, toJson } from "../output/wording.js";
import { inert } from "../system/escape.js";
import { writeOutput } from "../system/output-file.js";
import { showProgress } from "../system/progress.js";

const LONGEST_PATTERN = 40;
const MOST_LISTED = 5;

function* report({ entries, shadowed, overlaps }: Collisions, noun: string): Generator<string> {
  const nameOf = (index: number): string =>
    `${inert(shortened(entries[index].text, LONGEST_PATTERN))} (line ${entries[index].line})`;
  const explain = ({ index, by = [], word, message }: Shadowed): string => {
    if (message !== undefined) return `line ${entries[index].line}: ${inert(message)}`;
    if (word === undefined) return `${nameOf(index)} matches no text`;
    const winners = listed(by.length, MOST_LISTED, (i) => nameOf(by[i]));
    return `${nameOf(index)} loses every text, such as ${showWord(word)}, to ${winners}`;
  };
  let overlapCount = 0;
  for (const { first, second, word } of overlaps) {
    if (overlapCount++ === 0) yield "Overlaps:";
    yield `  ${nameOf(first)} and ${nameOf(second)} both match ${showWord(word)}`;
  }
  if (shadowed.length > 0) yield "Shadowed:";
  for (const entry of shadowed) yield `  ${explain(entry)}`;
  yield `${counted(entries.length, noun)}: ${counted(overlapCount, "overlap")}, ${shadowed.length} shadowed.`;
}

export const overlapsCommand: Command = {
  name: "overlaps",
  summary: "show which patterns match the same texts, and which never win",
  details:
    "FILE has a pattern on each line: without slashes, or as /pattern/flags on every line. Blank lines, and " +
    'comments that start with "# ", are skipped. With --lexer RULES in place of FILE, it compares a lexer\'s rules. ' +
    "The exit status is 1 if a pattern is shadowed: earlier ones match all that it does.",
  examples: ["ptdfa overlaps routes.txt", "ptdfa overlaps --lexer tokens.rules --json"],
  inputs: "patterns",
  flags: ["json", "flags", "syntax", "search"],
  async run(call) {
    const [source] = call.sources;
    const isLexer = source.kind === "lexer";
    const { collisionsOfPatterns, collisionsOfRules } = await import("../input/collisions.js");
    showProgress("Comparing");
    const collisions = (isLexer ? collisionsOfRules : collisionsOfPatterns)(call, source);
    const { entries, shadowed, overlaps } = collisions;
    process.exitCode = shadowed.length > 0 ? 1 : 0;
    if (call.has("json"))
      await writeOutput([`${toJson({ patterns: entries, overlaps: [...overlaps], shadowed }, 2)}\n`]);
    else await writeOutput(inChunks(report(collisions, isLexer ? "rule" : "pattern")));
  },
};
