import { Dfa, determinize, listWords, Nfa, PtdfaError } from "@ptdfa/core";
import { expect } from "vitest";
import { type Input, type ReadOptions, read, readWithReport } from "../src/index.js";

/** The first words of the file's language, shortest first, with spaces between their symbols. */
export function wordsOf(input: Input, options?: ReadOptions, limit = 12): string[] {
  const words: string[] = [];
  for (const word of listWords(determinize(read(input, options)))) {
    if (words.push(Array.from(word).join(" ")) === limit) break;
  }
  return words;
}

/** The transitions as `from symbol to`, sorted. */
export function movesOf(input: Input, options?: ReadOptions): string[] {
  const { transitions } = contentOf(read(input, options));
  return transitions.map(([from, symbol, to]) => `${from} ${symbol ?? "(epsilon)"} ${to}`).sort();
}

export function warningsOf(input: Input, options?: ReadOptions): string {
  return readWithReport(input, options)
    .warnings.map(({ reason }) => reason)
    .join("\n");
}

export function errorOf(run: () => unknown): PtdfaError {
  try {
    run();
  } catch (error) {
    if (error instanceof PtdfaError) return error;
    throw error;
  }
  return expect.fail("no error was thrown");
}

/** The code and message with which the file is refused. */
export function refusalOf(input: Input, options?: ReadOptions): string {
  const { code, message } = errorOf(() => read(input, options));
  return `${code} ${message}`;
}

/** All that an automaton holds, by name and in a fixed order. */
export function contentOf(automaton: Dfa | Nfa) {
  const { alphabet, accept, tagNames } = automaton;
  const name = (state: number) => automaton.nameOf(state);
  const states = [...accept.keys()];
  return {
    kind: alphabet.kind === "classes" ? alphabet.unit : alphabet.kind,
    alphabet: Array.from({ length: alphabet.size }, (_, label) => alphabet.nameOf(label)),
    states: states.map(name).sort(),
    starts: Array.from(automaton instanceof Dfa ? [automaton.initial] : automaton.initials, name).sort(),
    accepting: states
      .filter((state) => accept[state] !== 0)
      .map((state) => [name(state), accept[state]])
      .sort(),
    tagNames,
    transitions: Array.from(automaton.transitions(), ([tail, label, head]) => [
      name(tail),
      label < 0 ? null : alphabet.nameOf(label),
      name(head),
    ]).sort(),
  };
}

/** Names that some format or guess gives a meaning to. */
export const AWKWARD_NAMES = [
  ...["", " ", "  ", " a", "a ", "a b", ",", "a,b", ";", "a;b", '"', "'", "'a'", '"a"', "\\", "a\\", "\\n", "\\N"],
  ...["\n", "a\nb", "\r", "\r\n", "\t", "\0", "\x1a", "\x7f", "\x85", "\xa0", "\u2028", "\ufeff", "\ud800", "\udc00x"],
  ...[
    "é",
    "日本",
    "😀",
    "__proto__",
    "constructor",
    "ε",
    "λ",
    "eps",
    "epsilon",
    "<eps>",
    "@0@",
    "@epsilon",
    "\\epsilon",
  ],
  ...[
    "$",
    "&",
    "&amp;",
    "&#949;",
    "&epsilon;",
    "<",
    "<b>x</b>",
    "]]>",
    "a-z",
    "[a-z]",
    "[^a]",
    "[",
    "]",
    "(",
    ")",
    "x/y",
  ],
  ...[
    "a:b",
    "a->b",
    "a,b->c",
    "-",
    "--",
    "∅",
    "{}",
    "{a}",
    "{a,b}",
    "{",
    "*",
    "*a",
    ">a",
    "→a",
    "->",
    "@",
    "@a",
    "#",
    "# a",
  ],
  ...[
    "=1+1",
    "+1",
    "-1",
    "@SUM(A1)",
    "0",
    "00",
    "1",
    "1.0",
    "2000000000",
    "99999999999",
    "%",
    "%3",
    "%Final",
    "!a",
    "|",
  ],
  ...["node", "Edge", "digraph", "start", "start_", "I", "initial", "final", "state", "from", "to", "symbol", "output"],
  ...["remarks", "Σ", "other", "Q", "push", "accept?"],
  ...[
    "yes",
    "null",
    "__start0",
    "secret_node",
    "q0",
    "(START)",
    "#states",
    "@_SPACE_@",
    "@_IDENTITY_SYMBOL_@",
    "Infinity",
  ],
  ...["//", "/*", "a\u200bb", "@NFA-explicit", "des (", "x".repeat(20_000), `${"&\\'".repeat(3000)}`],
];

/** A ring of states with these names, whose transitions read these symbols. */
export function ringOf(states: readonly string[], symbols: readonly string[]): Dfa {
  const transitions = symbols.flatMap((symbol, i) =>
    states.map((state, k): [string, string, string] => [state, symbol, states[(k + 1 + (i % 2)) % states.length]]),
  );
  return Dfa.from({ initial: states[0], accepting: states.slice(-1), transitions });
}

export const SMALL_NFA = Nfa.from({
  initial: ["p", "q"],
  accepting: ["r"],
  transitions: [
    ["p", "a", "p"],
    ["p", "a", "r"],
    ["p", null, "r"],
    ["q", "b", "r"],
    ["r", null, "q"],
  ],
});
