/** Finds a file's format by the evidence in it, or else says what it is and what would get it read. */

import { type ErrorCode, PtdfaError } from "@ptdfa/core";
import type { Decoded } from "../text/decode.js";
import { show } from "../text/notice.js";
import type { Source } from "../text/source.js";
import { PLAIN_TEXT_HINT } from "./checks.js";
import { ReadContext } from "./context.js";
import { machineNamed, refuseMachine } from "./machines.js";
import type { ReaderOptions, ReaderReport } from "./options.js";
import { type Fit, type Reader, runReader } from "./reader.js";
import { type Sample, takeSample } from "./sample.js";

/** These may mean only that the content is in another format. Any other error shows that the reader understood it. */
const MISFITS: readonly ErrorCode[] = ["SYNTAX", "UNKNOWN_FORMAT", "NO_START", "UNKNOWN_STATE"];

/** How many lines at the top may be a title that names the kind of machine. */
const TITLE_LINES = 10;

/** Text that people may take for an automaton file, but that no format reads. */
const FOREIGN_FILES: readonly (readonly [sign: RegExp, description: string])[] = [
  [/^HOA:/, "the HOA format, whose automata read infinite words"],
  [/^(?:flowchart|stateDiagram|graph (?:LR|TD|TB))\b/, "Mermaid, which is written but not read"],
  [/^<[?!a-z]/i, "XML or HTML, but not JFLAP's"],
  [/^```/, "a fenced block of Markdown; remove the lines of backticks"],
  [/^##foma-net/, "foma's own format; use foma's `write att`"],
];

/** Reads with the first of `readers` that fits for certain, or else with the best lesser fit that makes sense. */
export function readDetected<Name>(
  decoded: Decoded,
  options: ReaderOptions,
  readers: readonly (readonly [Name, Reader])[],
): ReaderReport & { format: Name } {
  const source = new ReadContext(decoded, options);
  const sample = takeSample(source);
  const candidates: { format: Name; reader: Reader; fit: Fit }[] = [];
  // Text may be headed by tags such as <states>, but any other sign of a foreign file is sure.
  const isForeign = /^(?:```|<[?!]|(?=<).*(?:<\w+ \w+=|>[^<>\n]+<\/))/s.test(sample.opening);
  for (const [format, reader] of readers) {
    const fit = reader.recognizes?.(sample, source);
    const hasLikely = candidates.some((candidate) => candidate.fit === "likely");
    if (fit === true && !hasLikely && !sample.opening.startsWith("```"))
      return { ...runReader(reader, source), format };
    if (fit && !isForeign && !(fit === "weakly" && hasLikely)) candidates.push({ format, reader, fit });
  }
  candidates.sort((a, b) => Number(a.fit === "last") - Number(b.fit === "last"));
  const failures: Failure[] = [];
  for (const { format, reader, fit } of candidates) {
    if (fit === "last" && failures.some(isLikely)) break;
    // The warnings of a reader that then gives up are of no interest.
    const context = new ReadContext(decoded, { ...options, workLimit: source.budget, onWarning: undefined });
    try {
      const report = runReader(reader, context);
      for (const warning of report.warnings) options.onWarning?.(warning);
      return { ...report, format };
    } catch (error) {
      if (!(error instanceof PtdfaError)) throw error;
      failures.push({ error, title: reader.title, fit: context.isFormatProved ? "likely" : fit });
      if (!MISFITS.includes(error.code) && fit !== "last") throw failures.find(isLikely)?.error ?? error;
    }
  }
  throw explain(source, sample, failures);
}

interface Failure {
  readonly error: PtdfaError;
  readonly title: string;
  readonly fit: Fit;
}

function isLikely({ fit }: Failure): boolean {
  return fit === "likely";
}

/** The refusal that says most. It names an option only if that could get the file read. */
function explain(source: Source, { lines, statements }: Sample, failures: readonly Failure[]): PtdfaError {
  const kind = FOREIGN_FILES.find(([sign]) => sign.test(statements[0] ?? "") || sign.test(lines[0]))?.[1];
  const unknown = (reason: string, hint: string): PtdfaError => source.error("UNKNOWN_FORMAT", reason, undefined, hint);
  if (kind) return unknown(`the format is not one that is read: this is ${kind}`, PLAIN_TEXT_HINT);
  for (const line of lines.slice(0, TITLE_LINES)) {
    const machine = machineNamed(line);
    if (machine === "pushdown" || machine === "turing") return refuseMachine(source, machine, `it says ${show(line)}`);
  }
  // An error of any other code comes from a reader that understood the file well enough to say what it lacks.
  const telling = failures.find(isLikely) ?? failures.find(({ error }) => error.code !== "SYNTAX");
  if (telling) return telling.error;
  const nearest = failures.find(({ fit }) => fit !== "last");
  const near = nearest ? `It resembles ${nearest.title}, but: ${nearest.error.message.split("\n")[0]}.\n` : "";
  const isWordList = lines.every((line) => !/[\s,;]/.test(line));
  const hint = isWordList ? "If it is a list of words, give the `format` option `words`." : near + PLAIN_TEXT_HINT;
  return unknown("the content fits no known format", hint);
}
