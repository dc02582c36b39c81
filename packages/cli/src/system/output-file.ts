/** Writes a result to standard output, or to a file that is replaced whole or not at all. */
import type { Stats } from "node:fs";
import { fs, path } from "./builtins.js";
import { isTerminal, STDERR, STDOUT, writeAll } from "./descriptors.js";
import { inert } from "./escape.js";
import { explained, Failure } from "./failure.js";
import { clearProgress, megabytes, showProgress } from "./progress.js";

/** Text, in pieces that each hold whole characters. */
export type Chunks = Iterable<string | Uint8Array>;

type Target =
  | { readonly kind: "descriptor"; readonly fd: number }
  | { readonly kind: "device"; readonly file: string }
  | { readonly kind: "file"; readonly file: string; readonly old: Stats | undefined };

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** These names may stand for a file that the shell opened for appending, which must not be replaced. */
function descriptorNamed(file: string): number | undefined {
  const numbered = /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(file);
  return numbered ? Number(numbered[1]) : { "/dev/stdout": STDOUT, "/dev/stderr": STDERR }[file];
}

/** Follows links one at a time, since the last may point at a file that does not exist yet. */
function targetOf(name: string): Target {
  if (name === "-") return { kind: "descriptor", fd: STDOUT };
  // This throws for links that form a loop.
  const old = fs.statSync(name, { throwIfNoEntry: false });
  if (old?.isDirectory() || name.endsWith("/")) throw new Failure(`cannot write ${name}: it names a directory`);
  for (let file = name; ; ) {
    const fd = descriptorNamed(path.resolve(file));
    if (fd !== undefined) return { kind: "descriptor", fd };
    const folder = fs.realpathSync.native(path.dirname(file));
    file = path.join(folder, path.basename(file));
    if (!fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) {
      return old === undefined || old.isFile() ? { kind: "file", file, old } : { kind: "device", file };
    }
    const link = fs.readlinkSync(file);
    file = path.isAbsolute(link) ? link : folder + path.sep + link;
  }
}

/** Writes the chunks, pausing after each so that a signal's handler can run. */
async function copy(chunks: Chunks, fd: number): Promise<void> {
  const watched = isTerminal(fd);
  // Whatever reads a pipe may be using the terminal, as a pager does.
  const isFile = fs.fstatSync(fd).isFile();
  let done = 0;
  for (const chunk of chunks) {
    if (isFile) showProgress(`Writing ${megabytes(done)}`, done);
    else clearProgress();
    writeAll(fd, watched ? inert(Buffer.from(chunk).toString()) : chunk);
    done += chunk.length;
    await new Promise(setImmediate);
  }
}

/** Runs `action`; if a signal ends the process meanwhile, `cleanUp` runs first. */
async function guarded(action: () => Promise<void>, cleanUp: () => void): Promise<void> {
  const release = (): void => {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    cleanUp();
    release();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    await action();
  } finally {
    cleanUp();
    release();
  }
}

function inherit(fd: number, { uid, gid, mode }: Stats): void {
  try {
    fs.fchownSync(fd, uid, gid);
  } catch {
    // Only root may give a file away. It is then ours, as it is when an editor saves it.
  }
  fs.fchmodSync(fd, mode & 0o7777);
}

async function replace(file: string, old: Stats | undefined, chunks: Chunks): Promise<void> {
  const draft = path.join(path.dirname(file), `.ptdfa-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  const writeDraft = async (): Promise<void> => {
    const fd = fs.openSync(draft, "wx", old ? 0o600 : 0o666);
    try {
      await copy(chunks, fd);
      if (old) inherit(fd, old);
    } finally {
      fs.closeSync(fd);
    }
    fs.renameSync(draft, file);
  };
  await guarded(writeDraft, () => fs.existsSync(draft) && fs.unlinkSync(draft));
}

async function writeTo(target: Target, chunks: Chunks): Promise<void> {
  if (target.kind === "descriptor") return copy(chunks, target.fd);
  if (target.kind === "file") return replace(target.file, target.old, chunks);
  const fd = fs.openSync(target.file, "w");
  return copy(chunks, fd).finally(() => fs.closeSync(fd));
}

/** Fails now, and not after the work, if `name` cannot be written. */
export function checkOutput(name: string): void {
  try {
    const target = targetOf(name);
    if (target.kind !== "file") return;
    fs.accessSync(path.dirname(target.file), fs.constants.W_OK);
    // Renaming would replace a read-only file without complaint.
    if (target.old) fs.accessSync(target.file, fs.constants.W_OK);
  } catch (error) {
    throw explained(error, `write ${name}`);
  }
}

/** `name` is a path, or `-` for standard output. */
export async function writeOutput(chunks: Chunks, name = "-"): Promise<void> {
  try {
    await writeTo(targetOf(name), chunks);
  } catch (error) {
    throw explained(error, `write ${name === "-" ? "standard output" : name}`);
  }
}
