import { Dfa, determinize, equivalent, minimize } from "@ptdfa/core";
import { disguise, Random, randomDfa } from "@ptdfa/testing";
import { expect, test } from "vitest";
import { read, write, writeSymbolTable } from "../../src/index.js";
import { AWKWARD_NAMES, ringOf, SMALL_NFA } from "../support.js";
import { run } from "./programs.js";

const COMPILE = "fstcompile --acceptor --isymbols=symbols --keep_isymbols";

test("fstequivalent finds our minimal automaton equal to the input, and fstminimize finds it minimal", () => {
  const random = new Random(1);
  for (let i = 0; i < 25; i++) {
    const plain = randomDfa(random, { states: 5 + random.below(60), labels: [1, 2, 70] });
    const input = write(Dfa.fromArrays(disguise(random, plain, 3)), "att");
    const minimal = minimize(read(input) as Dfa);
    const script = `fstcompile --acceptor input a; fstcompile --acceptor output b; fstequivalent a b
      fstconnect a | fstminimize | fstinfo`;
    const info = run(script, { input, output: write(minimal, "att") });
    const counts = ["states", "arcs"].map((what) => Number(new RegExp(`# of ${what} +(\\d+)`).exec(info)?.[1]));
    expect(counts).toEqual([minimal.acceptingCount && minimal.stateCount, minimal.transitionCount]);
  }
});

test("fstequivalent does tell languages apart", () => {
  const script = "fstcompile --acceptor one a; fstcompile --acceptor two b; fstequivalent a b";
  expect(() => run(script, { one: "0 1 1\n1\n", two: "0 1 2\n1\n" })).toThrow(/status 2/);
});

test.each(["fstprint --acceptor", "fstprint --osymbols=symbols", "fstdraw --acceptor", "fstdraw --osymbols=symbols"])(
  "any symbol survives fstcompile and %s",
  (show) => {
    // A drawing cannot tell the symbol a:b from a pair.
    const names = AWKWARD_NAMES.filter((name) => name.length < 100 && !(show.startsWith("fstdraw") && name === "a:b"));
    for (const automaton of [ringOf(["p", "q"], names), SMALL_NFA]) {
      const text = run(`${COMPILE} input | ${show}`, {
        input: write(automaton, "att"),
        symbols: writeSymbolTable(automaton),
      });
      expect(equivalent(read(text), automaton)).toBe(true);
    }
  },
);

test("OpenFst determinizes our NFA as we do", () => {
  const script = `${COMPILE} input | fstrmepsilon | fstdeterminize | fstprint --acceptor`;
  const theirs = read(run(script, { input: write(SMALL_NFA, "att"), symbols: writeSymbolTable(SMALL_NFA) }));
  expect([theirs, equivalent(theirs, determinize(SMALL_NFA))]).toEqual([expect.any(Dfa), true]);
});
