import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, lstatSync, mkdirSync, readdirSync, statSync, symlinkSync, watch } from "node:fs";
import { describe, expect, test } from "vitest";
import { at, BIN, chain, contentOf, ENV, output, refusal, save, shell } from "./run.js";

const [REDUNDANT, MINIMAL] = ["0 1 a\n0 2 b\n1\n2\n", "0\t1\ta\n0\t1\tb\n1\n"];

describe("-o", () => {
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

  test("leaves a whole file and no draft when it is interrupted", async () => {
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

test("a closed pipe does not turn a no into a yes", () => {
  save("many", "b\n".repeat(100_000));
  expect(shell("ptdfa accepts -e a < many | head -1").status).toBe(1);
});

test("input and output of many chunks pass through pipes unchanged", () => {
  const text = chain(200_000).replaceAll("a", "é");
  save("long.att", text);
  expect(shell("cat long.att | ptdfa minimize --to json | ptdfa convert --to att").stdout === text).toBe(true);
});
