import { invalid } from "../errors/error.js";
import { Automaton, type Parts } from "../model/automaton.js";
import { Dfa } from "../model/dfa.js";
import { Nfa } from "../model/nfa.js";

export function checkAutomaton(automaton: Dfa | Nfa, operation: string): void {
  if (!(automaton instanceof Automaton)) throw invalid(`an argument of ${operation}`, "a Dfa or an Nfa", automaton);
}

export function initialsOf(automaton: Dfa | Nfa): Int32Array {
  return automaton instanceof Dfa ? Int32Array.of(automaton.initial) : automaton.initials;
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
