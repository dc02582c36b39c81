// Writes results into the manual. Each block stands between `<!-- name -->` and `<!-- /name -->` in one of PAGES.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import type { Table } from "../harness/suite.js";
import { SUITES } from "../suites/index.js";
import { drawChart } from "./chart.js";
import { formatTable } from "./format.js";
import { headlineTable, lossTable, type Results } from "./overview.js";

export const PAGES = ["README.md", "docs/performance.md", "tools/bench/README.md", "packages/partition/README.md"];
const CHART = "docs/speed-up.svg";

/** The latest results of every suite, so that a run of one suite can still rewrite what sums up all. */
const RESULTS = "tools/bench/results.json";

/** The text of each block, by name. */
type Blocks = Record<string, string>;

const formatTables = (tables: readonly Table[]): string => tables.map(formatTable).join("\n\n");

/** The suites of which docs/performance.md shows only a part. Every other suite is one block, with its own name. */
const SPLIT_SUITES: Record<string, (tables: readonly Table[]) => Blocks> = {
  real: ([times, ...rest]) => ({ real: formatTable(times), "real-sizes": formatTables(rest) }),
  matching: ([sets, ...rest]) => ({ matching: formatTable(sets), "one-pattern": formatTables(rest) }),
  lexers: ([{ summary = "", ...times }, ...rest]) => ({
    "lexers-mean": summary,
    lexers: formatTables([times, ...rest]),
  }),
};

/** Rewrites the suite's tables, and then the machine, the losses, the chart and the README's headline. */
export function publish(root: URL, suite: string, tables: readonly Table[], machine: string): void {
  fill(root, SPLIT_SUITES[suite]?.(tables) ?? { [suite]: formatTables(tables) });
  const results = record(new URL(RESULTS, root), suite, tables, machine);
  const machines = new Set(Object.values(results).map((result) => result.machine));
  fill(root, {
    machine: `Measured on ${[...machines].join(", and on ")}.`,
    losses: formatTable(lossTable(results)),
    headline: formatTable(headlineTable(results)),
  });
  if (suite === "real") writeFileSync(new URL(CHART, root), drawChart(results.real.contests[0].speedUps));
}

function fill(root: URL, blocks: Blocks): void {
  const files = PAGES.map((page) => new URL(page, root));
  for (const [name, block] of Object.entries(blocks)) {
    const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
    const file = files.find((page) => [open, close].every((marker) => readFileSync(page, "utf8").includes(marker)));
    if (file === undefined) throw new Error(`none of ${PAGES.join(", ")} has both ${open} and ${close}`);
    const text = readFileSync(file, "utf8");
    writeFileSync(file, [text.slice(0, text.indexOf(open)) + open, block, text.slice(text.indexOf(close))].join("\n"));
  }
}

/** Stores the suite's result. Those of suites that no longer exist are dropped. */
function record(file: URL, suite: string, tables: readonly Table[], machine: string): Results {
  const stored: Results = existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {};
  const contests = tables.flatMap((table) => table.contest ?? []);
  stored[suite] = { machine, contests, caveat: tables.find((table) => table.caveat)?.caveat };
  const names = Object.keys(SUITES).filter((name) => name in stored);
  const results = Object.fromEntries(names.map((name) => [name, stored[name]]));
  writeFileSync(file, `${JSON.stringify(results, null, 2)}\n`);
  return results;
}
