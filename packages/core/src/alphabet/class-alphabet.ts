import { invalid, PtdfaError } from "../errors/error.js";
import { CharSet, type CharUnit, codeOf, rankIn, unitSize } from "./char-set.js";
import { isSurrogate } from "./code-points.js";
import { formatCharSet } from "./format-char-set.js";
import { checkWord, isIndex, iterableOf, type Name, spell, type Word } from "./name.js";
import { variablesOf, withVariables } from "./variables.js";

/** A lone surrogate has no UTF-8 form, and gives -1. */
function utf8Of(character: string): number[] {
  return isSurrogate(codeOf(character)) ? [-1] : [...new TextEncoder().encode(character)];
}

/** The text that `bytes` spell, if they are UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function badClass(set: CharSet, exceeded: CharUnit | undefined): PtdfaError {
  const fault = exceeded ? `goes past the last ${exceeded} character` : "overlaps another";
  return new PtdfaError("INVALID_ARGUMENT", `the class ${formatCharSet(set, "codepoint")} ${fault}`);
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
  readonly #bounds: readonly number[];
  readonly #labels: readonly number[];

  private constructor(unit: CharUnit, classes: CharSet[], bounds: readonly number[], labels: readonly number[]) {
    this.unit = unit;
    this.classes = Object.freeze(classes);
    this.#bounds = bounds;
    this.#labels = labels;
  }

  /** The alphabet of these disjoint classes, given in any order. For sets that overlap, see `splitIntoClasses`. */
  static of(classes: Iterable<CharSet>, unit: CharUnit): ClassAlphabet {
    unitSize(unit);
    const sets = [...iterableOf(classes, "the classes")];
    for (const set of sets) {
      if (!(set instanceof CharSet) || set.bounds.length === 0) throw invalid("a class", "a non-empty CharSet", set);
    }
    sets.sort((a, b) => a.bounds[0] - b.bounds[0]);
    const ranges = sets.flatMap((set, label) => set.ranges().map(([first, last]) => [first, last + 1, label]));
    const bounds: number[] = [];
    const labels = [-1];
    for (const [start, end, label] of ranges.sort((a, b) => a[0] - b[0])) {
      const overlaps = start < (bounds.at(-1) ?? 0);
      if (overlaps || end > unitSize(unit)) throw badClass(sets[label], overlaps ? undefined : unit);
      bounds.push(start, end);
      labels.push(label, -1);
    }
    return new ClassAlphabet(unit, sets, bounds, labels);
  }

  /**
   * @internal The alphabet in which codes that have k of `bounds` at or below them have labels[k], or -1 for none.
   * Labels must first occur in rising order, and the first and last must be -1. Both arrays are kept.
   */
  static adopt(bounds: readonly number[], labels: readonly number[], unit: CharUnit): ClassAlphabet {
    const size = unitSize(unit);
    const classes: CharSet[] = [];
    for (let k = 1; k < bounds.length; k++) {
      if (labels[k] < 0) continue;
      if (labels[k] === classes.length) {
        classes.push(CharSet.adopt([bounds[k - 1], bounds[k]]));
        continue;
      }
      const own = classes[labels[k]].bounds as number[];
      if (own[own.length - 1] === bounds[k - 1]) own[own.length - 1] = bounds[k];
      else own.push(bounds[k - 1], bounds[k]);
    }
    for (const set of classes) if (set.bounds[set.bounds.length - 1] > size) throw badClass(set, unit);
    return new ClassAlphabet(unit, classes, bounds, labels);
  }

  /** @internal The alphabet in which each label has become newLabels[label], or is dropped where that is -1. */
  merged(newLabels: ArrayLike<number>): ClassAlphabet {
    const labels = this.#labels.map((label) => (label < 0 ? -1 : newLabels[label]));
    return withVariables(ClassAlphabet.adopt(this.#bounds, labels, this.unit), variablesOf(this));
  }

  /** The number of classes. */
  get size(): number {
    return this.classes.length;
  }

  /** The class that `label` stands for, as a pattern would write it: `[a-z]`. */
  nameOf(label: number): string {
    if (!isIndex(label, this.size)) throw invalid("a label", `an integer below ${this.size}`, label);
    return formatCharSet(this.classes[label], this.unit);
  }

  /** The label of the class that holds a character or character code, or -1. O(lg ranges). */
  labelOf(character: Name): number {
    if (typeof character !== "string") spell(character, "a character");
    return this.#labels[rankIn(this.#bounds, codeOf(character))];
  }

  /** The label of each character of `word`, or -1. A string is cut into this alphabet's units; bytes are its UTF-8. */
  labelsOf(word: Word): number[] {
    return Array.from(this.#charactersOf(checkWord(word)), (character: Name) => this.labelOf(character));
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
