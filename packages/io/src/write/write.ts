import { Dfa, Nfa, PtdfaError } from "@ptdfa/core";
import { decodeUtf8, MAX_STRING } from "../decode/bytes.js";
import { TABLE, type WritableFormat } from "../formats.js";
import { checkChoice, invalid } from "../notice.js";
import { symbolTable } from "../writers/att.js";
import { type WriteOptions, Writing } from "./writing.js";

/** The automaton as text. What the format cannot hold is an `UNWRITABLE` error, or a warning if it is harmless. */
export function write(automaton: Dfa | Nfa, format: WritableFormat, options?: WriteOptions): string {
  let text = "";
  for (const chunk of writeChunks(automaton, format, options)) {
    if (text.length + chunk.length > MAX_STRING) {
      throw new PtdfaError("SIZE_LIMIT", "the output is longer than a string can be", { hint: "Call writeChunks." });
    }
    text += decodeUtf8(chunk);
  }
  return text;
}

/**
 * As `write`, but as chunks of UTF-8, made as they are asked for, so the output may be of any size.
 * Errors and warnings come from this call, before any chunk. Each chunk is whole characters, and yours to keep.
 */
export function writeChunks(
  automaton: Dfa | Nfa,
  format: WritableFormat,
  options: WriteOptions = {},
): IterableIterator<Uint8Array> {
  const writable = TABLE.filter((entry) => "write" in entry);
  const entry = writable.find(({ name }) => name === format);
  if (!entry) throw invalid("the format to write", `one of ${writable.map(({ name }) => name).join(", ")}`, format);
  checkArguments(automaton, options);
  const writing = new Writing(entry.title, options);
  const rest = entry.write(automaton, writing);
  const first = rest.next();
  return (function* (): Generator<Uint8Array> {
    if (!first.done) yield first.value;
    yield* rest;
    if (writing.out.length > 0) yield writing.out.take();
  })();
}

/**
 * The OpenFst symbol table that goes with the automaton's `att` or `valmari` text, written with the same options.
 * `fstcompile --acceptor --isymbols=FILE` needs it when the symbols are not all positive integers.
 */
export function writeSymbolTable(automaton: Dfa | Nfa, options: WriteOptions = {}): string {
  checkArguments(automaton, options);
  return symbolTable(automaton, new Writing("a symbol table", { ...options, onWarning: undefined }));
}

function checkArguments(automaton: unknown, options: WriteOptions): void {
  if (!(automaton instanceof Dfa || automaton instanceof Nfa))
    throw invalid("the automaton", "a Dfa or an Nfa", automaton);
  if (Object(options) !== options) throw invalid("the options", "an object", options);
  checkChoice("zero", options.zero, ["epsilon", "symbol"]);
  checkChoice("numbered", options.numbered, [true, false]);
  checkChoice("dropTags", options.dropTags, [true, false]);
}
