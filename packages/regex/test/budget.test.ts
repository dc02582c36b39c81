import { compare, Dfa, determinize, intersection, minimize, Nfa, union, WorkBudget } from "@ptdfa/core";
import { Random } from "@ptdfa/testing";
import { expect, test } from "vitest";
import { compile, patternToNfa, toPattern } from "../src/index.js";
import { errorOf } from "./host.js";

const WINDOW = "[ab]*a[ab]{40}";

function ring(length: number) {
  const tails = Int32Array.from({ length }, (_, state) => state);
  const heads = tails.map((state) => (state + 1) % length);
  return Dfa.fromArrays({
    stateCount: length,
    initial: 0,
    accept: tails.map((state) => +(state === 0)),
    tails,
    labels: new Int32Array(length),
    heads,
  });
}

test("a call succeeds under just the limits that cover its steps, always with one result", () => {
  const random = new Random(1);
  const atoms = ["a", "b", ".", "(?:ab|c)", "[ab]", "(?!cc)."];
  const counts = ["", "{2}", "{0,3}", "{4}", "*", "{1,5}"];
  const randomSource = () =>
    Array.from({ length: 5 }, () => `(?:${random.pick(atoms)})${random.pick(counts)}`).join("");
  const sources = ["a{2}b{0,3}.{2}(?:ab|c)(?:ab|c){4}", ...Array.from({ length: 12 }, randomSource)];
  const other = patternToNfa(/.*b.{4}/);
  let refusals = 0;
  for (const source of sources) {
    const nfa = patternToNfa(source, { match: "search" });
    const calls = [
      (workLimit) => compile(source, { match: "search", workLimit }),
      (workLimit) => determinize(nfa, { workLimit }),
      (workLimit) => compare(nfa, other, { workLimit }),
      (workLimit) => intersection(other, nfa, other, { workLimit }),
      (workLimit) => toPattern(compile(source), { workLimit }),
    ];
    for (const call of calls) {
      const unlimited = new WorkBudget(Infinity);
      const expected = call(unlimited);
      const { spent } = unlimited;
      for (const limit of [spent, spent + 1 + random.below(2 * spent + 1)]) expect(call(limit)).toEqual(expected);
      for (const limit of spent > 0 ? [spent - 1, random.below(spent)] : []) {
        expect(errorOf(() => call(limit)).code).toBe("WORK_LIMIT");
        refusals++;
      }
    }
  }
  expect(refusals).toBeGreaterThan(40);
});

test("a long chain is free at every limit", () => {
  const length = 300_000;
  const tails = Int32Array.from({ length }, (_, state) => state);
  const accept = new Int32Array(length + 1).fill(1, length);
  const arrays = { stateCount: length + 1, initial: [0], accept, tails, labels: new Int32Array(length) };
  const chain = Nfa.fromArrays({ ...arrays, heads: tails.map((state) => state + 1) });
  expect(minimize(chain, { workLimit: 0 }).stateCount).toBe(length + 1);
});

test("the work of a method that loses is charged", () => {
  let steps = 0;
  const options = { workLimit: 1e6, onProgress: (progress) => (steps = progress.steps) };
  expect(errorOf(() => union(...[101, 103, 107, 109].map(ring), options)).code).toBe("WORK_LIMIT");
  expect([steps > 0.9e6, steps < 1.2e6]).toEqual([true, true]);
});

test("a refusal leaves a shared budget usable", () => {
  const transitions = Array.from({ length: 202 }, (_, i): [number, number, number] => [i >> 1, i & 1, i % 101]);
  const workLimit = new WorkBudget(Infinity);
  expect(errorOf(() => toPattern(Dfa.from({ initial: 0, accepting: [0], transitions }), { workLimit })).code).toBe(
    "SIZE_LIMIT",
  );
  expect(toPattern(compile(/a+(?=b)b/, { workLimit }), { workLimit }).source).toBe("a+b");

  const small = new WorkBudget(1e6);
  expect(errorOf(() => compile("a{1000000}", { workLimit: small })).code).toBe("WORK_LIMIT");
  expect(compile("[ab]*a[ab]{8}", { workLimit: small }).stateCount).toBe(512);
});

test("a time limit stops a call that no work limit would", () => {
  const error = errorOf(() => compile(WINDOW, { workLimit: Infinity, timeLimit: 20 }));
  expect([error.code, error.reason]).toEqual(["WORK_LIMIT", expect.stringContaining("the time limit of 20 ms")]);
  expect(errorOf(() => compile("a", { timeLimit: -1 })).code).toBe("INVALID_ARGUMENT");
});

test("progress is reported with rising steps, and what it throws comes through shortcuts and races", () => {
  const stop = new Error("stop");
  for (const source of [WINDOW, "(?:a(?=.{40}x)|[bx])*"]) {
    const seen: number[] = [];
    const onProgress = ({ steps }) => {
      if (seen.push(steps) === 4) throw stop;
    };
    expect(errorOf(() => compile(source, { workLimit: Infinity, onProgress }))).toBe(stop);
    expect(seen).toEqual([...new Set(seen)].sort((a, b) => a - b));
  }
});

test("a refused DFA names the ways that need none", () => {
  expect(errorOf(() => compile(WINDOW, { workLimit: 1e4 })).hint).toContain("`findWord`");
  expect(errorOf(() => compile("a{1000000}", { workLimit: 1e4 })).hint).not.toContain("`findWord`");
});
