import { disguise, everyPartialDfa, Random, randomDfa, tableFilling, tabulate } from "@ptdfa/testing";
import { describe, expect, test } from "vitest";
import { AutomatonBuilder, CharSet, DEAD, Dfa, minimize, minimizeWithMap, Nfa, UNREACHABLE } from "../src/index.js";
import { minimizeByFastPath, minimizeByPaper } from "../src/minimize/minimal-graph.js";
import { randomCases, runPoisoned } from "./minimize-cases.js";
import { toPlain } from "./plain.js";

const ALGORITHMS = ["auto", "valmari-lehtinen"] as const;
const FATES = { unreachable: UNREACHABLE, dead: DEAD };

function checkAgainstOracle(plain) {
  const { minimal, fates } = tableFilling(plain);
  const expected = JSON.stringify([minimal, fates.map((fate) => FATES[fate] ?? fate)]);
  const dfa = Dfa.fromArrays(plain);
  for (const algorithm of ALGORITHMS) {
    const result = minimizeWithMap(dfa, { algorithm });
    const found = JSON.stringify([toPlain(result.dfa), [...result.stateMap]]);
    if (found !== expected) expect(found, `${algorithm} on ${JSON.stringify(plain)}`).toBe(expected);
  }
}

describe("agrees with table filling", () => {
  test("on every partial DFA with 3 states and 2 labels", () => {
    let count = 0;
    for (const plain of everyPartialDfa(3, 2)) {
      checkAgainstOracle(plain);
      count++;
    }
    expect(count).toBe(4 ** 6 * 2 ** 3);
  });

  test("on random automata with tags, dead and unreachable states, cycles and sparse labels", () => {
    for (const plain of randomCases(1, 1500)) checkAgainstOracle(plain);
  });

  test("when the only way to acceptance runs against the breadth-first order", () => {
    const fan = [...Array(40).keys()];
    const accept = [...fan.map((state) => (state === 1 ? 1 : 0)), 0];
    checkAgainstOracle(
      tabulate(accept, fan, (state, label) => {
        if (state === 0) return label;
        return label === 0 && state > 1 && state !== 30 ? state - 1 : 40;
      }),
    );
  });

  test("when every cycle passes through the initial state", () => {
    const random = new Random(6);
    for (let i = 0; i < 1500; i++) {
      const shape = { states: 2 + random.below(10), labels: [0, 1], accepting: random.pick([0.1, 0.5, 1]) };
      const tree = randomDfa(random, { ...shape, density: random.pick([0.7, 1]), acyclic: true });
      const headOf = (state, label) => tree.heads.find((_, t) => tree.tails[t] === state && tree.labels[t] === label);
      const back = () => (random.chance(0.8) ? 0 : -1);
      checkAgainstOracle(tabulate(tree.accept, [0, 1], (state, label) => headOf(state, label) ?? back()));
    }
  });

  test("on cycles and tails of different lengths that repeat one pattern", () => {
    const random = new Random(7);
    for (let i = 0; i < 150; i++) {
      const period = Array.from({ length: 2 + random.below(12) }, (_, step) => +(step === 0 || random.chance(0.1)));
      // Label 1 leads from lap to lap, and label 0 stays in a cycle of one, two or three laps.
      const nextLap = [0, 2, 1, 4, 5, 3, 5];
      const accept = nextLap.flatMap(() => period);
      const plain = tabulate(accept, [0, 1], (state, label) => {
        const [lap, step] = [Math.floor(state / period.length), state % period.length];
        if (label === 1) return ((lap + 1) % nextLap.length) * period.length + step;
        return step + 1 < period.length ? state + 1 : nextLap[lap] * period.length;
      });
      checkAgainstOracle(plain);
    }
  });
});

test("reusing memory changes neither inputs nor earlier results", () => {
  const cases = [...randomCases(5, 500)].map((plain) => {
    const dfa = Dfa.fromArrays(plain);
    const results = [runPoisoned(minimizeByFastPath, dfa), runPoisoned(minimizeByPaper, dfa)];
    return { plain, dfa, results: [...results, runPoisoned(minimizeByFastPath, results[0])] };
  });
  for (const { plain, dfa, results } of cases) {
    expect(toPlain(dfa)).toEqual(toPlain(Dfa.fromArrays(plain)));
    for (const result of results) expect(toPlain(result)).toEqual(tableFilling(plain).minimal);
  }
});

test("large disguised automata come back to one canonical form under both algorithms", () => {
  const random = new Random(4);
  for (let i = 0; i < 30; i++) {
    const base = randomDfa(random, {
      states: 2000,
      labels: [...Array(1 + random.below(4)).keys()],
      density: random.pick([0.7, 1]),
      accepting: random.pick([0.002, 0.5, 1]),
      acyclic: random.chance(0.2),
    });
    const expected = JSON.stringify(toPlain(minimize(Dfa.fromArrays(base), { algorithm: "valmari-lehtinen" })));
    const dfa = Dfa.fromArrays(disguise(random, base, 4));
    for (const algorithm of ALGORITHMS) expect(JSON.stringify(toPlain(minimize(dfa, { algorithm })))).toBe(expected);
  }
});

describe.each(ALGORITHMS)("%s", (algorithm) => {
  test("handles a chain of a million states", () => {
    const stateCount = 1_000_000;
    const tails = new Int32Array(stateCount - 1).map((_, state) => state);
    const accept = new Int32Array(stateCount).fill(1, -1);
    const arrays = {
      stateCount,
      initial: 0,
      accept,
      tails,
      labels: tails.map(() => 0),
      heads: tails.map((q) => q + 1),
    };
    expect(minimize(Dfa.fromArrays(arrays), { algorithm }).stateCount).toBe(stateCount);
  });

  test("gives one state for the empty language, and keeps its alphabet", () => {
    const minimal = minimize(Dfa.from({ initial: "p", accepting: [], transitions: [["p", "a", "p"]] }), { algorithm });
    expect([minimal.stateCount, minimal.transitionCount, minimal.acceptingCount]).toEqual([1, 0, 0]);
    expect(minimal.alphabet.nameOf(0)).toBe("a");
  });

  test("merges character classes as far as the language allows", () => {
    const builder = new AutomatonBuilder({ unit: "utf16", tagNames: ["word"] });
    const [start, left, right, dead] = [0, 1, 2, 3].map(() => builder.addState());
    builder.addInitial(start).setAccepting(left).setAccepting(right);
    builder.addTransition(start, CharSet.of([["a", "m"]]), left).addTransition(start, CharSet.of([["n", "z"]]), right);
    builder.addTransition(start, "!", dead).addTransition(left, "q", left).addTransition(right, "q", left);
    const minimal = minimize(builder.toDfa(), { algorithm });
    expect([...minimal.transitions()].map(([p, a, q]) => `${p}${minimal.alphabet.nameOf(a)}${q}`)).toEqual([
      "0[a-pr-z]1",
      "0[q]1",
      "1[q]1",
    ]);
    expect(minimal.tagNames).toEqual(["word"]);
  });
});

test("takes an NFA, and refuses an unknown algorithm", () => {
  const description = { initial: "p", accepting: ["p"], transitions: [] };
  expect(minimize(Nfa.from(description)).accepts("")).toBe(true);
  expect(() => minimize(Dfa.from(description), { algorithm: "moore" as never })).toThrow(/"moore"/);
});
