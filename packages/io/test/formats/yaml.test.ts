import { expect, test } from "vitest";
import { readWithReport } from "../../src/index.js";
import { movesOf, refusalOf, wordsOf } from "../support.js";

const file = (transitions: string) => `# An example.\nstart: p\naccept: [q]\ntransitions:\n${transitions}\n`;
const YAML = { format: "yaml" } as const;

test.each([
  file("  p:\n    a: q # why\n    b: q\n  q:"),
  file("  p: {a: q, b: {q}, c: {}, d: ~}\n  q: {}"),
  file("\xa0\xa0p:\xa0{a: q,\xa0b: q}\n  q: {}"),
  file("- [p, a, q]\n- [p, b, q]"),
  file("  - from: p\n    on: [a, b]\n    to: q"),
  file("  - p, a, q\n  - p b -> q"),
  file("  - p -> q: a, b"),
  file("  - p:\n    - a: q\n    - b: q"),
  file("  [p, a]: q\n  ? !!python/tuple [p, b]\n  : !!set {q: null}"),
  "---\nshared: &moves {a: r, b: &goal q}\nstart: p\nfinal: *goal\ndelta:\n  p: {<<: *moves, a: q}\n...\n---\n",
  "dfa:\n  states: {p, q}\n  initial: p\n  final: q\n  delta: {p: {a: q, b: q}}\n",
  "- name: p\n  start: yes\n  on: {a: q, b: q}\n- name: q\n  final: True\n",
  ":start: p\n:accept:\n- q\n:transitions:\n  p:\n    a: q\n    b: q\n",
])("%s", (text) => {
  expect([readWithReport(text).format, movesOf(text), wordsOf(text)]).toEqual(["yaml", ["p a q", "p b q"], ["a", "b"]]);
});

test("a name is the text that was typed, and null is epsilon", () => {
  const text = file("  p: {010: q, 1.0: q, 1e3: q, no: q, 'null': q, null: q}");
  expect(wordsOf(text).sort()).toEqual(["", "010", "1.0", "1e3", "no", "null"]);
});

test("a repeated key counts twice", () => {
  expect(movesOf(file("  p:\n    a: p\n    a: q"))).toEqual(["p a p", "p a q"]);
});

test("places are those in the YAML", () => {
  const { conflict } = readWithReport(file("  - [p, é, q]\n  - [é, é, é]\n  - [p, é, p]"));
  expect(conflict?.place).toMatchObject({ line: 7, column: 5 });
  expect(refusalOf(file("  - {from: é, on: a, to: q, push: Z}"))).toMatch(/^UNSUPPORTED line 5, column 35.*push: Z/s);
});

const laughs = Array.from({ length: 30 }, (_, i) => `k${i + 1}: &k${i + 1} [*k${i}, *k${i}]`).join("\n");

test.each([
  [file("  p:\n    a: q\n     b: q"), /^SYNTAX line 6.*not valid YAML/],
  [file("  p: {a: *q}"), /^SYNTAX line 5.*no anchor.*quotes/s],
  [file("  p: {<<: q}"), /^SYNTAX line 5.*merge/],
  [file("  p: {a: [[q, r]]}\n---\nstart: p"), /^UNSUPPORTED line 7.*several automata/],
  [file("p -> q: a"), /^SYNTAX line 5.*indented/],
  ["just words", /^SYNTAX.*mapping/],
  ["a: &a [*a]", /^SIZE_LIMIT.*nesting/],
  [`a: ${"[".repeat(5000)}${"]".repeat(5000)}`, /^SIZE_LIMIT.*nesting/],
  [`k0: &k0 x\n${laughs}`, /^WORK_LIMIT/],
  [`a: ${"x".repeat(3 << 20)}`, /^SIZE_LIMIT.*JSON/s],
])("refusal %#", (text, message) => expect(refusalOf(text, { ...YAML, workLimit: 1e6 })).toMatch(message));

test("a fault in a list of mappings is reported as YAML's", () => {
  const edge = "- from: p\n    on: a\n    to: q";
  expect(refusalOf(file(`\t${edge}\n  ${edge}`))).toMatch(/^SYNTAX line 5.*not valid YAML/);
});

test("YAML that is no automaton is of no known format", () => {
  expect(refusalOf("name: build\njobs:\n  test:\n    steps:\n      - run: make\n")).toMatch(/^UNKNOWN_FORMAT/);
});

test.each([
  file("  - from: p\n   on: a\n    to: q"),
  file("  p:\n\t- on: a\n      to: q"),
  "start: p\naccept: [q]\nstates:\n  p:\n    a: q\n\tb: p\n",
  "start: p\nstates:\n  p:\n    on:\n      a: q\n  q:\n\tfinal: true\n",
])("broken YAML that is no plain text either is reported as YAML: %j", (text) => {
  expect(refusalOf(text)).toMatch(/^SYNTAX line \d.*not valid YAML/);
});

test.each([file("  p:\n    a: q\n\tb: p"), file("  p:\n    a:q\n    b:p")])(
  "as plain text, %j loses no line",
  (text) => {
    expect(movesOf(text)).toEqual(["p a q", "p b p"]);
  },
);

test("pairs as keys show that a file is YAML, and keep their parts whole", () => {
  expect(movesOf(file('  ? [p, "f(x)"]\n  : q\n  ? [q, ","]\n  : p'))).toEqual(["p f(x) q", "q , p"]);
});
