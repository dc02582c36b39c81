import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { BUNDLERS, bundle } from "../src/bundle.js";

/** An export, and the most that its bundle may weigh in gzipped bytes. */
const SIZES = [
  ["@ptdfa/core", "minimize", 27_000],
  ["@ptdfa/partition", "Partition", 2000],
];

// The CSV writer asks roles.ts which headings a reader would mistake.
const PARSERS = /^yaml\/|^io\/src\/(reading\/(?!roles)|read\.ts|formats\/.*\/(read|pars))/;

/** An export, source files that its bundle must have, which shows that they can be seen, and files that it must not. */
const CONTENTS = [
  ["@ptdfa/core", "minimize", /^core\/src\/minimize\//, /^core\/src\/(words|ask|combine|binary)\//],
  ["@ptdfa/core", "fromBytes", /^core\/src\/binary\//, /^partition\/|^core\/src\/(minimize|determinize|reduce|trim)\//],
  ["@ptdfa/io", "write", /^io\/src\/writing\//, PARSERS],
  ["@ptdfa/io", "toPicture", /^io\/src\/picture\//, PARSERS],
  ["@ptdfa/io/dot", "writeDot", /^io\/src\/formats\/dot\/write/, PARSERS],
  ["@ptdfa/io/att", "readAtt", PARSERS, /^yaml\/|^io\/src\/formats\/(?!att\/)/],
  ["@ptdfa/regex", "compile", /^regex\/src\/syntax\//, /^regex\/src\/(lexer|to-pattern)\//],
];

describe.each(Object.keys(BUNDLERS))("bundled by %s", (bundler) => {
  test.each(SIZES)("%s's %s is at most %i bytes, gzipped", async (specifier, name, limit) => {
    const { code } = await bundle(bundler, specifier, name);
    expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(limit);
  });

  test.each(CONTENTS)("%s's %s brings only what it uses", async (specifier, name, needed, needless) => {
    const { sources } = await bundle(bundler, specifier, name);
    expect(sources).toContainEqual(expect.stringMatching(needed));
    expect(sources.filter((source) => needless.test(source))).toEqual([]);
  });

  test("core runs with nothing of Node", async () => {
    const { code } = await bundle(bundler, "@ptdfa/core", "Dfa, minimize");
    expect(runInNewContext(`${code}\nbundled.minimize(bundled.Dfa.fromWords(["tap", "top"])).stateCount`)).toBe(4);
  });
});
