/**
 * Automata over different kinds of alphabet meet as text, that is, over code points. Two kinds of word are no text:
 * one with a symbol that is not a single character, and bytes that are not UTF-8.
 */
import type { Alphabet } from "../alphabet/alphabet.js";
import { CharSet, type CharUnit, codeOf } from "../alphabet/char-set.js";
import { ClassAlphabet } from "../alphabet/class-alphabet.js";
import type { SymbolAlphabet } from "../alphabet/symbol-alphabet.js";
import { sharedVariables } from "../alphabet/variables.js";
import { shrink } from "../determinize/simplify.js";
import { PtdfaError, show } from "../errors/error.js";
import { finish } from "../errors/race.js";
import { budgetOf, stageFor, WorkBudget, type WorkOptions } from "../errors/work-budget.js";
import { EPSILON } from "../graph/graph.js";
import { Scratch } from "../memory/scratch.js";
import { minimize } from "../minimize/minimize.js";
import { checkAutomaton } from "../model/automaton.js";
import { AutomatonBuilder } from "../model/builder.js";
import { Dfa } from "../model/dfa.js";
import { bareNfaOf, withParts } from "../model/either-kind.js";
import { RowBuilder } from "../model/explore.js";
import { Nfa } from "../model/nfa.js";
import { shareAlphabet } from "../product/join-alphabets.js";
import { Product } from "../product/product.js";
import { searchWord } from "../product/word-search.js";
import { trim } from "../trim/trim.js";
import { decode } from "./decode.js";
import { encodeUtf8 } from "./encode.js";
import { statesInsidePairs } from "./split-pairs.js";

/** A message shows at most so many bytes. */
const BYTES_SHOWN = 16;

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
export function withClasses<A extends Dfa | Nfa>(automaton: A, sets: readonly CharSet[], unit: CharUnit): A {
  const alphabet = ClassAlphabet.of(
    sets.filter((set) => set.size > 0),
    unit,
  );
  const classOf = sets.map((set) => (set.size > 0 ? alphabet.labelOf(set.bounds[0]) : -1));
  const { offsets, labels, heads, accept } = automaton;
  const rows = new RowBuilder();
  for (let state = 0; state < accept.length; state++) {
    for (let t = offsets[state]; t < offsets[state + 1]; t++) {
      if (labels[t] === EPSILON) rows.addTransition(EPSILON, heads[t]);
      else if (classOf[labels[t]] >= 0) rows.addTransition(classOf[labels[t]], heads[t]);
    }
    rows.endState(accept[state]);
  }
  return withParts(automaton, { ...rows.toGraph(), alphabet });
}

/** An automaton for the same words in which some word uses each transition. */
function usefulPart<A extends Dfa | Nfa>(automaton: A): A {
  if (automaton instanceof Dfa) return trim(automaton) as A;
  const { alphabet, tagNames } = automaton;
  const { graph, initials } = shrink(bareNfaOf(automaton), new Scratch());
  return Nfa.adopt({ ...graph, alphabet, tagNames }, initials) as A;
}

/** Makes a class of each one-character symbol, and drops the transitions on the others. */
function symbolsToClasses<A extends Dfa | Nfa>(automaton: A): A {
  const codes = (automaton.alphabet as SymbolAlphabet).symbols().map(codeOf);
  const sets = codes.map((code) => CharSet.of(code < 0 ? [] : [code]));
  const text = withClasses(automaton, sets, "codepoint");
  if (statesInsidePairs(text).length === 0) return text;
  throw new PtdfaError("ALPHABET_MISMATCH", "two symbols in a row are the halves of a surrogate pair", {
    hint: "As text they are one character. Make that character one symbol, or use character classes of UTF-16 units.",
  });
}

/** An automaton of the same kind over code points, for the words of `automaton` that are text. */
export function textOf<A extends Dfa | Nfa>(automaton: A, budget: WorkBudget): A {
  const unit = unitOf(automaton.alphabet);
  if (unit === "codepoint") return automaton;
  return unit === "symbol" ? symbolsToClasses(usefulPart(automaton)) : decode(automaton, budget);
}

let utf8Dfa: Dfa | undefined;

/** The DFA over bytes for all of UTF-8. */
function wellFormedUtf8(): Dfa {
  if (utf8Dfa === undefined) {
    const builder = new AutomatonBuilder({ unit: "codepoint" });
    const state = builder.addState();
    builder.addInitial(state).setAccepting(state).addTransition(state, CharSet.all("codepoint"), state);
    utf8Dfa = encodeUtf8(builder.toDfa(), new WorkBudget());
  }
  return utf8Dfa;
}

/** The DFA for the words over `alphabet` that are text, unless all of them are. */
export function allTextOver(alphabet: Alphabet): Dfa | undefined {
  if (alphabet.kind === "classes") return alphabet.unit === "byte" ? wellFormedUtf8() : undefined;
  const characters = alphabet.symbols().filter((symbol) => codeOf(symbol) >= 0);
  if (characters.length === alphabet.size) return undefined;
  return Dfa.from({ initial: 0, accepting: [0], transitions: characters.map((symbol) => [0, symbol, 0]) });
}

/** A shortest word that is not UTF-8, if `automaton` reads bytes and has one. */
function nonUtf8Word(automaton: Dfa | Nfa, budget: WorkBudget): Uint8Array | undefined {
  if (unitOf(automaton.alphabet) !== "byte") return undefined;
  const utf8 = wellFormedUtf8();
  const stage = stageFor(budget, "checking for UTF-8", [automaton, utf8]);
  const { alphabet } = shareAlphabet([automaton.alphabet, utf8.alphabet], stage);
  const product = new Product([automaton], utf8, alphabet, stage);
  return finish(searchWord(product, { shortest: true, backwards: false }, stage)) as Uint8Array | undefined;
}

/** The first symbol that some word of `automaton` uses and that passes `test`. */
function usedSymbol(automaton: Dfa | Nfa, test: (symbol: string) => boolean): string | undefined {
  const { alphabet } = automaton;
  if (alphabet.kind !== "symbols") return undefined;
  const passes = alphabet.symbols().map(test);
  const label = passes.includes(true) ? usefulPart(automaton).labels.find((used) => passes[used]) : undefined;
  return label === undefined ? undefined : alphabet.nameOf(label);
}

/** Refuses symbols such as 97 beside an automaton over bytes: taking them for mere names would be a guess. So too assignments of different variables. */
export function checkNumberedSymbols(automata: readonly (Dfa | Nfa)[]): void {
  sharedVariables(automata.map(({ alphabet }) => alphabet));
  if (!automata.some(({ alphabet }) => unitOf(alphabet) === "byte")) return;
  for (const automaton of automata) {
    const symbol = usedSymbol(automaton, (name) => /^[1-9]\d\d?$/.test(name) && Number(name) < 0x100);
    if (symbol === undefined) continue;
    throw new PtdfaError("ALPHABET_MISMATCH", `the symbol ${symbol} could be a name or the value of a byte`, {
      hint: "Give both automata the same kind of alphabet.",
    });
  }
}

/** As `textOf`, where no word may be lost. */
export function wholeTextOf<A extends Dfa | Nfa>(automaton: A, budget: WorkBudget): A {
  const symbol = usedSymbol(automaton, (name) => codeOf(name) < 0);
  if (symbol !== undefined) {
    throw new PtdfaError("ALPHABET_MISMATCH", `the symbol ${show(symbol)} is not a character, so it is in no text`, {
      hint: "Name each symbol by one character.",
    });
  }
  const bytes = nonUtf8Word(automaton, budget);
  if (bytes === undefined) return textOf(automaton, budget);
  const shown = Array.from(bytes.subarray(0, BYTES_SHOWN), (byte) => byte.toString(16).padStart(2, "0")).join(" ");
  const reason = `the automaton accepts the bytes ${shown}${bytes.length > BYTES_SHOWN ? " ..." : ""}, which are not UTF-8`;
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
