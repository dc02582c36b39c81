// Nondeterministic workloads: a label may repeat in a row, and may be EPSILON.
import { EPSILON } from "@ptdfa/core";
import { IntList } from "@ptdfa/core/internal";
import { Random } from "@ptdfa/testing";
import { build, offsetsOf, rowsOf, type Workload } from "./workload.js";

/** Takes states and transitions in any order. State 0 is there from the start, and is initial. */
export class NfaBuilder {
  readonly #rows: [label: number, head: number][][] = [[]];
  readonly #accepting = new Set<number>();
  #transitionCount = 0;

  addState(): number {
    return this.#rows.push([]) - 1;
  }

  accept(state: number): void {
    this.#accepting.add(state);
  }

  /** Adds one transition for each of `labels`. */
  connect(tail: number, labels: readonly number[], head: number): void {
    for (const label of labels) this.#rows[tail].push([label, head]);
    this.#transitionCount += labels.length;
  }

  /** Adds the prefix tree of `words` below `root`, and returns the states in which they end. */
  addWords(root: number, words: readonly string[]): number[] {
    const children = new Map<number, number>();
    return words.map((word) => {
      let state = root;
      for (const byte of Buffer.from(word)) {
        let child = children.get(256 * state + byte);
        if (child === undefined) {
          child = this.addState();
          children.set(256 * state + byte, child);
          this.connect(state, [byte], child);
        }
        state = child;
      }
      return state;
    });
  }

  finish(): Workload {
    return build(this.#rows.length, this.#transitionCount, (state, add) => {
      for (const [label, head] of this.#rows[state].sort((a, b) => a[0] - b[0])) add(label, head);
      return this.#accepting.has(state);
    });
  }
}

/** The textbook subset construction. Our `determinize` merges states as it goes, which would leave a minimizer less to do. */
export function subsetConstruction(nfa: Workload): Workload {
  const offsets = offsetsOf(nfa);
  const random = new Random(13);
  // A subset's hash is the exclusive or of its states' codes, so its members need no order.
  const codes = nfa.accept.map(() => random.below(2 ** 30));
  const numbersByHash = new Map<number, number[]>();
  const subsets: number[][] = [];
  const seenIn = new Int32Array(nfa.stateCount);
  let visit = 0;

  function numberOfClosure(states: readonly number[]): number {
    const subset: number[] = [];
    const isMember = (state: number): boolean => seenIn[state] === visit;
    const include = (state: number): void => {
      if (!isMember(state)) subset.push(state);
      seenIn[state] = visit;
    };
    visit++;
    for (const state of states) include(state);
    let hash = 0;
    for (const state of subset) {
      hash ^= codes[state];
      for (let t = offsets[state]; t < offsets[state + 1] && nfa.labels[t] === EPSILON; t++) include(nfa.heads[t]);
    }
    const candidates = numbersByHash.get(hash) ?? [];
    const known = candidates.find((other) => subsets[other].length === subset.length && subsets[other].every(isMember));
    if (known !== undefined) return known;
    numbersByHash.set(hash, [...candidates, subsets.length]);
    return subsets.push(subset) - 1;
  }

  const [accept, tails, labels, heads] = [new IntList(), new IntList(), new IntList(), new IntList()];
  numberOfClosure([nfa.initial]);
  for (const [tail, subset] of subsets.entries()) {
    const targets: number[][] = [];
    for (const state of subset) {
      for (let t = offsets[state]; t < offsets[state + 1]; t++) {
        if (nfa.labels[t] === EPSILON) continue;
        targets[nfa.labels[t]] ??= [];
        targets[nfa.labels[t]].push(nfa.heads[t]);
      }
    }
    targets.forEach((states, label) => {
      tails.push(tail);
      labels.push(label);
      heads.push(numberOfClosure(states));
    });
    accept.push(subset.some((state) => nfa.accept[state] !== 0) ? 1 : 0);
  }
  return {
    stateCount: subsets.length,
    initial: 0,
    accept: accept.view(),
    tails: tails.view(),
    labels: labels.view(),
    heads: heads.view(),
  };
}

/** Whether `nfa` accepts `word`. It shares no code with any contestant, so it can check their words. */
export function accepts(nfa: Workload, word: readonly number[]): boolean {
  const row = rowsOf(nfa);
  const addHeads = (tails: Set<number>, wanted: number, heads: Set<number>): Set<number> => {
    for (const tail of tails) row(tail, (label, head) => label === wanted && heads.add(head));
    return heads;
  };
  // A loop over a Set also visits what is added on the way.
  const close = (states: Set<number>): Set<number> => addHeads(states, EPSILON, states);
  let states = close(new Set([nfa.initial]));
  for (const label of word) states = close(addHeads(states, label, new Set()));
  return [...states].some((state) => nfa.accept[state] !== 0);
}
