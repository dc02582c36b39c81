/**
 * One text serves JavaScript and TypeScript: what only TypeScript has stands between « and ». Users' text enters
 * through `literal` alone, which writes ASCII, so it can neither hold those marks nor end a string or a script element.
 */

const LINE_WIDTH = 116;

/** The code of one language, from marked text. */
export function resolveTypes(marked: string, typescript: boolean): string {
  return marked.replace(typescript ? /[«»]/g : /«[^»]*»/g, "");
}

export function literal(text: string): string {
  return JSON.stringify(text).replace(/[<\x7f-\uffff]/g, (unit) => {
    return `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
}

/** An array of strings, in as few lines as hold it. */
export function arrayLiteral(texts: readonly string[]): string {
  return listOf(texts.map(literal));
}

/** An array of numbers, in as few lines as hold it. */
export function numbersLiteral(numbers: readonly number[]): string {
  return listOf(numbers.map(String));
}

function listOf(expressions: readonly string[]): string {
  const lines = [""];
  for (const expression of expressions) {
    const item = ` ${expression},`;
    const last = lines.length - 1;
    if (lines[last] !== "" && lines[last].length + item.length > LINE_WIDTH) lines.push(item);
    else lines[last] += item;
  }
  return lines.length === 1 ? `[${lines[0].slice(1, -1)}]` : `[\n ${lines.join("\n ")}\n]`;
}

const LOWER_A = 0x61;
const UPPER_A = 0x41;
const LETTERS = 26;
/** A number has at most seven letters, so a line runs over by less than this, with its line feed. */
const LINE_OVERRUN = 8;

/** Integers from 0 to 2^31-1 as letters: digits in base 26, of which a number's last is in lower case. */
export class Packer {
  readonly #lines: string[] = [];
  readonly #codes: number[] = [];

  /** An upper bound on the length of `toLiteral`, without its last line. */
  get length(): number {
    return this.#lines.length * (LINE_WIDTH + LINE_OVERRUN);
  }

  add(value: number): void {
    this.#addDigits(value, LOWER_A);
    if (this.#codes.length >= LINE_WIDTH) this.#lines.push(String.fromCharCode(...this.#codes.splice(0)));
  }

  /** The argument of the generated `unpack`. */
  toLiteral(): string {
    const rest = String.fromCharCode(...this.#codes);
    return this.#lines.length === 0 ? `"${rest}"` : `\`\n${this.#lines.join("\n")}\n${rest}\``;
  }

  #addDigits(value: number, zero: number): void {
    if (value >= LETTERS) this.#addDigits(Math.floor(value / LETTERS), UPPER_A);
    this.#codes.push(zero + (value % LETTERS));
  }
}

/** The generated function that reads what a `Packer` wrote. */
export const UNPACK = `
// Gives numbers one by one. Their digits are letters, in base 26, and the last of each is in lower case.
function unpack(letters«: string»)«: () => number» {
  let at = 0;
  return () => {
    for (let value = 0; at < letters.length; ) {
      const code = letters.charCodeAt(at++);
      if (code >= ${LOWER_A}) return value * ${LETTERS} + code - ${LOWER_A};
      if (code >= ${UPPER_A}) value = value * ${LETTERS} + code - ${UPPER_A};
    }
    throw new Error("the tables of this generated module are damaged");
  };
}
`;

/** The narrowest typed array that holds 0..largest. */
export function arrayType(largest: number): string {
  if (largest < 2 ** 8) return "Uint8Array";
  return largest < 2 ** 16 ? "Uint16Array" : "Int32Array";
}
