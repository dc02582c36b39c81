import { join } from "node:path";
import { afterAll, beforeAll, test } from "vitest";
import { checkSourceMaps, useCommand, useLibraries } from "../../src/consumer.js";
import { Shell } from "../../src/shell.js";
import { LIBRARIES } from "../../src/workspace.js";

const outside = Shell.temporary();
const project = outside.newProject("project");
beforeAll(() => void project.run(`npm install git+file://${outside.freshClone().folder}`));
afterAll(() => outside.remove());

test("installed from a git URL, the command works", () => useCommand(project));
test("so do the libraries, by import and require and with types", () => useLibraries(project, "ptdfa", LIBRARIES));
test("source maps resolve", () => checkSourceMaps(join(project.folder, "node_modules/ptdfa")));
