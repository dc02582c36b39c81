import { expect, test } from "vitest";
import { output, ptdfa, refusal, save } from "./run.js";

function saved(name: string, content: string): string {
  save(name, content);
  return name;
}

test("--start, --accept and --lines name the parts, and the reading is told in one line", () => {
  const triples = saved("triples.txt", "3 states\n0 a 1\n1 b 2\n");
  expect(refusal("minimize", triples)).toMatch(/--start and --accept/);
  const { stdout, stderr } = ptdfa("minimize --start 0 --start 1 --accept 1 --accept 2 --lines 2- --to regex", triples);
  expect(stderr).toContain("read as: start 0, 1; accepting 1, 2; symbols a, b; no epsilon\n");
  expect(stdout).toBe(output("minimize -e a?b? --to regex"));
  expect(refusal("minimize --lines 3-2", triples)).toContain("FIRST-LAST");
});

test("as many values as there are files go to each in turn", () => {
  const chain = saved("chain.att", "0 1 a\n1 2 b\n2\n");
  expect(output("union --start 1 --start 2 --to regex", chain, chain)).toBe(output("minimize -e b? --to regex"));
});

test("files of @NFA-bits are read over the variables of them all", () => {
  const [some, all] = ["a1", "\\true"].map((formula, i) =>
    saved(`${i}.mata`, `@NFA-bits\n%Initial p\n%Final q\np ${formula} q\n`),
  );
  expect(ptdfa("compare", some, all).stdout).toMatch(/^Subset/);
  expect(output("difference", all, some)).toMatch(/@NFA-bits.*\(!a1\)/s);
});

test("the complement of a libfsm file is over all bytes", () => {
  expect(output("complement --to table", saved("a.fsm", "0 -> 1 'a';\nstart: 0;\nend: 1;\n"))).toContain("[^a]");
});
