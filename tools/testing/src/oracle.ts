import type { PlainDfa } from "./automata.js";

export interface OracleResult {
  /** Numbered breadth-first, with labels in rising order. */
  minimal: PlainDfa;
  /** For each state of the input, its number in `minimal`, or why it has none. */
  fates: (number | "unreachable" | "dead")[];
}

/**
 * Minimizes by the textbook's table filling, on the automaton completed with a sink.
 * It trims nothing beforehand: a state is dead when the table cannot tell it from the sink.
 */
export function tableFilling(dfa: PlainDfa): OracleResult {
  const sink = dfa.stateCount;
  const symbols = [...new Set(dfa.labels)].sort((a, b) => a - b);
  const tags = [...dfa.accept, 0];
  const next = tags.map(() => symbols.map(() => sink));
  dfa.tails.forEach((tail, t) => {
    next[tail][symbols.indexOf(dfa.labels[t])] = dfa.heads[t];
  });

  const differ = tags.map((p) => tags.map((q) => p !== q));
  for (let changed = true; changed; ) {
    changed = false;
    for (let p = 0; p <= sink; p++) {
      for (let q = 0; q < p; q++) {
        if (differ[p][q] || !next[p].some((head, a) => differ[head][next[q][a]])) continue;
        differ[p][q] = differ[q][p] = changed = true;
      }
    }
  }

  const kept = [dfa.initial];
  const numberOf = (state: number): number => kept.findIndex((other) => !differ[state][other]);
  const minimal: PlainDfa = { stateCount: 0, initial: 0, accept: [], tails: [], labels: [], heads: [] };
  for (const state of kept) {
    next[state].forEach((head, a) => {
      if (!differ[head][sink]) return;
      if (numberOf(head) < 0) kept.push(head);
      minimal.tails.push(minimal.stateCount);
      minimal.labels.push(symbols[a]);
      minimal.heads.push(numberOf(head));
    });
    minimal.accept[minimal.stateCount++] = tags[state];
  }

  const reached = new Set([dfa.initial]);
  for (const state of reached) for (const head of next[state]) reached.add(head);
  const fates = dfa.accept.map((_, state) => {
    if (!reached.has(state)) return "unreachable";
    return state === dfa.initial || differ[state][sink] ? numberOf(state) : "dead";
  });
  return { minimal, fates };
}
