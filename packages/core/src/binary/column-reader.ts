import { LAST_UTF16_UNIT } from "../alphabet/code-points.js";
import { MAX_INTEGER } from "../alphabet/name.js";
import { lowBits, lowestBit, withoutLowestBit } from "./bits.js";
import { CHECKSUM_BYTES, COLUMN_HEADER_BYTES, damaged, HEADER_BYTES, MAX_PACKED_WIDTH, WIDTH_AT } from "./layout.js";

/** `String.fromCharCode` takes its units as arguments, of which there may be only so many. */
const UNITS_PER_CALL = 4096;

/** Integers of `width` bits each, in the bytes start..end-1. The checksum follows, so four bytes can always be read. */
export interface PackedColumn {
  readonly view: DataView;
  readonly start: number;
  readonly end: number;
  readonly count: number;
  readonly width: number;
  /** The low `width` bits. */
  readonly mask: number;
}

/**
 * Reads the columns of a stored automaton in turn. An item takes at least one bit, and a column is handed out only when
 * its bits are known to be there, so memory follows the bytes present. `what` names the items, for errors.
 */
export class ColumnReader {
  readonly #view: DataView;
  #at = HEADER_BYTES;

  constructor(view: DataView) {
    this.#view = view;
  }

  /** The bytes between here and the checksum. */
  get remaining(): number {
    return this.#view.byteLength - CHECKSUM_BYTES - this.#at;
  }

  /** The next column, as it lies. */
  packed(what: string): PackedColumn {
    if (this.remaining < COLUMN_HEADER_BYTES) throw damaged(`its ${what} are missing`);
    const view = this.#view;
    const count = view.getUint32(this.#at, true);
    const width = view.getUint8(this.#at + WIDTH_AT);
    this.#at += COLUMN_HEADER_BYTES;
    if (width === 0 || (width > MAX_PACKED_WIDTH && width !== 32)) throw damaged(`its ${what} are ${width} bits wide`);
    const size = Math.ceil((count * width) / 8);
    if (size > this.remaining || count > MAX_INTEGER) throw damaged(`it claims ${count} ${what}, which are not there`);
    const start = this.#at;
    this.#at += size;
    return { view, start, end: this.#at, count, width, mask: lowBits(width) };
  }

  /** The next column, whose items may be any 32-bit integers. */
  integers(what: string): Int32Array {
    return unpack(this.packed(what));
  }

  /** The next column, whose items must lie in 0..bound-1. */
  indices(what: string, bound = MAX_INTEGER + 1): Int32Array {
    const column = this.packed(what);
    const items = unpack(column);
    if (2 ** column.width > bound && items.some((item) => item < 0 || item >= bound)) {
      throw damaged(`one of its ${what} is out of range`);
    }
    return items;
  }

  /** The next two columns, as lists: the length of each, and then all their items, which lie in 0..bound-1. */
  lists<List>(what: string, bound: number, convert: (items: Int32Array) => List): List[] {
    const lengths = this.indices(`lengths of ${what}`);
    const items = this.indices(what, bound);
    const total = lengths.reduce((sum, length) => sum + length, 0);
    if (total !== items.length) throw damaged(`the lengths of its ${what} do not add up`);
    let end = 0;
    return Array.from(lengths, (length) => {
      end += length;
      return convert(items.subarray(end - length, end));
    });
  }

  strings(what: string): string[] {
    return this.lists(what, LAST_UTF16_UNIT + 1, textOf);
  }
}

/** Items first..first+31 of a column of width 1, as the bits of one integer. `first` is a multiple of 8. */
export function bitsFrom({ view, start, count }: PackedColumn, first: number): number {
  return view.getInt32(start + (first >> 3), true) & lowBits(count - first);
}

function unpack(column: PackedColumn): Int32Array {
  const { view, start, count, width, mask } = column;
  if (width === 1) return unpackBits(column);
  // The host widens bytes at full speed from the first call on, where a loop must first be optimized.
  if (width === 8) return new Int32Array(new Uint8Array(view.buffer, view.byteOffset + start, count));
  const items = new Int32Array(count);
  // The next item starts at bit `bit` of byte `at`.
  for (let i = 0, at = start, bit = 0; i < items.length; i++) {
    items[i] = (view.getInt32(at, true) >> bit) & mask;
    bit += width;
    at += bit >> 3;
    bit &= 7;
  }
  return items;
}

/** Visits only the bits that are set. */
function unpackBits(column: PackedColumn): Int32Array {
  const items = new Int32Array(column.count);
  for (let first = 0; first < items.length; first += 32) {
    for (let bits = bitsFrom(column, first); bits !== 0; bits = withoutLowestBit(bits)) {
      items[first + lowestBit(bits)] = 1;
    }
  }
  return items;
}

function textOf(units: Int32Array): string {
  let text = "";
  for (let from = 0; from < units.length; from += UNITS_PER_CALL) {
    const part = units.length > UNITS_PER_CALL ? units.subarray(from, from + UNITS_PER_CALL) : units;
    text += Reflect.apply(String.fromCharCode, undefined, part);
  }
  return text;
}
