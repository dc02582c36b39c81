import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { checkSourceMaps, useCommand, useLibraries } from "../../src/consumer.js";
import { Shell } from "../../src/shell.js";
import { LIBRARIES } from "../../src/workspace.js";

const outside = Shell.temporary();
const project = outside.newProject("project");
const url = `git+file://${outside.freshClone().folder}`;
beforeAll(() => void project.run(`npm install ${url}`));
afterAll(() => outside.remove());

test("installed from a git URL, the command works", () => useCommand(project));
test("so do the libraries, by import and require and with types", () => useLibraries(project, "ptdfa", LIBRARIES));
test("source maps resolve", () => checkSourceMaps(join(project.folder, "node_modules/ptdfa")));

test("packed from a git URL, it installs globally", () => {
  const home = outside.within("global");
  home.run(`npm pack ${url} && npm install -g --prefix . ./ptdfa-*.tgz`);
  expect(home.run("bin/ptdfa minimize -e 'aa*' --to regex")).toBe("a+\n");
}, 540_000);
