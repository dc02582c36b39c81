import { existsSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { beforeEach, expect, test } from "vitest";
import { at, contentOf, lines, output, ptdfa, refusal, save } from "./run.js";

const [REDUNDANT, MINIMAL] = ["0 1 a\n0 2 b\n1\n2\n", "0\t1\ta\n0\t1\tb\n1\n"];

beforeEach(() => {
  mkdirSync(at("sub"));
  for (const name of ["a.att", "b.att", "sub/a.att", "part.1"]) save(name, REDUNDANT);
});

test.each(["minimize", "reduce", "trim", "determinize", "convert", "complement", "star", "reverse"])(
  "%s writes what it would for each file alone, under that file's name, and makes the folder",
  (command) => {
    output(`${command} sub/a.att redundant.dot part.1 --output-dir new/out`);
    expect(readdirSync(at("new/out"))).toEqual(["a.att", "part.1", "redundant.dot"]);
    for (const name of readdirSync(at("new/out"))) expect(contentOf(`new/out/${name}`)).toBe(output([command, name]));
  },
);

test.each([
  ["minimize --to json", ["a.json", "c.json", "part.1.json"]],
  ["minimize --to dot", ["a.dot", "c.gv", "part.1.dot"]],
  ["minimize --to table", ["a.txt", "c.txt", "part.1.txt"]],
  ["minimize --to ts", ["a.ts", "c.ts", "part.1.ts"]],
  ["draw", ["a.svg", "c.svg", "part.1.svg"]],
])("ptdfa %s gives the names the extension of the format", (args, names) => {
  save("c.gv", contentOf("redundant.dot"));
  output(`${args} a.att c.gv part.1 --output-dir out`);
  expect(readdirSync(at("out"))).toEqual(names);
  expect(contentOf(`out/${names[0]}`)).toBe(output(`${args} a.att`));
});

test("a bad file is reported by name, the others are still written, and the status is 2", () => {
  save("bad.json", "{");
  save("costly.att", output("convert -e [ab]*a[ab]{14} --nfa --to att"));
  const { status, stderr } = ptdfa(
    "minimize bad.json a.att missing costly.att b.att --output-dir out --work-limit 1e4",
  );
  expect([status, readdirSync(at("out")), contentOf("out/b.att")]).toEqual([2, ["a.att", "b.att"], MINIMAL]);
  expect(stderr.match(/(?<=^ptdfa: )[\w.]+/gm)).toEqual(["bad.json", "missing", "costly.att"]);
});

test("each line of a summary or an explanation names its file", () => {
  const { stderr } = ptdfa("minimize a.att b.att --output-dir out --explain");
  const about = (file) => [
    `${file}: merged into 1: 1, 2`,
    `${file}: 3 states, 2 transitions → 2 states, 2 transitions`,
  ];
  expect(lines(stderr)).toEqual([...about("a.att"), ...about("b.att")]);
});

test("a flag may be given for each file in turn", () => {
  save("list", "a\nb\n");
  output("minimize a.att list --from att --from words --to att --output-dir out");
  expect([contentOf("out/a.att"), contentOf("out/list.att")]).toEqual([MINIMAL, MINIMAL]);
});

test("as many states as there are files go to each in turn, with a warning whose advice works", () => {
  const run = (flags) => ptdfa(`minimize a.att b.att ${flags} --to regex --output-dir out -q`).stderr;
  expect(run("--accept 1 --accept 2")).toMatch(/^warning: --accept is given once for each file/);
  expect([contentOf("out/a.txt"), contentOf("out/b.txt")]).toEqual(["a\n", "b\n"]);
  expect(run("--accept 1 --accept 2 --accept 2")).toBe("");
  expect([contentOf("out/a.txt"), contentOf("out/b.txt")]).toEqual(["[ab]\n", "[ab]\n"]);
});

test("a file whose format has no writer keeps its name too, and a note says that it is JSON", () => {
  save("a.yaml", "initial: p\naccepting: [q]\ntransitions:\n  - [p, a, q]\n");
  expect(ptdfa("minimize a.yaml --output-dir out").stderr).toMatch(/^note: a.yaml: .*written as JSON/m);
  expect(contentOf("out/a.yaml")).toBe(output("minimize a.yaml --to json"));
});

test("files may be rewritten in place", () => {
  output("minimize a.att b.att --output-dir .");
  expect([contentOf("a.att"), contentOf("b.att")]).toEqual([MINIMAL, MINIMAL]);
});

test.each([
  ["b.att a.att sub/a.att", "a.att and sub/a.att would both be written to out/a.att"],
  ["b.att a.att a.dot --to json", "a.att and a.dot would both be written to out/a.json"],
  ["a.att -", "standard input has none"],
  ["a.att -e x", "a pattern has none"],
  ["a.att -o c.att", "do not go together"],
  ["a.att b.att --symbols-out s.txt", "each input has its own"],
  ["a.att b.att --anchored", "--anchored needs --to regex"],
])("minimize %s is refused before anything is written", (args, message) => {
  expect(refusal(`minimize ${args} --output-dir out`)).toContain(message);
  expect(existsSync(at("out"))).toBe(false);
});

test("no link makes a result replace another input, or another result", () => {
  mkdirSync(at("out"));
  symlinkSync("../b.att", at("out/a.att"));
  expect(refusal("minimize a.att b.att --output-dir out")).toContain("would replace the input b.att");
  expect(refusal("minimize a.att b.att --output-dir new/../out")).toContain("would replace the input b.att");
  symlinkSync("b.att", at("out/part.1"));
  expect(refusal("minimize b.att part.1 --output-dir out")).toContain("would both be written");
  expect([contentOf("b.att"), existsSync(at("out/b.att"))]).toEqual([REDUNDANT, false]);
});

test("it takes a folder, and is suggested for many files", () => {
  expect(refusal("minimize a.att --output-dir b.att")).toContain("b.att is a file");
  expect(refusal("minimize a.att b.att")).toContain("--output-dir");
  expect(refusal("union a.att b.att --output-dir out")).toContain("union does not take --output-dir");
});
