import type { Resumable } from "../errors/race.js";
import type { Stage } from "../errors/work-budget.js";
import { EPSILON, winningTag } from "../graph/graph.js";
import type { BareNfa } from "../subsets/subsets.js";

/**
 * An NFA without its epsilon moves, and with one edge for all the labels that lead from one state to another.
 * It has only the states that are initial or that a label enters, numbered breadth-first.
 */
export interface EpsilonFreeNfa {
  /** The given NFA's number for each state. */
  readonly states: number[];
  /** The lowest tag in each state's epsilon closure, or 0. */
  readonly tags: number[];
  /** The edges of state p are offsets[p]..offsets[p + 1]-1. */
  readonly offsets: number[];
  readonly heads: number[];
  /** The labels of edge e are the bits of labelBits[e * width..(e + 1) * width-1]. */
  readonly labelBits: number[];
  readonly width: number;
}

/** What an item of a plain array costs, with its slack. */
const ITEM_STEPS = 4;

/** There can be quadratically many edges. */
export function* removeEpsilon({ graph, initials, labelCount }: BareNfa, stage: Stage): Resumable<EpsilonFreeNfa> {
  const width = Math.ceil(labelCount / 32);
  const result: EpsilonFreeNfa = { states: [], tags: [], offsets: [0], heads: [], labelBits: [], width };
  const { states, offsets, heads, labelBits } = result;
  const numbers = new Int32Array(graph.accept.length).fill(-1);
  const lastEdgeTo = new Int32Array(graph.accept.length).fill(-1);
  for (const state of initials) numbers[state] = states.push(state) - 1;

  for (let p = 0; p < states.length; p++) {
    const closure = new Set([states[p]]);
    let tag = 0;
    for (const state of closure) {
      stage.spend(ITEM_STEPS + graph.offsets[state + 1] - graph.offsets[state]);
      tag = winningTag(tag, graph.accept[state]);
      for (let t = graph.offsets[state]; t < graph.offsets[state + 1]; t++) {
        const label = graph.labels[t];
        const head = graph.heads[t];
        if (label === EPSILON) {
          closure.add(head);
          continue;
        }
        if (numbers[head] < 0) numbers[head] = states.push(head) - 1;
        if (lastEdgeTo[head] < offsets[p]) {
          stage.spend(ITEM_STEPS * (width + 2));
          lastEdgeTo[head] = heads.push(numbers[head]) - 1;
          for (let word = 0; word < width; word++) labelBits.push(0);
        }
        labelBits[lastEdgeTo[head] * width + (label >> 5)] |= 1 << (label & 31);
      }
    }
    result.tags.push(tag);
    offsets.push(heads.length);
    if (stage.isTurnOver) yield;
  }
  return result;
}
