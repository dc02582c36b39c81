import type { ClassAlphabet } from "./class-alphabet.js";
import type { Name } from "./name.js";
import type { SymbolAlphabet } from "./symbol-alphabet.js";

/** What an automaton's labels stand for. A label is an index into it, and `kind` tells the two apart. */
export type Alphabet = SymbolAlphabet | ClassAlphabet;

/**
 * A string is read character by character, and an array symbol by symbol.
 * Over character classes, an array holds one-character strings or character codes, and a `Uint8Array` holds UTF-8.
 */
export type Word = string | ArrayLike<Name>;
