/**
 * Hopcroft and Karp's test: assume that two states are alike, join them in a union-find, and do the same for their
 * successors. Each pair that is examined joins two sets, so there are at most as many as states, and no product.
 */

import type { WorkBudget } from "../errors/work-budget.js";
import type { Dfa } from "../model/dfa.js";
import { PairMoves } from "../product/pair-moves.js";
import { UnionFind } from "./union-find.js";

/** Whether the same paths accept. Both must be trimmed and without tags, so that a missing move is a difference. */
export function acceptAlike(a: Dfa, b: Dfa, budget: WorkBudget): boolean {
  const moves = new PairMoves(a, b, budget, "comparing");
  const { left, right } = moves;
  const sets = new UnionFind(a.stateCount + b.stateCount);
  const pending = [a.initial, b.initial];
  sets.join(a.initial, a.stateCount + b.initial);
  while (pending.length > 0) {
    const q = pending.pop() as number;
    const p = pending.pop() as number;
    if (a.accept[p] !== b.accept[q] || left.widths[p] !== right.widths[q]) return false;
    const count = moves.list(p, "and", q);
    if (count < left.widths[p]) return false;
    for (let i = 0; i < count; i++) {
      if (sets.join(left.heads[i], a.stateCount + right.heads[i])) pending.push(left.heads[i], right.heads[i]);
    }
  }
  return true;
}
