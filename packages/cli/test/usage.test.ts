import { cpSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { at, BIN, lines, output, ptdfa, ROOT, refusal, save, shell } from "./run.js";

test("--version is the package's", () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, "packages/cli/package.json"), "utf8"));
  expect(output("--version")).toBe(`${version}\n`);
});

test("every command has help that fits a terminal and shows examples, and the manual has it and its flags", () => {
  const manual = readFileSync(join(ROOT, "docs/command.md"), "utf8");
  const overview = output("--help");
  const commands = Array.from(overview.matchAll(/^ {2}([a-z]+) {2,}/gm), (match) => match[1]);
  expect(commands).toEqual(expect.arrayContaining(["minimize", "info", "compare", "draw", "reverse"]));
  for (const command of commands) {
    const help = output([command, "--help"]);
    expect(help).toMatch(new RegExp(`^Usage: ptdfa ${command} [\\s\\S]*Examples:\n .*ptdfa ${command} `));
    expect(lines(help + overview).filter((line) => line.length > 80)).toEqual([]);
    for (const name of [command, ...(help.match(/--[a-z-]+/g) ?? [])]) expect(manual).toContain(name);
  }
  expect(output("help trim")).toBe(output("trim nothing.dot -h"));
});

test("without arguments, the overview is an error", () => {
  expect(refusal([])).toBe(output("--help"));
});

test.each([
  ["minimise", "Did you mean minimize?"],
  ["redundant.dot", "the command must come first"],
  ["minimize redundant.dot --explian", "Did you mean --explain?"],
  ["minimize redundant.dot --to jsno", 'and not "jsno"'],
  ["minimize redundant.dot --to", "--to needs a value"],
  ["minimize redundant.dot -o --explain", "-o needs a value"],
  ["minimize redundant.dot --explain=yes", "--explain takes no value"],
  ["minimize redundant.dot --to dot --to json", "--to is given 2 times"],
  ["minimize redundant.dot --flags i", "--flags applies to a pattern"],
  ["minimize -e a --start q", "--start applies to a file"],
  ["minimize redundant.dot -e a", "takes one input, not 2"],
  ["minimize -e a --work-limit lots", "--work-limit takes a whole number"],
  ["minimize -e a --time-limit soon", "--time-limit takes a number of seconds"],
  ["minimize -e [ab]*a[ab]{24} --time-limit 0.01", "time limit of 10 ms\nRaise the limit with --time-limit."],
  ["determinize -e [ab]*a[ab]{24} --nfa --work-limit 1e5", "`accepts`, `subset` and `compare` take NFAs"],
  ["minimize -e 0*1 --to valmari --symbols-out s.txt", "Add --numbered"],
  ["minimize -e a -o a.svg", "ptdfa draw"],
  ["minimize -e a --numbered", "needs a symbol table"],
  ["minimize -e a -o a.att --symbols-out ./a.att", "the same place"],
  ["minimize missing.dot", "cannot read missing.dot: no such file or directory"],
  ["minimize .", "it is a directory"],
  ["minimize", "empty"],
  ["minimize words.txt", "--from"],
  ["info redundant.dot --explain", "info does not take --explain"],
  ["compare redundant.dot", "takes two inputs, not 1"],
  ["union redundant.dot", "takes two inputs or more, not 1"],
  ["union -e a -e b -e c --flags i --flags u", "once for each of the 3 patterns"],
  ["difference -e a -e b -e c", "takes two inputs, not 3"],
  ["reduce redundant.dot --complete", "reduce does not take --complete"],
  ["minimize -e a --anchored", "--anchored needs --to regex"],
  ["minimize -e a --dialect foma -o a.dot", "--dialect needs --to att"],
  ["minimize -e a --syntax texbook", "Did you mean textbook?"],
  ["compare - -", "only one input can be standard input"],
  ["distinguish redundant.dot int", "a STATE is missing"],
  ["next -e a b c", '"c" is one argument too many'],
  ["accepts", "cannot both come from standard input"],
  ["tokenize", "one file of rules"],
  ["tokenize -e a", "tokenize does not take -e"],
])("ptdfa %s is refused", (args, message) => {
  expect(refusal(args)).toContain(message);
});

test("ε is the empty word in a textbook's syntax, and a letter in JavaScript's", () => {
  expect(output("accepts --syntax textbook -e (a+b)*a+ε ε")).toBe('accepted "ε"\n');
  expect(output("words --syntax textbook -e a+ε --near Λ --max-edits 0")).toBe("\n");
  expect(output(["accepts", "--syntax", "textbook", "-e", "\\ε", "ε"])).toBe('accepted "ε"\n');
  expect(ptdfa("accepts -e a* ε").status).toBe(1);
});

test("a pattern may look like a flag, and a word like a negative number", () => {
  expect(ptdfa("accepts -e -?\\d|-x -1 -- -x")).toMatchObject({ status: 0, stdout: 'accepted "-1"\naccepted "-x"\n' });
});

test("it runs with nothing installed beside it, since only draw needs Graphviz", () => {
  cpSync(dirname(BIN), at("copy"), { recursive: true });
  expect(shell('"$0" copy/bin.js minimize redundant.dot')).toEqual(ptdfa("minimize redundant.dot"));
});

test("Node's compile cache is on before the command's code is loaded", () => {
  const spy = `require("node:module").enableCompileCache = () => console.log(Object.keys(require.cache).length);`;
  save("spy.cjs", spy);
  // The spy and the launcher.
  expect(lines(shell(`"$0" --require ./spy.cjs "${BIN}" --version`).stdout)[0]).toBe("2");
});
