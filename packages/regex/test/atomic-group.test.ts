import { everyString, Random } from "@ptdfa/testing";
import { expect, test } from "vitest";
import { compile } from "../src/index.js";
import { errorOf, expectAgreement } from "./host.js";
import { randomFlags } from "./random-pattern.js";

test("a route with several parameters in one segment agrees with the host", () => {
  const route = String.raw`^(?:\/(?=([^\/]+?)-)(?:\1)-(?=([^\/]+?)\.)(?:\2)\.([^\/]+)(?:\/$)?)$`;
  expectAgreement(
    route,
    "i",
    everyString("/a-.", 6).map((text) => `/${text}`),
  );
});

test("an atomic group of one class agrees with the host under every quantifier", () => {
  const random = new Random(1);
  const texts = everyString("abB", 6);
  for (const count of ["+", "*", "?", "{2}", "{2,}", "{0,2}", "{1,3}"]) {
    for (const quantifier of [count, `${count}?`]) {
      for (const rest of ["", "b", "ab", "b|$", "(?<!a)a?"]) {
        const atomic = `(?=(?<x>${random.pick(["a", "[ab]", ".", "[^a]"])}${quantifier})(?:${rest}))`;
        const reference = random.pick(["\\1", "(?:\\1)", "\\k<x>"]);
        const around = random.pick(["#", "#b", "a?#ba", "(?:#b)+", "(?!#a).*", ".*(?<=(?=#b)..)"]);
        expectAgreement(around.replace("#", atomic + reference), randomFlags(random, "iu"), texts);
      }
    }
  }
});

test.each([
  "(?=((?:ab)+))\\1",
  "(?=(a+b))\\1",
  "(?=(a+)|b)\\1",
  "(?=(a+))\\1+",
  "(?=(a+))\\1b\\1",
  "(?=(a+)\\1)\\1",
  "(?=(a+))(?=(b+))\\1",
  "(?<=(?=(a+))\\1)",
  "(?=(?=(a+))\\1)b(?=(?=(a+))\\1)",
])("%s is refused, with a hint that names the idiom", (source) => {
  const { code, hint } = errorOf(() => compile(source));
  expect([code, hint]).toEqual(["UNSUPPORTED", expect.stringContaining("atomic group")]);
});

test("a huge bound on an atomic group meets the work limit", () => {
  expect(errorOf(() => compile("(?=(a{1,1000000000}))\\1")).code).toBe("WORK_LIMIT");
});
