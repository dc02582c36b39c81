import type { Random } from "./random.js";

/** A DFA as plain lists, in the shape that `Dfa.fromArrays` takes. */
export interface PlainDfa {
  stateCount: number;
  initial: number;
  accept: number[];
  tails: number[];
  labels: number[];
  heads: number[];
}

/** Builds a DFA from its transition function, which gives -1 where there is no transition. */
export function tabulate(accept: number[], labels: number[], next: (state: number, label: number) => number): PlainDfa {
  const dfa: PlainDfa = { stateCount: accept.length, initial: 0, accept, tails: [], labels: [], heads: [] };
  for (let state = 0; state < accept.length; state++) {
    for (const label of labels) {
      const head = next(state, label);
      if (head < 0) continue;
      dfa.tails.push(state);
      dfa.labels.push(label);
      dfa.heads.push(head);
    }
  }
  return dfa;
}

/** Each of the (states + 1)^(states × labels) partial tables, with each set of accepting states. */
export function* everyPartialDfa(states: number, labels: number): Generator<PlainDfa> {
  const radix = states + 1;
  for (let table = 0; table < radix ** (states * labels); table++) {
    for (let accepting = 0; accepting < 2 ** states; accepting++) {
      yield tabulate(
        Array.from({ length: states }, (_, state) => (accepting >> state) & 1),
        [...Array(labels).keys()],
        (state, label) => (Math.floor(table / radix ** (state * labels + label)) % radix) - 1,
      );
    }
  }
}

export interface RandomDfaShape {
  states: number;
  labels: number[];
  /** The chance that a transition exists. */
  density?: number;
  /** The chance that a state accepts. */
  accepting?: number;
  tags?: number;
  acyclic?: boolean;
}

export function randomDfa(random: Random, shape: RandomDfaShape): PlainDfa {
  const { states, labels, density = 0.7, accepting = 0.4, tags = 1, acyclic = false } = shape;
  const accept = Array.from({ length: states }, () => (random.chance(accepting) ? 1 + random.below(tags) : 0));
  return tabulate(accept, labels, (state) => {
    const lowest = acyclic ? state + 1 : 0;
    return lowest < states && random.chance(density) ? lowest + random.below(states - lowest) : -1;
  });
}

/** The same language with each state copied, and with states and transitions in random order. */
export function disguise(random: Random, dfa: PlainDfa, copies: number): PlainDfa {
  const stateCount = dfa.stateCount * copies;
  const numbers = random.permutation(stateCount);
  const copyOf = (state: number, copy: number): number => numbers[state * copies + copy];
  const accept = Array<number>(stateCount);
  for (let i = 0; i < stateCount; i++) accept[numbers[i]] = dfa.accept[Math.floor(i / copies)];
  const result: PlainDfa = { stateCount, initial: copyOf(dfa.initial, 0), accept, tails: [], labels: [], heads: [] };
  for (const i of random.permutation(dfa.tails.length * copies)) {
    const t = Math.floor(i / copies);
    result.tails.push(copyOf(dfa.tails[t], i % copies));
    result.labels.push(dfa.labels[t]);
    result.heads.push(copyOf(dfa.heads[t], random.below(copies)));
  }
  return result;
}
