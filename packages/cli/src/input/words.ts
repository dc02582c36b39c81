/** Words as people type them. */
import type { Alphabet } from "@ptdfa/core";
import { STDIN } from "../system/descriptors.js";
import { explained, Failure } from "../system/failure.js";
import { chunksOf } from "../system/input-file.js";
import { clearProgress } from "../system/progress.js";

function asList(text: string): string[] | undefined {
  try {
    const list = text.startsWith("[") && JSON.parse(text);
    return Array.isArray(list) ? list.map(String) : undefined;
  } catch {
    return undefined;
  }
}

/**
 * How to read a typed word. Where every symbol is one character, it is read as it stands. Otherwise it is
 * symbols with spaces between, or a JSON array of them.
 */
export function wordReader(alphabet: Alphabet): (text: string) => string | string[] {
  if (alphabet.kind === "classes" || alphabet.symbols().every((name) => [...name].length === 1)) return (text) => text;
  return (text) => {
    if (text !== "" && alphabet.labelOf(text) >= 0) return [text];
    return asList(text) ?? (alphabet.labelsOf(text).includes(-1) ? text.split(/\s+/).filter(Boolean) : [...text]);
  };
}

/** The lines of standard input, in batches as they arrive, so that a person at the keyboard is answered at once. */
export function* typedLines(): Generator<string[]> {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  const withoutReturn = (line: string): string => line.replace(/\r$/, "");
  let partial = "";
  clearProgress();
  try {
    for (const chunk of chunksOf(STDIN)) {
      const lines = decoder.decode(chunk, { stream: true }).split("\n");
      lines[0] = partial + lines[0];
      partial = lines.pop() as string;
      yield lines.map(withoutReturn);
    }
    partial += decoder.decode();
  } catch (error) {
    if (error instanceof TypeError) throw new Failure("the words on standard input are not UTF-8 text");
    throw explained(error, "read standard input");
  }
  if (partial !== "") yield [withoutReturn(partial)];
}
