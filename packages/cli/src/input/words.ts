/** Words as people type them. */
import type { Alphabet } from "@ptdfa/core";
import type { Call } from "../arguments/call.js";
import { clearProgress } from "../system/progress.js";
import { streamText } from "./text-stream.js";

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
 * symbols with spaces between, or a JSON array of them. A textbook's sign for the empty word means that,
 * unless the pattern has it as a symbol.
 */
export function wordReader(call: Call, alphabet: Alphabet): (text: string) => string | string[] {
  if (call.value("syntax") === "textbook") {
    return (text) => (/^[ελΛ]$/.test(text) && alphabet.labelOf(text) < 0 ? "" : text);
  }
  if (alphabet.kind === "classes" || alphabet.symbols().every((name) => [...name].length === 1)) return (text) => text;
  return (text) => {
    if (text !== "" && alphabet.labelOf(text) >= 0) return [text];
    const isCharacters = !alphabet.labelsOf(text).includes(-1);
    return asList(text) ?? (isCharacters ? [...text] : text.split(/\s+/).filter(Boolean));
  };
}

/** The lines of standard input, in batches as they arrive, so that a person at the keyboard is answered at once. */
export function* typedLines(): Generator<string[]> {
  const withoutReturn = (line: string): string => line.replace(/\r$/, "");
  let partial = "";
  clearProgress();
  for (const piece of streamText("-")) {
    const lines = piece.split("\n");
    lines[0] = partial + lines[0];
    partial = lines.pop() as string;
    yield lines.map(withoutReturn);
  }
  if (partial !== "") yield [withoutReturn(partial)];
}
