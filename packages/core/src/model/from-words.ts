import { utf16Length } from "../alphabet/code-points.js";
import { listOf, type Name, spell, type Word } from "../alphabet/name.js";
import { SymbolAlphabet } from "../alphabet/symbol-alphabet.js";
import { invalid } from "../errors/error.js";
import { countUp } from "../memory/count-up.js";
import { IntList } from "../memory/int-list.js";
import { sortPairs } from "../memory/sort-pairs.js";
import type { Parts } from "./parts.js";
import { rankLabels } from "./rank-labels.js";

/** In place of a code. It sorts first. */
const END_OF_WORD = -1;

/** A tree whose labels are still the codes that its words are made of. */
type Tree = Omit<Parts, "alphabet">;

/** The prefix tree of `list`, numbered depth-first from the root, 0. Linear in the total length of the words. */
export function prefixTree(list: Iterable<Word>): Parts {
  const words = listOf(list, "words");
  if (words.every((word) => typeof word === "string")) return nameCharacters(sortIntoTree(words));
  const symbols = new Set<string>();
  for (const [i, word] of words.entries()) {
    if (typeof word !== "string" && !Array.isArray(word) && !ArrayBuffer.isView(word)) {
      throw invalid(`words[${i}]`, "a string or an array of symbols", word);
    }
    const what = `a symbol of words[${i}]`;
    for (const symbol of word as Iterable<Name>) symbols.add(spell(symbol, what));
  }
  const alphabet = SymbolAlphabet.of(symbols);
  return { ...sortIntoTree(words.map((word) => alphabet.labelsOf(word))), alphabet };
}

/**
 * A radix sort from the first code on: each state owns the slice of `order` that holds the words with its prefix.
 * The codes of a string are its code points.
 */
function sortIntoTree(words: string[] | number[][]): Tree {
  const isText = typeof words[0] === "string";
  const order = countUp(new Int32Array(words.length));
  const codes = new Int32Array(words.length);
  const offsets = new IntList();
  const labels = new IntList();
  const heads = new IntList();
  const accept = new IntList();
  // Four numbers for each state to come: its slice, its index into those words, and the transition that enters it.
  const pending = [0, words.length, 0, -1];
  while (pending.length > 0) {
    const entry = pending.pop() as number;
    const depth = pending.pop() as number;
    const to = pending.pop() as number;
    let from = pending.pop() as number;
    if (entry >= 0) heads.items[entry] = accept.length;
    for (let i = from; i < to; i++) {
      const word = words[order[i]];
      if (depth >= word.length) codes[i] = END_OF_WORD;
      else codes[i] = typeof word === "string" ? (word.codePointAt(depth) as number) : word[depth];
    }
    sortPairs(codes, order, from, to);
    offsets.push(labels.length);
    accept.push(from < to && codes[from] === END_OF_WORD ? 1 : 0);
    while (from < to && codes[from] === END_OF_WORD) from++;
    // A transition for each code. Its head is filled in when that state gets its number.
    for (let i = from; i < to; i++) {
      if (i > from && codes[i] === codes[i - 1]) continue;
      labels.push(codes[i]);
      heads.push(0);
    }
    // The children are stacked from the last, so that the first is numbered next.
    for (let end = to, t = labels.length - 1; end > from; t--) {
      const code = codes[end - 1];
      let start = end - 1;
      while (start > from && codes[start - 1] === code) start--;
      pending.push(start, end, depth + (isText ? utf16Length(code) : 1), t);
      end = start;
    }
  }
  offsets.push(labels.length);
  return { offsets: offsets.toArray(), labels: labels.toArray(), heads: heads.toArray(), accept: accept.toArray() };
}

/** Turns labels from code points into symbols, whose order differs for digits and past U+D7FF. */
function nameCharacters({ offsets, labels, heads, accept }: Tree): Parts {
  let highest = -1;
  for (let t = 0; t < labels.length; t++) if (labels[t] > highest) highest = labels[t];
  const characters = Array.from(rankLabels(labels, highest), (code) => String.fromCodePoint(code));
  const alphabet = SymbolAlphabet.of(characters);
  const labelOfRank = alphabet.labelsOf(characters);
  if (labelOfRank.some((label, rank) => label !== rank)) {
    for (let t = 0; t < labels.length; t++) labels[t] = labelOfRank[labels[t]];
    for (let state = 0; state < accept.length; state++) sortPairs(labels, heads, offsets[state], offsets[state + 1]);
  }
  return { offsets, labels, heads, accept, alphabet };
}
