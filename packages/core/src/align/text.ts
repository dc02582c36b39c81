/**
 * Automata over different kinds of alphabet meet as text, that is, over code points. Two kinds of word are no text:
 * one with a symbol that is not a single character, and bytes that are not UTF-8.
 */
import type { Alphabet } from "../alphabet/alphabet.js";
import { CharSet, type CharUnit, codeOf } from "../alphabet/char-set.js";
import { ClassAlphabet } from "../alphabet/class-alphabet.js";
import type { SymbolAlphabet } from "../alphabet/symbol-alphabet.js";
import { PtdfaError, show } from "../errors/error.js";
import { budgetOf, type WorkBudget, type WorkOptions } from "../errors/work-budget.js";
import { sortPairs } from "../memory/sort-pairs.js";
import { minimize } from "../minimize/minimize.js";
import { checkAutomaton } from "../model/automaton.js";
import { AutomatonBuilder } from "../model/builder.js";
import { Dfa } from "../model/dfa.js";
import { withParts } from "../model/either-kind.js";
import type { Nfa } from "../model/nfa.js";
import { shorten } from "../model/rows.js";
import { trim } from "../trim/trim.js";
import { decode } from "./decode.js";
import { shortestWord } from "./shortest-word.js";
import { statesInsidePairs } from "./split-pairs.js";

/** What one step of an automaton reads. */
export function unitOf(alphabet: Alphabet): "symbol" | "utf16" | "codepoint" | "byte" {
  return alphabet.kind === "symbols" ? "symbol" : alphabet.unit;
}

/** A `Dfa` as it is, and an `Nfa` by way of `minimize`, which is the fastest way to any DFA for it. */
export function asDfa(automaton: Dfa | Nfa, operation: string, budget: WorkBudget): Dfa {
  checkAutomaton(automaton, operation);
  return automaton instanceof Dfa ? automaton : minimize(automaton, { workLimit: budget });
}

/** The same states, with each label reading the characters sets[label]. Transitions on an empty set are dropped. */
export function withClasses(dfa: Dfa, sets: readonly CharSet[], unit: CharUnit): Dfa {
  const alphabet = ClassAlphabet.of(
    sets.filter((set) => set.size > 0),
    unit,
  );
  const classOf = sets.map((set) => (set.size > 0 ? alphabet.labelOf(set.bounds[0]) : -1));
  const offsets = new Int32Array(dfa.stateCount + 1);
  const labels = new Int32Array(dfa.transitionCount);
  const heads = new Int32Array(dfa.transitionCount);
  let kept = 0;
  for (let state = 0; state < dfa.stateCount; state++) {
    for (let t = dfa.offsets[state]; t < dfa.offsets[state + 1]; t++) {
      if (classOf[dfa.labels[t]] < 0) continue;
      labels[kept] = classOf[dfa.labels[t]];
      heads[kept++] = dfa.heads[t];
    }
    offsets[state + 1] = kept;
    sortPairs(labels, heads, offsets[state], kept);
  }
  return withParts(dfa, { offsets, labels: shorten(labels, kept), heads: shorten(heads, kept), alphabet });
}

/** Makes a class of each one-character symbol, and drops the transitions on the others. */
function symbolsToClasses(dfa: Dfa): Dfa {
  const codes = (dfa.alphabet as SymbolAlphabet).symbols().map(codeOf);
  const text = withClasses(
    dfa,
    codes.map((code) => CharSet.of(code < 0 ? [] : [code])),
    "codepoint",
  );
  if (statesInsidePairs(text).length === 0) return text;
  throw new PtdfaError("ALPHABET_MISMATCH", "two symbols in a row are the halves of a surrogate pair", {
    hint: "As text they are one character. Make that character one symbol, or use character classes of UTF-16 units.",
  });
}

/** The DFA over code points for the words of `dfa` that are text. */
export function textOf(dfa: Dfa, budget: WorkBudget): Dfa {
  const unit = unitOf(dfa.alphabet);
  if (unit === "codepoint") return dfa;
  return unit === "symbol" ? symbolsToClasses(trim(dfa)) : decode(dfa, budget);
}

/** The well-formed byte sequences of the Unicode standard. State k, for k up to 3, awaits k more bytes. */
function wellFormedUtf8(): Dfa {
  // biome-ignore format: a table
  const moves = [
    [0, 0x00, 0x7f, 0], [1, 0x80, 0xbf, 0], [2, 0x80, 0xbf, 1], [3, 0x80, 0xbf, 2],
    [0, 0xc2, 0xdf, 1], [0, 0xe1, 0xec, 2], [0, 0xee, 0xef, 2], [0, 0xf1, 0xf3, 3],
    [0, 0xe0, 0xe0, 4], [4, 0xa0, 0xbf, 1], [0, 0xed, 0xed, 5], [5, 0x80, 0x9f, 1],
    [0, 0xf0, 0xf0, 6], [6, 0x90, 0xbf, 2], [0, 0xf4, 0xf4, 7], [7, 0x80, 0x8f, 2],
  ];
  const builder = new AutomatonBuilder({ unit: "byte" });
  while (builder.stateCount < 8) builder.addState();
  for (const [tail, first, last, head] of moves) builder.addTransition(tail, CharSet.of([[first, last]]), head);
  return builder.addInitial(0).setAccepting(0).toDfa();
}

/** A shortest word that is not UTF-8, if `dfa` reads bytes and has one. */
export function nonUtf8Word(dfa: Dfa, budget: WorkBudget): Uint8Array | undefined {
  if (unitOf(dfa.alphabet) !== "byte") return undefined;
  return shortestWord(dfa, "and not", wellFormedUtf8(), budget) as Uint8Array | undefined;
}

/** The first symbol that some word of `dfa` uses and that passes `test`. */
function usedSymbol(dfa: Dfa, test: (symbol: string) => boolean): string | undefined {
  if (dfa.alphabet.kind !== "symbols") return undefined;
  const passes = dfa.alphabet.symbols().map(test);
  const label = passes.includes(true) ? trim(dfa).labels.find((used) => passes[used]) : undefined;
  return label === undefined ? undefined : dfa.alphabet.nameOf(label);
}

/** Refuses symbols such as 97 beside an automaton over bytes: taking them for mere names would be a guess. */
export function checkNumberedSymbols(dfa: Dfa, other: Dfa): void {
  if (unitOf(other.alphabet) !== "byte") return;
  const symbol = usedSymbol(dfa, (name) => /^[1-9]\d\d?$/.test(name) && Number(name) < 0x100);
  if (symbol === undefined) return;
  throw new PtdfaError("ALPHABET_MISMATCH", `the symbol ${symbol} could be a name or the value of a byte`, {
    hint: "Give both automata the same kind of alphabet.",
  });
}

function nonCharacterSymbol(dfa: Dfa): string | undefined {
  return usedSymbol(dfa, (name) => codeOf(name) < 0);
}

/** Whether some word of `dfa` is no text. */
export function hasNonTextWord(dfa: Dfa, budget: WorkBudget): boolean {
  return (nonCharacterSymbol(dfa) ?? nonUtf8Word(dfa, budget)) !== undefined;
}

/** As `textOf`, where no word may be lost. */
export function wholeTextOf(dfa: Dfa, budget: WorkBudget): Dfa {
  const symbol = nonCharacterSymbol(dfa);
  if (symbol !== undefined) {
    throw new PtdfaError("ALPHABET_MISMATCH", `the symbol ${show(symbol)} is not a character, so it is in no text`, {
      hint: "Name each symbol by one character.",
    });
  }
  const bytes = nonUtf8Word(dfa, budget);
  if (bytes === undefined) return textOf(dfa, budget);
  const shown = Array.from(bytes.subarray(0, 16), (byte) => byte.toString(16).padStart(2, "0")).join(" ");
  const reason = `the automaton accepts the bytes ${shown}${bytes.length > 16 ? " ..." : ""}, which are not UTF-8`;
  throw new PtdfaError("ALPHABET_MISMATCH", reason, { hint: "Stay with bytes: toUtf8 converts text to them." });
}

/**
 * A DFA over classes of code points that accepts the same strings with the same tags. It need not be minimal.
 * Throws `ALPHABET_MISMATCH` if some word is no text: it has a symbol such as "open", or is bytes that are not UTF-8.
 */
export function toCodePoints(automaton: Dfa | Nfa, options?: WorkOptions): Dfa {
  const budget = budgetOf(options);
  return wholeTextOf(asDfa(automaton, "toCodePoints", budget), budget);
}
