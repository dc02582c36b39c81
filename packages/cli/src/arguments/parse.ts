/** Turns the arguments after the command's name into a `Call`. Nothing that is given is ever ignored. */
import { util } from "../system/builtins.js";
import { Failure } from "../system/failure.js";
import { Call, type Source } from "./call.js";
import { type Command, flagsOf, usageOf } from "./command.js";
import { FILE_FLAGS, FLAGS, type Flag, type FlagName, namesOf, PATTERN_FLAGS } from "./flags.js";
import { choose, suggest } from "./suggest.js";

/** A flag with its value, which for a switch is empty, or else a bare argument. */
export interface Argument {
  readonly flag?: FlagName;
  readonly text: string;
}

type Values = Map<FlagName, string[]>;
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
  if (value === undefined || isNextFlag || (value === "" && placeholder === "FILE")) {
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

function inputCount({ inputs }: Command): number {
  return inputs === "rules" ? 1 : inputs;
}

/** Bare arguments are files until the command has its inputs, and operands after that. */
function sortOut(command: Command, args: readonly Argument[]): { sources: Source[]; operands: string[] } {
  const sources: Source[] = [];
  const operands: string[] = [];
  const add = (kind: Source["kind"], text: string): void => {
    sources.push({ kind, text, rank: sources.filter((source) => source.kind === kind).length });
  };
  let filesWanted = inputCount(command) - args.filter(({ flag }) => flag === "pattern" || flag === "lexer").length;
  for (const { flag, text } of args) {
    if (flag === "pattern" || flag === "lexer") add(flag, text);
    else if (flag !== undefined) continue;
    else if (filesWanted-- > 0 || !command.operands) add(command.inputs === "rules" ? "lexer" : "file", text);
    else operands.push(text);
  }
  if (sources.length === 0 && command.inputs === 1) add("file", "-");
  return { sources, operands };
}

function checkCounts(command: Command, sources: readonly Source[], operands: readonly string[]): void {
  const refuse = (reason: string): Failure => new Failure(reason, `Usage: ${usageOf(command)}`);
  if (sources.length !== inputCount(command)) {
    const wanted = { 1: "one input", 2: "two inputs", rules: "one file of rules" }[command.inputs];
    throw refuse(`${command.name} takes ${wanted}, not ${sources.length}`);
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

function checkApplies(flag: FlagName, values: Values, sources: readonly Source[]): void {
  const kind = flag in PATTERN_FLAGS ? "pattern" : namesOf(FILE_FLAGS).includes(flag as never) ? "file" : undefined;
  const takers = kind === undefined ? 1 : sources.filter((source) => source.kind === kind).length;
  // The first two also say how to write, and the last is true of any pattern's DFA.
  if (takers === 0 && flag !== "zero" && flag !== "numbered" && flag !== "strict") {
    throw new Failure(`--${flag} applies to a ${kind}, and no input is one`);
  }
  const count = values.get(flag)?.length ?? 0;
  if ("value" in FLAGS[flag] && count > Math.max(takers, 1)) throw new Failure(`--${flag} is given ${count} times`);
}

export function toCall(command: Command, args: readonly Argument[]): Call {
  const { sources, operands } = sortOut(command, args);
  checkCounts(command, sources, operands);
  const values: Values = new Map();
  for (const { flag, text } of args) {
    if (flag && flag !== "pattern" && flag !== "lexer") values.set(flag, [...(values.get(flag) ?? []), text]);
  }
  for (const flag of values.keys()) checkApplies(flag, values, sources);
  if (values.has("numbered") && !values.has("symbols") && !values.has("symbols-out")) {
    throw new Failure("--numbered needs a symbol table", "Add --symbols FILE to read one, or --symbols-out FILE.");
  }
  const call = new Call(sources, operands, values);
  for (const flag of ["work-limit", "limit", "max-length"] as const) call.count(flag);
  return call;
}
