import assert from "node:assert/strict";
import { everyWord, Random } from "@ptdfa/testing";
import { test } from "vitest";
import {
  CharSet,
  complement,
  concatenate,
  countWords,
  Dfa,
  difference,
  equivalent,
  intersection,
  isEmpty,
  isMinimal,
  reverse,
  star,
  union,
} from "../../src/index.js";
import { chain, failure, randomAutomaton, range, ring, TEXT_KINDS, TEXTS } from "./samples.js";

const lowest = (tags: number[]) => Math.min(...tags.filter(Boolean), Infinity) % Infinity || 0;
const cuts = (word) => Array.from({ length: word.length + 1 }, (_, i) => [word.slice(0, i), word.slice(i)]);
const repeats = (a, word) =>
  word.length === 0 || cuts(word).some(([x, y]) => x.length > 0 && a.accepts(x) && repeats(a, y));

/** Each operation, and the tag that it must give to a word. */
const BOOLEAN = [
  [union, (a, b, word) => lowest([a.tagOf(word), b.tagOf(word)])],
  [intersection, (a, b, word) => (b.accepts(word) ? a.tagOf(word) : 0)],
  [difference, (a, b, word) => (b.accepts(word) ? 0 : a.tagOf(word))],
];
const ALL = [
  ...BOOLEAN,
  [concatenate, (a, b, word) => lowest(cuts(word).map(([x, y]) => (a.accepts(x) ? b.tagOf(y) : 0)))],
  [(a) => complement(a), (a, _, word) => +(!word.includes("open") && !a.accepts(word))],
  [(a) => star(a), (a, _, word) => +repeats(a, word)],
  [(a) => reverse(a), (a, _, word) => a.tagOf(word.toReversed())],
];

test("each operation gives the words and tags that brute force does, and a minimal DFA", () => {
  const random = new Random(1);
  const words = everyWord(["a", "b", "open"], 4);
  for (let round = 0; round < 120; round++) {
    const a = randomAutomaton(random, ["a", "b"], { tags: 3 });
    const b = randomAutomaton(
      random,
      random.pick([
        ["a", "b"],
        ["b", "open"],
      ]),
      { tags: 3 },
    );
    for (const [operation, tagOf] of ALL) {
      const result = operation(a, b);
      assert.deepEqual(
        words.map((word) => result.tagOf(word)),
        words.map((word) => tagOf(a, b, word)),
      );
      assert.ok(isMinimal(result));
    }
  }
});

test("every two kinds of alphabet combine as text", () => {
  const random = new Random(2);
  const texts = TEXTS.filter((text) => [...text].length <= 3);
  const utf8 = star(union(chain("byte", ["a"]), chain("byte", ["\xc3", "\xa9"])));
  const sample = (kind) => {
    const automaton = randomAutomaton(random, kind.inputs, { ...kind, tags: 2 });
    return kind.unit === "byte" ? intersection(automaton, utf8) : automaton;
  };
  for (const left of TEXT_KINDS) {
    for (const right of TEXT_KINDS) {
      for (let round = 0; round < 6; round++) {
        const [a, b] = [sample(left), sample(right)];
        for (const [operation, tagOf] of BOOLEAN) {
          const result = operation(a, b);
          assert.deepEqual(
            texts.map((text) => result.tagOf(text)),
            texts.map((text) => tagOf(a, b, text)),
          );
        }
        const joined = concatenate(a, b);
        for (const text of texts) {
          const parts = left.unit === "utf16" && right.unit === "utf16" ? text.split("") : [...text];
          assert.equal(
            joined.accepts(text),
            cuts(parts).some(([x, y]) => a.accepts(x.join("")) && b.accepts(y.join(""))),
          );
        }
      }
    }
  }
});

test("the laws of Boolean and Kleene algebra hold", () => {
  const random = new Random(3);
  const kinds = [{ inputs: ["a", "b"] }, { unit: "utf16", inputs: [range("a", "m"), range("n", "z")] }];
  for (let round = 0; round < 80; round++) {
    const kind = kinds[round % 2];
    const [a, b, c] = [0, 1, 2].map(() => randomAutomaton(random, kind.inputs, kind));
    const laws = [
      [complement(union(a, b)), intersection(complement(a), complement(b))],
      [complement(complement(a)), a],
      [difference(a, b), intersection(a, complement(b))],
      [intersection(a, union(b, c)), union(intersection(a, b), intersection(a, c))],
      [concatenate(a, union(b, c)), union(concatenate(a, b), concatenate(a, c))],
      [concatenate(concatenate(a, b), c), concatenate(a, concatenate(b, c))],
      [star(union(a, b)), star(concatenate(star(a), star(b)))],
      [star(a), union(Dfa.fromWords([""]), concatenate(a, star(a)))],
      [reverse(concatenate(a, b)), concatenate(reverse(b), reverse(a))],
      [reverse(reverse(a)), a],
    ];
    for (const [i, [x, y]] of laws.entries()) assert.ok(equivalent(x, y), `law ${i}, round ${round}`);
  }
});

test("union matches tags by name, and the other operations keep the names of the tags that they keep", () => {
  const named = (tagNames, letters) =>
    Dfa.from({
      initial: "start",
      accepting: letters.map((letter, i) => [letter, i + 1]),
      transitions: letters.map((letter) => ["start", letter, letter]),
      tagNames,
    });
  const [a, b] = [named(["x", "y"], ["a", "b"]), named(["z", "x", "w"], ["b", "c", "d"])];
  const namesIn = (dfa, ...words) => words.map((word) => dfa.tagNames[dfa.tagOf(word) - 1]);
  assert.deepEqual(namesIn(union(a, b), "a", "b", "c", "d"), ["x", "y", "x", "w"]);
  assert.deepEqual(union(a, Dfa.fromWords(["q"])).tagNames, ["x", "y", "1"]);
  assert.deepEqual(namesIn(intersection(a, b), "b"), ["y"]);
  assert.deepEqual(namesIn(difference(b, a), "d"), ["w"]);
  assert.deepEqual(namesIn(concatenate(a, b), "ad"), ["w"]);
  assert.deepEqual(namesIn(reverse(a), "b"), ["y"]);
  assert.deepEqual([star(a).tagNames, complement(a).tagNames], [undefined, undefined]);
});

test("a word that is no text is kept where the result can hold it, and is otherwise refused", () => {
  const named = union(chain(undefined, ["open"]), chain(undefined, ["o"]));
  const letters = chain("utf16", [range("a", "z")]);
  assert.ok(equivalent(difference(named, letters), chain(undefined, ["open"])));
  assert.equal(countWords(difference(letters, named)), 25n);
  assert.throws(() => union(letters, named), failure("ALPHABET_MISMATCH", /"open"/));
  const bytes = chain("byte", [CharSet.all("byte")]);
  assert.ok(equivalent(intersection(bytes, letters), letters));
  assert.throws(() => difference(bytes, letters), failure("ALPHABET_MISMATCH", /not UTF-8/));
});

test("reversing makes no word of a split surrogate pair", () => {
  assert.ok(isEmpty(reverse(chain("codepoint", ["\ud83d", "\ude00"]))));
  assert.ok(reverse(chain("codepoint", ["a", "😀"])).accepts("😀a"));
});

test("a class is not spread over the other automaton's symbols, and only growth is charged", () => {
  const words = Dfa.fromWords(Array.from({ length: 5000 }, (_, i) => String.fromCodePoint(0x4e00 + i)));
  const long = chain("utf16", Array(2000).fill(CharSet.all("utf16")));
  assert.ok(isEmpty(intersection(long, words, { workLimit: 100_000 })));
  assert.equal(union(ring(20_000), ring(20_000), { workLimit: 0 }).stateCount, 20_000);
  assert.equal(reverse(ring(20_000), { workLimit: 0 }).stateCount, 20_000);
  assert.throws(() => union(ring(1009), ring(1013), { workLimit: 10_000 }), failure("WORK_LIMIT"));
  const letter = range("a", "b");
  const twentieth = chain("utf16", [...Array(19).fill(letter), "a", letter], true);
  assert.throws(() => reverse(twentieth, { workLimit: 10_000 }), failure("WORK_LIMIT", /reversing/));
});

test("anything but an automaton is refused", () => {
  for (const [operation] of ALL) assert.throws(() => operation(/a/, ring(1)), failure("INVALID_ARGUMENT"));
});
