/**
 * What lies at the top of each package's src/, from the highest layer to the lowest. Each imports only from rows below
 * its own, types included, so there can be no circle among them.
 */
const LAYERS = {
  partition: [["index.ts"], ["value-partition.ts"], ["partition.ts"], ["inspect.ts"]],
  core: [
    ["index.ts", "internal.ts"],
    ["ask", "words", "binary"],
    ["combine"],
    ["text"],
    ["product"],
    ["minimize"],
    ["determinize"],
    ["reduce"],
    ["trim"],
    ["model"],
    ["match"],
    ["subsets"],
    ["graph", "alphabet"],
    ["memory"],
    ["errors"],
  ],
  io: [
    ["index.ts"],
    ["read.ts", "write.ts"],
    ["formats.ts"],
    ["formats", "picture", "module"],
    ["reading", "writing"],
    ["text"],
  ],
  regex: [
    ["index.ts"],
    ["lexer", "to-pattern", "set"],
    ["compile.ts", "to-utf8.ts"],
    ["nfa"],
    ["terms"],
    ["characters"],
    ["syntax"],
  ],
  cli: [["bin.ts"], ["main.ts"], ["commands"], ["explain"], ["input"], ["output"], ["arguments"], ["system"]],
};

function layerRules(name, rows) {
  const source = `^packages/${name}/src/`;
  const anyOf = (parts) => `${source}(${parts.join("|").replaceAll(".", "\\.")})(/|$)`;
  const downward = rows.flatMap((row, depth) =>
    row.map((part) => ({
      name: "layers",
      comment: "A top folder imports only from rows below its own in tools/release/dependency-cruiser.config.js.",
      from: { path: anyOf([part]) },
      to: { path: source, pathNot: anyOf([part, ...rows.slice(depth + 1).flat()]) },
    })),
  );
  const listed = {
    name: "unlisted",
    comment: "Give this top folder or file a row in tools/release/dependency-cruiser.config.js.",
    from: { path: source, pathNot: anyOf(rows.flat()) },
    to: {},
  };
  return [...downward, listed];
}

const rules = [
  { name: "circle", comment: "These files import each other.", from: {}, to: { circular: true } },
  // An import that was not followed could hide a circle.
  { name: "unresolved", from: {}, to: { couldNotResolve: true } },
  ...Object.entries(LAYERS).flatMap(([name, rows]) => layerRules(name, rows)),
];

export default {
  forbidden: rules.map((rule) => ({ ...rule, severity: "error" })),
  // Imports between packages are checked against the manifests, by test/imports.test.ts.
  options: { tsPreCompilationDeps: true, includeOnly: "^(packages/[^/]+/src/|\\.)" },
};
