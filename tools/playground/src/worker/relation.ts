import { compare, type Dfa, type FoundWord } from "@ptdfa/core";
import type { Relation } from "../messages.js";

const SENTENCES = {
  equal: "Both accept the same words.",
  subset: "The second accepts every word that the first does, and more.",
  superset: "The first accepts every word that the second does, and more.",
  disjoint: "They have no word in common.",
  overlap: "They share some words, and each has words of its own.",
};

function describe(who: string, word: FoundWord | undefined): Relation["words"] {
  if (word === undefined) return [];
  if (word instanceof Uint8Array) {
    return [{ who, shown: `the bytes ${Array.from(word, (byte) => byte.toString(16).padStart(2, "0")).join(" ")}` }];
  }
  const text =
    typeof word === "string" ? word : word.map((name) => (/^$|\s/.test(name) ? `"${name}"` : name)).join(" ");
  const spell = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`;
  const shown = text === "" ? "the empty word" : JSON.stringify(text).replace(/(?! )[\p{Z}\p{C}]/gu, spell);
  // A one-line field drops line breaks.
  return [{ who, shown, text: /[\r\n]/.test(text) ? undefined : text }];
}

/** How two languages relate, in words. */
export function relationOf(first: Dfa, second: Dfa): Relation {
  const { relation, onlyInA, onlyInB, inBoth } = compare(first, second);
  return {
    name: relation,
    sentence: SENTENCES[relation],
    words: [
      ...describe("Only the first accepts", onlyInA),
      ...describe("Only the second accepts", onlyInB),
      ...describe("Both accept", relation === "overlap" ? inBoth : undefined),
    ],
  };
}
