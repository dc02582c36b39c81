import type { PtdfaError } from "@ptdfa/core";
import type { Source } from "../decode/source.js";
import type { Reader, Sample } from "./reading.js";

/** How much of each end of the input is sampled, and of each line in it. */
const SAMPLE_BYTES = 1 << 16;
const SAMPLE_LINES = 200;
const LINE_LENGTH = 1000;

/** The first of `readers` that recognizes the content. */
export function detect<Name>(source: Source, readers: ReadonlyMap<Name, Reader>): Name {
  const sample = takeSample(source);
  if (sample.opening.startsWith("```")) throw unrecognized(source, sample);
  for (const [name, reader] of readers) if (reader.recognizes?.(sample, source)) return name;
  throw unrecognized(source, sample);
}

function takeSample(source: Source): Sample {
  const { bytes } = source;
  const linesIn = (from: number): string[] => {
    const lines = source.text(from, Math.min(bytes.length, from + SAMPLE_BYTES)).split("\n");
    if (lines.length > 1 && from + SAMPLE_BYTES < bytes.length) lines.pop();
    return lines.map((line) => line.trim().slice(0, LINE_LENGTH)).filter((line) => line !== "");
  };
  const first = linesIn(bytes.findIndex((byte) => byte > 32));
  const last = bytes.length > SAMPLE_BYTES ? linesIn(bytes.length - SAMPLE_BYTES) : first;
  const statements = first.filter((line) => !line.startsWith("#")).slice(0, SAMPLE_LINES);
  const start = source.skipComments(0);
  const opening = source.text(start, Math.min(bytes.length, start + LINE_LENGTH));
  return { opening, lines: first.slice(0, SAMPLE_LINES), statements, lastLines: last };
}

/** Says what the content is, where it is something that people may take for an automaton file. */
function unrecognized(source: Source, { lines, statements }: Sample): PtdfaError {
  const [first = ""] = statements;
  const kinds: [RegExp, string][] = [
    [/^HOA:/, "the HOA format, whose automata read infinite words"],
    [/^(?:flowchart|stateDiagram|graph (?:LR|TD|TB))\b/, "Mermaid, which is written but not read"],
    [/^<[?!a-z]/i, "XML or HTML, but not JFLAP's"],
    [/^```/, "a fenced block of Markdown; remove the lines of backticks"],
    [/^[[]\s*(?:[[{"]|$)/, "a JSON list, but an automaton is an object with a start, accepting states and transitions"],
    [/^##foma-net/, "foma's own format; use foma's `write att`"],
  ];
  const kind = kinds.find(([sign]) => sign.test(first) || sign.test(lines[0]))?.[1];
  const reason = kind ? `the format is not one that is read: this is ${kind}` : "the content fits no known format";
  const hint = "Name the format with the `format` option. A list of words always needs it: its format is `words`.";
  return source.error("UNKNOWN_FORMAT", reason, undefined, kind ? undefined : hint);
}
