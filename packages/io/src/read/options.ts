import type { Dfa, Name, Nfa, WorkOptions } from "@ptdfa/core";
import { decoderFor, type Input } from "../decode/decode.js";
import type { ReadableFormat } from "../formats.js";
import { checkChoice, invalid, type Notice } from "../notice.js";

/**
 * A convention that is only a guess, and that the `literal` option turns off:
 * - `lists`: the label `a,b` is two symbols.
 * - `ranges`: the label `a-z` is a range of characters.
 * - `outputs`: the label `x/y` has an output, and `a,Z -> X` a stack, so the file is refused.
 * - `epsilon`: `eps`, `λ` and the like read nothing.
 * - `spaces`: a word list's blank lines, and the spaces around its words, mean nothing.
 */
export type Guess = "lists" | "ranges" | "outputs" | "epsilon" | "spaces";

/** Every `Guess`. */
export const GUESSES: readonly Guess[] = ["lists", "ranges", "outputs", "epsilon", "spaces"];

/** How to read. Most files need none of these. */
export interface ReadOptions extends WorkOptions {
  /** The format. It is detected from the content unless given, but `words` and `foma` must be given. */
  readonly format?: ReadableFormat | undefined;
  /** The start state, in place of any that the file marks. */
  readonly start?: Name | undefined;
  /** The file's name, for the places in errors and warnings. */
  readonly file?: string | undefined;
  /** The encoding of bytes that have no byte-order mark, by any name that `TextDecoder` knows. */
  readonly encoding?: string | undefined;
  /** Guesses to turn off, so that such labels are taken as they are written. */
  readonly literal?: readonly Guess[] | undefined;
  /** One more symbol that means epsilon, such as `e` or `_`. */
  readonly epsilon?: string | undefined;
  /** What label 0 means in AT&T text. It is needed when all the labels are numbers and 0 is among them. */
  readonly zero?: "epsilon" | "symbol" | undefined;
  /** The content of an OpenFst symbol table, for AT&T text and Valmari's format. */
  readonly symbols?: Input | undefined;
  /** Whether labels are numbers in `symbols` even if they are also names in it. */
  readonly numbered?: boolean | undefined;
  /** Called with each warning. */
  readonly onWarning?: ((warning: Notice) => void) | undefined;
}

/** A rule that decided how a file was read. */
export interface Convention {
  /** A short name. If it is a `Guess`, the `literal` option turns the rule off. */
  readonly name: string;
  /** What it did in this file. It starts in lower case and has no full stop. */
  readonly description: string;
}

/** An automaton, and how it was read. */
export interface ReadReport {
  /** A `Dfa` whenever the file is deterministic. */
  readonly automaton: Dfa | Nfa;
  /** The format that was given or detected. */
  readonly format: ReadableFormat;
  /** The conventions that were applied. */
  readonly conventions: readonly Convention[];
  /** What may not be as the file's author meant. */
  readonly warnings: readonly Notice[];
  /** For an `Nfa`, the first thing in the file that makes it one. */
  readonly conflict?: Notice;
}

export function checkReadOptions(options: ReadOptions): void {
  if (Object(options) !== options) throw invalid("the options", "an object", options);
  const { start, encoding, literal = [], epsilon, zero, numbered } = options;
  if (start !== undefined && typeof start !== "string" && !Number.isSafeInteger(start)) {
    throw invalid("start", "a string or an integer", start);
  }
  if (encoding !== undefined) decoderFor(encoding);
  if (!Array.isArray(literal)) throw invalid("literal", "a list", literal);
  for (const guess of literal) checkChoice("each item of literal", guess, GUESSES);
  if (epsilon !== undefined && typeof epsilon !== "string") throw invalid("epsilon", "a string", epsilon);
  checkChoice("zero", zero, ["epsilon", "symbol"]);
  checkChoice("numbered", numbered, [true, false]);
}
