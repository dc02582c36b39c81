import { expect, test } from "vitest";
import { output, ptdfa, refusal, save } from "./run.js";

test("--start, --accept and --lines name the parts, and the reading is told in one line", () => {
  const triples = "3 2\n0 a 1\n1 b 2\n";
  expect(refusal("minimize", triples)).toMatch(/--start and --accept/);
  const { stdout, stderr } = ptdfa("minimize --start 0 --start 1 --accept 1 --accept 2 --lines 2- --to regex", triples);
  expect(stderr).toContain("read as: start 0, 1; accepting 1, 2; symbols a, b; no epsilon\n");
  expect(stdout).toBe(output("minimize -e a?b? --to regex"));
  expect(refusal("minimize --lines 3-2", triples)).toContain("FIRST-LAST");
});

test("as many values as there are files go to each in turn", () => {
  save("chain.att", "0 1 a\n1 2 b\n2\n");
  expect(output("concatenate chain.att chain.att --start 1 --start 0 --to regex")).toBe("bab\n");
});

test("files of @NFA-bits are read over the variables of them all", () => {
  const bits = (formula: string) => `@NFA-bits\n%Initial p\n%Final q\np ${formula} q\n`;
  save("some.mata", bits("a1"));
  expect(ptdfa("compare some.mata -", bits("\\true")).stdout).toMatch(/^Subset/);
  expect(output("difference - some.mata", bits("\\true"))).toMatch(/@NFA-bits.*\(!a1\)/s);
});

test("the complement of a libfsm file is over all bytes", () => {
  expect(output("complement --to table", "0 -> 1 'a';\nstart: 0;\nend: 1;\n")).toContain("[^a]");
});
