import { OutputClosed } from "../system/failure.js";
import { isRegularFile } from "../system/input-file.js";
import { writeOutput } from "../system/output-file.js";
import { inChunks } from "./wording.js";

/** How long a pipe or terminal is still read once nobody reads the output. Unlike a file, it may have no end. */
const UNWRITTEN_WORK_MS = 2000;
/** The status that a shell reports for a program that a closed pipe ends: 128 + SIGPIPE. */
const CUT_SHORT = 141;

/**
 * Writes a line for each verdict on the file `input`. Whatever makes a no must set `process.exitCode`.
 * If the reader leaves, as `head` does, the work goes on unwritten, so that status 0 holds for the whole input.
 */
export async function writeVerdicts<Verdict>(
  input: string,
  batches: Iterable<Iterable<Verdict>>,
  lineOf: (verdict: Verdict) => string,
): Promise<void> {
  let hasReader = true;
  function* linesOf(batch: Iterable<Verdict>): Generator<string> {
    for (const verdict of batch) if (hasReader) yield lineOf(verdict);
  }
  function* allChunks(): Generator<string> {
    for (const batch of batches) {
      yield* inChunks(linesOf(batch));
      // This lets the loop below look at the clock.
      if (!hasReader) yield "";
    }
  }
  const chunks = allChunks();
  try {
    // Given the generator itself, a failed write would close it.
    await writeOutput({ [Symbol.iterator]: () => ({ next: () => chunks.next() }) });
  } catch (error) {
    if (!(error instanceof OutputClosed)) throw error;
    hasReader = false;
    const deadline = isRegularFile(input) ? Infinity : Date.now() + UNWRITTEN_WORK_MS;
    while (!process.exitCode && Date.now() < deadline) {
      if (chunks.next().done) return;
    }
    if (process.exitCode) return;
    process.exitCode = CUT_SHORT;
    throw error;
  }
}
