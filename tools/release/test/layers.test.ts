// `npm run lint:imports` runs these rules on the packages. Here they must see what is planted for them.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../src/workspace.js";

/** The names of the rules that a core made of these files breaks. Each file imports a type from those listed. */
function brokenRules(files) {
  const folder = mkdtempSync(join(tmpdir(), "ptdfa-layers-"));
  for (const [name, imports] of Object.entries(files)) {
    const file = join(folder, "packages/core/src", name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, imports.map((path, i) => `import type { T as T${i} } from "${path}";\n`).join(""));
  }
  const tool = join(ROOT, "tools/release/node_modules/.bin/depcruise");
  const args = ["--config", join(ROOT, "tools/release/dependency-cruiser.config.js"), "packages/core/src"];
  const { status, stdout } = spawnSync(tool, args, { cwd: folder, encoding: "utf8", env: { PATH: process.env.PATH } });
  rmSync(folder, { recursive: true });
  const names = Array.from(stdout.matchAll(/error (\w+):/g), (match) => match[1]);
  expect(status).toBe(names.length);
  return names;
}

test.each([
  ["an import from a lower row", { "model/a.ts": ["../errors/b.js", "@ptdfa/partition"], "errors/b.ts": [] }, []],
  ["a circle of files", { "model/a.ts": ["./b.js"], "model/b.ts": ["./a.js"] }, ["circle"]],
  [
    "a circle of top folders, with none of files",
    { "model/a.ts": ["../errors/x/b.js"], "errors/x/b.ts": [], "errors/c.ts": ["../model/a.js"] },
    ["layers"],
  ],
  ["an import within a row", { "ask/a.ts": ["../words/b.js"], "words/b.ts": [] }, ["layers"]],
  ["a folder with no row", { "new/a.ts": ["../errors/b.js"], "errors/b.ts": [] }, ["unlisted"]],
  ["an import that leads nowhere", { "model/a.ts": ["./b.js"] }, ["unresolved"]],
])("%s", (_, files, expected) => {
  expect(brokenRules(files)).toEqual(expected);
});
