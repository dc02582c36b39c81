import type { Rows } from "../graph/graph.js";
import type { Dfa } from "../model/dfa.js";

/** In a state map: no word leads to this state. */
export const UNREACHABLE = -1;
/** In a state map: a word leads to this state, but none leads on to acceptance. */
export const DEAD = -2;

/** The result of an operation, and what became of each state of its input. */
export interface MappedDfa {
  /** The result. */
  readonly dfa: Dfa;
  /** For each state of the input, its number in `dfa`, or `UNREACHABLE` or `DEAD`. The initial state is always kept. */
  readonly stateMap: Int32Array;
}

/** Walks `input` and its trimmed or minimal `result`, which has the same labels, side by side. O(m + n). */
export function mapStates(input: Dfa, result: Rows, initial: number): Int32Array {
  const { offsets, labels, heads } = input;
  const map = new Int32Array(input.stateCount).fill(UNREACHABLE);
  const queue = new Int32Array(input.stateCount);
  queue[0] = input.initial;
  map[input.initial] = initial;
  for (let next = 0, queued = 1; next < queued; next++) {
    const state = queue[next];
    const image = map[state];
    // The image's row is this state's, less the transitions into dead states.
    let u = image === DEAD ? 0 : result.offsets[image];
    const end = image === DEAD ? 0 : result.offsets[image + 1];
    for (let t = offsets[state]; t < offsets[state + 1]; t++) {
      const target = u < end && result.labels[u] === labels[t] ? result.heads[u++] : DEAD;
      if (map[heads[t]] !== UNREACHABLE) continue;
      map[heads[t]] = target;
      queue[queued++] = heads[t];
    }
  }
  return map;
}
