/** The automaton of one rule. It reads sets of characters, so the rules need no common alphabet until they are joined. */
import { CharSet, type CharUnit, type ClassAlphabet, type Dfa } from "@ptdfa/core";

/** A transition on any of some characters. */
export interface RuleTransition {
  readonly characters: CharSet;
  readonly head: number;
}

/** What may stand on one side of a token. */
export interface Context {
  readonly characters: CharSet;
  /** Whether the token may have nothing on that side. */
  readonly edge: boolean;
}

/** A state in which a token starts or ends, if its neighbour on that side is in `context`. No context admits all. */
export interface Endpoint {
  readonly state: number;
  readonly context: Context | undefined;
}

/** The tokens of a rule are the paths from an entry to an exit. */
export interface RuleAutomaton {
  readonly unit: CharUnit;
  /** By state. */
  readonly moves: readonly (readonly RuleTransition[])[];
  readonly entries: readonly Endpoint[];
  readonly exits: readonly Endpoint[];
  /** A state that means that the match ended inside the surrogate pair just read. */
  readonly halfExit?: number | undefined;
}

/** By state, the transitions of `dfa` on the labels that `alphabet` has. */
export function movesOf(dfa: Dfa, { classes }: ClassAlphabet): RuleTransition[][] {
  const { stateCount, offsets, labels, heads } = dfa;
  const moves: RuleTransition[][] = [];
  for (let state = 0; state < stateCount; state++) {
    const row: RuleTransition[] = [];
    for (let t = offsets[state]; t < offsets[state + 1] && labels[t] < classes.length; t++) {
      row.push({ characters: classes[labels[t]], head: heads[t] });
    }
    moves.push(row);
  }
  return moves;
}

/** The automaton whose tokens are the words of `dfa`, wherever they stand. */
export function automatonOfDfa(dfa: Dfa): RuleAutomaton {
  const alphabet = dfa.alphabet as ClassAlphabet;
  const exits: Endpoint[] = [];
  for (const [state, tag] of dfa.accept.entries()) if (tag !== 0) exits.push({ state, context: undefined });
  const entries = [{ state: dfa.initial, context: undefined }];
  return { unit: alphabet.unit, moves: movesOf(dfa, alphabet), entries, exits };
}

/** Cuts a deterministic automaton short: where a non-empty match could end before the next character, it must. */
export function keepShortest(automaton: RuleAutomaton): RuleAutomaton {
  const moves = [...automaton.moves];
  // An empty match ends nothing, so a token starts in a copy of its entry, which is no exit.
  const entries = automaton.entries.map(({ state, context }) => ({ state: moves.push(moves[state]) - 1, context }));
  for (const { state, context } of automaton.exits) {
    const ending = context?.characters ?? CharSet.all(automaton.unit);
    moves[state] = moves[state]
      .map(({ characters, head }) => ({ characters: characters.difference(ending), head }))
      .filter(({ characters }) => !isEmpty(characters));
  }
  return { ...automaton, moves, entries };
}

export function isEmpty(set: CharSet): boolean {
  return set.bounds.length === 0;
}
