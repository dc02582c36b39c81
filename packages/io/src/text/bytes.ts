import { PtdfaError } from "@ptdfa/core";
import * as Byte from "./byte.js";

/** The largest state, label or tag. Offsets into the input are 32-bit integers too. */
export const MAX_INTEGER = 2 ** 31 - 1;
const MAX_BYTES = MAX_INTEGER - 1;
/** Up to these lengths, a loop is cheaper than making a view, and than calling the decoder. */
const [SHORT_COPY, SHORT_TEXT] = [32, 12];
/** Below the longest string of every engine. */
export const MAX_STRING = 500_000_000;

/** Bytes that grow by doubling. `bytes` is replaced as it grows. */
export class ByteList {
  bytes: Uint8Array;
  length = 0;

  constructor(capacity = 64) {
    this.bytes = new Uint8Array(capacity);
  }

  /** Makes room for `count` more. */
  reserve(count: number): void {
    const needed = this.length + count;
    if (needed <= this.bytes.length) return;
    if (needed > MAX_BYTES) throw tooLarge();
    const larger = new Uint8Array(Math.min(MAX_BYTES, Math.max(needed, 2 * this.bytes.length)));
    larger.set(this.view());
    this.bytes = larger;
  }

  append(source: Uint8Array, start = 0, end = source.length): void {
    this.reserve(end - start);
    const { bytes, length } = this;
    if (end - start > SHORT_COPY) bytes.set(source.subarray(start, end), length);
    else for (let i = start; i < end; i++) bytes[length + i - start] = source[i];
    this.length += end - start;
  }

  /** Appends `text` as UTF-8. A lone surrogate would become U+FFFD, so callers escape or refuse those. */
  appendText(text: string): void {
    this.reserve(text.length);
    const { bytes } = this;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code < Byte.NON_ASCII) bytes[this.length++] = code;
      else {
        this.append(encodeUtf8(text.slice(i)));
        break;
      }
    }
  }

  /** The bytes, not copied. */
  view(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }
}

export function checkSize(bytes: Uint8Array): void {
  if (bytes.length > MAX_BYTES) throw tooLarge();
}

function tooLarge(): PtdfaError {
  return new PtdfaError("SIZE_LIMIT", "the text is past the limit of 2 GiB");
}

let encoder: TextEncoder | undefined;
let decoder: TextDecoder | undefined;

export function encodeUtf8(text: string): Uint8Array {
  encoder ??= new TextEncoder();
  return encoder.encode(text);
}

export function decodeUtf8(bytes: Uint8Array, start = 0, end = bytes.length): string {
  if (end - start > MAX_STRING) throw new PtdfaError("SIZE_LIMIT", "a line or name is longer than a string can be");
  if (end - start <= SHORT_TEXT) {
    let text = "";
    for (let i = start; i < end && bytes[i] < Byte.NON_ASCII; i++) text += String.fromCharCode(bytes[i]);
    if (text.length === end - start) return text;
  }
  decoder ??= new TextDecoder("utf-8", { ignoreBOM: true });
  return decoder.decode(bytes.subarray(start, end));
}

export function hasLoneSurrogate(text: string): boolean {
  return /[\ud800-\udfff]/u.test(text);
}

/** The offset of the first `byte` at or after `from`, or else the length. */
export function find(bytes: Uint8Array, byte: number, from: number): number {
  let at = from;
  while (at < bytes.length && bytes[at] !== byte) at++;
  return at;
}

/** The offset of the first ASCII `text` at or after `from`, or -1. */
export function findText(bytes: Uint8Array, text: string, from: number): number {
  for (let at = from; at < bytes.length; at++) if (hasTextAt(bytes, text, at)) return at;
  return -1;
}

export function hasTextAt(bytes: Uint8Array, text: string, at: number): boolean {
  for (let i = 0; i < text.length; i++) if (bytes[at + i] !== text.charCodeAt(i)) return false;
  return true;
}

/** The value of a run of decimal digits, or -1 if the range is empty or holds anything else. */
export function parseDigits(bytes: Uint8Array, start: number, end: number): number {
  let value = start < end ? 0 : -1;
  for (let i = start; i < end; i++) {
    const digit = bytes[i] - Byte.DIGIT_ZERO;
    if (digit < 0 || digit > 9) return -1;
    value = 10 * value + digit;
  }
  return value;
}
