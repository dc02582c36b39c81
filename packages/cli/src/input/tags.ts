import { Dfa, Nfa } from "@ptdfa/core";

/** The same automaton, names and all, with every tagged state simply accepting. */
export function withoutTags(automaton: Dfa | Nfa): Dfa | Nfa {
  const { stateCount, offsets, labels, heads, alphabet, stateNames } = automaton;
  const tails = new Int32Array(heads.length);
  for (let state = 0; state < stateCount; state++) tails.fill(state, offsets[state], offsets[state + 1]);
  const arrays = { stateCount, accept: automaton.accept.map(Math.sign), tails, labels, heads, alphabet, stateNames };
  return automaton instanceof Dfa
    ? Dfa.fromArrays({ ...arrays, initial: automaton.initial })
    : Nfa.fromArrays({ ...arrays, initial: automaton.initials });
}
