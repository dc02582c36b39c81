/** `--output-dir`: a call on many files becomes one call for each, whose `-o` is a file in the folder. */
import { FORMATS } from "@ptdfa/io";
import type { Call, Source } from "../arguments/call.js";
import type { Command } from "../arguments/command.js";
import { fs, path } from "../system/builtins.js";
import { codeOf, explained, Failure } from "../system/failure.js";
import { fileKeyOf } from "../system/target.js";
import { tablesOf } from "./destinations.js";
import { extensionsOf, requestedFormat } from "./formats.js";
import { warn } from "./messages.js";

/** The extensions that say what a file holds. Any other, as in `part.1`, is part of its name. */
const KNOWN_EXTENSIONS = [...FORMATS.flatMap(({ extensions }) => extensions), ".txt", ".xml", ".rules"];

/** The file's own name, unless the result's format has `extensions` and the name ends in none of them. */
function resultName(file: string, extensions: readonly string[]): string {
  const { base, name, ext } = path.parse(file);
  if (extensions.length === 0 || extensions.includes(ext.toLowerCase())) return base;
  return (KNOWN_EXTENSIONS.includes(ext.toLowerCase()) ? name : base) + extensions[0];
}

function checkUsage(call: Call): void {
  if (call.has("output")) throw new Failure("-o and --output-dir do not go together");
  if (call.has("symbols-out") && call.sources.length > 1) {
    throw new Failure("--symbols-out names one table, and each input has its own");
  }
  for (const { kind, text } of call.sources) {
    if (kind !== "pattern" && text !== "-") continue;
    const input = kind === "pattern" ? "a pattern" : "standard input";
    throw new Failure(`--output-dir names each result after its file, and ${input} has none`, "Name files, or use -o.");
  }
}

/** A result may replace its own input, and no other file that the run reads or writes. O(number of files). */
function checkClashes(call: Call, outputOf: (source: Source) => string): void {
  const writers = new Map<string, Source>();
  for (const source of call.sources) {
    const key = fileKeyOf(outputOf(source));
    const earlier = writers.get(key);
    if (earlier !== undefined) {
      const reason = `${earlier.text} and ${source.text} would both be written to ${outputOf(source)}`;
      throw new Failure(reason, "Rename one, or give them separate runs and folders.");
    }
    writers.set(key, source);
  }
  const refuseReplacing = (file: string, allowed?: Source): void => {
    const writer = writers.get(fileKeyOf(file));
    if (writer === undefined || writer === allowed) return;
    throw new Failure(`the result for ${writer.text} would replace the input ${file}`, "Name another folder.");
  };
  for (const source of call.sources) refuseReplacing(source.text, source);
  for (const table of tablesOf(call, call.sources)) refuseReplacing(table);
}

/** Two files and `--accept p --accept q` may be meant either way, and a glob can make the counts agree by chance. */
function warnOfStatesInTurn(call: Call): void {
  for (const flag of ["start", "accept"] as const) {
    if (!call.goesInTurn(flag)) continue;
    const hint = "To give each file all of them, repeat one.";
    warn({ reason: `--${flag} is given once for each file, so each takes one of those states in turn`, hint });
  }
}

function makeFolder(folder: string): void {
  try {
    fs.mkdirSync(folder, { recursive: true });
  } catch (error) {
    if (codeOf(error) === "EEXIST") throw new Failure(`--output-dir takes a folder, and ${folder} is a file`);
    throw explained(error, `make the folder ${folder}`);
  }
}

/** Makes the folder if it is missing. Throws, with no file written, if the run as a whole must be refused. */
export function callsForFolder(command: Command, call: Call, folder: string): Call[] {
  checkUsage(call);
  const extensions = command.name === "draw" ? [".svg"] : extensionsOf(requestedFormat(call));
  // path.join would drop the `link/..` of a folder's name, which need not lead back.
  const prefix = folder.endsWith(path.sep) ? folder : folder + path.sep;
  const outputOf = ({ text }: Source): string => prefix + resultName(text, extensions);
  checkClashes(call, outputOf);
  makeFolder(folder);
  // A name such as `new/../old`, or a link into the new folder, leads somewhere only now.
  checkClashes(call, outputOf);
  warnOfStatesInTurn(call);
  return call.sources.map((source) => call.narrowedTo(source, outputOf(source)));
}
