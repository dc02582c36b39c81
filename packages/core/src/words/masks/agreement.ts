import type { DfaView } from "./dfa-view.js";

/**
 * A length up to which the same strings of labels lead two live states to live ones. The search is breadth first, over
 * pairs of states. It stops at a pair that differs, at `maxLength`, or after about `maxWork` transitions.
 */
export function agreedLength(dfa: DfaView, one: number, other: number, maxLength: number, maxWork: number): number {
  // A state is remembered with its last partner only. At worst, a pair is compared again.
  const partners = new Map([[one, other]]);
  // The two states of each pair lie side by side.
  let pairs = [one, other];
  let work = 0;
  for (let length = 0; length < maxLength; length++) {
    const nextPairs: number[] = [];
    for (let i = 0; i < pairs.length; i += 2) {
      const left = dfa.rowOf(pairs[i]);
      const right = dfa.rowOf(pairs[i + 1]);
      const size = left.end - left.start;
      work += size;
      if (right.end - right.start !== size || work > maxWork) return length;
      for (let k = 0; k < size; k++) {
        if (left.labels[left.start + k] !== right.labels[right.start + k]) return length;
        const head = left.heads[left.start + k];
        const partner = right.heads[right.start + k];
        if (head === partner || partners.get(head) === partner) continue;
        if (dfa.isLive(head) !== dfa.isLive(partner)) return length;
        partners.set(head, partner);
        nextPairs.push(head, partner);
      }
    }
    pairs = nextPairs;
  }
  return maxLength;
}
