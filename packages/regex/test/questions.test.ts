import {
  AutomatonBuilder,
  compare,
  Dfa,
  difference,
  equivalent,
  findWord,
  intersection,
  isEmpty,
  isSubset,
  WorkBudget,
} from "@ptdfa/core";
import { describe, expect, test } from "vitest";
import { compile, patternToNfa } from "../src/index.js";
import { errorOf } from "./host.js";

const modest = { workLimit: 2e6 };

describe("questions about NFAs with 2^60 sets", () => {
  test.each(["", "u"])("equivalence and comparison, against the flags %j", (flags) => {
    const window = patternToNfa(/[ab]*a[ab]{60}/);
    expect(equivalent(window, patternToNfa("(?:a|b)*a(?:a|b){60}", { flags }), modest)).toBe(true);
    const { relation, onlyInA, onlyInB, inBoth } = compare(window, patternToNfa("[ab]*a[ab]{59}", { flags }), modest);
    expect([relation, onlyInA?.length, onlyInB?.length, inBoth?.length]).toEqual(["overlap", 61, 60, 61]);
  });

  test("UTF-16 units meet code points without a DFA", () => {
    const [units, points] = [patternToNfa(/.*a.{60}/), patternToNfa(/.*a.{60}/u)];
    const word = findWord({ all: [units], none: [points] }, modest) as string;
    expect([/^.*a.{60}$/.test(word), /^.*a.{60}$/u.test(word)]).toEqual([true, false]);
  });

  test("inclusion and disjointness", () => {
    const [a, b] = [patternToNfa(/[ab]*a[ab]{60}/), patternToNfa(/[ab]*b[ab]{60}/)];
    expect([isSubset(a, patternToNfa(/[ab]{61,}/), modest), isSubset(a, b, modest)]).toEqual([true, false]);
    expect(findWord({ all: [a, b] }, modest)).toBeUndefined();
    expect(isEmpty(intersection(a, b, modest))).toBe(true);
  });
});

test("intersection and difference build only the pairs that they reach", () => {
  const animals = "fox owl elk emu yak ant bee cod eel gnu hen jay koi pig ram".split(" ");
  const filters = patternToNfa(animals.map((animal, i) => `.*${animal}-.*-p${i}.*`).join("|"));
  const apps = compile(/app-\d+/);
  expect(isEmpty(intersection(filters, apps, modest))).toBe(true);
  expect(difference(apps, filters, modest)).toEqual(apps);
});

test("the steps of an intersection are nearly linear in the number of operands", () => {
  const stepsFor = (count: number) => {
    let steps = 0;
    const operands = Array.from({ length: count }, (_, i) => compile(`(?!${(i * 7919).toString(8)}$)[0-7]*`));
    const result = intersection(...operands, { onProgress: (progress) => (steps = progress.steps) });
    expect([result.accepts((7919).toString(8)), result.accepts("1")]).toEqual([false, true]);
    return steps;
  };
  expect(stepsFor(800) / stepsFor(100)).toBeLessThan(16);
});

test("a word is in lower case where there is a choice", () => {
  expect(findWord({ all: [compile(/[A-Za-z]{2}/)], none: [compile(/A/)] }, { shortest: true })).toBe("aa");
});

test("a question that is not well formed is refused", () => {
  const a = Dfa.fromWords(["a"]);
  for (const question of [
    a,
    [a],
    { all: a },
    { all: [] },
    { all: [a], none: a },
    { all: [a], not: [a] },
    { all: [/a/] },
  ]) {
    expect(errorOf(() => findWord(question as never)).code).toBe("INVALID_ARGUMENT");
  }
  expect(errorOf(() => findWord({ all: [a] }, { shortest: 1 } as never)).code).toBe("INVALID_ARGUMENT");
  expect(errorOf(() => isSubset(a, a, new WorkBudget() as never)).code).toBe("INVALID_ARGUMENT");
});

describe("what is merely large is free", () => {
  const free = { workLimit: 0 };
  const letter = (i: number) => String.fromCodePoint(0x4e00 + (i % 2000));

  test("a class is not spread over thousands of symbols", () => {
    const words = Array.from({ length: 2000 }, (_, i) => letter(i) + letter(7 * i) + letter(i * i));
    const { relation, onlyInB } = compare(Dfa.fromWords(words), compile(/[\u4e00-\u5fff]{3}/u), { workLimit: 1e5 });
    expect([relation, onlyInB?.length]).toEqual(["subset", 3]);
  });

  test("equal DFAs are told so without a search", () => {
    expect(compare(compile(/[ab]*a[ab]{12}/), compile(/(?:a|b)*a(?:a|b){12}/), free).relation).toBe("equal");
  });
});

test("two states with thousands of moves on each letter do not hold up the race", () => {
  const words = Array.from({ length: 4000 }, (_, i) => (i * 7919).toString(2).padStart(26, "0"));
  const builder = new AutomatonBuilder();
  builder.addInitial(builder.addState());
  for (const word of words) {
    let state = 0;
    for (const digit of word) {
      const next = builder.addState();
      builder.addTransition(state, digit, next);
      state = next;
    }
    builder.setAccepting(state);
  }
  const nfa = builder.toNfa();
  expect(findWord({ all: [nfa, nfa] }, modest)).toHaveLength(26);
});

test("an intersection keeps the symbols of all its operands", () => {
  const [ab, other] = [Dfa.fromWords(["a", "b"]), Dfa.fromWords(["a", "é"])];
  expect(intersection(ab, ab, compile(/./), other, ab, ab).alphabet.size).toBe(3);
});
