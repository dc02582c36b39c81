import { type Char, DFA } from "refa";
import type { Workload } from "../workloads/workload.js";
import type { RowDfa } from "./fingerprint.js";

export function toRefa({ initial, accept, tails, labels, heads }: Workload): DFA {
  const dfa = DFA.empty({ maxCharacter: 0x10ffff as Char });
  const nodes = Array.from(accept, (_, state) => (state === initial ? dfa.initial : DFA.nodeFactory.createNode()));
  for (let t = 0; t < tails.length; t++) nodes[tails[t]].out.set(labels[t] as Char, nodes[heads[t]]);
  for (let state = 0; state < accept.length; state++) if (accept[state] !== 0) dfa.finals.add(nodes[state]);
  return dfa;
}

export function fromRefa(dfa: DFA): RowDfa {
  const numbers = new Map([...dfa.nodes()].map((node, number) => [node, number]));
  const [accept, offsets, labels, heads]: number[][] = [[], [0], [], []];
  for (const node of numbers.keys()) {
    for (const [{ min, max }, head] of node.out.entries()) {
      for (let label: number = min; label <= max; label++) {
        labels.push(label);
        heads.push(numbers.get(head) as number);
      }
    }
    accept.push(dfa.finals.has(node) ? 1 : 0);
    offsets.push(heads.length);
  }
  return { initial: numbers.get(dfa.initial) as number, accept, offsets, labels, heads };
}
