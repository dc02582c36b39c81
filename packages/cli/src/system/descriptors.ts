/** Blocking reads and writes. The work is synchronous, so Node's streams could only queue the output in memory. */
import { fs } from "./builtins.js";

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

const LONGEST_PAUSE_MS = 20;

function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** A descriptor that another program left non-blocking fails instead of waiting, so the waiting is done here. */
function untilReady(transfer: () => number): number {
  for (let pause = 0.05; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
    try {
      return transfer();
    } catch (error) {
      if (codeOf(error) !== "EAGAIN" && codeOf(error) !== "EINTR") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}

/** Reads what is there into `buffer`. Returns the number of bytes, which is 0 at the end. */
export function readSome(fd: number, buffer: Uint8Array): number {
  try {
    return untilReady(() => fs.readSync(fd, buffer, 0, buffer.length, null));
  } catch (error) {
    // Windows reports the end of a pipe as an error.
    if (codeOf(error) === "EOF") return 0;
    throw error;
  }
}

export function writeAll(fd: number, data: string | Uint8Array): void {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  for (let done = 0; done < bytes.length; ) done += untilReady(() => fs.writeSync(fd, bytes, done));
}

/**
 * Any character device but /dev/null counts. Asking node:tty would load all of Node's streams, and taking some
 * other device for a terminal costs only a progress line that nobody sees.
 */
export function isTerminal(fd: number): boolean {
  try {
    const stats = fs.fstatSync(fd);
    return stats.isCharacterDevice() && stats.rdev !== fs.statSync("/dev/null", { throwIfNoEntry: false })?.rdev;
  } catch {
    return false;
  }
}
