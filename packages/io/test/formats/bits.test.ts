import {
  CharSet,
  ClassAlphabet,
  compare,
  complement,
  Dfa,
  equivalent,
  fromBytes,
  intersection,
  minimize,
  toBytes,
  union,
} from "@ptdfa/core";
import { expect, test } from "vitest";
import { read, readWithReport, write } from "../../src/index.js";
import { errorOf, ringOf, SMALL_NFA, wordsOf } from "../support.js";

const bits = (formula: string) => `@NFA-bits\n%Initial q0\n%Final q1\nq0 ${formula} q1\n`;
const anyOf = (prefix: string, first: number, count: number) =>
  `(${Array.from({ length: count }, (_, i) => `${prefix}${first + i}`).join(" | ")})`;

test.each([
  ["a1", "\\true"],
  ["a1", anyOf("a", 1, 12)],
  [anyOf("x", 1, 11), anyOf("x", 0, 12)],
])("%s and %s are refused together, until they are read over the same variables", (small, large) => {
  const [a, b] = [small, large].map((formula) => minimize(read(bits(formula))));
  for (const operation of [compare, equivalent, intersection, union]) {
    expect(errorOf(() => operation(a, b)).code).toBe("ALPHABET_MISMATCH");
  }
  const variables = [small, large].flatMap((formula) => readWithReport(bits(formula)).variables ?? []);
  expect(compare(read(bits(small), { variables }), read(bits(large), { variables })).relation).toBe("subset");
});

test.each(["\\true", "!a2", "a1 & a2"])("a1 and %s are refused together after they were stored", (formula) => {
  const stores = [(dfa: Dfa) => fromBytes(toBytes(dfa)), (dfa: Dfa) => read(write(dfa, "json"))];
  for (const store of stores) {
    const [a, b] = ["a1", formula].map((text) => store(minimize(read(bits(text)))));
    expect(errorOf(() => equivalent(a, b)).code).toBe("ALPHABET_MISMATCH");
    expect(equivalent(b, read(bits(formula)))).toBe(true);
  }
});

test("ordinary symbols that look like variables are joined", () => {
  const [a, b] = ["a1", "a2"].map((symbol) => read(`start: p\naccept: q\np, ${symbol} -> q`));
  expect(compare(a, b).relation).toBe("disjoint");
});

test("a complement keeps its variables", () => {
  const [a, b] = [11, 12].map((count) => complement(read(bits(anyOf("x", 0, count)))));
  expect(errorOf(() => equivalent(a, b)).code).toBe("ALPHABET_MISMATCH");
});

test.each(["\\true", "a1 & !a2", anyOf("a", 0, 12), `${anyOf("x", 0, 11)} & !x3`])(
  "%s is written back as bits",
  (formula) => {
    const original = read(bits(formula));
    const text = write(minimize(original), "mata");
    expect(text).toContain("@NFA-bits");
    expect(equivalent(read(text), original)).toBe(true);
  },
);

/** Accepts each member of `set`, alone. */
function oneOf(set: CharSet) {
  const alphabet = ClassAlphabet.of([set], "utf16");
  return Dfa.fromArrays({ stateCount: 2, initial: 0, accept: [0, 1], tails: [0], labels: [0], heads: [1], alphabet });
}

test("a class that is too large to list is written as bits", () => {
  const dfa = oneOf(CharSet.of(["a"]).complement("utf16"));
  expect(equivalent(read(write(dfa, "mata")), dfa)).toBe(true);
});

test("characters beyond the variables of @NFA-bits are not dropped in silence", () => {
  const reasons: string[] = [];
  const variables = Array.from({ length: 11 }, (_, i) => `x${i}`);
  write(oneOf(CharSet.of(["中"])), "mata", { variables, onWarning: ({ reason }) => reasons.push(reason) });
  expect(reasons).toEqual(["characters that need more than 11 variables are left out"]);
});

test("an empty %Initial is the empty language", () => {
  expect(wordsOf("@NFA-bits\n%Initial\n%Final q0\nq0 a1 q0\n")).toEqual([]);
});

test("the whole alphabet has what the file never uses", () => {
  const rejected = (text: string) => complement(read(text, { wholeAlphabet: true }));
  expect(rejected(bits("a1")).accepts(["!a1"])).toBe(true);
  expect(rejected("0 -> 1 'a';\nstart: 0;\nend: 1;\n").accepts(Uint8Array.of(0x7a))).toBe(true);
});

test("Mata gets quotes only where it needs them, and a warning for what its library misreads", () => {
  const warningsOf = (automaton: Parameters<typeof write>[0]) => {
    const reasons: string[] = [];
    write(automaton, "mata", { onWarning: ({ reason }) => reasons.push(reason) });
    return reasons.join("\n");
  };
  expect(write(ringOf(["q-0"], ["λ", "a\\b"]), "mata")).toContain("q-0 a\\b q-0\nq-0 λ q-0");
  expect(warningsOf(ringOf(["q-0"], ["+"]))).toBe("");
  expect(warningsOf(ringOf(["p"], ["&"]))).toMatch(/operator/);
  expect(warningsOf(ringOf(["p q"], ["a"]))).toMatch(/Python/);
  expect(warningsOf(SMALL_NFA)).toMatch(/ignores %Epsilon/);
});
