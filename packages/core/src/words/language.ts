import type { Word } from "../alphabet/name.js";
import { checkWord } from "../alphabet/name.js";
import { type FoundWord, Speller } from "../alphabet/speller.js";
import type { WorkBudget } from "../errors/work-budget.js";
import { seek } from "../graph/graph.js";
import type { Dfa } from "../model/dfa.js";
import type { Nfa } from "../model/nfa.js";
import { withoutSplitPairs } from "../text/split-pairs.js";
import { asDfa } from "../text/text.js";
import { codesOf } from "./codes.js";
import { EndingLengths } from "./ending-lengths.js";
import { Runs } from "./runs.js";

/**
 * What listing, numbering and correcting keep of an automaton between queries. Words are arrays of letters here:
 * labels over symbols, and character codes over classes.
 */
export class Language {
  /** Every path in it spells a word of its own. It may have dead states. */
  readonly dfa: Dfa;
  readonly runs: Runs;
  readonly lengths: EndingLengths;
  /** The symbols, if each is a whole character, so that any word can be spelled by joining them. */
  readonly characters: readonly string[] | undefined;
  readonly #speller: Speller;

  constructor(dfa: Dfa) {
    const { alphabet } = dfa;
    const symbols = alphabet.kind === "symbols" ? alphabet.symbols() : undefined;
    this.dfa = dfa;
    this.runs = new Runs(dfa);
    this.lengths = new EndingLengths(dfa);
    this.characters = symbols?.every((symbol) => /^\P{Cs}$/u.test(symbol)) ? symbols : undefined;
    this.#speller = new Speller(alphabet);
  }

  /** The letters of `word`, with -1 for what is no letter of this alphabet. */
  lettersOf(word: Word): number[] {
    const { alphabet } = this.dfa;
    checkWord(word);
    return alphabet.kind === "symbols" ? alphabet.labelsOf(word) : codesOf(word, alphabet.unit);
  }

  /** The label on which `letter` is read, or -1. */
  labelOf(letter: number): number {
    const { alphabet } = this.dfa;
    return alphabet.kind === "symbols" || letter < 0 ? letter : alphabet.labelOf(letter);
  }

  /** The state after `label`, or -1. Unlike `Dfa#next` it checks no argument, and takes the label -1. */
  next(state: number, label: number): number {
    const { dfa } = this;
    const t = seek(dfa, state, label);
    return t < dfa.offsets[state + 1] && dfa.labels[t] === label ? dfa.heads[t] : -1;
  }

  /** The word of the first `length` letters. */
  spell(letters: readonly number[], length = letters.length): FoundWord {
    const { characters } = this;
    if (characters !== undefined) {
      let text = "";
      for (let i = 0; i < length; i++) text += characters[letters[i]];
      return text;
    }
    const word = letters.slice(0, length);
    const isSymbols = this.dfa.alphabet.kind === "symbols";
    return this.#speller.spell(isSymbols ? word.map((label) => this.#speller.letterOf(label)) : word);
  }
}

const languages = new WeakMap<Dfa | Nfa, Language>();

/** The language of `automaton`, which is kept for as long as the automaton is. An NFA is determinized. */
export function languageOf(automaton: Dfa | Nfa, operation: string, budget: WorkBudget): Language {
  let language = languages.get(automaton);
  if (language === undefined) {
    language = new Language(withoutSplitPairs(asDfa(automaton, operation, budget)));
    languages.set(automaton, language);
  }
  return language;
}
