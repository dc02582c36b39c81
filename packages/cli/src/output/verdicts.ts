import { OutputClosed } from "../system/failure.js";
import { writeOutput } from "../system/output-file.js";

/** How many characters of output are still worked out once nobody reads them. The input may have no end. */
const MAX_UNREAD_LENGTH = 2 ** 25;
/** The status that a shell reports for a program that a closed pipe ends: 128 + SIGPIPE. */
const CUT_SHORT = 141;

/**
 * Writes an answer that can turn out to be no at any point, which making `chunks` tells by setting `process.exitCode`.
 * If the reader leaves, as `head` does, the work goes on unwritten, so that status 0 holds for the whole input.
 */
export async function writeVerdicts(chunks: Generator<string>): Promise<void> {
  // A loop that throws would close the generator itself.
  const remaining = { [Symbol.iterator]: () => ({ next: () => chunks.next() }) };
  try {
    await writeOutput(remaining);
  } catch (error) {
    if (!(error instanceof OutputClosed)) throw error;
    for (let unread = 0; !process.exitCode; ) {
      const { done, value } = chunks.next();
      if (done) break;
      unread += value.length;
      if (unread > MAX_UNREAD_LENGTH) process.exitCode ||= CUT_SHORT;
    }
    throw error;
  }
}
