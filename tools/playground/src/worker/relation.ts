import { compare, type Dfa, type FoundWord, type Nfa } from "@ptdfa/core";
import type { Relation, Witness } from "../messages.js";
import { joinNames } from "./word.js";

const SENTENCES = {
  equal: "Both accept the same words.",
  subset: "The second accepts every word that the first does, and more.",
  superset: "The first accepts every word that the second does, and more.",
  disjoint: "They have no word in common.",
  overlap: "They share some words, and each has words of its own.",
};

function witnessOf(who: string, word: FoundWord | undefined): Witness[] {
  if (word === undefined) return [];
  if (word instanceof Uint8Array) {
    return [{ who, shown: `the bytes ${Array.from(word, (byte) => byte.toString(16).padStart(2, "0")).join(" ")}` }];
  }
  const text = typeof word === "string" ? word : joinNames(word);
  const spell = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`;
  const shown = text === "" ? "the empty word" : JSON.stringify(text).replace(/(?! )[\p{Z}\p{C}]/gu, spell);
  // A one-line field drops line breaks.
  return [{ who, shown, word: { text: text.replace(/[\r\n]/g, "↵"), symbols: [...word] } }];
}

/** How two languages relate, in words. */
export function relationOf(first: Dfa | Nfa, second: Dfa | Nfa): Relation {
  const { relation, onlyInA, onlyInB, inBoth } = compare(first, second);
  return {
    name: relation,
    sentence: SENTENCES[relation],
    words: [
      ...witnessOf("Only the first accepts", onlyInA),
      ...witnessOf("Only the second accepts", onlyInB),
      ...witnessOf("Both accept", relation === "overlap" ? inBoth : undefined),
    ],
  };
}
