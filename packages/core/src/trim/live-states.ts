import type { Graph } from "../model/graph.js";
import { countsToStarts } from "../model/rows.js";

/** Sweeps that fail to halve the undecided states. A constant, so all sweeps together stay linear. */
const SLOW_SWEEPS = 3;

/** Flags the states from which an accepting state can be reached. O(m + n). */
export function findLiveStates(graph: Graph): Uint8Array {
  const { accept } = graph;
  const live = new Uint8Array(accept.length);
  // Reversing every transition would cost more than the rest of a dense job, so forward sweeps go first.
  // They run from the last state down, since in breadth-first order most paths lead upwards.
  const undecided: number[] = [];
  for (let state = accept.length - 1; state >= 0; state--) {
    if (accept[state] !== 0 || entersLive(graph, live, state)) live[state] = 1;
    else undecided.push(state);
  }
  for (let slow = 0, work = Infinity; slow < SLOW_SWEEPS; ) {
    const before = undecided.length;
    const workLeft = sweep(graph, live, undecided);
    if (undecided.length === before || undecided.length === 0) return live;
    if (workLeft > work / 2) slow++;
    work = workLeft;
  }
  spreadBackwards(graph, live, undecided);
  return live;
}

function entersLive({ offsets, heads }: Graph, live: Uint8Array, state: number): boolean {
  for (let t = offsets[state], end = offsets[state + 1]; t < end; t++) if (live[heads[t]] !== 0) return true;
  return false;
}

/** Removes from `undecided` the states that prove live, and returns the size of what is left. */
function sweep(graph: Graph, live: Uint8Array, undecided: number[]): number {
  let kept = 0;
  let work = 0;
  for (let i = 0; i < undecided.length; i++) {
    const state = undecided[i];
    if (entersLive(graph, live, state)) live[state] = 1;
    else {
      undecided[kept++] = state;
      work += 1 + graph.offsets[state + 1] - graph.offsets[state];
    }
  }
  undecided.length = kept;
  return work;
}

/** The textbook backward search, over only the transitions that leave undecided states. */
function spreadBackwards(graph: Graph, live: Uint8Array, undecided: number[]): void {
  const { offsets, heads } = graph;
  const starts = new Int32Array(live.length + 1);
  for (const state of undecided) {
    for (let t = offsets[state]; t < offsets[state + 1]; t++) starts[heads[t] + 1]++;
  }
  const tails = new Int32Array(countsToStarts(starts));
  const queue = new Int32Array(undecided.length);
  let queued = 0;
  for (const state of undecided) {
    for (let t = offsets[state]; t < offsets[state + 1]; t++) tails[starts[heads[t] + 1]++] = state;
    if (!entersLive(graph, live, state)) continue;
    live[state] = 1;
    queue[queued++] = state;
  }
  for (let next = 0; next < queued; next++) {
    for (let i = starts[queue[next]], end = starts[queue[next] + 1]; i < end; i++) {
      if (live[tails[i]] !== 0) continue;
      live[tails[i]] = 1;
      queue[queued++] = tails[i];
    }
  }
}
