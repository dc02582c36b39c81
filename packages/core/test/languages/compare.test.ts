import assert from "node:assert/strict";
import { disguise, everyWord, Random, randomDfa } from "@ptdfa/testing";
import { test } from "vitest";
import {
  CharSet,
  compare,
  Dfa,
  distinguish,
  equivalent,
  isEmpty,
  minimize,
  toCodePoints,
  union,
  type Word,
} from "../../src/index.js";
import { chain, failure, randomAutomaton, range, ring, TEXT_KINDS, TEXTS } from "./samples.js";

const VERDICTS = { onlyInA: [true, false], onlyInB: [false, true], inBoth: [true, true] } as const;

/** `words` are in order of length. Each word reported must be true, and none of `words` may be a shorter one. */
function checkComparison(a, b, words: Word[], lengthOf = (word: Word) => Array.from(word).length) {
  const result = compare(a, b);
  for (const [key, [inA, inB]] of Object.entries(VERDICTS)) {
    const first = words.find((word) => a.accepts(word) === inA && b.accepts(word) === inB);
    const found = result[key];
    if (found !== undefined) assert.deepEqual([a.accepts(found), b.accepts(found)], [inA, inB], key);
    if (first === undefined) continue;
    assert.notEqual(found, undefined, key);
    if (!(found instanceof Uint8Array)) assert.ok(lengthOf(found) <= lengthOf(first), key);
  }
  const has = (key: string) => key in result;
  const differing = has("inBoth") ? "overlap" : "disjoint";
  const expected = [
    ["equal", "subset"],
    ["superset", differing],
  ][+has("onlyInA")][+has("onlyInB")];
  assert.equal(result.relation, expected);
  assert.equal(equivalent(a, b), expected === "equal");
  return expected;
}

test("compare and equivalent agree with brute force over different sets of symbols", () => {
  const random = new Random(1);
  const words = everyWord(["a", "b", "open"], 5);
  const relations = new Set();
  for (let round = 0; round < 500; round++) {
    const a = randomAutomaton(random, ["a", "b"], { tags: 2 });
    relations.add(checkComparison(a, randomAutomaton(random, random.pick([["a"], ["a", "b"], ["b", "open"]])), words));
  }
  assert.equal(relations.size, 5);
});

test("compare and equivalent agree with brute force between every two kinds of alphabet", () => {
  const random = new Random(2);
  for (const left of TEXT_KINDS) {
    for (const right of TEXT_KINDS) {
      const shared = left.unit === right.unit ? left.unit : undefined;
      const lengthOf = (word) =>
        shared === "byte" ? Buffer.byteLength(word) : shared === "utf16" ? word.length : [...word].length;
      const words = TEXTS.toSorted((x, y) => lengthOf(x) - lengthOf(y));
      for (let round = 0; round < 12; round++) {
        checkComparison(
          randomAutomaton(random, left.inputs, left),
          randomAutomaton(random, right.inputs, right),
          words,
          lengthOf,
        );
      }
    }
  }
});

test("a disguised copy is equal", () => {
  const random = new Random(3);
  for (let round = 0; round < 100; round++) {
    const plain = randomDfa(random, { states: 12, labels: [0, 1, 2] });
    const [a, b] = [2, 3].map((copies) => Dfa.fromArrays(disguise(random, plain, copies)));
    assert.ok(equivalent(a, b));
    assert.equal(compare(a, b).relation, "equal");
  }
});

test("equal automata with a huge product need no budget, and a huge product is refused", () => {
  const [a, b] = [ring(10_007, true), ring(10_009, true)];
  assert.ok(equivalent(a, b, { workLimit: 0 }));
  assert.deepEqual(compare(a, b, { workLimit: 0 }), { relation: "equal", inBoth: "" });
  const shifted = (length) => Dfa.adopt(ring(length), 1);
  assert.throws(() => compare(shifted(1009), shifted(1013), { workLimit: 10_000 }), failure("WORK_LIMIT"));
});

test("words are printable wherever a word as short is", () => {
  const any = CharSet.all("utf16");
  const none = Dfa.fromWords([]);
  assert.equal(compare(chain("utf16", [any, any]), chain("utf16", [any])).onlyInA, "aa");
  assert.equal(compare(chain("utf16", [range(0, "!")]), none).onlyInA, "!");
  assert.equal(compare(chain("utf16", [range(0x2000, 0x2030)]), none).onlyInA, "‐");
  assert.equal(compare(chain("codepoint", [CharSet.all("codepoint")]), chain("utf16", [any])).onlyInA, "😀");
  // The first letter looks better on the branch that ends badly.
  const forked = union(chain("utf16", ["a", "\0"]), chain("utf16", ["~", "~"]));
  assert.equal(compare(forked, none).onlyInA, "~~");
  assert.equal(compare(forked, forked).inBoth, "~~");
  assert.equal(compare(Dfa.fromWords(["\x01", "z"]), none).onlyInA, "z");
});

test("a path through a split surrogate pair is no word", () => {
  const split = chain("codepoint", ["\ud83d", "\ude00"]);
  assert.ok(isEmpty(split));
  assert.deepEqual(compare(split, Dfa.fromWords([])), { relation: "equal" });
  assert.equal(compare(split, chain("utf16", ["\ud83d", "\ude00"])).onlyInB, "😀");
  assert.ok(
    equivalent(chain("utf16", [CharSet.all("utf16")], true), chain("codepoint", [CharSet.all("codepoint")], true)),
  );
  assert.throws(() => compare(chain(undefined, ["\ud83d", "\ude00"]), split), failure("ALPHABET_MISMATCH"));
  assert.deepEqual(compare(chain(undefined, ["\ud83d", "\ude00"]), Dfa.fromWords(["😀"])).onlyInA, [
    "\ud83d",
    "\ude00",
  ]);
});

test("a longer name is not the characters that spell it", () => {
  const named = union(chain(undefined, ["open"]), chain(undefined, ["o", "k"]));
  const letters = chain("utf16", [range("a", "z")], true);
  assert.deepEqual(compare(named, letters), { relation: "overlap", onlyInA: ["open"], onlyInB: "a", inBoth: "ok" });
  assert.deepEqual(compare(named, Dfa.fromWords(["open"])).onlyInB, ["o", "p", "e", "n"]);
  assert.throws(() => toCodePoints(named), failure("ALPHABET_MISMATCH", /"open"/));
  assert.throws(() => compare(chain(undefined, ["97"]), chain("byte", ["a"])), failure("ALPHABET_MISMATCH", /97/));
});

test("bytes that are not UTF-8 are a word of no text", () => {
  const bytes = (...codes) =>
    chain(
      "byte",
      codes.map((code) => CharSet.of([code])),
    );
  const anyText = chain("codepoint", [CharSet.all("codepoint")], true);
  for (const codes of [[0xff], [0xc0, 0x80], [0xe0, 0x9f, 0xbf], [0xed, 0xa0, 0x80], [0xf4, 0x90, 0x80, 0x80]]) {
    const { relation, onlyInA } = compare(bytes(...codes), anyText);
    assert.deepEqual([relation, onlyInA], ["disjoint", Uint8Array.from(codes)]);
    assert.ok(!anyText.accepts(onlyInA));
    assert.throws(() => toCodePoints(bytes(...codes)), failure("ALPHABET_MISMATCH", /not UTF-8/));
  }
  for (const text of ["\x7f", "\x80", "\u07ff", "\u0800", "\ud7ff", "\ue000", "\ufeff", "\u{10000}", "\u{10ffff}"]) {
    assert.deepEqual(compare(bytes(...Buffer.from(text)), Dfa.fromWords([text])), { relation: "equal", inBoth: text });
    assert.equal(compare(bytes(...Buffer.from(text)), bytes(0)).onlyInA, text);
  }
});

test("distinguish finds a shortest word on which tags differ, just where minimize keeps states apart", () => {
  const random = new Random(4);
  const words = everyWord(["0", "1"], 6);
  for (let round = 0; round < 60; round++) {
    const plain = randomDfa(random, { states: 6, labels: [0, 1], tags: 2, accepting: 0.3, density: 0.85 });
    const from = plain.accept.map((_, initial) => Dfa.fromArrays({ ...plain, initial }));
    for (let p = 0; p < 6; p++) {
      for (let q = 0; q < 6; q++) {
        const found = distinguish(from[0], p, q);
        assert.equal(found?.word.length, words.find((word) => from[p].tagOf(word) !== from[q].tagOf(word))?.length);
        if (found === undefined) assert.deepEqual(minimize(from[p]), minimize(from[q]));
        else assert.deepEqual(found.tags, [from[p].tagOf(found.word), from[q].tagOf(found.word)]);
      }
    }
  }
});

test("distinguish gives an array for states that only a split pair tells apart", () => {
  const dfa = union(chain("codepoint", ["a", "\ud83d", "\ude00"]), chain("codepoint", ["b"]));
  const [p, q] = ["a", "b"].map((letter) => dfa.next(0, dfa.alphabet.labelOf(letter)));
  assert.deepEqual(distinguish(dfa, p, q), { word: "", tags: [0, 1] });
  const dead = Dfa.adopt(
    { ...dfa, offsets: Int32Array.of(...dfa.offsets, dfa.transitionCount), accept: Int32Array.of(...dfa.accept, 0) },
    0,
  );
  assert.deepEqual(distinguish(dead, p, dfa.stateCount), { word: ["\ud83d", "\ude00"], tags: [1, 0] });
  assert.throws(() => distinguish(dfa, 0, 99), failure("UNKNOWN_STATE"));
});
