import type { Alphabet } from "../alphabet/alphabet.js";
import type { CharSet } from "../alphabet/char-set.js";
import type { ClassAlphabet } from "../alphabet/class-alphabet.js";
import type { Name } from "../alphabet/name.js";
import { splitIntoClasses } from "../alphabet/split-into-classes.js";
import { SymbolAlphabet } from "../alphabet/symbol-alphabet.js";
import { sharedVariables, withVariables } from "../alphabet/variables.js";
import type { WorkBudget } from "../errors/work-budget.js";
import { countsToStarts } from "../model/rows.js";

/** How an automaton's own labels relate to those of a joint alphabet. */
export interface Relabelling {
  /** For each joint label, the own label that holds it, or -1. */
  readonly own: Int32Array;
  /** The joint labels that make up own label k are pieces[starts[k]..starts[k + 1]-1]. */
  readonly starts: Int32Array;
  readonly pieces: Int32Array;
}

export interface JointAlphabet {
  readonly alphabet: Alphabet;
  readonly left: Relabelling;
  readonly right: Relabelling;
}

export function relabelling(joint: Alphabet, alphabet: Alphabet): Relabelling {
  const own = new Int32Array(joint.size);
  const starts = new Int32Array(alphabet.size + 1);
  const memberOf = (label: number): Name =>
    joint.kind === "symbols" ? joint.nameOf(label) : joint.classes[label].bounds[0];
  for (let label = 0; label < own.length; label++) {
    own[label] = joint === alphabet ? label : alphabet.labelOf(memberOf(label));
    if (own[label] >= 0) starts[own[label] + 1]++;
  }
  const pieces = new Int32Array(countsToStarts(starts));
  for (let label = 0; label < own.length; label++) {
    if (own[label] >= 0) pieces[starts[own[label] + 1]++] = label;
  }
  return { own, starts, pieces };
}

function refine(left: Alphabet, right: Alphabet, budget: WorkBudget): Alphabet {
  if (left === right) return left;
  if (left.kind === "classes") {
    const sets = left.classes.concat((right as ClassAlphabet).classes);
    return splitIntoClasses(sets, left.unit, { workLimit: budget }).alphabet;
  }
  const added = right.kind === "symbols" ? right.symbols().filter((symbol) => left.labelOf(symbol) < 0) : [];
  return added.length === 0 ? left : SymbolAlphabet.of(left.symbols().concat(added));
}

/**
 * An alphabet in which each label of both is a set of labels. Both must have the same unit, with one exception:
 * symbols on the left may meet code points on the right, and the joint alphabet is then just those symbols.
 */
export function joinAlphabets(left: Alphabet, right: Alphabet, budget: WorkBudget): JointAlphabet {
  const names = sharedVariables([left, right]);
  const alphabet = refine(left, right, budget);
  if (alphabet !== left) withVariables(alphabet, names);
  return { alphabet, left: relabelling(alphabet, left), right: relabelling(alphabet, right) };
}

/** An alphabet in which each label of many is a set of labels. */
export interface SharedAlphabet {
  readonly alphabet: Alphabet;
  /** For each alphabet given, and each of its labels, the shared labels that make it up. */
  readonly pieces: number[][][];
}

/** All must have the same unit. Unlike joining them two at a time, this costs nothing for a label that one lacks. */
export function shareAlphabet(alphabets: readonly Alphabet[], budget: WorkBudget): SharedAlphabet {
  const [first] = alphabets;
  const names = sharedVariables(alphabets);
  if (first.kind === "symbols") {
    const symbols = (alphabets as SymbolAlphabet[]).map((own) => own.symbols());
    const alphabet = withVariables(SymbolAlphabet.of(symbols.flat()), names);
    return { alphabet, pieces: symbols.map((own) => own.map((symbol) => [alphabet.labelOf(symbol)])) };
  }
  // Patterns have most of their classes in common, and each distinct one is split once.
  const sets: CharSet[] = [];
  const numberOfSet = new Map<string, number>();
  const numbers = (alphabets as ClassAlphabet[]).map(({ classes }) =>
    classes.map((set) => {
      const key = set.bounds.join();
      if (!numberOfSet.has(key)) numberOfSet.set(key, sets.push(set) - 1);
      return numberOfSet.get(key) as number;
    }),
  );
  const { alphabet, labels } = splitIntoClasses(sets, first.unit, { workLimit: budget });
  return {
    alphabet: withVariables(alphabet, names),
    pieces: numbers.map((own) => own.map((number) => labels[number])),
  };
}
