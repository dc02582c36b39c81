import type { Alphabet } from "../alphabet/alphabet.js";
import { EPSILON, type Graph } from "../graph/graph.js";
import { Dfa } from "../model/dfa.js";
import { initialsOf } from "../model/either-kind.js";
import { graphOf, graphWithRoom } from "../model/graph.js";
import type { Nfa } from "../model/nfa.js";
import { findDistances } from "../trim/shortest-words.js";
import { type Relabelling, relabelling } from "./join-alphabets.js";

/** One of the automata of a product, with one initial state, and its labels seen through a joint alphabet. */
export interface Factor extends Relabelling {
  readonly graph: Graph;
  readonly initial: number;
  /** Whether it is known to be a DFA. */
  readonly isDeterministic: boolean;
  /** For each state, the length of its shortest word, or `NO_WORD`. */
  readonly distances: Int32Array;
}

/** O(m + n), and a look-up for each joint label. */
export function factorOf(automaton: Dfa | Nfa, joint: Alphabet): Factor {
  const initials = initialsOf(automaton);
  const hasOneStart = initials.length === 1;
  const graph = hasOneStart ? graphOf(automaton) : withNewStart(automaton, initials);
  const initial = hasOneStart ? initials[0] : automaton.stateCount;
  const { own, starts, pieces } = relabelling(joint, automaton.alphabet);
  return {
    own,
    starts,
    pieces,
    graph,
    initial,
    isDeterministic: automaton instanceof Dfa,
    distances: findDistances(graph),
  };
}

/** Adds a last state, with an epsilon move to each of `initials`. */
function withNewStart({ offsets, labels, heads, accept }: Graph, initials: ArrayLike<number>): Graph {
  const graph = graphWithRoom(new Int32Array(accept.length + 1), heads.length + initials.length);
  graph.accept.set(accept);
  graph.offsets.fill(graph.heads.length).set(offsets);
  graph.labels.fill(EPSILON).set(labels);
  graph.heads.set(heads);
  graph.heads.set(initials, heads.length);
  return graph;
}

/** The joint labels of a shortest word from a live state: the first piece of each label. O(m). */
export function shortestEnding({ graph, distances, starts, pieces }: Factor, from: number): number[] {
  const { offsets, labels, heads } = graph;
  const ending: number[] = [];
  // The states that epsilon moves reach and that are as near. The iterator of a Set sees what is added.
  for (let closure = new Set([from]), left = distances[from]; left > 0; left--) {
    let nearer = -1;
    for (const state of closure) {
      for (let t = offsets[state]; t < offsets[state + 1] && nearer < 0; t++) {
        if (labels[t] !== EPSILON) nearer = distances[heads[t]] < left ? t : -1;
        else if (distances[heads[t]] === left) closure.add(heads[t]);
      }
    }
    ending.push(pieces[starts[labels[nearer]]]);
    closure = new Set([heads[nearer]]);
  }
  return ending;
}
