import type { Stats } from "node:fs";
import { fs, path } from "./builtins.js";
import { codeOf } from "./failure.js";
import type { FileTarget } from "./target.js";

const BLOCK_SIZE = 2 ** 20;
const OWNER_ONLY = 0o600;
const DEFAULT_MODE = 0o666;
const PERMISSION_BITS = 0o7777;

/** The errors by which a folder refuses a new or a renamed file, although a file in it may be written. */
const FOLDER_REFUSALS = ["EACCES", "EPERM", "EROFS", "EBUSY"];

function isFolderRefusal(error: unknown): boolean {
  return FOLDER_REFUSALS.includes(codeOf(error) ?? "");
}

/** Gives the file the owner, group and mode of `old`, and tells whether that was allowed. */
function inherit(fd: number, old: Stats): boolean {
  try {
    const { uid, gid } = fs.fstatSync(fd);
    if (uid !== old.uid || gid !== old.gid) fs.fchownSync(fd, old.uid, old.gid);
    fs.fchmodSync(fd, old.mode & PERMISSION_BITS);
    return true;
  } catch {
    return false;
  }
}

/** Copies the bytes at start..end-1 of one file to the same place in another. */
function copyRange(from: number, to: number, start: number, end: number): void {
  const block = new Uint8Array(BLOCK_SIZE);
  for (let at = start; at < end; ) {
    const length = fs.readSync(from, block, 0, Math.min(BLOCK_SIZE, end - at), at);
    at += fs.writeSync(to, block, 0, length, at);
  }
}

/** What reaches past the old end is written first, so that a full disk leaves the old content as it was. */
function overwrite(file: string, content: number): void {
  const fd = fs.openSync(file, fs.constants.O_WRONLY);
  try {
    const oldSize = fs.fstatSync(fd).size;
    const newSize = fs.fstatSync(content).size;
    try {
      copyRange(content, fd, oldSize, newSize);
    } catch (error) {
      fs.ftruncateSync(fd, oldSize);
      throw error;
    }
    copyRange(content, fd, 0, Math.min(oldSize, newSize));
    fs.ftruncateSync(fd, newSize);
  } finally {
    fs.closeSync(fd);
  }
}

/**
 * A temporary file that takes a file's new content, so that the old content stays until the new is whole.
 * It is then renamed, which is atomic. Where that is not allowed, or would change the file's owner or group,
 * it is copied over the file instead.
 */
export class Replacement {
  readonly fd: number;
  readonly #target: FileTarget;
  readonly #file: string;
  readonly #isBesideTarget: boolean = true;
  #isOpen = true;

  constructor(target: FileTarget) {
    const name = `.ptdfa-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
    this.#target = target;
    this.#file = path.join(path.dirname(target.file), name);
    try {
      this.fd = fs.openSync(this.#file, "wx", target.old ? OWNER_ONLY : DEFAULT_MODE);
    } catch (error) {
      if (target.old === undefined || !isFolderRefusal(error)) throw error;
      this.#isBesideTarget = false;
      this.#file = path.join(process.getBuiltinModule("node:os").tmpdir(), name);
      this.fd = fs.openSync(this.#file, "wx", OWNER_ONLY);
    }
  }

  /** Makes what was written to `fd` the content of the target. */
  commit(): void {
    const { file, old } = this.#target;
    const canTakeItsPlace = old === undefined || (this.#isBesideTarget && inherit(this.fd, old));
    // Some file systems report a failed write only when the file is closed.
    this.#close();
    if (canTakeItsPlace && this.#rename()) return;
    const content = fs.openSync(this.#file, "r");
    try {
      overwrite(file, content);
    } finally {
      fs.closeSync(content);
    }
  }

  /** Removes the temporary file, if it is still there. */
  discard(): void {
    this.#close();
    if (fs.existsSync(this.#file)) fs.unlinkSync(this.#file);
  }

  #rename(): boolean {
    try {
      fs.renameSync(this.#file, this.#target.file);
      return true;
    } catch (error) {
      if (this.#target.old === undefined || !isFolderRefusal(error)) throw error;
      return false;
    }
  }

  #close(): void {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    fs.closeSync(this.fd);
  }
}
