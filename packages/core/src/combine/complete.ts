import type { Alphabet } from "../alphabet/alphabet.js";
import { CharSet } from "../alphabet/char-set.js";
import { ClassAlphabet } from "../alphabet/class-alphabet.js";
import { MAX_INTEGER, type Name } from "../alphabet/name.js";
import { variablesOf, withVariables } from "../alphabet/variables.js";
import { PtdfaError } from "../errors/error.js";
import { budgetOf, type WorkOptions } from "../errors/work-budget.js";
import { checkDfa, Dfa } from "../model/dfa.js";

/**
 * Makes the transition function total: what is missing leads to a new, last, rejecting state, if anything is.
 * Over character classes, every character of the unit gets a transition.
 * The result has states × symbols transitions, and those added draw on the work budget.
 */
export function complete(dfa: Dfa, options?: WorkOptions): Dfa {
  checkDfa(dfa, "complete");
  const budget = budgetOf(options);
  const { alphabet, addedLabel } = coverEveryCharacter(dfa.alphabet);
  const width = alphabet.size;
  const needsSink = dfa.transitionCount < dfa.stateCount * width;
  if (!needsSink) return dfa;

  const sink = dfa.stateCount;
  const size = (sink + 1) * width;
  budget.spend(2 * (size - dfa.transitionCount), "completing the automaton");
  if (size > MAX_INTEGER) {
    throw new PtdfaError(
      "SIZE_LIMIT",
      `the complete automaton has ${size} transitions, and the limit is ${MAX_INTEGER}`,
    );
  }
  const offsets = new Int32Array(sink + 2).map((_, state) => state * width);
  const labels = new Int32Array(size);
  for (let t = 0; t < size; t++) labels[t] = t % width;
  const heads = new Int32Array(size).fill(sink);
  for (let state = 0; state < sink; state++) {
    for (let t = dfa.offsets[state]; t < dfa.offsets[state + 1]; t++) {
      const label = dfa.labels[t];
      heads[state * width + (label < addedLabel ? label : label + 1)] = dfa.heads[t];
    }
  }
  const accept = new Int32Array(sink + 1);
  accept.set(dfa.accept);
  const stateNames = dfa.stateNames && withSinkName(dfa.stateNames);
  return Dfa.adopt({ offsets, labels, heads, accept, alphabet, stateNames, tagNames: dfa.tagNames }, dfa.initial);
}

/** Adds a class of the characters that are in no other. Labels from `addedLabel` on move up by one. */
function coverEveryCharacter(alphabet: Alphabet): { alphabet: Alphabet; addedLabel: number } {
  if (alphabet.kind === "classes") {
    const rest = CharSet.of(alphabet.classes.flatMap((set) => set.ranges())).complement(alphabet.unit);
    if (rest.size > 0) {
      const covering = withVariables(
        ClassAlphabet.of([...alphabet.classes, rest], alphabet.unit),
        variablesOf(alphabet),
      );
      return { alphabet: covering, addedLabel: covering.classes.indexOf(rest) };
    }
  }
  return { alphabet, addedLabel: alphabet.size };
}

function withSinkName(stateNames: ArrayLike<Name>): Name[] {
  const names = Array.from(stateNames, String);
  const taken = new Set(names.filter((name) => name.startsWith("sink")));
  let name = "sink";
  for (let number = 2; taken.has(name); number++) name = `sink${number}`;
  names.push(name);
  return names;
}
