import { expect, test } from "vitest";
import { EPSILON, Nfa } from "../src/index.js";
import { explore } from "../src/model/explore.js";
import { graphOf } from "../src/model/graph.js";
import { Subsets } from "../src/subsets/subsets.js";

// 0 -ε-> 1 -a-> 1, 1 -a-> 2 -b-> 3 -ε-> 4, and 4 accepts. State 5 is a dead end.
const nfa = Nfa.fromArrays({
  stateCount: 6,
  initial: 0,
  accept: [0, 0, 0, 0, 7, 0],
  tails: [0, 1, 1, 2, 3, 4],
  labels: [EPSILON, 0, 0, 1, EPSILON, 0],
  heads: [1, 1, 2, 3, 4, 5],
  alphabet: ["a", "b"],
});
const subsetsOf = () => new Subsets({ graph: graphOf(nfa), initials: nfa.initials, labelCount: 2 });

test("sets are closed, hold only states that read or accept, and are numbered once", () => {
  const subsets = subsetsOf();
  const start = subsets.numberOf(nfa.initials);
  const afterA = subsets.successor(start, 0);
  const afterAb = subsets.successor(afterA, 1);
  expect([start, afterA, afterAb].map((set) => [...subsets.membersOf(set)].sort())).toEqual([[1], [1, 2], [4]]);
  expect([subsets.successor(afterA, 0), subsets.tagOf(afterA), subsets.tagOf(afterAb)]).toEqual([afterA, 0, 7]);
  expect([subsets.successor(start, 1), subsets.successor(afterAb, 0)]).toEqual([-1, -1]);
});

test("a set outlives `clear` through its members", () => {
  const subsets = subsetsOf();
  const members = subsets.membersOf(subsets.successor(subsets.numberOf(nfa.initials), 0)).slice();
  subsets.clear();
  expect([subsets.count, subsets.bytes, subsets.numberOf(members)]).toEqual([0, 0, 0]);
  expect(subsets.tagOf(subsets.successor(0, 1))).toBe(7);
});

test("explore numbers keys breadth-first, and sorts each row", () => {
  const { graph, keys } = explore([2], (key, addTransition) => {
    addTransition(1, (key + 1) % 3);
    addTransition(0, key);
    return key;
  });
  expect([keys, [...graph.accept]]).toEqual([
    [2, 0, 1],
    [2, 0, 1],
  ]);
  expect([[...graph.labels], [...graph.heads]]).toEqual([
    [0, 1, 0, 1, 0, 1],
    [0, 1, 1, 2, 2, 0],
  ]);
});
