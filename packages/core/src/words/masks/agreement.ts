import type { ByteAutomaton } from "./byte-automaton.js";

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
  let pairs = [[one, other]];
  let work = 0;
  for (let length = 0; length < maxLength; length++) {
    const nextPairs: number[][] = [];
    for (const [left, right] of pairs) {
      const [leftRow, rightRow] = [automaton.rowOf(left), automaton.rowOf(right)];
      work += leftRow.length;
      if (leftRow.length !== rightRow.length || work > maxWork) return length;
      for (let i = 0; i < leftRow.length; i++) {
        const { start, end, head } = leftRow[i];
        const partner = rightRow[i];
        if (start !== partner.start || end !== partner.end) return length;
        if (head === partner.head || partners.get(head) === partner.head) continue;
        partners.set(head, partner.head);
        nextPairs.push([head, partner.head]);
      }
    }
    pairs = nextPairs;
  }
  return maxLength;
}
