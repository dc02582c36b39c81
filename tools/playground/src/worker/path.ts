/** Follows a word through an automaton. Unlike a cursor, it also enters dead states, since the picture has them. */
import { Dfa, EPSILON, type Nfa } from "@ptdfa/core";
import type { Inputs, Path, Trail, Verdict, View } from "../messages.js";
import { automatonOf, type Stages, stagesIn } from "./stages.js";
import { symbolsOf } from "./word.js";

const MAX_STEPS = 60;
const MAX_NAMES = 6;

interface Walk {
  /** The states before any symbol, and after each. It ends early with an empty set. */
  readonly sets: number[][];
  readonly edges: Set<string>;
}

function walk(automaton: Dfa | Nfa, symbols: readonly string[]): Walk {
  const { offsets, labels, heads, alphabet } = automaton;
  const edges = new Set<string>();
  const move = (states: Iterable<number>, label: number, reached: Set<number>): Set<number> => {
    for (const state of states) {
      for (let t = offsets[state]; t < offsets[state + 1] && labels[t] <= label; t++) {
        if (labels[t] !== label) continue;
        reached.add(heads[t]);
        edges.add(`${state} ${heads[t]}`);
      }
    }
    return reached;
  };
  // A set's iterator sees what is added to it, so one pass takes the closure.
  const closure = (states: Set<number>): number[] => [...move(states, EPSILON, states)];
  let states = closure(new Set(automaton instanceof Dfa ? [automaton.initial] : automaton.initials));
  const sets = [states];
  for (const symbol of symbols) {
    // One character can be several UTF-16 units or bytes.
    for (const label of alphabet.labelsOf([symbol])) states = label < 0 ? [] : closure(move(states, label, new Set()));
    sets.push(states);
    if (states.length === 0) break;
  }
  return { sets, edges };
}

function namesOf(automaton: Dfa | Nfa, states: readonly number[]): string {
  const listed = states.toSorted((a, b) => a - b).slice(0, MAX_NAMES);
  return listed.map((state) => automaton.nameOf(state)).join(", ") + (states.length > MAX_NAMES ? ", …" : "");
}

function verdictOf(automaton: Dfa | Nfa, symbols: readonly string[]): Verdict {
  const tag = automaton.tagOf(symbols);
  if (tag > 0) {
    const accepted = symbols.length === 0 ? "The empty word is accepted" : "Accepted";
    const tagName = automaton.tagNames?.[tag - 1] ?? (tag > 1 ? `tag ${tag}` : undefined);
    return { accepted: true, sentence: tagName ? `${accepted} as ${tagName}.` : `${accepted}.` };
  }
  if (symbols.length === 0) return { accepted: false, sentence: "The empty word is rejected." };
  const { sets } = walk(automaton, symbols);
  const position = sets.length - 1;
  const reason =
    sets[position].length > 0
      ? "it does not end in an accepting state"
      : `no transition reads ${JSON.stringify(symbols[position - 1])} at position ${position}`;
  return { accepted: false, sentence: `Rejected: ${reason}.` };
}

function trailOf({ sets, edges }: Walk): Trail {
  const lastStates = sets.findLast((states) => states.length > 0) ?? [];
  return { states: [...new Set(sets.flat())], edges: [...edges], lastStates };
}

/** The steps are those through the view's first automaton. The `second` input gives only its verdict. */
export function pathOf(stages: Stages, view: View, inputs: Inputs, second?: Dfa | Nfa): Path {
  const automaton = automatonOf(stages, view);
  const symbols = symbolsOf(inputs, automaton.alphabet);
  const walks = stagesIn(view).map((stage) => walk(automatonOf(stages, stage), symbols));
  const steps = walks[0].sets.map((states, i) => ({ symbol: symbols[i - 1], states: namesOf(automaton, states) }));
  if (steps.length > MAX_STEPS) steps.splice(MAX_STEPS / 2, steps.length - MAX_STEPS, { symbol: "…", states: "…" });
  return {
    verdicts: (second ? [automaton, second] : [automaton]).map((each) => verdictOf(each, symbols)),
    isAsked: inputs.word !== "" || inputs.symbols !== undefined,
    steps,
    trails: Object.fromEntries(stagesIn(view).map((stage, i) => [stage, trailOf(walks[i])])),
  };
}
