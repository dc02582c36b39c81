/**
 * Elimination gives a pattern of the DFA's own shape, and for some languages that is far larger than need be.
 * So each plan here offers another automaton from which the same language can be written.
 */
import {
  CharSet,
  type ClassAlphabet,
  concatenate,
  Dfa,
  difference,
  isEmpty,
  minimize,
  Nfa,
  union,
  type WorkBudget,
} from "@ptdfa/core";
import { EndingLengths, explore, reverseNfa } from "@ptdfa/core/internal";
import type { Direction } from "./eliminate.js";
import { type Lengths, withoutLengths } from "./lengths.js";

/** An automaton to eliminate, and what must be added to its expression. */
export interface Plan {
  readonly dfa: Dfa;
  readonly direction: Direction;
  /** Characters of which any number stand before and after the words of `dfa`. */
  readonly padding?: CharSet;
  /** The lengths to which the words of `dfa` are cut. */
  readonly lengths?: Lengths;
}

/** A reversed DFA is tried if it is at most this many times as large, and a lookahead if it saves this factor. */
const WORTHWHILE_FACTOR = 2;

/** The DFA as it is. */
export function forwards(dfa: Dfa): Plan {
  return { dfa, direction: "forwards" };
}

/** Suits `{do, done, gone}`. It is the one plan whose pattern always takes whole words. `dfa` must have no cycle. */
export function longestFirst(dfa: Dfa): Plan {
  return { dfa, direction: "longest first" };
}

/** Suits `[ab]*a[ab]{9}`. Unlike `reverse`, this keeps split surrogate pairs: the edges are turned back afterwards. */
export function backwards(dfa: Dfa, budget: WorkBudget): Plan | undefined {
  const { stateCount, initial, alphabet } = dfa;
  const { graph, initials } = reverseNfa({ graph: dfa, initials: Int32Array.of(initial), labelCount: alphabet.size });
  const reversed = minimize(Nfa.adopt({ ...graph, alphabet }, initials), { workLimit: budget });
  return reversed.stateCount <= WORTHWHILE_FACTOR * stateCount ? { dfa: reversed, direction: "backwards" } : undefined;
}

/** Suits `.*needle.*`: if anything may stand around a word, only the words that contain no other need writing. */
export function withPadding(dfa: Dfa, budget: WorkBudget): Plan | undefined {
  const alphabet = dfa.alphabet as ClassAlphabet;
  const last = dfa.accept.indexOf(1);
  const row = dfa.heads.subarray(dfa.offsets[last], dfa.offsets[last + 1]);
  if (dfa.acceptingCount > 1 || row.length < alphabet.size || row.some((head) => head !== last)) return undefined;
  const { graph } = explore(["start"], (state, addTransition) => {
    if (state === "end") return 1;
    for (const label of row.keys()) addTransition(label, "end");
    return 0;
  });
  const anyCharacter = Dfa.adopt({ ...graph, alphabet }, 0);
  const options = { workLimit: budget };
  const padded = union(concatenate(anyCharacter, dfa, options), concatenate(dfa, anyCharacter, options), options);
  if (!isEmpty(difference(padded, dfa, options))) return undefined;
  const padding = CharSet.of(alphabet.classes.flatMap((set) => set.ranges()));
  return { dfa: difference(dfa, padded, options), direction: "forwards", padding };
}

/** Suits `(?=.{1,255}$)[a-z]+(?:-[a-z]+)*`: a lookahead counts the characters, and the rest need not. */
export function withLengthLookahead(dfa: Dfa, budget: WorkBudget): Plan | undefined {
  const endings = new EndingLengths(dfa);
  endings.measure();
  const lengths = { min: endings.shortest[dfa.initial], max: endings.longest[dfa.initial] };
  const simpler = withoutLengths(dfa, lengths, budget);
  if (simpler === undefined || WORTHWHILE_FACTOR * simpler.stateCount > dfa.stateCount) return undefined;
  return { dfa: simpler, direction: "forwards", lengths };
}
