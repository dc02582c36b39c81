/** Turns the arguments after the command's name into a `Call`. An argument that would have no effect is refused. */
import { util } from "../system/builtins.js";
import { Failure } from "../system/failure.js";
import { Call, type Source } from "./call.js";
import { type Command, flagsOf, usageOf } from "./command.js";
import { FILE_FLAGS, FLAGS, type Flag, type FlagName, PATTERN_FLAGS } from "./flags.js";
import { choose, suggest } from "./suggest.js";

/** A flag with its value, which for a switch is empty, or else a bare argument. */
export interface Argument {
  readonly flag?: FlagName;
  readonly text: string;
}

type OptionToken = { name: string; rawName: string; value?: string | undefined; inlineValue?: boolean | undefined };

function unknownFlag(command: Command, { name, rawName }: OptionToken): Failure {
  const help = `See ptdfa ${command.name} --help.`;
  if (Object.hasOwn(FLAGS, name)) return new Failure(`${command.name} does not take ${rawName}`, help);
  const known = flagsOf(command).map((flag) => `--${flag}`);
  const dashes = command.operands ? " Put -- before an argument that starts with a dash." : "";
  return new Failure(`there is no flag ${rawName}`, suggest(rawName, known) ?? help + dashes);
}

function checkedFlag(command: Command, token: OptionToken): Argument {
  const flag = flagsOf(command).find((name) => name === token.name);
  if (flag === undefined) throw unknownFlag(command, token);
  const { value: placeholder, choices }: Flag = FLAGS[flag];
  const { rawName, value } = token;
  if (placeholder === undefined) {
    if (value === undefined) return { flag, text: "" };
    throw new Failure(`${rawName} takes no value`);
  }
  // A pattern may look like a flag. Any other such value is far more likely the next flag.
  const isNextFlag = flag !== "pattern" && !token.inlineValue && /^--?[a-z]/.test(value ?? "");
  if (value === undefined || isNextFlag || (value === "" && ["FILE", "FOLDER"].includes(placeholder))) {
    throw new Failure(`${rawName} needs a value: ${rawName} ${placeholder}`);
  }
  return { flag, text: choices ? choose(rawName, value, choices) : value };
}

/** The arguments in their order, each flag checked by itself. */
export function scan(command: Command, args: string[]): Argument[] {
  const options = Object.fromEntries(
    Object.entries<Flag>(FLAGS).map(([name, { short, value }]) => {
      return [name, { type: value ? ("string" as const) : ("boolean" as const), ...(short && { short }) }];
    }),
  );
  // No flag is a digit, so "-1.5" is a word or a name. It is hidden from the parser, which would take it for flags.
  const masked = args.map((arg) => (/^-[\d.]/.test(arg) ? `\0${arg}` : arg));
  const { tokens } = util.parseArgs({ args: masked, options, strict: false, tokens: true });
  return tokens.flatMap((token) => {
    if (token.kind === "option-terminator") return [];
    const value = token.value?.replace(/^\0/, "");
    return token.kind === "option" ? checkedFlag(command, { ...token, value }) : { text: value as string };
  });
}

/** For each kind of command, the fewest and the most inputs that it takes, and how to say so. */
const INPUT_COUNTS = {
  1: { fewest: 1, most: 1, phrase: "one input" },
  2: { fewest: 2, most: 2, phrase: "two inputs" },
  several: { fewest: 2, most: Number.POSITIVE_INFINITY, phrase: "two inputs or more" },
  rules: { fewest: 1, most: 1, phrase: "one file of rules" },
  patterns: { fewest: 1, most: 1, phrase: "one file of patterns, or --lexer RULES" },
};

/** Flags for files that hold without one: the first two also say how to write, and any pattern's DFA is strict. */
const NEED_NO_FILE: readonly FlagName[] = ["zero", "numbered", "strict"];

function isSourceFlag(flag: FlagName | undefined): flag is "pattern" | "lexer" {
  return flag === "pattern" || flag === "lexer";
}

/** Bare arguments are files until the command has its inputs, and operands after that. */
function sourcesAndOperands(command: Command, args: readonly Argument[]): { sources: Source[]; operands: string[] } {
  const sources: Source[] = [];
  const operands: string[] = [];
  const counts = { file: 0, pattern: 0, lexer: 0 };
  const add = (kind: Source["kind"], text: string): void => {
    sources.push({ kind, text, rank: counts[kind]++ });
  };
  let filesWanted = INPUT_COUNTS[command.inputs].fewest - args.filter(({ flag }) => isSourceFlag(flag)).length;
  for (const { flag, text } of args) {
    if (isSourceFlag(flag)) add(flag, text);
    if (flag !== undefined) continue;
    if (filesWanted > 0 || !command.operands) {
      add(command.inputs === "rules" ? "lexer" : "file", text);
      filesWanted--;
    } else operands.push(text);
  }
  if (sources.length === 0 && command.inputs === 1) add("file", "-");
  return { sources, operands };
}

function checkCounts(command: Command, call: Call): void {
  const { sources, operands } = call;
  const refuse = (reason: string): Failure => new Failure(reason, `Usage: ${usageOf(command)}`);
  const { fewest, most, phrase } = INPUT_COUNTS[command.inputs];
  if (sources.length < fewest || (sources.length > most && !call.has("output-dir"))) {
    const reason = `${command.name} takes ${phrase}, not ${sources.length}`;
    const takesMany = flagsOf(command).includes("output-dir") && sources.every(({ kind }) => kind !== "pattern");
    throw takesMany ? new Failure(reason, "For many files, add --output-dir FOLDER.") : refuse(reason);
  }
  if (sources.filter(({ kind, text }) => kind !== "pattern" && text === "-").length > 1) {
    throw refuse("only one input can be standard input");
  }
  const expected = command.operands ?? [];
  const missing = expected.slice(operands.length).find((name) => !name.startsWith("["));
  if (missing !== undefined) throw refuse(`a ${missing} is missing`);
  if (operands.length > expected.length && !expected.at(-1)?.includes("...")) {
    throw refuse(`${JSON.stringify(operands[expected.length])} is one argument too many`);
  }
}

/** The kind of input that a flag is about, if it is about one. */
function kindFor(flag: FlagName): Source["kind"] | undefined {
  if (flag in PATTERN_FLAGS) return "pattern";
  return flag in FILE_FLAGS ? "file" : undefined;
}

function checkApplies(flag: FlagName, timesGiven: number, kinds: readonly Source["kind"][]): void {
  const kind = kindFor(flag);
  const inputCount = kind === undefined ? 1 : kinds.filter((other) => other === kind).length;
  if (inputCount === 0 && !NEED_NO_FILE.includes(flag)) {
    throw new Failure(`--${flag} applies to a ${kind}, and no input is one`);
  }
  if (flag === "start" || flag === "accept") return;
  if (!("value" in FLAGS[flag]) || timesGiven === 1 || timesGiven === inputCount) return;
  const hint = inputCount > 1 ? `Give it once for all, or once for each of the ${inputCount} ${kind}s.` : undefined;
  throw new Failure(`--${flag} is given ${timesGiven} times`, hint);
}

export function toCall(command: Command, args: readonly Argument[]): Call {
  const { sources, operands } = sourcesAndOperands(command, args);
  const values = new Map<FlagName, string[]>();
  for (const { flag, text } of args) {
    if (flag && !isSourceFlag(flag)) values.set(flag, [...(values.get(flag) ?? []), text]);
  }
  const call = new Call(sources, operands, values);
  checkCounts(command, call);
  // A file of patterns takes the flags of a pattern.
  const kinds = sources.map(({ kind }) => (command.inputs === "patterns" && kind === "file" ? "pattern" : kind));
  for (const [flag, given] of values) checkApplies(flag, given.length, kinds);
  if (values.has("numbered") && !values.has("symbols") && !values.has("symbols-out")) {
    throw new Failure("--numbered needs a symbol table", "Add --symbols FILE to read one, or --symbols-out FILE.");
  }
  // A bad number is refused now, and not after the input is read.
  for (const flag of ["work-limit", "limit", "max-length"] as const) call.count(flag);
  call.milliseconds("time-limit");
  return call;
}
