import { Random } from "@ptdfa/testing";
import { expect, test } from "vitest";
import { finish } from "../src/errors/race.js";
import { Stage, WorkBudget } from "../src/errors/work-budget.js";
import { determinize, EPSILON, minimize, Nfa } from "../src/index.js";
import { doubleReversal } from "../src/minimize/double-reversal.js";
import { minimizeByFastPath } from "../src/minimize/minimal-graph.js";
import { graphOf } from "../src/model/graph.js";

function nfaOf(accept: number[], moves: number[][], initial: number[]) {
  const [tails, labels, heads] = [0, 1, 2].map((i) => moves.map((move) => move[i]));
  return Nfa.fromArrays({ stateCount: accept.length, initial, accept, tails, labels, heads, alphabet: ["a", "b"] });
}

const methodsFor = (nfa: Nfa) =>
  doubleReversal({ graph: graphOf(nfa), initials: nfa.initials, labelCount: 2 }, minimizeByFastPath);

test("reversing twice gives the canonical minimal DFA, with its tag", () => {
  const random = new Random(1);
  for (let round = 0; round < 300; round++) {
    const size = 2 + random.below(8);
    const moves = Array.from({ length: 2 * size }, () => [
      random.below(size),
      random.below(3) + EPSILON,
      random.below(size),
    ]);
    const accept = Array.from({ length: size }, (_, state) => (state === 1 || random.chance(0.2) ? 5 : 0));
    const nfa = nfaOf(accept, moves, [0, random.below(size)]);
    const graph = finish(methodsFor(nfa)[0](new Stage(new WorkBudget())));
    expect(graph).toEqual(graphOf(minimize(determinize(nfa))));
  }
});

test("several tags rule it out", () => {
  expect(methodsFor(nfaOf([1, 2], [[0, 0, 1]], [0]))).toEqual([]);
});

test("minimize finds it for an NFA with 2^40 sets, none simulated, and a small language", () => {
  // Two chains guess that the 40th symbol from the end is an "a", or a "b". Together they say that there is one.
  const moves = [
    [0, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
    [0, 1, 41],
  ];
  const accept = Array(81).fill(0);
  for (const first of [1, 41]) {
    for (let state = first; state < first + 39; state++) moves.push([state, 0, state + 1], [state, 1, state + 1]);
    accept[first + 39] = 1;
  }
  // A further move keeps the chains from being bisimilar.
  moves.push([40, 0, 40], [80, 1, 80]);
  const nfa = nfaOf(accept, moves, [0]);
  expect(() => determinize(nfa, { workLimit: 1e6 })).toThrow("work limit");
  expect(minimize(nfa, { workLimit: 1e6 }).stateCount).toBe(41);
});
