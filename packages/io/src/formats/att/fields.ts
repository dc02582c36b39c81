import * as Byte from "../../text/byte.js";
import { parseDigits } from "../../text/bytes.js";
import type { Source } from "../../text/source.js";

/** One more than a line may have. */
const KEPT = 6;

/**
 * Cuts lines into fields without making strings. A line with a tab between its fields is cut at tabs only, since
 * foma writes the space symbol as a space; any other line is cut at spaces. Blank lines and `#` lines are skipped.
 */
export class Fields {
  /** The number of fields on the line. Only the first few are kept. */
  count = 0;
  /** The offset of the line. */
  at = 0;
  /** The offset from which `advance` goes on. */
  next = 0;
  readonly starts = new Int32Array(KEPT);
  readonly ends = new Int32Array(KEPT);
  readonly #source: Source;
  readonly #bytes: Uint8Array;

  constructor(source: Source) {
    this.#source = source;
    this.#bytes = source.bytes;
  }

  /** Moves to the next line, if there is one. */
  advance(): boolean {
    const bytes = this.#bytes;
    while (this.next < bytes.length) {
      this.at = this.next;
      if (this.#cut(Byte.SPACE) && this.count > 0) this.#cutAtTabs();
      if (this.count > 0 && bytes[this.starts[0]] !== Byte.HASH) return true;
    }
    return false;
  }

  text(field: number): string {
    return this.#source.text(this.starts[field], this.ends[field]);
  }

  /** The field's value, or -1 if it is not all digits. */
  integer(field: number): number {
    return parseDigits(this.#bytes, this.starts[field], this.ends[field]);
  }

  equal(first: number, second: number): boolean {
    const bytes = this.#bytes;
    const shift = this.starts[second] - this.starts[first];
    if (this.ends[second] - this.ends[first] !== shift) return false;
    for (let i = this.starts[first]; i < this.ends[first]; i++) if (bytes[i] !== bytes[i + shift]) return false;
    return true;
  }

  /** Cuts at tabs and at `separator`. Returns whether the line has both a space and a tab. */
  #cut(separator: number): boolean {
    const bytes = this.#bytes;
    const { starts, ends } = this;
    let count = 0;
    let hasTab = false;
    let hasSpace = false;
    let at = this.at;
    for (let start = at; ; at++) {
      const byte = at < bytes.length ? bytes[at] : Byte.NEWLINE;
      if (byte > Byte.SPACE || (byte !== Byte.TAB && byte !== separator && byte !== Byte.NEWLINE)) continue;
      if (at > start && count++ < KEPT) {
        starts[count - 1] = start;
        ends[count - 1] = at;
      }
      if (byte === Byte.NEWLINE) break;
      if (byte === Byte.TAB) hasTab = true;
      else hasSpace = true;
      start = at + 1;
    }
    this.count = count;
    this.next = at + 1;
    return hasTab && hasSpace;
  }

  #cutAtTabs(): void {
    const bytes = this.#bytes;
    const { starts, ends } = this;
    // A tab before the first field or after the last is padding, unless the line starts as tab-separated.
    if (bytes[ends[0]] !== Byte.TAB && (this.count < 2 || bytes[starts[1] - 1] !== Byte.TAB)) {
      this.#cut(Byte.SPACE);
      return;
    }
    this.#cut(Byte.TAB);
    for (let field = 0; field < Math.min(this.count, KEPT); field++) {
      let start = starts[field];
      let end = ends[field];
      while (start < end && bytes[start] === Byte.SPACE) start++;
      while (start < end && bytes[end - 1] === Byte.SPACE) end--;
      if (start === end && field === this.count - 1 && field !== 2 && field !== 3) this.count--;
      // A field of nothing but spaces is the space symbol.
      starts[field] = start < end ? start : end - 1;
      ends[field] = end;
    }
  }
}
