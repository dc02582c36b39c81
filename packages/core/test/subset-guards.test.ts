/** Fallbacks of the subset engine, the products and the budget that ordinary inputs never reach. */
import { everyWord, Random } from "@ptdfa/testing";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { buildDfa } from "../src/determinize/determinize.js";
import { Simulation, simulationSteps } from "../src/determinize/simulation.js";
import { SubsetConstruction } from "../src/determinize/subset-construction.js";
import { finish } from "../src/errors/race.js";
import { attempt, Stage } from "../src/errors/work-budget.js";
import {
  determinize,
  difference,
  EPSILON,
  findWord,
  intersection,
  minimize,
  Nfa,
  PtdfaError,
  reverse,
  union,
  WorkBudget,
} from "../src/index.js";
import { Scratch } from "../src/memory/scratch.js";
import { RowBuilder } from "../src/model/explore.js";
import { graphOf } from "../src/model/graph.js";
import { Product } from "../src/product/product.js";
import { StateSet } from "../src/subsets/state-set.js";
import { Subsets } from "../src/subsets/subsets.js";

const ALL_BITS = -1;
const hashing = vi.hoisted(() => ({ mask: -1 }));

vi.mock("../src/memory/hash-table.js", async (importOriginal) => {
  const original = await importOriginal<typeof import("../src/memory/hash-table.js")>();
  return { ...original, mix: (first, second) => original.mix(first, second) & hashing.mask };
});

beforeEach(() => {
  hashing.mask = ALL_BITS;
  vi.restoreAllMocks();
});

const SYMBOLS = ["a", "b"];
const [A, B] = [0, 1];
const WORDS = everyWord(SYMBOLS, 6);

function nfaOf(accept: number[], moves: number[][], initial = [0]) {
  const [tails, labels, heads] = [0, 1, 2].map((i) => moves.map((move) => move[i]));
  return Nfa.fromArrays({ stateCount: accept.length, initial, accept, tails, labels, heads, alphabet: SYMBOLS });
}

function randomNfa(random: Random) {
  const size = 3 + random.below(6);
  const moves = Array.from({ length: 3 * size }, () => [
    random.below(size),
    random.chance(0.1) ? EPSILON : random.below(2),
    random.below(size),
  ]);
  const accept = Array.from({ length: size }, () => (random.chance(0.3) ? 1 + random.below(2) : 0));
  return nfaOf(accept, moves);
}

const bare = (nfa: Nfa) => ({ graph: graphOf(nfa), initials: nfa.initials, labelCount: SYMBOLS.length });
const onBoth = (tail: number, head: number) => [A, B].map((label) => [tail, label, head]);
const chain = (from: number, to: number) => Array.from({ length: to - from }, (_, i) => onBoth(from + i, from + i + 1));

/** The tag of a word, by the textbook's sets, which are not hashed. */
function tagsBySets(nfa: Nfa, words: string[][]): number[] {
  const moves = [...nfa.transitions()];
  const close = (states: Set<number>) => {
    for (const state of states) {
      for (const [tail, label, head] of moves) if (tail === state && label === EPSILON) states.add(head);
    }
    return states;
  };
  const follow = (states: Set<number>, symbol: string) => {
    const taken = moves.filter(([tail, label]) => SYMBOLS[label] === symbol && states.has(tail));
    return close(new Set(taken.map((move) => move[2])));
  };
  return words.map((word) => {
    const tags = [...word.reduce(follow, close(new Set(nfa.initials)))].map((state) => nfa.accept[state]);
    return tags.some(Boolean) ? Math.min(...tags.filter(Boolean)) : 0;
  });
}

function tagsByRows({ offsets, labels, heads, accept }, words: string[][]): number[] {
  const follow = (state: number, symbol: string) => {
    for (let t = offsets[state]; t < offsets[state + 1]; t++) if (SYMBOLS[labels[t]] === symbol) return heads[t];
    return -1;
  };
  return words.map((word) => accept[word.reduce(follow, 0)] ?? 0);
}

describe.each([0, 1 << 31, 0xf0000003])("with hashes cut to the bits %i", (mask) => {
  const withCollisions = (action) => {
    hashing.mask = mask;
    const result = action();
    hashing.mask = ALL_BITS;
    return result;
  };

  test("sets are told apart by their members", () => {
    const random = new Random(1);
    for (let round = 0; round < 60; round++) {
      const nfa = randomNfa(random);
      const dfa = withCollisions(() => determinize(nfa));
      expect(tagsByRows(dfa, WORDS)).toEqual(tagsBySets(nfa, WORDS));
      expect(dfa).toEqual(determinize(nfa));
    }
  });

  test("a remembered kernel is told apart by the set to which it is added", () => {
    // The long path of epsilon moves, from 0 to 20, makes the kernel {0} worth remembering.
    const path = Array.from({ length: 20 }, (_, state) => [state, EPSILON, state + 1]);
    const subsets = new Subsets(bare(nfaOf([...Array(20).fill(0), 1, 1, 1], path)));
    const joinedWith = (state: number) => {
      const base = subsets.numberOf(Int32Array.of(state));
      return [...subsets.membersOf(subsets.numberOf(Int32Array.of(0), 0, 1, base))].sort().join();
    };
    expect(withCollisions(() => [21, 22, 21].map(joinedWith))).toEqual(["20,21", "20,22", "20,21"]);
  });

  test("the tuples of a search are told apart", () => {
    const random = new Random(2);
    const lengths = new Set();
    for (let round = 0; round < 60; round++) {
      const [a, b, c] = [0, 1, 2].map(() => randomNfa(random));
      const [inA, inB, inC] = [a, b, c].map((nfa) => tagsBySets(nfa, WORDS));
      const fitting = WORDS.filter((_, i) => inA[i] !== 0 && inB[i] !== 0 && inC[i] === 0);
      const word = withCollisions(() => findWord({ all: [a, b], none: [c] }, { shortest: true }));
      expect(word).toEqual(findWord({ all: [a, b], none: [c] }, { shortest: true }));
      if (fitting.length > 0) expect(word.length).toBe(fitting[0].length);
      lengths.add(word?.length);
    }
    expect(lengths.size).toBeGreaterThan(3);
  });

  test("the pairs of a product are told apart", () => {
    const random = new Random(3);
    for (let round = 0; round < 20; round++) {
      const nfas = [randomNfa(random), randomNfa(random)];
      for (const [a, b] of [nfas, nfas.map((nfa) => minimize(nfa))]) {
        const results = () => [intersection(a, b), difference(a, b), union(a, b), reverse(a)];
        expect(withCollisions(results)).toEqual(results());
      }
    }
  });
});

test("a set that does not hold its failure link makes its row from all its members", () => {
  // The link of {2} is {1}, where the initial set goes on "a". To take over its row would accept "bab".
  const moves = [
    [0, A, 1],
    [0, B, 3],
    [3, A, 2],
    [1, B, 4],
    [2, A, 4],
  ];
  const dfa = determinize(nfaOf([0, 0, 0, 0, 1], moves));
  expect(WORDS.filter((word) => dfa.accepts(word)).map((word) => word.join(""))).toEqual(["ab", "baa"]);
});

describe("the simulation preorder", () => {
  /** Accepts the words with an "a" at `distance` from the end. No state simulates another, so each set is needed. */
  const nthFromEnd = (distance: number) => [...onBoth(0, 0), [0, A, 1], ...chain(1, distance).flat()];

  test("is not used where pruning would gain too little", () => {
    const samples = vi.spyOn(SubsetConstruction.prototype, "shareLeftBy");
    const nfa = nfaOf([...Array(12).fill(0), 1], nthFromEnd(12));
    const dfa = determinize(nfa);
    expect(samples.mock.results.length).toBeGreaterThan(1);
    expect(new Set(samples.mock.results.map(({ value }) => value))).toEqual(new Set([1]));
    expect(dfa.stateCount).toBe(2 ** 12);
    const words = WORDS.map((word) => [...word, ...Array(8).fill("b")]);
    expect(tagsByRows(dfa, words)).toEqual(tagsBySets(nfa, words));
  });

  test("is not sought where the pairs of states are too many to number", () => {
    const find = vi.spyOn(Simulation, "find");
    const search = vi.spyOn(SubsetConstruction.prototype, "searchSteps", "get").mockReturnValue(Infinity);
    const length = 50_000;
    const nfa = nfaOf([...Array(length).fill(0), 1], chain(0, length).flat());
    expect(simulationSteps(bare(nfa))).toBe(Infinity);
    const dfa = determinize(nfa, { workLimit: Infinity });
    expect([search.mock.calls.length, find.mock.calls.length]).toEqual([1, 0]);
    expect([length - 1, length, length + 1].map((count) => dfa.accepts("a".repeat(count)))).toEqual([
      false,
      true,
      false,
    ]);
  });

  test("keeps every tag, with epsilon moves and edges that lead backwards", () => {
    const random = new Random(4);
    let smaller = 0;
    for (let round = 0; round < 100; round++) {
      const nfa = randomNfa(random);
      const stage = new Stage(new WorkBudget());
      const { prune } = finish(Simulation.find(bare(nfa), stage));
      const construction = new SubsetConstruction(bare(nfa), stage, new Scratch(), { prune });
      while (construction.addRow());
      expect(tagsByRows(construction.graph, WORDS)).toEqual(tagsBySets(nfa, WORDS));
      smaller += +(construction.setCount < determinize(nfa).stateCount);
    }
    expect(smaller).toBeGreaterThan(20);
  });
});

test("a construction that pauses at every chance, within its race too, gives a DFA with the same tags", () => {
  const moves = [...onBoth(0, 0), [0, A, 1], ...chain(1, 40).flat(), [3, EPSILON, 5]];
  const nfa = nfaOf([0, ...Array(40).fill(1)], moves);
  const stage = new Stage(new WorkBudget());
  stage.turnEnd = 0;
  const run = buildDfa(bare(nfa), stage, new Scratch());
  let pauses = 0;
  let step = run.next();
  for (; !step.done; step = run.next()) pauses++;
  expect(pauses).toBeGreaterThan(100);
  const words = WORDS.map((word) => [...word, ...Array(36).fill("b")]);
  expect(tagsByRows(step.value, words)).toEqual(tagsBySets(nfa, words));
});

test("a set forgets its old members when its stamps start again", () => {
  const set = new StateSet(2, new Scratch());
  set.assign(Int32Array.of(0), 0, 1);
  for (let round = 0; round < 2 ** 31 - 1; round++) set.clear();
  set.add(1);
  expect([set.has(0), set.has(1), set.size]).toEqual([false, true, 1]);
});

test("one node with 2^40 successors runs into the work limit while they are listed", () => {
  const fork = nfaOf(
    [0, 1, 1],
    [1, 2].map((head) => [0, A, head]),
  );
  const stage = new Stage(new WorkBudget(100_000));
  const product = new Product(Array(40).fill(fork), undefined, fork.alphabet, stage);
  expect(product.countChoices(0)).toBe(2 ** 40);
  expect(() => product.listMoves(0, new RowBuilder())).toThrow("work limit");
  expect(findWord({ all: Array(40).fill(fork) })).toEqual(findWord({ all: [fork] }));
});

describe("a shortcut", () => {
  const spendTwice = (stage) => {
    stage.spend(60);
    stage.spend(60);
    return "done";
  };

  test("is given up past its share, and its steps are paid for", () => {
    const budget = new WorkBudget();
    expect([attempt(budget, 119, spendTwice), budget.spent]).toEqual([undefined, 60]);
    expect([attempt(budget, 120, spendTwice), budget.spent]).toEqual(["done", 180]);
  });

  test("is given up at a size limit, but does not hide the work limit", () => {
    const tooLarge = () => {
      throw new PtdfaError("SIZE_LIMIT", "too large");
    };
    expect(attempt(new WorkBudget(), 120, tooLarge)).toBeUndefined();
    expect(() => attempt(new WorkBudget(100), 120, spendTwice)).toThrow("work limit of 100 steps");
  });

  test("within another ends that one too, when the outer share is spent", () => {
    const outer = (stage) => attempt(stage, 120, spendTwice) ?? "the other way";
    expect(attempt(new WorkBudget(), 100, outer)).toBeUndefined();
  });
});
