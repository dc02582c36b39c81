/** The generated code that turns a character or symbol into a label. There, labels count from 1, and 0 is none. */
import type { Alphabet } from "@ptdfa/core";
import { arrayLiteral, arrayType, Packer } from "./code.js";

/** What one step reads. Symbols are "characters" if each is one code point, and otherwise "names". */
export type Unit = "utf16" | "codepoint" | "byte" | "characters" | "names";

type Range = [first: number, last: number, label: number];

export function unitOf(alphabet: Alphabet): Unit {
  if (alphabet.kind === "classes") return alphabet.unit;
  return alphabet.symbols().every((symbol) => /^.$/su.test(symbol)) ? "characters" : "names";
}

function rangesOf(alphabet: Alphabet): Range[] {
  if (alphabet.kind === "classes") {
    return alphabet.classes.flatMap((set, label) => set.ranges().map(([first, last]): Range => [first, last, label]));
  }
  return alphabet.symbols().map((symbol, label) => {
    const code = symbol.codePointAt(0) as number;
    return [code, code, label];
  });
}

const LABEL_OF_CODE_POINT = `
function labelOf(code«: number»)«: number» {
  if (code < 0x10000) return LABELS[code]«!»;
  for (let low = 0, high = ASTRAL.length; low < high; ) {
    const middle = (low + high) >> 1;
    const range = ASTRAL[middle]«!»;
    if (code < range[0]) high = middle;
    else if (code >= range[1]) low = middle + 1;
    else return range[2];
  }
  return 0;
}
`;

/** Whether a step reads a whole code point of a string. Then the code has `labelOf`, and else just `LABELS`. */
export function readsCodePoints(unit: Unit): boolean {
  return unit === "codepoint" || unit === "characters";
}

function characterLabels(alphabet: Alphabet, unit: Unit): string {
  const ranges = rangesOf(alphabet).sort((a, b) => a[0] - b[0]);
  const packer = new Packer();
  let end = 0;
  for (const [first, last, label] of ranges) {
    for (const value of [first - end, last - first, label]) packer.add(value);
    end = last + 1;
  }
  const wide = readsCodePoints(unit);
  return `
// The label of each character, or 0 for one that nothing reads.
const LABELS = new ${arrayType(alphabet.size)}(${unit === "byte" ? "0x100" : "0x10000"});${
    wide ? "\nconst ASTRAL«: [start: number, end: number, label: number][]» = [];" : ""
  }
const ranges = unpack(${packer.toLiteral()});
for (let count = ${ranges.length}, end = 0; count > 0; count--) {
  const start = end + ranges();
  end = start + ranges() + 1;
  const label = ranges() + 1;
  LABELS.fill(label, start, end);${wide ? "\n  if (end > 0x10000) ASTRAL.push([start, end, label]);" : ""}
}
${wide ? LABEL_OF_CODE_POINT : ""}`;
}

export function labelsCode(alphabet: Alphabet, unit: Unit): string {
  if (alphabet.kind === "classes" || unit !== "names") return characterLabels(alphabet, unit);
  return `
const SYMBOLS«: readonly string[]» = ${arrayLiteral(alphabet.symbols())};
const LABELS = new Map(SYMBOLS.map((symbol, index) => [symbol, index + 1]));
`;
}
