import { Partition } from "@ptdfa/partition";
import { WorkBudget, type WorkOptions } from "../errors/work-budget.js";
import { CharSet, type CharUnit, rankIn } from "./char-set.js";
import { ClassAlphabet } from "./class-alphabet.js";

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
  const budget = WorkBudget.of(options);
  // Piece i is cuts[i]..cuts[i + 1]-1.
  const cuts = Int32Array.from(new Set(sets.flatMap((set) => set.bounds))).sort();
  const forEachPiece = ({ bounds }: CharSet, visit: (piece: number) => void): void => {
    for (let i = 0; i < bounds.length; i += 2) {
      const first = rankIn(cuts, bounds[i]) - 1;
      let piece = first;
      while (cuts[piece] < bounds[i + 1]) visit(piece++);
      budget.spend(piece - first, "splitting character classes");
    }
  };

  const pieces = new Partition(cuts.length);
  const covered = new Uint8Array(cuts.length);
  for (const set of sets) {
    forEachPiece(set, (piece) => {
      covered[piece] = 1;
      pieces.mark(piece);
    });
    pieces.splitAll();
  }

  const labelOfGroup = new Int32Array(pieces.setCount).fill(-1);
  const ranges: [number, number][][] = [];
  for (let piece = 0; piece < cuts.length; piece++) {
    if (!covered[piece]) continue;
    const group = pieces.setOf(piece);
    if (labelOfGroup[group] < 0) labelOfGroup[group] = ranges.push([]) - 1;
    ranges[labelOfGroup[group]].push([cuts[piece], cuts[piece + 1] - 1]);
  }

  const labels = sets.map((set) => {
    // Classes are numbered by their first piece, so a label no higher than the last one is a repeat.
    const found: number[] = [];
    forEachPiece(set, (piece) => {
      const label = labelOfGroup[pieces.setOf(piece)];
      if (found.length === 0 || label > found[found.length - 1]) found.push(label);
    });
    return found;
  });
  return { alphabet: ClassAlphabet.of(ranges.map(CharSet.of), unit), labels };
}
