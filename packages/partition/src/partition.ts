/**
 * The refinable partition of Valmari and Lehtinen (STACS 2008, section 3).
 *
 * Invariant: each set is one slice of `elements`, with its marked members in front, and each element's place
 * record names its set and its position. Fields that are read together are interleaved, to share a cache line.
 */
import { INSPECT, type Inspect } from "./inspect.js";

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
const PLACE_FIELDS = 2;
// A set record. Positions START..UNMARKED-1 are marked, and UNMARKED..END-1 are not.
const START = 0;
const UNMARKED = 1;
const END = 2;
/** Chains the sets that were marked since the last `splitAll`: the next set, `CHAIN_END` or `UNCHAINED`. */
const LINK = 3;
const SET_FIELDS = 4;

const CHAIN_END = -1;
const UNCHAINED = -2;

/** So that every index into the set records is below 2^31. */
const MAX_SIZE = 2 ** 29;

function check(what: string, value: number, bound: number): void {
  if (typeof value !== "number" || value >>> 0 !== value || value >= bound) outOfRange(what, value, bound);
}

function outOfRange(what: string, value: unknown, bound: number): never {
  const shown = typeof value === "string" ? `"${value}"` : String(value);
  throw new RangeError(`${what} must be an integer, at least 0 and below ${bound}, not ${shown}`);
}

/**
 * A partition of the integers 0..size-1 into sets that can split but never merge.
 * Sets are numbered from 0, in order of creation. Memory is 28 bytes an element, taken once.
 * An element or set that does not exist is a `RangeError`, and changes nothing.
 */
export class Partition implements Iterable<number[]> {
  #size = 0;
  #elements!: Int32Array;
  #places!: Int32Array;
  #sets!: Int32Array;
  #setCount = 0;
  /** The first set of the chain. */
  #touched = CHAIN_END;

  /** Starts with every element in set 0; a partition of nothing has no set. O(size). */
  constructor(size: number, options?: PartitionOptions) {
    this.#allocate(size, options);
    this.#places.fill(0);
    if (size > 0) this.#sets[SET_FIELDS * this.#addSet(0, 0) + END] = size;
    this.#layOut();
  }

  /**
   * Puts elements together where `keys[element]` is the same, as a `Map` compares keys.
   * Sets are numbered in the order in which their keys first occur. O(keys.length).
   */
  static fromKeys(keys: ArrayLike<unknown>, options?: PartitionOptions): Partition {
    const partition = new Partition(0);
    const size = keys.length;
    partition.#allocate(size, options);
    const places = partition.#places;
    const sets = partition.#sets;
    // Small integer keys borrow `elements` as their table, since it is filled in afterwards.
    const smallKeys = partition.#elements.fill(-1);
    const otherKeys = new Map<unknown, number>();
    for (let element = 0; element < size; element++) {
      const key = keys[element];
      const isSmall = typeof key === "number" && key >>> 0 === key && key < size;
      let set = isSmall ? smallKeys[key] : (otherKeys.get(key) ?? -1);
      if (set < 0) {
        set = partition.#addSet(0, 0);
        if (isSmall) smallKeys[key] = set;
        else otherKeys.set(key, set);
      }
      places[PLACE_FIELDS * element + SET] = set;
      sets[SET_FIELDS * set + END]++;
    }
    partition.#layOut();
    return partition;
  }

  /** A partition of its own, with the same sets, set numbers and marks. O(size). */
  clone(): Partition {
    const copy = new Partition(0);
    copy.#size = this.#size;
    copy.#elements = this.#elements.slice();
    copy.#places = this.#places.slice();
    copy.#sets = this.#sets.slice();
    copy.#setCount = this.#setCount;
    copy.#touched = this.#touched;
    return copy;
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
    check("element", element, this.#size);
    return this.#places[PLACE_FIELDS * element + SET];
  }

  /** The set of every element, as a new array: `setOfEach()[element]` is `setOf(element)`. O(size). */
  setOfEach(): Int32Array {
    const places = this.#places;
    const result = new Int32Array(this.#size);
    for (let element = 0; element < result.length; element++) result[element] = places[PLACE_FIELDS * element + SET];
    return result;
  }

  /** The number of elements in `set`. O(1). */
  sizeOf(set: number): number {
    check("set", set, this.#setCount);
    return this.#sets[SET_FIELDS * set + END] - this.#sets[SET_FIELDS * set + START];
  }

  /** Member number `index` of `set`. The order is unspecified, and changes when a member is marked. O(1). */
  memberOf(set: number, index: number): number {
    check("index", index, this.sizeOf(set));
    return this.#elements[this.#sets[SET_FIELDS * set + START] + index];
  }

  /** A copy of the members of `set`, in no particular order. O(their number). */
  membersOf(set: number): number[] {
    // A plain loop, since `Array.from` is many times slower.
    const members = new Array<number>(this.sizeOf(set));
    const elements = this.#elements;
    for (let i = 0, start = this.#sets[SET_FIELDS * set + START]; i < members.length; i++)
      members[i] = elements[start + i];
    return members;
  }

  /** As `membersOf`, without allocating: writes them at the front of `target`, and returns their number. */
  copyMembers(set: number, target: Int32Array): number {
    const size = this.sizeOf(set);
    check("the set's size", size, target.length + 1);
    const elements = this.#elements;
    for (let i = 0, start = this.#sets[SET_FIELDS * set + START]; i < size; i++) target[i] = elements[start + i];
    return size;
  }

  /** The members of each set, in order of set number. */
  *[Symbol.iterator](): IterableIterator<number[]> {
    for (let set = 0; set < this.#setCount; set++) yield this.membersOf(set);
  }

  /** Whether any member of `set` is marked. O(1). */
  hasMarks(set: number): boolean {
    check("set", set, this.#setCount);
    return this.#sets[SET_FIELDS * set + UNMARKED] > this.#sets[SET_FIELDS * set + START];
  }

  /** Marks `element` for the next split of its set. Marking it twice is harmless. O(1). */
  mark(element: number): void {
    check("element", element, this.#size);
    this.#touched = markIn(this.#elements, this.#places, this.#sets, this.#touched, element);
  }

  /** Takes back the marks in `set`, in O(1), or else all marks, in O(sets marked since the last `splitAll`). */
  clearMarks(set?: number): void {
    const sets = this.#sets;
    if (set === undefined) {
      while (this.#touched !== CHAIN_END) this.clearMarks(this.#takeTouched());
      return;
    }
    check("set", set, this.#setCount);
    sets[SET_FIELDS * set + UNMARKED] = sets[SET_FIELDS * set + START];
  }

  /**
   * Moves the marked members of `set` to a new set and returns its number, or -1 if none or all were marked.
   * Either way the marks are cleared. O(marked members).
   */
  split(set: number): number {
    check("set", set, this.#setCount);
    const sets = this.#sets;
    const start = sets[SET_FIELDS * set + START];
    const boundary = sets[SET_FIELDS * set + UNMARKED];
    if (boundary === start || boundary === sets[SET_FIELDS * set + END]) {
      sets[SET_FIELDS * set + UNMARKED] = start;
      return -1;
    }
    const created = this.#addSet(start, boundary);
    sets[SET_FIELDS * set + START] = boundary;
    const elements = this.#elements;
    const places = this.#places;
    for (let position = start; position < boundary; position++)
      places[PLACE_FIELDS * elements[position] + SET] = created;
    return created;
  }

  /**
   * Splits every set that has marks, and tells `onSplit` of each split as it happens. O(marked elements).
   * Marks that `onSplit` itself makes are split in the same call.
   */
  splitAll(onSplit?: SplitListener): void {
    const sets = this.#sets;
    while (this.#touched !== CHAIN_END) {
      const set = this.#takeTouched();
      const boundary = sets[SET_FIELDS * set + UNMARKED];
      const fewMarked = boundary - sets[SET_FIELDS * set + START] <= sets[SET_FIELDS * set + END] - boundary;
      const created = this.split(set);
      if (created >= 0) onSplit?.(set, created, fewMarked ? created : set);
    }
  }

  /** Marks each element of `subset`, then does `splitAll`, so that no set lies partly inside it. O(subset). */
  refine(subset: Iterable<number>, onSplit?: SplitListener): void {
    if (subset instanceof Int32Array) {
      this.refineSlice(subset, 0, subset.length, onSplit);
      return;
    }
    const members: readonly number[] = Array.isArray(subset) ? subset : Array.from(subset);
    // Checked in full first, as in `refineSlice`, so that a bad element leaves no marks behind.
    for (const element of members) check("element", element, this.#size);
    for (const element of members) this.mark(element);
    this.splitAll(onSplit);
  }

  /** As `refine`, without allocating: the subset is source[start..end-1]. */
  refineSlice(source: Int32Array, start: number, end: number, onSplit?: SplitListener): void {
    check("end", end, source.length + 1);
    check("start", start, end + 1);
    for (let i = start, size = this.#size; i < end; i++) check("element", source[i], size);
    const elements = this.#elements;
    const places = this.#places;
    const sets = this.#sets;
    let touched = this.#touched;
    for (let i = start; i < end; i++) {
      const record = SET_FIELDS * places[PLACE_FIELDS * source[i] + SET];
      // A set of one cannot split, so its member need not be marked.
      if (sets[record + END] - sets[record + START] > 1) touched = markIn(elements, places, sets, touched, source[i]);
    }
    this.#touched = touched;
    this.splitAll(onSplit);
  }

  /** @internal What Node's `console.log` shows. */
  [INSPECT](_depth: number, options: object, inspect: Inspect): string {
    const sets = Array.from(this, (members) => members.sort((a, b) => a - b));
    return `Partition(${this.#size}) ${inspect(sets, options)}`;
  }

  /** Takes the first set off the chain of those that were marked. */
  #takeTouched(): number {
    const set = this.#touched;
    this.#touched = this.#sets[SET_FIELDS * set + LINK];
    this.#sets[SET_FIELDS * set + LINK] = UNCHAINED;
    return set;
  }

  #allocate(size: number, options: PartitionOptions | undefined): void {
    check("size", size, MAX_SIZE + 1);
    this.#size = size;
    [this.#elements, this.#places, this.#sets] = [size, PLACE_FIELDS * size, SET_FIELDS * size].map((length) => {
      const array = options?.allocate ? options.allocate(length) : new Int32Array(length);
      if (array instanceof Int32Array && array.length === length) return array;
      throw new RangeError(`allocate must return an Int32Array of length ${length}`);
    });
  }

  #addSet(start: number, end: number): number {
    const sets = this.#sets;
    const record = SET_FIELDS * this.#setCount;
    sets[record + START] = sets[record + UNMARKED] = start;
    sets[record + END] = end;
    sets[record + LINK] = UNCHAINED;
    return this.#setCount++;
  }

  /** Given each element's set, and each set's size in its END, fills in the rest by a counting sort. */
  #layOut(): void {
    const elements = this.#elements;
    const places = this.#places;
    const sets = this.#sets;
    for (let set = 0, start = 0; set < this.#setCount; set++) {
      const size = sets[SET_FIELDS * set + END];
      sets[SET_FIELDS * set + START] = sets[SET_FIELDS * set + UNMARKED] = sets[SET_FIELDS * set + END] = start;
      start += size;
    }
    for (let element = 0; element < elements.length; element++) {
      const position = sets[SET_FIELDS * places[PLACE_FIELDS * element + SET] + END]++;
      elements[position] = element;
      places[PLACE_FIELDS * element + POSITION] = position;
    }
  }
}

/** Takes the fields as arguments, so that loops can hoist them. Returns the new head of the chain of touched sets. */
function markIn(elements: Int32Array, places: Int32Array, sets: Int32Array, touched: number, element: number): number {
  const set = places[PLACE_FIELDS * element + SET];
  const position = places[PLACE_FIELDS * element + POSITION];
  const boundary = sets[SET_FIELDS * set + UNMARKED];
  if (position < boundary) return touched;
  sets[SET_FIELDS * set + UNMARKED] = boundary + 1;
  const displaced = elements[boundary];
  elements[position] = displaced;
  places[PLACE_FIELDS * displaced + POSITION] = position;
  elements[boundary] = element;
  places[PLACE_FIELDS * element + POSITION] = boundary;
  if (sets[SET_FIELDS * set + LINK] !== UNCHAINED) return touched;
  sets[SET_FIELDS * set + LINK] = touched;
  return set;
}
