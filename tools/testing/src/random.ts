/** A seeded stream of pseudo-random choices (Marsaglia's xorshift128). */
export class Random {
  #x: number;
  #y = 362436069;
  #z = 521288629;
  #w = 88675123;

  constructor(seed: number) {
    this.#x = Math.imul(seed + 1, 0x9e3779b1);
    // Near seeds start alike, so the first values are thrown away.
    for (let i = 0; i < 16; i++) this.below(1);
  }

  /** An integer in 0..bound-1. */
  below(bound: number): number {
    const t = this.#x ^ (this.#x << 11);
    this.#x = this.#y;
    this.#y = this.#z;
    this.#z = this.#w;
    this.#w ^= (this.#w >>> 19) ^ t ^ (t >>> 8);
    return Math.floor(((this.#w >>> 0) / 2 ** 32) * bound);
  }

  chance(probability: number): boolean {
    return this.below(1 << 30) < probability * (1 << 30);
  }

  pick<T>(items: ArrayLike<T>): T {
    return items[this.below(items.length)];
  }

  /** 0..size-1 in random order. */
  permutation(size: number): Int32Array {
    const order = new Int32Array(size);
    for (let i = 0; i < size; i++) {
      const j = this.below(i + 1);
      order[i] = order[j];
      order[j] = i;
    }
    return order;
  }
}
