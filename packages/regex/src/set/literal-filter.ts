import type { IndexSet } from "./index-set.js";
import type { Clause } from "./required-literals.js";

/**
 * Tells which patterns a text may match, from the literals that it contains. A pattern is looked at only when a literal
 * of its rarest clause has been found, so the cost follows what is found and not the number of patterns.
 */
export class LiteralFilter {
  /** The distinct literals. Elsewhere they go by their indexes here. */
  readonly literals: string[];
  /** By pattern, its clauses other than the rarest. */
  readonly #otherClauses: number[][][];
  /** By literal, the patterns that have it in their rarest clause. */
  readonly #triggered: number[][];

  /** Takes the clauses of each pattern. One that has none is never a candidate. */
  constructor(requirements: readonly (readonly Clause[])[]) {
    const indexes = new Map<string, number>();
    const uses: number[] = [];
    const indexOf = (literal: string): number => {
      const index = indexes.get(literal) ?? uses.push(0) - 1;
      indexes.set(literal, index);
      uses[index]++;
      return index;
    };
    const numbered = requirements.map((clauses) => clauses.map((clause) => clause.map(indexOf)));
    this.literals = [...indexes.keys()];
    this.#triggered = uses.map(() => []);
    // A literal that many patterns ask for is likely to be in many texts.
    const usesOf = (clause: number[]): number => clause.reduce((most, literal) => Math.max(most, uses[literal]), 0);
    this.#otherClauses = numbered.map((clauses, pattern) => {
      const [rarest = [], ...others] = clauses.sort((a, b) => usesOf(a) - usesOf(b));
      for (const literal of rarest) this.#triggered[literal].push(pattern);
      return others;
    });
  }

  /** Adds to `candidates` the patterns of which every clause has a literal in `found`. */
  addCandidates(found: IndexSet, candidates: IndexSet): void {
    for (let i = 0; i < found.size; i++) {
      for (const pattern of this.#triggered[found.members[i]]) {
        if (!candidates.has(pattern) && meetsAll(this.#otherClauses[pattern], found)) candidates.add(pattern);
      }
    }
  }
}

function meetsAll(clauses: readonly number[][], found: IndexSet): boolean {
  for (const clause of clauses) {
    let i = 0;
    while (i < clause.length && !found.has(clause[i])) i++;
    if (i === clause.length) return false;
  }
  return true;
}
