/**
 * A state is *live* if it can reach an accepting one. The textbook search must first reverse all transitions. Sweeps
 * over the states need not, and a few mostly decide them all, so that search runs only on the states that they leave.
 */

import type { Graph } from "../graph/graph.js";
import { Scratch } from "../memory/scratch.js";
import { reverseTransitions } from "../model/incoming.js";

/** How many sweeps may fail to halve the work left. It is a constant, so all sweeps together stay linear. */
const MAX_SLOW_SWEEPS = 2;

/** Flags the states from which an accepting state can be reached. O(m + n). */
export function findLiveStates(graph: Graph, scratch = new Scratch()): Uint8Array {
  const live = scratch.flags(graph.accept.length);
  const undecided = sweepRepeatedly(graph, live, scratch);
  if (undecided.length > 0) spreadBackwards(graph, live, undecided, scratch);
  scratch.release(undecided);
  return live;
}

/** As `findLiveStates`, but gives undefined where that would have to reverse transitions. */
export function findLiveStatesCheaply(graph: Graph, scratch: Scratch): Uint8Array | undefined {
  const live = scratch.flags(graph.accept.length);
  const undecided = sweepRepeatedly(graph, live, scratch);
  scratch.release(undecided);
  return undecided.length === 0 ? live : undefined;
}

/**
 * Flags the states that have a transition to a flagged one, sweep after sweep, and returns those left undecided.
 * Sweeps run from the last state down, since in most numberings most transitions lead to higher numbers.
 */
function sweepRepeatedly(graph: Graph, live: Uint8Array, scratch: Scratch): Int32Array {
  const list = scratch.ints(graph.accept.length);
  let undecided = list.subarray(0, firstSweep(graph, live, list));
  for (let slow = 0, work = Infinity; undecided.length > 0 && slow < MAX_SLOW_SWEEPS; ) {
    const { kept, workLeft } = sweep(graph, live, undecided);
    if (workLeft > work / 2) slow++;
    work = workLeft;
    // After a sweep that flags nothing, the rest are dead.
    undecided = list.subarray(0, kept === undecided.length ? 0 : kept);
  }
  return undecided;
}

function entersLive({ offsets, heads }: Graph, live: Uint8Array, state: number): boolean {
  for (let t = offsets[state], end = offsets[state + 1]; t < end; t++) if (live[heads[t]] !== 0) return true;
  return false;
}

/** Lists the states that do not prove live at once, and returns their number. */
function firstSweep(graph: Graph, live: Uint8Array, undecided: Int32Array): number {
  const { accept } = graph;
  for (let state = 0; state < accept.length; state++) live[state] = +(accept[state] !== 0);
  let count = 0;
  for (let state = accept.length - 1; state >= 0; state--) {
    if (live[state] !== 0 || entersLive(graph, live, state)) live[state] = 1;
    else undecided[count++] = state;
  }
  return count;
}

/** Moves the states that are still undecided to the front. `workLeft` counts them and their transitions. */
function sweep(graph: Graph, live: Uint8Array, undecided: Int32Array): { kept: number; workLeft: number } {
  let kept = 0;
  let workLeft = 0;
  for (let i = 0; i < undecided.length; i++) {
    const state = undecided[i];
    if (entersLive(graph, live, state)) live[state] = 1;
    else {
      undecided[kept++] = state;
      workLeft += 1 + graph.offsets[state + 1] - graph.offsets[state];
    }
  }
  return { kept, workLeft };
}

/** The textbook backward search, over only the transitions that leave undecided states. */
function spreadBackwards(graph: Graph, live: Uint8Array, undecided: Int32Array, scratch: Scratch): void {
  const { starts, tails, labels } = reverseTransitions(graph, scratch, undecided);
  const queue = undecided;
  let queued = 0;
  for (let i = 0; i < undecided.length; i++) {
    if (!entersLive(graph, live, undecided[i])) continue;
    live[undecided[i]] = 1;
    queue[queued++] = undecided[i];
  }
  for (let next = 0; next < queued; next++) {
    for (let i = starts[queue[next]], end = starts[queue[next] + 1]; i < end; i++) {
      if (live[tails[i]] !== 0) continue;
      live[tails[i]] = 1;
      queue[queued++] = tails[i];
    }
  }
  scratch.release(starts, tails, labels);
}
