/** What the writer and the loader of the stored form agree on. docs/binary.md specifies it. */
import { PtdfaError } from "../errors/error.js";

/** A byte that starts no text, "PTDFA", and a line ending that shows whether the file was converted as text. */
export const MAGIC = [0x89, 0x50, 0x54, 0x44, 0x46, 0x41, 0x0d, 0x0a];
/** The bytes of it before the line ending, and the fewest of those by which a file that was cut short is recognised. */
const NAME_BYTES = 6;
const MIN_NAME_BYTES = 3;
export const VERSION = 1;

/** Where the fields of the header lie. */
export const VERSION_AT = 8;
export const LENGTH_AT = 12;
export const HEADER_BYTES = 16;
export const CHECKSUM_BYTES = 4;

/** A column starts with its count, in four bytes, and its width, in one. */
export const WIDTH_AT = 4;
export const COLUMN_HEADER_BYTES = 5;
/** Up to this width, an item lies within the four bytes from its first bit on. Wider items take 32 bits. */
export const MAX_PACKED_WIDTH = 25;

/** The first column holds an index into each of these. */
export const AUTOMATON_KINDS = ["dfa", "nfa"] as const;
export const ALPHABET_KINDS = ["symbols", "utf16", "codepoint", "byte"] as const;
export const NAME_KINDS = ["none", "strings", "integers"] as const;

/** Whether `bytes` start with the magic number of the stored form, or with as much of its name as a cut has left. */
export function isStoredForm(bytes: Uint8Array): boolean {
  const name = bytes.subarray(0, NAME_BYTES);
  return name.length >= MIN_NAME_BYTES && name.every((byte, i) => byte === MAGIC[i]);
}

export function damaged(fault: string): PtdfaError {
  return new PtdfaError("SYNTAX", `the stored automaton is damaged: ${fault}`, {
    hint: "Copy it again as bytes, not as text, or store it again.",
  });
}
