/** What the name of an output stands for. `-` is standard output. */
import type { BigIntStats, Stats } from "node:fs";
import { fs, path } from "./builtins.js";
import { isTerminal, isTerminalDevice, STDERR, STDIN, STDOUT } from "./descriptors.js";
import { codeOf, explained, Failure } from "./failure.js";

/** A regular file, by its real path. `old` is absent if it does not exist yet. */
export interface FileTarget {
  readonly kind: "file";
  readonly file: string;
  readonly old: Stats | undefined;
}

/** What can only be written to directly: an open descriptor, or a device or named pipe. */
export type StreamTarget =
  { readonly kind: "descriptor"; readonly fd: number } | { readonly kind: "device"; readonly file: string };

/** These names may stand for a file that the shell opened for appending, which must not be replaced. */
function descriptorNamed(file: string): number | undefined {
  const numbered = /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(file);
  return numbered ? Number(numbered[1]) : { "/dev/stdout": STDOUT, "/dev/stderr": STDERR }[file];
}

/** Follows links one at a time, since the last may point at a file that does not exist yet. */
export function targetOf(name: string): FileTarget | StreamTarget {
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

/** Throws unless `name` can be written. `wouldReplace`, `isSameTarget` and `goesToTerminal` rely on this check. */
export function checkWritable(name: string): void {
  let isNew = false;
  try {
    const target = targetOf(name);
    if (target.kind !== "file") return;
    isNew = target.old === undefined;
    // Renaming would replace a read-only file without complaint.
    fs.accessSync(isNew ? path.dirname(target.file) : target.file, fs.constants.W_OK);
  } catch (error) {
    if (isNew && codeOf(error) === "EACCES") throw new Failure(`cannot write ${name}: its folder is not writable`);
    throw explained(error, `write ${name}`);
  }
}

/** What tells a file from all others, whatever it is called. Undefined if it is not there. */
function identityOf(file: string | number): string | undefined {
  try {
    // An inode's number may not fit a double.
    const options = { bigint: true } as const;
    const { dev, ino }: BigIntStats =
      typeof file === "number" ? fs.fstatSync(file, options) : fs.statSync(file, options);
    return `${dev}:${ino}`;
  } catch {
    return undefined;
  }
}

/** The same text for all names of one file, whether or not it exists yet. */
export function fileKeyOf(name: string): string {
  const identity = identityOf(name);
  if (identity !== undefined) return identity;
  let file = path.resolve(name);
  try {
    const target = targetOf(name);
    if (target.kind === "file") file = target.file;
  } catch {
    // Its folder is missing, so no link can lead elsewhere. Any other fault is reported when the file is used.
  }
  // The usual file systems of macOS and Windows ignore case.
  return ["darwin", "win32"].includes(process.platform) ? file.normalize().toLowerCase() : file;
}

/** Whether `fd` reads the regular file that standard output writes to. */
export function isStandardOutputFile(fd: number): boolean {
  return fs.fstatSync(fd).isFile() && identityOf(fd) === identityOf(STDOUT);
}

/** Whether writing `output` would replace the file that is read as `input`, by any name or link, or as `-`. */
export function wouldReplace(output: string, input: string): boolean {
  const target = targetOf(output);
  if (target.kind !== "file" || target.old === undefined) return false;
  return identityOf(target.file) === identityOf(input === "-" ? STDIN : input);
}

/** Whether one of two outputs would replace the other, or be mixed with it. */
export function isSameTarget(oneName: string, otherName: string): boolean {
  const [one, other] = [targetOf(oneName), targetOf(otherName)];
  const placeOf = (target: FileTarget | StreamTarget): string | number =>
    target.kind === "descriptor" ? target.fd : target.file;
  if (placeOf(one) === placeOf(other)) return true;
  if (one.kind !== "file" && other.kind !== "file") return false;
  const identity = identityOf(placeOf(one));
  return identity !== undefined && identity === identityOf(placeOf(other));
}

export function goesToTerminal(name: string): boolean {
  const target = targetOf(name);
  if (target.kind === "descriptor") return isTerminal(target.fd);
  return target.kind === "device" && isTerminalDevice(fs.statSync(target.file));
}
