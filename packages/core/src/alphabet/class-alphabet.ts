import { invalid, PtdfaError } from "../errors/error.js";
import type { Word } from "./alphabet.js";
import { CharSet, type CharUnit, codeOf, rankIn, unitSize } from "./char-set.js";
import { formatCharSet } from "./format-char-set.js";
import { type Name, spell } from "./name.js";

/** A lone surrogate has no UTF-8 form, and gives -1. */
function utf8Of(character: string): number[] {
  const code = codeOf(character);
  return code >= 0xd800 && code < 0xe000 ? [-1] : [...new TextEncoder().encode(character)];
}

/** The text that `bytes` spell, if they are UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/**
 * Disjoint, non-empty sets of characters, ordered by their lowest member. A character in no class has no
 * transition anywhere, but still belongs to the alphabet when an automaton is completed or complemented.
 */
export class ClassAlphabet {
  /** Tells this kind of alphabet from a `SymbolAlphabet`. */
  readonly kind = "classes";
  /** What counts as one character. */
  readonly unit: CharUnit;
  /** The classes, by label. */
  readonly classes: readonly CharSet[];
  /** The bounds of every range, rising; codes that have k of them at or below them have label #labels[k]. */
  readonly #bounds: number[] = [];
  readonly #labels: number[] = [-1];

  private constructor(unit: CharUnit, classes: readonly CharSet[]) {
    this.unit = unit;
    this.classes = classes;
    const ranges = classes.flatMap((set, label) => set.ranges().map(([first, last]) => [first, last + 1, label]));
    let reached = 0;
    for (const [start, end, label] of ranges.sort((a, b) => a[0] - b[0])) {
      if (start < reached || end > unitSize(unit)) {
        const fault = start < reached ? "overlaps another" : `goes past the last ${unit} character`;
        throw new PtdfaError("INVALID_ARGUMENT", `the class ${formatCharSet(classes[label], "codepoint")} ${fault}`);
      }
      this.#bounds.push(start, end);
      this.#labels.push(label, -1);
      reached = end;
    }
  }

  /** The alphabet of these disjoint classes, given in any order. For sets that overlap, see `splitIntoClasses`. */
  static of(classes: Iterable<CharSet>, unit: CharUnit): ClassAlphabet {
    unitSize(unit);
    const sets = [...classes];
    for (const set of sets) {
      if (!(set instanceof CharSet) || set.bounds.length === 0) throw invalid("a class", "a non-empty CharSet", set);
    }
    sets.sort((a, b) => a.bounds[0] - b.bounds[0]);
    return new ClassAlphabet(unit, Object.freeze(sets));
  }

  /** The number of classes. */
  get size(): number {
    return this.classes.length;
  }

  /** The class that `label` stands for, as a pattern would write it: `[a-z]`. */
  nameOf(label: number): string {
    if (!this.classes[label]) throw invalid("a label", `below ${this.size}`, label);
    return formatCharSet(this.classes[label], this.unit);
  }

  /** The label of the class that holds a character or character code, or -1. O(lg ranges). */
  labelOf(character: Name): number {
    if (typeof character !== "string") spell(character, "a character");
    return this.#labels[rankIn(this.#bounds, codeOf(character))];
  }

  /** The label of each character of `word`, or -1. A string is cut into this alphabet's units; bytes are its UTF-8. */
  labelsOf(word: Word): number[] {
    return Array.from(this.#charactersOf(word), (character: Name) => this.labelOf(character));
  }

  /** In an array, a character that takes several units is cut up as it would be in a string. */
  #charactersOf(word: Word): ArrayLike<Name> {
    if (word instanceof Uint8Array && this.unit !== "byte") return this.#charactersOf(decodeUtf8(word) ?? [-1]);
    if (this.unit === "codepoint") return word;
    if (this.unit === "utf16" && typeof word === "string") return word.split("");
    return Array.from(word).flatMap<Name>((item) => {
      if (typeof item !== "string" || codeOf(item) < 0) return item;
      return this.unit === "byte" ? utf8Of(item) : item.split("");
    });
  }
}
