import { HashTable, mix } from "@ptdfa/core/internal";
import * as Byte from "../text/byte.js";
import { ByteList, decodeUtf8, hasLoneSurrogate, MAX_INTEGER, parseDigits } from "../text/bytes.js";
import { IntMap } from "./int-map.js";

/** Integers below this index the array even in a tiny input. */
const MIN_DIRECT = 1024;
/** No UTF-8 has this byte. */
const NOT_UTF8 = 0xff;

/**
 * Numbers names in order of first use, straight from the input's bytes: no string is made until one is asked for.
 * A small decimal integer indexes an array. Any other name is hashed.
 */
export class NameTable {
  /** For each name, the integer that it spells, or -1. */
  readonly integers = new IntMap();
  /** Whether the names are just 0, 1, 2 and so on, each its own number. */
  isIdentity = true;
  /** Integers from here up are hashed, so that memory follows the input's size and not a number in it. */
  readonly #directLimit: number;
  /** Number + 1, by integer. */
  readonly #direct = new IntMap();
  readonly #table = new HashTable();
  /** By id in the table, the name's number. */
  readonly #hashed = new IntMap();
  /** Random, so that no file makes the probes long. The numbering does not depend on it. */
  readonly #seed = (Math.random() * 2 ** 32) | 0;
  /** The bytes of the hashed names. Those of name i are starts[i]..starts[i + 1]-1. */
  readonly #pool = new ByteList();
  readonly #starts = new IntMap();
  readonly #scratch = new ByteList();

  constructor(inputSize: number) {
    this.#directLimit = Math.floor(inputSize / 2) + MIN_DIRECT;
    this.#starts.push(0);
  }

  get size(): number {
    return this.integers.length;
  }

  /** The number of the name in bytes[start..end-1], which is added if it is new. */
  add(bytes: Uint8Array, start: number, end: number): number {
    const value = integerIn(bytes, start, end);
    if (value >= 0 && value < this.#directLimit) return this.addInteger(value);
    const found = this.#search(bytes, start, end);
    if (found >= 0) return found;
    this.#table.add();
    this.#hashed.push(this.size);
    this.#pool.append(bytes, start, end);
    return this.#create(value);
  }

  addInteger(value: number): number {
    if (value >= this.#directLimit) return this.addText(String(value));
    const found = this.#direct.get(value);
    if (found !== 0) return found - 1;
    this.#direct.set(value, this.size + 1);
    return this.#create(value);
  }

  /** Adds 0..count-1 to a table that is empty. */
  addIntegersBelow(count: number): void {
    const direct = Math.min(count, this.#directLimit);
    if (direct > 0) {
      for (const list of [this.integers, this.#direct]) list.set(direct - 1, 0);
      this.#starts.set(direct, 0);
      const [integers, numbers] = [this.integers.items, this.#direct.items];
      for (let value = 0; value < direct; value++) {
        integers[value] = value;
        numbers[value] = value + 1;
      }
    }
    for (let value = direct; value < count; value++) this.addInteger(value);
  }

  addText(name: string): number {
    const key = this.#keyOf(name);
    return this.add(key.bytes, 0, key.length);
  }

  /** The number of `name`, or -1. */
  find(name: string): number {
    const { bytes, length } = this.#keyOf(name);
    const value = integerIn(bytes, 0, length);
    if (value >= 0 && value < this.#directLimit) return this.#direct.get(value) - 1;
    return this.#search(bytes, 0, length);
  }

  nameOf(number: number): string {
    const value = this.integers.items[number];
    if (value >= 0) return String(value);
    const { bytes } = this.#pool;
    const start = this.#starts.items[number];
    const end = this.#starts.items[number + 1];
    return start < end && bytes[start] === NOT_UTF8
      ? JSON.parse(decodeUtf8(bytes, start + 1, end))
      : decodeUtf8(bytes, start, end);
  }

  /** Whether `name` is one of the first `count`. */
  isAmongFirst(name: string, count: number): boolean {
    const number = this.find(name);
    return number >= 0 && number < count;
  }

  isAscii(): boolean {
    const pool = this.#pool.view();
    for (let i = 0; i < pool.length; i++) if (pool[i] >= Byte.NON_ASCII) return false;
    return true;
  }

  /** False if no name holds this ASCII character. */
  mayHold(character: string): boolean {
    return this.#pool.view().includes(character.charCodeAt(0));
  }

  /** Every name, by number. */
  names(): string[] {
    return Array.from({ length: this.size }, (_, number) => this.nameOf(number));
  }

  /** A name with a lone surrogate has no UTF-8. Its key is a byte that UTF-8 never uses, and then its JSON. */
  #keyOf(name: string): ByteList {
    const key = this.#scratch;
    key.length = 0;
    key.appendText(name);
    if (key.length > name.length && hasLoneSurrogate(name)) {
      key.bytes[0] = NOT_UTF8;
      key.length = 1;
      key.appendText(JSON.stringify(name));
    }
    return key;
  }

  #create(value: number): number {
    this.isIdentity &&= value === this.size;
    this.integers.push(value);
    this.#starts.push(this.#pool.length);
    return this.size - 1;
  }

  /** The number of a hashed name, or -1. */
  #search(bytes: Uint8Array, start: number, end: number): number {
    const table = this.#table;
    let hash = this.#seed;
    for (let i = start; i < end; i++) hash = mix(hash, bytes[i]);
    for (let id = table.first(hash); id >= 0; id = table.next()) {
      const number = this.#hashed.items[id];
      if (this.#isSpelled(number, bytes, start, end)) return number;
    }
    return -1;
  }

  #isSpelled(number: number, bytes: Uint8Array, start: number, end: number): boolean {
    const pool = this.#pool.bytes;
    const starts = this.#starts.items;
    const shift = starts[number] - start;
    if (starts[number + 1] !== end + shift) return false;
    for (let i = start; i < end; i++) if (pool[i + shift] !== bytes[i]) return false;
    return true;
  }
}

/** The integer that the bytes spell, or -1. `00` is a name of its own. */
function integerIn(bytes: Uint8Array, start: number, end: number): number {
  if (end - start > 1 && bytes[start] === Byte.DIGIT_ZERO) return -1;
  const value = parseDigits(bytes, start, end);
  return value <= MAX_INTEGER ? value : -1;
}
