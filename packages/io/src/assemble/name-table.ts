import { ByteList, decodeUtf8, hasLoneSurrogate, parseDigits } from "../decode/bytes.js";
import { IntList } from "./int-list.js";

const MAX_INTEGER = 2 ** 31 - 1;

/**
 * Numbers names in order of first use, straight from the input's bytes: no string is made until one is asked for.
 * A small decimal integer indexes an array. Any other name goes to a hash table whose slots hold its first eight
 * bytes, so that looking up a short name touches one cache line.
 */
export class NameTable {
  /** For each name, the integer that it spells, or -1. */
  readonly integers = new IntList();
  /** Integers from here up are hashed, so that memory follows the input's size and not a number in it. */
  readonly #directLimit: number;
  /** Number + 1, by integer. */
  readonly #direct = new IntList();
  /** Open addressing. A slot is four integers: number + 1, length, and the first eight bytes. */
  #slots = new Int32Array(64);
  #hashedCount = 0;
  /** Random, so that no file makes the probes long. The numbering does not depend on it. */
  readonly #seed = (Math.random() * 2 ** 32) | 0;
  /** The bytes of the hashed names. Those of name i are starts[i]..starts[i + 1]-1. */
  readonly #pool = new ByteList();
  readonly #starts = new IntList();
  readonly #scratch = new ByteList();

  constructor(inputSize: number) {
    this.#directLimit = (inputSize >> 1) + 1024;
    this.#starts.push(0);
  }

  get size(): number {
    return this.integers.length;
  }

  /** The number of the name in bytes[start..end-1], which is added if it is new. */
  add(bytes: Uint8Array, start: number, end: number): number {
    const value = integerIn(bytes, start, end);
    if (value >= 0 && value < this.#directLimit) return this.addInteger(value);
    const slot = this.#slotOf(bytes, start, end);
    const found = this.#slots[slot];
    if (found !== 0) return found - 1;
    this.#pool.append(bytes, start, end);
    const number = this.#create(value);
    this.#fill(slot, number);
    if (8 * ++this.#hashedCount > this.#slots.length) this.#rehash();
    return number;
  }

  addInteger(value: number): number {
    if (value >= this.#directLimit) return this.addText(String(value));
    const found = this.#direct.get(value);
    if (found !== 0) return found - 1;
    this.#direct.set(value, this.size + 1);
    return this.#create(value);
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
    return this.#slots[this.#slotOf(bytes, 0, length)] - 1;
  }

  nameOf(number: number): string {
    const value = this.integers.items[number];
    if (value >= 0) return String(value);
    const { bytes } = this.#pool;
    const start = this.#starts.items[number];
    const end = this.#starts.items[number + 1];
    return start < end && bytes[start] === 0xff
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
    for (let i = 0; i < pool.length; i++) if (pool[i] >= 0x80) return false;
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
      key.bytes[0] = 0xff;
      key.length = 1;
      key.appendText(JSON.stringify(name));
    }
    return key;
  }

  #create(value: number): number {
    this.integers.push(value);
    this.#starts.push(this.#pool.length);
    return this.size - 1;
  }

  /** The slot that holds this name, or the empty one where it belongs. */
  #slotOf(bytes: Uint8Array, start: number, end: number): number {
    const slots = this.#slots;
    const first = pack(bytes, start, end);
    const second = pack(bytes, start + 4, end);
    let hash = mix(mix(this.#seed ^ first) ^ second);
    for (let i = start + 8; i < end; i += 4) hash = mix(hash ^ pack(bytes, i, end));
    for (let slot = mix(hash) << 2; ; slot += 4) {
      slot &= slots.length - 1;
      if (slots[slot] === 0) return slot;
      if (slots[slot + 2] !== first || slots[slot + 3] !== second || slots[slot + 1] !== end - start) continue;
      if (end - start <= 8 || this.#restEquals(slots[slot] - 1, bytes, start, end)) return slot;
    }
  }

  #restEquals(number: number, bytes: Uint8Array, start: number, end: number): boolean {
    const pool = this.#pool.bytes;
    const shift = this.#starts.items[number] - start;
    for (let i = start + 8; i < end; i++) if (pool[i + shift] !== bytes[i]) return false;
    return true;
  }

  #fill(slot: number, number: number): void {
    const start = this.#starts.items[number];
    const end = this.#starts.items[number + 1];
    this.#slots[slot] = number + 1;
    this.#slots[slot + 1] = end - start;
    this.#slots[slot + 2] = pack(this.#pool.bytes, start, end);
    this.#slots[slot + 3] = pack(this.#pool.bytes, start + 4, end);
  }

  #rehash(): void {
    this.#slots = new Int32Array(2 * this.#slots.length);
    const starts = this.#starts.items;
    for (let number = 0; number < this.size; number++) {
      const value = this.integers.items[number];
      if (value >= 0 && value < this.#directLimit) continue;
      this.#fill(this.#slotOf(this.#pool.bytes, starts[number], starts[number + 1]), number);
    }
  }
}

/** The integer that the bytes spell, or -1. `00` is a name of its own. */
function integerIn(bytes: Uint8Array, start: number, end: number): number {
  if (end - start > 10 || (end - start > 1 && bytes[start] === 48)) return -1;
  const value = parseDigits(bytes, start, end);
  return value <= MAX_INTEGER ? value : -1;
}

/** Up to four bytes as one integer. */
function pack(bytes: Uint8Array, start: number, end: number): number {
  let word = 0;
  for (let i = start, stop = Math.min(end, start + 4); i < stop; i++) word = (word << 8) | bytes[i];
  return word;
}

function mix(value: number): number {
  const product = Math.imul(value, 0x9e3779b1);
  return product ^ (product >>> 15);
}
