import { type FoundWord, type Letter, Speller, UNPRINTABLE } from "../alphabet/speller.js";
import { budgetOf, type WorkBudget, type WorkOptions } from "../errors/work-budget.js";
import { IntList } from "../memory/int-list.js";
import { checkAutomaton, checkState } from "../model/automaton.js";
import { checkDfa, Dfa } from "../model/dfa.js";
import { withoutTags } from "../model/either-kind.js";
import type { Nfa } from "../model/nfa.js";
import { NOWHERE, PairMoves } from "../product/pair-moves.js";
import { withoutSplitPairs } from "../text/split-pairs.js";
import { unitOf } from "../text/text.js";
import { trim } from "../trim/trim.js";
import { acceptAlike } from "./hopcroft-karp.js";
import { Inquiry } from "./inquiry.js";
import { UnionFind } from "./union-find.js";

/** Whether `a` and `b` accept the same words, whatever their tags. Near linear for DFAs, and else as `isSubset` twice. */
export function equivalent(a: Dfa | Nfa, b: Dfa | Nfa, options?: WorkOptions): boolean {
  const budget = budgetOf(options);
  checkAutomaton(a, "equivalent");
  checkAutomaton(b, "equivalent");
  if (a instanceof Dfa && b instanceof Dfa && unitOf(a.alphabet) === unitOf(b.alphabet)) {
    const [left, right] = [a, b].map((dfa) => trim(withoutSplitPairs(withoutTags(dfa))));
    return acceptAlike(left, right, budget);
  }
  const inquiry = new Inquiry(budget);
  return inquiry.findWord([a], [b], false) === undefined && inquiry.findWord([b], [a], false) === undefined;
}

/** Why two states differ. */
export interface Distinction {
  /** A shortest word that has one tag when read from the first state, and another from the second. */
  readonly word: FoundWord;
  /** Those two tags. 0 is rejection. */
  readonly tags: readonly [number, number];
}

/** As in `acceptAlike`, but pairs are taken breadth first, so the first whose tags differ is at the end of a shortest word. */
function findDifference(dfa: Dfa, first: number, second: number, budget: WorkBudget): LabelledDistinction | undefined {
  const moves = new PairMoves(dfa, dfa, budget, "telling two states apart");
  const speller = new Speller(dfa.alphabet);
  // Element 0 is the sink, and the states follow it.
  const sets = new UnionFind(dfa.stateCount + 1);
  const tagOf = (state: number): number => (state === NOWHERE ? 0 : dfa.accept[state]);
  const ps = new IntList();
  const qs = new IntList();
  const parents = new IntList();
  const labels = new IntList();
  const assumeAlike = (p: number, q: number, parent: number, label: number): void => {
    if (!sets.join(p + 1, q + 1)) return;
    ps.push(p);
    qs.push(q);
    parents.push(parent);
    labels.push(label);
  };
  assumeAlike(first, second, -1, -1);
  for (let pair = 0; pair < ps.length; pair++) {
    const p = ps.items[pair];
    const q = qs.items[pair];
    if (tagOf(p) !== tagOf(q)) {
      const letters: Letter[] = [];
      for (let at = pair; at > 0; at = parents.items[at]) letters.push(speller.letterOf(labels.items[at]));
      return { speller, letters: letters.reverse(), tags: [tagOf(p), tagOf(q)] };
    }
    const count = moves.list(p, "or", q);
    // The first label to reach a pair is the one shown, so printable ones go first.
    for (const printable of [true, false]) {
      for (let i = 0; i < count; i++) {
        const isPrintable = speller.costOf(moves.labels[i]) < UNPRINTABLE;
        if (isPrintable !== printable) continue;
        assumeAlike(moves.left.heads[i], moves.right.heads[i], pair, moves.labels[i]);
      }
    }
  }
  return undefined;
}

interface LabelledDistinction extends Pick<Distinction, "tags"> {
  readonly speller: Speller;
  readonly letters: Letter[];
}

/**
 * Why `minimize` keeps two states of `dfa` apart: a shortest word on which their tags differ, or `undefined` if
 * they are alike. For states with names, see `stateOf`. Near linear.
 */
export function distinguish(dfa: Dfa, first: number, second: number, options?: WorkOptions): Distinction | undefined {
  checkDfa(dfa, "distinguish");
  checkState(first, dfa.stateCount, "the first state");
  checkState(second, dfa.stateCount, "the second state");
  const budget = budgetOf(options);
  const overStrings = withoutSplitPairs(dfa);
  const found = findDifference(overStrings, first, second, budget);
  if (found) return { word: found.speller.spell(found.letters), tags: found.tags };
  // States that differ only on a split surrogate pair are not merged either. An array can spell that word.
  const split = overStrings === dfa ? undefined : findDifference(dfa, first, second, budget);
  return split && { word: split.letters.map((code) => String.fromCodePoint(code as number)), tags: split.tags };
}
