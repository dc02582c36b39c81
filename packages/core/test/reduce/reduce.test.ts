import { Partition } from "@ptdfa/partition";
import { Random, randomDfa } from "@ptdfa/testing";
import { describe, expect, test } from "vitest";
import { Dfa, EPSILON, equivalent, minimize, Nfa, reduce, reduceWithMap, trim, UNREACHABLE } from "../../src/index.js";
import { Scratch } from "../../src/memory/scratch.js";
import { graphOf } from "../../src/model/graph.js";
import { refineToBisimulation } from "../../src/reduce/bisimulation.js";
import { keysBySignatures } from "../../src/reduce/hashed-signatures.js";
import { canonical, naiveBisimulation, reachableStates, systemOf } from "./naive.js";

const range = (count) => Array.from({ length: count }, (_, i) => i);

function refine(system) {
  const nfa = Nfa.fromArrays(system);
  const blocks = Partition.fromKeys(nfa.accept);
  const steps = refineToBisimulation(graphOf(nfa), nfa.alphabet.size, blocks, new Scratch());
  return { blocks: canonical(blocks.setOfEach()), steps };
}

function randomSystem(random, stateCount) {
  const labelCount = 1 + random.below(3);
  const tagCount = 1 + random.below(3);
  const state = () => random.below(stateCount);
  const triples = range(random.below(3 * stateCount)).map(() => [state(), random.below(labelCount) - 1, state()]);
  const accept = range(stateCount).map(() => (random.chance(0.2) ? random.below(tagCount) : 0));
  return systemOf(accept, triples, [state(), state()]);
}

/** Copies each state, and leads each transition to some copies of its head. Then adds a few that spoil the likeness. */
function unfold(random, system, copies) {
  const stateCount = system.stateCount * copies;
  const triples = [];
  for (const [t, tail] of system.tails.entries()) {
    for (const copy of range(copies)) {
      for (const _ of range(1 + random.below(3))) {
        triples.push([tail * copies + copy, system.labels[t], system.heads[t] * copies + random.below(copies)]);
      }
    }
  }
  for (const _ of range(random.below(3))) triples.push([random.below(stateCount), 0, random.below(stateCount)]);
  const accept = range(stateCount).map((state) => system.accept[Math.floor(state / copies)]);
  const initial = system.initial.map((state) => state * copies);
  return systemOf(accept, triples, initial);
}

describe("refinement", () => {
  test.each([
    [2, 3, [0, 0]],
    [3, 1, [0, 0, 1]],
    [3, 2, [0, 0, 0]],
    [4, 1, [0, 0, 0, 0]],
  ])(
    "agrees with naive refinement on every system of %i states and %i labels",
    (states, labels, accept) => {
      const possible = range(states).flatMap((tail) =>
        range(labels).flatMap((label) => range(states).map((head) => [tail, label - 1, head])),
      );
      const rowBits = states * labels;
      const rowOf = (chosen, state) => (chosen >> (state * rowBits)) % 2 ** rowBits;
      const sizeOf = (row) => row.toString(2).replaceAll("0", "").length;
      const degrees = range(2 ** rowBits).map(sizeOf);
      const hasTags = accept.includes(1);
      const wrong = [];
      for (let chosen = 0; chosen < 2 ** possible.length; chosen++) {
        // Up to renaming: without tags, every system has a numbering in which no state has fewer moves than the last.
        const falls = (state) => degrees[rowOf(chosen, state)] > degrees[rowOf(chosen, state + 1)];
        if (!hasTags && range(states - 1).some(falls)) continue;
        const triples = possible.filter((_, bit) => (chosen >> bit) & 1);
        const system = systemOf(accept, triples);
        if (String(refine(system).blocks) !== String(naiveBisimulation(system).blocks)) wrong.push(system);
      }
      expect(wrong.slice(0, 1)).toEqual([]);
    },
    120_000,
  );

  test("agrees with naive refinement on random systems with many bisimilar states", () => {
    const random = new Random(1);
    for (let round = 0; round < 600; round++) {
      const system = unfold(random, randomSystem(random, 1 + random.below(30)), 1 + random.below(6));
      expect(refine(system).blocks, JSON.stringify(system)).toEqual(naiveBisimulation(system).blocks);
    }
  });

  test("hashed signatures tell apart the states of a shallow system, and soon give up on a deep one", () => {
    const keyCount = (system) => new Set(keysBySignatures(graphOf(Nfa.fromArrays(system)), new Scratch())).size;
    const shifts = range(1024).flatMap((state) => [0, 1].map((bit) => [state, bit, (2 * state + bit) % 1024]));
    const topBits = range(1024).map((state) => state >> 9);
    expect(keyCount(systemOf(topBits, shifts))).toBe(1024);
    expect(keyCount(countdown(1024))).toBeLessThan(20);
  });

  /** A countdown that may skip a step: each round of signatures tells only two more states from the rest. */
  function countdown(length) {
    const triples = range(length).flatMap((state) => [1, 2].map((step) => [state, 0, state + step]));
    const inside = triples.filter(([, , head]) => head < length);
    return systemOf(Array(length).fill(0), inside);
  }

  test("uses each transition twice at most where rounds of signatures are quadratic", () => {
    expect(naiveBisimulation(countdown(200)).rounds).toBe(100);
    const system = countdown(20_000);
    const { blocks, steps } = refine(system);
    expect(new Set(blocks).size).toBe(system.stateCount);
    expect(steps).toBeLessThanOrEqual(2 * system.tails.length);
  });

  test("uses a transition at most lg n + 1 times on a Fibonacci cycle with a choice of two copies at each step", () => {
    let [previous, word] = [[1], [0]];
    while (word.length < 4000) [previous, word] = [word, word.concat(previous)];
    const stateCount = 2 * word.length;
    const triples = range(stateCount).flatMap((state) =>
      [2, 3].map((step) => [state, 0, (state - (state % 2) + step) % stateCount]),
    );
    const accept = word.flatMap((tag) => [tag, tag]);
    const { blocks, steps } = refine(systemOf(accept, triples));
    expect(blocks).toEqual(range(stateCount).map((state) => state >> 1));
    expect(steps / triples.length).toBeLessThanOrEqual(Math.log2(stateCount) + 1);
    // This is the worst case, so the count must grow with lg n too.
    expect(steps / triples.length).toBeGreaterThan(Math.log2(stateCount) / 4);
  });
});

describe("reduce", () => {
  test("gives the quotient of the reachable states, and a map onto it", () => {
    const random = new Random(2);
    for (let round = 0; round < 300; round++) {
      const system = unfold(random, randomSystem(random, 1 + random.below(8)), 1 + random.below(4));
      const input = Nfa.fromArrays(system);
      const { nfa, stateMap } = reduceWithMap(input);
      const reached = reachableStates(system);
      const expected = naiveBisimulation(system).blocks.map((block, state) => (reached.has(state) ? block : -1));
      expect(canonical(stateMap)).toEqual(canonical(expected));
      expect(Array.from(stateMap, (state) => state !== UNREACHABLE)).toEqual(expected.map((block) => block >= 0));

      const images = [...input.transitions()]
        .filter(([tail]) => reached.has(tail))
        .map(([tail, label, head]) => [stateMap[tail], label, stateMap[head]])
        .sort((a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2]);
      expect([...nfa.transitions()].map(String)).toEqual([...new Set(images.map(String))]);
      expect(nfa.stateCount).toBe(new Set([...reached].map((state) => stateMap[state])).size);
      for (const state of reached) expect(nfa.accept[stateMap[state]]).toBe(system.accept[state]);
      expect([...nfa.initials]).toEqual([...new Set(system.initial.map((state) => stateMap[state]))].sort());
      expect(equivalent(nfa, input)).toBe(true);
      expect(reduce(nfa)).toEqual(nfa);
    }
  });

  test("is minimization on a DFA without dead states", () => {
    const random = new Random(3);
    for (let round = 0; round < 200; round++) {
      const dfa = trim(Dfa.fromArrays(randomDfa(random, { states: 12, labels: [0, 1], tags: 2 })));
      expect([...reduce(dfa).transitions()]).toEqual([...minimize(dfa).transitions()]);
    }
  });

  test("tells a choice made early from one made late, which have one language", () => {
    const transitions = [
      ["early", "coin", "wants tea"],
      ["early", "coin", "wants coffee"],
      ["wants tea", "tea", "served"],
      ["wants coffee", "coffee", "served"],
      ["late", "coin", "paid"],
      ["paid", "tea", "also served"],
      ["paid", "coffee", "also served"],
    ];
    const machines = Nfa.from({ initial: ["early", "late"], accepting: [], transitions });
    const { nfa, stateMap } = reduceWithMap(machines);
    expect([nfa.stateCount, nfa.initials.length]).toEqual([6, 2]);
    expect(stateMap[machines.stateOf("served")]).toBe(stateMap[machines.stateOf("also served")]);
  });

  test("keeps epsilon moves, the alphabet and the names of tags", () => {
    const input = Nfa.fromArrays({ ...systemOf([0, 1], [[0, EPSILON, 1]]), tagNames: ["word"] });
    const nfa = reduce(input);
    expect([...nfa.transitions()]).toEqual([[0, EPSILON, 1]]);
    expect(nfa.alphabet).toBe(input.alphabet);
    expect(nfa.tagNames).toEqual(["word"]);
  });

  test("sorts a long run of heads on one label, and copes with a label for each transition", () => {
    const fan = range(5000).flatMap((i) => [
      [0, 0, 5000 - i],
      [i + 1, 1 + (i % 2500), 5001],
    ]);
    const nfa = reduce(Nfa.fromArrays(systemOf(Array(5002).fill(0), fan)));
    expect([nfa.stateCount, nfa.transitionCount]).toEqual([2502, 5000]);
    expect([...nfa.heads.subarray(0, 2500)]).toEqual(range(2500).map((i) => i + 1));
  });

  test.each([reduce, reduceWithMap])("refuses what is no automaton", (operation) => {
    expect(() => operation({ states: [] })).toThrow(expect.objectContaining({ code: "INVALID_ARGUMENT" }));
  });
});
