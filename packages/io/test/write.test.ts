import {
  CharSet,
  type CharUnit,
  ClassAlphabet,
  Dfa,
  equivalent,
  minimize,
  type Nfa,
  SymbolAlphabet,
} from "@ptdfa/core";
import { disguise, Random, randomDfa } from "@ptdfa/testing";
import { describe, expect, test } from "vitest";
import {
  FORMATS,
  read,
  readWithReport,
  type WritableFormat,
  type WriteOptions,
  write,
  writeChunks,
  writeSymbolTable,
} from "../src/index.js";
import { AWKWARD_NAMES, contentOf, errorOf, ringOf, SMALL_NFA } from "./support.js";

/** Aldebaran, which holds few automata, and the binary form, which is no text, have tests of their own. */
const WRITABLE = FORMATS.filter(({ name, writable, binary }) => writable && !binary && name !== "aut").map(
  ({ name }) => name as WritableFormat,
);
const READ_BACK = WRITABLE.filter((format) => format !== "mermaid");
const SHORT_NAMES = AWKWARD_NAMES.filter((name) => name.length < 100);

/** The format is detected, except for foma's, which is AT&T text to the eye. */
function roundTrip(automaton: Dfa | Nfa, format: WritableFormat, options?: WriteOptions) {
  return read(write(automaton, format, options), format === "foma" ? { format } : {});
}

function warningsOf(automaton: Dfa | Nfa, format: WritableFormat): string {
  const reasons: string[] = [];
  write(automaton, format, { onWarning: ({ reason }) => reasons.push(reason) });
  return reasons.join("\n");
}

function overClasses(sets: CharSet[], unit: CharUnit, heads = sets.map((_, i) => 1 + (i % 2))): Dfa {
  const [tails, labels] = [heads.map(() => 0), heads.map((_, i) => i)];
  const alphabet = ClassAlphabet.of(sets, unit);
  return Dfa.fromArrays({ stateCount: 3, initial: 0, accept: [0, 1, 0], tails, labels, heads, alphabet });
}

describe("any name reads back", () => {
  test.each(["json", "dot", "mata", "csv", "table"] as const)("from %s", (format) => {
    const random = new Random(1);
    const some = () => [...new Set(Array.from({ length: 1 + random.below(4) }, () => random.pick(SHORT_NAMES)))];
    const rings = [
      ...AWKWARD_NAMES.flatMap((name) => [ringOf([name], [name]), ringOf(["p", name], ["y", name, "z"])]),
      ...Array.from({ length: 500 }, () => ringOf(some(), some())),
      ringOf(SHORT_NAMES, SHORT_NAMES),
    ];
    for (const ring of rings) expect(contentOf(roundTrip(ring, format))).toEqual(contentOf(ring));
  });

  test("as a symbol from att", () => {
    for (const name of AWKWARD_NAMES) {
      for (const ring of [ringOf(["0"], [name]), ringOf(["0", "1"], ["7", name])]) {
        expect(contentOf(roundTrip(ring, "att"))).toEqual(contentOf(ring));
      }
    }
  });

  test.each(["foma", "jflap", "valmari"] as const)("from %s, or is refused", (format) => {
    const rings = AWKWARD_NAMES.flatMap((name) => [
      ringOf(["0", "1"], [name]),
      ringOf([format === "jflap" ? name : "0"], ["1"]),
    ]);
    let kept = 0;
    for (const ring of rings) {
      try {
        write(ring, format);
      } catch (error) {
        expect(error).toMatchObject({ code: "UNWRITABLE" });
        continue;
      }
      expect(contentOf(roundTrip(ring, format))).toEqual(contentOf(ring));
      kept++;
    }
    expect(kept).toBeGreaterThan(rings.length * 0.45);
  });
});

test.each(READ_BACK)("random automata keep their language in %s", (format) => {
  const random = new Random(2);
  for (let i = 0; i < 300; i++) {
    const labels = [0, 1, 2, 9].filter(() => random.chance(0.6));
    const dfa = Dfa.fromArrays(disguise(random, randomDfa(random, { states: 1 + random.below(4), labels }), 1));
    expect(equivalent(roundTrip(dfa, format), dfa), write(dfa, format)).toBe(true);
  }
});

test.each(WRITABLE)("one language over one alphabet gives the same %s", (format) => {
  const random = new Random(3);
  for (let i = 0; i < 50; i++) {
    const plain = randomDfa(random, { states: 6, labels: [1, 2, 3] });
    const [a, b] = [plain, disguise(random, plain, 3)].map((arrays) => write(minimize(Dfa.fromArrays(arrays)), format));
    expect(a).toBe(b);
  }
});

test.each(READ_BACK)("an NFA in %s", (format) => {
  if (format === "valmari") expect(errorOf(() => write(SMALL_NFA, format)).reason).toMatch(/nondeterministic/);
  else if (["att", "foma", "jflap"].includes(format)) {
    expect(equivalent(roundTrip(SMALL_NFA, format), SMALL_NFA)).toBe(true);
    expect(warningsOf(SMALL_NFA, format)).toMatch(/has one start/);
  } else expect(contentOf(roundTrip(SMALL_NFA, format))).toEqual(contentOf(SMALL_NFA));
});

describe("character classes", () => {
  const letters = overClasses([CharSet.of([["a", "c"]]), CharSet.of(["x"])], "utf16");
  const wide = overClasses([CharSet.of(['"']).complement("utf16")], "utf16");

  test("are written as in a pattern", () => {
    expect(write(letters, "dot")).toContain('0 -> 1 [label="[a-c]"];\n  0 -> 2 [label="x"];');
    expect(write(wide, "dot")).toContain('[label="[^\\"]"]');
    expect(write(wide, "json")).toContain('[0, "[^\\"]", 1]');
  });

  test.each(["utf16", "codepoint", "byte"] as const)("of %s keep their language in JSON, DOT and tables", (unit) => {
    const random = new Random(4);
    const { size } = CharSet.all(unit);
    const special = [0, 10, 32, 38, 39, 44, 45, 91, 92, 93, 94, 0x3b5, 0xd800, 0xdc00, size - 1].filter(
      (code) => code < size,
    );
    for (let i = 0; i < 300; i++) {
      const code = () => (random.chance(0.7) ? random.pick(special) : random.below(random.pick([128, size])));
      const set = CharSet.of(Array.from({ length: i === 0 ? 9000 : 1 + random.below(3) }, code));
      const sets = [set, set.complement(unit)].filter((some) => some.size > 0);
      const dfa = overClasses(sets, unit, random.pick([[1, 2], [2, 1], [1, 1], [1]]).slice(0, sets.length));
      expect(contentOf(roundTrip(dfa, "json"))).toEqual(contentOf(dfa));
      expect(equivalent(roundTrip(dfa, "table"), dfa), write(dfa, "table")).toBe(true);
      expect(write(minimize(roundTrip(dfa, "dot") as Dfa), "json")).toBe(write(minimize(dfa), "json"));
    }
  });

  test.each(["att", "foma", "jflap", "csv"] as const)("are listed in %s if they are small", (format) => {
    expect(contentOf(roundTrip(letters, format)).alphabet).toEqual(["a", "b", "c", "x"]);
    expect(warningsOf(letters, format)).toMatch(/no character classes/);
    expect(errorOf(() => write(wide, format))).toMatchObject({
      code: "UNWRITABLE",
      reason: expect.stringMatching(/too many/),
    });
  });
});

describe("tags", () => {
  const alphabet = SymbolAlphabet.of(["1", "2", "3"]);
  const arrays = {
    stateCount: 3,
    initial: 0,
    accept: [0, 2, 1],
    tails: [0, 0],
    labels: [0, 1],
    heads: [1, 2],
    alphabet,
  };
  const tagged = [undefined, ["ε", "a, b"], ["", "'\n\\"]].map((tagNames) => Dfa.fromArrays({ ...arrays, tagNames }));

  test.each(["json", "dot"] as const)("and unused symbols are kept in %s", (format) => {
    for (const dfa of tagged) expect(contentOf(roundTrip(dfa, format))).toEqual(contentOf(dfa));
  });

  test.each(["att", "foma", "valmari", "mata", "jflap", "csv"] as const)(
    "are refused in %s unless dropped",
    (format) => {
      expect(errorOf(() => writeChunks(tagged[0], format)).message).toMatch(/cannot hold tags.*`dropTags`/s);
      expect(roundTrip(tagged[0], format, { dropTags: true }).acceptingCount).toBe(2);
    },
  );
});

test.each(["att", "valmari"] as const)("%s warns of lost names, and numbers symbols by a table", (format) => {
  const dfa = ringOf(["p", "q"], ["a b", "0", "eps"]);
  const options = { numbered: true, symbols: writeSymbolTable(dfa, { numbered: true }) };
  expect(equivalent(read(write(dfa, format, options), options), dfa)).toBe(true);
  expect(warningsOf(ringOf(["p"], ["1"]), format)).toMatch(/does not keep state names/);
});

test.each(["json", "dot", "mata", "csv", "table"] as const)("our %s is read without a warning", (format) => {
  expect(readWithReport(write(ringOf(SHORT_NAMES, SHORT_NAMES), format)).warnings).toEqual([]);
});

test("our DOT can be edited as any other", () => {
  const edited = write(ringOf(["p", "q"], ["a"]), "dot").replace(/}\n$/, 'p -> r [label="b,f(x,y)\\nc, eps"] }');
  const symbols = contentOf(read(edited)).transitions.map(([, symbol, to]) => to === "r" && symbol);
  expect(symbols.filter((symbol) => symbol !== false)).toEqual([null, "b", "c", "f(x,y)"]);
});

test("no CSV cell begins as a formula, wherever a spreadsheet cuts", () => {
  const names = ["=1+1", "+A1", "-2+3", "@SUM(A1)", "\t=1", "\r=1", " =1", "a;=1", "a\n=1", "＝1"];
  for (const cell of write(ringOf(names, names), "csv").split(/[,;\t\n]/)) expect(cell).not.toMatch(/^["\s]*[-=+@＝]/);
});

test("Mermaid has a line for each state and merged edge, and names stay text", () => {
  const dfa = Dfa.from({
    initial: "",
    accepting: ['<b>"`'],
    transitions: [
      ["", "a", '<b>"`'],
      ["", "|", '<b>"`'],
    ],
  });
  expect(write(dfa, "mermaid").split("\n").slice(3)).toEqual([
    '  s0((" "))',
    '  s1((("#60;b#62;#34;#96;")))',
    "  start --> s0",
    '  s0 -->|"a, #124;"| s1',
    "",
  ]);
});

test("Mermaid gets a warning past the edges that it draws", () => {
  const chain = (length: number) => Dfa.fromWords(["a".repeat(length)]);
  expect([499, 500].map((length) => /over 500 edges/.test(warningsOf(chain(length), "mermaid")))).toEqual([
    false,
    true,
  ]);
});

test("Mata gets each name as it is, or with a warning if no line can hold it", () => {
  expect(write(ringOf(["p"], ["\u00a0\t"]), "mata")).toContain('p "\u00a0\t" p');
  expect(warningsOf(ringOf(["p"], ["\n"]), "mata")).toMatch(/would be misread/);
});

test.each(WRITABLE)("%s comes in small chunks of whole characters", (format) => {
  const states = Array.from({ length: 8000 }, (_, i) => `é${i}`);
  const dfa = ringOf(states, ["1", "2"]);
  const chunks = [...writeChunks(dfa, format)];
  const decoder = new TextDecoder("utf-8", { fatal: true });
  expect(Math.max(...chunks.map(({ length }) => length))).toBeLessThan(70_000);
  expect(chunks.map((chunk) => decoder.decode(chunk)).join("")).toBe(write(dfa, format));
  if (format !== "mermaid") expect(equivalent(read(chunks), dfa)).toBe(true);
});

test("a table is aligned", () => {
  expect(write(SMALL_NFA, "table")).toBe(
    "   state | ε  a      b\n---------+------------\n→  p     | r  {p,r}  -\n→  q     | -  -      r\n * r     | q  -      -\n",
  );
});

describe("Aldebaran", () => {
  const text = 'des (1, 3, 3)\n(0, "tau", 2)\n(1, "f(a, b)", 0)\n(1, "λ", 0)\n';

  test("is written as it was read, with its deadlock and its internal action", () => {
    expect(write(read(text, { transitionSystem: true }), "aut")).toBe(text);
    expect(write(read(text, { epsilon: "tau" }), "aut")).toBe(text);
  });

  test("refuses what would read back as another language", () => {
    for (const automaton of [ringOf(["p", "q"], ["a"]), ringOf(["p"], ["a\nb"]), SMALL_NFA]) {
      expect(errorOf(() => write(automaton, "aut")).code).toBe("UNWRITABLE");
    }
    expect(errorOf(() => write(Dfa.fromWords([]), "aut")).reason).toMatch(/the empty language/);
    expect(warningsOf(Dfa.from({ initial: 0, accepting: [], transitions: [[0, "a", 0]] }), "aut")).toMatch(
      /read as accepting/,
    );
  });

  test("warns of labels that other tools take for something else, or refuse", () => {
    for (const symbol of ["i", "tau"]) expect(warningsOf(ringOf(["0"], [symbol]), "aut")).toMatch(/internal action/);
    for (const symbol of ['"', ")", "|", "f(x"]) expect(warningsOf(ringOf(["0"], [symbol]), "aut")).toMatch(/mCRL2/);
    expect(warningsOf(ringOf(["0"], ["f(x)|g"]), "aut")).toBe("");
  });
});

test("the binary form is recognized, holds everything, and is no text", () => {
  for (const automaton of [SMALL_NFA, ringOf(SHORT_NAMES, SHORT_NAMES)]) {
    const report = readWithReport(writeChunks(automaton, "binary"));
    expect([report.format, contentOf(report.automaton)]).toEqual(["binary", contentOf(automaton)]);
    expect(report.conflict !== undefined).toBe(automaton === SMALL_NFA);
  }
  const [bytes] = writeChunks(SMALL_NFA, "binary");
  expect(errorOf(() => read(bytes.subarray(0, -1), { file: "f" }))).toMatchObject({
    code: "SYNTAX",
    place: { file: "f" },
  });
  expect(errorOf(() => write(SMALL_NFA, "binary")).code).toBe("UNWRITABLE");
});

describe("AT&T dialects", () => {
  test.each([
    ["acceptor", "0\t1\t<eps>\n1\t2\ta\n2\n"],
    ["acceptor", "0\t1\tα\n1\t2\tλ\n2\n"],
    ["openfst", "0\t1\t<eps>\t<eps>\n1\t2\ta\ta\n1\t3\ta\ta\n2\n3\tInfinity\n"],
    ["foma", "0\t1\t@0@\t@0@\n1\t2\t \t \n2\t3\tε\tε\n3\t4\t\u00a0\t\u00a0\n4\n"],
    ["hfst", "0\t1\t@0@\t@0@\t0.000000\n1\t2\t@_SPACE_@\t@_SPACE_@\t0.000000\n2\t0.000000\n"],
  ])("%s is written as it was read", (expected, text) => {
    const { automaton, dialect } = readWithReport(text);
    expect([dialect, write(automaton, "att", { dialect })]).toEqual([expected, text]);
  });

  test("a letter that would be read as epsilon is escaped, with a warning", () => {
    expect(warningsOf(Dfa.fromWords(["λx"]), "att")).toMatch(/"λ".*@_U\+03BB_@/);
  });
});
