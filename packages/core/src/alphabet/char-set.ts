import { invalid } from "../errors/error.js";
import { sortNumbers } from "../memory/sort-numbers.js";
import { utf16Length } from "./code-points.js";
import { isIndex, iterableOf } from "./name.js";

/** What counts as one character. */
export type CharUnit = "utf16" | "codepoint" | "byte";

const UNIT_SIZES: Record<CharUnit, number> = { utf16: 0x10000, codepoint: 0x110000, byte: 0x100 };

/** How many characters there are. */
export function unitSize(unit: CharUnit): number {
  if (typeof unit !== "string" || !Object.hasOwn(UNIT_SIZES, unit)) {
    throw invalid("unit", '"utf16", "codepoint" or "byte"', unit);
  }
  return UNIT_SIZES[unit];
}

/** The number of `bounds` that are at most `code`. O(lg bounds). */
export function rankIn(bounds: ArrayLike<number>, code: number): number {
  let low = 0;
  for (let high = bounds.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (bounds[middle] <= code) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A character's code, or -1 if `character` is neither one code point nor the code of one. */
export function codeOf(character: string | number): number {
  if (typeof character !== "string") return isIndex(character, UNIT_SIZES.codepoint) ? character : -1;
  const code = character.codePointAt(0) ?? -1;
  return character.length === utf16Length(code) ? code : -1;
}

function checkedCode(character: string | number): number {
  const code = codeOf(character);
  if (code < 0) throw invalid("a character", "one code point, or its number", character);
  return code;
}

/** Above every bound, so that a range can be sorted as the one number start * RANGE_BASE + end. */
const RANGE_BASE = 2 ** 21;

/** An immutable set of characters, stored as ranges. Operations are linear in the number of ranges. */
export class CharSet {
  /** Strictly rising pairs: the set holds bounds[0]..bounds[1]-1, then bounds[2]..bounds[3]-1, and so on. */
  readonly bounds: readonly number[];

  private constructor(bounds: readonly number[]) {
    this.bounds = bounds;
  }

  /** The set of these characters and inclusive ranges, in any order: `CharSet.of([["a", "z"], "_", 0x2d])`. */
  static of(members: Iterable<string | number | readonly [first: string | number, last: string | number]>): CharSet {
    const ranges: number[] = [];
    for (const member of iterableOf(members, "the members of a CharSet")) {
      const isRange = Array.isArray(member);
      if (isRange && member.length !== 2) throw invalid("a range", "[first, last]", member);
      const first = checkedCode(isRange ? member[0] : member);
      const last = isRange ? checkedCode(member[1]) : first;
      if (first > last) throw invalid("the end of a range", "at or after its start", (member as [unknown, unknown])[1]);
      ranges.push(first * RANGE_BASE + last + 1);
    }
    sortNumbers(ranges);
    const bounds: number[] = [];
    for (const range of ranges) {
      // Integer operators make both small integers again, so that V8 stores no array of bounds as floats.
      const start = (range / RANGE_BASE) | 0;
      const end = range & (RANGE_BASE - 1);
      const top = bounds.length - 1;
      if (top > 0 && start <= bounds[top]) bounds[top] = Math.max(bounds[top], end);
      else bounds.push(start, end);
    }
    return new CharSet(bounds);
  }

  /** @internal Keeps `bounds`, unchecked and uncopied. */
  static adopt(bounds: readonly number[]): CharSet {
    return new CharSet(bounds);
  }

  /** Every character of `unit`. */
  static all(unit: CharUnit): CharSet {
    return new CharSet([0, unitSize(unit)]);
  }

  /** The number of characters. */
  get size(): number {
    return this.bounds.reduce((sum, bound, i) => (i % 2 ? sum + bound : sum - bound), 0);
  }

  /** The inclusive ranges, rising. No two touch. */
  ranges(): [first: number, last: number][] {
    const { bounds } = this;
    const ranges: [number, number][] = [];
    for (let i = 0; i < bounds.length; i += 2) ranges.push([bounds[i], bounds[i + 1] - 1]);
    return ranges;
  }

  /** Whether the set holds `character`. O(lg ranges). */
  has(character: string | number): boolean {
    return rankIn(this.bounds, codeOf(character)) % 2 === 1;
  }

  /** Whether both sets hold the same characters. */
  equals(input: CharSet): boolean {
    checkCharSet(input, "the other set");
    const { bounds } = input;
    return bounds.length === this.bounds.length && bounds.every((bound, i) => bound === this.bounds[i]);
  }

  /** The characters in either set. */
  union(other: CharSet): CharSet {
    return this.#combine(other, (inThis, inOther) => inThis | inOther);
  }

  /** The characters in both sets. */
  intersection(other: CharSet): CharSet {
    return this.#combine(other, (inThis, inOther) => inThis & inOther);
  }

  /** The characters in this set and not in `other`. */
  difference(other: CharSet): CharSet {
    return this.#combine(other, (inThis, inOther) => inThis & ~inOther);
  }

  /** The characters of `unit` that are not in this set. */
  complement(unit: CharUnit): CharSet {
    return CharSet.all(unit).difference(this);
  }

  #combine(other: CharSet, keeps: (inThis: number, inOther: number) => number): CharSet {
    checkCharSet(other, "the other set");
    const a = this.bounds;
    const b = other.bounds;
    const bounds: number[] = [];
    // A point lies inside a set when an odd number of its bounds have been passed.
    for (let i = 0, j = 0; i < a.length || j < b.length; ) {
      const point = j === b.length || (i < a.length && a[i] < b[j]) ? a[i] : b[j];
      if (i < a.length && a[i] === point) i++;
      if (j < b.length && b[j] === point) j++;
      if (keeps(i & 1, j & 1) !== (bounds.length & 1)) bounds.push(point);
    }
    return new CharSet(bounds);
  }
}

/** `what` says where the set stood, for the error. */
export function checkCharSet(set: CharSet, what: string): void {
  if (!(set instanceof CharSet)) throw invalid(what, "a CharSet", set);
}
