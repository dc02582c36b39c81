/** Writes results to standard output, or to files that are replaced whole or not at all. */
import { fs } from "./builtins.js";
import { isTerminal, writeAll } from "./descriptors.js";
import { inert } from "./escape.js";
import { codeOf, explained, OutputClosed } from "./failure.js";
import { clearProgress, megabytes, showProgress } from "./progress.js";
import { Replacement } from "./replacement.js";
import { type StreamTarget, targetOf } from "./target.js";

/** Content in pieces. Those of a text each hold whole characters. */
export type Chunks = Iterable<string | Uint8Array>;

export interface Output {
  /** A path, or `-` for standard output. */
  readonly name: string;
  readonly chunks: Chunks;
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** A signal's handler runs only when the event loop turns. */
function letSignalsIn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

async function copy(chunks: Chunks, fd: number): Promise<void> {
  const isOnTerminal = isTerminal(fd);
  // Whatever reads a pipe may be using the terminal, as a pager does.
  const isFile = fs.fstatSync(fd).isFile();
  let done = 0;
  for (const chunk of chunks) {
    if (isFile) showProgress(`Writing ${megabytes(done)}`, done);
    else clearProgress();
    writeAll(fd, isOnTerminal ? inert(Buffer.from(chunk).toString()) : chunk);
    done += chunk.length;
    await letSignalsIn();
  }
}

/** Tells whether the reader stayed to the end. */
async function stream(chunks: Chunks, target: StreamTarget): Promise<boolean> {
  const fd = target.kind === "descriptor" ? target.fd : fs.openSync(target.file, "w");
  try {
    await copy(chunks, fd);
    return true;
  } catch (error) {
    if (codeOf(error) === "EPIPE" || codeOf(error) === "ECONNRESET") return false;
    throw error;
  } finally {
    if (target.kind === "device") fs.closeSync(fd);
  }
}

/** Has `cleanUp` run before a signal ends the process, until the function that this returns is called. */
function beforeSignal(cleanUp: () => void): () => void {
  const release = (): void => {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    cleanUp();
    release();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  return release;
}

/**
 * Writes outputs that belong together: no file is replaced until all of them have been written.
 * If the reader of one leaves, the others are still written, and then this throws `OutputClosed`.
 */
export async function writeOutputs(outputs: readonly Output[]): Promise<void> {
  const replacements = new Map<string, Replacement>();
  const discardAll = (): void => {
    for (const replacement of replacements.values()) replacement.discard();
  };
  let release: (() => void) | undefined;
  let current = "-";
  let isCutShort = false;
  try {
    for (const { name, chunks } of outputs) {
      current = name;
      const target = targetOf(name);
      if (target.kind === "file") {
        release ??= beforeSignal(discardAll);
        const replacement = new Replacement(target);
        replacements.set(name, replacement);
        await copy(chunks, replacement.fd);
      } else if (!(await stream(chunks, target))) isCutShort = true;
    }
    // Nothing is awaited from here on, so no signal's handler can come between.
    for (const [name, replacement] of replacements) {
      current = name;
      replacement.commit();
    }
  } catch (error) {
    throw explained(error, `write ${current === "-" ? "standard output" : current}`);
  } finally {
    discardAll();
    // A signal that came meanwhile would be lost with its handler, and a run on many files would go on.
    if (release) await letSignalsIn();
    release?.();
  }
  if (isCutShort) throw new OutputClosed();
}

/** `name` is a path, or `-` for standard output. */
export function writeOutput(chunks: Chunks, name = "-"): Promise<void> {
  return writeOutputs([{ name, chunks }]);
}
