/** The label of an edge, for all the transitions between two states. Unlike one in a file, it need not read back. */
import { type Alphabet, CharSet, type CharUnit, EPSILON } from "@ptdfa/core";
import { classMembers, printClass } from "@ptdfa/core/internal";
import { legible, shorten, TOOLTIP_LENGTH } from "./text.js";

const LINE_LENGTH = 24;
const MAX_LINES = 4;
/** Fewer consecutive symbols than this are listed, and not shown as a run such as `0–9`. */
const MIN_RUN = 4;
/** Symbols that would be taken for epsilon, for a list or for a run, unless they were quoted. */
const CONFUSING_SYMBOL = /^[,ε]$|, |–/;
/** Characters that would be overlooked or taken for something else, unless they stood in brackets. */
const CONFUSING_CHARACTER = /^[ ,.'`ε]$/;

/** Whether `b` comes right after `a` among the digits or the letters, or among the integers. */
function follows(a: string, b: string): boolean {
  if (/^(?:0|[1-9]\d{0,9})$/.test(a)) return b === String(Number(a) + 1);
  return /^[a-yA-Y]$/.test(a) && b === String.fromCharCode(a.charCodeAt(0) + 1);
}

function symbolItems(symbols: readonly string[]): string[] {
  const items: string[] = [];
  for (let first = 0; first < symbols.length; ) {
    let end = first + 1;
    while (end < symbols.length && follows(symbols[end - 1], symbols[end])) end++;
    if (end - first >= MIN_RUN) items.push(`${symbols[first]}–${symbols[end - 1]}`);
    else items.push(...symbols.slice(first, end).map((symbol) => legible(symbol, CONFUSING_SYMBOL)));
    first = end;
  }
  return items;
}

/** The first members of a class that is longer than `length`, or of its complement if that is smaller. */
function startOfClass(set: CharSet, unit: CharUnit, length: number): string {
  const others = set.complement(unit);
  const members = others.size < set.size ? ["^", ...classMembers(others, unit)] : classMembers(set, unit);
  let kept = "";
  for (const member of members) {
    if (`[${kept}${member}…]`.length > length) break;
    kept += member;
  }
  return `[${kept}…]`;
}

/** A class as a pattern has it, such as `\w` or `[^"]`. But a lone `+` needs no backslash here, and a dot is hard to see. */
function classItem(set: CharSet, unit: CharUnit, length: number): string {
  const printed = printClass(set, unit);
  if (set.size === 1) {
    const character = printed.replace(/^\\(?=\W)/, "");
    return CONFUSING_CHARACTER.test(character) ? `[${character}]` : character;
  }
  if (printed === "[^]") return "any";
  if (printed === ".") return "any but newline";
  return printed.length <= length ? printed : startOfClass(set, unit, length);
}

/** Epsilon, then symbols and runs of them, or one character class. Each is about `length` characters at most. */
function itemsOf(alphabet: Alphabet, labels: readonly number[], length: number): string[] {
  const read = labels.filter((label) => label !== EPSILON);
  const epsilon = read.length < labels.length ? ["ε"] : [];
  if (read.length === 0) return epsilon;
  if (alphabet.kind === "symbols") {
    const items = symbolItems(read.map((label) => alphabet.nameOf(label)));
    return [...epsilon, ...items.map((item) => shorten(item, length))];
  }
  const set = CharSet.of(read.flatMap((label) => alphabet.classes[label].ranges()));
  return [...epsilon, classItem(set, alphabet.unit, length)];
}

/** The items on a few short lines, the last of which counts those that did not fit. */
function wrapItems(items: readonly string[]): string[] {
  const lines: string[][] = [[]];
  for (const item of items.slice(0, MAX_LINES * LINE_LENGTH)) {
    const line = lines[lines.length - 1];
    if (line.length === 0 || [...line, item].join(", ").length <= LINE_LENGTH) line.push(item);
    else lines.push([item]);
  }
  if (lines.length > MAX_LINES) {
    lines.length = MAX_LINES - 1;
    lines.push([`… ${items.length - lines.flat().length} more`]);
  }
  return lines.map((line, i) => line.join(", ") + (i < lines.length - 1 ? "," : ""));
}

/** What an edge with these labels reads: as it is drawn, and at length for a tooltip. */
export function edgeLabel(alphabet: Alphabet, labels: readonly number[]): { lines: string[]; tooltip: string } {
  const tooltip = itemsOf(alphabet, labels, TOOLTIP_LENGTH).join(", ");
  return { lines: wrapItems(itemsOf(alphabet, labels, LINE_LENGTH)), tooltip };
}
