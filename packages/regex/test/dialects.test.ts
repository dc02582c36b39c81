import { equivalent } from "@ptdfa/core";
import { Random } from "@ptdfa/testing";
import { describe, expect, test } from "vitest";
import { compile, parsePattern } from "../src/index.js";
import { errorOf } from "./host.js";

describe("what JavaScript reads otherwise", () => {
  test.each([
    ["x[[:alpha:]]", "", "FOREIGN_CLASS", 3, "[A-Za-z]"],
    ["[_[:^digit:]]", "v", "FOREIGN_CLASS", 3, "[^0-9]"],
    ["[:space:]", "", "FOREIGN_CLASS", 1, "[ \\t-\\r]"],
    ["\\[[^]]*\\]", "", "FOREIGN_CLASS", 3, "[^\\]]"],
    ["[a-z&&[^e]]", "", "FOREIGN_CLASS", 5, "flag v"],
    ["[a-z&&def]", "", "FOREIGN_CLASS", 5, "intersection"],
    ["[a-d[m-p]]", "", "FOREIGN_CLASS", 5, "flag v"],
    ["[a-z-[aeiou]]", "", "FOREIGN_CLASS", 6, "[[a-z]--[aeiou]]"],
    ["[[=e=]]", "", "FOREIGN_CLASS", 2, "equivalence"],
    ["[a[.ch.]]", "v", "FOREIGN_CLASS", 3, "collating"],
    ["\\<cat", "", "FOREIGN_ESCAPE", 1, "\\b(?=\\w)"],
    ["cat\\>", "", "FOREIGN_ESCAPE", 4, "\\b(?<=\\w)"],
    ["a😨+", "", "NEEDS_UNICODE_FLAG", 2, "flag u"],
    ["😨{2}", "", "NEEDS_UNICODE_FLAG", 1, "flag u"],
    ["[^a😀😨]", "", "NEEDS_UNICODE_FLAG", 4, "flag u"],
    ["\\Aa", "", "FOREIGN_ESCAPE", 1, "write ^"],
    ["\\Aa", "m", "FOREIGN_ESCAPE", 1, "(?<![^])"],
    ["a\\z", "", "FOREIGN_ESCAPE", 2, "write $"],
    ["a\\Z", "", "FOREIGN_ESCAPE", 2, "(?=\\n?$)"],
    ["\\h+", "", "FOREIGN_ESCAPE", 1, "[ \\t]"],
    ["[\\e]", "", "FOREIGN_ESCAPE", 2, "\\x1b"],
    ["\\Qa.b*\\E", "", "FOREIGN_ESCAPE", 1, "a\\.b\\*"],
    ["\\x{41}", "", "FOREIGN_ESCAPE", 1, "41 times. For the character, write \\x41"],
    ["[\\x{20ac}]", "", "FOREIGN_ESCAPE", 2, "\\u20ac"],
    ["\\U0001F600", "", "FOREIGN_ESCAPE", 1, "\\u{1f600}"],
    ["(a)\\g{1}", "", "FOREIGN_ESCAPE", 4, "backreference"],
    ["a{,3}", "", "FOREIGN_SYNTAX", 2, "{0,3}"],
    ["a{1, 3}", "", "FOREIGN_SYNTAX", 2, "{1,3}"],
    ["/^a$/i", "", "FOREIGN_SYNTAX", 1, "slashes"],
    ["\\p{L}", "", "NEEDS_UNICODE_FLAG", 1, "\\p{L} with the flag u"],
    ["\\p{L&}", "", "NEEDS_UNICODE_FLAG", 1, "\\p{LC} with the flag u"],
    ["\\N{EM DASH}", "", "FOREIGN_ESCAPE", 1, "names for characters"],
    ["[[:<:]]a", "", "FOREIGN_CLASS", 1, "\\b(?=\\w)"],
    ["\\PL", "", "NEEDS_UNICODE_FLAG", 1, "\\P{L} with the flag u"],
    ["\\u{1F600}", "", "NEEDS_UNICODE_FLAG", 1, "flag u"],
  ])("/%s/%s has a warning", (source, flags, code, column, advice) => {
    const message = expect.stringContaining(advice);
    expect(parsePattern(source, { flags }).warnings).toMatchObject([{ code, place: { column }, message }]);
  });

  test("each is listed, and the meaning stays", () => {
    expect(parsePattern("\\A\\h\\z").warnings.map(({ place }) => place.column)).toEqual([1, 3, 5]);
    expect(compile("\\A\\h\\z").accepts("Ahz")).toBe(true);
    expect(parsePattern("\\A".repeat(1000)).warnings).toHaveLength(100);
  });

  // biome-ignore format: a list
  test.each([
    ["\\\\A\\\\z", ""], ["\\[:alpha:]", ""], ["[:a-z:]", ""], ["a\\{,3}", ""], ["[a{,3}]", ""], ["a{1,3}b{2,}", ""],
    ["\\p{L}\\u{41}", "u"], ["[[a-z]&&[^e]]", "v"], ["\\[[^]*?]", ""], ["[*+][(?i)]", ""], ["\\++\\(?i", ""],
    ["(?i:a)(?<n>b)", ""], ["\\cA\\x41\\u0041\\B\\D\\S\\W\\/\\-[\\<]", ""], ["/usr/", ""], ["[\\-]", "u"], ["[\\q{ab}]", "v"],
    ["a😀b(?:😨)+", ""], ["[😀-🙏]😨+", "u"], ["[a-d[m-p]]", "v"], ["\\[[^[\\]]*]", ""], ["[[(][a-z]", ""], ["a&&b[&&][=e=]", ""],
    ["[([{].*[)\\]}]", ""], ["[[{]\\w+[}\\]]", ""],
  ])("/%s/%s has none", (source, flags) => {
    expect(parsePattern(source, { flags }).warnings).toEqual([]);
  });
});

test.each([
  ["(?P<year>\\d+)", "", "(?<year>…)"],
  ["a(?'n'b)", "", "(?<n>…)"],
  ["(?i)abc", "", "(?i:…), or give the whole pattern the flag i"],
  ["a(?-i)b", "", "(?-i:…)"],
  ["(?x) a", "", "no flag x"],
  ["(a)(?P=n)", "", "backreference"],
  ["a(?#note)", "", "comments"],
  ["(?>a+)b", "", "atomic"],
  ["(a)(?(1)b|c)", "", "conditional"],
  ["a(*SKIP)", "", "verbs"],
  ["a++", "", "possessive"],
  ["a{2}+", "", "possessive"],
  ["\\Aa", "u", "write ^"],
  ["\\x{41}", "u", "\\x41"],
  ["[\\x{41}-\\x{5a}]", "", "\\x41"],
  ["a{,3}", "u", "{0,3}"],
  ["[[:alpha:]_]", "u", "[A-Za-z]"],
  ["\\p{Greek}", "u", "\\p{Script=Greek}"],
  ["\\p{Script: Old Italic}", "u", "\\p{Script=Old_Italic}"],
  ["a\\-b", "u", "write - without the backslash"],
  ["(?P<année>a)", "", "(?<année>…)"],
  ["\\p{^L}", "u", "\\P{L}"],
  ["\\p{XDigit}", "u", "[0-9A-Fa-f]"],
  ["[😀-🙏]", "", "add the flag u"],
  ["[a-d[m-p]]", "u", "flag v"],
  ["\\<a", "u", "\\b(?=\\w)"],
])("the error in /%s/%s gives JavaScript's spelling", (source, flags, advice) => {
  const error = errorOf(() => compile(source, { flags }));
  expect(error).toMatchObject({ code: "SYNTAX", hint: expect.stringContaining(advice) });
});

test.each([
  ["\\p{Alnum}", "a", "-"],
  ["\\p{Punct}", "{", "a"],
  ["\\p{Blank}", " ", "a"],
  ["\\P{Digit}", "a", "1"],
  ["\\h", " ", "a"],
  ["\\H", "a", " "],
])("the hint for %s in a class can stand there", (part, member, other) => {
  const { hint } = errorOf(() => compile(`[${part}_]`, { flags: "u" }));
  const [, spelling, flags = "u"] = /write (.+?)(?: with the flag (v))?(?:;|\.$)/.exec(hint);
  const dfa = compile(`[${spelling}_]`, { flags });
  expect([member, "_", other].map((text) => dfa.accepts(text))).toEqual([true, true, false]);
});

test("a fault between the halves of characters shows them whole", () => {
  expect(errorOf(() => compile("[😀-🙏]")).excerpt).toBe("  [😀-🙏]\n   ^^^^^");
});

test("another fault is not blamed on a foreign part", () => {
  expect(errorOf(() => compile("\\A(")).hint).toBeUndefined();
});

describe("textbook syntax", () => {
  const textbook = { syntax: "textbook" } as const;

  test.each([
    ["(0 + 1)*1 + ε", /(?:[01]*1)?/],
    ["a ∪ b|λ", /[ab]?/],
    ["∅", "[]"],
    ["∅* + a∅", /(?:)/],
    ["a** b⁺⁺ c⁺* ε*", /a*b+c*/],
    ["a·b ∘ c", /abc/],
    ["\\+\\ \\ε\\\\*", /\+ ε\\*/],
    ["a.b?[c]{2}^$-/", /a\.b\?\[c\]\{2\}\^\$-\//],
    ["😀*", /😀*/u],
  ])("%s is %s", (text, expected) => {
    expect(equivalent(compile(text, textbook), compile(expected))).toBe(true);
  });

  test("it goes with flags and search, and is read only once", () => {
    expect(compile("a + b", { ...textbook, flags: "i", match: "search" }).accepts("xBx")).toBe(true);
    const parsed = parsePattern("(a + b)⁺", textbook);
    expect(parsed).toMatchObject({ source: "(?:a|b)+", syntax: "textbook", warnings: [] });
    expect(compile(parsed, { ...textbook, flags: "i" }).accepts("aB")).toBe(true);
  });

  test("a symbol that may be meant as an operator has a warning, unless it is escaped", () => {
    expect(parsePattern("a + b? \\.", textbook).warnings).toMatchObject([
      { code: "LITERAL_SYMBOL", place: { column: 6 } },
    ]);
  });

  test.each([
    ["a +", 3],
    ["(a+) b", 3],
    ["a + + b", 3],
    ["+a", 1],
    ["a + *", 5],
    ["a (b", 3],
    ["a b)", 4],
    ["a \\d", 3],
    ["a\\", 2],
  ])("%s is refused at column %d", (text, column) => {
    expect(errorOf(() => compile(text, textbook))).toMatchObject({ code: "SYNTAX", place: { column } });
  });

  test("whatever is accepted has a valid JavaScript spelling", () => {
    const random = new Random(1);
    const tokens = [..."ab()+*⁺ε∅·?{}1, \\"];
    let accepted = 0;
    for (let round = 0; round < 3000; round++) {
      const text = Array.from({ length: 6 }, () => random.pick(tokens)).join("");
      try {
        parsePattern(text, { ...textbook, flags: "u" });
        accepted++;
      } catch (error) {
        expect(error.excerpt.split("\n")[0]).toBe(`  ${text}`);
      }
    }
    expect(accepted).toBeGreaterThan(300);
  });

  test("an unknown syntax is refused", () => {
    expect(errorOf(() => compile("a", { syntax: "pcre" })).code).toBe("INVALID_ARGUMENT");
  });
});
