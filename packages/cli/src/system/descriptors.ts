/** Blocking reads and writes. The work is synchronous, so Node's streams could only queue the output in memory. */
import type { Stats } from "node:fs";
import { fs } from "./builtins.js";
import { codeOf } from "./failure.js";

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

/** The columns that a terminal is taken to have. */
export const TERMINAL_WIDTH = 80;

const FIRST_PAUSE_MS = 0.05;
const LONGEST_PAUSE_MS = 20;

/** A descriptor that another program left non-blocking fails instead of waiting, so the waiting is done here. */
function untilReady(transfer: () => number): number {
  for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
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

/** Writes straight to the descriptor, which any thread may do. Text goes as UTF-8. */
export function writeBytes(fd: number, data: string | Uint8Array): void {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  for (let done = 0; done < bytes.length; ) done += untilReady(() => fs.writeSync(fd, bytes, done));
}

/** A Windows console shows bytes in its legacy code page. Node's own streams hand it UTF-16 instead. */
export function writeAll(fd: number, data: string | Uint8Array): void {
  const isConsole = process.platform === "win32" && (fd === STDOUT || fd === STDERR) && isTerminal(fd);
  if (isConsole) (fd === STDOUT ? process.stdout : process.stderr).write(data);
  else writeBytes(fd, data);
}

/**
 * Any character device but /dev/null counts. Asking node:tty would load all of Node's streams, and a result is
 * seldom sent to any other such device.
 */
export function isTerminalDevice(stats: Stats): boolean {
  return stats.isCharacterDevice() && stats.rdev !== fs.statSync("/dev/null", { throwIfNoEntry: false })?.rdev;
}

export function isTerminal(fd: number): boolean {
  // Windows has no /dev/null to tell its null device by.
  if (process.platform === "win32") return process.getBuiltinModule("node:tty").isatty(fd);
  try {
    return isTerminalDevice(fs.fstatSync(fd));
  } catch {
    return false;
  }
}
