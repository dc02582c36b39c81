/** An NFA as plain lists, before it is given an alphabet. Each function here is linear in its size. */
import { type AutomatonArrays, EPSILON } from "@ptdfa/core";
import { listEdges } from "./thompson-graph.js";

export type NfaArrays = Omit<AutomatonArrays, "alphabet" | "stateNames" | "tagNames">;

/** The NFA of the same texts, read from right to left. A new initial state leads to those that accepted. */
export function reversed({ stateCount, initial, accept, tails, labels, heads }: NfaArrays): NfaArrays {
  const accepting = Array.from(Array(stateCount).keys()).filter((state) => accept[state] !== 0);
  return {
    stateCount: stateCount + 1,
    initial: stateCount,
    accept: Array.from({ length: stateCount + 1 }, (_, state) => (state === initial ? 1 : 0)),
    tails: Array.from(heads).concat(accepting.map(() => stateCount)),
    labels: Array.from(labels).concat(accepting.map(() => EPSILON)),
    heads: Array.from(tails).concat(accepting),
  };
}

/**
 * The same NFA, numbered as its pattern reads: only a loop leads to a lower state, and an earlier alternative has lower
 * states. That is the reverse of the order in which a depth-first search, last transition first, leaves them.
 * States that cannot be reached come last.
 */
export function inReadingOrder({ stateCount, initial, accept, tails, labels, heads }: NfaArrays): NfaArrays {
  const { first, next } = listEdges(tails, stateCount);
  const isSeen = new Uint8Array(stateCount);
  const finished: number[] = [];
  // A state is pushed to be entered, and as ~state, which is negative, to be left.
  const stack = [initial];
  for (let state = stack.pop(); state !== undefined; state = stack.pop()) {
    if (state < 0) {
      finished.push(~state);
    } else if (!isSeen[state]) {
      isSeen[state] = 1;
      stack.push(~state);
      for (let t = first[state]; t >= 0; t = next[t]) stack.push(heads[t]);
    }
  }
  const order = finished.reverse();
  for (let state = 0; state < stateCount; state++) if (!isSeen[state]) order.push(state);
  const numbers = new Int32Array(stateCount);
  for (const [number, state] of order.entries()) numbers[state] = number;
  const renumber = (states: ArrayLike<number>): Int32Array => Int32Array.from(states).map((state) => numbers[state]);
  return {
    stateCount,
    initial: 0,
    accept: order.map((state) => accept[state]),
    tails: renumber(tails),
    labels,
    heads: renumber(heads),
  };
}
