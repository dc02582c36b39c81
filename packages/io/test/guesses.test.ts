import { equivalent, Nfa } from "@ptdfa/core";
import { describe, expect, test } from "vitest";
import { type ReadOptions, read, readWithReport, write } from "../src/index.js";
import { errorOf, movesOf, refusalOf, warningsOf, wordsOf } from "./support.js";

/** A | between spaces is a line break. */
const typed = (text: string) => `${text.replaceAll(" | ", "\n")}\n`;
const json = (transitions: unknown, more = {}) => JSON.stringify({ start: "p", accept: ["q"], transitions, ...more });

describe("the user names the parts", () => {
  test.each([
    "0 a 1 | 1 b 2",
    "0 1 a | 1 2 b",
    "3 2 | 0 a 1 | 1 b 2",
    "0 eps 3 | 3 a 1 | 1 b 2",
    "3 | 0 2 | 0 a 1 | 1 b 2",
    "3 2 1 | 0 a 1 | 1 b 2 | 2",
    "My second try | n=3 | 0 1 2 | a b c | 0 a 1 | 1 b 2 | abba",
    "0 a 1 | 1 b 2 | 0 1 2",
    "1 | a b | 0,a,1 | 1,b,2 | 2 words | ab",
    "2;0;1 | 0;a;1 | 1;b;2",
  ])("%s", (text) => expect(wordsOf(typed(text), { start: 0, accept: [2] })).toEqual(["a b"]));

  test("numbers that are both states and symbols make no transition a list", () => {
    expect(movesOf(typed("3 4 | 0 1 1 | 0 2 2 | 1 2 1 | 2 2 1"), { start: 0, accept: 2 })).toHaveLength(4);
  });

  test("a refusal names the options only if they get the file read", () => {
    expect(refusalOf(typed("0 2 | 0 a 1 | 1 b 2"))).toMatch(/lines 2-3 look like transitions.*`start`.*`accept`/s);
    expect(refusalOf(typed("10 0.5 3 | 20 1.5 4"))).toMatch(
      /no known format\n[^`]*start: p\n.*accept: q\n.*p, a -> q$/,
    );
  });

  test("lines that are left out get a warning, and a fault among the transitions is refused", () => {
    const options = { start: 0, accept: 2 };
    expect(warningsOf(typed("0 2 | 0 a 1 | 1 b 2"), options)).toMatch(/only lines 2-3/);
    expect(refusalOf(typed("0 a 1 | 1 b 2 | 2 a | 2 b 0"), { ...options, format: "text" })).toMatch(/^SYNTAX line 3/);
  });

  test("start and accept replace what the file marks", () => {
    const text = typed("0 1 a | 1 2 b | 2");
    expect(wordsOf(text, { start: [0, 1], accept: "1,2" })).toEqual(["", "a", "b", "a b"]);
    expect([wordsOf(text, { accept: [] }), warningsOf(text, { accept: [] })]).toEqual([[], ""]);
    expect(refusalOf(text, { accept: 3 })).toMatch(/^UNKNOWN_STATE.*`accept`/s);
    expect(readWithReport("0 1 a\n").warnings[0].hint).toMatch(/`accept`/);
  });

  test("lines are counted from the top of the file", () => {
    const text = typed("a title | 0 1 a | 1 | 1 2 b x y z | the end");
    expect(wordsOf(text, { lines: [2, 3] })).toEqual(["a"]);
    expect(errorOf(() => read(text, { lines: [2, Infinity], format: "att" })).place?.line).toBe(4);
    expect(refusalOf(text, { lines: [9, 9] })).toMatch(/empty from line 9/);
  });

  test.each([{ lines: [0, 1] }, { lines: [2, 1] }, { lines: 3 }, { start: [] }, { accept: [null] }])(
    "%j is refused",
    (options) => {
      expect(refusalOf("0\n", options as ReadOptions)).toMatch(/^INVALID_ARGUMENT/);
    },
  );

  test("only a guessed layout is summed up", () => {
    const text = typed("alphabet: a | start: p | accept: q | p a q | p EPS q");
    expect(readWithReport(text)).toMatchObject({
      summary: "start p; accepting q; symbols a; epsilon EPS",
      warnings: [],
    });
    expect(readWithReport(write(read(text), "dot")).summary).toBeUndefined();
  });
});

test("reading heeds the time limit, and reports progress", () => {
  const nodes = Array.from({ length: 300 }, (_, i) => i).join(" ");
  const dot = `digraph { s [shape=point]; s -> 0; {${nodes}} -> {${nodes}} [label=a] }`;
  const steps: number[] = [];
  read(dot, { onProgress: (progress) => steps.push(progress.steps) });
  expect(steps.at(-1)).toBeGreaterThan(90_000);
  expect(refusalOf(dot, { timeLimit: 0 })).toMatch(/^WORK_LIMIT.*time limit/);
});

describe("no language changes in silence", () => {
  test.each(["@q", "*q", "q*"])("%s stays apart from q", (name) => {
    const text = json([
      ["p", "a", "q"],
      ["p", "b", name],
      [name, "a", "q"],
    ]);
    expect(wordsOf(text)).toEqual(["a", "b a"]);
  });

  test.each([
    [typed("start: p | p a q | p b q* | q a p"), /"q" and "q\*" are read as one state/],
    [json({ p: { a: "q" } }, { lambda: { p: ["q"] } }), /"lambda" is read as epsilon moves/],
    [json({ p: { _: ["q", "r"] } }), /"_" is read as a symbol, and not as epsilon/],
    [json({ p: { $: "q", a: "q" } }, { alphabet: ["$", "a"] }), /"\$" is read as a symbol/],
    [json({ p: { a: "p,q" } }), /"p,q" is read as a list of states/],
    [typed("von,mit,nach | >*0,0,1 | 0,1,0 | 1,1,1"), /several rows/],
    [typed("state,a,b | >p,q,@q | *q,, | @q,q,"), /rows "\*q" and "@q"/],
    [typed("start: p | accept: q | p a q | lambda: | p -> q"), /not as outputs/],
    [typed("start: p | accept: q | p a q | q q b"), /changed places/],
  ])("%s gets a warning", (text, warning) => expect(warningsOf(text)).toMatch(warning));

  test.each([{ p: 1, q: 0 }, ["x", "y"], { p: { a: "x" } }])("the outputs %j under lambda are refused", (lambda) => {
    expect(refusalOf(json({ p: { a: "q" } }, { lambda }))).toMatch(/^AMBIGUOUS.*Moore/);
  });

  test.each([
    typed("start: p | accept: q | δ(p, a) = q | q -> q on b"),
    typed("start: p | accept: q | state a b | p q - | q - q"),
    typed("% a comment, first | [p] | a,[p]->[q] | %c,[q]->[p] | b,[q]->[q] | [q]"),
    typed("Ops a b x | Automaton A | States p q | Final States q | Transitions | x -> p | a(p) -> q | b(q) -> q"),
    typed("@NFA-explicit | %Initial p | %Final q | p a r | r 4294967295 q | q b q"),
    typed("a,b | 0 | 2 | 0,1,a | 1,2,lambda | 2,2,b"),
    '{"states": {"p": ["S"], "q": ["F"]}, "delta": {"p": {"a": "q"}, "q": {"b": "q"}}}',
    '{"start": 0, "states": [{"next": {"a": [1]}}, {"next": {"b": [1]}, "final": true}]}',
    '{"start": [1], "final": [[1, 2]], "delta": [[[1], "a", [1, 2]], [[1, 2], "b", [2, 1]]]}',
    "---\nstates:\n- {name: p, start: on, final: off}\n- {name: q, final: on}\ndelta: [[p, a, q], [q, b, q]]\n",
  ])("%j is a, ab, abb", (text) => expect(wordsOf(text, {}, 3)).toEqual(["a", "a b", "a b b"]));

  test("a comma or backslash in a symbol stays there", () => {
    expect(movesOf('---\nstart: p\naccept: q\ndelta:\n  ? [p, "x,y"]\n  : q\n')).toEqual(["p x,y q"]);
    for (const type of ["@NFA", "@NFA-explicit"]) {
      expect(movesOf(typed(`${type} | %Initial p | %Final q | p "a\\n" q`))).toEqual(["p a\\n q"]);
    }
  });

  test.each(["csv", "table"] as const)("a %s with states named - and {p,q} reads back", (format) => {
    const transitions: [string, string, string][] = [
      ["p", "a", "p"],
      ["p", "a", "q"],
      ["q", "b", "-"],
      ["q", "c", "{p,q}"],
    ];
    const nfa = Nfa.from({ initial: "p", accepting: ["-", "{p,q}"], transitions });
    expect(equivalent(read(write(nfa, format)), nfa)).toBe(true);
  });
});

test.each([
  ['{"name": "x", "scripts": {"start": "node x", "test": "y"}, "dependencies": {"a": "1"}}', /no automaton/],
  ["name: x\nlibrary:\n  main: a\n  needs:\n  - b\n", /no automaton/],
  ['[{"name": "x", "size": 1}, {"name": "y", "size": 2}]', /no automaton/],
  ["size;ms\n1;2\n2;9\n", /no automaton/],
  ["digraph { a -> b; b -> c }", /no automaton/],
  ["<a>\n<start>p</start>\n<accept>q</accept>\n</a>\n", /XML/],
  ["states:\n  - p:\n      transitions:\n        - [[a, b], q]\n  - q: {}\n", /not "\["/],
  [typed("3 3 2 | 1 2 1 | 2 1 2 | 2 2 1 | 2"), /no known format/],
  [typed("p,q | a | p | q | p,a,Z,q,AZ | q,a,A,p,-"), /pushdown/],
])("%j is refused for what it is", (text, message) => {
  expect(refusalOf(text)).toMatch(message);
  expect(refusalOf(text)).not.toMatch(/`format`/);
});

describe("a guess gives way to what the file shows", () => {
  test.each<[string, ReadOptions, string[]]>([
    ["state,a | 0,1 | *1,-1 | -1,0", { start: "0" }, ["-1 a 0", "0 a 1", "1 a -1"]],
    ["Q,0,1 | 1,2, | 2,1,2", { start: "1", accept: "2" }, ["1 0 2", "2 0 1", "2 1 2"]],
    ["0,0,1 | 1,1,2 | 2,0,3 | 3,1,4", { start: "0", accept: "4" }, ["0 0 1", "1 1 2", "2 0 3", "3 1 4"]],
    [`${"% a, b | ".repeat(300)}0 | a,0->1 | 1`, {}, ["0 a 1"]],
    ["1 1 2 | 2 0 3 | 3 0 4", { start: "1", accept: "4" }, ["1 1 2", "2 0 3", "3 0 4"]],
    ["start: p | accept: q | >p a p | p b q", {}, ["p a p", "p b q"]],
    ["->S *A a | ->S ->S b | *A ->S a", {}, ["A a S", "S a A", "S b S"]],
    ["start: 0 | *0;1;->0 | 1;0;->0 | 1;1;0 | 0;0;1", {}, ["0 0 1", "0 1 0", "1 0 0", "1 1 0"]],
    ["start: 0 | ->0 a 1 | ->0 b 1 | 1 a *2", {}, ["0 a 1", "0 b 1", "1 a 2"]],
    ['start: p | accept: q | Q,a | p,"{p,q}" | q,p', {}, ["p a p", "p a q", "q a p"]],
    ["0->1 'a'; /* one */ 1->1 '''; // two | start: 0; end: 1;", { format: "libfsm" }, ["0 a 1", "1 ' 1"]],
    [
      "Ops a : 1 #:1 x:0 | # remark | Automaton A States p : 0 q Final States q Transitions x->p | #(p)->q a(q) -> q",
      {},
      ["p # q", "q a q"],
    ],
  ])("file %#", (text, options, moves) => {
    expect(movesOf(typed(text), options)).toEqual(moves);
  });

  test("of id and @id, the one that is listed accepts", () => {
    expect(wordsOf(typed("start: s | accept: @id | s a id | s b @id | @id c id"))).toEqual(["b"]);
  });

  test("a first line of counts is no transition", () => {
    expect(refusalOf(typed("3 4 2 | A B 0 | A C 1 | B C 0 | C A 1 | B | C"))).toMatch(
      /lines 2-5 look like transitions/,
    );
  });

  test("a title is not silently taken for a table's symbols", () => {
    expect(warningsOf(typed("My automaton | >*0 0 1 | 1 0 2 | 2 0 0 | 2 1 2"))).toMatch(/several rows/);
  });

  test("BA whose numbers fit another order is summed up", () => {
    expect(readWithReport(typed("1 | 1,0->2 | 2,0->3 | 2,1->2 | 3,0->1 | 3")).summary).toMatch(/symbols 1, 2, 3/);
  });
});
