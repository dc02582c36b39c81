import type { Dfa, Name, Nfa, WorkOptions } from "@ptdfa/core";
import { checkOptions, invalid, WORK_OPTIONS } from "@ptdfa/core/internal";
import { decoderFor, type Input } from "../text/decode.js";
import { checkChoice, checkVariables, type Notice } from "../text/notice.js";

/**
 * A convention that is only a guess, and that the `literal` option turns off:
 * - `lists`: the label `a,b` is two symbols.
 * - `ranges`: the label `a-z` is a range of characters.
 * - `outputs`: the label `x/y` has an output, and `a,Z -> X` a stack, so the file is refused.
 * - `epsilon`: `eps`, `λ` and the like read nothing.
 * - `spaces`: a word list's blank lines, and the spaces around its words, mean nothing.
 * - `marks`: `->p` is a start and `q*` accepts, and the marks are no part of the names.
 * - `roles`: the parts of a file that are not named, or whose names are not known, are told by what they hold.
 */
export type Guess = "lists" | "ranges" | "outputs" | "epsilon" | "spaces" | "marks" | "roles";

/** Every `Guess`. */
export const GUESSES: readonly Guess[] = ["lists", "ranges", "outputs", "epsilon", "spaces", "marks", "roles"];

/** How to read a file whose format is settled. Every format takes all of these, and ignores those that are for another. */
export interface ReaderOptions extends WorkOptions {
  /** The start state, or a list of them, in place of any that the file marks. */
  readonly start?: Name | readonly Name[] | undefined;
  /** The accepting state, or a list of them, in place of any that the file marks. */
  readonly accept?: Name | readonly Name[] | undefined;
  /** The first and the last line to read, counted from 1. The last may be `Infinity`. */
  readonly lines?: readonly [first: number, last: number] | undefined;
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
  /** Whether JFLAP's label `a,b` is a choice of symbols. JFLAP itself reads three characters in a row. */
  readonly choices?: boolean | undefined;
  /** Whether Aldebaran's `i` and `tau` are actions like any other, as they are to `reduce`. */
  readonly transitionSystem?: boolean | undefined;
  /** Whether the alphabet has all of libfsm's bytes, or all assignments of `@NFA-bits`, as `complement` needs. */
  readonly wholeAlphabet?: boolean | undefined;
  /** For `@NFA-bits`: variables besides the file's own. Files can be compared only over the same variables. */
  readonly variables?: readonly string[] | undefined;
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
export interface ReaderReport {
  /** A `Dfa` whenever the file is deterministic. */
  readonly automaton: Dfa | Nfa;
  /** Whose variant of the format the file is, where the format has several. */
  readonly dialect?: string;
  /** For `@NFA-bits`, the variables that the symbols assign. Pass them on to `write`, or to `read` for another file. */
  readonly variables?: readonly string[];
  /** The conventions that were applied. */
  readonly conventions: readonly Convention[];
  /** What may not be as the file's author meant. */
  readonly warnings: readonly Notice[];
  /** If the layout was guessed, one line to check it by: the start, the accepting states, the symbols and epsilon. */
  readonly summary?: string;
  /** For an `Nfa`, the first thing in the file that makes it one. */
  readonly conflict?: Notice;
}

const SWITCHES = ["numbered", "choices", "transitionSystem", "wholeAlphabet"] as const;
const OPTION_NAMES = [
  ...[
    "format",
    "start",
    "accept",
    "lines",
    "file",
    "encoding",
    "literal",
    "epsilon",
    "zero",
    "symbols",
    "variables",
    "onWarning",
  ],
  ...SWITCHES,
  ...WORK_OPTIONS,
];

/** The names that the `start` or `accept` option gives. */
export function namesInOption(value: ReaderOptions["start"]): string[] {
  return [value ?? []].flat().map(String);
}

export function checkReadOptions<Options extends ReaderOptions>(given: Options | undefined): Partial<Options> {
  const options = checkOptions(given, OPTION_NAMES);
  const { start, accept = [], lines = [1, 1], encoding, literal = [], epsilon, zero }: ReaderOptions = options;
  const areNames = (value: unknown): boolean =>
    [value].flat().every((name) => typeof name === "string" || Number.isSafeInteger(name));
  if (start !== undefined && (!areNames(start) || namesInOption(start).length === 0)) {
    throw invalid("start", "a string, an integer, or a list of one or more", start);
  }
  if (!areNames(accept)) throw invalid("accept", "a string, an integer, or a list of them", accept);
  const [first, last] = Array.isArray(lines) && lines.length === 2 ? lines : [0, 0];
  if (!(Number.isInteger(first) && (Number.isInteger(last) || last === Infinity) && first >= 1 && first <= last)) {
    throw invalid("lines", "[first, last], with 1 <= first <= last", lines);
  }
  if (encoding !== undefined) decoderFor(encoding);
  checkVariables(options.variables);
  if (!Array.isArray(literal)) throw invalid("literal", "a list", literal);
  for (const guess of literal) checkChoice("each item of literal", guess, GUESSES);
  if (epsilon !== undefined && typeof epsilon !== "string") throw invalid("epsilon", "a string", epsilon);
  checkChoice("zero", zero, ["epsilon", "symbol"]);
  for (const name of SWITCHES) checkChoice(name, options[name], [true, false]);
  return options;
}
