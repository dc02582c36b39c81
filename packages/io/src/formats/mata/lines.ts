/** The lines of Mata's format, and of VTF, from which it grew. */
import type { PtdfaError } from "@ptdfa/core";
import type { ReadContext } from "../../reading/context.js";
import { machineNamed, refuseMachine } from "../../reading/machines.js";
import { counted, show } from "../../text/notice.js";
import type { Line } from "../../text/source.js";

/** The lines that are no comments. A backslash at the end of one joins the next. */
export function* joinedLines(context: ReadContext): Generator<Line, void> {
  let pending: Line | undefined;
  for (const line of context.statements()) {
    const whole = pending ? { text: pending.text + line.text, at: pending.at } : line;
    pending = line.text.endsWith("\\") ? { text: `${whole.text.slice(0, -1)} `, at: whole.at } : undefined;
    if (!pending) yield whole;
  }
  if (pending) throw context.truncated("the last line ends in a backslash");
}

/** Takes the first line, and gives its `@TYPE`, which must be one of `supported`. */
export function takeType(context: ReadContext, lines: Iterator<Line, void>, supported: readonly string[]): string {
  const { text, at } = lines.next().value ?? { text: "", at: 0 };
  const type = /^(@[\w-]+)\s*(?:#|$)/.exec(text)?.[1];
  if (!type) throw context.error("SYNTAX", `expected ${supported[0]}`, at);
  const known = supported.find((name) => name.toLowerCase() === type.toLowerCase().replace("@dfa", "@nfa"));
  if (known) return known;
  const machine = machineNamed(type);
  if (machine) throw refuseMachine(context, machine, `its type is ${show(type)}`, at);
  throw context.error(
    "UNSUPPORTED",
    `the type ${show(type)} is not supported, but only ${supported.join(" and ")}`,
    at,
  );
}

export function notATransition(context: ReadContext, nameCount: number, at: number): PtdfaError {
  return context.error("SYNTAX", `expected "from symbol to", but the line has ${counted(nameCount, "name")}`, at);
}
