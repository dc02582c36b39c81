/** What the two ways of running a word through an automaton share. They read its arrays, and know no `Dfa` or `Nfa`. */
import type { Alphabet } from "../alphabet/alphabet.js";
import { unitSize } from "../alphabet/char-set.js";
import type { Word } from "../alphabet/name.js";
import { EPSILON, type Graph } from "../graph/graph.js";

/** What matching needs of a `Dfa` or an `Nfa`. */
export interface Machine extends Graph {
  readonly alphabet: Alphabet;
}

/** Reads words in place, and no further than their answer needs. */
export interface Matcher {
  /** The tag with which `word` is accepted, or 0. */
  tagOf(word: Word): number;
  /** The states that the first `end` items of `word` lead to from `states`. If there are none, see `index`. */
  statesAfter(states: readonly number[], word: Word, end: number): number[];
  /** Where the last reading ended. If it got stuck, that is the start of the character that led nowhere. */
  readonly index: number;
}

/** Whether no transition leaves `state` for another. */
export function isSink({ offsets, heads }: Graph, state: number): boolean {
  for (let t = offsets[state]; t < offsets[state + 1]; t++) if (heads[t] !== state) return false;
  return true;
}

/**
 * Whether `state` accepts every text with `tag`: it loops on every character, and has that tag itself or one epsilon
 * move away, as at the end of a search. Other states may accept every text too, which is hard to tell in an NFA.
 */
export function acceptsEveryText(machine: Machine, state: number, tag: number): boolean {
  const { offsets, labels, heads, accept, alphabet } = machine;
  const end = offsets[state + 1];
  if (tag === 0 || end - offsets[state] < alphabet.size) return false;
  let accepts = accept[state] === tag;
  let t = offsets[state];
  for (; t < end && labels[t] === EPSILON; t++) accepts ||= accept[heads[t]] === tag;
  if (!accepts) return false;
  let loops = 0;
  for (; t < end; t++) if (heads[t] === state && labels[t] === loops) loops++;
  return loops === alphabet.size && hasEveryCharacter(alphabet);
}

export function hasEveryCharacter(alphabet: Alphabet): boolean {
  if (alphabet.kind === "symbols") return false;
  return alphabet.classes.reduce((sum, set) => sum + set.size, 0) === unitSize(alphabet.unit);
}
