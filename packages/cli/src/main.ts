import type { Call } from "./arguments/call.js";
import type { Command } from "./arguments/command.js";
import { helpFor, overview } from "./arguments/help.js";
import { scan, toCall } from "./arguments/parse.js";
import { suggest } from "./arguments/suggest.js";
import { COMMAND_GROUPS } from "./commands/table.js";
import { callsForFolder } from "./output/folder.js";
import { reportError, say, setCurrentFile } from "./output/messages.js";
import { checkFormatFlags, checkResultFlags } from "./output/result.js";
import { fs } from "./system/builtins.js";
import { Failure, OutputClosed } from "./system/failure.js";
import { writeOutput } from "./system/output-file.js";
import { clearProgress } from "./system/progress.js";

/** Filled in by the build. */
declare const PTDFA_VERSION: string;

const BAD_INPUT = 2;

function commandNamed(name: string): Command {
  const commands = Object.values(COMMAND_GROUPS).flat();
  const command = commands.find((candidate) => candidate.name === name);
  if (command) return command;
  if (name.startsWith("-") || fs.existsSync(name)) {
    throw new Failure("the command must come first", `For example: ptdfa minimize ${name}. See ptdfa --help.`);
  }
  const names = commands.map((candidate) => candidate.name);
  throw new Failure(`there is no command ${JSON.stringify(name)}`, suggest(name, names) ?? "See ptdfa --help.");
}

function run(command: Command, call: Call): Promise<void> {
  if (command.flags.includes("to")) checkResultFlags(call);
  return command.run(call);
}

function fail(error: unknown): void {
  if (error instanceof OutputClosed) return;
  process.exitCode = BAD_INPUT;
  reportError(error);
}

/** A bad file is reported, and the others are still written. */
async function runOnEachFile(command: Command, call: Call, folder: string): Promise<void> {
  checkFormatFlags(call);
  for (const single of callsForFolder(command, call, folder)) {
    setCurrentFile(single.sources[0].text);
    try {
      await run(command, single);
    } catch (error) {
      fail(error);
    }
  }
}

async function dispatch([name, ...rest]: string[]): Promise<void> {
  if (["--version", "-V", "-v"].includes(name)) return writeOutput([`${PTDFA_VERSION}\n`]);
  if (["--help", "-h", "help"].includes(name)) {
    return writeOutput([rest.length > 0 ? helpFor(commandNamed(rest[0])) : overview(COMMAND_GROUPS)]);
  }
  const command = commandNamed(name);
  const args = scan(command, rest);
  if (args.some(({ flag }) => flag === "help")) return writeOutput([helpFor(command)]);
  const call = toCall(command, args);
  const folder = call.value("output-dir");
  return folder === undefined ? run(command, call) : runOnEachFile(command, call, folder);
}

/** Runs the command, and sets the exit status. It never throws. */
export async function main(args: string[]): Promise<void> {
  try {
    if (args.length > 0) await dispatch(args);
    else {
      process.exitCode = BAD_INPUT;
      say(overview(COMMAND_GROUPS).trimEnd());
    }
  } catch (error) {
    fail(error);
  }
  clearProgress();
}
