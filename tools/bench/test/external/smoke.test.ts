import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { SUITES } from "../../src/suites/index.js";

test("every suite runs, and its contestants agree", () => {
  const { status, stdout, stderr } = spawnSync(process.execPath, ["dist/main.js", "--smoke"], { encoding: "utf8" });
  expect(stderr).toBe("");
  expect(status).toBe(0);
  for (const name of Object.keys(SUITES)) expect(stdout).toContain(`## ${name}\n\n| `);
}, 900_000);
