import type { Alphabet } from "./alphabet.js";
import { type CharSet, type CharUnit, codeOf, rankIn } from "./char-set.js";
import { decodeUtf8 } from "./class-alphabet.js";
import { FIRST_SURROGATE, isSurrogate, LAST_SURROGATE } from "./code-points.js";

/**
 * A word that an operation found, in a form that `accepts` takes. It is a string, except that symbols with longer
 * names, such as "open", come as an array, and bytes that are not UTF-8 as a `Uint8Array`.
 */
export type FoundWord = string | string[] | Uint8Array;

/**
 * Tells the type checker that an automaton's words are strings, as a pattern's are. The member never exists at run time.
 * It is optional, so that a variable which holds a pattern's automaton can be given any other.
 */
export interface OverText {
  readonly "~overText"?: true;
}

/** The type of the words found in an automaton of type `A`: `string` if that is `OverText`, and else `FoundWord`. */
export type WordOf<A> = A extends OverText ? (keyof OverText extends keyof A ? string : FoundWord) : FoundWord;

/** The name of a symbol, or the code of a character. */
export type Letter = string | number;

/** The cost of showing a character that cannot be printed. It outweighs a long run of odd but printable ones. */
export const UNPRINTABLE = 2 ** 20;
/** The costs of the characters of `FAMILIAR`, and of any other printable one beyond ASCII. */
const FAMILIAR_COST = 8;
const UNFAMILIAR_COST = 9;
/** The first character past ASCII that is neither a control nor a space. */
const FIRST_UNFAMILIAR = 0xa1;

/** The ranges of printable ASCII, in the order in which they are tried. */
const PLAIN = [
  { first: "a", last: "z", cost: 0 },
  { first: "0", last: "9", cost: 0 },
  { first: "A", last: "Z", cost: 1 },
  { first: "!", last: "~", cost: 2 },
  { first: " ", last: " ", cost: 4 },
];
/** Next best: "é", or its bytes, and an emoji. */
const FAMILIAR: Record<CharUnit, number[]> = {
  codepoint: [0xe9, 0x1f600],
  utf16: [0xe9],
  byte: [0xc3, 0xa9],
};
/** The line feed, the tab, and the halves of that emoji. */
const FAMILIAR_UNPRINTABLE = [0x0a, 0x09, 0xd83d, 0xde00];

export function isPrintable(text: string): boolean {
  return /^(?:(?!\p{DI})[\p{L}\p{N}\p{P}\p{S} ])*$/u.test(text);
}

/** The lowest member of `set` that is at least `code`, or Infinity. */
function memberFrom({ bounds }: CharSet, code: number): number {
  const rank = rankIn(bounds, code);
  return rank % 2 === 1 ? code : (bounds[rank] ?? Infinity);
}

/** The member of `set` that is best to show, and what showing it costs. */
function bestMember(set: CharSet, unit: CharUnit): [code: number, cost: number] {
  for (const { first, last, cost } of PLAIN) {
    const code = memberFrom(set, first.charCodeAt(0));
    if (code <= last.charCodeAt(0)) return [code, cost];
  }
  const familiar = FAMILIAR[unit].find((code) => set.has(code));
  if (familiar !== undefined) return [familiar, FAMILIAR_COST];
  for (let code = memberFrom(set, FIRST_UNFAMILIAR); code < Infinity; code = memberFrom(set, code + 1)) {
    if (unit === "byte" || isPrintable(String.fromCodePoint(code))) return [code, UNFAMILIAR_COST];
  }
  const code = FAMILIAR_UNPRINTABLE.find((member) => set.has(member)) ?? set.bounds[0];
  if (!isSurrogate(code)) return [code, UNPRINTABLE];
  // A surrogate cannot even be written to a file, so anything else in the class is better.
  const other = set.bounds[0] < FIRST_SURROGATE ? set.bounds[0] : memberFrom(set, LAST_SURROGATE + 1);
  return other < Infinity ? [other, UNPRINTABLE] : [code, 2 * UNPRINTABLE];
}

const LETTER_A = 0x61;
const LAST_ASCII = 0x7f;

/** Turns the labels of one alphabet into words. */
export class Speller {
  readonly #alphabet: Alphabet;
  readonly #joinsSymbols: boolean;
  readonly #letters: Letter[];
  /** Filled on demand; -1 until then. */
  readonly #costs: Int32Array;

  /** Symbols are joined into a string if all of the alphabet's are characters. */
  constructor(alphabet: Alphabet) {
    this.#alphabet = alphabet;
    this.#letters = alphabet.kind === "symbols" ? alphabet.symbols() : Array(alphabet.size).fill(0);
    this.#joinsSymbols = this.#letters.every((letter) => codeOf(letter) >= 0);
    this.#costs = new Int32Array(alphabet.size).fill(-1);
  }

  /** How unpleasant the letter of `label` is to read: 0 at best, and `UNPRINTABLE` or more if it cannot be. */
  costOf(label: number): number {
    if (this.#costs[label] >= 0) return this.#costs[label];
    const alphabet = this.#alphabet;
    if (alphabet.kind === "symbols") this.#costs[label] = isPrintable(alphabet.nameOf(label)) ? 0 : UNPRINTABLE;
    else [this.#letters[label], this.#costs[label]] = bestMember(alphabet.classes[label], alphabet.unit);
    return this.#costs[label];
  }

  /** Orders the labels of classes by cost, and then letters before digits. */
  compare(a: number, b: number): number {
    const rankOf = (label: number): number => {
      const code = this.letterOf(label) as number;
      return code < LETTER_A ? code + LAST_ASCII : code;
    };
    return this.costOf(a) - this.costOf(b) || rankOf(a) - rankOf(b);
  }

  /** The symbol, or the member of the class that is best to show. */
  letterOf(label: number): Letter {
    this.costOf(label);
    return this.#letters[label];
  }

  spell(letters: readonly Letter[]): FoundWord {
    if (this.#alphabet.kind === "symbols") {
      const text = this.#joinsSymbols ? letters.join("") : undefined;
      const readsBack = text !== undefined && Array.from(text).every((character, i) => character === letters[i]);
      return readsBack && !letters.includes("") ? text : (letters.slice() as string[]);
    }
    if (this.#alphabet.unit === "byte") {
      const bytes = Uint8Array.from(letters as number[]);
      return decodeUtf8(bytes) ?? bytes;
    }
    let text = "";
    for (const code of letters) text += String.fromCodePoint(code as number);
    return text;
  }
}
