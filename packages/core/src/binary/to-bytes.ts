/** Writes the stored form: a header, columns of integers that each take as few bits as they need, and a checksum. */
import type { Alphabet } from "../alphabet/alphabet.js";
import type { Name } from "../alphabet/name.js";
import { PtdfaError } from "../errors/error.js";
import { IntList } from "../memory/int-list.js";
import { checkAutomaton } from "../model/automaton.js";
import type { Dfa } from "../model/dfa.js";
import { initialsOf } from "../model/either-kind.js";
import { Nfa } from "../model/nfa.js";
import { crc32 } from "./checksum.js";
import {
  ALPHABET_KINDS,
  AUTOMATON_KINDS,
  CHECKSUM_BYTES,
  COLUMN_HEADER_BYTES,
  HEADER_BYTES,
  LENGTH_AT,
  MAGIC,
  MAX_PACKED_WIDTH,
  NAME_KINDS,
  VERSION,
  VERSION_AT,
  WIDTH_AT,
} from "./layout.js";

/**
 * The automaton as compact bytes, whole: with its names, tags and unused symbols. `fromBytes` loads them, in this
 * release and every later one. The same automaton always gives the same bytes. O(m + n).
 */
export function toBytes(automaton: Dfa | Nfa): Uint8Array<ArrayBuffer> {
  checkAutomaton(automaton, "toBytes");
  const { alphabet, tagNames, stateNames, offsets, labels, heads } = automaton;
  const isNfa = automaton instanceof Nfa;
  const kinds = Int32Array.of(
    AUTOMATON_KINDS.indexOf(isNfa ? "nfa" : "dfa"),
    ALPHABET_KINDS.indexOf(alphabet.kind === "symbols" ? "symbols" : alphabet.unit),
    nameKindOf(stateNames),
    nameKindOf(tagNames),
  );
  return pack([
    kinds,
    ...alphabetColumns(alphabet),
    ...nameColumns(tagNames),
    automaton.accept,
    initialsOf(automaton),
    offsets.map((end, i) => (i === 0 ? 0 : end - offsets[i - 1])),
    isNfa ? labels.map((label) => label + 1) : labels,
    ...headColumns(heads),
    ...nameColumns(stateNames),
  ]);
}

function nameKindOf(names: ArrayLike<Name> | undefined): number {
  if (names === undefined) return NAME_KINDS.indexOf("none");
  return NAME_KINDS.indexOf(names instanceof Int32Array ? "integers" : "strings");
}

/** Strings are stored as UTF-16 units, since UTF-8 has no form for a lone surrogate. */
function nameColumns(names: ArrayLike<Name> | undefined): Int32Array[] {
  if (names === undefined) return [];
  if (names instanceof Int32Array) return [names];
  const lengths = new Int32Array(names.length);
  const units = new IntList();
  for (let i = 0; i < names.length; i++) {
    const name = String(names[i]);
    lengths[i] = name.length;
    for (let at = 0; at < name.length; at++) units.push(name.charCodeAt(at));
  }
  return [lengths, units.view()];
}

function alphabetColumns(alphabet: Alphabet): Int32Array[] {
  if (alphabet.kind === "symbols") return [alphabet.integers, ...nameColumns(alphabet.names)];
  const lengths = Int32Array.from(alphabet.classes, (set) => set.bounds.length);
  return [lengths, Int32Array.from(alphabet.classes.flatMap((set) => set.bounds))];
}

/** Where states are numbered breadth-first, the first transition into each takes one bit for its head. */
function headColumns(heads: Int32Array): Int32Array[] {
  const marks = new Int32Array(heads.length);
  const otherHeads = new Int32Array(heads.length);
  let newCount = 0;
  for (let t = 0; t < heads.length; t++) {
    if (heads[t] === newCount + 1) marks[t] = 1;
    else otherHeads[t - newCount] = heads[t];
    newCount += marks[t];
  }
  return [marks, otherHeads.subarray(0, heads.length - newCount)];
}

function widthOf(column: Int32Array): number {
  let bits = 1;
  for (let i = 0; i < column.length; i++) bits |= column[i];
  const width = 32 - Math.clz32(bits);
  // Whole bytes load faster, which is worth up to two bits.
  if (width === 6 || width === 7) return 8;
  return width > MAX_PACKED_WIDTH ? 32 : width;
}

function pack(columns: Int32Array[]): Uint8Array<ArrayBuffer> {
  const widths = columns.map(widthOf);
  const sizes = columns.map((column, i) => COLUMN_HEADER_BYTES + Math.ceil((column.length * widths[i]) / 8));
  const length = sizes.reduce((sum, size) => sum + size, HEADER_BYTES + CHECKSUM_BYTES);
  if (length >= 2 ** 32) {
    throw new PtdfaError("SIZE_LIMIT", `the automaton takes ${length} bytes, and the limit is 4 GiB`);
  }
  const bytes = new Uint8Array(length);
  const view = new DataView(bytes.buffer);
  bytes.set(MAGIC);
  view.setUint32(VERSION_AT, VERSION, true);
  view.setUint32(LENGTH_AT, length, true);
  let at = HEADER_BYTES;
  for (const [i, column] of columns.entries()) {
    packColumn(view, at, widths[i], column);
    at += sizes[i];
  }
  view.setInt32(at, crc32(view, at), true);
  return bytes;
}

/** Each item is written as four bytes, whose zeros the next item, column or the checksum overwrites. */
function packColumn(view: DataView, start: number, width: number, column: Int32Array): void {
  view.setUint32(start, column.length, true);
  view.setUint8(start + WIDTH_AT, width);
  for (let i = 0, at = start + COLUMN_HEADER_BYTES, bit = 0; i < column.length; i++) {
    view.setInt32(at, view.getUint8(at) | (column[i] << bit), true);
    at += (bit + width) >> 3;
    bit = (bit + width) & 7;
  }
}
