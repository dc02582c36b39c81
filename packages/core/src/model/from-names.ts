import { listOf, type Name, spell } from "../alphabet/name.js";
import { SymbolAlphabet } from "../alphabet/symbol-alphabet.js";
import { type ErrorCode, invalid, looksLikeAutomaton, PtdfaError, show } from "../errors/error.js";
import { checkMembers } from "../errors/options.js";
import { EPSILON } from "../graph/graph.js";
import type { AutomatonArrays } from "./from-arrays.js";

/** An automaton written out with names. */
export interface AutomatonDescription<Initial = Name, Input = Name> {
  /** Where reading starts. */
  readonly initial: Initial;
  /** The accepting states. They have tag 1, unless given as a pair of state and tag (a `Map` will do). */
  readonly accepting: Iterable<Name | readonly [state: Name, tag: number]>;
  /** The transitions, in any order. */
  readonly transitions: Iterable<readonly [tail: Name, symbol: Input, head: Name]>;
  /** If given, all the states, in order of number. Otherwise a state exists as soon as anything names it. */
  readonly states?: Iterable<Name>;
  /** If given, all the symbols. Otherwise they are those that the transitions use. */
  readonly alphabet?: Iterable<Name>;
  /** The name of tag k is tagNames[k - 1]. */
  readonly tagNames?: readonly string[];
}

const MEMBERS = ["initial", "accepting", "transitions", "states", "alphabet", "tagNames"];

/** The error for the number -1 as an NFA's symbol, where the alphabet was not said to have it. */
export function epsilonOrSymbol(what: string, code: ErrorCode = "INVALID_ARGUMENT"): PtdfaError {
  return new PtdfaError(code, `${what} is -1, the label EPSILON, where a symbol goes`, {
    hint: 'Write null for epsilon. For a real symbol -1, write the string "-1", or declare it in the alphabet.',
  });
}

/** Numbers the states and symbols. Only a nondeterministic automaton may have several starts, or null for epsilon. */
export function arraysFromNames(
  description: AutomatonDescription<Name | readonly Name[], Name | null>,
  deterministic: boolean,
): AutomatonArrays<number[]> {
  if (Object(description) !== description) throw invalid("the argument of from", "an object", description);
  if (looksLikeAutomaton(description)) throw invalid("the argument of from", "a description", description);
  if ("format" in description && description.format === "ptdfa" && "unit" in description) {
    throw new PtdfaError("ALPHABET_MISMATCH", "from takes named symbols, and this JSON has classes of characters", {
      hint: "Open its text with read, from @ptdfa/io.",
    });
  }
  checkMembers(description, MEMBERS);
  const numbers = new Map<string, number>();
  const numberOf = (state: Name, what: string): number => {
    const name = spell(state, what);
    if (!numbers.has(name)) {
      if (description.states && what !== "states") {
        throw new PtdfaError("UNKNOWN_STATE", `${what} has the unknown state ${show(name)}, which is not in states`);
      }
      numbers.set(name, numbers.size);
    }
    return numbers.get(name) as number;
  };
  for (const state of listOf(description.states ?? [], "states")) numberOf(state, "states");
  const starts = deterministic ? [description.initial as Name] : [description.initial].flat();
  const initial = starts.map((state) => numberOf(state, "initial"));

  const tails: number[] = [];
  const heads: number[] = [];
  const symbols = listOf(description.transitions, "transitions").map((transition, t) => {
    const what = `transitions[${t}]`;
    if (!Array.isArray(transition) || transition.length !== 3) throw invalid(what, "[from, symbol, to]", transition);
    tails.push(numberOf(transition[0], `${what}[0]`));
    heads.push(numberOf(transition[2], `${what}[2]`));
    if (transition[1] === EPSILON && !deterministic && !description.alphabet) throw epsilonOrSymbol(`${what}[1]`);
    return transition[1] === null && !deterministic ? null : spell(transition[1] as Name, `${what}[1]`);
  });
  const alphabet = SymbolAlphabet.of(
    listOf(description.alphabet ?? new Set(symbols.filter((symbol) => symbol !== null)), "alphabet"),
  );
  const labels = symbols.map((symbol, t) => {
    if (symbol === null) return EPSILON;
    const label = alphabet.labelOf(symbol);
    if (label >= 0) return label;
    if (symbol === String(EPSILON) && !deterministic) throw epsilonOrSymbol(`transitions[${t}][1]`, "UNKNOWN_SYMBOL");
    throw new PtdfaError(
      "UNKNOWN_SYMBOL",
      `transitions[${t}] has the symbol ${show(symbol)}, which is not in alphabet`,
    );
  });

  const tags = new Map<number, number>();
  for (const entry of listOf(description.accepting, "accepting")) {
    const [name, tag] = Array.isArray(entry) ? entry : [entry, 1];
    const state = numberOf(name, "accepting");
    if (typeof tag !== "number" || (tags.get(state) ?? tag) !== tag) {
      throw invalid(`the tag of state ${show(name)}`, "one integer", tag);
    }
    tags.set(state, tag);
  }
  const stateNames = [...numbers.keys()];
  const accept = stateNames.map((_, state) => tags.get(state) ?? 0);
  const { tagNames } = description;
  return { stateCount: numbers.size, initial, accept, tails, labels, heads, alphabet, stateNames, tagNames };
}
