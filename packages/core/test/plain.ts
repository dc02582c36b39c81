import type { PlainDfa } from "@ptdfa/testing";
import type { Dfa } from "../src/index.js";

/** A DFA over integer symbols, in the form that the oracle gives. */
export function toPlain(dfa: Dfa): PlainDfa {
  const transitions = [...dfa.transitions()];
  return {
    stateCount: dfa.stateCount,
    initial: dfa.initial,
    accept: [...dfa.accept],
    tails: transitions.map(([tail]) => tail),
    labels: transitions.map(([, label]) => Number(dfa.alphabet.nameOf(label))),
    heads: transitions.map(([, , head]) => head),
  };
}
