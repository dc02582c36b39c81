import * as Byte from "../text/byte.js";
import { ByteList } from "../text/bytes.js";

/** An output of this many bytes is full. */
export const CHUNK = 1 << 16;

/** Writes an integer from 0 to 2^31-1 at an offset that has room for it, and gives the offset after it. */
export function putInteger(bytes: Uint8Array, offset: number, value: number): number {
  let end = offset + 1;
  for (let bound = 1, tenth = (value / 10) | 0; bound <= tenth; bound *= 10) end++;
  for (let at = end - 1, rest = value | 0; at >= offset; at--) {
    const tens = (rest / 10) | 0;
    bytes[at] = Byte.DIGIT_ZERO + rest - 10 * tens;
    rest = tens;
  }
  return end;
}

/** Texts that are encoded once and then written many times. */
export class Spellings {
  readonly pool = new ByteList();
  readonly offsets: Int32Array;

  constructor(count: number, spell: (index: number) => string) {
    this.offsets = new Int32Array(count + 1);
    for (let index = 0; index < count; index++) {
      this.pool.appendText(spell(index));
      this.offsets[index + 1] = this.pool.length;
    }
  }
}

/** Collects UTF-8 into chunks. A writer is a generator that does `if (out.full) yield out.take()` as it goes. */
export class Output extends ByteList {
  get full(): boolean {
    return this.length >= CHUNK;
  }

  /** What has been written since the last call, in an array of its own. */
  take(): Uint8Array {
    const chunk = this.bytes.slice(0, this.length);
    this.length = 0;
    return chunk;
  }

  text(text: string): this {
    this.appendText(text);
    return this;
  }

  /** Writes an integer from 0 to 2^31-1. */
  integer(value: number): this {
    this.reserve(10);
    this.length = putInteger(this.bytes, this.length, value);
    return this;
  }

  spelling({ pool, offsets }: Spellings, index: number): this {
    this.append(pool.bytes, offsets[index], offsets[index + 1]);
    return this;
  }
}
