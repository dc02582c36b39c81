/** Questions about a lexer's machine that need no speed. A neighbour is a character's label, or `EDGE`. */
import { Dfa, minimize } from "@ptdfa/core";
import { explore, type LexerMachine } from "@ptdfa/core/internal";

/** The neighbour of a token that starts or ends the text. */
export const EDGE = -1;

/** Reads a neighbour, if the lexer looks at those. Failure, which is -1, stays. */
export function pastNeighbour({ dfa, contexts }: LexerMachine, state: number, neighbour: number): number {
  if (contexts === undefined || state < 0) return state;
  return dfa.next(state, neighbour === EDGE ? contexts.edge : contexts.ofLabel[neighbour]);
}

/** The tag of the rule that wins a token which leads to `state` and has this neighbour after it, or 0. */
export function tagBefore(machine: LexerMachine, state: number, neighbour: number): number {
  const end = pastNeighbour(machine, state, neighbour);
  return end < 0 ? 0 : machine.dfa.accept[end];
}

/** The minimal DFA of the texts that are one whole token of the first mode. */
export function firstModeDfa(machine: LexerMachine): Dfa {
  const { dfa, alphabet, modes } = machine;
  if (dfa.alphabet === alphabet) return dfa;
  const { offsets, labels, heads, tagNames } = dfa;
  const start = pastNeighbour(machine, modes[0].state, EDGE);
  // The machine's own initial state reads no character, so it serves where nothing matches.
  const { graph } = explore([start < 0 ? dfa.initial : start], (state, addTransition) => {
    for (let t = offsets[state]; t < offsets[state + 1] && labels[t] < alphabet.size; t++) {
      addTransition(labels[t], heads[t]);
    }
    return tagBefore(machine, state, EDGE);
  });
  return minimize(Dfa.adopt({ ...graph, alphabet, tagNames }, 0));
}
