// AT&T text as foma has it: tail, head and twice the symbol, or else one accepting state. State 0 is initial.
// This shares no code with @ptdfa/io, so a fault of its reader or writer shows as a disagreement.
import { EPSILON } from "@ptdfa/core";
import { IntList } from "@ptdfa/core/internal";
import { build, type Workload } from "./workload.js";

/** A label is written as its number plus 1, since some tools take 0 for epsilon. */
export function toAtt({ accept, tails, labels, heads }: Workload): string {
  const lines = Array.from(labels, (label, t) => {
    const symbol = label === EPSILON ? "@0@" : label + 1;
    return `${tails[t]}\t${heads[t]}\t${symbol}\t${symbol}\n`;
  });
  for (const [state, tag] of accept.entries()) if (tag !== 0) lines.push(`${state}\n`);
  return lines.join("");
}

/** For an automaton without epsilon moves. */
export function fromAtt(text: string): Workload {
  const [tails, labels, heads] = [new IntList(), new IntList(), new IntList()];
  const accepting = new Set<number>();
  let stateCount = 1;
  for (const [, tail, head, symbol] of text.matchAll(/^(\d+)(?:\t(\d+)\t(\d+))?/gm)) {
    stateCount = Math.max(stateCount, Number(tail) + 1, Number(head ?? 0) + 1);
    if (head === undefined) {
      accepting.add(Number(tail));
    } else {
      tails.push(Number(tail));
      labels.push(Number(symbol) - 1);
      heads.push(Number(head));
    }
  }
  const rows = Array.from({ length: stateCount }, (): number[] => []);
  for (let t = 0; t < tails.length; t++) rows[tails.items[t]].push(t);
  return build(stateCount, tails.length, (state, add) => {
    for (const t of rows[state].sort((a, b) => labels.items[a] - labels.items[b])) add(labels.items[t], heads.items[t]);
    return accepting.has(state);
  });
}
