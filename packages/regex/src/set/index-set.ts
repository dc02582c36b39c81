import { sortNumbers } from "@ptdfa/core/internal";

/** A set of integers below a bound, in which adding, testing and clearing are O(1): Briggs and Torczon's sparse set. */
export class IndexSet {
  /** The first `size` are the members, in the order in which they were added. */
  readonly members: Int32Array;
  size = 0;
  /** For a member, its place in `members`. For any other integer, anything. */
  readonly #places: Int32Array;

  constructor(bound: number) {
    this.members = new Int32Array(bound);
    this.#places = new Int32Array(bound);
  }

  has(index: number): boolean {
    const place = this.#places[index];
    return place < this.size && this.members[place] === index;
  }

  add(index: number): void {
    if (this.has(index)) return;
    this.#places[index] = this.size;
    this.members[this.size++] = index;
  }

  clear(): void {
    this.size = 0;
  }

  /** The lowest member, or -1. */
  lowest(): number {
    let lowest = -1;
    for (let i = 0; i < this.size; i++) if (lowest < 0 || this.members[i] < lowest) lowest = this.members[i];
    return lowest;
  }

  toRising(): number[] {
    const rising: number[] = [];
    for (let i = 0; i < this.size; i++) rising.push(this.members[i]);
    sortNumbers(rising);
    return rising;
  }
}
