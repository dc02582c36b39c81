import { describe, expect, test } from "vitest";
import { lines, output, ptdfa, refusal } from "./run.js";

describe("info", () => {
  test("describes the automaton as it was read", () => {
    expect(JSON.parse(output("info redundant.dot --json --max-length 3"))).toMatchObject({
      ...{ format: "dot", states: 10, transitions: 13, accepting: 4, symbols: 3, deterministic: true },
      ...{ minimal: false, empty: false, finite: false, words: null, wordsByLength: ["0", "1", "2", "3"] },
    });
    expect(output("info ends-in-ab.att")).toMatch(/^deterministic +no: ends-in-ab.att, line 3/m);
  });

  test("counts words exactly, past 2^53", () => {
    expect(JSON.parse(output("info -e [a-c]{40} --json")).words).toBe(String(3n ** 40n));
    expect(output("info -e []")).toContain("the language is empty");
  });
});

describe("compare", () => {
  test.each([
    ["(a|b)*", "(a*b*)*", 0, /^Equal: .* accept the same words.\n$/],
    ["a+", "a*", 1, /^Subset: .*\n {2}only \/a\*\/ accepts the empty word ""\n$/],
    ["(a|b)*", "a*|b*", 1, /^Superset: .*\n {2}only \/\(a\|b\)\*\/ accepts "ab"\n$/],
    ["a", "b", 1, /^Disjoint: /],
    ["a|b", "b|c", 1, /^Overlap: [\s\S]*both accept "b"\n$/],
  ])("%s with %s", (a, b, status, sentence) => {
    expect(ptdfa(["compare", "-e", a, "-e", b])).toEqual({
      status,
      stdout: expect.stringMatching(sentence),
      stderr: "",
    });
  });

  test("files and patterns keep their order", () => {
    const json = (args: string) => JSON.parse(ptdfa(`compare ${args} --json`).stdout);
    expect(json("ends-in-ab.att -e a*ab")).toEqual({ relation: "superset", onlyInA: "bab", inBoth: "ab" });
    expect(json("-e a*ab ends-in-ab.att")).toEqual({ relation: "subset", onlyInB: "bab", inBoth: "ab" });
  });

  test("a flag given once holds for both inputs, and given twice for each in turn", () => {
    expect(ptdfa("compare -e a -e A --flags i").status).toBe(0);
    expect(ptdfa("compare -e a --flags i -e A --flags=").stdout).toContain('only /a/ accepts "a"');
  });
});

describe("subset", () => {
  test("answers by its status, with a word if not", () => {
    expect(output("subset -e a*ab ends-in-ab.att")).toBe("Yes: ends-in-ab.att accepts every word that /a*ab/ does.\n");
    expect(ptdfa("subset -e a* -e a+")).toMatchObject({ status: 1, stdout: expect.stringContaining('empty word ""') });
    expect(JSON.parse(ptdfa("subset -e a|b -e a --json").stdout)).toEqual({ isSubset: false, word: "b" });
  });

  test("questions take patterns whose DFAs are too large to build", () => {
    expect(ptdfa("subset -e [ab]*a[ab]{60} -e [ab]{61,}").status).toBe(0);
    expect(ptdfa("compare -e [ab]*a[ab]{60} -e (a|b)*a(a|b){60}").status).toBe(0);
    expect(output("intersection -e [ab]*a[ab]{60} -e a{61} --to regex --quiet")).toContain("a{61}");
  });
});

describe("accepts", () => {
  test("says where a word got stuck", () => {
    const { status, stdout } = ptdfa("accepts -e 😀[a-z]b --flags u 😀ab 😀1b 😀a 😀abc");
    expect([status, ...lines(stdout)]).toEqual([
      1,
      'accepted "😀ab"',
      'rejected "😀1b": stuck at character 2, "1", in state 1; expected [a-z]',
      'rejected "😀a": ends too soon in state 2; expected [b]',
      'rejected "😀abc": stuck at character 4, "c", in state 3; expected the end',
    ]);
  });

  test("reads lines, with either ending, an empty one, and a last one without", () => {
    expect(output("accepts -e a*", "a\r\n\naa")).toBe('accepted "a"\naccepted ""\naccepted "aa"\n');
    expect(lines(output("accepts -e é+", "ééé\n".repeat(30_000)))).toHaveLength(30_000);
    expect(refusal("accepts -e a", Uint8Array.of(0xff, 10))).toContain("not UTF-8");
  });

  test("takes long symbols with spaces between, and answers in JSON", () => {
    const { stdout } = ptdfa(["accepts", "redundant.dot", "minus digit", "digit minus", "--json"]);
    expect(lines(stdout).map((line) => JSON.parse(line))).toEqual([
      { word: ["minus", "digit"], accepted: true, tag: 1 },
      { word: ["digit", "minus"], accepted: false, index: 1, symbol: "minus", states: ["int"] },
    ]);
  });
});

test("words lists all of a finite language, and the start of an infinite one", () => {
  expect(lines(output("words -e [a-z]{2}"))).toHaveLength(676);
  const { stdout, stderr } = ptdfa("words -e a*");
  expect([lines(stdout).length, stderr]).toEqual([100, expect.stringContaining("--limit")]);
  expect(output("words -e a\\n|\\x1b")).toBe('"\\u001b"\n"a\\n"\n');
});

test("next lists what may follow", () => {
  expect(output("next --from words words.txt walk")).toBe("e\ni\ns\n");
  expect(JSON.parse(output("next redundant.dot digit --json"))).toEqual({ accepted: true, next: ["digit", "point"] });
  expect(ptdfa("next -e ab b")).toMatchObject({ status: 1, stdout: "" });
});

test("distinguish gives a shortest word, or says that there is none", () => {
  expect(output("distinguish redundant.dot int frac")).toBe(
    'int and frac differ: "point digit" is accepted from int, and rejected from frac.\n',
  );
  expect(ptdfa("distinguish redundant.dot int sint").status).toBe(1);
  expect(refusal("distinguish redundant.dot int nit")).toContain('there is no state "nit"');
  expect(refusal("distinguish ends-in-ab.att 0 1")).toContain("nondeterministic");
});

test("names cannot act on the terminal", () => {
  const name = "\x1b[2J\x9b";
  const json = JSON.stringify({
    initial: "p",
    accepting: ["q"],
    transitions: [
      ["p", name, "q"],
      ["q", "a", name],
    ],
  });
  for (const args of ["info", "minimize --explain -o out", "accepts - x", "words", "distinguish - p r"]) {
    const { stdout, stderr } = ptdfa(args, json);
    expect(stdout + stderr).toMatch(/^[\n -~→]*\\u00[\n -~→]*$/);
  }
});

test("a pattern whose DFA is refused is followed by its NFA, and elsewhere the advice names no function", () => {
  const source = "-e [ab]*a[ab]{40} --work-limit 1e6";
  const word = `a${"b".repeat(40)}`;
  expect(ptdfa(`accepts ${source} ${word}`)).toMatchObject({ status: 0, stderr: expect.stringContaining("--nfa") });
  expect(ptdfa(`accepts ${source} --nfa ${word}b`)).toMatchObject({ status: 1, stderr: "" });
  expect(ptdfa(`next ${source} ${word}`).stdout).toBe("[a]\n[b]\n");
  expect(ptdfa(`minimize ${source}`).stderr).toMatch(/`subset` and `compare` take NFAs\.\n$/);
});
