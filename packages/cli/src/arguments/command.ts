import type { Call } from "./call.js";
import { FILE_FLAGS, type FlagName, GENERAL_FLAGS, namesOf, PATTERN_FLAGS, SOURCE_FLAGS } from "./flags.js";

/** One subcommand: its help, what it takes, and what it does. */
export interface Command {
  readonly name: string;
  /** One line for the list of commands. */
  readonly summary: string;
  /** What its own help adds. */
  readonly details?: string;
  readonly examples: readonly string[];
  /** How many automata it takes, of which "several" is two or more; or that it takes a lexer's rules, or patterns. */
  readonly inputs: 1 | 2 | "several" | "rules" | "patterns";
  /** What follows the input, as usage shows it: `STATE`, an optional `[PREFIX]`, or any number of `[WORD...]`. */
  readonly operands?: readonly string[];
  /** Its flags, beyond those for reading and the general ones. */
  readonly flags: readonly FlagName[];
  /** A command whose answer is no sets `process.exitCode` before it writes, so that a closed pipe cannot lose it. */
  run(call: Call): Promise<void>;
}

/** The flags that its help lists first. A command that makes one file from one input can also do so for many. */
export function ownFlagsOf({ flags, inputs }: Command): FlagName[] {
  return flags.flatMap((flag) => (flag === "output" && inputs === 1 ? [flag, "output-dir" as const] : flag));
}

export function takesAutomata({ inputs }: Command): boolean {
  return inputs !== "rules" && inputs !== "patterns";
}

/** Every flag that `command` takes. */
export function flagsOf(command: Command): FlagName[] {
  const reading = namesOf({ ...SOURCE_FLAGS, ...PATTERN_FLAGS, ...FILE_FLAGS });
  const inputFlags = takesAutomata(command) ? reading : ["lexer" as const];
  return [...ownFlagsOf(command), ...inputFlags, ...namesOf(GENERAL_FLAGS)];
}

export function usageOf({ name, inputs, operands = [] }: Command): string {
  const single = operands.length > 0 ? "INPUT" : "[INPUT]";
  const first = { 1: single, 2: "INPUT INPUT", several: "INPUT INPUT...", rules: "RULES", patterns: "FILE" }[inputs];
  return ["ptdfa", name, first, ...operands, "[FLAGS]"].join(" ");
}
