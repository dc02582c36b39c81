/** Runs the built command, in a folder of the test's own that starts as a copy of examples/. */
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterEach, beforeEach, expect } from "vitest";

export const BIN = fileURLToPath(new URL("../dist/bin.js", import.meta.url));
export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
// Node reads these certificates as it starts, which takes longer than the command does.
export const ENV = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

let folder: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "ptdfa-cli-"));
  cpSync(join(ROOT, "examples"), folder, { recursive: true });
});
afterEach(() => rmSync(folder, { recursive: true }));

export const at = (name = "") => join(folder, name);
export const save = (name: string, content: string | Uint8Array) => writeFileSync(at(name), content);
export const contentOf = (name: string) => readFileSync(at(name), "utf8");

function run(program: string, args: string[], input: string | Uint8Array) {
  const options = { cwd: folder, env: ENV, input, encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  const { status, stdout, stderr } = spawnSync(program, args, options);
  expect(stderr).not.toMatch(/^\s+at .*:\d+:\d+|unexpected error/m);
  return { status, stdout, stderr };
}

/** A string is split at its spaces. */
export function ptdfa(args: string | string[], input: string | Uint8Array = "") {
  return run(process.execPath, [BIN, ...(typeof args === "string" ? args.split(" ") : args)], input);
}

/** A line of bash, in which `ptdfa` is the command. A pipeline fails if any part does. */
export function shell(line: string) {
  return run("bash", ["-o", "pipefail", "-c", `ptdfa() { "$0" "${BIN}" "$@"; }; ${line}`, process.execPath], "");
}

/** The output of a call that must succeed. */
export function output(args: string | string[], input?: string | Uint8Array) {
  const { status, stdout, stderr } = ptdfa(args, input);
  expect(status, stderr).toBe(0);
  return stdout;
}

/** The message of a call that must be refused. */
export function refusal(args: string | string[], input?: string | Uint8Array) {
  const { status, stdout, stderr } = ptdfa(args, input);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  return stderr;
}

export const lines = (text: string) => text.split("\n").slice(0, -1);

/** AT&T text for one word of `length` letters, which is already minimal. */
export function chain(length: number) {
  return `${Array.from({ length }, (_, state) => `${state}\t${state + 1}\ta\n`).join("")}${length}\n`;
}
