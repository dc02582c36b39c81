/** On a terminal, shows what the command is doing once it has been at it for a second. */
import { path } from "./builtins.js";
import { isTerminal, STDERR } from "./descriptors.js";
import { ProgressLine } from "./progress-line.js";

/** Linear work on fewer bytes or transitions than this is over before a thread would be worth starting. */
const SMALL = 100_000;

/** Null if standard error is no terminal, and undefined until that is first asked. */
let line: ProgressLine | null | undefined;

function startPainter(): ProgressLine | null {
  if (!isTerminal(STDERR) || process.env.TERM === "dumb") return null;
  const { Worker } = process.getBuiltinModule("node:worker_threads");
  const shared = new ProgressLine();
  const workerData = { memory: shared.memory, startedAt: Date.now() };
  // Taking the worker's streams keeps Node from opening ours. If the worker fails, the command goes on without it.
  new Worker(path.join(__dirname, "progress-worker.js"), { workerData, stdout: true, stderr: true })
    .on("error", () => {})
    .unref();
  return shared;
}

/** Names the work that comes next. Leave `size` out where the work can grow exponentially. */
export function showProgress(activity: string, size = Number.POSITIVE_INFINITY): void {
  if (line === undefined && size >= SMALL) line = startPainter();
  line?.set(activity);
}

/** Call before anything else is written to the terminal. */
export function clearProgress(): void {
  line?.erase();
}

/** "12 MB", or "12 of 340 MB". */
export function megabytes(done: number, total = 0): string {
  return `${Math.round(done / 1e6)}${total > 0 ? ` of ${Math.round(total / 1e6)}` : ""} MB`;
}
