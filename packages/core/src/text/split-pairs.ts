/**
 * An automaton over code points may have a path that reads a high surrogate and then a low one. No string takes it,
 * since a string reads those two as one code point. This module finds such split pairs, and removes them.
 */
import type { CharSet } from "../alphabet/char-set.js";
import { ClassAlphabet } from "../alphabet/class-alphabet.js";
import { EPSILON } from "../graph/graph.js";
import { IntList } from "../memory/int-list.js";
import type { Dfa } from "../model/dfa.js";
import { withParts } from "../model/either-kind.js";
import { RowBuilder } from "../model/explore.js";
import type { Nfa } from "../model/nfa.js";
import { HIGH_SURROGATES, LOW_SURROGATES, NON_SURROGATES } from "./encodings.js";

/** For each label, whether its class holds a member of `set`. */
export function labelsMeeting(classes: readonly CharSet[], set: CharSet): boolean[] {
  return classes.map((own) => own.intersection(set).bounds.length > 0);
}

/** The states that a high surrogate leads to, or none if no low surrogate can follow in any of them. */
export function statesInsidePairs({ alphabet, offsets, labels, heads, stateCount }: Dfa | Nfa): Int32Array {
  const found = new IntList();
  if (alphabet.kind !== "classes") return found.view();
  const isHigh = labelsMeeting(alphabet.classes, HIGH_SURROGATES);
  const isLow = labelsMeeting(alphabet.classes, LOW_SURROGATES);
  if (!isHigh.includes(true) || !isLow.includes(true)) return found.view();
  const seen = new Uint8Array(stateCount);
  const add = (state: number): void => {
    if (seen[state] === 0) found.push(state);
    seen[state] = 1;
  };
  for (let t = 0; t < labels.length; t++) if (labels[t] !== EPSILON && isHigh[labels[t]]) add(heads[t]);
  let lowFollows = false;
  for (let i = 0; i < found.length; i++) {
    const state = found.items[i];
    for (let t = offsets[state]; t < offsets[state + 1]; t++) {
      if (labels[t] === EPSILON) add(heads[t]);
      else if (isLow[labels[t]]) lowFollows = true;
    }
  }
  return found.items.subarray(0, lowFollows ? found.length : 0);
}

/** Cuts each class into its high surrogates, its low surrogates and the rest. */
function isolateSurrogates({ classes }: ClassAlphabet): { alphabet: ClassAlphabet; pieces: number[][] } {
  const kinds = [HIGH_SURROGATES, LOW_SURROGATES, NON_SURROGATES];
  const cut = classes.map((set) =>
    kinds.map((kind) => set.intersection(kind)).filter(({ bounds }) => bounds.length > 0),
  );
  const alphabet = ClassAlphabet.of(cut.flat(), "codepoint");
  return { alphabet, pieces: cut.map((sets) => sets.map((set) => alphabet.labelOf(set.bounds[0]))) };
}

/**
 * An automaton for the same strings in which every path spells one; `automaton` itself if that is so already.
 * States keep their numbers, and a copy of each of `statesInsidePairs` is added, in that order. O(m + n).
 */
export function withoutSplitPairs<A extends Dfa | Nfa>(automaton: A): A {
  if (automaton.alphabet.kind !== "classes" || automaton.alphabet.unit !== "codepoint") return automaton;
  const copied = statesInsidePairs(automaton);
  if (copied.length === 0) return automaton;
  const { stateCount } = automaton;
  const { alphabet, pieces } = isolateSurrogates(automaton.alphabet);
  const isHigh = labelsMeeting(alphabet.classes, HIGH_SURROGATES);
  const isLow = labelsMeeting(alphabet.classes, LOW_SURROGATES);
  // A copy is its state after a high surrogate, where it reads no low one.
  const copyOf = new Int32Array(stateCount);
  for (let i = 0; i < copied.length; i++) copyOf[copied[i]] = stateCount + i;

  const rows = new RowBuilder();
  const epsilon = [EPSILON];
  for (let state = 0; state < stateCount + copied.length; state++) {
    const afterHigh = state >= stateCount;
    const original = afterHigh ? copied[state - stateCount] : state;
    for (let t = automaton.offsets[original]; t < automaton.offsets[original + 1]; t++) {
      const head = automaton.heads[t];
      for (const label of automaton.labels[t] === EPSILON ? epsilon : pieces[automaton.labels[t]]) {
        if (afterHigh && isLow[label]) continue;
        const entersCopy = label === EPSILON ? afterHigh : isHigh[label];
        rows.addTransition(label, entersCopy ? copyOf[head] : head);
      }
    }
    rows.endState(automaton.accept[original]);
  }
  return withParts(automaton, { ...rows.toGraph(), alphabet });
}
