import { expect, test } from "vitest";
import { AutomatonBuilder, CharSet } from "../src/index.js";
import { faultOf } from "./fault.js";

test("builds piece by piece, and what it built does not change with it", () => {
  const builder = new AutomatonBuilder({ tagNames: ["short", "long"] }).addSymbol("unused");
  const [start, middle] = [builder.addState("1"), builder.addState()];
  builder.addInitial(start).addTransition(start, "a", middle).setAccepting(middle);
  const first = builder.toDfa();
  builder.addTransition(middle, "b", builder.addState("1")).setAccepting(start, 2).setAccepting(middle, 0);
  const second = builder.toDfa();
  expect([first, second].map((dfa) => ["a", "ab"].map((word) => dfa.tagOf(word)))).toEqual([
    [1, 0],
    [0, 2],
  ]);
  expect([first.stateNames, first.alphabet.symbols()]).toEqual([
    ["1", "1'"],
    ["a", "unused"],
  ]);
});

test("cuts overlapping character sets into classes", () => {
  const builder = new AutomatonBuilder({ unit: "codepoint" });
  const [start, end] = [builder.addState(), builder.addState()];
  builder.addInitial(start).setAccepting(end);
  builder.addTransition(start, CharSet.of([["a", "z"]]), end).addTransition(end, CharSet.all("codepoint"), end);
  const dfa = builder.toDfa();
  expect([dfa.alphabet.size, dfa.accepts("q😀"), dfa.accepts("😀q")]).toEqual([2, true, false]);
  builder.addTransition(start, "k", start);
  expect(faultOf(() => builder.toDfa())).toMatch(/^NONDETERMINISTIC: state 0 has two transitions on "\[k\]"/);
  expect(builder.toNfa().accepts("kk")).toBe(true);
});

test.each([
  [(builder) => builder.toDfa(), /^NO_START/],
  [(builder) => builder.addInitial(0).addInitial(1).toDfa(), /both "p" and "q" are initial states/],
  [(builder) => builder.addInitial(0).addTransition(1, null, 0).toDfa(), /state "q" has an epsilon transition/],
  [(builder) => builder.addTransition(0, "a", 2), /^UNKNOWN_STATE: the transition's head is 2/],
  [(builder) => builder.setAccepting(0, 0.5), /a tag must be an integer/],
  [(builder) => builder.addSymbol(CharSet.of("a")), /^ALPHABET_MISMATCH/],
])("names the fault in %s", (action, fault) => {
  const builder = new AutomatonBuilder();
  for (const name of ["p", "q"]) builder.addState(name);
  expect(faultOf(() => action(builder))).toMatch(fault);
});
