/**
 * Shows most pairs of routes or keywords to be disjoint in a few operations, where a search would take thousands.
 * A signature has a mask for each of the first positions of a text, with a bit for each character that can stand there.
 * Characters share bits, so masks that meet prove nothing, and masks that do not prove that no text is in both.
 */
import { type CharSet, type ClassAlphabet, EPSILON, type Nfa } from "@ptdfa/core";

const POSITIONS = 32;
/** A character's bit is its code modulo this, which tells the letters apart whatever their case. */
const BITS = 32;
/** The bit for a text that has ended by then. */
const ENDED = 1;

export interface PrefixSignature {
  /** Positions in texts of different units cannot be compared. */
  readonly unit: string;
  readonly masks: Int32Array;
}

function maskOf(set: CharSet): number {
  let mask = 0;
  for (const [first, last] of set.ranges()) {
    for (let code = first; code <= last && code < first + BITS; code++) mask |= 1 << (code % BITS);
  }
  return mask;
}

/** O(m) for each position. */
export function prefixSignatureOf({ alphabet, offsets, labels, heads, accept, initials }: Nfa): PrefixSignature {
  const { unit, classes } = alphabet as ClassAlphabet;
  const maskOfLabel = classes.map(maskOf);
  const masks = new Int32Array(POSITIONS);
  let states = new Set(initials);
  for (let position = 0; position < POSITIONS; position++) {
    const next = new Set<number>();
    // The iterator of a Set sees what is added to it, so this takes the epsilon closure too.
    for (const state of states) {
      if (accept[state] !== 0) for (let later = position; later < POSITIONS; later++) masks[later] |= ENDED;
      for (let t = offsets[state]; t < offsets[state + 1]; t++) {
        if (labels[t] !== EPSILON) masks[position] |= maskOfLabel[labels[t]];
        (labels[t] === EPSILON ? states : next).add(heads[t]);
      }
    }
    states = next;
  }
  return { unit, masks };
}

export function mayOverlap(a: PrefixSignature, b: PrefixSignature): boolean {
  return a.unit !== b.unit || a.masks.every((mask, position) => (mask & b.masks[position]) !== 0);
}
