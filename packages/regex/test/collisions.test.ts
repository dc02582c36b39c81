import { compare, isEmpty, union } from "@ptdfa/core";
import { Random } from "@ptdfa/testing";
import { expect, test } from "vitest";
import { compile, compileSet } from "../src/index.js";
import { errorOf } from "./host.js";
import { randomFlags, randomPattern } from "./random-pattern.js";

const isWithin = (dfa, others) =>
  others.length === 0 ? isEmpty(dfa) : compare(dfa, union(others[0], ...others)).onlyInA === undefined;

test.each(["whole", "search"])("overlaps and shadowed agree with the patterns' DFAs (%s)", (match) => {
  const random = new Random(1);
  for (let round = 0; round < 12; round++) {
    const atoms = ["a", "b", "A", "ab", ".", "[ab]", "😀"];
    const make = () => ({ source: randomPattern(random, atoms, 2), flags: randomFlags(random, "iu") });
    const patterns = Array.from({ length: 6 }, make);
    const set = compileSet(patterns, { match });
    const dfas = patterns.map((pattern) => compile(pattern, { match }));

    const overlaps = [...set.overlaps()];
    const pairs = dfas.flatMap((_, i) => dfas.map((_, j) => [i, j]).slice(i + 1));
    const expected = pairs.filter(([i, j]) => compare(dfas[i], dfas[j]).inBoth !== undefined);
    expect(overlaps.map(({ first, second }) => [first, second])).toEqual(expected);
    for (const { first, second, word } of overlaps)
      expect(set.matches(word)).toEqual(expect.arrayContaining([first, second]));

    const shadowed = [...set.shadowed()];
    expect(shadowed.map(({ index }) => index)).toEqual(
      [...dfas.keys()].filter((i) => isWithin(dfas[i], dfas.slice(0, i))),
    );
    for (const { index, by, word } of shadowed) {
      const covers = (indexes) =>
        isWithin(
          dfas[index],
          indexes.map((i) => dfas[i]),
        );
      expect(covers(by)).toBe(true);
      for (const left of by) expect(covers(by.filter((i) => i !== left))).toBe(false);
      expect(word === undefined ? isEmpty(dfas[index]) : dfas[index].accepts(word)).toBe(true);
    }
  }
});

test.each([
  [/\/USERS\/[^/]+/i, /\/users\/ME/i, "/users/me"],
  [/[A-Z]|[a-z]{2}/, /.*/, "aa"],
  [/X(?:[A-Z]|[a-z])/, /.*/, "Xa"],
  [/\t|A+ /, /.*/, "A "],
  [/é(?:\0|ab)/, /.*/, "éab"],
  [/\n/, /\s/, "\n"],
  [/a*/, /b*/, ""],
])("%s and %s meet in the readable word %j", (a, b, word) => {
  expect([...compileSet([a, b]).overlaps()]).toEqual([{ first: 0, second: 1, word }]);
});

test("a pattern may be shadowed by several together, or match nothing", () => {
  expect([...compileSet([/[a-m]/, /\d/, /[n-z]/, /[k-p]/, "[]", /[a-z_]/]).shadowed()]).toEqual([
    { index: 3, by: [0, 2], word: "k" },
    { index: 4, by: [], word: undefined },
  ]);
});

test("globs whose union blows up are answered", () => {
  const globs = Array.from({ length: 40 }, (_, i) => `(?:.*/)?dir${i}(?:/.*)?`);
  const set = compileSet([...globs, "src/dir(?:7|31)/.*"]);
  expect([...set.overlaps()]).toHaveLength((41 * 40) / 2);
  expect([...set.shadowed()]).toMatchObject([{ index: 40, by: [7, 31] }]);
});

test("a question past the work limit names its pattern", () => {
  const set = compileSet([/[ab]*a[ab]{22}/, /[ab]*b[ab]{22}/, /[ab]{23,}/], { workLimit: 10 });
  expect(errorOf(() => [...set.shadowed()])).toMatchObject({ code: "WORK_LIMIT", index: 2 });
});
