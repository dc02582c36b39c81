/** Keeps an output from destroying a file that the command reads, or its other output. */
import type { Call, Source } from "../arguments/call.js";
import { Failure } from "../system/failure.js";
import { checkWritable, isSameTarget, wouldReplace } from "../system/target.js";

/** Whether `-o` names the file of `source`. */
export function isReplacedByResult(call: Call, { kind, text }: Source): boolean {
  return kind === "file" && wouldReplace(call.value("output") ?? "-", text);
}

function refuseReplacing(flag: string, output: string, what: string, inputs: readonly string[]): void {
  if (inputs.some((input) => wouldReplace(output, input))) {
    throw new Failure(`${flag} would replace ${what}, ${output}`, "Name another file.");
  }
}

function filesOf(call: Call, kind: Source["kind"]): string[] {
  return call.sources.filter((source) => source.kind === kind).map(({ text }) => text);
}

/** The symbol tables that these sources are read with. */
export function tablesOf(call: Call, sources: readonly Source[]): string[] {
  return sources.flatMap((source) => (source.kind === "file" && call.value("symbols", source)) || []);
}

/**
 * Fails now, and not after the work, if an output cannot be written or would destroy something.
 * An automaton may replace an automaton, and a symbol table the table of an automaton that is replaced too.
 */
export function checkDestinations(call: Call, result: "automaton" | "picture"): void {
  const output = call.value("output") ?? "-";
  checkWritable(output);
  refuseReplacing("-o", output, "the file of rules", filesOf(call, "lexer"));
  refuseReplacing("-o", output, "the symbol table", tablesOf(call, call.sources));
  if (result === "picture") refuseReplacing("-o", output, "the input", filesOf(call, "file"));

  const table = call.value("symbols-out");
  if (table === undefined) return;
  checkWritable(table);
  if (isSameTarget(table, output)) throw new Failure("the symbol table and the automaton cannot go to the same place");
  refuseReplacing("--symbols-out", table, "the input", [...filesOf(call, "file"), ...filesOf(call, "lexer")]);
  const kept = call.sources.filter((source) => !isReplacedByResult(call, source));
  refuseReplacing("--symbols-out", table, "the symbol table that an input still needs", tablesOf(call, kept));
}
