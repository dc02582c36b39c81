import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { PAGES, publish } from "../src/report/pages.js";
import { SUITES } from "../src/suites/index.js";

/** A copy of the real pages, with no stored results. */
function project() {
  const folder = mkdtempSync(join(tmpdir(), "ptdfa-pages-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const page of PAGES) cpSync(new URL(`../../../${page}`, import.meta.url), join(folder, page));
  return {
    folder,
    write(suite: string, ...speedUps: { name: string; warm?: number; cold?: number }[]) {
      const contest = { work: suite, peer: "peer", speedUps };
      const first = { columns: ["Job"], rows: [[`first of ${suite}`]], summary: `Mean of ${suite}.`, contest };
      const second = { columns: ["Job"], rows: [[`second of ${suite}`]], caveat: `Caveat of ${suite}.` };
      publish(pathToFileURL(`${folder}/`), suite, [first, second], "a machine");
    },
    read: (page: string) => readFileSync(join(folder, page), "utf8").replace(/ +/g, " "),
  };
}

test("a suite's losses replace its earlier ones, and leave those of other suites", () => {
  const { write, read } = project();
  write("real", { name: "stale", warm: 0.5, cold: 0.5 });
  write("pipeline", { name: "near", cold: 0.9 }, { name: "won", cold: 1.1 }, { name: "far", cold: 0.002 });
  write("words", { name: "won", warm: 2 });
  write("real", { name: "new", warm: 2, cold: 0.7 });
  expect(read("docs/performance.md")).toContain(
    "-: |\n| real | peer | – | 1 of 1 (0.70×) |\n| pipeline | peer | – | 2 of 3 (0.0020×) |\n<!-- /losses -->",
  );
});

test("the results of a suite that no longer exists are dropped", () => {
  const { folder, write, read } = project();
  writeFileSync(join(folder, "tools/bench/results.json"), JSON.stringify({ gone: { machine: "older", contests: [] } }));
  write("words", { name: "a", warm: 2 });
  expect(read("docs/performance.md")).toContain("Measured on a machine.");
});

test("the headline has means, worst cases and caveats, and leads with real jobs", () => {
  const { write, read } = project();
  write("questions", { name: "a", cold: 3 });
  write("real", { name: "a", warm: 2, cold: 0.5 }, { name: "b", warm: 8, cold: 2 });
  expect(read("README.md")).toMatch(
    /2 real jobs \| peer \| 4\.00× \(2\.00×\) \| 1\.00× \(0\.50×\) \|\n.*\| – \| 3\.00× \(3\.00×\) \|\n\nCaveat of real/,
  );
});

test("every table and summary of every suite stands exactly once", () => {
  const { write, read } = project();
  const suites = Object.keys(SUITES);
  for (const suite of suites) write(suite, { name: "a", warm: 2 });
  const text = PAGES.map(read).join("");
  const parts = suites.flatMap((suite) => [`first of ${suite} `, `second of ${suite} `, `Mean of ${suite}.`]);
  expect(parts.filter((part) => text.split(part).length !== 2)).toEqual([]);
});
