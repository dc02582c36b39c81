// Builds the root package, `ptdfa`, which is what an install from a git URL gets: npm can install neither a subfolder
// of a repository nor a workspace. It holds the four libraries as `ptdfa/core` and so on, and the command.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

const fromRoot = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const node = (...args) => execFileSync(process.execPath, args, { stdio: ["ignore", process.stderr, "inherit"] });

const NO_TOOLS = `ptdfa cannot be built, because its development dependencies are not installed.
npm leaves them out of a global install from a git URL. Use two steps: npm pack URL, then npm install -g ./ptdfa-*.tgz`;

function buildLibraries() {
  const tsc = fromRoot("node_modules/typescript/bin/tsc");
  if (!existsSync(tsc)) {
    console.error(NO_TOOLS);
    process.exit(1);
  }
  const dist = fromRoot("dist");
  rmSync(dist, { recursive: true, force: true });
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
