import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { useLibraries } from "../../src/consumer.js";
import { type Registry, startRegistry } from "../../src/registry.js";
import { Shell } from "../../src/shell.js";
import { manifestIn, PACKAGES } from "../../src/workspace.js";

const NAMES = PACKAGES.map((name) => `@ptdfa/${name}`);
const outside = Shell.temporary();
const clone = outside.freshClone();
let registry: Registry;

beforeAll(async () => {
  // Changes that await a release would be published along with those below.
  clone.run("npm run setup && rm -f .changeset/*.md");
  registry = await startRegistry(outside);
});
afterAll(async () => {
  await registry?.stop();
  outside.remove();
});

const manifestOf = (name) => manifestIn(join(clone.folder, "packages", name));
const current = (name) => `@ptdfa/${name}@${manifestOf(name).version}`;

/** Publishes, which builds, and returns what is new in the registry. `variables` are set for the command. */
async function publish(variables = "") {
  // This field would send a package elsewhere, whatever the shell's settings.
  for (const name of PACKAGES) expect(manifestOf(name)).not.toHaveProperty("publishConfig");
  const before = await registry.published(NAMES);
  registry.confine(clone).run(`${variables} npm run publish-packages`);
  return (await registry.published(NAMES)).filter((version) => !before.includes(version));
}

/** Changes a package, and returns the packages whose versions that raises. Several changes share a round of publishing. */
function change(name, bump) {
  const before = PACKAGES.map(current);
  clone.run(`echo "// A change to ${name}." >> packages/${name}/src/${name === "cli" ? "main" : "index"}.ts`);
  clone.write(".changeset/change.md", `---\n"@ptdfa/${name}": ${bump}\n---\n\nChange ${name}.\n`);
  clone.commit("Change a package");
  clone.run("npm run version-packages");
  clone.commit("Version the packages");
  expect(readFileSync(join(clone.folder, "packages", name, "CHANGELOG.md"), "utf8")).toContain(`Change ${name}.`);
  return PACKAGES.filter((each) => !before.includes(current(each)));
}

test("the first release publishes every package, and they install from the registry", async () => {
  expect(await publish()).toEqual(PACKAGES.map(current));
  expect(clone.run("git status --porcelain --untracked-files=no -- packages")).toBe("");
  const project = registry.confine(outside.newProject("project"));
  project.run("npm install @ptdfa/core");
  useLibraries(project, "@ptdfa", ["core", "partition"]);
});

test("with no change, nothing is published", async () => {
  expect(await publish()).toEqual([]);
});

test("a change to the command releases the command alone", () => {
  expect(change("cli", "patch")).toEqual(["cli"]);
});

test.each([
  ["regex", "minor"],
  ["partition", "patch"],
])("a change to %s (%s) releases it and the command, which holds its code, and no other", (name, bump) => {
  expect(change(name, bump)).toEqual(["cli", name]);
});

test("just the versions that were raised are built, published and tagged", async () => {
  const raised = ["cli", "partition", "regex"].map(current);
  expect(await publish()).toEqual(raised);
  expect(clone.run("git tag --points-at HEAD")).toBe(`${raised.join("\n")}\n`);
  expect(clone.run("node packages/cli/dist/bin.js --version")).toBe(`${manifestOf("cli").version}\n`);
});

test("a minor change to core releases neither of its peers", () => {
  expect(change("core", "minor")).toEqual(["cli", "core"]);
  // The lock file must still fit the manifests.
  clone.run("npm run setup");
});

test("a peer's next release asks for that core, and a workflow's release names its repository", async () => {
  expect(change("io", "patch")).toEqual(["cli", "io"]);
  const workflow = "GITHUB_SERVER_URL=https://example.invalid GITHUB_REPOSITORY=owner/name";
  expect(await publish(workflow)).toEqual(["cli", "core", "io"].map(current));
  const project = registry.confine(outside.newProject("peer"));
  project.run("npm install @ptdfa/io");
  const { peerDependencies, repository } = manifestIn(join(project.folder, "node_modules/@ptdfa/io"));
  expect(peerDependencies["@ptdfa/core"]).toContain(`>=${manifestOf("core").version} `);
  expect(repository).toMatchObject({ url: "git+https://example.invalid/owner/name.git", directory: "packages/io" });
  useLibraries(project, "@ptdfa", ["core", "io"]);
});
