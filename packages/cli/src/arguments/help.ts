import { GUESSES } from "@ptdfa/io";
import { TERMINAL_WIDTH } from "../system/descriptors.js";
import { type Command, ownFlagsOf, takesAutomata, usageOf } from "./command.js";
import { FILE_FLAGS, FLAGS, type Flag, type FlagName, GENERAL_FLAGS, namesOf, PATTERN_FLAGS } from "./flags.js";
import { INPUT_FORMATS, OUTPUT_FORMATS } from "./formats.js";

/** Where the second column starts, beside a flag and beside a command. */
const FLAG_COLUMN = 24;
const COMMAND_COLUMN = 16;

function wrap(text: string, width: number): string[] {
  return text.match(new RegExp(`\\S.{0,${width - 1}}(?= |$)`, "gm")) ?? [];
}

/** A term, and its meaning in a second column. */
function row(term: string, meaning: string, indent = FLAG_COLUMN): string {
  const lines = wrap(meaning, TERMINAL_WIDTH - indent);
  const firstColumn = `  ${term} `.padEnd(indent);
  return firstColumn + lines.join(`\n${" ".repeat(indent)}`);
}

function flagRow(name: FlagName): string {
  const { short, value, help, choices }: Flag = FLAGS[name];
  const lists: Partial<Record<FlagName, readonly string[]>> = {
    from: INPUT_FORMATS,
    to: OUTPUT_FORMATS,
    literal: GUESSES,
  };
  const values = choices ?? lists[name];
  const term = `${short ? `-${short}, ` : ""}--${name}${value ? ` ${value}` : ""}`;
  return row(term, values ? `${help}: ${values.join(", ")}` : help);
}

function section(title: string, rows: readonly string[]): string {
  return [`${title}:`, ...rows].join("\n");
}

const examples = (lines: readonly string[]): string =>
  section(
    "Examples",
    lines.map((line) => `  ${line}`),
  );

const inputSection = (): string =>
  section("An INPUT is one of", [
    row("FILE", "an automaton; - or nothing is standard input"),
    flagRow("pattern"),
    flagRow("lexer"),
  ]);

export function helpFor(command: Command): string {
  const { summary, details = "", inputs } = command;
  const repeating = inputs === 1 ? "" : " (give a value once for all, or for each in turn)";
  const reading = [
    inputSection(),
    section(`For patterns${repeating}`, namesOf(PATTERN_FLAGS).map(flagRow)),
    section(`For files${repeating}`, namesOf(FILE_FLAGS).map(flagRow)),
  ];
  const sentence = `${summary[0].toUpperCase()}${summary.slice(1)}.`;
  const parts = [
    `Usage: ${usageOf(command)}`,
    [sentence, ...wrap(details, TERMINAL_WIDTH)].join("\n"),
    examples(command.examples),
    section("Flags", [...ownFlagsOf(command), ...namesOf(GENERAL_FLAGS)].map(flagRow)),
    ...(takesAutomata(command) ? reading : []),
  ];
  return `${parts.join("\n\n")}\n`;
}

export function overview(groups: Readonly<Record<string, readonly Command[]>>): string {
  const commandRow = ({ name, summary }: Command): string => row(name, summary, COMMAND_COLUMN);
  const parts = [
    "Usage: ptdfa COMMAND [INPUT] [FLAGS]",
    "Minimize, compare, convert and draw finite automata.",
    ...Object.entries(groups).map(([title, commands]) => section(title, commands.map(commandRow))),
    inputSection(),
    examples([
      "ptdfa minimize machine.dot --explain",
      "ptdfa minimize --from words words.txt -o matcher.js",
      "ptdfa compare -e '(a|b)*' -e 'a*|b*'",
      "ptdfa draw machine.dot --before-after -o picture.svg",
    ]),
    "The exit status is 0 for success or yes, 1 for no, and 2 for bad input or usage.\n" +
      "ptdfa COMMAND --help lists a command's flags. ptdfa --version shows the version.",
  ];
  return `${parts.join("\n\n")}\n`;
}
