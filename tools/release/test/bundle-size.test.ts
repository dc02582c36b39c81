import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { build } from "rolldown";
import { expect, test } from "vitest";
import { folderOf } from "../src/workspace.js";

/** What a browser is sent for these exports of a built package. */
async function bundle(name, exported) {
  const entry = `export { ${exported} } from ${JSON.stringify(`${folderOf(name)}/dist/index.js`)};`;
  const { output } = await build({
    input: "entry",
    platform: "browser",
    plugins: [
      { name: "entry", resolveId: (id) => (id === "entry" ? id : null), load: (id) => (id === "entry" ? entry : null) },
    ],
    write: false,
    output: { format: "iife", name: "bundled", minify: true },
  });
  return output[0].code;
}

test.each([
  ["core", "minimize", 10_000],
  ["partition", "Partition", 2000],
])("%s's %s alone is at most %i bytes, gzipped", async (name, exported, limit) => {
  const size = gzipSync(await bundle(name, exported), { level: 9 }).length;
  console.log(`${exported}: ${size} bytes`);
  expect(size).toBeLessThanOrEqual(limit);
});

test("such a bundle runs with nothing of Node", async () => {
  const use = 'bundled.minimize(bundled.Dfa.fromWords(["tap", "top"])).stateCount';
  expect(runInNewContext(`${await bundle("core", "Dfa, minimize")}\n${use}`)).toBe(4);
});
