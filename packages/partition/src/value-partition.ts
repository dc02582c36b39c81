import { Partition, type SplitListener } from "./partition.js";

/**
 * A refinable partition of values of any type, compared as a `Map` compares keys.
 * Each operation is `Partition`'s, at the added cost of one `Map` look-up a value.
 * A value that is not in the partition is a `RangeError`, and changes nothing.
 */
export class ValuePartition<T> implements Iterable<T[]> {
  readonly #values: T[];
  readonly #indices = new Map<T, number>();
  readonly #partition: Partition;

  /** Starts with one set, or with one for each result of `keyOf`. A repeated value counts once. */
  constructor(values: Iterable<T>, keyOf?: (value: T) => unknown) {
    this.#values = [...new Set(values)];
    for (const value of this.#values) this.#indices.set(value, this.#indices.size);
    this.#partition = Partition.fromKeys(this.#values.map((value) => keyOf?.(value)));
  }

  /** The number of values. */
  get size(): number {
    return this.#values.length;
  }

  /** The number of sets. */
  get setCount(): number {
    return this.#partition.setCount;
  }

  /** Whether `value` is in any set. */
  has(value: T): boolean {
    return this.#indices.has(value);
  }

  /** The set that holds `value`. */
  setOf(value: T): number {
    return this.#partition.setOf(this.#indexOf(value));
  }

  /** The number of values in `set`. */
  sizeOf(set: number): number {
    return this.#partition.sizeOf(set);
  }

  /** Member number `index` of `set`. The order is unspecified, and changes when a member is marked. */
  memberOf(set: number, index: number): T {
    return this.#values[this.#partition.memberOf(set, index)];
  }

  /** A copy of the members of `set`, in no particular order. */
  membersOf(set: number): T[] {
    return this.#partition.membersOf(set).map((index) => this.#values[index]);
  }

  /** The members of each set, in order of set number. */
  *[Symbol.iterator](): IterableIterator<T[]> {
    for (let set = 0; set < this.setCount; set++) yield this.membersOf(set);
  }

  /** Whether any member of `set` is marked. */
  hasMarks(set: number): boolean {
    return this.#partition.hasMarks(set);
  }

  /** Marks `value` for the next split of its set. */
  mark(value: T): void {
    this.#partition.mark(this.#indexOf(value));
  }

  /** Moves the marked members of `set` to a new set and returns its number, or -1 if none or all were marked. */
  split(set: number): number {
    return this.#partition.split(set);
  }

  /** Splits every set that has marks, and tells `onSplit` of each split as it happens. */
  splitAll(onSplit?: SplitListener): void {
    this.#partition.splitAll(onSplit);
  }

  /** Marks each value of `subset`, then does `splitAll`, so that no set lies partly inside it. */
  refine(subset: Iterable<T>, onSplit?: SplitListener): void {
    const indices = Array.from(subset, (value) => this.#indexOf(value));
    this.#partition.refine(indices, onSplit);
  }

  #indexOf(value: T): number {
    const index = this.#indices.get(value);
    if (index !== undefined) return index;
    throw new RangeError(`${Object(value) === value ? "this object" : String(value)} is not in the partition`);
  }
}
