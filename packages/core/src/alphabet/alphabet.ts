import type { ClassAlphabet } from "./class-alphabet.js";
import type { SymbolAlphabet } from "./symbol-alphabet.js";

/** What an automaton's labels stand for. A label is an index into it, and `kind` tells the two apart. */
export type Alphabet = SymbolAlphabet | ClassAlphabet;
