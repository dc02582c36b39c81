// Builds the root package, `ptdfa`, which is what an install from a git URL gets: npm can install neither a subfolder
// of a repository nor a workspace. It holds the four libraries as `ptdfa/core` and so on, and the command.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

const fromRoot = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const node = (...args) => execFileSync(process.execPath, args, { stdio: ["ignore", process.stderr, "inherit"] });

function buildLibraries() {
  const dist = fromRoot("dist");
  rmSync(dist, { recursive: true, force: true });
  const tsc = join(createRequire(import.meta.url).resolve("typescript/package.json"), "../bin/tsc");
  node(tsc, "--project", fromRoot("tools/release/prepare"));
  for (const name of readdirSync(dist, { recursive: true })) {
    if (!/\.(js|d\.ts)$/.test(name)) continue;
    const code = readFileSync(join(dist, name), "utf8");
    writeFileSync(join(dist, name), code.replace(/(?<=from |import\()"@ptdfa\//g, '"ptdfa/'));
  }
}

// pnpm also runs `prepare` whenever it installs the workspace, which has no use for this package.
const { npm_lifecycle_event: event, npm_execpath: client = "" } = process.env;
if (event !== "prepare" || !basename(client).startsWith("pnpm")) {
  buildLibraries();
  node(fromRoot("packages/cli/build/main.js"));
}
