/**
 * Patterns with assertions. Such a pattern is a regular language of words `before # token # after`, where # is a
 * marker. In its minimal DFA, equal futures are equal states, which shows how much of `before` and `after` matters.
 */
import { CharSet, type ClassAlphabet, type Dfa, PtdfaError } from "@ptdfa/core";
import { EDGE } from "./machine.js";
import { type Context, type Endpoint, movesOf, type RuleAutomaton } from "./rule-automaton.js";

const HINTS = {
  before: "Test one character only, or let the rule before it enter a mode.",
  after: "Test one character only, or let the rule match the text that it tests.",
};

/** Takes that minimal DFA, whose marker is the label after those of `alphabet`. Refuses more than one neighbour. */
export function automatonWithContext(marked: Dfa, alphabet: ClassAlphabet): RuleAutomaton {
  const marker = alphabet.size;
  const outside = statesBeforeToken(marked, marker);
  const exits: Endpoint[] = [];
  const entries = entriesOf(marked, alphabet, outside);
  const contextOfState = new Map<number, Context | undefined>();
  for (const [state, label, after] of marked.transitions()) {
    if (label !== marker || outside.has(state)) continue;
    if (!contextOfState.has(after)) contextOfState.set(after, contextAfter(marked, alphabet, after));
    exits.push({ state, context: contextOfState.get(after) });
  }
  const moves = movesOf(marked, alphabet);
  for (const state of outside) moves[state] = [];
  return { unit: alphabet.unit, moves, entries, exits };
}

function statesBeforeToken({ initial, offsets, labels, heads }: Dfa, marker: number): Set<number> {
  const states = new Set([initial]);
  for (const state of states) {
    for (let t = offsets[state]; t < offsets[state + 1]; t++) if (labels[t] !== marker) states.add(heads[t]);
  }
  return states;
}

function entriesOf(marked: Dfa, alphabet: ClassAlphabet, outside: ReadonlySet<number>): Endpoint[] {
  const marker = alphabet.size;
  const entryAfter = (state: number, neighbour: number): number => {
    const next = neighbour === EDGE ? state : marked.next(state, neighbour);
    return next < 0 ? -1 : marked.next(next, marker);
  };
  const neighboursOfEntry = new Map<number, number[]>();
  for (let neighbour = EDGE; neighbour < marker; neighbour++) {
    const entry = entryAfter(marked.initial, neighbour);
    for (const state of neighbour === EDGE ? [] : outside) {
      if (entryAfter(state, neighbour) !== entry) throw tooFar("before");
    }
    if (entry < 0) continue;
    const neighbours = neighboursOfEntry.get(entry) ?? [];
    neighbours.push(neighbour);
    neighboursOfEntry.set(entry, neighbours);
  }
  return Array.from(neighboursOfEntry, ([state, neighbours]) => ({ state, context: contextOf(neighbours, alphabet) }));
}

/** `after` is a state that the second marker enters. One character from there, all must be accepted, or nothing. */
function contextAfter(marked: Dfa, alphabet: ClassAlphabet, after: number): Context | undefined {
  const { offsets, labels, heads, accept } = marked;
  const row = (state: number) => heads.subarray(offsets[state], offsets[state + 1]);
  for (const state of new Set(row(after))) {
    const staysPut = row(state).length === alphabet.size && row(state).every((head) => head === state);
    if (!staysPut) throw tooFar("after");
  }
  const neighbours = [...labels.subarray(offsets[after], offsets[after + 1])];
  return contextOf(accept[after] === 0 ? neighbours : [EDGE, ...neighbours], alphabet);
}

function contextOf(neighbours: readonly number[], { classes }: ClassAlphabet): Context | undefined {
  if (neighbours.length === classes.length + 1) return undefined;
  const ranges = neighbours.flatMap((neighbour) => (neighbour === EDGE ? [] : classes[neighbour].ranges()));
  return { characters: CharSet.of(ranges), edge: neighbours.includes(EDGE) };
}

function tooFar(side: keyof typeof HINTS): PtdfaError {
  const reason = `an assertion looks at the text ${side} the token, beyond the one character that a lexer sees`;
  return new PtdfaError("UNSUPPORTED", reason, { hint: HINTS[side] });
}
