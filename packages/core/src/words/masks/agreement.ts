import { type ByteAutomaton, END, HEAD, START, TRANSITION_SIZE } from "./byte-automaton.js";

/**
 * A length up to which two states read the same strings. The search is breadth first, over pairs of states. It stops at
 * a pair whose ranges of bytes differ, at `maxLength`, or after about `maxWork` transitions.
 */
export function agreedLength(
  automaton: ByteAutomaton,
  one: number,
  other: number,
  maxLength: number,
  maxWork: number,
): number {
  // A state is remembered with its last partner only. At worst, a pair is compared again.
  const partners = new Map([[one, other]]);
  // The two states of each pair lie side by side.
  let pairs = [one, other];
  let work = 0;
  for (let length = 0; length < maxLength; length++) {
    const nextPairs: number[] = [];
    for (let i = 0; i < pairs.length; i += 2) {
      const left = automaton.rowOf(pairs[i]);
      const right = automaton.rowOf(pairs[i + 1]);
      work += left.length / TRANSITION_SIZE;
      if (left.length !== right.length || work > maxWork) return length;
      for (let t = 0; t < left.length; t += TRANSITION_SIZE) {
        if (left[t + START] !== right[t + START] || left[t + END] !== right[t + END]) return length;
        const head = left[t + HEAD];
        const partner = right[t + HEAD];
        if (head === partner || partners.get(head) === partner) continue;
        partners.set(head, partner);
        nextPairs.push(head, partner);
      }
    }
    pairs = nextPairs;
  }
  return maxLength;
}
