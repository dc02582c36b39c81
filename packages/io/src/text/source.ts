import { type ErrorCode, type Place, PtdfaError } from "@ptdfa/core";
import * as Byte from "./byte.js";
import { decodeUtf8, find, findText } from "./bytes.js";

/** A line without the white space around it. */
export interface Line {
  readonly text: string;
  /** The offset at which it starts. */
  readonly at: number;
}

/** How deep brackets, subgraphs and elements may nest. */
export const MAX_DEPTH = 200;

const EXCERPT_REACH = 60;

/** The offset at which a line starts, counted from 1, or else the length. */
function startOfLine(bytes: Uint8Array, line: number): number {
  let at = 0;
  for (let passed = 1; passed < line && at < bytes.length; passed++) at = find(bytes, Byte.NEWLINE, at) + 1;
  return Math.min(at, bytes.length);
}

/** Decoded input. Parsers remember only byte offsets, which become lines and columns when something is reported. */
export class Source {
  readonly bytes: Uint8Array;
  readonly file: string | undefined;
  /** From an offset that is reported to one in `bytes`. They differ where a translation of the input is parsed. */
  locate: (at: number) => number = (at) => at;
  readonly #firstLine: number;

  /** With `lines`, the text is only those lines of `bytes`, and places still count from the top. */
  constructor(bytes: Uint8Array, file: string | undefined, lines?: readonly number[]) {
    this.bytes = lines ? bytes.subarray(startOfLine(bytes, lines[0]), startOfLine(bytes, lines[1] + 1)) : bytes;
    this.#firstLine = lines?.[0] ?? 1;
    this.file = file;
  }

  text(start: number, end: number): string {
    return decodeUtf8(this.bytes, start, Math.min(end, this.bytes.length));
  }

  /** The lines that are not blank. */
  *lines(): Generator<Line, void> {
    for (let at = 0, end = 0; at < this.bytes.length; at = end + 1) {
      end = find(this.bytes, Byte.NEWLINE, at);
      const text = this.text(at, end).trim();
      if (text !== "") yield { text, at };
    }
  }

  /** The lines that are neither blank nor a `#` comment. */
  *statements(): Generator<Line, void> {
    for (const line of this.lines()) if (!line.text.startsWith("#")) yield line;
  }

  /** The offset past white space and comments as in C and in shells. A no-break space, as pasted from a page, is blank. */
  skipComments(from: number): number {
    const { bytes } = this;
    for (let at = from; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte <= Byte.SPACE) continue;
      if (Byte.isNoBreakSpace(bytes, at)) at++;
      else if (byte === Byte.HASH || (byte === Byte.SLASH && bytes[at + 1] === Byte.SLASH))
        at = find(bytes, Byte.NEWLINE, at);
      else if (byte === Byte.SLASH && bytes[at + 1] === Byte.STAR) {
        at = findText(bytes, "*/", at + 2) + 1;
        if (at === 0) throw this.truncated("a comment is not closed");
      } else return at;
    }
    return bytes.length;
  }

  /** O(at). The column is left out at the start of a line, where the whole line is meant. */
  placeOf(at: number | undefined): Place {
    const { bytes, file } = this;
    if (at === undefined) return { file };
    let line = this.#firstLine;
    let column = 1;
    for (let i = 0, end = Math.min(this.locate(at), bytes.length); i < end; i++) {
      if (bytes[i] === Byte.NEWLINE) {
        line++;
        column = 1;
      } else if (!Byte.isContinuation(bytes[i])) column++;
    }
    return column === 1 ? { file, line } : { file, line, column };
  }

  error(code: ErrorCode, reason: string, at?: number, hint?: string): PtdfaError {
    const excerpt = at === undefined ? undefined : this.#excerpt(this.locate(at));
    return new PtdfaError(code, reason, { place: this.placeOf(at), excerpt, hint });
  }

  /** The error for input that stops too soon. It points just past the last thing written. */
  truncated(missing: string): PtdfaError {
    const end = this.bytes.findLastIndex((byte) => byte > Byte.SPACE) + 1;
    return this.error("SYNTAX", `unexpected end of input: ${missing}`, end, "The file may be truncated.");
  }

  tooDeep(at: number): PtdfaError {
    return this.error("SIZE_LIMIT", `the nesting is deeper than the limit of ${MAX_DEPTH}`, at);
  }

  /** `at` is where the second begins. */
  severalAutomata(at: number): PtdfaError {
    return this.error("UNSUPPORTED", "the file holds several automata", at, "Put each in a file of its own.");
  }

  #excerpt(at: number): string {
    const side = (start: number, end: number): string[] => this.text(Math.max(0, start), end).split("\n");
    const end = Math.min(at + EXCERPT_REACH, this.bytes.length);
    const printable = (text = ""): string => text.replace(/\p{Cc}/gu, " ").replace(/^\ufffd+|\ufffd+$/g, "");
    const before = printable(side(at - EXCERPT_REACH, Math.min(at, end)).pop());
    return `  ${before}${printable(side(Math.min(at, end), end)[0])}\n  ${" ".repeat([...before].length)}^`;
  }
}
