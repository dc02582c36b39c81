import type { Alphabet } from "../alphabet/alphabet.js";
import { type CharUnit, codeOf } from "../alphabet/char-set.js";
import { ASCII_END, isSurrogate, LAST_CODE_POINT, LAST_UTF16_UNIT, utf16Length } from "../alphabet/code-points.js";
import type { Word } from "../alphabet/name.js";

/** By the number of bytes in a UTF-8 sequence, the lowest code point that needs so many. */
const UTF8_MINIMUM = [0, 0, 0x80, 0x800, 0x10000];
/** Each byte after the first of a sequence is this mark, and six bits of the code point. */
const CONTINUATION = 0x80;
const SIX_BITS = 0x3f;

/** Gives the labels of a word one character at a time, as `labelsOf` gives them all at once. */
export class CharacterReader {
  /** The first `count` are the labels of the character last read, with -1 for what the alphabet lacks. */
  readonly labels = [0, 0, 0, 0];
  count = 0;
  readonly #alphabet: Alphabet;
  readonly #unit: CharUnit | undefined;

  constructor(alphabet: Alphabet) {
    this.#alphabet = alphabet;
    this.#unit = alphabet.kind === "classes" ? alphabet.unit : undefined;
  }

  /** Whether `word` is of a kind that holds nothing but characters. Any other may yet be rejected for an item. */
  isAllCharacters(word: Word): boolean {
    return this.#unit === "byte" ? word instanceof Uint8Array : typeof word === "string";
  }

  /** Reads the symbol or character that starts at `index`, and returns where the next one starts. */
  read(word: Word, index: number): number {
    const unit = this.#unit;
    this.count = 0;
    if (typeof word === "string") {
      const code = unit === "utf16" ? word.charCodeAt(index) : (word.codePointAt(index) as number);
      if (unit === undefined) this.#add(String.fromCodePoint(code));
      else this.#addCodePoint(code);
      return index + utf16Length(code);
    }
    const item = word[index];
    if (unit === undefined) this.#add(item);
    else if (typeof item === "string") this.#addCodePoint(codeOf(item));
    else if (item >= ASCII_END && unit !== "byte" && word instanceof Uint8Array) return this.#decode(word, index);
    else this.#add(item);
    return index + 1;
  }

  #add(symbol: string | number): void {
    this.labels[this.count++] = this.#alphabet.labelOf(symbol);
  }

  /** Cuts a code point into the alphabet's units. */
  #addCodePoint(code: number): void {
    if (this.#unit === "byte" && code >= ASCII_END) {
      this.#encode(code);
    } else if (this.#unit === "utf16" && code > LAST_UTF16_UNIT) {
      const pair = String.fromCodePoint(code);
      this.#add(pair[0]);
      this.#add(pair[1]);
    } else {
      this.#add(code);
    }
  }

  /** The first byte of a UTF-8 sequence starts with a one for each of its bytes. A lone surrogate has no sequence. */
  #encode(code: number): void {
    const size = UTF8_MINIMUM.findLastIndex((minimum) => code >= minimum);
    const leadingOnes = 0x100 - (0x100 >> size);
    this.#add(isSurrogate(code) ? -1 : leadingOnes | (code >> (6 * (size - 1))));
    for (let left = size - 2; left >= 0; left--) this.#add(CONTINUATION | ((code >> (6 * left)) & SIX_BITS));
  }

  #decode(bytes: Uint8Array, index: number): number {
    const size = Math.clz32(~bytes[index] << 24);
    let isValid = size >= 2 && size <= 4;
    let code = bytes[index] & (0x7f >> size);
    for (let i = index + 1; isValid && i < index + size; i++) {
      isValid = (bytes[i] & ~SIX_BITS) === CONTINUATION;
      code = (code << 6) | (bytes[i] & SIX_BITS);
    }
    isValid &&= code >= UTF8_MINIMUM[size] && code <= LAST_CODE_POINT && !isSurrogate(code);
    this.#addCodePoint(isValid ? code : -1);
    return index + size;
  }
}
