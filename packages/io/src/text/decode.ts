/** Turns any input into one array of valid UTF-8, with no byte-order mark and with LF line ends. */

import { PtdfaError } from "@ptdfa/core";
import { invalid } from "@ptdfa/core/internal";
import * as Byte from "./byte.js";
import { ByteList, checkSize, decodeUtf8, encodeUtf8, hasLoneSurrogate, hasTextAt } from "./bytes.js";

/** The content of a file: its text, its bytes, or its bytes in chunks. A chunk's buffer may be reused for the next. */
export type Input = string | Uint8Array | ArrayBuffer | Iterable<Uint8Array>;

export interface Decoded {
  readonly bytes: Uint8Array;
  /** The encoding, if it was not UTF-8. */
  readonly encoding?: string;
  /** Whether nothing but invalid UTF-8 spoke for that encoding. */
  readonly guessed?: boolean;
}

/** Control-Z, which DOS puts at the end of a file. */
const END_OF_FILE = 0x1a;
/** How much of the input is searched for signs of its encoding. */
const HEAD_BYTES = 1024;
const SLICE = 1 << 24;
/** Strings this short are made in memory that the engine reuses. */
const SURVEY_SLICE = 1 << 16;

const SIGNATURES = [
  ["\xd6\xfd\xb2\x7e", "a compiled OpenFst file", "Print it as text with fstprint."],
  ["HFST\0", "a compiled HFST file", "Print it as text with hfst-fst2txt."],
  ["\x1f\x8b", "compressed with gzip", "Unpack it. If foma saved it, use foma's `write att`."],
  ["PK\x03\x04", "a zip archive or a workbook", "Unpack it, or save the sheet as CSV."],
  ["\xff\xfe\0\0", "UTF-32", "Save it as UTF-8."],
  ["\0\0\xfe\xff", "UTF-32", "Save it as UTF-8."],
];

export function decode(input: Input, encoding: string | undefined, file: string | undefined): Decoded {
  const raw = gather(input, file);
  checkSize(raw);
  if (raw.length === 0) return { bytes: raw };
  const signature = SIGNATURES.find(([start]) => hasTextAt(raw, start, 0));
  if (signature) throw binary(file, signature);
  const named = typeof input === "string" ? "utf-8" : (markedEncoding(raw) ?? encoding ?? unmarkedUtf16(raw));
  if (named !== undefined && decoderFor(named).encoding !== "utf-8") {
    return { bytes: clean(transcode(raw, named, file), file).bytes, encoding: named };
  }
  const { bytes, isUtf8 } = clean(raw, file);
  if (isUtf8) return { bytes };
  if (named !== undefined) throw undecodable(named, file);
  if (bytes.some((byte) => byte < Byte.TAB || (byte > Byte.RETURN && byte < END_OF_FILE))) throw binary(file);
  const declared = /^<\?xml[^>]*encoding=["']((?:windows|iso)[\w-]+)/i.exec(
    decodeUtf8(bytes.subarray(0, HEAD_BYTES)),
  )?.[1];
  const legacy = declared ?? "windows-1252";
  return { bytes: transcode(bytes, legacy, file), encoding: legacy, guessed: declared === undefined };
}

/** The input as one array, not yet decoded. */
export function gather(input: Input, file: string | undefined): Uint8Array {
  if (typeof input === "string") {
    if (!hasLoneSurrogate(input)) return encodeUtf8(input);
    throw new PtdfaError("SYNTAX", "the text has half of a surrogate pair", { place: { file } });
  }
  if (input instanceof ArrayBuffer) return new Uint8Array(input);
  // A plain view, so that the parsers meet one class of array and not also Node's Buffer.
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (Object(input) !== input || !(Symbol.iterator in input)) {
    throw invalid("the input", "a string, a Uint8Array, or an iterable of Uint8Array chunks", input);
  }
  const all = new ByteList();
  for (const chunk of input) {
    if (!ArrayBuffer.isView(chunk)) throw invalid("a chunk of the input", "a Uint8Array", chunk);
    all.append(chunk);
  }
  return all.view();
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (hasTextAt(bytes, "\xef\xbb\xbf", 0)) return "utf-8";
  if (hasTextAt(bytes, "\xff\xfe", 0)) return "utf-16le";
  return hasTextAt(bytes, "\xfe\xff", 0) ? "utf-16be" : undefined;
}

/** These formats are mostly ASCII, so in UTF-16 most of every other byte are zero, and hardly any of the rest. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const length = Math.min(bytes.length, HEAD_BYTES);
  const zeros = [0, 0];
  for (let i = 0; i < length; i++) if (bytes[i] === 0) zeros[i & 1]++;
  if (Math.max(...zeros) <= length / 4 || Math.min(...zeros) > length / 32) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/** @internal Its type needs the DOM's declarations. */
export function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw invalid("encoding", "the name of an encoding, such as utf-8, utf-16le or windows-1252", encoding);
  }
}

/** Streaming matters even for one slice: without it, some versions of Node decode Windows-1252 as Latin-1. */
function forEachSlice(bytes: Uint8Array, decoder: TextDecoder, visit: (text: string) => void): boolean {
  try {
    for (let at = 0; at < bytes.length; at += SLICE) {
      visit(decoder.decode(bytes.subarray(at, at + SLICE), { stream: true }));
    }
    visit(decoder.decode());
    return true;
  } catch (error) {
    if (error instanceof TypeError) return false;
    throw error;
  }
}

function transcode(bytes: Uint8Array, encoding: string, file: string | undefined): Uint8Array {
  const utf8 = new ByteList();
  if (forEachSlice(bytes, decoderFor(encoding), (text) => utf8.appendText(text))) return utf8.view();
  throw undecodable(encoding, file);
}

/** Drops marks at either end, refuses zero bytes, and turns CRLF and CR into LF. It never writes to `raw`. */
function clean(raw: Uint8Array, file: string | undefined): { bytes: Uint8Array; isUtf8: boolean } {
  let start = 0;
  while (hasTextAt(raw, "\xef\xbb\xbf", start)) start += 3;
  const bytes = raw.subarray(start, raw[raw.length - 1] === END_OF_FILE ? -1 : raw.length);
  const found = survey(bytes);
  if (found?.hasZero ?? bytes.includes(0)) throw binary(file);
  return { bytes: (found?.hasReturn ?? true) ? withoutReturns(bytes) : bytes, isUtf8: found !== undefined };
}

/** Undefined if the bytes are not UTF-8. The built-in decoder and string search are faster than a loop. */
function survey(bytes: Uint8Array): { hasZero: boolean; hasReturn: boolean } | undefined {
  const decoder = decoderFor("utf-8");
  const found = { hasZero: false, hasReturn: false };
  // Whole characters at a time, since decoding without the stream flag is several times faster.
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    end = Math.min(bytes.length, start + SURVEY_SLICE);
    for (let i = 0; i < 3 && Byte.isContinuation(bytes[end]); i++) end++;
    try {
      const text = decoder.decode(bytes.subarray(start, end));
      found.hasZero ||= text.includes("\0");
      found.hasReturn ||= text.includes("\r");
    } catch {
      return undefined;
    }
  }
  return found;
}

function withoutReturns(bytes: Uint8Array): Uint8Array {
  const result = new Uint8Array(bytes.length);
  let length = 0;
  for (let i = 0; i < bytes.length; i++) {
    if (bytes[i] !== Byte.RETURN) result[length++] = bytes[i];
    else if (i + 1 === bytes.length || bytes[i + 1] !== Byte.NEWLINE) result[length++] = Byte.NEWLINE;
  }
  return result.subarray(0, length);
}

function binary(file: string | undefined, signature?: string[]): PtdfaError {
  const reason = `the input is binary, not text${signature ? `: it is ${signature[1]}` : ""}`;
  return new PtdfaError("UNKNOWN_FORMAT", reason, { place: { file }, hint: signature?.[2] });
}

function undecodable(encoding: string, file: string | undefined): PtdfaError {
  return new PtdfaError(
    "SYNTAX",
    `the input is not valid ${encoding}: it is truncated, binary or in another encoding`,
    {
      place: { file },
      hint: "Name its encoding with the `encoding` option, or save it as UTF-8.",
    },
  );
}
