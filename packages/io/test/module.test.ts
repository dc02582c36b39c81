import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { AutomatonBuilder, CharSet, Dfa, Nfa } from "@ptdfa/core";
import { compile, compileLexer, patternToNfa, toUtf8 } from "@ptdfa/regex";
import { everyString, everyWord, Random, randomDfa } from "@ptdfa/testing";
import { afterAll, expect, test } from "vitest";
import { scannerText } from "../../../tools/build/scanner-text.js";
import { checkLongTexts, checkRandomLexers } from "../../regex/test/naive-lexer.js";
import { toModule } from "../src/index.js";
import committedText from "../src/module/scanner.generated.json" with { type: "json" };

const folder = mkdtempSync(join(tmpdir(), "ptdfa-module-"));
afterAll(() => rmSync(folder, { recursive: true }));

const require = createRequire(import.meta.url);
let loaded = 0;

/** Node itself loads the module, from a folder with nothing installed. */
function load(code) {
  const file = join(folder, `${loaded++}.mjs`);
  writeFileSync(file, code);
  return require(file);
}

function expectSameAnswers(dfa, words) {
  const generated = load(toModule(dfa));
  expect(words.filter((word) => generated.accepts(word) !== dfa.accepts(word))).toEqual([]);
  if (generated.tagOf) expect(words.filter((word) => generated.tagOf(word) !== dfa.tagOf(word))).toEqual([]);
  return generated;
}

function outcome(lexer, text, options?) {
  try {
    return lexer.tokenize(text, options);
  } catch ({ code, message, reason, place, excerpt, hint }) {
    return { code, message, reason, place, excerpt, hint };
  }
}

function randomWords(random, count, characters) {
  const word = () => Array.from({ length: 1 + random.below(9) }, () => random.pick(characters)).join("");
  return Array.from({ length: count }, word);
}

const ODD = ["a", "b", "é", "€", "😀", "\ud83d", "\ude00", "\u{10ffff}", "\0"];
const ODD_TEXTS = everyWord(ODD, 3).map((word) => word.join(""));
const IDEOGRAPHS = Array.from({ length: 300 }, (_, i) => String.fromCodePoint(0x20000 + 3 * i));
const RULES = [
  { name: "if", literal: "if" },
  { name: "name", pattern: /[a-z]+/ },
  { name: "number", pattern: /\d+(\.\d+)?/ },
  { name: "string", pattern: /"[^"]*"/ },
  { name: "space", pattern: /\s+/ },
  { name: "dot", literal: "." },
];

const MODES = {
  code: [
    { name: "if", pattern: /\bif\b/ },
    { name: "space", pattern: /\s+/, skip: true },
    { name: "open", literal: "{", push: "code" },
    { name: "close", literal: "}", pop: true },
    { name: "quote", literal: "`", next: "text" },
  ],
  text: [
    { name: "text", pattern: /[^`?]+/u },
    { name: "quote", literal: "`", next: "code" },
  ],
};

test("the scanner's text is that of its source", () => {
  expect(committedText, "Run node tools/build/scanner-text.js").toEqual(scannerText());
});

test("random automata keep their words and tags, over one-character symbols and over longer ones", () => {
  const random = new Random(1);
  for (let round = 0; round < 120; round++) {
    const labels = round % 2 ? [0, 1, 2] : [1, 12, 2 ** 31 - 1];
    const dfa = Dfa.fromArrays(randomDfa(random, { states: 1 + random.below(8), labels, tags: 1 + random.below(3) }));
    expectSameAnswers(dfa, [...everyWord([...labels, "x", ""], 4), ...everyString("012", 4), Int32Array.of(1, 1)]);
  }
});

test.each([
  /[^a]*/,
  /[^a]*/u,
  /.b|😀+/,
  /.b|😀+/u,
  /\p{L}\P{L}?/u,
  /\ud83d.?/u,
  /[^😀]*/u,
  /[^\ude00]*/u,
  /[^\ude00]*/,
  "[]",
  /(?:)/,
  /.*/s,
  /.*/su,
])("%s reads strings as its DFA does: whole, in a search and as bytes", (pattern) => {
  expectSameAnswers(compile(pattern), ODD_TEXTS);
  expectSameAnswers(compile(pattern, { match: "search" }), ODD_TEXTS);
  const bytes = [...ODD_TEXTS.map((text) => new TextEncoder().encode(text)), Uint8Array.of(0xc0, 0x80)];
  expectSameAnswers(toUtf8(compile(pattern)), [...ODD_TEXTS, ...bytes]);
});

test("a long word list is kept in rows, in less space than the list", () => {
  const random = new Random(2);
  const stems = randomWords(random, 3000, [..."abcdefgh", ...IDEOGRAPHS]);
  const words = stems.flatMap((stem) => ["", "s", "ed", "ing"].map((ending) => stem + ending));
  const dfa = Dfa.fromWords(words);
  expect(toModule(dfa)).toContain("OFFSETS");
  expect(toModule(dfa).length).toBeLessThan(words.join("\n").length);
  const near = words.flatMap((word) => [word.slice(0, -1), `${word}a`, [...word]]);
  expect(Object.keys(expectSameAnswers(dfa, [...words, ...near, ""]))).toEqual(["accepts"]);
});

test.each([2, 100, 126, 127, 128, 256, 21_844, 21_845, 70_000])("a chain of %i states fits its arrays", (states) => {
  const dfa = compile(`a{${states - 1}}`);
  expectSameAnswers(
    dfa,
    [states - 2, states - 1, states].map((length) => "a".repeat(length)),
  );
});

test("any tag is kept, and names a token by its number if it has no name", () => {
  const arrays = { stateCount: 3, initial: 0, tails: [0, 0], labels: [1, 2], heads: [1, 2] };
  const generated = expectSameAnswers(Dfa.fromArrays({ ...arrays, accept: [0, 2 ** 31 - 1, 256] }), ["1", "2", "3"]);
  expect(generated.tokenize("21").map(({ type }) => type)).toEqual(["256", "2147483647"]);
});

test("an NFA is determinized, within the work limit", () => {
  const transitions = [
    ["p", "a", "p"],
    ["p", "a", "q"],
  ];
  const nfa = Nfa.from({ initial: ["p"], accepting: ["q"], transitions });
  expect(["", "a", "aa"].map(load(toModule(nfa)).accepts)).toEqual([false, true, true]);
  expect(() => toModule(patternToNfa("[ab]*a[ab]{12}"), { workLimit: 1000 })).toThrow(
    expect.objectContaining({ code: "WORK_LIMIT" }),
  );
});

test.each([
  ["units", RULES],
  ["code points", [...RULES, { name: "emoji", pattern: /\p{Emoji_Presentation}+/u }]],
  ["an empty match", [...RULES, { name: "marks", pattern: /[😀\ud83d]*/u }]],
  ["rows", [...randomWords(new Random(3), 400, IDEOGRAPHS).map((literal, i) => ({ name: `${i}`, literal })), ...RULES]],
])("tokens and errors are those of the lexer, with %s", (_, rules) => {
  const random = new Random(4);
  const lexer = compileLexer(rules);
  const generated = load(toModule(lexer));
  const pieces = [..."if1.2  \n\n", '"a\nb"', "\r\n", rules[0].literal, "if", '"', "😀", "\ud83d"];
  const texts = ["", ...randomWords(random, 1500, pieces)];
  for (const text of texts) expect(outcome(generated, text)).toEqual(outcome(lexer, text));
  expect(generated.tagNames).toEqual(rules.map(({ name }) => name));
});

test("random lexers cut text as sticky RegExps do, however it comes in chunks", () => {
  const words = everyString("ab-\n", 2);
  checkRandomLexers(new Random(8), 150, (lexer) => {
    const generated = load(toModule(lexer));
    expect(words.map(generated.tagOf)).toEqual(words.map((word) => lexer.dfa.tagOf(word)));
    return generated;
  });
});

test("a skipped catch-all finds in long texts what a search finds", () => {
  checkLongTexts(new Random(9), (lexer) => load(toModule(lexer)));
});

test("errors of modes and options are those of the lexer", () => {
  const lexer = compileLexer(MODES);
  const generated = load(toModule(lexer));
  for (const text of ["if\n}", "{if`?", "`{`x"]) expect(outcome(generated, text)).toEqual(outcome(lexer, text));
  for (const options of [{ offset: 3 }, { offset: -1 }, { mode: "none" }, "text"]) {
    expect(() => generated.tokenize("if", options)).toThrow(expect.objectContaining({ code: "INVALID_ARGUMENT" }));
  }
  const keys = ["ofset", "offsets", "offest", "Mode", "m_ode", "mods", "node", "model", "modern", "o", "file"];
  for (const options of [{ offset: 3 }, { mode: "none" }, ["text"], 1, ...keys.map((key) => ({ [key]: 1 }))]) {
    expect(outcome(generated, "if", options)).toEqual(outcome(lexer, "if", options));
  }
  const stream = generated.stream();
  expect([[...stream.write("if{`a")].length, stream.mode, stream.depth]).toEqual([3, "text", 1]);
});

test("scans that back up far give the lexer's tokens", () => {
  const random = new Random(5);
  for (const far of [/a*b/, /(aa)*b/, /([a😀]{3})*b/u, /[ac😀]{70}b/u, /a[^b]*bc/, /c[^b]*/u]) {
    const lexer = compileLexer([
      { name: "far", pattern: far },
      { name: "one", pattern: /./su },
    ]);
    const generated = load(toModule(lexer));
    const pieces = ["a".repeat(33), "a".repeat(64), "😀".repeat(25), "a", "b", "c", "\n"];
    for (const text of randomWords(random, 100, pieces)) expect(generated.tokenize(text)).toEqual(lexer.tokenize(text));
  }
});

test.each([/(aaa)*b/, /a[^b]*b/])("tokenizing with %s reads each character a bounded number of times", (pattern) => {
  const lexer = compileLexer([
    { name: "far", pattern },
    { name: "one", literal: "a" },
  ]);
  const counting = toModule(lexer)
    .replace("function next(state, label) {", "export let steps = 0;\n$& steps++;")
    .replace("const at = text.indexOf(character, from);", "$& steps += (at < 0 ? text.length : at) - from;");
  const generated = load(counting);
  expect(generated.tokenize("a".repeat(20_000))).toHaveLength(20_000);
  expect(generated.steps).toBeGreaterThan(20_000);
  expect(generated.steps).toBeLessThan(40 * 20_000);
});

test("tokens come lazily, and an error shows its line", () => {
  const lexer = compileLexer(RULES);
  const generated = load(toModule(lexer));
  const tokens = generated.tokens("if?");
  expect(tokens.next().value).toEqual({ type: "if", text: "if", offset: 0, line: 1, column: 1 });
  expect(() => tokens.next()).toThrow('line 1, column 3: no rule matches the text that starts with "?"\n  if?\n    ^');
  const long = `a\r\n${"b ".repeat(50)}?${" c".repeat(50)}\nd`;
  expect(() => generated.tokenize(long)).toThrow(/\n {2}\.{3}(b ){18}\?( c){18}\.{3}\n {41}\^$/);
});

const NAMES = ['"); throw 1; //', `\`\${1}\``, "*/", "</script>", "«x»", "\\", "\n\u2028", "__proto__", "\ud800", "$&"];

test("names stay text", () => {
  const lexer = compileLexer(NAMES.map((name) => ({ name, literal: name })));
  const symbols = Dfa.from({ initial: 0, accepting: [1], transitions: NAMES.map((name) => [0, name, 1]) });
  const { tokenize } = load(toModule(lexer));
  expect(NAMES.map((name) => tokenize(name)[0].type)).toEqual(NAMES);
  expectSameAnswers(symbols, [...NAMES.map((name) => [name]), ["constructor"], "\\"]);
  const modes = compileLexer(Object.fromEntries(NAMES.map((name) => [name, [{ name, literal: "a" }]])));
  expect(NAMES.map((mode) => load(toModule(modes)).tokenize("a", { mode })[0].type)).toEqual(NAMES);
  for (const source of [lexer, symbols, modes]) expect(toModule(source)).not.toMatch(/<\/|[^\n -~]/);
});

test("a module still works after its line ends are changed", () => {
  const words = randomWords(new Random(6), 200, "abc");
  const code = toModule(Dfa.fromWords(words));
  expect(words.every(load(code.replaceAll("\n", "\r\n")).accepts)).toBe(true);
});

test("wrong arguments are refused, by toModule and by the module", () => {
  const refusal = expect.objectContaining({ code: "INVALID_ARGUMENT" });
  const dfa = compile("a*");
  for (const args of [[], [null], [/a/], [dfa, "ts"], [dfa, { typescript: 1 }]]) {
    expect(() => toModule(...args)).toThrow(refusal);
  }
  for (const source of [dfa, toUtf8(dfa), Dfa.fromWords([""])]) {
    const { accepts } = load(toModule(source));
    for (const word of [undefined, null, 1, {}]) expect(() => accepts(word)).toThrow(refusal);
  }
  expect(() => load(toModule(compileLexer(RULES))).tokenize(["a"])).toThrow(refusal);
});

test("the TypeScript passes tsc at its strictest, and runs", () => {
  const twoTags = new AutomatonBuilder({ unit: "utf16" });
  twoTags.addInitial(twoTags.addState());
  twoTags.setAccepting(twoTags.addState(), 2).addTransition(0, CharSet.of(["a"]), 1);
  const sources = {
    lexer: compileLexer(RULES),
    wide: compileLexer([{ name: "letters", pattern: /\p{L}+/u }]),
    named: compileLexer(NAMES.map((name) => ({ name, literal: name }))),
    modes: compileLexer(MODES),
    tags: twoTags.toDfa(),
    search: compile("a", { match: "search" }),
    bytes: toUtf8(compileLexer(RULES).dfa),
    rows: Dfa.fromWords(randomWords(new Random(7), 400, IDEOGRAPHS)),
    symbols: Dfa.from({ initial: 0, accepting: [1], transitions: [[0, "open", 1]] }),
    empty: Dfa.fromWords([]),
  };
  for (const [name, source] of Object.entries(sources)) {
    writeFileSync(join(folder, `${name}.mts`), toModule(source, { typescript: true }));
  }
  const user = `import { type Token, tokenize } from "./lexer.mjs";
    export const types: Token["type"][] = tokenize("if 1.5").map((token) => token.type);
    export const lists: Token[][] = ["if"].map(tokenize);
    // @ts-expect-error: no rule has this name
    export const other: Token["type"] = "else";`;
  writeFileSync(join(folder, "user.mts"), user);
  const checks = "strict noUncheckedIndexedAccess noUnusedLocals noUnusedParameters noImplicitReturns declaration";
  const compilerOptions = {
    ...Object.fromEntries(checks.split(" ").map((check) => [check, true])),
    ...{ erasableSyntaxOnly: true, module: "nodenext", target: "es2020", lib: ["es2020"], types: [] },
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  const tsc = join(require.resolve("typescript/package.json"), "../bin/tsc");
  const { status, stdout } = spawnSync(process.execPath, [tsc, "--project", folder], { encoding: "utf8" });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
  expect(require(join(folder, "user.mjs")).types).toEqual(["if", "space", "number"]);
});
