/** What a format's reader is, and how one is run. */

import { Dfa, Nfa, PtdfaError } from "@ptdfa/core";
import { invalid, withVariables } from "@ptdfa/core/internal";
import { decode, gather, type Input } from "../text/decode.js";
import { assemble } from "./assemble.js";
import { ReadContext } from "./context.js";
import { checkReadOptions, type ReaderOptions, type ReaderReport } from "./options.js";
import type { Sample } from "./sample.js";
import { summarize } from "./summary.js";

/**
 * How well content fits a format. `true` takes a sign that only this format has, and the reader's errors then stand.
 * A reader that fits `"weakly"` is tried after that, and if it cannot make sense of the content, the next one is.
 * One that is `"likely"` is tried like that too, but before any later one, and its error stands if all fail.
 * One that is `"last"` has no sign at all, and is tried only when every other has failed.
 */
export type Fit = boolean | "likely" | "weakly" | "last";

/** One format's reader. */
export interface Reader {
  /** What people call the format. */
  readonly title: string;
  /** The file extensions that belong to the format alone. */
  readonly extensions?: readonly string[];
  /** Without it, the format must be named. */
  readonly recognizes?: (sample: Sample, source: ReadContext) => Fit;
  /** For a format that is not text: whether the bytes are its own. They reach `parse` undecoded. */
  readonly hasSignature?: (bytes: Uint8Array) => boolean;
  /** Fills the raw automaton, or returns the automaton itself if it needs no assembly. */
  readonly parse: ((context: ReadContext) => void) | ((context: ReadContext) => Dfa | Nfa);
}

/** `read` for one format. */
export interface FormatReader {
  (input: Input, options?: ReaderOptions): Dfa | Nfa;
  /** @internal */
  readonly reader: Reader;
}

/** What the folder of a format exports. */
export function defineReader(reader: Reader): FormatReader {
  const read = (input: Input, options?: ReaderOptions): Dfa | Nfa =>
    readWith(reader, input, checkReadOptions(options)).automaton;
  return Object.assign(read, { reader });
}

/** Reads input whose format is known. */
export function readWith(reader: Reader, input: Input, options: ReaderOptions): ReaderReport {
  const { encoding, file } = options;
  if (reader.hasSignature && options.lines) throw invalid("lines", `left out for ${reader.title}`, options.lines);
  const decoded = reader.hasSignature ? { bytes: gather(input, file) } : decode(input, encoding, file);
  return runReader(reader, new ReadContext(decoded, options));
}

/** Parses and assembles, and passes on the warnings. */
export function runReader(reader: Reader, context: ReadContext): ReaderReport {
  try {
    const ready = reader.parse(context);
    const result = ready instanceof Dfa || ready instanceof Nfa ? asReady(ready, context) : assemble(context);
    withVariables(result.automaton.alphabet, context.variables);
    if (context.options.symbols !== undefined && !context.conventions.has("symbol-table")) {
      context.warn(`the symbol table is not used, since the format is ${reader.title}`);
    }
    const { conventions, warnings, dialect, variables } = context;
    const isInDoubt = context.isLayoutGuessed || context.options.accept !== undefined;
    const details = {
      ...(dialect && { dialect }),
      ...(variables && { variables }),
      ...(isInDoubt && { summary: summarize(context, result.automaton) }),
    };
    return { ...result, conventions: [...conventions.values()], warnings, ...details };
  } catch (error) {
    // What seemed odd in a file that is no automaton is of no interest.
    if (error instanceof PtdfaError && error.code === "UNKNOWN_FORMAT") context.warnings.length = 0;
    // Such as a Map of over 2^24 distinct labels, or memory that the system refuses.
    if (!(error instanceof RangeError && /maximum size|allocation failed/i.test(error.message))) throw error;
    throw context.error("SIZE_LIMIT", `the input is too large for this JavaScript engine: ${error.message}`);
  } finally {
    for (const warning of context.warnings) context.options.onWarning?.(warning);
  }
}

function asReady(automaton: Dfa | Nfa, context: ReadContext): Pick<ReaderReport, "automaton" | "conflict"> {
  if (automaton instanceof Dfa) return { automaton };
  return { automaton, conflict: { reason: "the file holds an NFA", place: context.placeOf(undefined) } };
}
