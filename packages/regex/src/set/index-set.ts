import { sortNumbers } from "@ptdfa/core/internal";

/** A word holds 2^5 bits. JavaScript shifts by the count modulo 32, so `1 << index` is the bit within its word. */
const WORD_SHIFT = 5;

/** A set of integers below a bound, as a list and as a bit set. Each operation costs what it touches, not the bound. */
export class IndexSet {
  /** The first `size` are the members, in the order in which they were added. */
  readonly members: Int32Array;
  size = 0;
  readonly #words: Int32Array;

  constructor(bound: number) {
    this.members = new Int32Array(bound);
    this.#words = new Int32Array((bound >> WORD_SHIFT) + 1);
  }

  has(index: number): boolean {
    return (this.#words[index >> WORD_SHIFT] & (1 << index)) !== 0;
  }

  add(index: number): void {
    if (this.has(index)) return;
    this.#words[index >> WORD_SHIFT] |= 1 << index;
    this.members[this.size++] = index;
  }

  clear(): void {
    while (this.size > 0) this.#words[this.members[--this.size] >> WORD_SHIFT] = 0;
  }

  /** The lowest member, or -1. */
  lowest(): number {
    let lowest = -1;
    for (let i = 0; i < this.size; i++) if (lowest < 0 || this.members[i] < lowest) lowest = this.members[i];
    return lowest;
  }

  /** Few members are sorted, and many are read off the bits. */
  toRising(): number[] {
    const words = this.#words;
    const rising: number[] = [];
    if (this.size * this.size < words.length) {
      for (let i = 0; i < this.size; i++) rising.push(this.members[i]);
      sortNumbers(rising);
      return rising;
    }
    for (let i = 0; i < words.length; i++) {
      // `rest & -rest` is the lowest bit, and `rest & (rest - 1)` all the others.
      for (let rest = words[i]; rest !== 0; rest &= rest - 1)
        rising.push((i << WORD_SHIFT) + 31 - Math.clz32(rest & -rest));
    }
    return rising;
  }
}
