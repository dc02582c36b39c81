/** What a format's writer is, and how one is run. */
import { type Dfa, type Nfa, PtdfaError } from "@ptdfa/core";
import { checkAutomaton } from "@ptdfa/core/internal";
import { decodeUtf8, MAX_STRING } from "../text/bytes.js";
import { WriteContext } from "./context.js";
import { checkWriteOptions, type WriteOptions } from "./options.js";

/** One format's writer. */
export interface Writer {
  /** What people call the format. */
  readonly title: string;
  /** The file extensions of a format that is not read. */
  readonly extensions?: readonly string[];
  /** Whether it writes bytes that are no text. */
  readonly binary?: boolean;
  /** It refuses and warns before it yields, and leaves the last chunk in `context.out`. */
  readonly write: (automaton: Dfa | Nfa, context: WriteContext) => Generator<Uint8Array, void>;
}

/** `write` for one format. */
export interface FormatWriter {
  (automaton: Dfa | Nfa, options?: WriteOptions): string;
  /** `writeChunks` for this format. */
  readonly chunks: (automaton: Dfa | Nfa, options?: WriteOptions) => IterableIterator<Uint8Array>;
  /** @internal */
  readonly writer: Writer;
}

/** What the folder of a format exports. */
export function defineWriter(writer: Writer): FormatWriter {
  const chunks: FormatWriter["chunks"] = (automaton, options) => runWriter(writer, automaton, options);
  const write = (automaton: Dfa | Nfa, options?: WriteOptions): string => {
    if (!writer.binary) return textOf(chunks(automaton, options));
    throw new PtdfaError("UNWRITABLE", `${writer.title} is no text`, { hint: "Call writeChunks, or toBytes." });
  };
  return Object.assign(write, { chunks, writer });
}

/** Runs the writer to its first chunk at once, so that errors and warnings come from this call. */
function runWriter(writer: Writer, automaton: Dfa | Nfa, options?: WriteOptions): IterableIterator<Uint8Array> {
  checkAutomaton(automaton, "write");
  const context = new WriteContext(writer.title, checkWriteOptions(options));
  const rest = writer.write(automaton, context);
  const first = rest.next();
  return (function* (): Generator<Uint8Array> {
    if (!first.done) yield first.value;
    yield* rest;
    if (context.out.length > 0) yield context.out.take();
  })();
}

function textOf(chunks: Iterable<Uint8Array>): string {
  let text = "";
  for (const chunk of chunks) {
    if (text.length + chunk.length > MAX_STRING) {
      throw new PtdfaError("SIZE_LIMIT", "the output is longer than a string can be", { hint: "Call writeChunks." });
    }
    text += decodeUtf8(chunk);
  }
  return text;
}
