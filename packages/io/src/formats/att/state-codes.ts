import { IntList } from "@ptdfa/core/internal";
import type { RawAutomaton } from "../../reading/raw-automaton.js";

/**
 * Puts off looking states up by name, which would miss the cache once an arc. Until `resolve`, a state has a code:
 * its own value if that is a modest integer, and otherwise the complement of its number. Where a file's
 * states are just 0..n-1, as they mostly are, the codes are already their numbers.
 */
export class StateCodes {
  /** The values below this are their own codes. */
  readonly limit: number;
  /** A bit for each of those that was met: bit `value % 32` of word `value >> 5`. A shift counts modulo 32. */
  readonly seen: Int32Array;
  /** The highest of those, or -1. */
  highest = -1;
  readonly #raw: RawAutomaton;
  /** Pairs of a code and a tag. */
  readonly #finals = new IntList();

  constructor(raw: RawAutomaton, inputSize: number) {
    this.#raw = raw;
    // A state takes two bytes at the least, so this many leave none out.
    this.limit = (inputSize >> 1) + 1;
    this.seen = new Int32Array((this.limit >> 5) + 2);
  }

  /** `value` is from 0 to 2^31-1. */
  ofInteger(value: number): number {
    if (value >= this.limit) return ~this.#raw.states.addInteger(value);
    this.seen[value >> 5] |= 1 << value;
    this.highest = Math.max(this.highest, value);
    return value;
  }

  setTag(code: number, tag: number): void {
    this.#finals.push(code);
    this.#finals.push(tag);
  }

  /** Turns the codes in the edges into numbers, sets the tags, and gives the number for the code `start`. */
  resolve(start: number): number {
    const { states, edges, tags } = this.#raw;
    const { seen } = this;
    const count = this.highest + 1;
    const isIdentity = states.size === 0 && hasAllBelow(seen, count);
    if (isIdentity) states.addIntegersBelow(count);
    else for (let value = 0; value < count; value++) if (seen[value >> 5] & (1 << value)) states.addInteger(value);
    const numberOf = (code: number): number => (isIdentity ? code : code < 0 ? ~code : states.addInteger(code));
    for (const codes of isIdentity ? [] : [edges.tails.view(), edges.heads.view()]) {
      for (let e = 0; e < codes.length; e++) codes[e] = numberOf(codes[e]);
    }
    const finals = this.#finals.view();
    tags.set(states.size - 1, 0);
    for (let i = 0; i < finals.length; i += 2) tags.items[numberOf(finals[i])] = finals[i + 1];
    return numberOf(start);
  }
}

/** Whether the bits 0..count-1 are set, given that no later one is. */
function hasAllBelow(bits: Int32Array, count: number): boolean {
  let word = 0;
  while (bits[word] === -1) word++;
  return word === count >> 5 && bits[word] === ~(-1 << count);
}
