/** Reads files and standard input as bytes, since a string cannot hold a large one. */
import { fs } from "./builtins.js";
import { isTerminal, readSome, STDIN } from "./descriptors.js";
import { explained, Failure } from "./failure.js";
import { clearProgress, megabytes, showProgress } from "./progress.js";

/** The bytes of one read from a file, between updates of the progress line, and from a pipe, which holds no more. */
const FILE_READ_SIZE = 2 ** 24;
const PIPE_READ_SIZE = 2 ** 16;
/** The readers take only files that are smaller, since they hold offsets in 32 bits. */
const SIZE_LIMIT = 2 ** 31 - 1;

/** How messages refer to a path, or to `-`. */
export function describeFile(name: string): string {
  return name === "-" ? "standard input" : name;
}

/** The descriptor of a file, or `STDIN`, which the caller must not close. */
export function openInput(name: string): number {
  // A socket, which is what many programs give their children as standard input, cannot be opened by name.
  return name === "-" || name === "/dev/stdin" ? STDIN : fs.openSync(name, "r");
}

/** False for a pipe or a terminal. */
export function isRegularFile(name: string): boolean {
  return (name === "-" ? fs.fstatSync(STDIN) : fs.statSync(name, { throwIfNoEntry: false }))?.isFile() ?? false;
}

/** Each chunk is what one read gave, in a buffer that the next reuses. */
export function* chunksOf(fd: number): Generator<Uint8Array> {
  const buffer = new Uint8Array(PIPE_READ_SIZE);
  for (let length = readSome(fd, buffer); length > 0; length = readSome(fd, buffer)) yield buffer.subarray(0, length);
}

function* withProgress(chunks: Iterable<Uint8Array>): Generator<Uint8Array> {
  let done = 0;
  for (const chunk of chunks) {
    done += chunk.length;
    showProgress(`Reading ${megabytes(done)}`, done);
    yield chunk;
  }
  showProgress(`Parsing ${megabytes(done)}`, done);
}

/** Where the size is known, reading into one array of that size saves the copies that growing one would take. */
function contentOf(fd: number, name: string): Uint8Array | Iterable<Uint8Array> {
  if (isTerminal(fd)) {
    clearProgress();
    return chunksOf(fd);
  }
  const stats = fs.fstatSync(fd);
  if (!stats.isFile() || stats.size === 0) return withProgress(chunksOf(fd));
  if (stats.size >= SIZE_LIMIT) throw new Failure(`cannot read ${describeFile(name)}: it is past the limit of 2 GiB`);
  const bytes = new Uint8Array(stats.size);
  let done = 0;
  for (let length = 1; length > 0 && done < bytes.length; done += length) {
    showProgress(`Reading ${megabytes(done, bytes.length)}`, bytes.length);
    length = readSome(fd, bytes.subarray(done, done + FILE_READ_SIZE));
  }
  showProgress(`Parsing ${megabytes(done)}`, done);
  return bytes.subarray(0, done);
}

/** Gives `use` the content of a file, or of standard input for `-`. Chunks must be used up before it returns. */
export function withContent<T>(name: string, use: (content: Uint8Array | Iterable<Uint8Array>) => T): T {
  let fd = STDIN;
  try {
    fd = openInput(name);
    return use(contentOf(fd, name));
  } catch (error) {
    throw explained(error, `read ${describeFile(name)}`);
  } finally {
    if (fd !== STDIN) fs.closeSync(fd);
  }
}

/** All the bytes of a small file. */
export function readBytes(name: string): Uint8Array {
  return withContent(name, (content) =>
    content instanceof Uint8Array ? content : Buffer.concat(Array.from(content, (chunk) => chunk.slice())),
  );
}
