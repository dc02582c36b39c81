import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { forbiddenImports } from "../src/imports.js";
import { filesIn, folderOf, PACKAGES } from "../src/workspace.js";

test.each(PACKAGES)("%s imports only what it may", (name) => {
  const files = filesIn(join(folderOf(name), "src"), /\.ts$/);
  expect(files).not.toEqual([]);
  const faults = files.flatMap((file) =>
    forbiddenImports(name, file, readFileSync(file, "utf8")).map((specifier) => `${file}: ${specifier}`),
  );
  expect(faults).toEqual([]);
});

test("each kind of forbidden import is seen", () => {
  const code = `import "./own.js"; import "@ptdfa/core"; // é
    import "node:fs"; import "fs"; import type { A } from "@ptdfa/regex";
    export * from "../../core/src/index.js"; await import("vitest");`;
  expect(forbiddenImports("io", join(folderOf("io"), "src/a.ts"), code)).toEqual([
    "node:fs",
    "fs",
    "@ptdfa/regex",
    "../../core/src/index.js",
    "vitest",
  ]);
});
