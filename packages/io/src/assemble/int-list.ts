/** 32-bit integers that grow by doubling. An item that was never set is 0. */
export class IntList {
  items: Int32Array;
  length = 0;

  constructor(capacity = 16) {
    this.items = new Int32Array(capacity);
  }

  push(value: number): void {
    if (this.length === this.items.length) this.#grow(this.length);
    this.items[this.length++] = value;
  }

  get(index: number): number {
    return index < this.length ? this.items[index] : 0;
  }

  set(index: number, value: number): void {
    if (index >= this.items.length) this.#grow(index);
    if (index >= this.length) this.length = index + 1;
    this.items[index] = value;
  }

  /** The items, not copied. */
  view(): Int32Array {
    return this.items.subarray(0, this.length);
  }

  #grow(index: number): void {
    const larger = new Int32Array(Math.max(2 * this.items.length, index + 1));
    larger.set(this.view());
    this.items = larger;
  }
}
