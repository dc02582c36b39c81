/** Loads the stored form. A right checksum proves nothing about the writer, so every invariant is checked too. */
import type { Alphabet } from "../alphabet/alphabet.js";
import { CharSet, type CharUnit, unitSize } from "../alphabet/char-set.js";
import { ClassAlphabet } from "../alphabet/class-alphabet.js";
import type { Name } from "../alphabet/name.js";
import { isIntegerSymbol, SymbolAlphabet } from "../alphabet/symbol-alphabet.js";
import { invalid, PtdfaError } from "../errors/error.js";
import { Dfa } from "../model/dfa.js";
import { checkedNames } from "../model/from-arrays.js";
import { Nfa } from "../model/nfa.js";
import { crc32 } from "./checksum.js";
import { ColumnReader } from "./column-reader.js";
import {
  ALPHABET_KINDS,
  AUTOMATON_KINDS,
  CHECKSUM_BYTES,
  damaged,
  HEADER_BYTES,
  isStoredForm,
  LENGTH_AT,
  MAGIC,
  NAME_KINDS,
  VERSION,
  VERSION_AT,
} from "./layout.js";
import { readRows } from "./read-rows.js";

/** How much an error quotes of a text that was given in place of bytes. */
const SHOWN_CHARACTERS = 40;

/**
 * The automaton that `toBytes` stored. The bytes may lie at any offset, and are not kept. Those that are cut short,
 * changed or of a later version are refused. Time and memory are linear in their number.
 */
export function fromBytes(bytes: Uint8Array | ArrayBufferLike): Dfa | Nfa {
  const view = viewOf(bytes);
  checkEnvelope(view);
  try {
    return readAutomaton(new ColumnReader(view));
  } catch (error) {
    // The model's own checks report a bad argument, which here means bad bytes.
    throw error instanceof PtdfaError && error.code === "INVALID_ARGUMENT" ? damaged(error.reason) : error;
  }
}

function viewOf(bytes: Uint8Array | ArrayBufferLike): DataView {
  // A buffer that was transferred away has no bytes, and allows no view.
  if (bytes?.byteLength === 0) return new DataView(new ArrayBuffer(0));
  if (ArrayBuffer.isView(bytes)) return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  try {
    return new DataView(bytes);
  } catch {
    const given = typeof bytes === "string" ? (bytes as string).slice(0, SHOWN_CHARACTERS) : bytes;
    throw invalid("the argument of fromBytes", "a Uint8Array or an ArrayBuffer", given);
  }
}

function checkEnvelope(view: DataView): void {
  const size = view.byteLength;
  const bytes = new Uint8Array(view.buffer, view.byteOffset, size);
  if (!isStoredForm(bytes)) {
    throw new PtdfaError("UNKNOWN_FORMAT", "the bytes do not start as those of a stored automaton do", {
      hint: "fromBytes takes what toBytes gave. For other formats, use read from @ptdfa/io.",
    });
  }
  if (size < HEADER_BYTES + CHECKSUM_BYTES) throw damaged(`it is cut short, at ${size} bytes`);
  if (MAGIC.some((byte, i) => bytes[i] !== byte)) throw damaged("its line endings were converted");
  const version = view.getUint32(VERSION_AT, true);
  if (version > VERSION) {
    const reason = `the automaton is stored in version ${version} of the form, and this release reads version ${VERSION}`;
    throw new PtdfaError("UNSUPPORTED", reason, { hint: "Upgrade ptdfa." });
  }
  if (version === 0) throw damaged("its version is 0");
  const length = view.getUint32(LENGTH_AT, true);
  if (size < length) throw damaged(`it is cut short, at ${size} of ${length} bytes`);
  if (size > length) throw damaged(`it has ${size} bytes, where its header says ${length}`);
  const end = size - CHECKSUM_BYTES;
  if (crc32(view, end) !== view.getInt32(end, true)) throw damaged("its checksum is wrong");
}

function readAutomaton(columns: ColumnReader): Dfa | Nfa {
  const kinds = columns.indices("kinds", ALPHABET_KINDS.length);
  const kind = AUTOMATON_KINDS[kinds[0]];
  const alphabetKind = ALPHABET_KINDS[kinds[1]];
  const stateNameKind = NAME_KINDS[kinds[2]];
  const tagNameKind = NAME_KINDS[kinds[3]];
  if (kinds.length !== 4 || !kind || !stateNameKind || (tagNameKind !== "none" && tagNameKind !== "strings")) {
    throw damaged("it is of no known kind");
  }

  const alphabet = alphabetKind === "symbols" ? readSymbols(columns) : readClasses(columns, alphabetKind);
  const tagNames = tagNameKind === "none" ? undefined : Object.freeze(columns.strings("tag names"));
  const accept = columns.indices("tags", tagNames && tagNames.length + 1);
  const stateCount = accept.length;
  const initials = columns.indices("initial states", stateCount);
  if (initials.length === 0) throw damaged("it has no initial state");
  if (kind === "dfa" && initials.length > 1) throw damaged("it is a DFA with several initial states");
  checkRising(initials, "initial states");
  const rows = readRows(columns, { stateCount, labelCount: alphabet.size, isNfa: kind === "nfa" });
  const stateNames = readStateNames(columns, stateNameKind, stateCount);
  if (columns.remaining > 0) throw damaged("bytes follow its last column");

  const parts = { ...rows, accept, alphabet, stateNames, tagNames };
  return kind === "dfa" ? Dfa.adopt(parts, initials[0]) : Nfa.adopt(parts, initials);
}

function checkRising(items: ArrayLike<Name>, what: string): void {
  for (let i = 1; i < items.length; i++) if (items[i - 1] >= items[i]) throw damaged(`its ${what} are out of order`);
}

function readSymbols(columns: ColumnReader): Alphabet {
  const integers = columns.indices("integer symbols");
  const names = columns.strings("symbols");
  checkRising(integers, "integer symbols");
  checkRising(names, "symbols");
  if (names.some(isIntegerSymbol)) throw damaged("an integer stands among its other symbols");
  return SymbolAlphabet.adopt(integers, names);
}

function readClasses(columns: ColumnReader, unit: CharUnit): Alphabet {
  const classes = columns.lists("classes", unitSize(unit) + 1, (bounds) => {
    if (bounds.length === 0 || bounds.length % 2 === 1) throw damaged("one of its classes is not made of ranges");
    checkRising(bounds, "ranges of characters");
    return CharSet.adopt(Array.from(bounds));
  });
  checkRising(
    classes.map((set) => set.bounds[0]),
    "classes",
  );
  return ClassAlphabet.of(classes, unit);
}

function readStateNames(
  columns: ColumnReader,
  kind: (typeof NAME_KINDS)[number],
  stateCount: number,
): ArrayLike<Name> | undefined {
  if (kind === "none") return undefined;
  const names = kind === "strings" ? columns.strings("state names") : columns.integers("state names");
  return checkedNames(names, stateCount);
}
