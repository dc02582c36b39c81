import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  statSync,
  symlinkSync,
  truncateSync,
  watch,
} from "node:fs";
import { describe, expect, test } from "vitest";
import { at, BIN, chain, contentOf, ENV, output, ptdfa, refusal, save, shell } from "./run.js";

const [REDUNDANT, MINIMAL] = ["0 1 a\n0 2 b\n1\n2\n", "0\t1\ta\n0\t1\tb\n1\n"];

describe("--symbols-out", () => {
  const TABLE = "<eps>\t0\na\t1\nb\t2\n";

  test.each([
    "minimize a.att --symbols-out ./a.att",
    "minimize a.att --symbols-out soft.att",
    "minimize hard.att --symbols-out a.att",
    "minimize --symbols-out a.att < a.att",
    "union -e x a.att -o b.att --symbols-out a.att",
    "minimize -e x -o a.att --symbols-out soft.att",
    "minimize -e x --symbols-out a.att >> a.att",
    "minimize --lexer a.att --symbols-out a.att",
    "minimize b.att --symbols a.att --symbols-out a.att",
  ])("spares a.att in: ptdfa %s", (args) => {
    save("a.att", REDUNDANT);
    symlinkSync("a.att", at("soft.att"));
    linkSync(at("a.att"), at("hard.att"));
    const { status, stderr } = shell(`ptdfa ${args}`);
    expect([status, contentOf("a.att")]).toEqual([2, REDUNDANT]);
    expect(stderr).toMatch(/would replace|the same place/);
  });

  test("may replace the table of an automaton that is replaced with it", () => {
    save("a.att", "0 1 5\n0 2 7\n1\n2\n");
    save("a.syms", "<eps> 0\na 5\nb 7\n");
    output("minimize a.att --symbols a.syms --numbered -o a.att --symbols-out a.syms");
    expect([contentOf("a.att"), contentOf("a.syms")]).toEqual(["0\t1\t1\n0\t1\t2\n1\n", TABLE]);
  });

  test("that fails leaves the automaton's file as it was", () => {
    const text = `0 1 ${"a".repeat(20_000)}\n1\n`;
    save("a.att", text);
    const files = readdirSync(at());
    const { status, stderr } = shell("ulimit -f 8; ptdfa minimize a.att -o a.att --numbered --symbols-out a.syms");
    expect([status, stderr]).toEqual([2, "ptdfa: cannot write a.syms: file too large\n"]);
    expect([contentOf("a.att"), readdirSync(at())]).toEqual([text, files]);
  });
});

describe("-o", () => {
  test.each([
    ["minimize --lexer tokens.rules -o tokens.rules", "tokens.rules"],
    ["minimize ends-in-ab.att --symbols words.txt -o words.txt", "words.txt"],
    ["draw ends-in-ab.att -o ends-in-ab.att", "ends-in-ab.att"],
  ])("does not replace what the result cannot stand for: ptdfa %s", (args, file) => {
    const before = contentOf(file);
    expect(refusal(args)).toContain("-o would replace");
    expect(contentOf(file)).toBe(before);
  });

  test("keeps the format of the input that it replaces, or warns even under --quiet", () => {
    save("machine", REDUNDANT);
    output("intersection -e a machine -o machine");
    expect(contentOf("machine")).toBe("0\t1\ta\n1\n");
    expect(ptdfa("minimize --from words words.txt -o words.txt -q").stderr).toMatch(/^warning: words.txt: .*JSON/);
  });

  test("may name the input, whose mode is kept", () => {
    save("a.att", REDUNDANT);
    chmodSync(at("a.att"), 0o640);
    const files = readdirSync(at());
    expect(output("minimize a.att -o a.att")).toBe("");
    expect([contentOf("a.att"), statSync(at("a.att")).mode & 0o777]).toEqual([MINIMAL, 0o640]);
    expect(readdirSync(at())).toEqual(files);
  });

  test("writes through links, even to a file that is not there yet", () => {
    mkdirSync(at("sub"));
    symlinkSync("../real", at("sub/inner"));
    symlinkSync("sub/inner", at("outer"));
    output("minimize -o outer", REDUNDANT);
    expect([contentOf("real"), lstatSync(at("outer")).isSymbolicLink()]).toEqual([MINIMAL, true]);
  });

  test("writes into a named pipe or a descriptor, and replaces neither", () => {
    save("a.att", REDUNDANT);
    expect(shell("mkfifo pipe; cat pipe & ptdfa minimize a.att -o pipe; wait").stdout).toBe(MINIMAL);
    expect(statSync(at("pipe")).isFIFO()).toBe(true);
    shell("echo first > log; ptdfa minimize a.att -o /dev/stdout >> log");
    expect(contentOf("log")).toBe(`first\n${MINIMAL}`);
  });

  test("that cannot be written is refused before the input is read", () => {
    symlinkSync("loop", at("loop"));
    expect(refusal("minimize missing -o nowhere/a.att")).toContain("cannot write nowhere/a.att");
    expect(refusal("minimize missing -o .")).toContain("directory");
    expect(refusal("minimize missing -o loop")).toContain("cannot write loop");
  });

  test("leaves the old file as it was after bad input, a refusal to write, or a write that fails", () => {
    save("old.att", "precious");
    save("long.att", chain(20_000));
    const files = readdirSync(at());
    refusal("minimize -e ( -o old.att");
    refusal("minimize --lexer tokens.rules -o old.att");
    const { status, stderr } = shell("ulimit -f 8; ptdfa minimize long.att -o old.att");
    expect([status, stderr]).toEqual([2, "ptdfa: cannot write old.att: file too large\n"]);
    expect([contentOf("old.att"), readdirSync(at())]).toEqual(["precious", files]);
  });

  test("leaves a whole file and no temporary one when it is interrupted", async () => {
    const text = chain(600_000);
    save("long.att", text);
    save("old.att", "precious");
    const files = readdirSync(at());
    const watcher = watch(at(), () => child.kill("SIGINT"));
    const child = spawn(process.execPath, [BIN, "convert", "long.att", "-o", "old.att"], { cwd: at(), env: ENV });
    await once(child, "exit");
    watcher.close();
    expect(readdirSync(at())).toEqual(files);
    expect(["precious", text].includes(contentOf("old.att"))).toBe(true);
  });
});

test("a closed pipe ends it quietly, even where the output has no end", () => {
  save("long.att", chain(100_000));
  expect(shell("ptdfa minimize long.att | head -1")).toEqual({ status: 0, stdout: "0\t1\ta\n", stderr: "" });
  expect(shell("ptdfa words -e '[ab]+' --limit none | head -1")).toEqual({ status: 0, stdout: "a\n", stderr: "" });
});

describe("a closed pipe", () => {
  test.each(["accepts -e a <", "tokenize tokens.rules"])("changes no verdict of ptdfa %s FILE", (args) => {
    const many = "a\n".repeat(100_000);
    for (const [text, status] of Object.entries({ [many]: 0, [`§\n${many}`]: 1, [`${many}§\n`]: 1 })) {
      save("text", text);
      expect(shell(`ptdfa ${args} text | head -1`).status).toBe(status);
    }
  });

  test("leaves a file of any length its verdict", () => {
    save("text", `${"a".repeat(1000)}\n`.repeat(40_000));
    expect(shell("ptdfa accepts -e 'a+' < text | head -c 8").status).toBe(0);
  });

  test.each(["yes a", "while echo a; do sleep 0.1; done"])("ends the work on an endless input: %s", (writer) => {
    const result = shell(`ptdfa accepts -e a < <(${writer}) | head -c 8`);
    expect(result).toEqual({ status: 141, stdout: "accepted", stderr: "" });
  });

  test("does not lose the other output", () => {
    save("long.att", chain(90_000));
    expect(shell("ptdfa minimize long.att --symbols-out s.txt | head -1").status).toBe(0);
    expect(contentOf("s.txt")).toBe("<eps>\t0\na\t1\n");
    save("wide.att", `0\t1\t${"a".repeat(200_000)}\n1\n`);
    expect(shell("ptdfa minimize wide.att -o out.att --symbols-out - | head -1").status).toBe(0);
    expect(contentOf("out.att")).toBe(contentOf("wide.att"));
  });
});

test.each(["tokenize tokens.rules f", "tokenize tokens.rules < f", "accepts -e a < f"])(
  "ptdfa %s >> f is refused, since it would read its own output",
  (args) => {
    save("f", "a\n");
    const { status, stderr } = shell(`ulimit -f 1000; ptdfa ${args} >> f`);
    expect([status, contentOf("f")]).toEqual([2, "a\n"]);
    expect(stderr).toContain("is also the output");
  },
);

test.each(["info huge", "info < huge", "info ends-in-ab.att --symbols huge", "info --lexer huge", "overlaps huge"])(
  "a file past 2 GiB is refused unread: ptdfa %s",
  (args) => {
    save("huge", "");
    truncateSync(at("huge"), 2 ** 31);
    expect(shell(`ptdfa ${args}`).stderr).toMatch(/^ptdfa: cannot read .*: it is past the limit of (2 GiB|512 MiB)\n$/);
  },
);

test("input and output of many chunks pass through pipes unchanged", () => {
  const text = chain(200_000).replaceAll("a", "é");
  save("long.att", text);
  expect(shell("cat long.att | ptdfa minimize --to json | ptdfa convert --to att").stdout === text).toBe(true);
});
