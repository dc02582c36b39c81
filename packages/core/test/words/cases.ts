import { everyWord, type Random } from "@ptdfa/testing";
import { CharSet } from "../../src/index.js";
import { randomAutomaton } from "../languages/samples.js";

const set = (...members) => CharSet.of(members);

/** Alphabets of every kind, each with its letters in rising order, and one that it lacks. */
const KINDS = [
  { inputs: ["a", "b", "😀"], letters: ["a", "b", "😀"], stranger: "z" },
  { inputs: ["close", "open"], letters: ["close", "open"], stranger: "kick" },
  { unit: "utf16", inputs: [set("a", "b", 0xd83d), set(0xde00)], letters: [97, 98, 0xd83d, 0xde00], stranger: 99 },
  { unit: "codepoint", inputs: [set("a", "b", "😀"), set("c")], letters: [97, 98, 99, 0x1f600], stranger: 100 },
  { unit: "codepoint", inputs: [set("a", 0xd83d), set(0xde00)], letters: [97, 0xd83d, 0xde00], stranger: 98 },
  { unit: "byte", inputs: [set(97, 0xc3), set(98, 0xa9)], letters: [97, 98, 0xa9, 0xc3], stranger: 0xff },
];

export const MAX_LENGTH = 5;

/** The form in which the library gives a word. */
function spell({ unit, letters }, word) {
  if (unit === undefined) return letters.includes("open") ? word : word.join("");
  if (unit !== "byte") return String.fromCodePoint(...word);
  const text = Buffer.from(word).toString();
  return text.includes("\ufffd") ? Uint8Array.from(word) : text;
}

/** Over code points, two halves in a row would be read as one character. */
const isSpelled = (kind, word) => kind.unit !== "codepoint" || [...spell(kind, word)].length === word.length;

/** Random automata of every kind, each with a plain list of its words up to `MAX_LENGTH`, shortest first. */
export function* cases(random: Random, rounds: number) {
  for (const kind of KINDS) {
    const candidates = everyWord(kind.letters, MAX_LENGTH).filter((word) => isSpelled(kind, word));
    const probes = everyWord([...kind.letters, kind.stranger], 3).filter((word) => isSpelled(kind, word));
    const ranks = (word) => word.map((letter) => kind.letters.indexOf(letter)).join("");
    for (let round = 0; round < rounds; round++) {
      const automaton = randomAutomaton(random, kind.inputs, kind);
      yield {
        automaton,
        probes,
        words: candidates.filter((word) => automaton.accepts(word)),
        spell: (word) => spell(kind, word),
        inDictionaryOrder: (a, b) => (ranks(a) < ranks(b) ? -1 : 1),
      };
    }
  }
}

export function take(iterable, count: number) {
  const items = [];
  for (const item of iterable) if (items.push(item) === count) break;
  return items;
}

export function isSelected(word, prefix, minLength: number, maxLength: number) {
  return word.length >= minLength && word.length <= maxLength && prefix.every((letter, i) => letter === word[i]);
}

/** Like `Math.random`, but seeded. */
export const uniform = (random: Random) => () => random.below(2 ** 30) / 2 ** 30;

export const allowedIds = (mask) =>
  [...Array(32 * mask.length).keys()].filter((id) => (mask[id >>> 5] >>> (id & 31)) & 1);
