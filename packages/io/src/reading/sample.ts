import * as Byte from "../text/byte.js";
import type { Source } from "../text/source.js";

/** How many lines are sampled at each end of the input, and how many bytes of each. A long line hides no other. */
const SAMPLE_LINES = 200;
const LINE_BYTES = 1000;
/** How many lines may be passed over in search of those, since they are blank or comments. */
const MAX_VISITED = 20_000;

/** The two ends of the input, which is all that most formats need to recognize their own. */
export interface Sample {
  /** The first text that is neither white space nor a comment. */
  readonly opening: string;
  /** The first lines that are not blank, trimmed. */
  readonly lines: readonly string[];
  /** The first of them that are not `#` comments. */
  readonly statements: readonly string[];
  /** The last lines that are not blank, trimmed. */
  readonly lastLines: readonly string[];
}

export function takeSample(source: Source): Sample {
  const { bytes } = source;
  const clipped = (start: number, end: number): string => source.text(start, Math.min(end, start + LINE_BYTES)).trim();
  const [lines, statements, lastLines]: string[][] = [[], [], []];
  let start = bytes.findIndex((byte) => byte > Byte.SPACE);
  for (let i = 0; i < MAX_VISITED && start < bytes.length && statements.length < SAMPLE_LINES; i++) {
    const next = bytes.indexOf(Byte.NEWLINE, start) + 1 || bytes.length;
    const line = clipped(start, next);
    if (line !== "" && lines.length < SAMPLE_LINES) lines.push(line);
    if (line !== "" && !line.startsWith("#")) statements.push(line);
    start = next;
  }
  for (let i = 0, end = bytes.length; i < MAX_VISITED && end > 0 && lastLines.length < SAMPLE_LINES; i++) {
    const lineStart = bytes.lastIndexOf(Byte.NEWLINE, end - 1) + 1;
    const line = clipped(lineStart, end);
    if (line !== "") lastLines.unshift(line);
    end = lineStart - 1;
  }
  return { opening: clipped(source.skipComments(0), bytes.length), lines, statements, lastLines };
}
