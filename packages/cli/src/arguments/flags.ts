/** Every flag, once. Parsing, help and the rewording of hints all read this table. */

export interface Flag {
  readonly short?: string;
  /** What help calls the flag's value. A flag without one is a switch. */
  readonly value?: string;
  readonly choices?: readonly string[];
  readonly help: string;
}

/** Flags that stand for an input, as a file name does. */
export const SOURCE_FLAGS = {
  pattern: { short: "e", value: "PATTERN", help: "a JavaScript regular expression, without its slashes" },
  lexer: { value: "RULES", help: 'a file of rules, one a line: name /pattern/flags, or name "text"' },
} as const satisfies Record<string, Flag>;

export const PATTERN_FLAGS = {
  flags: { value: "FLAGS", help: "the pattern's flags, such as iu" },
  syntax: {
    value: "NAME",
    choices: ["javascript", "textbook"],
    help: "the notation (in a textbook's, + is union)",
  },
  search: { help: "accept texts with a match anywhere, as RegExp#test does" },
  nfa: { help: "start from the pattern's NFA, and not its minimal DFA" },
} as const satisfies Record<string, Flag>;

export const FILE_FLAGS = {
  from: { value: "FORMAT", help: "the format, if the content does not tell; a word list needs it" },
  start: { value: "STATE", help: "a start state, in place of the file's; may be repeated" },
  accept: { value: "STATE", help: "an accepting state, in place of the file's; may be repeated" },
  lines: { value: "FIRST-LAST", help: "read only these lines" },
  strict: { help: "refuse a nondeterministic file" },
  literal: { value: "GUESSES", help: "guesses to turn off, with commas between" },
  epsilon: { value: "SYMBOL", help: "one more symbol that means epsilon" },
  encoding: { value: "NAME", help: "the text encoding, such as shift_jis" },
  symbols: { value: "FILE", help: "an OpenFst symbol table for the labels" },
  zero: { value: "MEANING", choices: ["epsilon", "symbol"], help: "what label 0 is in AT&T text" },
  choices: { help: "read JFLAP's label a,b as a choice, and not as a string" },
  numbered: { help: "labels are numbers in --symbols, or in --symbols-out" },
} as const satisfies Record<string, Flag>;

/** For commands whose result is an automaton. */
export const RESULT_FLAGS = {
  output: { short: "o", value: "FILE", help: "write to FILE, whole or not at all; it may be an input" },
  to: { value: "FORMAT", help: "the format, if not that of -o's extension or the input" },
  dialect: {
    value: "TOOL",
    choices: ["acceptor", "openfst", "foma", "hfst"],
    help: "whose AT&T text to write, if not the input's",
  },
  anchored: { help: "with --to regex, put ^ and $ around the pattern" },
  bytes: { help: "make the result read UTF-8 bytes" },
  complete: { help: "add a sink, so that no transition is missing" },
  "drop-tags": { help: "treat tagged states as simply accepting" },
  "symbols-out": { value: "FILE", help: "write the OpenFst symbol table too" },
} as const satisfies Record<string, Flag>;

export const GENERAL_FLAGS = {
  "work-limit": { value: "STEPS", help: "the most work that a stage may do, such as 1e9, or none" },
  "time-limit": { value: "SECONDS", help: "the most time that such a stage may take, within the work limit" },
  quiet: { short: "q", help: "leave out summaries and notes, but not warnings" },
  help: { short: "h", help: "show this help" },
} as const satisfies Record<string, Flag>;

export const FLAGS = {
  ...SOURCE_FLAGS,
  ...PATTERN_FLAGS,
  ...FILE_FLAGS,
  ...RESULT_FLAGS,
  ...GENERAL_FLAGS,
  "output-dir": { value: "FOLDER", help: "take many files, and write each result there under its file's name" },
  explain: { help: "show each stage, and what became of the states" },
  algorithm: { value: "NAME", choices: ["auto", "valmari-lehtinen"], help: "how to minimize" },
  json: { help: "answer in JSON" },
  mode: { value: "NAME", help: "the mode to start in, if not the first" },
  offset: { value: "COUNT", help: "start so many UTF-16 units into the text" },
  "before-after": { help: "draw it above its minimal form, showing what merges" },
  limit: { value: "COUNT", help: "stop after so many words, or none; 100 if they are infinitely many" },
  "max-length": { value: "LENGTH", help: "the length of the longest words to count, list or draw" },
  "min-length": { value: "LENGTH", help: "the length of the shortest words to list or draw" },
  prefix: { value: "TEXT", help: "list or draw only the words that start so" },
  near: { value: "WORD", help: "list the words within a few edits of WORD, nearest first" },
  "max-edits": { value: "COUNT", help: "the most edits for --near, or none; 2 if not given" },
  transpositions: { help: "for --near, count a swap of two neighbours as one edit" },
  random: { value: "COUNT", help: "draw so many words at random" },
  seed: { value: "NUMBER", help: "draw the same words each time" },
  uniform: { help: "draw every word with the same chance" },
} as const satisfies Record<string, Flag>;

export type FlagName = keyof typeof FLAGS;

export function namesOf<Name extends FlagName>(group: Record<Name, Flag>): Name[] {
  return Object.keys(group) as Name[];
}

/** The flag that sets a library's option: `workLimit` is `--work-limit`. */
export function flagForOption(option: string): string | undefined {
  const renamed: Record<string, FlagName> = { format: "from", match: "search" };
  const name = renamed[option] ?? option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  return Object.hasOwn(FLAGS, name) ? `--${name}` : undefined;
}
