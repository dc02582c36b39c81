import { EPSILON } from "../graph/graph.js";
import type { Dfa } from "../model/dfa.js";
import { initialsOf } from "../model/either-kind.js";
import type { Nfa } from "../model/nfa.js";

/** In place of a component: the state is unreachable or dead. */
export const USELESS = -1;

/** The states that lie on a path from a start to acceptance. */
export interface UsefulStates {
  /** All of them, component by component. A transition never enters a later component. */
  readonly order: Int32Array;
  /** For each state, a number that it shares with just the states that are on a cycle with it, or `USELESS`. */
  readonly components: Int32Array;
}

/** Tarjan's search for strongly connected components, with its own stack. It needs no reversed edges. O(m + n). */
export function findUsefulStates(automaton: Dfa | Nfa): UsefulStates {
  const { offsets, heads, accept, stateCount } = automaton;
  const components = new Int32Array(stateCount).fill(USELESS);
  const order = new Int32Array(stateCount);
  // 0 for a state not yet seen; while its component is open, the lowest height in `open` that it reaches.
  const lows = new Int32Array(stateCount);
  const CLOSED = stateCount + 1;
  // Tarjan's stack of the states whose component is not yet closed, at heights from 1.
  const open = new Int32Array(stateCount + 1);
  // Whether the state, or one below it in the search, accepts or leads to a useful component.
  const live = new Uint8Array(stateCount);
  // For each state on the path of the search, down to `depth`: its height in `open`, and its next transition.
  const heights = new Int32Array(stateCount);
  const nextTransitions = new Int32Array(stateCount);
  let depth = -1;
  let height = 0;
  let count = 0;
  const enter = (state: number): void => {
    open[++height] = state;
    lows[state] = height;
    live[state] = accept[state] === 0 ? 0 : 1;
    heights[++depth] = height;
    nextTransitions[depth] = offsets[state];
  };
  const close = (root: number, rootHeight: number): void => {
    for (; height >= rootHeight; height--) {
      const member = open[height];
      lows[member] = CLOSED;
      live[member] = live[root];
      if (live[root] === 0) continue;
      components[member] = root;
      order[count++] = member;
    }
  };
  for (const initial of initialsOf(automaton)) {
    if (lows[initial] === 0) enter(initial);
    while (depth >= 0) {
      const state = open[heights[depth]];
      const end = offsets[state + 1];
      let t = nextTransitions[depth];
      for (; t < end && lows[heads[t]] !== 0; t++) {
        lows[state] = Math.min(lows[state], lows[heads[t]]);
        live[state] |= live[heads[t]];
      }
      nextTransitions[depth] = t;
      if (t < end) enter(heads[t]);
      else {
        if (lows[state] === heights[depth]) close(state, heights[depth]);
        depth--;
      }
    }
  }
  return { order: order.subarray(0, count), components };
}

/** Whether some useful cycle reads a symbol. */
export function hasCycle({ offsets, labels, heads }: Dfa | Nfa, { order, components }: UsefulStates): boolean {
  for (const state of order) {
    for (let t = offsets[state]; t < offsets[state + 1]; t++) {
      if (components[heads[t]] === components[state] && labels[t] !== EPSILON) return true;
    }
  }
  return false;
}
