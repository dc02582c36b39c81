/** Uses installed packages as a program would. Each function throws if that fails. */
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import type { Shell } from "./shell.js";
import { entryPointsOf, filesIn, folderOf, manifestIn, ROOT } from "./workspace.js";

/** For each library, an expression that gives 4. It passes automata between libraries where it can. */
const USES: Record<string, string> = {
  partition: "new partition.Partition(4).sizeOf(0)",
  core: 'core.minimize(core.Dfa.fromWords(["tap", "top"])).stateCount',
  io: 'core.minimize(core.determinize(io.read("tap\\ntop\\n", { format: "words" }))).stateCount',
  regex: 'core.minimize(regex.compile("t[ao]p")).stateCount',
};

/** The name that a program gives each entry point of the libraries, and its specifier. */
function entryPoints(scope: string, libraries: readonly string[]): [name: string, specifier: string][] {
  const entries = libraries.flatMap((library) => entryPointsOf(library).map(([subpath]) => library + subpath));
  return entries.map((entry) => [entry.replace(/\W/g, "_"), `${scope}/${entry}`]);
}

/** `scope` is "@ptdfa" for the packages, and "ptdfa" for the root package. */
export function useLibraries(project: Shell, scope: string, libraries: readonly string[]): void {
  const entries = entryPoints(scope, libraries);
  const imports = entries.map(([name, specifier]) => `import * as ${name} from "${specifier}";`).join("\n");
  const requires = entries.map(([name, specifier]) => `const ${name} = require("${specifier}");`).join("\n");
  const uses = libraries.map((library) => USES[library]);
  project.write("use.mjs", `${imports}\nconsole.log([${uses}].join());`);
  project.write("use.cjs", `${requires}\nconsole.log([${uses}].join());`);
  for (const file of ["use.mjs", "use.cjs"]) assert.equal(project.run(`node ${file}`), `${uses.map(() => 4)}\n`);

  // The expected errors show that the types are more than `any`.
  const typed = uses.map((use) => `(${use}) satisfies number;\n// @ts-expect-error\n(${use}) satisfies string;`);
  for (const file of ["typed.mts", "typed.cts", "typed.ts"]) project.write(file, [imports, ...typed].join("\n"));
  const tsc = `node "${join(ROOT, "node_modules/typescript/bin/tsc")}" --noEmit --strict --lib es2022`;
  project.run(`${tsc} --module nodenext typed.mts typed.cts`);
  project.run(`${tsc} --module preserve --moduleResolution bundler typed.ts`);
}

export function useCommand(project: Shell): void {
  const { version } = manifestIn(folderOf("cli"));
  // `--no` keeps npx from fetching a package of this name if ours is missing.
  const ptdfa = "npx --no -- ptdfa";
  assert.equal(project.run(`${ptdfa} --version`), `${version}\n`);
  project.write("twins.att", "0 1 a\n0 2 b\n1\n2\n");
  assert.equal(JSON.parse(project.run(`${ptdfa} minimize twins.att | ${ptdfa} info --json`)).states, 2);
  assert.match(project.run(`${ptdfa} draw -e 'a+b'`), /<svg/);
}

/** An entry point that only passes exports on has no code to map: as an ES module, and as minified CommonJS. */
const FORWARDERS = [
  /^((import|export) .*;\s*)+$/,
  /^"use strict";[^;]*;const \w+=require\("[^"]+"\);(exports\.\w+=\w+\.\w+;)+module\.exports=[^;]*;\s*$/,
];

/** Each script and declaration file of an installed package must have a map, whose sources came along. */
export function checkSourceMaps(folder: string): void {
  const built = filesIn(folder, /^(?!node_modules)(.*\/)?dist\/.*\.(js|d\.ts)$/);
  assert.notDeepEqual(built, []);
  for (const file of built) {
    const code = readFileSync(file, "utf8");
    if (file.endsWith(".js") && FORWARDERS.some((shape) => shape.test(code))) continue;
    const link = /^\/\/# sourceMappingURL=(.*)$/m.exec(code);
    assert.ok(link, `${file} names no source map`);
    const { sources, sourcesContent } = JSON.parse(readFileSync(join(dirname(file), link[1]), "utf8"));
    for (const [i, source] of (sources as string[]).entries()) {
      // The bundler lists generated data among the sources, without its content. It has no code to step through.
      if (source.endsWith(".generated.json")) continue;
      const path = resolve(dirname(file), source);
      const isShipped = existsSync(path) && !relative(folder, path).startsWith("..");
      assert.ok(isShipped || sourcesContent?.[i], `${file} maps to ${source}, which is missing`);
    }
  }
}
