import type { ReadContext } from "../../reading/context.js";
import type { Meaning } from "../../reading/raw-automaton.js";
import * as Byte from "../../text/byte.js";
import { find } from "../../text/bytes.js";
import { decode, type Input } from "../../text/decode.js";
import { show } from "../../text/notice.js";
import { Source } from "../../text/source.js";
import { decodeAttSymbol } from "./names.js";

/** OpenFst's table: a name and a number on each line. */
function parseTable(table: Input, encoding: string | undefined): Map<string, string> {
  const source = new Source(decode(table, encoding, "symbol table").bytes, "symbol table");
  const names = new Map<string, string>();
  for (const { at } of source.lines()) {
    // Only spaces and tabs separate: a no-break space is a name.
    const fields = source
      .text(at, find(source.bytes, Byte.NEWLINE, at))
      .split(/[ \t]+/)
      .filter(Boolean);
    const number = fields.pop() ?? "";
    const name = fields.length === 0 && source.bytes[at] === Byte.SPACE ? " " : fields.join(" ");
    if (name === "" || !/^\d+$/.test(number)) throw source.error("SYNTAX", "expected a symbol and its number", at);
    if ((names.get(number) ?? name) !== name) throw source.error("SYNTAX", `two symbols have the number ${number}`, at);
    names.set(number, name);
  }
  return names;
}

/**
 * Labels are names in the table, as for `fstcompile --isymbols`, or else numbers in it, as `fstprint` writes them
 * without one. Number 0 is epsilon if `zeroIsEpsilon`.
 */
export function meaningByTable(context: ReadContext, table: Input, zeroIsEpsilon: boolean): Meaning {
  const nameOfNumber = parseTable(table, context.options.encoding);
  const names = new Set(nameOfNumber.values());
  const labels = context.raw.labels.names();
  const fitsNames = labels.every((label) => names.has(label));
  const numbered = context.options.numbered ?? (!fitsNames && labels.every((label) => /^\d+$/.test(label)));
  const fitsNumbers = labels.every((label) => nameOfNumber.has(label));
  const differs = labels.some((label) => nameOfNumber.get(label) !== label);
  if (context.options.numbered === undefined && fitsNames && fitsNumbers && differs) {
    const reason = "the labels are read as names in the symbol table, but they are also numbers in it";
    context.warn(reason, undefined, "If they are numbers, give the `numbered` option.");
  }
  context.note("symbol-table", `labels are ${numbered ? "numbers" : "names"} in the symbol table`);
  return (label, at) => {
    const name = numbered ? nameOfNumber.get(label) : label;
    if (zeroIsEpsilon && name === nameOfNumber.get("0") && (name !== undefined || label === "0")) return [null];
    if (name !== undefined && names.has(name)) return [name === context.options.epsilon ? null : decodeAttSymbol(name)];
    throw context.error("UNKNOWN_SYMBOL", `the label ${show(label)} is not in the symbol table`, at);
  };
}
