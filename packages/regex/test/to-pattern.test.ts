import {
  AutomatonBuilder,
  CharSet,
  compare,
  Dfa,
  equivalent,
  intersection,
  listWords,
  Nfa,
  WorkBudget,
} from "@ptdfa/core";
import { everyString, Random, randomDfa } from "@ptdfa/testing";
import { describe, expect, test } from "vitest";
import { compile, compileLexer, toPattern, toUtf8 } from "../src/index.js";
import { refineByLength } from "../src/to-pattern/refinement.js";
import { errorOf, hostMatcher } from "./host.js";
import { randomFlags, randomPattern } from "./random-pattern.js";

const matchIn = (text: string, { source, flags }) => new RegExp(source, flags).exec(text)?.[0];
const literal = ({ source, flags }) => `/${source}/${flags}`;

function expectHostAgrees(automaton, texts: string[]) {
  const { source, flags } = toPattern(automaton, { anchored: true, allowIgnoreCase: true });
  const host = new RegExp(source, flags);
  expect(
    texts.filter((text) => host.test(text) !== automaton.accepts(text)),
    `${host}`,
  ).toEqual([]);
}

// biome-ignore format: a list
test.each([
  "/[a-z]+/", "/a?/", "/(?:)/", "/[]/", "/\\d{4}-\\d{2}-\\d{2}/", "/(?:ab)+/", "/(?:ab){2,5}/", "/a{0,1000}/",
  "/a*b*c*/", "/a?b?c?d?/", "/colou?r/", "/(?:\\d{1,3}\\.){3}\\d{1,3}/", '/"(?:[^"\\\\]|\\\\.)*"/', "/https?:\\/\\/\\S+/",
  "/[ab]*a[ab]{8}/", "/.*foo.*/", "/[^\\s@]+@[\\w-]+/", "/[\\p{L}_]+/u", "/😀+/u", "/select/i", "/წელი/", "/\\u05d0/",
  "/-?(?:0|[1-9]\\d*)(?:\\.\\d+)?/", "/(?:0|1(?:01*0)*1)*/", "/(?:\\d{6})+/", "/#(?:[a-f]{4}){2,}/", "/\\d(?:\\d{3})+;/",
])("%s comes back as a person wrote it", (text) => {
  const slash = text.lastIndexOf("/");
  const dfa = compile(text.slice(1, slash), { flags: text.slice(slash + 1) });
  expect(literal(toPattern(dfa, { allowIgnoreCase: true }))).toBe(text);
});

test("the flag i is used only where it is allowed", () => {
  expect(literal(toPattern(compile(/[a-z]+/i)))).toBe("/[A-Za-z]+/");
});

test("a class with the last code point, and not the one before, works in the host", () => {
  const dfa = compile("[^\\w\\u{10fffe}]", { flags: "u" });
  expectHostAgrees(dfa, ["a", "-", "\u{10fffe}", "\u{10ffff}"]);
});

test("words share their prefixes and suffixes", () => {
  expect(toPattern(Dfa.fromWords(["tap", "top", "taps", "tops"])).source).toBe("t[ao]ps?");
  expect(toPattern(Dfa.fromWords(["walking", "talking", "singing"])).source).toBe("(?:sing|[tw]alk)ing");
  expect(toPattern(Dfa.fromWords(["no", "yes"]), { anchored: true }).source).toBe("^(?:no|yes)$");
});

test("the host agrees on random automata", () => {
  const random = new Random(1);
  const texts = everyString("012", 6);
  for (let round = 0; round < 200; round++) {
    const shape = { states: 1 + random.below(7), labels: [0, 1, 2], tags: 2, acyclic: random.chance(0.3) };
    expectHostAgrees(Dfa.fromArrays(randomDfa(random, shape)), texts);
  }
});

test("the host agrees on what random patterns become, and on the words that tell two of them apart", () => {
  const random = new Random(2);
  const atoms = ["a", "B", ".", "[^a]", "\\W", "😀", "\\ud83d", "\\ude00"];
  const texts = [...everyString("aAb\n😀", 3), "\ud83d", "\ude00", "a\ud83d", "\ude00\ud83d", "😀\ude00", "ſ"];
  const sample = () => {
    const [source, flags] = [randomPattern(random, atoms, 2), randomFlags(random, "isu")];
    return { dfa: compile(source, { flags }), host: hostMatcher(source, flags, "whole") };
  };
  for (let round = 0; round < 150; round++) {
    const [a, b] = [sample(), sample()];
    expectHostAgrees(a.dfa, texts);
    const result = compare(a.dfa, b.dfa);
    for (const [key, inA, inB] of [
      ["onlyInA", true, false],
      ["onlyInB", false, true],
      ["inBoth", true, true],
    ]) {
      const fits = (text) => a.host(text) === inA && b.host(text) === inB;
      const found = result[key];
      if (found === undefined) expect(texts.filter(fits)).toEqual([]);
      else expect(fits(found)).toBe(true);
    }
  }
});

test("every character keeps its meaning, alone, in a class and in a literal", () => {
  const characters = [...Array(0x80).keys(), 0xa0, 0x2028, 0x212a, 0xd800, 0xdc00, 0xfeff].map((code) =>
    String.fromCharCode(code),
  );
  for (const character of characters) {
    for (const words of [[character.repeat(2)], [character, "-"], [character, "\\", "😀"]]) {
      const dfa = Dfa.fromWords(words);
      const pattern = toPattern(dfa, { anchored: true });
      const host = new Function(`return ${literal(pattern)}`)();
      expect([...characters, ...words].filter((text) => host.test(text) !== dfa.accepts(text))).toEqual([]);
    }
  }
});

test("NFAs, bytes and lexers are written too", () => {
  const nfa = Nfa.from({
    initial: [0, 1],
    accepting: [2],
    transitions: [
      [0, "a", 2],
      [1, "b", 2],
      [2, null, 0],
    ],
  });
  expect(toPattern(nfa).source).toBe("[ab]a*");
  expect(literal(toPattern(toUtf8(compile(/é+😀/u))))).toBe("/é+😀/u");
  const { dfa } = compileLexer([
    { name: "if", literal: "if" },
    { name: "name", pattern: /[a-z]+/ },
  ]);
  expect(toPattern(dfa).source).toBe("[a-z]+");
});

test("two lone surrogates are not written as a pair", () => {
  const builder = new AutomatonBuilder({ unit: "codepoint" });
  const [start, middle, end] = [builder.addState(), builder.addState(), builder.addState()];
  builder.addTransition(start, CharSet.of([0xd83d]), middle).addTransition(middle, CharSet.of([0xde00]), end);
  expectHostAgrees(builder.addInitial(start).setAccepting(end).toDfa(), ["😀", ""]);
});

test("a long word needs no stack", () => {
  const random = new Random(3);
  const dfa = Dfa.fromWords([Array.from({ length: 20_000 }, () => random.pick("abcdef")).join("")]);
  expect(equivalent(compile(toPattern(dfa).source), dfa)).toBe(true);
});

test("what cannot be written is refused", () => {
  const multiples = Dfa.from({
    initial: 0,
    accepting: [0],
    transitions: Array.from({ length: 202 }, (_, i) => [i >> 1, i & 1, i % 101]),
  });
  expect(errorOf(() => toPattern(multiples)).code).toBe("WORK_LIMIT");
  expect(errorOf(() => toPattern(multiples, { workLimit: Infinity })).code).toBe("SIZE_LIMIT");
  const steps = Array.from({ length: 600 }, (_, i) => [i, String.fromCharCode(0x4e00 + i), i + 1]);
  const prefixes = Dfa.from({ initial: 0, accepting: steps.map(([state]) => state), transitions: steps });
  expect(errorOf(() => toPattern(prefixes)).reason).toMatch(/nest deeper/);
  const named = Dfa.from({ initial: 0, accepting: [1], transitions: [[0, "open", 1]] });
  expect(errorOf(() => toPattern(named)).code).toBe("ALPHABET_MISMATCH");
  expect(errorOf(() => toPattern(named, { anchored: "yes" })).code).toBe("INVALID_ARGUMENT");
  expect(errorOf(() => toPattern(/a/)).code).toBe("INVALID_ARGUMENT");
});

describe("an unanchored match of a word of a finite language takes all of it", () => {
  function expectWholeWords(automaton, words: string[]) {
    const pattern = toPattern(automaton);
    expect(
      words.filter((word) => matchIn(word, pattern) !== word),
      literal(pattern),
    ).toEqual([]);
    return pattern;
  }

  test.each([[["do", "done", "gone"]], [Array.from({ length: 256 }, (_, i) => `${i}`)], [["", "a", "ab", "aab"]]])(
    "also within a longer text (%#)",
    (words) => {
      expectWholeWords(Dfa.fromWords(words), words);
      const pattern = toPattern(Dfa.fromWords(words));
      expect(words.filter((word) => matchIn(`${word} `, pattern) !== word)).toEqual([]);
    },
  );

  test("for random lists of words", () => {
    const random = new Random(4);
    for (let round = 0; round < 400; round++) {
      const share = random.pick([0.05, 0.2, 0.5, 0.9]);
      const words = everyString(random.pick(["ab", "abc"]), 2 + random.below(3)).filter(() => random.chance(share));
      expectWholeWords(Dfa.fromWords(words), words);
    }
  });

  test.each([
    ["[ab]{0,5}a[ab]{5}", "[ab]{0,5}a[ab]{5}"],
    ["(?:\\+?47)?[49]\\d{3}", "(?:\\+?47)?[49]\\d{3}"],
    ["(?=.{5,8}$)(?:[ab]|bc)*", "(?=.{5,8}$)(?:[ab]|bc)*$"],
  ])("%s has a final $ only if the engine would stop short", (source, written) => {
    const dfa = compile(source);
    expect(expectWholeWords(dfa, [...listWords(dfa)]).source).toBe(written);
  });

  test("for random patterns, cut to a length", () => {
    const random = new Random(6);
    for (let round = 0; round < 150; round++) {
      const dfa = compile(`(?=.{0,6}$)(?:${randomPattern(random, ["a", "b", "[bc]", "ab"], 3, false)})`);
      expectWholeWords(dfa, [...listWords(dfa)]);
    }
  });
});

describe("a simpler language cut to a range of lengths", () => {
  test.each([
    ["(?=.{1,255}$)[a-z]+(?:-[a-z]+)*", "(?=.{1,255}$)[a-z](?:-?[a-z])*"],
    ["(?=.{20,}$)[a-z]+(?:-[a-z]+)*", "(?=.{20,}$)[a-z](?:-?[a-z])*"],
    ["(?=.{10,40}$)[ab]*a(?:ba|c)*", "(?=.{10,40}$)"],
    ["(?=[^]{1,60}$)a+(?:\\na+)*", "(?=[^]{1,60}$)a(?:\\n?a)*"],
    ["(?=.{0,50}$).*needle.*", "(?=.{6,50}$).*needle.*"],
    ["(?=.{1,253}$)[a-z]{1,63}(?:\\.[a-z]{1,63})*", "(?=.{1,253}$)"],
  ])("%s is written so", (source, start) => {
    const written = toPattern(compile(source)).source;
    expect(written.slice(0, start.length)).toBe(start);
    expect(written.length).toBeLessThan(100);
  });

  test("states are in one block just if they accept the same words up to a length", () => {
    const random = new Random(7);
    for (let round = 0; round < 100; round++) {
      const arrays = randomDfa(random, { states: 1 + random.below(12), labels: [0, 1], acyclic: random.chance(0.3) });
      const blockOf = refineByLength(Dfa.fromArrays(arrays), new WorkBudget());
      const starts = Array.from({ length: arrays.stateCount }, (_, initial) => Dfa.fromArrays({ ...arrays, initial }));
      for (let length = 0; length < 6; length++) {
        const words = starts.map((dfa) => `${everyString("01", length).map((word) => dfa.accepts(word))}`);
        const blocks = starts.map((_, state) => blockOf(state, length));
        expect(blocks.map((block) => blocks.indexOf(block))).toEqual(words.map((list) => words.indexOf(list)));
      }
    }
  });

  test("the host agrees, for random languages and ranges", () => {
    const random = new Random(5);
    const texts = everyString("01", 10);
    let lookaheads = 0;
    for (let round = 0; round < 60; round++) {
      const simple = Dfa.fromArrays(randomDfa(random, { states: 2 + random.below(3), labels: [0, 1] }));
      const dfa = intersection(simple, compile(`[01]{${random.below(5)},${random.pick([8, 9, ""])}}`));
      expectHostAgrees(dfa, texts);
      if (toPattern(dfa).source.startsWith("(?=")) lookaheads++;
    }
    expect(lookaheads).toBeGreaterThan(5);
  });
});

test.each(["(?:WORDS)\\d*", "(?:(?:WORDS) )*"])("a list of words within %s is no blow-up either", (frame) => {
  const words = Array.from({ length: 2000 }, (_, i) => (Math.imul(i, 0x9e3779b1) >>> 0).toString(26));
  const dfa = compile(frame.replace("WORDS", words.map((word) => `${word}z`).join("|")));
  const workLimit = new WorkBudget();
  expect(equivalent(compile(toPattern(dfa, { workLimit })), dfa)).toBe(true);
  expect(workLimit.spent).toBeLessThan(1e6);
});

test("a long list of words draws nothing on the default budget for being written", () => {
  const words = Array.from({ length: 5000 }, (_, i) => (Math.imul(i, 0x9e3779b1) >>> 0).toString(26));
  const workLimit = new WorkBudget();
  const pattern = toPattern(Dfa.fromWords(words), { workLimit });
  const host = new RegExp(pattern.source);
  expect(words.filter((word) => host.exec(word)?.[0] !== word)).toEqual([]);
  expect(workLimit.spent).toBeLessThan(1e6);
  expect(toPattern(Dfa.fromWords(words), { workLimit: 1e6 })).toEqual(pattern);
});
