import { Partition } from "@ptdfa/partition";
import { Random, tabulate } from "@ptdfa/testing";
import { describe, expect, test } from "vitest";
import { Dfa } from "../src/index.js";
import { Scratch } from "../src/memory/scratch.js";
import { refineBySplitters } from "../src/minimize/paper/valmari-lehtinen.js";
import { refineBackwards } from "../src/minimize/passes/backward-rounds.js";
import { Blocks } from "../src/minimize/passes/blocks.js";
import { refineForwards } from "../src/minimize/passes/forward-rounds.js";
import { hashPaths } from "../src/minimize/passes/path-hash.js";
import { graphOf } from "../src/model/graph.js";

function fibonacciWord(order) {
  let [previous, word] = [[1], [0]];
  for (let i = 1; i < order; i++) [previous, word] = [word, word.concat(previous)];
  return word;
}

function bySplitters(graph, scratch) {
  const blocks = Partition.fromKeys(graph.accept);
  const steps = refineBySplitters(graph, 1, blocks, scratch);
  return { steps, blockCount: blocks.setCount };
}

function byBackwardRounds(graph, scratch) {
  const representatives = graph.accept.map((tag) => graph.accept.indexOf(tag));
  const steps = refineBackwards(graph, { representatives, active: representatives.map((_, state) => state) }, scratch);
  return { steps, blockCount: new Set(representatives).size };
}

describe.each([bySplitters, byBackwardRounds].map((refine) => [refine.name, refine]))("%s", (_, refine) => {
  /** How often each transition is used, on average, for a one-letter cycle that is minimal already. */
  function usesOnCycle(accept) {
    const graph = graphOf(Dfa.fromArrays(tabulate(accept, [0], (state) => (state + 1) % accept.length)));
    const { steps, blockCount } = refine(graph, new Scratch());
    expect(blockCount).toBe(accept.length);
    return steps / accept.length;
  }

  test.each([10, 16, 22])("uses a transition of the Fibonacci cycle of order %i at most lg n + 1 times", (order) => {
    const word = fibonacciWord(order);
    const uses = usesOnCycle(word);
    expect(uses).toBeLessThanOrEqual(Math.log2(word.length) + 1);
    // This is the worst case, so the count must grow with lg n too.
    expect(uses).toBeGreaterThan(Math.log2(word.length) / 4);
  });

  test("takes the smaller half on a counter, where the larger would be quadratic", () => {
    expect(usesOnCycle([1, ...Array(4095).fill(0)])).toBeLessThanOrEqual(2);
  });
});

test("forward rounds finish a long cycle by themselves, by following its path", () => {
  const word = fibonacciWord(18);
  const twice = word.concat(word);
  const graph = graphOf(Dfa.fromArrays(tabulate(twice, [0], (state) => (state + 1) % twice.length)));
  const scratch = new Scratch();
  const blocks = new Blocks(twice.length, scratch);
  expect([refineForwards(graph, 1, blocks, scratch), blocks.count]).toEqual(["stable", word.length]);
});

test("the states of a lock differ before any round, by the path that leads to acceptance", () => {
  const random = new Random(2);
  const code = Array.from({ length: 3000 }, () => random.below(2));
  const accept = code.map((_, state) => +(state === code.length - 1));
  const lock = tabulate(accept, [0, 1], (state, label) => (label === code[state] ? (state + 1) % code.length : 0));
  const hashes = Int32Array.from(accept);
  hashPaths(graphOf(Dfa.fromArrays(lock)), hashes, new Scratch());
  expect(new Set(hashes).size).toBe(code.length);
});
