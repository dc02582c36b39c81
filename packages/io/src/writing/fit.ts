/** Fits an automaton to a format that holds less than the model does, refusing or warning about each difference. */

import { CharSet, Dfa, EPSILON, Nfa, SymbolAlphabet } from "@ptdfa/core";
import { charactersOf, MAX_LISTED } from "../text/characters.js";
import { freshName } from "../text/exact.js";
import { counted, show } from "../text/notice.js";
import { hasHigherTag, startsOf, unusedLabels, type WriteContext } from "./context.js";

/** Listing classes multiplies transitions. Past this many added ones, the user should pick another format. */
const MAX_ADDED = 20_000_000;

export function checkTags({ accept, tagNames }: Dfa | Nfa, context: WriteContext): void {
  if (context.options.dropTags) return;
  if (hasHigherTag(accept)) throw context.cannotHold("tags", "give the `dropTags` option");
  if (tagNames?.length) context.warn(`${context.title} does not keep the name of the tag, ${show(tagNames[0])}`);
}

export function warnOfUnusedSymbols(automaton: Dfa | Nfa, context: WriteContext): void {
  const unused = unusedLabels(automaton);
  if (unused.length === 0) return;
  const first = show(automaton.alphabet.nameOf(unused[0]));
  context.warn(`${context.title} does not keep ${counted(unused.length, "unused symbol")}, such as ${first}`);
}

export function warnOfStateNames(automaton: Dfa | Nfa, context: WriteContext, renumbered = false): void {
  const named = automaton.stateNames && automaton.accept.some((_, state) => automaton.nameOf(state) !== String(state));
  if (named) context.warn(`${context.title} does not keep state names: the states are numbered`);
  else if (renumbered) context.warn("the states are renumbered, so that the start is state 0");
}

/** The same language over named symbols: each character of a class becomes one. */
export function withSymbols(automaton: Dfa | Nfa, context: WriteContext, wayOut?: string): Dfa | Nfa {
  const { alphabet } = automaton;
  if (alphabet.kind === "symbols") return automaton;
  // A high byte or half of a surrogate pair is no character of any text.
  const unlistable = CharSet.of([alphabet.unit === "byte" ? [0x80, 0xff] : [0xd800, 0xdfff]]);
  const unused = new Set(unusedLabels(automaton));
  const characters = alphabet.classes.map((set, label) => {
    if (unused.has(label)) return [];
    if (set.size <= MAX_LISTED && set.intersection(unlistable).size === 0) return charactersOf(set);
    const why =
      set.size > MAX_LISTED ? `its ${set.size} characters are too many to list` : "it has parts of characters";
    throw context.cannotHold(`the character class ${alphabet.nameOf(label)}, and ${why}`, wayOut);
  });
  const added = automaton.labels.reduce((sum, label) => sum + (characters[label]?.length ?? 1) - 1, 0);
  if (added > MAX_ADDED)
    throw context.cannotHold(`character classes, and listing them adds ${added} transitions`, wayOut);
  context.warn(`${context.title} has no character classes, so each character is written as a symbol`);
  const symbols = SymbolAlphabet.of(characters.flat());
  const labelsOf = characters.map((names) => symbols.labelsOf(names));
  const { stateCount, accept, stateNames, tagNames } = automaton;
  const arrays = { stateCount, accept, stateNames, tagNames, alphabet: symbols, ...relabelled(automaton, labelsOf) };
  return automaton instanceof Dfa
    ? Dfa.fromArrays({ ...arrays, initial: automaton.initial })
    : Nfa.fromArrays({ ...arrays, initial: startsOf(automaton) });
}

/** The automaton's transitions, each once for every label that takes the place of its own. */
function relabelled(
  automaton: Dfa | Nfa,
  labelsOf: readonly number[][] = [],
): Record<"tails" | "labels" | "heads", number[]> {
  const [tails, labels, heads]: number[][] = [[], [], []];
  for (const [tail, own, head] of automaton.transitions()) {
    for (const label of labelsOf[own] ?? [own]) {
      tails.push(tail);
      labels.push(label);
      heads.push(head);
    }
  }
  return { tails, labels, heads };
}

/** The same language with one start: where there are several, a new last state with an epsilon move to each. */
export function withOneStart(automaton: Dfa | Nfa, context: WriteContext): Dfa | Nfa {
  const starts = startsOf(automaton);
  if (starts.length === 1) return automaton;
  context.warn(`${context.title} has one start, so a new state leads to the ${starts.length} starts by epsilon`);
  const { stateCount: initial, alphabet, tagNames } = automaton;
  const own = relabelled(automaton);
  const tails = own.tails.concat(starts.map(() => initial));
  const labels = own.labels.concat(starts.map(() => EPSILON));
  const stateNames = automaton.stateNames && Array.from(automaton.stateNames, String);
  stateNames?.push(freshName("start", new Set(stateNames)));
  const accept = [...automaton.accept, 0];
  const states = { stateCount: initial + 1, initial, accept, stateNames, tagNames };
  return Nfa.fromArrays({ ...states, alphabet, tails, labels, heads: own.heads.concat(starts) });
}
