import { Dfa } from "@ptdfa/core";
import { expect, test } from "vitest";
import { read, write } from "../src/index.js";

test.each(["json", "att"] as const)("%s is read back", (format) => {
  const dfa = read(write(Dfa.fromWords(["tap", "to p"]), format));
  expect(["tap", "to p", "top"].map((word) => dfa.accepts(word))).toEqual([true, true, false]);
});

test("a list of words is read", () => {
  expect(read("tap\ntop\n", { format: "words" }).acceptingCount).toBe(2);
});
