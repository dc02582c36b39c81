const ALL_ONES = -1;
/** Odd multipliers that mix well: one near 2^32 over the golden ratio, and one from MurmurHash3. */
const GOLDEN_RATIO_FACTOR = 0x9e3779b1;
const MURMUR_FACTOR = 0x85ebca6b;

/**
 * Numbers keys from 0, in the order in which they are added. It holds only their hashes: the caller keeps the keys,
 * in whatever form suits them, and compares them exactly.
 *
 *     for (let id = table.first(hash); id >= 0; id = table.next()) if (isTheKey(id)) return id;
 *     return table.add();
 *
 * Open addressing, at most half full. The high bits of a hash choose its slot, so they must be well mixed.
 */
export class HashTable {
  /** A slot is a pair of hash and id + 1, which is 0 while the slot is empty. */
  #slots: Int32Array;
  /** The table is the first `#mask + 1` items of `#slots`, and a hash's slot is its bits above `#shift`. */
  #mask: number;
  #shift: number;
  #size = 0;
  #probes = 0;
  /** The search under way: its hash, and the slot at which it stands. */
  #hash = 0;
  #slot = 0;

  /** Has room for `expected` keys before it first grows. V8 allocates a table of the default size far faster. */
  constructor(expected = 3) {
    this.#shift = shiftFor(expected);
    this.#mask = maskFor(this.#shift);
    this.#slots = new Int32Array(this.#mask + 1);
  }

  /** The number of keys. */
  get size(): number {
    return this.#size;
  }

  /** The slots that searches have passed over. A caller that promises a worst case gives up when these are too many. */
  get probes(): number {
    return this.#probes;
  }

  /** Forgets the keys, and makes room for `expected` new ones in the same memory. O(expected). */
  clear(expected: number): void {
    this.#shift = shiftFor(expected);
    this.#mask = maskFor(this.#shift);
    this.#size = 0;
    const slots = this.#slots;
    if (slots.length <= this.#mask) this.#slots = new Int32Array(this.#mask + 1);
    else for (let slot = this.#mask; slot > 0; slot -= 2) slots[slot] = 0;
  }

  /** Starts a search: the id of the first key with this hash, or -1. */
  first(hash: number): number {
    this.#hash = hash | 0;
    return this.#searchFrom(2 * (hash >>> this.#shift));
  }

  /** The id of the next key with the hash of the search, or -1. */
  next(): number {
    this.#probes++;
    return this.#searchFrom((this.#slot + 2) & this.#mask);
  }

  /** Adds the key whose search has just ended in -1, and returns its id. */
  add(): number {
    this.#slots[this.#slot] = this.#hash;
    this.#slots[this.#slot + 1] = ++this.#size;
    const slotCount = (this.#mask + 1) >>> 1;
    if (2 * this.#size > slotCount) this.#grow();
    return this.#size - 1;
  }

  #searchFrom(start: number): number {
    const slots = this.#slots;
    let slot = start;
    while (slots[slot + 1] !== 0 && slots[slot] !== this.#hash) {
      slot = (slot + 2) & this.#mask;
      this.#probes++;
    }
    this.#slot = slot;
    return slots[slot + 1] - 1;
  }

  /** Slots stand in order of hash, so both tables are walked from front to back. */
  #grow(): void {
    const old = this.#slots;
    const oldMask = this.#mask;
    const shift = --this.#shift;
    const mask = maskFor(shift);
    const slots = new Int32Array(mask + 1);
    for (let from = 0; from < oldMask; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = 2 * (old[from] >>> shift);
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
    this.#slots = slots;
    this.#mask = mask;
  }
}

/** The shift that leaves enough bits of a hash for over twice as many slots as keys. */
function shiftFor(keyCount: number): number {
  return Math.clz32(keyCount | 1) - 1;
}

/** The index of the last item in a table of 2^(32 - shift) slots, of two items each. */
function maskFor(shift: number): number {
  return ALL_ONES >>> (shift - 1);
}

/**
 * Spreads two integers over all the bits of a hash: each product carries low bits up, and each shift brings high bits
 * down. Chain it for a sequence, and add its results for a set.
 */
export function mix(first: number, second: number): number {
  const once = Math.imul(first, GOLDEN_RATIO_FACTOR) + second;
  const twice = Math.imul(once ^ (once >>> 15), MURMUR_FACTOR);
  return twice ^ (twice >>> 13);
}
