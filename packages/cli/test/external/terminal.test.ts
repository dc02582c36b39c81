/** util-linux's `script` gives the command a terminal. */
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createWriteStream } from "node:fs";
import { expect, test } from "vitest";
import { at, BIN, chain, contentOf, ENV, save } from "../run.js";

async function onTerminal(args: string, onScreen = (_: string) => {}, nodeFlags = "") {
  const line = `"${process.execPath}" ${nodeFlags} "${BIN}" ${args}`;
  const child = spawn("script", ["-qec", line, "/dev/null"], { cwd: at(), env: { ...ENV, TERM: "xterm" } });
  let screen = "";
  child.stdout.setEncoding("utf8").on("data", (text) => {
    screen += text;
    onScreen(screen);
  });
  expect(await once(child, "close")).toEqual([0, null]);
  return screen;
}

test("progress shows while work lasts, and is erased before the summary", async () => {
  execFileSync("mkfifo", [at("pipe")]);
  const pipe = createWriteStream(at("pipe"));
  pipe.write(chain(100_000));
  // The input ends only once progress has been seen.
  const screen = await onTerminal("minimize pipe -o out.att", (text) => text.includes("Reading") && pipe.end());
  expect(screen).toMatch(/Reading \d+ MB \(\d+ s\)/);
  expect(screen.split("\r\x1b[K").at(-1)).toMatch(/^100001 states.* → 100001 states, 100000 transitions\r\n$/);
});

test("no progress shows while it waits for the reader of its output, which may be using the terminal", async () => {
  const screen = await onTerminal("words -e '[a-z]{4}' | (head -c 1 > /dev/null; echo reading; sleep 1.5)");
  expect(screen).toMatch(/reading\r\n$/);
});

test("a result that goes to the terminal cannot act on it", async () => {
  save("a.att", "0\t1\t\x1b[2J\n1\n");
  const screen = await onTerminal("convert a.att");
  expect(screen).toContain("[2J");
  expect(screen).not.toContain("\x1b");
});

test("the binary form is refused on a terminal, and a binary input is answered in JSON there", async () => {
  expect(await onTerminal("minimize -e a --to binary; echo $?")).toMatch(/not written to a terminal[\s\S]*2\r\n$/);
  expect(await onTerminal("minimize -e a --to binary -o /dev/tty; echo $?")).toMatch(/terminal[\s\S]*2\r\n$/);
  await onTerminal("minimize -e a -o a.ptdfa");
  expect(await onTerminal("minimize a.ptdfa")).toMatch(/written as JSON[\s\S]*"transitions"/);
});

test("on what claims to be a Windows console, text goes through Node's streams, and into a file as bytes", async () => {
  const spy = `Object.defineProperty(process, "platform", { value: "win32" });
    for (const stream of [process.stdout, process.stderr]) {
      const write = stream.write.bind(stream);
      stream.write = (data) => write("<" + data + ">");
    }`;
  save("spy.cjs", spy);
  save("a.att", "0\t1\té\n1\n");
  expect(await onTerminal("minimize a.att", undefined, "--require ./spy.cjs")).toMatch(/^<0\t1\té[^<]*><2 states.* → /);
  await onTerminal("minimize a.att > b.att", undefined, "--require ./spy.cjs");
  expect(contentOf("b.att")).toBe(contentOf("a.att"));
});
