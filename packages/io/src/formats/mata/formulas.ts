/** The labels of `@NFA-bits`, for an alphabet of assignments or of UTF-16 classes. */
import type { Alphabet, CharSet } from "@ptdfa/core";
import { show } from "../../text/notice.js";
import type { Writing } from "../../writing/writing.js";

const [TRUE, FALSE] = ["\\true", "\\false"];

export function formulaOf(alphabet: Alphabet, label: number, variables: readonly string[], writing: Writing): string {
  if (alphabet.kind === "classes")
    return formulaOfTable(truthTableOf(alphabet.classes[label], variables.length), variables);
  const symbol = alphabet.nameOf(label);
  if (symbol.replaceAll("!", "") === (variables.join("&") || "true"))
    return symbol === "true" ? TRUE : `(${symbol.replaceAll("&", " & ")})`;
  throw writing.cannotHold(`the symbol ${show(symbol)}, which is no assignment of the variables`);
}

/** Character k is "1" if the set has k, and "0" if not. */
function truthTableOf(set: CharSet, variableCount: number): string {
  const size = 2 ** variableCount;
  const table = set.ranges().reduce((done, [first, last]) => done.padEnd(first, "0").padEnd(last + 1, "1"), "");
  return table.padEnd(size, "0").slice(0, size);
}

/** Shannon's expansion on the last variable, which is the highest digit. One that makes no difference is left out. */
function formulaOfTable(table: string, variables: readonly string[]): string {
  if (!table.includes("0")) return TRUE;
  if (!table.includes("1")) return FALSE;
  const [name, others] = [variables[variables.length - 1], variables.slice(0, -1)];
  const halves = [table.slice(0, table.length / 2), table.slice(table.length / 2)];
  if (halves[0] === halves[1]) return formulaOfTable(halves[0], others);
  const terms = halves.flatMap((half, value) => {
    const [literal, rest] = [value === 0 ? `!${name}` : name, formulaOfTable(half, others)];
    return rest === FALSE ? [] : [rest === TRUE ? `(${literal})` : `(${literal} & ${rest})`];
  });
  return terms.length === 1 ? terms[0] : `(${terms.join(" | ")})`;
}
