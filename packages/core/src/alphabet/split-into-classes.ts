import { Partition } from "@ptdfa/partition";
import { invalid } from "../errors/error.js";
import { budgetOf, type WorkOptions } from "../errors/work-budget.js";
import { sortNumbers } from "../memory/sort-numbers.js";
import { type CharSet, type CharUnit, checkCharSet, rankIn } from "./char-set.js";
import { ClassAlphabet } from "./class-alphabet.js";

/** A piece is listed twice for each set that covers it. */
const STEPS_PER_PIECE = 2;

/** An alphabet in which each of some character sets is a union of classes. */
export interface ClassSplit {
  /** The coarsest such alphabet. */
  readonly alphabet: ClassAlphabet;
  /** For each set, in the order given, the labels of the classes that make it up, rising. */
  readonly labels: number[][];
}

/**
 * Cuts sets that may overlap into disjoint classes, without listing their characters.
 * The cost is the number of pieces that each set covers, summed over the sets.
 */
export function splitIntoClasses(sets: readonly CharSet[], unit: CharUnit, options?: WorkOptions): ClassSplit {
  const budget = budgetOf(options);
  if (!Array.isArray(sets)) throw invalid("the sets to split", "an array", sets);
  for (const set of sets) checkCharSet(set, "a set to split");
  // Piece k holds the codes that have k cuts at or below them.
  const cuts = distinctBounds(sets);
  const pieces = new Partition(cuts.length + 1);
  const covered = new Int32Array(cuts.length + 1);
  for (const set of sets) {
    const count = listPieces(set, cuts, covered);
    budget.spend(STEPS_PER_PIECE * count, "splitting character classes");
    pieces.refineSlice(covered, 0, count);
  }

  // No set covers piece 0, so its group is that of the characters in no class.
  const outside = pieces.setOf(0);
  const labelOfGroup = Array<number>(pieces.setCount).fill(-1);
  const labelOfPiece: number[] = [];
  for (let piece = 0, classCount = 0; piece <= cuts.length; piece++) {
    const group = pieces.setOf(piece);
    if (group !== outside && labelOfGroup[group] < 0) labelOfGroup[group] = classCount++;
    labelOfPiece.push(labelOfGroup[group]);
  }

  const labels = sets.map((set) => {
    const count = listPieces(set, cuts, covered);
    const found = count === 0 ? [] : [labelOfPiece[covered[0]]];
    // Classes are numbered by their first piece, so a label no higher than the last one is a repeat.
    for (let i = 1; i < count; i++) {
      if (labelOfPiece[covered[i]] > found[found.length - 1]) found.push(labelOfPiece[covered[i]]);
    }
    return found;
  });
  return { alphabet: ClassAlphabet.adopt(cuts, labelOfPiece, unit), labels };
}

function distinctBounds(sets: readonly CharSet[]): number[] {
  const all: number[] = [];
  for (const { bounds } of sets) for (let i = 0; i < bounds.length; i++) all.push(bounds[i]);
  sortNumbers(all);
  const distinct: number[] = [];
  // Sorting may have left floats, which `| 0` makes small integers again.
  for (let i = 0; i < all.length; i++) if (i === 0 || all[i] !== all[i - 1]) distinct.push(all[i] | 0);
  return distinct;
}

/** Writes the pieces that make up a set at the front of `target`, rising, and returns their number. */
function listPieces({ bounds }: CharSet, cuts: readonly number[], target: Int32Array): number {
  let count = 0;
  for (let i = 0; i < bounds.length; i += 2) {
    for (let piece = rankIn(cuts, bounds[i]); cuts[piece - 1] < bounds[i + 1]; piece++) target[count++] = piece;
  }
  return count;
}
