import {
  CharSet,
  type ClassAlphabet,
  type Dfa,
  equivalent,
  minimize,
  type Nfa,
  toCodePoints,
  WorkBudget,
  type WorkOptions,
} from "@ptdfa/core";
import {
  checkAutomaton,
  checkOptions,
  invalid,
  Stage,
  standardSet,
  WORK_OPTIONS,
  withParts,
} from "@ptdfa/core/internal";
import { closeUnderCase } from "../characters/case-folding.js";
import { compile } from "../compile.js";
import { bestCandidate, type Candidate } from "./best-candidate.js";
import type { Lengths } from "./lengths.js";
import { Printer, quantifier } from "./print.js";
import type { Flags } from "./print-set.js";
import { measureUnfolding } from "./unfolding.js";

/** Options of `toPattern`. */
export interface ToPatternOptions extends WorkOptions {
  /** Whether to put `^` and `$` around the pattern, so that `RegExp#test` accepts just the language. */
  readonly anchored?: boolean | undefined;
  /** Whether the flag `i` may be used where it makes the pattern shorter. The language is the same either way. */
  readonly allowIgnoreCase?: boolean | undefined;
}

/** A pattern as text, for `new RegExp(source, flags)` or `compile(source, { flags })`. */
export interface PatternText {
  /** It may stand between slashes as it is. */
  readonly source: string;
  /** `"u"` if it must be read by code points, `"i"` if that is allowed and shorter, or else empty. */
  readonly flags: string;
}

/** A dictionary has more states than this, few loops, and a trie that is at most so many times as large as its DFA. */
const DICTIONARY_STATES = 2000;
const DICTIONARY_LOOPS = 1;
const DICTIONARY_SHARING = 50;
/** What writing a dictionary and compiling it back may cost, for each edge of its trie. */
const STEPS_PER_TRIE_EDGE = 1000;

/** The minimal DFA for the language, without tags, over UTF-16 units or code points. */
function languageOf(automaton: Dfa | Nfa, budget: WorkBudget): Dfa {
  const given = minimize(automaton, { workLimit: budget });
  const isUtf16 = given.alphabet.kind === "classes" && given.alphabet.unit === "utf16";
  const dfa = isUtf16 ? given : toCodePoints(given, { workLimit: budget });
  return minimize(withParts(dfa, { accept: dfa.accept.map(Math.sign), tagNames: undefined }));
}

/** Without surrogates and what lies beyond U+FFFF, code points and UTF-16 units are the same thing. */
function needsCodePoints({ unit, classes }: ClassAlphabet): boolean {
  const plain = CharSet.of([
    ["\0", "\ud7ff"],
    ["\ue000", "\uffff"],
  ]);
  return unit === "codepoint" && classes.some((set) => set.difference(plain).size > 0);
}

/** The flags under which the language can be written, the plainest first. */
function possibleFlags(alphabet: ClassAlphabet, allowIgnoreCase: boolean): Flags[] {
  if (needsCodePoints(alphabet)) return ["u"];
  if (!allowIgnoreCase) return [""];
  return alphabet.classes.every((set) => closeUnderCase(set, "utf16").equals(set)) ? ["", "i"] : [""];
}

/** The lookahead that allows just `lengths`, for words over `alphabet`. */
function lookaheadFor({ min, max }: Lengths, alphabet: ClassAlphabet): string {
  const lineTerminators = standardSet("lineTerminator");
  const fitsDot = alphabet.classes.every((set) => set.intersection(lineTerminators).size === 0);
  return `(?=${fitsDot ? "." : "[^]"}${quantifier(min, max)}$)`;
}

/** The text of `candidate`, without the anchors that were asked for, but fit to stand between them. */
function write(candidate: Candidate, alphabet: ClassAlphabet, flags: Flags, anchored: boolean): PatternText {
  const { expression, lengths, needsEnd } = candidate;
  const printer = new Printer(flags);
  if (!anchored && !needsEnd && lengths === undefined) return { source: printer.print(expression) || "(?:)", flags };
  const lookahead = lengths === undefined ? "" : lookaheadFor(lengths, alphabet);
  return { source: lookahead + printer.item(expression) + (needsEnd ? "$" : ""), flags };
}

function checkRoundTrip({ source, flags }: PatternText, dfa: Dfa, budget: WorkBudget): void {
  const workLimit = new Stage(budget, { activity: `checking the pattern of ${source.length} characters` });
  if (equivalent(compile(source, { flags, workLimit }), dfa, { workLimit })) return;
  throw new Error("ptdfa has a bug: a pattern did not compile back to the same language");
}

/**
 * An ECMAScript pattern that matches, from start to end, just the strings that `automaton` accepts. Tags play no part.
 * If those are finitely many, an unanchored match of one takes all of it.
 * It is compiled back and compared before it is returned. It can be exponentially larger than the DFA, so this draws on
 * `workLimit`. A symbol that is not one character, or bytes that are not UTF-8, are an `ALPHABET_MISMATCH`.
 */
export function toPattern(automaton: Dfa | Nfa, options: ToPatternOptions = {}): PatternText {
  const checked = checkOptions(options, ["anchored", "allowIgnoreCase", ...WORK_OPTIONS]);
  const { anchored = false, allowIgnoreCase = false } = checked;
  if (typeof anchored !== "boolean") throw invalid("anchored", "true or false", anchored);
  if (typeof allowIgnoreCase !== "boolean") throw invalid("allowIgnoreCase", "true or false", allowIgnoreCase);
  checkAutomaton(automaton, "toPattern");
  const workLimit = WorkBudget.of(checked);
  const dfa = languageOf(automaton, workLimit);
  if (dfa.acceptingCount === 0) return { source: anchored ? "^[]$" : "[]", flags: "" };

  // The trie bounds the pattern, so for a dictionary all the work is linear in the DFA.
  const { edgeCount, loopCount } = measureUnfolding(dfa);
  const isDictionary =
    dfa.stateCount > DICTIONARY_STATES &&
    loopCount <= DICTIONARY_LOOPS &&
    edgeCount <= DICTIONARY_SHARING * dfa.transitionCount;
  const budget = isDictionary ? new Stage(workLimit, { free: STEPS_PER_TRIE_EDGE * edgeCount }) : workLimit;
  const candidate = bestCandidate(dfa, { anchored, isDictionary }, budget);
  const alphabet = dfa.alphabet as ClassAlphabet;
  const { source, flags } = possibleFlags(alphabet, allowIgnoreCase)
    .map((choice) => write(candidate, alphabet, choice, anchored))
    .reduce((best, form) => (form.source.length < best.source.length ? form : best));
  checkRoundTrip({ source, flags }, dfa, budget);
  return { source: anchored ? `^${source}$` : source, flags };
}
