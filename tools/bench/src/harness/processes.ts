import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

let folder: string | undefined;

/** A path in a folder that is removed when the benchmark ends. */
export function temporaryFile(name: string): string {
  if (folder === undefined) {
    const created = mkdtempSync(join(tmpdir(), "ptdfa-bench-"));
    process.on("exit", () => rmSync(created, { recursive: true, force: true }));
    folder = created;
  }
  return join(folder, name);
}

export class TimeLimitError extends Error {}

/** Runs a program to its end and returns its standard output. */
export function run(command: string, args: readonly string[], timeLimitMs?: number): string {
  // Extra certificates slow every start of Node, which would flatter a ratio to `node -e 0`.
  const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;
  const { error, status, stdout, stderr } = spawnSync(command, args, {
    encoding: "utf8",
    env,
    maxBuffer: 2 ** 28,
    timeout: timeLimitMs,
    killSignal: "SIGKILL",
  });
  if ((error as NodeJS.ErrnoException | undefined)?.code === "ETIMEDOUT") throw new TimeLimitError(command);
  if (error) throw new Error(`cannot run ${command}: ${error.message}. tools/bench/README.md lists what to install.`);
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${stderr}`);
  return stdout;
}

/**
 * Calls a function that the module at `moduleUrl` exports, in a new process, so that no measurement warms the engine
 * for another. Arguments and result travel as JSON.
 */
export function inFreshProcess<Args extends unknown[], Result>(
  moduleUrl: string,
  exported: (...args: Args) => Result,
  args: Args,
  timeLimitMs?: number,
): Awaited<Result> {
  const child = fileURLToPath(new URL("child.js", import.meta.url));
  const call = JSON.stringify([moduleUrl, exported.name, args]);
  return JSON.parse(run(process.execPath, ["--expose-gc", child, call], timeLimitMs));
}
