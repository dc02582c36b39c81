/** Checked by `npm run typecheck`, and never run. */
import {
  type Comparison,
  compare,
  Dfa,
  type FoundWord,
  findWord,
  indexWords,
  listWords,
  minimize,
  type Nfa,
  nearWords,
  type OverText,
  sampleWords,
  type WordIndex,
} from "@ptdfa/core";
import { compile, patternToNfa, toUtf8 } from "../../src/index.js";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `typeOf(value).is<T>(true)` compiles only if the value's type is exactly T. */
declare function typeOf<Actual>(value: Actual): { is<Expected>(same: Same<Actual, Expected>): void };

const pattern = compile(/a/);
const symbols = Dfa.fromWords([["open", "close"]]);

export function wordsOfPatternsAreStrings(): void {
  typeOf(indexWords(pattern).sample()).is<string>(true);
  typeOf(indexWords(patternToNfa(/a/)).at(0)).is<string>(true);
  typeOf([...sampleWords(pattern)]).is<string[]>(true);
  const derived: Dfa & OverText = minimize(pattern);
  typeOf([...listWords(derived)]).is<string[]>(true);
  typeOf([...listWords(pattern)]).is<string[]>(true);
  typeOf([...nearWords(pattern, "b")][0].word).is<string>(true);
  typeOf(findWord({ all: [pattern, patternToNfa(/b/)], none: [symbols] })).is<string | undefined>(true);
  typeOf(compare(pattern, patternToNfa(/b/u)).inBoth).is<string | undefined>(true);
}

export function otherWordsMayBeArraysOrBytes(either: Dfa | Nfa, json: string): void {
  typeOf([...listWords(symbols)]).is<FoundWord[]>(true);
  typeOf([...listWords(either)]).is<FoundWord[]>(true);
  typeOf([...listWords(JSON.parse(json))]).is<FoundWord[]>(true);
  typeOf([...listWords(toUtf8(pattern))]).is<FoundWord[]>(true);
  typeOf([...listWords([pattern, symbols][1])]).is<FoundWord[]>(true);
  typeOf(findWord({ all: [pattern, symbols] })).is<FoundWord | undefined>(true);
  typeOf(compare(pattern, symbols).onlyInB).is<FoundWord | undefined>(true);
}

export function automataOfPatternsMixWithOthers(): [Dfa[], WordIndex, Comparison, string] {
  let dfa = compile(/a/);
  dfa = minimize(symbols);
  const all = [pattern];
  all.push(symbols, dfa);
  return [all, indexWords(pattern), compare(pattern, dfa), indexWords(pattern).sample() as string];
}

export function genericCodeCanTellWordsApart<A extends Dfa | Nfa>(automaton: A): string[] {
  return Array.from(listWords(automaton), (word) => (typeof word === "string" ? word : word.join(" ")));
}
