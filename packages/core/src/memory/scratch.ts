/** Shorter arrays are cut from a slab, and are not worth taking back. */
const MIN_POOLED_LENGTH = 1024;
const SLAB_LENGTH = 2048;
/** A pooled array has this many spare items, so that arrays of n and of n + 1 items can stand in for each other. */
const SLACK = 2;
/** A free array that is over this many times too long is saved for a larger request. */
const MAX_EXCESS = 4;

/**
 * Lends working arrays to the stages of one job. It saves two costs. The first touch of a fresh page takes as long as
 * several passes over it, so a large array goes from stage to stage. Allocating a typed array takes longer than a
 * stage of a tiny job, so small ones are views of one slab.
 */
export class Scratch {
  readonly #minPooledLength: number;
  readonly #free: Int32Array[] = [];
  readonly #lent: Int32Array[] = [];
  #slab: ArrayBuffer | undefined;
  #slabUsed = 0;

  constructor(minPooledLength = MIN_POOLED_LENGTH) {
    this.#minPooledLength = minPooledLength;
  }

  /** An array whose contents may be anything. */
  ints(length: number): Int32Array {
    return this.#reuse(length) ?? this.#create(length);
  }

  /** `ints`, under the name by which a `Scratch` serves as the options of a `Partition`. */
  allocate(length: number): Int32Array {
    return this.ints(length);
  }

  zeros(length: number): Int32Array {
    return this.#reuse(length)?.fill(0) ?? this.#create(length);
  }

  /** One byte for each of `count` things, all 0. */
  flags(count: number): Uint8Array {
    return new Uint8Array(count);
  }

  /** Takes arrays back for later stages. Any that were not lent are left alone. */
  release(...arrays: Int32Array[]): void {
    for (const array of arrays) {
      const index = this.#lent.findIndex((whole) => whole.buffer === array.buffer);
      if (index >= 0) this.#free.push(...this.#lent.splice(index, 1));
    }
  }

  /** The same items, for a result that outlives the job: copied if they fill under half of their memory. */
  keep(arrays: readonly Int32Array[]): Int32Array[] {
    const length = arrays.reduce((sum, array) => sum + array.length, 0);
    if (length >= this.#minPooledLength) {
      return arrays.map((array) => (2 * array.byteLength < array.buffer.byteLength ? array.slice() : array));
    }
    // One allocation serves all the arrays of a small result.
    const buffer = new ArrayBuffer(Int32Array.BYTES_PER_ELEMENT * length);
    let start = 0;
    return arrays.map((array) => {
      const copy = new Int32Array(buffer, start, array.length);
      copy.set(array);
      start += copy.byteLength;
      return copy;
    });
  }

  /** Lends the shortest free array that fits. */
  #reuse(length: number): Int32Array | undefined {
    if (length < this.#minPooledLength) return undefined;
    const free = this.#free;
    let best = -1;
    for (let i = 0; i < free.length; i++) {
      const fits = free[i].length >= length && free[i].length <= MAX_EXCESS * length + SLACK;
      if (fits && (best < 0 || free[i].length < free[best].length)) best = i;
    }
    return best < 0 ? undefined : this.#lend(free.splice(best, 1)[0], length);
  }

  #create(length: number): Int32Array {
    if (length >= this.#minPooledLength) return this.#lend(new Int32Array(length + SLACK), length);
    if (this.#slab === undefined || this.#slabUsed + length > SLAB_LENGTH) {
      this.#slab = new ArrayBuffer(Int32Array.BYTES_PER_ELEMENT * SLAB_LENGTH);
      this.#slabUsed = 0;
    }
    const view = new Int32Array(this.#slab, Int32Array.BYTES_PER_ELEMENT * this.#slabUsed, length);
    this.#slabUsed += length;
    return view;
  }

  #lend(whole: Int32Array, length: number): Int32Array {
    this.#lent.push(whole);
    return whole.subarray(0, length);
  }
}
