/**
 * Each state's transitions become a tree of bytes. A continuation byte picks one of 64 blocks of code points, so the
 * tree follows the code points' digits in base 64. Equal subtrees are made once.
 */
import { CharSet } from "../alphabet/char-set.js";
import { ClassAlphabet } from "../alphabet/class-alphabet.js";
import type { WorkBudget } from "../errors/work-budget.js";
import { minimize } from "../minimize/minimize.js";
import { AutomatonBuilder } from "../model/builder.js";
import type { Dfa } from "../model/dfa.js";
import { withParts } from "../model/either-kind.js";
import { codePointMoves } from "./decode.js";
import { ASCII, UTF8, validParts } from "./encodings.js";
import { clip, type RangeTransition } from "./ranges.js";

const ACTIVITY = "converting to UTF-8";
/** The steps for a node of the tree, for each range of code points below it, and for a transition of the result. */
const STEPS_PER_NODE = 12;
const STEPS_PER_RANGE = 10;
const STEPS_PER_TRANSITION = 30;

/** A number below 2^16 that tells ranges of bytes apart. */
function keyOfRange({ start, end }: RangeTransition): number {
  return 256 * start + (end - 1);
}

/** Turns transitions on code points into transitions on bytes, one state at a time. */
export class Utf8Encoder {
  readonly #addState: (transitions: RangeTransition[]) => number;
  readonly #budget: WorkBudget;
  /** The states within a character, by their transitions. */
  readonly #innerStates = new Map<string, number>();

  /** `addState` numbers a new state within a character, apart from all other states. */
  constructor(addState: (transitions: RangeTransition[]) => number, budget: WorkBudget) {
    this.#addState = addState;
    this.#budget = budget;
  }

  /** The transitions on the first bytes of `codePoints`, rising. Surrogates are left out. */
  encode(codePoints: readonly RangeTransition[]): RangeTransition[] {
    return [ASCII, ...UTF8.forms].flatMap((form) =>
      this.#nextByte(validParts(codePoints, form), 0, form.lead, form.trailing),
    );
  }

  /** The transitions on one byte, where `firstByte` picks the block that starts at `base` and `trailing` bytes follow. */
  #nextByte(ranges: readonly RangeTransition[], base: number, firstByte: number, trailing: number): RangeTransition[] {
    this.#budget.spend(STEPS_PER_NODE + STEPS_PER_RANGE * ranges.length, ACTIVITY);
    const blockSize = UTF8.radix ** trailing;
    const blockOf = (code: number): number => Math.floor((code - base) / blockSize);
    const bytes: RangeTransition[] = [];
    for (let i = 0, block = 0; i < ranges.length; ) {
      block = Math.max(block, blockOf(ranges[i].start));
      const from = base + block * blockSize;
      let stop = i + 1;
      while (stop < ranges.length && ranges[stop].start < from + blockSize) stop++;
      const inside = clip(ranges.slice(i, stop), from, from + blockSize);
      // All the blocks that one range covers lead to the same state.
      const endBlock = Math.max(block + 1, ranges[i].start <= from ? blockOf(ranges[i].end) : 0);
      const head = trailing === 0 ? ranges[i].head : this.#innerState(inside, from, trailing - 1);
      bytes.push({ start: firstByte + block, end: firstByte + endBlock, head });
      block = endBlock;
      while (i < ranges.length && ranges[i].end <= base + block * blockSize) i++;
    }
    return bytes;
  }

  #innerState(ranges: readonly RangeTransition[], base: number, trailing: number): number {
    const bytes = this.#nextByte(ranges, base, UTF8.trail, trailing);
    // The key is a string of 16-bit units, so a head takes two.
    const units: number[] = [];
    for (const range of bytes) units.push(keyOfRange(range), range.head >>> 16, range.head & 0xffff);
    const key = String.fromCharCode(...units);
    let state = this.#innerStates.get(key);
    if (state === undefined) {
      state = this.#addState(bytes);
      this.#innerStates.set(key, state);
    }
    return state;
  }
}

/**
 * The minimal DFA over bytes that accepts the UTF-8 of each text that `dfa` accepts, with the same tags.
 * It accepts no overlong form and no surrogate. `dfa` reads characters: classes, or symbols of one code point each.
 * The cost is linear in the number of ranges that leave each state, summed over the states.
 */
export function encodeUtf8(dfa: Dfa, budget: WorkBudget): Dfa {
  const { alphabet } = dfa;
  // ASCII is its own UTF-8.
  if (alphabet.kind === "classes" && alphabet.classes.every(({ bounds }) => bounds[bounds.length - 1] <= ASCII.to)) {
    return minimize(withParts(dfa, { alphabet: ClassAlphabet.of(alphabet.classes, "byte") }));
  }
  const builder = new AutomatonBuilder({ unit: "byte", tagNames: dfa.tagNames });
  const byteSets = new Map<number, CharSet>();
  const addTransitions = (tail: number, transitions: readonly RangeTransition[]): number => {
    budget.spend(STEPS_PER_TRANSITION * transitions.length, ACTIVITY);
    for (const range of transitions) {
      const set = byteSets.get(keyOfRange(range)) ?? CharSet.of([[range.start, range.end - 1]]);
      byteSets.set(keyOfRange(range), set);
      builder.addTransition(tail, set, range.head);
    }
    return tail;
  };
  const encoder = new Utf8Encoder((transitions) => addTransitions(builder.addState(), transitions), budget);
  const codePointsOf = codePointMoves(dfa, budget);
  for (const tag of dfa.accept) builder.setAccepting(builder.addState(), tag);
  for (let state = 0; state < dfa.stateCount; state++) addTransitions(state, encoder.encode(codePointsOf(state)));
  return minimize(builder.addInitial(dfa.initial).toDfa({ workLimit: budget }));
}
