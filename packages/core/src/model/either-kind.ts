import type { BareNfa } from "../subsets/subsets.js";
import { Dfa } from "./dfa.js";
import { graphOf } from "./graph.js";
import { Nfa } from "./nfa.js";
import type { Parts } from "./parts.js";

export function initialsOf(automaton: Dfa | Nfa): Int32Array {
  return automaton instanceof Dfa ? Int32Array.of(automaton.initial) : automaton.initials;
}

export function bareNfaOf(automaton: Dfa | Nfa): BareNfa {
  return { graph: graphOf(automaton), initials: initialsOf(automaton), labelCount: automaton.alphabet.size };
}

/** An automaton of the same kind and with the same starts, with some parts replaced. Nothing is checked or copied. */
export function withParts<A extends Dfa | Nfa>(automaton: A, changes: Partial<Parts>): A {
  const { offsets, labels, heads, accept, alphabet, tagNames } = automaton;
  const parts = { offsets, labels, heads, accept, alphabet, tagNames, ...changes };
  return (automaton instanceof Dfa ? Dfa.adopt(parts, automaton.initial) : Nfa.adopt(parts, automaton.initials)) as A;
}

/** The same language, with tag 1 on every word. */
export function withoutTags<A extends Dfa | Nfa>(automaton: A): A {
  return withParts(automaton, { accept: automaton.accept.map(Math.sign), tagNames: undefined });
}
