/** With bits of every hash cleared, hashes collide or crowd their tables, and each guard against that must hold. */
import { disguise, Random, randomDfa, tableFilling, tabulate } from "@ptdfa/testing";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { Dfa, determinize, minimize, Nfa, reduceWithMap } from "../src/index.js";
import { Scratch } from "../src/memory/scratch.js";
import { minimizeByFastPath } from "../src/minimize/minimal-graph.js";
import { refineBySplitters } from "../src/minimize/paper/valmari-lehtinen.js";
import { mergeAcyclic } from "../src/minimize/passes/acyclic.js";
import { refineBackwards } from "../src/minimize/passes/backward-rounds.js";
import { findEqualRows } from "../src/minimize/passes/equal-rows.js";
import { refineForwards } from "../src/minimize/passes/forward-rounds.js";
import { mergeMostLabels } from "../src/model/merge-labels.js";
import { renumberBreadthFirst } from "../src/trim/breadth-first.js";
import { randomCases, runPoisoned } from "./minimize-cases.js";
import { toPlain } from "./plain.js";
import { canonical, naiveBisimulation, systemOf } from "./reduce/naive.js";

const ALL_BITS = -1;
/** Hashes still differ, but their high bits choose the slot, so all start their search at one. */
const LOW_BITS = 0xffff;

const hashing = vi.hoisted(() => ({ mask: -1, tables: [] }));

vi.mock("../src/memory/hash-table.js", async (importOriginal) => {
  const original = await importOriginal<typeof import("../src/memory/hash-table.js")>();
  class WatchedTable extends original.HashTable {
    constructor(expected) {
      super(expected);
      hashing.tables.push(this);
    }
  }
  return { ...original, HashTable: WatchedTable, mix: (first, second) => original.mix(first, second) & hashing.mask };
});
vi.mock("../src/minimize/paper/valmari-lehtinen.js", { spy: true });
vi.mock("../src/minimize/passes/acyclic.js", { spy: true });
vi.mock("../src/minimize/passes/backward-rounds.js", { spy: true });
vi.mock("../src/minimize/passes/forward-rounds.js", { spy: true });

const fastPath = (dfa) => runPoisoned(minimizeByFastPath, dfa);
const range = (count) => Array.from({ length: count }, (_, i) => i);

beforeEach(() => {
  hashing.mask = ALL_BITS;
});

describe.each([ALL_BITS, 0, 1 << 31, 0xf0000003, 0xff])("with hashes cut to the bits %i", (mask) => {
  beforeEach(() => {
    hashing.mask = mask;
  });

  test("minimize is exact when most labels behave alike", () => {
    const random = new Random(8);
    let merged = 0;
    for (let i = 0; i < 60; i++) {
      const base = randomDfa(random, { states: 12, labels: [0, 1, 2, 3], density: random.pick([0.6, 1]), tags: 3 });
      const heads = new Map(base.tails.map((tail, t) => [`${tail} ${base.labels[t]}`, base.heads[t]]));
      const kinds = Array.from({ length: 160 }, () => random.below(4));
      // A few transitions break ranks: they lead elsewhere, or are missing.
      const wide = tabulate(base.accept, [...kinds.keys()], (state, label) =>
        random.chance(0.004) ? random.below(13) - 1 : (heads.get(`${state} ${kinds[label]}`) ?? -1),
      );
      const dfa = Dfa.fromArrays(disguise(random, wide, 1));
      if (mergeMostLabels(dfa, dfa.alphabet.size, new Scratch())) merged++;
      expect(toPlain(fastPath(dfa))).toEqual(tableFilling(wide).minimal);
    }
    expect(merged).toBe(60);
  });

  test("minimize is exact on deep automata", () => {
    const random = new Random(10);
    for (let i = 0; i < 60; i++) {
      const size = 20 + random.below(30);
      const accept = Array.from({ length: size }, (_, state) => (state === 0 || random.chance(0.03) ? 1 + (i % 2) : 0));
      const right = accept.map(() => (i % 3 === 0 ? 0 : random.below(2)));
      const lock = tabulate(accept, [0, 1], (state, label) => (label === right[state] ? (state + 1) % size : 3));
      const dfa = Dfa.fromArrays(disguise(random, lock, 1 + random.below(3)));
      expect(toPlain(fastPath(dfa))).toEqual(tableFilling(lock).minimal);
    }
  });

  test("minimize is exact on searches, which are full of equal rows", () => {
    const random = new Random(11);
    const letters = [..."abcdef"];
    let withEqualRows = 0;
    for (let i = 0; i < 25; i++) {
      const spell = () => Array.from({ length: 2 + random.below(3) }, () => random.pick("abc")).join("");
      const words = Array.from({ length: 18 }, () => `${spell()}${random.pick(["def", "fed"])}`);
      const prefixes = [...new Set(words.flatMap((word) => [...word, ""].map((_, end) => word.slice(0, end))))];
      const longestEnd = (text) => (prefixes.includes(text) ? prefixes.indexOf(text) : longestEnd(text.slice(1)));
      const accept = prefixes.map((text) => (words.some((word) => text.endsWith(word)) ? 1 + (text.length % 2) : 0));
      const search = tabulate(accept, [...letters.keys()], (state, a) => longestEnd(prefixes[state] + letters[a]));
      const dfa = Dfa.fromArrays(disguise(random, search, 1));
      const ordered = renumberBreadthFirst(dfa, dfa.initial, letters.length, new Scratch());
      if (findEqualRows(ordered, new Scratch())) withEqualRows++;
      expect(toPlain(fastPath(dfa))).toEqual(tableFilling(search).minimal);
    }
    if (mask === ALL_BITS) expect(withEqualRows).toBeGreaterThan(10);
  });

  test("minimize is exact on random automata", () => {
    for (const plain of randomCases(2, 400)) {
      expect(toPlain(fastPath(Dfa.fromArrays(plain)))).toEqual(tableFilling(plain).minimal);
    }
  });

  test("reduce is exact on random systems", () => {
    const random = new Random(4);
    for (let i = 0; i < 200; i++) {
      const states = range(1 + random.below(40));
      const triples = range(random.below(60)).map(() => [
        random.pick(states),
        random.below(3) - 1,
        random.pick(states),
      ]);
      const accept = states.map(() => (random.chance(0.2) ? random.below(3) : 0));
      const system = systemOf(accept, triples, states);
      expect(canonical(reduceWithMap(Nfa.fromArrays(system)).stateMap)).toEqual(naiveBisimulation(system).blocks);
    }
  });
});

/** Minimizes under `mask`, checks the result against the paper's, and tells which passes ran and what they cost. */
function observe(plain, mask) {
  const dfa = Dfa.fromArrays(plain);
  const expected = minimize(dfa, { algorithm: "valmari-lehtinen" });
  vi.clearAllMocks();
  Object.assign(hashing, { mask, tables: [] });
  expect(toPlain(minimize(dfa))).toEqual(toPlain(expected));
  const probes = hashing.tables.reduce((sum, table) => sum + table.probes, 0);
  return {
    merged: vi.mocked(mergeAcyclic).mock.results[0].value !== undefined,
    forwards: vi.mocked(refineForwards).mock.results[0]?.value,
    backwards: vi.mocked(refineBackwards).mock.calls.length > 0,
    paper: vi.mocked(refineBySplitters).mock.calls.length > 0,
    // Each pass allows 16 for a look-up. Without the guards, the tests below take hundreds.
    hasFewProbes: probes < 50 * (dfa.stateCount + dfa.transitionCount),
  };
}

describe("a pass gives way before it turns quadratic", () => {
  const SIZE = 6000;

  test("merging bottom-up, on too many probes", () => {
    // A chain in which every state has a tag of its own.
    const accept = range(SIZE).map((state) => state + 1);
    const chain = tabulate(accept, [0], (state) => (state + 1 < SIZE ? state + 1 : -1));
    expect(observe(chain, ALL_BITS)).toMatchObject({ merged: true, paper: false });
    expect(observe(chain, LOW_BITS)).toMatchObject({ merged: false, hasFewProbes: true });
    expect(observe(chain, 0)).toMatchObject({ merged: false, hasFewProbes: true });
  });

  test("the look-up of equal rows, on too many probes", () => {
    // Each state has two copies, so the pass would go on to the end.
    const size = 4 * SIZE;
    const accept = range(size).map((state) => (state >> 1) + 1);
    const dfa = Dfa.fromArrays(tabulate(accept, [0], () => 0));
    expect(new Set(findEqualRows(dfa, new Scratch())).size).toBe(size / 2);
    Object.assign(hashing, { mask: LOW_BITS, tables: [] });
    expect(findEqualRows(dfa, new Scratch())).toBeUndefined();
    expect(hashing.tables[0].probes).toBeLessThan(20 * size);
  });

  test("forward rounds, on too many probes", () => {
    const shallow = randomDfa(new Random(3), { states: SIZE, labels: range(6), density: 1, accepting: 0.5 });
    expect(observe(shallow, ALL_BITS)).toMatchObject({ forwards: "stable", paper: false });
    expect(observe(shallow, LOW_BITS)).toMatchObject({ forwards: "too many probes", paper: true, hasFewProbes: true });
  });

  /**
   * A long counter on label 1, whose last state leads to many others. Those differ only in where they enter it.
   * Only that last state rejects, so the hashed paths stay on label 0.
   */
  function counterWithEntries(length, labelCount) {
    const random = new Random(5);
    const accept = range(length + SIZE).map((state) => +(state !== length - 1));
    return tabulate(accept, range(labelCount), (state, label) => {
      if (label === 0) return state < length - 1 ? state : length + ((state - length + 1) % SIZE);
      if (state >= length) return random.chance(0.5) ? 0 : 1;
      return label === 1 ? Math.min(state + 1, length - 1) : state;
    });
  }

  test("forward rounds, when they are slow; and backward rounds, on too many probes", () => {
    const deep = counterWithEntries(300, 20);
    expect(observe(deep, ALL_BITS)).toMatchObject({ forwards: "too slow", backwards: true, paper: false });
    expect(observe(deep, LOW_BITS)).toMatchObject({ forwards: "too slow", paper: true, hasFewProbes: true });
  });

  test("both kinds of round, when every hash collides and the exact check fails", () => {
    expect(observe(counterWithEntries(300, 3), 0)).toMatchObject({
      forwards: "too slow",
      backwards: true,
      paper: true,
    });
  });
});

test("with whole hashes, the fast path has no need of the paper's algorithm", () => {
  const random = new Random(1);
  for (let i = 0; i < 60; i++) {
    const size = 1000;
    const shallow = randomDfa(random, { states: size, labels: [0, 1, 2], density: 0.9, accepting: 0.01 });
    const deep = tabulate(shallow.accept, [0, 1], (state, label) => (state + label * (1 + (state % 3))) % size);
    expect(observe(disguise(random, i % 2 === 0 ? shallow : deep, 3), ALL_BITS).paper).toBe(false);
  }
});

test("a search for motifs with mismatches needs no backward round", () => {
  const random = new Random(6);
  const [length, width] = [15, 3];
  const bases = range(4);
  const transitions = bases.map((base) => ["start", base, "start"]);
  const accepting = [];
  for (const motif of range(6)) {
    const at = (position, errors) => (position === 0 ? "start" : `${motif} ${position} ${errors}`);
    for (const position of range(length)) {
      const right = random.below(4);
      for (const errors of range(Math.min(width, position + 1))) {
        for (const base of bases) {
          const after = errors + +(base !== right);
          if (after < width) transitions.push([at(position, errors), base, at(position + 1, after)]);
        }
      }
    }
    accepting.push(...range(width).map((errors) => at(length, errors)));
  }
  const search = determinize(Nfa.from({ initial: "start", accepting, transitions }));
  expect(observe(toPlain(search), ALL_BITS)).toMatchObject({ forwards: "stable", backwards: false });
});
