/**
 * The refinable partition of Valmari and Lehtinen (STACS 2008, section 3).
 *
 * Invariant: each set is one slice of `elements`, with its marked members in front, and each element's place
 * record names its set and its position. Fields that are read together are interleaved, to share a cache line.
 */

/** Told of one split: `kept` holds the unmarked elements, `created` the marked ones, and `smaller` is one of the two. */
export type SplitListener = (kept: number, created: number, smaller: number) => void;

/** Options for making a `Partition`. */
export interface PartitionOptions {
  /**
   * Supplies the partition's storage, for programs that reuse memory. It must return an array of the given length,
   * with any contents, that nothing else uses while the partition does.
   */
  readonly allocate?: ((length: number) => Int32Array) | undefined;
}

// A place record.
const SET = 0;
const POSITION = 1;
// A set record. Positions START..UNMARKED-1 are marked, and UNMARKED..END-1 are not.
const START = 0;
const UNMARKED = 1;
const END = 2;
/** Chains the sets that were marked since the last `splitAll`: 0 outside the chain, else the next set + 2. */
const LINK = 3;

const MAX_SIZE = 2 ** 29;

function outOfRange(what: string, value: unknown, bound: number): never {
  const shown = typeof value === "string" ? `"${value}"` : String(value);
  throw new RangeError(`${what} must be an integer from 0 to ${bound - 1}, not ${shown}`);
}

function allocate(length: number, options: PartitionOptions | undefined): Int32Array {
  const array = options?.allocate ? options.allocate(length) : new Int32Array(length);
  if (array instanceof Int32Array && array.length === length) return array;
  throw new RangeError(`allocate must return an Int32Array of length ${length}`);
}

/**
 * A partition of the integers 0..size-1 into sets that can split but never merge.
 * Sets are numbered from 0, in order of creation. Memory is 28 bytes an element, taken once.
 * An element or set that does not exist is a `RangeError`, and changes nothing.
 */
export class Partition implements Iterable<number[]> {
  readonly #size: number = 0;
  readonly #elements: Int32Array;
  readonly #places: Int32Array;
  readonly #sets: Int32Array;
  #setCount = 0;
  #touched = -1;

  /** Starts with every element in set 0; a partition of nothing has no set. O(size). */
  constructor(size: number, options?: PartitionOptions) {
    if (size >>> 0 !== size || size > MAX_SIZE) outOfRange("size", size, MAX_SIZE + 1);
    const elements = allocate(size, options);
    const places = allocate(2 * size, options);
    for (let element = 0; element < size; element++) {
      elements[element] = places[2 * element + POSITION] = element;
      places[2 * element + SET] = 0;
    }
    this.#size = size;
    this.#elements = elements;
    this.#places = places;
    this.#sets = allocate(4 * size, options);
    if (size > 0) this.#addSet(0, size);
  }

  /**
   * Puts elements together where `keys[element]` is the same, as a `Map` compares keys.
   * Sets are numbered in the order in which their keys first occur. O(keys.length).
   */
  static fromKeys(keys: ArrayLike<unknown>, options?: PartitionOptions): Partition {
    const size = keys.length;
    const partition = new Partition(size, options);
    const elements = partition.#elements;
    const places = partition.#places;
    const sets = partition.#sets;
    // Both tables hold set + 1. Small integer keys borrow `elements`, which is filled in afterwards.
    const smallKeys = elements.fill(0);
    const otherKeys = new Map<unknown, number>();
    let setCount = 0;
    for (let element = 0; element < size; element++) {
      const key = keys[element];
      const known = setCount;
      let found: number | undefined;
      if (typeof key === "number" && key >>> 0 === key && key < size) {
        found = smallKeys[key];
        if (found === 0) found = smallKeys[key] = ++setCount;
      } else {
        found = otherKeys.get(key);
        if (found === undefined) {
          found = ++setCount;
          otherKeys.set(key, found);
        }
      }
      places[2 * element + SET] = found - 1;
      if (setCount > known) sets[4 * known + END] = sets[4 * known + LINK] = 0;
      sets[4 * (found - 1) + END]++;
    }
    for (let set = 0, start = 0; set < setCount; set++) {
      const count = sets[4 * set + END];
      sets[4 * set + START] = sets[4 * set + UNMARKED] = sets[4 * set + END] = start;
      start += count;
    }
    for (let element = 0; element < size; element++) {
      const position = sets[4 * places[2 * element + SET] + END]++;
      elements[position] = element;
      places[2 * element + POSITION] = position;
    }
    partition.#setCount = setCount;
    return partition;
  }

  /** The number of elements. */
  get size(): number {
    return this.#size;
  }

  /** The number of sets. */
  get setCount(): number {
    return this.#setCount;
  }

  /** The set that holds `element`. O(1). */
  setOf(element: number): number {
    return this.#places[this.#placeOf(element) + SET];
  }

  /** The number of elements in `set`. O(1). */
  sizeOf(set: number): number {
    const record = this.#recordOf(set);
    return this.#sets[record + END] - this.#sets[record + START];
  }

  /**
   * Member number `index` of `set`, for scanning a set without allocating. O(1).
   * The order is unspecified, and changes when a member is marked.
   */
  memberOf(set: number, index: number): number {
    const size = this.sizeOf(set);
    if (index >>> 0 !== index || index >= size) outOfRange("index", index, size);
    return this.#elements[this.#sets[4 * set + START] + index];
  }

  /** A copy of the members of `set`, in no particular order. O(their number). */
  membersOf(set: number): number[] {
    const record = this.#recordOf(set);
    return Array.from(this.#elements.subarray(this.#sets[record + START], this.#sets[record + END]));
  }

  /** The members of each set, in order of set number. */
  *[Symbol.iterator](): IterableIterator<number[]> {
    for (let set = 0; set < this.#setCount; set++) yield this.membersOf(set);
  }

  /** Whether any member of `set` is marked. O(1). */
  hasMarks(set: number): boolean {
    const record = this.#recordOf(set);
    return this.#sets[record + UNMARKED] > this.#sets[record + START];
  }

  /** Marks `element` for the next split of its set. Marking it twice is harmless. O(1). */
  mark(element: number): void {
    const place = this.#placeOf(element);
    const places = this.#places;
    const sets = this.#sets;
    const set = places[place + SET];
    const position = places[place + POSITION];
    const boundary = sets[4 * set + UNMARKED];
    if (position < boundary) return;
    sets[4 * set + UNMARKED] = boundary + 1;
    if (sets[4 * set + LINK] === 0) {
      sets[4 * set + LINK] = this.#touched + 2;
      this.#touched = set;
    }
    if (position === boundary) return;
    const elements = this.#elements;
    const displaced = elements[boundary];
    elements[position] = displaced;
    places[2 * displaced + POSITION] = position;
    elements[boundary] = element;
    places[place + POSITION] = boundary;
  }

  /**
   * Moves the marked members of `set` to a new set and returns its number, or -1 if none or all were marked.
   * Either way the marks are cleared. O(marked members).
   */
  split(set: number): number {
    const record = this.#recordOf(set);
    const sets = this.#sets;
    const start = sets[record + START];
    const boundary = sets[record + UNMARKED];
    if (boundary === start || boundary === sets[record + END]) {
      sets[record + UNMARKED] = start;
      return -1;
    }
    const created = this.#addSet(start, boundary);
    sets[record + START] = boundary;
    const elements = this.#elements;
    const places = this.#places;
    for (let position = start; position < boundary; position++) places[2 * elements[position] + SET] = created;
    return created;
  }

  /**
   * Splits every set that has marks, and tells `onSplit` of each split as it happens. O(marked elements).
   * Marks that `onSplit` itself makes are split in the same call.
   */
  splitAll(onSplit?: SplitListener): void {
    const sets = this.#sets;
    while (this.#touched >= 0) {
      const set = this.#touched;
      this.#touched = sets[4 * set + LINK] - 2;
      sets[4 * set + LINK] = 0;
      const created = this.split(set);
      if (created >= 0) onSplit?.(set, created, this.sizeOf(created) <= this.sizeOf(set) ? created : set);
    }
  }

  /** Marks each element of `subset`, then does `splitAll`, so that no set lies partly inside it. O(subset). */
  refine(subset: Iterable<number>, onSplit?: SplitListener): void {
    // Checked in full first, so that a bad element leaves no marks behind.
    const members = [...subset];
    for (const element of members) this.#placeOf(element);
    for (const element of members) this.mark(element);
    this.splitAll(onSplit);
  }

  #addSet(start: number, end: number): number {
    const sets = this.#sets;
    const record = 4 * this.#setCount;
    sets[record + START] = sets[record + UNMARKED] = start;
    sets[record + END] = end;
    sets[record + LINK] = 0;
    return this.#setCount++;
  }

  #placeOf(element: number): number {
    if (element >>> 0 !== element || element >= this.#size) outOfRange("element", element, this.#size);
    return 2 * element;
  }

  #recordOf(set: number): number {
    if (set >>> 0 !== set || set >= this.#setCount) outOfRange("set", set, this.#setCount);
    return 4 * set;
  }
}
