import { compare, determinize, minimize } from "@ptdfa/core";
import { everyString, Random } from "@ptdfa/testing";
import { describe, expect, test } from "vitest";
import { compile, parsePattern, patternToNfa } from "../src/index.js";
import { expectAgreement } from "./host.js";
import { ASSERTIONS, randomFlags, randomPattern, randomText } from "./random-pattern.js";

/** Every pattern with exactly `size` atoms and operators. */
function everyPattern(size: number): string[] {
  if (size === 1) return ["a", "-", ".", ...ASSERTIONS];
  const unary = ["(?:#)*", "(?:#)+", "(?:#)?", "(?:#){2}", "(?=#)", "(?!#)", "(?<=#)", "(?<!#)"];
  const patterns = everyPattern(size - 1).flatMap((inner) => unary.map((form) => form.split("#").join(inner)));
  for (let left = 1; left < size - 1; left++) {
    for (const a of everyPattern(left)) {
      for (const b of everyPattern(size - 1 - left)) patterns.push(a + b, `(?:${a}|${b})`);
    }
  }
  return patterns;
}

test("every small pattern agrees with the host on every short string", () => {
  const texts = everyString("a-\n", 3);
  for (const source of [1, 2, 3, 4].flatMap(everyPattern)) expectAgreement(source, "", texts);
});

describe("random patterns agree with the host", () => {
  test("with lookarounds nested in each other and in repetition", () => {
    const random = new Random(1);
    const texts = everyString("ab\n", 5);
    for (let round = 0; round < 400; round++) {
      expectAgreement(randomPattern(random, ["a", "b", ".", "[^a]"], 4), randomFlags(random, "msy"), texts);
    }
  });

  test.each(["", "u", "v"])("with cases and surrogates, under the flags %j and others", (mode) => {
    const random = new Random(2);
    const atoms = "k S ſ ß σ 😀 \\ud83d \\ude00 . \\w \\W \\s \\D [j-t] [^k] [^\\W] [\\u212a-\\u212b]".split(" ");
    const characters = [..."kK\u212asSſßẞσςå😀 \r\u20281", "\ud83d", "\ude00"];
    for (let round = 0; round < 200; round++) {
      const texts = Array.from({ length: 150 }, () => randomText(random, characters, 3));
      expectAgreement(randomPattern(random, atoms, 2), mode + randomFlags(random, "dgimsy"), texts);
    }
  });

  test("with counters long enough for sets of states to be pruned", () => {
    const random = new Random(3);
    const atoms = ["a", "b", "c", "a.{0,7}", "b[ab]{6}", "[^c]{2,8}"];
    for (let round = 0; round < 100; round++) {
      const texts = Array.from({ length: 200 }, () => randomText(random, [..."aaabbbc"], 24));
      expectAgreement(`${randomPattern(random, atoms, 2)}c`, "", texts);
    }
  });
});

test.each([
  ["\\1\\8\\07", "\x018\x07"],
  ["\\377\\400", "\xff 0"],
  ["\\c[\\c_]\\cj", "\\c\x1f\n"],
  ["a{,1}}]{", "a{,1}}]{"],
  ["\\u{2}\\x4\\p{L}\\k", "uux4p{L}k"],
  ["[\\d-x][\\b]", "-\b"],
  ["(?=a)*(?!b)+(?=.){2}.", "c"],
])("the legacy pattern %s matches %j", (source, text) => {
  expect(compile(source).accepts(text)).toBe(true);
  expectAgreement(source, "", [text, text.slice(1), `b${text}`, "b"]);
});

test.each(["(?:)*", "(?:a*)*", "(?:a|){2,3}", "(?:\\b|a){3}", "(?:(?=a)|-)+a", "(?:a{2,3}){2}", "(?:a{1,2}){2,3}"])(
  "%s, whose iterations can be empty or regrouped, agrees with the host",
  (source) => expectAgreement(source, "", everyString("a-", 7)),
);

test.each(["[\\q{k}]", "\\p{ASCII}"])("under iv, %s takes in the other cases of its members", (source) => {
  expect(compile(source, { flags: "iv" }).accepts("\u212a")).toBe(true);
  expectAgreement(source, "iv", [..."kK\u212asSſé"]);
});

describe("where Node 20 is no oracle, the standard decides", () => {
  test.each([
    ["(?i:a)b", "", "[aA]b"],
    ["(?-i:a)b", "i", "a[bB]"],
    ["(?i:a(?-i:a)a)a", "", "[aA]a[aA]a"],
    ["(?s:.).", "", "[^]."],
    ["(?m:a$)[^]*", "", "a(?:[\\n\\r\\u2028\\u2029][^]*)?"],
    ["(?i-s:k.)", "su", "[kK\\u212a]."],
    ["(?i:\\b)ſ|\\bK", "u", "[ſK]"],
    ["(?=(?i:a))[aA]|(?=b)(?i:(?=b)bb)", "", "[aA]|b[bB]"],
    ["(?<x>a)|(?<x>b)", "", "[ab]"],
    ["[[a-c]--B]", "iv", "[aAcC]"],
    ["[[a-c]&&[B-Z]]", "iv", "[bBcC]"],
    ["[\\q{ab|cd|E}--\\q{AB}]", "iv", "[cC][dD]|[eE]"],
    ["[^]{1,3}", "v", "[\\s\\S]{1,3}"],
    ["[^[^]&&[]]??", "v", "[\\s\\S]?"],
    ["[^\\P{ASCII}]", "iv", "[\\0-\\x7fſ\\u212a]"],
  ])("/%s/%s is /%s/", (source, flags, plain) => {
    const expected = compile(plain, { flags: /[uv]/.test(flags) ? "u" : "" });
    expect(compare(compile(source, { flags }), expected).relation).toBe("equal");
  });

  test("there is no position inside a surrogate pair", () => {
    expect(compile(/\B/u, { match: "search" }).accepts("a😀b")).toBe(false);
    expect(compile(/\B/, { match: "search" }).accepts("a😀b")).toBe(true);
  });
});

test("the stages, run one by one, give what compile does", () => {
  const parsed = parsePattern(/\b(?<word>a+)(?!b)/i);
  expect(parsed).toMatchObject({ source: "\\b(?<word>a+)(?!b)", flags: "i", tree: { type: "Pattern" } });
  const nfa = patternToNfa(parsed, { match: "search" });
  expect([nfa.accepts("-Aa"), nfa.accepts("-Ab")]).toEqual([true, false]);
  expect(minimize(determinize(nfa))).toEqual(compile(parsed, { match: "search" }));
});

test("the flags option replaces a pattern's own, and lastIndex is of no account", () => {
  expect(compile(/a/i, { flags: "" }).accepts("A")).toBe(false);
  expect(compile(parsePattern("\\u{61}"), { flags: "u" }).accepts("a")).toBe(true);
  expect(compile(Object.assign(/a/gy, { lastIndex: 1 }), { match: "search" }).accepts("ba")).toBe(false);
});
