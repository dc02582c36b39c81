import type { Dfa } from "@ptdfa/core";

/** The tree of the paths from the initial state, each cut where it closes a loop. Without loops, it is the trie. */
export interface Unfolding {
  readonly edgeCount: number;
  /** How many states a loop through other states returns to. Each can multiply the size of a pattern. */
  readonly loopCount: number;
}

/** Where a depth-first search stands with a state. */
const UNSEEN = 0;
const OPEN = 1;
const DONE = 2;

/** Measures the unfolding of a trimmed DFA by a depth-first search, without building it. O(m + n). */
export function measureUnfolding({ offsets, heads, initial, stateCount }: Dfa): Unfolding {
  const marks = new Uint8Array(stateCount);
  const nextTransitions = offsets.slice();
  const edgeCounts = new Float64Array(stateCount);
  const loopHeads = new Set<number>();
  const path = [initial];
  while (path.length > 0) {
    const state = path[path.length - 1];
    marks[state] = OPEN;
    if (nextTransitions[state] === offsets[state + 1]) {
      marks[state] = DONE;
      path.pop();
      continue;
    }
    const head = heads[nextTransitions[state]];
    if (marks[head] === UNSEEN) {
      path.push(head);
      continue;
    }
    nextTransitions[state]++;
    const closesLoop = marks[head] === OPEN;
    if (closesLoop && head !== state) loopHeads.add(head);
    edgeCounts[state] += closesLoop ? 1 : 1 + edgeCounts[head];
  }
  return { edgeCount: edgeCounts[initial], loopCount: loopHeads.size };
}
