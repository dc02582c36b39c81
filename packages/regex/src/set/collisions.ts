/** Which patterns of a set match the same texts. Each question is a search by `findWord`, so no union is ever built. */
import { CharSet, ClassAlphabet, Dfa, findWord, type Nfa, type WorkOptions } from "@ptdfa/core";
import { mayOverlap, prefixSignatureOf } from "./prefix-signature.js";
import { inPattern } from "./set-error.js";

/** Two patterns that both match some text. */
export interface Overlap {
  /** The lower index. */
  readonly first: number;
  /** The higher index. */
  readonly second: number;
  /** A short text that both match: printable, and in lower case, where there is a choice. */
  readonly word: string;
}

/** A pattern whose every text some earlier pattern matches. */
export interface ShadowedPattern {
  /** Its index. */
  readonly index: number;
  /** Earlier patterns that between them match all that it does, ascending. None of them can be left out. */
  readonly by: readonly number[];
  /** A text that it matches, chosen as for an `Overlap`; or `undefined` if it matches none. */
  readonly word: string | undefined;
}

/** Trying a letter in lower case takes a pass over the word, so it is done only among its first characters. */
const MAX_RECASED = 200;

/** What a word should avoid: all but printable ASCII in lower case, then in any case, then only controls. */
function unwantedCharacters(): CharSet[] {
  const controls = CharSet.of([
    [0, 0x1f],
    [0x7f, 0x9f],
  ]);
  const unusual = controls.union(CharSet.of([[0x80, 0x10ffff]]));
  return [unusual.union(CharSet.of([["A", "Z"]])), unusual, controls];
}

/** A shortest word that all of `all` accept, among the words of the best characters that have one. */
function readableWord(all: readonly Nfa[], work: WorkOptions): string | undefined {
  const shortestOf = (automata: readonly (Dfa | Nfa)[]): string | undefined =>
    findWord({ all: automata }, { ...work, shortest: true }) as string | undefined;
  const shortest = shortestOf(all);
  if (shortest === undefined) return undefined;
  const { unit } = all[0].alphabet as ClassAlphabet;
  for (const unwanted of unwantedCharacters()) {
    if (![...shortest].some((character) => unwanted.has(character))) break;
    const alphabet = ClassAlphabet.of([unwanted.complement(unit)], unit);
    const loop = { stateCount: 1, initial: 0, accept: [1], tails: [0], labels: [0], heads: [0], alphabet };
    const word = shortestOf([...all, Dfa.fromArrays(loop)]);
    if (word !== undefined) return withFewerCapitals(word, all);
  }
  return withFewerCapitals(shortest, all);
}

/** A word that needs some capitals may still do without others. */
function withFewerCapitals(given: string, all: readonly Nfa[]): string {
  let word = given;
  for (const { 0: capital, index } of given.slice(0, MAX_RECASED).matchAll(/[A-Z]/g)) {
    const lowered = word.slice(0, index) + capital.toLowerCase() + word.slice(index + 1);
    if (all.every((nfa) => nfa.accepts(lowered))) word = lowered;
  }
  return word;
}

export function* findOverlaps(nfas: readonly Nfa[], work: WorkOptions): IterableIterator<Overlap> {
  const signatures = nfas.map(prefixSignatureOf);
  for (let first = 0; first < nfas.length; first++) {
    for (let second = first + 1; second < nfas.length; second++) {
      if (!mayOverlap(signatures[first], signatures[second])) continue;
      const word = inPattern(second, () => readableWord([nfas[first], nfas[second]], work));
      if (word !== undefined) yield { first, second, word };
    }
  }
}

/** `firstMatch` gives the lowest index of a pattern that matches a text. */
export function* findShadowed(
  nfas: readonly Nfa[],
  firstMatch: (text: string) => number,
  work: WorkOptions,
): IterableIterator<ShadowedPattern> {
  for (const [index, nfa] of nfas.entries()) {
    const wordOutside = (earlier: readonly number[]): string | undefined =>
      findWord({ all: [nfa], none: earlier.map((other) => nfas[other]) }, work) as string | undefined;
    const by = inPattern(index, () => findCover(index, wordOutside, firstMatch));
    if (by !== undefined) yield { index, by, word: inPattern(index, () => readableWord([nfa], work)) };
  }
}

/**
 * Earlier patterns that match all that pattern `index` does, if there are such. A word that those chosen so far miss
 * either is won by the pattern itself or shows which to choose next, so the searches meet only a few of them.
 */
function findCover(
  index: number,
  wordOutside: (earlier: readonly number[]) => string | undefined,
  firstMatch: (text: string) => number,
): number[] | undefined {
  let cover: number[] = [];
  for (let word = wordOutside(cover); word !== undefined; word = wordOutside(cover)) {
    const winner = firstMatch(word);
    if (winner === index) return undefined;
    cover.push(winner);
  }
  // The last was needed for a word that all the others miss, but it may have made some of them needless.
  for (const chosen of cover.slice(0, -1)) {
    const others = cover.filter((other) => other !== chosen);
    if (wordOutside(others) === undefined) cover = others;
  }
  return cover.sort((a, b) => a - b);
}
