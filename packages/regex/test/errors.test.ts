import { WorkBudget } from "@ptdfa/core";
import { describe, expect, test } from "vitest";
import { compile, compileLexer, parsePattern, patternToNfa, toPattern, toUtf8 } from "../src/index.js";
import { errorOf } from "./host.js";

describe("a caret points at the fault", () => {
  test.each([
    ["(a)b\\1", "", "UNSUPPORTED", "    ^^", "\\1 is a backreference"],
    ["(?<q>.)(?!\\k<q>){0}", "", "UNSUPPORTED", "          ^^^^^", "\\k<q> is a backreference"],
    ["a\\p{RGI_Emoji}", "v", "UNSUPPORTED", " ^^^^^^^^^^^^^", "\\p{RGI_Emoji} is a property of strings"],
    ["a(b(c)", "", "SYNTAX", " ^", "unterminated group"],
    ["a([b)", "", "SYNTAX", "  ^", "unterminated character class"],
    ["a: b)c", "", "SYNTAX", "    ^", "unmatched ')'"],
    ["a|*b", "", "SYNTAX", "  ^", "nothing to repeat"],
    ["漢😀)", "u", "SYNTAX", "    ^", "unmatched ')'"],
    ["\n)", "", "SYNTAX", "      ^", "unmatched ')'"],
    ["x[z-a]y", "", "SYNTAX", "  ^^^", "range out of order"],
    ["a{2,1}b", "", "SYNTAX", " ^^^^^", "numbers out of order"],
    ["a\\p{Nope}b", "u", "SYNTAX", " ^^^^^^^^", "invalid property name"],
    ["a\\qb", "u", "SYNTAX", " ^^", "invalid escape"],
    ["(?<a>.)\\k<b>c", "", "SYNTAX", "       ^^^^^", "invalid named capture"],
    ["[a\\d-z]", "u", "SYNTAX", "  ^^^^", "invalid character class"],
    ["ab\\", "", "SYNTAX", "  ^", "\\ at end of pattern"],
    ["(a)\\2b", "u", "SYNTAX", "   ^^", "invalid escape"],
  ])("in %j", (source, flags, code, carets, reason) => {
    const error = errorOf(() => compile(source, { flags }));
    expect([error.code, error.excerpt?.split("\n")[1].slice(2)]).toEqual([code, carets]);
    expect(error.reason).toContain(reason);
  });

  test("in a long pattern, of which only a part is shown", () => {
    const error = errorOf(() => compile(`${"a".repeat(1000)})${"b".repeat(1000)}`));
    const [line, carets] = (error.excerpt ?? "").split("\n");
    expect([error.place, line.length, line[carets.indexOf("^")]]).toEqual([{ column: 1001 }, 81, ")"]);
  });
});

test.each([
  [() => compile(7 as never), "a pattern must be a RegExp or a string, not 7"],
  [() => compile(null as never), "a pattern must be a RegExp or a string, not null"],
  [() => compile("a", "i" as never), 'the options must be an object, not "i"'],
  [() => compile("a", { match: "all" as never }), 'match must be "whole" or "search", not "all"'],
  [() => compile("a", { flags: "x" }), 'there is no flag "x"'],
  [() => compile("a", { flags: "igi" }), 'the flag "i" is given twice'],
  [() => compile("a", { flags: "uv" }), 'the flags "u" and "v" exclude each other'],
  [() => compile("a", { workLimit: -1 }), "workLimit must be a number, 0 or more, not -1"],
])("a bad argument is named (%#)", (action, reason) => {
  expect(errorOf(action)).toMatchObject({ code: "INVALID_ARGUMENT", reason });
});

describe.each([
  ["compile", (options) => compile("a", options)],
  ["patternToNfa", (options) => patternToNfa("a", options)],
  ["parsePattern", (options) => parsePattern("a", options)],
  ["compileLexer", (options) => compileLexer([{ name: "a", literal: "a" }], options)],
  ["toPattern", (options) => toPattern(compile("a"), options)],
  ["toUtf8", (options) => toUtf8(compile("a"), options)],
])("the options of %s", (_, call) => {
  test.each([
    [{ worklimit: 1 }, "`workLimit`"],
    [{ anchor: true }, "`anchored`"],
    [{ multiline: true }, '`flags: "m"`'],
  ])("%j is refused, with what was meant", (options, meant) => {
    const hint = expect.stringContaining(meant);
    expect(errorOf(() => call(options))).toMatchObject({ code: "INVALID_ARGUMENT", hint });
  });

  test("may hold those of other functions, and a program's own", () => {
    expect(() => call({ flags: "", match: "whole", anchored: false, verbose: true })).not.toThrow();
  });
});

test("a pattern object does not lose a flag", () => {
  expect(errorOf(() => compile({ source: "a", ignoreCase: true })).hint).toContain('`flags: "i"`');
  expect(compile({ source: "a", flags: "i", ignoreCase: true }).accepts("A")).toBe(true);
});

describe("limits", () => {
  test("131,072 states are within the default", () => {
    expect(compile("[ab]*a[ab]{16}").stateCount).toBe(131_072);
  });

  test("so is an alternation of 50,000 words", () => {
    const words = Array.from({ length: 50_000 }, (_, i) => (Math.imul(i, 0x9e3779b1) >>> 0).toString(26));
    const dfa = compile(words.join("|"));
    expect(words.filter((word) => !dfa.accepts(word) || dfa.accepts(`${word}q`))).toEqual([]);
  });

  test.each([
    ["[ab]*a[ab]{40}", "determinizing"],
    ["((a{1000}){1000}){1000}", "writing out the pattern's repetitions"],
    [`a{${"9".repeat(400)}}`, "writing out the pattern's repetitions"],
    ["(?:a(?=.{40}x)|[bx])*", "resolving lookarounds"],
    ["(?<a>a)|".repeat(2000), "parsing the pattern"],
  ])("the work limit is named, with the way to raise it (%#)", (source, activity) => {
    const error = errorOf(() => compile(source, { workLimit: 1e6 }));
    expect(error.reason).toBe(`${activity} needs more than the work limit of 1000000 steps`);
    expect(error.hint).toContain("`workLimit`");
  });

  test("calls can share a budget", () => {
    const workLimit = new WorkBudget(50_000);
    expect(() => Array.from({ length: 100 }, () => compile("[ab]*a[ab]{8}", { workLimit }))).toThrow("work limit");
  });

  test("without a work limit, a repetition too large to store is still refused", () => {
    expect(errorOf(() => compile("a{4294967296}", { workLimit: Infinity })).code).toBe("SIZE_LIMIT");
  });

  test.each([
    ["(", ")", ""],
    ["(?:b|c", ")*", ""],
    ["(?=.", ")", ""],
    ["[", "]", "v"],
  ])("%s nests 500 deep, and no deeper", (open, close, flags) => {
    const nested = (depth: number) => `${open.repeat(depth)}a${close.repeat(depth)}`;
    expect(compile(nested(500), { flags, match: "search" }).acceptingCount).toBe(1);
    for (const depth of [501, 100_000]) {
      expect(errorOf(() => compile(nested(depth), { flags })).reason).toContain("the limit of 500 levels");
    }
  });

  test("brackets that do not nest do not count", () => {
    expect(compile(`[${"([".repeat(600)}]${"\\(".repeat(600)}`).stateCount).toBe(602);
    expect(compile(`[\\w${"--a".repeat(20_000)}]`, { flags: "v" }).accepts("b")).toBe(true);
  });

  test.each([
    ["<[^>]{0,200}>", "search", 203],
    ["a.{40}", "search", 42],
    [".{0,100000}a", "search", 2],
    ["(?<=a.{0,100})b", "search", 103],
    ["(?:a(?!.{0,40}x)|[bx])*", "whole", 42],
    ["(?:\\b|){1000000000}", "whole", 1],
  ] as const)("%s (%s) costs little, as its DFA is small", (source, match, stateCount) => {
    expect(compile(source, { match, workLimit: 1e6 }).stateCount).toBe(stateCount);
  });
});
