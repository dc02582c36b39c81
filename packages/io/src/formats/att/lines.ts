/** The lines of AT&T text, written by one loop that calls little, so that it is fast from its first run. */

import type { Dfa, Nfa } from "@ptdfa/core";
import * as Byte from "../../text/byte.js";
import { startsOf } from "../../writing/context.js";
import { CHUNK, type Output, putInteger, Spellings } from "../../writing/output.js";

/** `fields` is by label + 1. `accepting` ends the line of such a state, and `bare` that of any other with no arc. */
export function* writeLines(
  automaton: Dfa | Nfa,
  out: Output,
  fields: readonly string[],
  { accepting, bare = "" }: { accepting: string; bare?: string },
): Generator<Uint8Array, void> {
  const texts = [accepting, bare, ...fields.map((field) => `\t${field}\n`)];
  const lines = new Lines(automaton, new Spellings(texts.length, (index) => texts[index]));
  // A line has two numbers and a tab before its ending, and a unit of a string is at most three bytes.
  const longest = 21 + 3 * texts.reduce((most, text) => Math.max(most, text.length), 0);
  out.reserve(CHUNK + longest);
  while (!lines.fill(out)) yield out.take();
}

/** The indices of the endings. That of an arc is `ARC` + its label, which may be epsilon's -1. */
const [ACCEPTING, BARE, ARC] = [0, 1, 3];

class Lines {
  readonly #automaton: Dfa | Nfa;
  readonly #endings: Spellings;
  /** It changes numbers with state 0. */
  readonly #start: number;
  /** The next line is that of transition `#next` of the state with this number, or past those, of the state itself. */
  #number = 0;
  #next: number;

  constructor(automaton: Dfa | Nfa, endings: Spellings) {
    this.#automaton = automaton;
    this.#endings = endings;
    this.#start = startsOf(automaton)[0];
    this.#next = automaton.offsets[this.#start];
  }

  /** Writes lines until `out` is full. Returns whether there are no more. */
  fill(out: Output): boolean {
    const { offsets, labels, heads, accept, stateCount } = this.#automaton;
    const pool = this.#endings.pool.bytes;
    const bounds = this.#endings.offsets;
    const start = this.#start;
    const { bytes } = out;
    let at = out.length;
    let number = this.#number;
    let t = this.#next;
    while (number < stateCount && at < CHUNK) {
      const state = swap(number, start);
      let ending = accept[state] === 0 ? BARE : ACCEPTING;
      if (t < offsets[state + 1]) {
        at = putInteger(bytes, at, number);
        bytes[at] = Byte.TAB;
        at = putInteger(bytes, at + 1, swap(heads[t], start));
        ending = ARC + labels[t++];
      } else {
        const hasLine = ending === ACCEPTING || (t === offsets[state] && bounds[BARE] < bounds[BARE + 1]);
        if (hasLine) at = putInteger(bytes, at, number);
        t = offsets[swap(++number, start)];
        if (!hasLine) continue;
      }
      for (let i = bounds[ending], end = bounds[ending + 1]; i < end; i++) bytes[at++] = pool[i];
    }
    out.length = at;
    this.#number = number;
    this.#next = t;
    return number === stateCount;
  }
}

function swap(state: number, start: number): number {
  return state === start ? 0 : state === 0 ? start : state;
}
