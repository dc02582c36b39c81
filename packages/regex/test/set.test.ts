import { Random } from "@ptdfa/testing";
import { describe, expect, test } from "vitest";
import { compile, compileSet, PatternSetError } from "../src/index.js";
import { errorOf, hostMatcher } from "./host.js";
import { randomFlags, randomPattern, randomText } from "./random-pattern.js";

/** Long enough for a set to join the patterns that it runs on it. */
const LONG_TEXT = "ab ks-".repeat(4000);

function expectSetAgreement(patterns, match, texts, cacheSizes = [undefined, 50_000, 0]) {
  const hosts = patterns.map(({ source, flags }) => hostMatcher(source, flags, match));
  const answers = texts.map((text) => [...hosts.keys()].filter((index) => hosts[index](text)));
  for (const cacheBytes of cacheSizes) {
    const set = compileSet(patterns, { match, cacheBytes });
    for (const [i, text] of texts.entries()) {
      if (i === texts.length >> 1 && cacheBytes !== 0) set.matches(LONG_TEXT);
      const found = [set.matches(text), set.first(text)];
      const expected = [answers[i], answers[i][0] ?? -1];
      if (String(found) !== String(expected)) expect(found, JSON.stringify({ text, patterns })).toEqual(expected);
    }
  }
}

describe.each(["whole", "search"])("random sets agree with the host (%s), whatever the cache", (match) => {
  test("with literals and lookarounds", () => {
    const random = new Random(1);
    const atoms = ["a", "b", "ab", "ba", "aab", "b a", ".", "[ab]", "[^a]", "(?:ab|bb)", "a.{0,4}"];
    for (let round = 0; round < 5; round++) {
      const make = () => ({ source: randomPattern(random, atoms, 3), flags: randomFlags(random, "imsy") });
      const texts = Array.from({ length: 120 }, () => randomText(random, [..."aaabbb \nA"], 9));
      expectSetAgreement(Array.from({ length: 25 }, make), match, texts);
    }
  });

  test("with both kinds of case folding, and surrogates", () => {
    const random = new Random(2);
    const atoms = String.raw`ks Sſ ßσ ςk µs İı 😀k 𐐀 \ud83d \ude00 k\ud83d [k\u212a] [ſσ] . \w [^k]`.split(" ");
    const pieces = [..."kK\u212asSſßẞσςΣµμİıiI😀𐐀𐐨 ", "\ud83d", "\ude00", "ks", "\u212aſ", "ẞς", "ΜS", "😀K"];
    for (let round = 0; round < 5; round++) {
      const make = () => ({ source: randomPattern(random, atoms, random.below(3)), flags: randomFlags(random, "giu") });
      const texts = Array.from({ length: 200 }, () => randomText(random, pieces, 3));
      expectSetAgreement(Array.from({ length: 40 }, make), match, texts);
    }
  });
});

test("patterns whose DFAs blow up are matched, alone and in groups that must be cut", () => {
  const random = new Random(3);
  const texts = Array.from({ length: 30 }, () => randomText(random, [..."aaaaaaabbbbbbbc"], 1500));
  const counters = Array.from({ length: 12 }, (_, i) => new RegExp(`a[ab]{${30 + i}}c`));
  expectSetAgreement(counters, "search", texts, [undefined, 200_000]);
  const getter = /\b(?:get|set).*[A-Z].{20};/;
  expectSetAgreement([getter], "search", [`get X${"y".repeat(20)};`, `forget X${"Y".repeat(30)};`]);
});

test("a pattern on which backtracking is exponential takes one pass", () => {
  expect(compileSet([/^(a+)+$/, /(a|aa)*b/, /a!/], { match: "search" }).matches(`${"a".repeat(100_000)}!`)).toEqual([
    2,
  ]);
});

test("an alphabet may have thousands of classes", () => {
  const word = (i) => String.fromCharCode(0x4e00 + i, 0x5e00 + ((7 * i) % 1000));
  const patterns = Array.from({ length: 1000 }, (_, i) => word(i));
  const set = compileSet(patterns, { match: "search" });
  for (let i = 0; i < 990; i++) expect(set.matches(`${word(i + 10)}、${word(i)}`)).toEqual([i, i + 10]);
});

test("matching is whole by default, and the flags option is for the strings alone", () => {
  const set = compileSet(["a+", /a+/, /A/g, /(?:)/], { flags: "i" });
  expect(["A", "aa", "", "ba"].map(set.matches)).toEqual([[0, 2], [0, 1], [3], []]);
  expect([set.size, set.first("A"), set.first("b")]).toEqual([4, 0, -1]);
  expect([compileSet([]).matches("a"), compileSet(new Set(["a"])).matches("a")]).toEqual([[], [0]]);
});

test("many patterns are not refused for their number, nor charged again for one property", () => {
  const patterns = Array.from({ length: 200 }, (_, i) => new RegExp(`(?<!x.)\\p{Lu}${i}(?=..)`, "u"));
  expect(compileSet(patterns, { match: "search", workLimit: 1_000_000 }).matches("É17ab")).toEqual([1, 17]);
});

test.each([
  ["(", "SYNTAX"],
  [/(a)\1/, "UNSUPPORTED"],
  ["a{100000000}", "WORK_LIMIT"],
  [null, "INVALID_ARGUMENT"],
])("the error for %s names its index", (pattern, code) => {
  const error = errorOf(() => compileSet(["a", "b", pattern]));
  expect(error).toBeInstanceOf(PatternSetError);
  expect(error).toMatchObject({ code, index: 2, reason: expect.stringContaining("in pattern 2, ") });
});

test.each([
  [() => compileSet("ab"), "the patterns must be a list"],
  [() => compileSet(/a/), "the patterns must be a list"],
  [() => compileSet([], { cacheBytes: -1 }), "cacheBytes must be"],
  [() => compileSet([], { cachebytes: 1 }), "there is no option `cachebytes`"],
  [() => compileSet(["a"], { flags: "x" }), 'there is no flag "x"'],
  [() => compileSet([], { match: "all" }), "match must be"],
  [() => compileSet(["a"]).matches(["a"]), "the text must be a string"],
])("a wrong argument is refused: %#", (action, reason) => {
  expect(errorOf(action).reason.slice(0, reason.length)).toBe(reason);
});

test("a DFA that is refused points to the ways that build none", () => {
  expect(errorOf(() => compile(/[ab]*a[ab]{40}/, { workLimit: 1e5 })).hint).toContain(
    "`patternToNfa` and `compileSet`",
  );
});
