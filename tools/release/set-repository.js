// Runs before `changeset publish`. npm takes a package from a workflow only if its `repository` is the workflow's own,
// so that field is filled in from the workflow's context, and is not committed. Elsewhere this does nothing.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../build/entry-points.js";

const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = process.env;
if (server && repository) {
  for (const name of readdirSync(join(ROOT, "packages"))) {
    const file = join(ROOT, "packages", name, "package.json");
    const manifest = JSON.parse(readFileSync(file, "utf8"));
    manifest.repository = { type: "git", url: `git+${server}/${repository}.git`, directory: `packages/${name}` };
    writeFileSync(file, `${JSON.stringify(manifest, null, 2)}\n`);
  }
}
