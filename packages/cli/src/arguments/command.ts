import type { Call } from "./call.js";
import { FILE_FLAGS, type FlagName, GENERAL_FLAGS, namesOf, PATTERN_FLAGS, SOURCE_FLAGS } from "./flags.js";

/** One subcommand: its help, what it takes, and what it does. */
export interface Command {
  readonly name: string;
  /** One line for the list of commands. */
  readonly summary: string;
  /** What its own help adds, already broken into lines. */
  readonly details?: string;
  readonly examples: readonly string[];
  /** How many automata it takes. */
  readonly inputs: 1 | 2;
  /** What follows the input, as usage shows it: `STATE`, an optional `[PREFIX]`, or any number of `[WORD...]`. */
  readonly operands?: readonly string[];
  /** Its flags, beyond those for reading and the general ones. */
  readonly flags: readonly FlagName[];
  /** A command whose answer is no sets `process.exitCode` before it writes, so that a closed pipe cannot lose it. */
  run(call: Call): Promise<void>;
}

/** Every flag that `command` takes. */
export function flagsOf(command: Command): FlagName[] {
  return [...command.flags, ...namesOf({ ...SOURCE_FLAGS, ...PATTERN_FLAGS, ...FILE_FLAGS, ...GENERAL_FLAGS })];
}

export function usageOf({ name, inputs, operands = [] }: Command): string {
  const first = inputs === 2 ? "INPUT INPUT" : operands.length > 0 ? "INPUT" : "[INPUT]";
  return ["ptdfa", name, first, ...operands, "[FLAGS]"].join(" ");
}
