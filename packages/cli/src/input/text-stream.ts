/** Reads a text piece by piece, so that memory does not grow with it. */
import { fs } from "../system/builtins.js";
import { STDIN } from "../system/descriptors.js";
import { explained, Failure } from "../system/failure.js";
import { chunksOf, describeFile, openInput } from "../system/input-file.js";
import { isStandardOutputFile } from "../system/target.js";

/** The encoding that each byte-order mark of UTF-16 stands for, by its two bytes. */
const UTF16_MARKS: Record<string, string> = { "255,254": "utf-16le", "254,255": "utf-16be" };
const LOWEST_MARK_BYTE = 254;
/** About the longest string that Node can hold. */
const MAX_TEXT_BYTES = 2 ** 29;

function* decoded(chunks: Iterable<Uint8Array>, file: string): Generator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let start = new Uint8Array();
  const decode = (bytes: Uint8Array, stream: boolean): string => {
    decoder ??= new TextDecoder(UTF16_MARKS[bytes.subarray(0, 2).join()] ?? "utf-8", { fatal: true });
    try {
      return decoder.decode(bytes, { stream });
    } catch {
      throw new Failure(`${file} is not ${decoder.encoding.toUpperCase()} text`, "Save it as UTF-8.");
    }
  };
  for (const chunk of chunks) {
    const bytes = start.length === 0 ? chunk : Buffer.concat([start, chunk]);
    // A pipe may deliver half of a mark.
    const mustWait = decoder === undefined && bytes.length === 1 && bytes[0] >= LOWEST_MARK_BYTE;
    start = mustWait ? bytes.slice() : new Uint8Array();
    if (!mustWait) yield decode(bytes, true);
  }
  yield decode(start, false);
}

/** The text of a file, or of standard input for `-`, as it arrives. It is UTF-8, or UTF-16 if it starts with that mark. */
export function* streamText(name: string, maxBytes = Infinity): Generator<string> {
  let fd = STDIN;
  try {
    fd = openInput(name);
    // What is written while the text is read would become more text, without end.
    if (isStandardOutputFile(fd)) {
      throw new Failure(`${describeFile(name)} is also the output`, "Send the output to another file.");
    }
    if (fs.fstatSync(fd).size > maxBytes) {
      throw new Failure(`cannot read ${describeFile(name)}: it is past the limit of ${maxBytes / 2 ** 20} MiB`);
    }
    yield* decoded(chunksOf(fd), describeFile(name));
  } catch (error) {
    throw explained(error, `read ${describeFile(name)}`);
  } finally {
    if (fd !== STDIN) fs.closeSync(fd);
  }
}

/** The whole text, as one string. */
export function readText(name: string): string {
  return [...streamText(name, MAX_TEXT_BYTES)].join("");
}
