/**
 * Brzozowski's method: the subset construction on the reverse of a DFA gives the minimal DFA of the reversed language.
 * So determinizing backwards and then forwards never makes a state that minimizing would merge. That wins where an NFA
 * has far more sets than its language needs, and loses where the reversed language is the harder one.
 */

import { reverseNfa } from "../determinize/reverse-nfa.js";
import { shrink } from "../determinize/simplify.js";
import { SubsetConstruction } from "../determinize/subset-construction.js";
import type { Method, Resumable } from "../errors/race.js";
import type { Stage } from "../errors/work-budget.js";
import type { Graph } from "../graph/graph.js";
import { Scratch } from "../memory/scratch.js";
import type { BareNfa } from "../subsets/subsets.js";
import type { BareDfa } from "./minimal-graph.js";

export type Minimizer = (dfa: BareDfa, scratch: Scratch) => Graph;

/** A construction that takes more steps than this for each transition is probably blowing up. */
const STEPS_PER_TRANSITION = 4;
/** The second half makes only states of the result, so in the race its steps count for this much each. */
const SECOND_HALF_WEIGHT = 1 / 8;

/** The method, unless `nfa` has several tags, which a reversed word cannot keep. */
export function doubleReversal(nfa: BareNfa, minimizer: Minimizer): Method<Graph>[] {
  const { graph, labelCount } = nfa;
  const tag = graph.accept.find((other) => other !== 0);
  if (tag === undefined || graph.accept.some((other) => other !== 0 && other !== tag)) return [];

  function* reverseTwice(stage: Stage): Resumable<Graph> {
    const scratch = new Scratch();
    const first = new SubsetConstruction(shrink(reverseNfa(nfa), scratch), stage, scratch);
    // The handicap under which each step counts as `weight` steps.
    const weighted = (weight: number): number => (weight - 1) * stage.steps;
    while (first.addRow()) {
      if (!stage.isTurnOver) continue;
      // The dearer its transitions, the smaller its share of the turns.
      yield weighted(Math.max(1, stage.steps / (STEPS_PER_TRANSITION * first.transitionCount + 1)));
    }
    // Minimizing here makes the sets of the second half smaller.
    const minimal = minimizer({ graph: first.graph, initial: 0, labelCount }, scratch);
    const backwards = reverseNfa({ graph: minimal, initials: Int32Array.of(0), labelCount }, tag);
    const second = new SubsetConstruction(backwards, stage, scratch);
    while (second.addRow()) if (stage.isTurnOver) yield weighted(SECOND_HALF_WEIGHT);
    return second.graph;
  }

  return [reverseTwice];
}
