import { OutputClosed } from "../system/failure.js";
import { isRegularFile } from "../system/input-file.js";
import { writeOutput } from "../system/output-file.js";
import { inChunks } from "./wording.js";

/** How long a pipe or terminal is still read once nobody reads the output. Unlike a file, it may have no end. */
const UNWRITTEN_WORK_MS = 2000;
/** The status that a shell reports for a program that a closed pipe ends: 128 + SIGPIPE. */
const CUT_SHORT = 141;

/**
 * Writes a line for each verdict on the file `input`. Making a batch sets `process.exitCode` if it holds a no.
 * If the reader leaves, as `head` does, the work goes on unwritten, so that status 0 holds for the whole input.
 */
export async function writeVerdicts<Verdict>(
  input: string,
  batches: Generator<readonly Verdict[]>,
  lineOf: (verdict: Verdict) => string,
): Promise<void> {
  function* chunks(): Generator<string> {
    // A for-of loop would close `batches` when a write fails.
    for (let batch = batches.next(); !batch.done; batch = batches.next()) yield* inChunks(batch.value.map(lineOf));
  }
  try {
    await writeOutput(chunks());
  } catch (error) {
    if (!(error instanceof OutputClosed)) throw error;
    const deadline = isRegularFile(input) ? Infinity : Date.now() + UNWRITTEN_WORK_MS;
    while (!process.exitCode && Date.now() < deadline) {
      if (batches.next().done) return;
    }
    if (process.exitCode) return;
    process.exitCode = CUT_SHORT;
    throw error;
  }
}
