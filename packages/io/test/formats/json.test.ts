import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { read, readWithReport, write } from "../../src/index.js";
import { contentOf, movesOf, refusalOf, warningsOf, wordsOf } from "../support.js";

const file = (transitions: unknown, more = {}) => JSON.stringify({ start: "p", accept: ["q"], transitions, ...more });
const AB = ["p a q", "p b q"];

describe("shapes", () => {
  test.each([
    file([{ from: "p", symbol: "a, b", to: "q" }]),
    file([
      { From_State: "p", input: ["a", "b"], label: "for display", "next state": ["q"], x: { y: 1 }, output: null },
    ]),
    file({ p: [{ on: "a,b", to: "q" }] }),
    file({ p: ["q", "q"], q: [null, -1] }, { alphabet: "ab" }),
    file({ "('p', 'a')": "q", "(p, b)": ["q"] }),
    file(
      [
        ["p", "q", "a"],
        ["p", "q", "b"],
      ],
      { alphabet: ["a", "b"] },
    ),
    file([
      ["p", "q", "a"],
      ["p", "q", "b"],
    ]),
    file(
      [
        ["q", "q"],
        [null, null],
      ],
      { states: ["p", "q"], alphabet: ["a", "b"] },
    ),
    file({ p: { a: "q", b: "q" } }, { states: ["p", "q"], accept: [false, true] }),
    file({ p: { a: "q", b: "q" } }, { start: { name: "p" }, accept: { p: false, q: true } }),
    `{"type": "DFA", "data": {"machine": ${file({ p: { a: "q", b: "q" } })}}}`,
    `{"dfa": ${file({ p: { a: "q", b: "q" } })}, "states": {"p": {"top": 1}}, "transitions": []}`,
    '{"states": [{"name": "p", "start": true, "transitions": {"a": "q", "b": "q"}}, {"name": "q", "final": 1}]}',
    '{"initial": "p", "final": "q", "states": {"p": [{"on": ["a", "b"], "to": "q"}], "q": []}}',
    '{"p": {"start": true, "a": "q", "b": "q"}, "q": {"final": true}}',
    "// typed\n{start: 'p', /* c */ accept: ['q',], delta: {p: {a: 'q', b: 'q', c: None,},},}",
  ])("%s", (text) => expect([movesOf(text), wordsOf(text), warningsOf(text)]).toEqual([AB, ["a", "b"], ""]));

  test("a state may be called as a key is", () => {
    const text = '{"initial": "start", "start": {"on": "Q"}, "Q": {"final": "F"}, "F": {"final": true}, "q0": {}}';
    expect(wordsOf(text)).toEqual(["on final"]);
  });

  test("a comma splits only the string of an edge object, and only if it is not declared", () => {
    expect(wordsOf(file([{ from: "p", on: "0,1", to: "q" }], { alphabet: ["0,1"] }))).toEqual(["0,1"]);
    expect(wordsOf(file([{ from: "p", on: ["0,1"], to: "q" }]))).toEqual(["0,1"]);
    expect(wordsOf(file([["p", "0,1", "q"]]))).toEqual(["0,1"]);
    expect(wordsOf(file({ "p,,": "q" }))).toEqual([","]);
  });

  test("$ is epsilon only beside an alphabet that lacks it", () => {
    const words = [undefined, ["$"], ["a"]].map((alphabet) => wordsOf(file([["p", "$", "q"]], { alphabet })));
    expect(words).toEqual([["$"], ["$"], [""]]);
  });

  test("numeric triples are told from a matrix of three columns", () => {
    const numeric = (delta: unknown) => JSON.stringify({ alphabet: [0, 1, 2], start: 0, final: 1, delta });
    expect(
      movesOf(
        numeric([
          [0, 2, 1],
          [0, 0, 1],
          [0, 0, 1],
          [1, 1, 0],
        ]),
      ),
    ).toEqual(["0 0 1", "0 2 1", "1 1 0"]);
    expect(
      movesOf(
        numeric([
          [1, -1, 0],
          [-1, -1, -1],
        ]),
      ),
    ).toEqual(["0 0 1", "0 2 0"]);
    expect(
      refusalOf(
        numeric([
          [0, 0, 1],
          [1, 1, 0],
        ]),
      ),
    ).toMatch(/^AMBIGUOUS.*matrix/);
  });

  test("a repeated pair is a conflict", () => {
    const { conflict } = readWithReport('{"start": "p", "accept": "q", "delta": {"p,a": "q", "p,a": "r"}}');
    expect(conflict?.reason).toMatch(/two transitions on "a"/);
  });

  test("a repeated key among the transitions counts twice, with a warning", () => {
    for (const delta of ['{"p": {"a": "q", "a": "r"}}', '{"p": {"a": "q"}, "p": {"a": "r"}}']) {
      const text = `{"start": "p", "accept": "q", "delta": ${delta}}`;
      expect([movesOf(text), warningsOf(text)]).toEqual([["p a q", "p a r"], expect.stringMatching(/is repeated/)]);
    }
  });

  test.each([
    [file([["p", "a", "q"]], { accept: "q,r" }), /"q,r" is named nowhere else/],
    [file([["p", "a", "q"]], { states: ["p"] }), /"q" is used, but is not among those listed/],
    [file({ p: { a: "q" } }, { alphabet: ["b"] }), /"a" is not in the alphabet/],
    [file({ p: { "a-z": "q" } }), /not as a range/],
    ['{"start": "p", "p": {"good": true}}', /flag "good" is not known/],
  ])("warning %#", (text, warning) => expect(warningsOf(text)).toMatch(warning));

  test.each([
    ['{"start": "p",\n"start": "q", "delta": []}', /^AMBIGUOUS line 2.*"start" is repeated.*line 1/s],
    ['{"start": "p", "delta": [{"from": "p", "on": "a", "to": "p", "to": "q"}]}', /^AMBIGUOUS.*"to" is repeated/],
    ['{"states": [{"id": 1, "start": true, "start": false}], "delta": []}', /^AMBIGUOUS/],
    [file([{ from: "p", on: "a", to: "q", output: "x" }]), /^UNSUPPORTED.*Mealy/],
    [file([{ from: "p", on: "a", to: "q", weight: 0.5 }]), /^UNSUPPORTED.*weight/],
    [file([{ from: "p", on: "a", to: "q", push: "Z" }]), /^UNSUPPORTED.*pushdown/],
    [file({}, { stack_symbols: ["Z"] }), /^UNSUPPORTED.*pushdown/],
    [file({}, { type: "Moore" }), /^UNSUPPORTED.*Moore/],
    [file([["p", "a", "x", "q"]]), /^UNSUPPORTED.*output/],
    [file([[null], { b: 0 }]), /^SYNTAX/],
    [file([["p", "a"]]), /^SYNTAX.*expected a transition/],
    [file([{ from: "p", to: "q" }]), /^SYNTAX.*no key for a symbol/],
    [
      file([
        [1, 0],
        [0, 1],
      ]),
      /^SYNTAX.*needs an alphabet/,
    ],
    [file([[1, 0], [0]], { alphabet: ["a", "b"] }), /^SYNTAX.*1 target, but the alphabet has 2/],
    [file([], { accept: [0, 1, 0] }), /^AMBIGUOUS.*flag for each state/],
    [file([["p", "a", "q"]], { states: [{ id: 0, name: "p" }] }), /^AMBIGUOUS.*"id"/],
    ['{"initial": "p", "states": {"p": {"on": {}, "states": {}}}}', /^UNSUPPORTED.*statecharts/],
    ['{"initial": "p", "on": {"a": ".p"}, "states": {"p": {}}}', /^UNSUPPORTED.*statecharts/],
    ['{"name": "a package", "version": "1.0"}', /^UNKNOWN_FORMAT.*no transitions/],
    ['{"accept": "q", "delta": [["p", "a", "q"]]}', /^NO_START/],
    ['{"start": "p", "delta": [["p", "a"', /^SYNTAX.*truncated/s],
    [`${file([])}\n${file([])}`, /^UNSUPPORTED line 2.*several automata/],
    [`{"a": ${"[".repeat(100_000)}`, /^SIZE_LIMIT.*200/],
  ])("refusal %#", (text, message) => expect(refusalOf(text)).toMatch(message));
});

describe("inferred roles", () => {
  const MAP = { p: { a: "q", b: "q" } };
  const [states, alphabet] = [
    ["p", "q"],
    ["a", "b"],
  ];
  const edges = (keys: string[], ...rows: unknown[][]) =>
    rows.map((row) => Object.fromEntries(row.map((value, i) => [keys[i], value])));
  const TRIPLES = [
    ["p", "a", "q"],
    ["p", "b", "q"],
  ];

  test.each([
    JSON.stringify({ Zustände: states, Anfang: "p", Endzustände: ["q"], Übergänge: MAP }),
    JSON.stringify({ details: { start: "p", finals: ["q"] }, states: [{ p: MAP.p }, { q: {} }] }),
    JSON.stringify([{ start: "p", accept: "q", moveTable: MAP }]),
    JSON.stringify({ machines: [{ start: "p", accept: "q", transitions: MAP }] }),
    JSON.stringify([states, alphabet, MAP, "p", ["q"]]),
    JSON.stringify({ "->p": MAP.p, "q*": {} }),
    JSON.stringify({ p: { start: true, result: "reject", on: MAP.p }, q: { result: "accept", on: {} } }),
    JSON.stringify({ alphabet, states, p: { start: true, path: ["q", "q"] }, q: { end: true, path: [null, null] } }),
    file(edges(["origin", "glyph", "images"], ["p", "a", ["q"]], ["p", "b", ["q"]]), { states }),
    file(edges(["from", "on", "to"], [{ name: "p" }, "a,b", { name: "q" }])),
    file(edges(["state", "a", "b"], ["p", "q", "q"], ["q", null, null]), { alphabet }),
    file([{ from: "p", to: MAP.p }], { states }),
    file({ a: { p: "q" }, b: { p: "q" } }),
    file({ p: { q: "a,b" } }),
    file({ p: { "a,b": "q" } }, { alphabet }),
    file({ "p|a": "q", "p|b": "q" }),
    file({ p_a: "q", p_b: ["q"] }),
    file({ "p -> q": alphabet }),
    file({ p: ["a -> q", "b -> q"] }),
    file({ p: "a: q, b: q" }),
    file(["p,a,q", "δ(p, b) = q"]),
    file(["p -a-> q", "p + b = q"]),
    file(["p -> q: a, b"]),
    file(["p:a,b>q"]),
    file(["a,p,q", "b,p,q"]),
    file({ p: ["q:a", "q:b"] }),
    file("p a q; p b q"),
    file(TRIPLES.flat()),
    file([
      ["δ", "a", "b"],
      ["p", "q", "q"],
      ["q", null, null],
    ]),
    file(
      [
        ["p", "q", "q"],
        ["q", null, null],
      ],
      { alphabet },
    ),
    file(
      [
        [1, 1],
        [-1, -1],
      ],
      { states, alphabet, start: 0, accept: [1] },
    ),
    file([{ a: 1, b: 1 }, {}], { states, start: 0, accept: [1] }),
    file(edges(["from", "on", "to"], [7, "a,b", 8]), { states: edges(["name", "key"], ["p", 7], ["q", 8]) }),
  ])("%s", (text) => expect([movesOf(text), wordsOf(text), warningsOf(text)]).toEqual([AB, ["a", "b"], ""]));

  test("what only values show is reported, warned of, and can be turned off", () => {
    const text = JSON.stringify({ k1: states, k2: alphabet, k3: MAP, k4: "p", k5: ["q"] });
    const { description } = readWithReport(text).conventions.find(({ name }) => name === "roles") ?? {};
    expect(description).toMatch(/"k3" holds the transitions.*"k1" holds the states.*"k4" holds the start/);
    expect([wordsOf(text), warningsOf(text)]).toEqual([["a", "b"], expect.stringMatching(/"k4".*\n"k5"/)]);
    expect(refusalOf(text, { literal: ["roles"] })).toMatch(/^UNKNOWN_FORMAT/);
  });

  test("the type of a value tells a symbol from a state", () => {
    expect(movesOf('{"start": 0, "final": 1, "delta": [[0, 1, "0"]]}')).toEqual(["0 0 1"]);
  });

  test("where the states are lists, a list of names is one state", () => {
    const sets = { states: [["p"], ["p", "q"]], start: [["p"]], accept: [["q", "p"]] };
    const text = file([[["p"], "a", ["p", "q"]]], sets);
    expect([movesOf(text), wordsOf(text)]).toEqual([["{p} a {p,q}"], ["a"]]);
  });

  test("a star is a part of a name that is listed as accepting", () => {
    expect(movesOf(file([["p", "a", "p*"]], { accept: ["p", "p*"] }))).toEqual(["p a p*"]);
  });

  test.each([
    file({ p: { e: "q" } }, { eps: "e" }),
    file({ p: { E: "q" } }, { emptyString: "E" }),
    file({ p: { z: "q" } }, { epsilon: ["y", "z"] }),
    file({ p: { "~": "q" } }, { alphabet }),
    file({ p: {} }, { epsilon_transitions: { p: ["q"] } }),
    file([], { lambdaMoves: [{ to: "q", from: "p" }] }),
    file([{ from: "p", to: "q", symbol: "e", isEpsilon: true }]),
  ])("%s has an epsilon move", (text) => expect(movesOf(text)).toEqual(["p (epsilon) q"]));

  test("beside a declared epsilon, λ is a letter", () => {
    expect(wordsOf(file({ p: { λ: "q" } }, { eps: "e" }))).toEqual(["λ"]);
  });

  test.each([
    file(MAP, { fallback: { q: "p" } }),
    `{"dfa": ${file(MAP)}, "fallback": "p"}`,
    file([{ from: "p", on: "a", to: "q", otherwise: "p" }]),
  ])("%s is not passed over in silence", (text) => expect(warningsOf(text)).toMatch(/is not understood/));

  test.each([
    [{ k1: MAP, k2: "p", k3: "q", final: [] }, /^AMBIGUOUS.*"k2" or "k3" could hold the start/],
    [{ start: "p", k1: TRIPLES, k2: [["q", "a", "p"]] }, /^AMBIGUOUS.*could hold the transitions/],
    [{ start: "p", delta: MAP, k1: states }, /^AMBIGUOUS.*the states or the accepting states/],
    [{ start: "p", delta: MAP, moreRules: [["q", "a", "p"]] }, /^AMBIGUOUS.*more transitions/],
    [{ states, start: "p", delta: [[1, "a", 2]] }, /^AMBIGUOUS.*no transition leaves a listed state/],
  ])("two readings %#", (content, message) => expect(refusalOf(JSON.stringify(content))).toMatch(message));

  test.each([
    [
      file([
        ["p", "a", "p and q"],
        ["q", "a", "q"],
      ]),
      "alternating",
    ],
    [file({ p: { a: { and: states } } }), "alternating"],
    [file(MAP, { universal: ["p"] }), "alternating"],
    [file({ p: { a: { p: 0.5, q: 0.5 } } }), "probabilistic"],
    [file([{ from: "p", on: "a", to: "q", p: 0.5 }]), "probabilistic"],
    [file(MAP, { start: { p: 0.5, q: 0.5 } }), "probabilistic"],
    [file([{ from: "p", label: "a,Z->AZ", to: "q" }]), "pushdown"],
    [file(["p, a, Z -> q, AZ"]), "pushdown"],
    [file([{ from: "p", label: "0,1,R", to: "q" }]), "Turing"],
    [file({ p: { a: ["q", "b", "R"] } }), "Turing"],
    [file({ p: { a: "p/1" } }), "transducer"],
    [file({ p: { "a/1": "q" } }, { accept: [] }), "transducer"],
    [file({ p: { a: ["q", "x"] }, q: { a: ["p", "y"] } }), "an output"],
  ])("%s is refused as %s", (text, machine) => expect(refusalOf(text)).toMatch(new RegExp(`^UNSUPPORTED.*${machine}`)));

  test("amounts that do not add up to 1 are symbols", () => {
    expect(wordsOf(file({ p: { "0.25": "q", "0.1": "q" } })).sort()).toEqual(["0.1", "0.25"]);
  });
});

describe("version 1 of our own", () => {
  const fixture = (name: string) => readFileSync(new URL(`../fixtures/${name}.json`, import.meta.url), "utf8");

  test("names are taken as written", () => {
    expect(contentOf(read(fixture("v1-names")))).toEqual({
      kind: "symbols",
      alphabet: ["7", "", "a,b", "eps", "unused"],
      states: ["__proto__", "alone", "line\nbreak"],
      starts: ["line\nbreak"],
      accepting: [["__proto__", 1]],
      tagNames: undefined,
      transitions: [
        ["__proto__", "", "__proto__"],
        ["__proto__", "7", "line\nbreak"],
        ["line\nbreak", "a,b", "__proto__"],
        ["line\nbreak", "eps", "__proto__"],
      ],
    });
  });

  test("classes, tags, epsilon and several starts", () => {
    expect(contentOf(read(fixture("v1-lexer")))).toEqual({
      kind: "codepoint",
      alphabet: ['[^"0-9]', '["]', "[0-9]"],
      states: ["0", "1", "2", "3"],
      starts: ["0", "1"],
      accepting: [
        ["2", 1],
        ["3", 2],
      ],
      tagNames: ["number", "string"],
      transitions: [
        ["0", "[0-9]", "2"],
        ["1", '["]', "3"],
        ["1", '[^"0-9]', "1"],
        ["2", null, "0"],
      ],
    });
  });

  test.each(["v1-names", "v1-lexer"])("%s is written again as it is", (name) => {
    expect(write(read(fixture(name)), "json")).toBe(fixture(name));
  });

  test.each([
    ['"version": 1', '"version": 2', /^UNSUPPORTED.*Upgrade/s],
    ['"version": 1', '"version": 1, "initial": 0', /^SYNTAX.*repeated/],
    ["[2, null, 0]", "[2, null, 9]", /^UNKNOWN_STATE line \d+/],
    ["[2, null, 0]", '[2, "[x]", 0]', /^UNKNOWN_SYMBOL/],
    ["[3, 2]", "[3, 3]", /^SYNTAX.*tag from 1 to 2/],
  ])("%s as %s is refused", (from, to, message) => {
    expect(refusalOf(fixture("v1-lexer").replace(from, to))).toMatch(message);
  });
});

describe("the order of symbol and target", () => {
  const numeric = (rows: string, more = {}, make = (row: string): unknown => [...row].map(Number)) =>
    JSON.stringify({ start: 0, accept: [2], transitions: rows.split(" ").map(make), ...more });
  const declared = { states: [0, 1, 2], alphabet: [0, 1] };

  test.each([
    numeric("010 120 121", declared),
    numeric("010 120 121", declared, (row) => [...row].join()),
    numeric("001 102 112"),
    numeric("001 102 112", declared),
  ])("the evidence decides in %s", (text) => {
    expect([movesOf(text), warningsOf(text)]).toEqual([["0 0 1", "1 0 2", "1 1 2"], ""]);
  });

  test("where two readings remain, the one that is assumed is named", () => {
    const text = numeric("010 101", { accept: [1] });
    expect(movesOf(text)).toEqual(["0 1 0", "1 0 1"]);
    expect(warningsOf(text)).toMatch(/"from, symbol, to" or "from, to, symbol", and are read as the first/);
  });

  test("the other order is assumed if only it is deterministic", () => {
    const text = numeric("010 120 121");
    expect(movesOf(text)).toEqual(["0 0 1", "1 0 2", "1 1 2"]);
    expect(warningsOf(text)).toMatch(/read as the second/);
  });

  test("a DFA that accepts nothing keeps the usual order", () => {
    expect(wordsOf(numeric("000 010 101 111", { accept: [1] }))).toEqual([]);
  });

  test.each([
    '{"0": [[1, "a"], [0, "b"]], "1": [[1, "a"], [0, "b"]]}',
    '[[[1, "a"], [0, "b"]], [[1, "a"], [0, "b"]]]',
    '[[["a", 1], ["b", 0]], [["a", 1], ["b", 0]]]',
  ])("a state's moves as pairs: %s", (transitions) => {
    for (const more of ["", '"alphabet": ["a", "b"],']) {
      const text = `{${more} "start": 0, "accept": [1], "transitions": ${transitions}}`;
      expect(movesOf(text)).toEqual(["0 a 1", "0 b 0", "1 a 1", "1 b 0"]);
    }
  });

  test("any other shape that is the wrong way round gets a warning", () => {
    expect(warningsOf(file({ p: [{ q: "a" }], q: [{ p: "b" }] }))).toMatch(/changed places/);
  });
});

describe("strings", () => {
  test.each([
    [
      ["p -a-> {p,q}", "{p,q} -b-> q"],
      ["p a {p,q}", "{p,q} b q"],
    ],
    [
      ["p -a-> r-1", "r-1 -b-> q"],
      ["p a r-1", "r-1 b q"],
    ],
    [
      ["p -> r-1: a", "r-1 -> q: b"],
      ["p a r-1", "r-1 b q"],
    ],
    [
      ["p", "a", "{p,q}", "{p,q}", "b", "q"],
      ["p a {p,q}", "{p,q} b q"],
    ],
    [
      ["p->(->q", "q->-->p"],
      ["p ( q", "q - p"],
    ],
    [
      ["p q (", "q p )"],
      ["p ( q", "q ) p"],
    ],
    [
      ["p -> q on (", "q -> p on ="],
      ["p ( q", "q = p"],
    ],
    [{ p: ["( -> q", "* -> p"] }, ["p ( q", "p * p"]],
    [{ p: "in: q, to: p" }, ["p in q", "p to p"]],
  ])("names and symbols may have punctuation: %j", (transitions, moves) => {
    expect(movesOf(file(transitions))).toEqual(moves);
  });

  test.each(["P,A,Q", "P Q A", "A P Q", "δ(P, A) = Q", "P -> Q: A"])("%s is read alike at any size", (form) => {
    for (const [size, prefix, symbols] of [
      [5, "s", "ab"],
      [1500, "s", "ab"],
      [1500, "", "ab"],
      [1500, "s", "01"],
      [1500, "s-", "αβ"],
    ]) {
      const name = (state) => `${prefix}${state % size}`;
      const rows = Array.from({ length: 2 * size }, (_, i) => [name(i >> 1), symbols[i % 2], name(7 * i + 1)]);
      const lines = rows.map(([p, a, q]) => form.replace("P", p).replace("A", a).replace("Q", q));
      const moves = movesOf(file(lines, { start: name(0), accept: [name(1)] }));
      expect(moves).toEqual(rows.map((row) => row.join(" ")).sort());
    }
  });

  test("a late line in another order is refused", () => {
    const lines = Array.from({ length: 1500 }, (_, i) => `s${i},a,s${i + 1}`);
    expect(refusalOf(file([...lines, "s0,s2,a"], { start: "s0", accept: ["s1"] }))).toMatch(/"s2" is a state/);
  });
});

describe("the objects of states", () => {
  const SIZES = [5, 3000];
  /** `s0` reads "a" into the last state, and only that has the second of the two values under the key. */
  const withRareValue = (size, key, [usual, rare], more = {}) => {
    const last = size - 1;
    const states = Array.from({ length: size }, (_, i) => ({
      id: `s${i}`,
      a: i === 0 ? `s${last}` : null,
      [key]: i === last ? rare : usual,
    }));
    return JSON.stringify({ start: "s0", states, ...more });
  };

  test.each(SIZES)("a key that is empty in all but the last of %i states counts", (size) => {
    expect(wordsOf(withRareValue(size, "b", [null, "s1"], { accept: ["s1"] }))).toEqual(["a b"]);
    expect(wordsOf(withRareValue(size, "eps", [[], ["s1"]], { accept: ["s1"] }))).toEqual(["a"]);
    expect(wordsOf(withRareValue(size, "esFinal", [null, true]))).toEqual(["a"]);
  });

  test.each(SIZES)("an unknown key that names a state only in the last of %i transitions gets a warning", (size) => {
    const rows = Array.from({ length: size }, (_, i) => ({
      from: "p",
      on: "a",
      to: "q",
      or: i < size - 1 ? null : "p",
    }));
    expect(warningsOf(file(rows))).toMatch(/"or" is not understood/);
  });

  test("a kind may be in camel case, and a dead end does not accept", () => {
    const states = [
      { id: "p", type: "startAndFinal" },
      { id: "q", type: "dead end" },
    ];
    expect(wordsOf(JSON.stringify({ states, transitions: [["p", "a", "q"]] }))).toEqual([""]);
  });

  test.each([
    [{ states: { p: "SF", q: "A" }, transitions: [["p", "a", "q"]] }, /marked "A" is not taken to accept/],
    [
      {
        start: 0,
        states: [
          { a: 0, b: 1, final: false },
          { a: 1, b: 0, final: true },
        ],
      },
      /"a" is read as a state's name/,
    ],
    [{ start: 0, accept: [1], states: { 0: { lambda: 1, a: 1 }, 1: { lambda: 0 } } }, /may be its output/],
    [{ start: [0, 1], accept: [[1, 0]], transitions: [[[0, 1], "a", [1, 0]]] }, /read as one set/],
  ])("what may mean something else gets a warning: %j", (value, warning) => {
    expect(warningsOf(JSON.stringify(value))).toMatch(warning);
  });
});
