import assert from "node:assert/strict";
import { everyString, Random } from "@ptdfa/testing";
import { test } from "vitest";
import {
  CharSet,
  complete,
  countWords,
  countWordsByLength,
  Dfa,
  determinize,
  isEmpty,
  isInfinite,
  isMinimal,
  listWords,
  minimize,
  Nfa,
  startCursor,
  whereStuck,
} from "../../src/index.js";
import { chain, failure, randomAutomaton, range, ring, TEXT_KINDS, TEXTS } from "./samples.js";

function wordsUpTo(automaton, maxLength: number) {
  const words = [];
  for (const word of listWords(automaton)) {
    if (Array.from(word).length > maxLength) break;
    words.push(word);
  }
  return words;
}

test("emptiness, finiteness, counts and listing agree with brute force", () => {
  const random = new Random(1);
  const strings = everyString("ab", 8);
  for (let round = 0; round < 400; round++) {
    const automaton = randomAutomaton(random, ["a", "b"]);
    const words = strings.filter((word) => automaton.accepts(word));
    // With four states, a word of four letters can be pumped.
    const infinite = words.some((word) => word.length >= 4);
    assert.equal(isEmpty(automaton), words.length === 0);
    assert.equal(isInfinite(automaton), infinite);
    assert.deepEqual(wordsUpTo(automaton, 8), words);
    const counts = Array.from({ length: 9 }, (_, n) => BigInt(words.filter((word) => word.length === n).length));
    assert.deepEqual(countWordsByLength(automaton, 8), counts);
    if (infinite) assert.throws(() => countWords(automaton), failure("INVALID_ARGUMENT", /infinitely many/));
    else assert.equal(countWords(automaton), BigInt(words.length));
  }
});

test("over code points, each string is listed and counted once, in order of code", () => {
  const random = new Random(2);
  const key = (word) => [...word].map((character) => character.codePointAt(0).toString(16).padStart(6, "0")).join("");
  const ordered = TEXTS.toSorted((a, b) => key(a).length - key(b).length || (key(a) < key(b) ? -1 : 1));
  for (let round = 0; round < 150; round++) {
    const kind = random.pick(TEXT_KINDS.filter(({ unit }) => unit === "codepoint"));
    const automaton = randomAutomaton(random, kind.inputs, kind);
    const words = ordered.filter((word) => automaton.accepts(word));
    assert.deepEqual(wordsUpTo(automaton, 4), words);
    assert.equal(
      countWordsByLength(automaton, 4).reduce((a, b) => a + b),
      BigInt(words.length),
    );
    assert.equal(isInfinite(automaton), isInfinite(determinize(automaton)));
  }
});

test("counts are exact past 2^53, and their size is budgeted", () => {
  const any = CharSet.all("codepoint");
  assert.equal(countWords(chain("codepoint", [any, any])), 0x110000n ** 2n - 1024n ** 2n);
  const letters = (length) => chain("utf16", Array(length).fill(range("a", "z")));
  assert.equal(countWords(letters(300)), 26n ** 300n);
  assert.equal(countWordsByLength(chain("utf16", [range("0", "2")], true), 99)[99], 3n ** 99n);
  assert.throws(() => countWords(letters(20_000), { workLimit: 100_000 }), failure("WORK_LIMIT"));
  assert.throws(() => countWordsByLength(ring(2), 2e9), failure("WORK_LIMIT"));
  assert.throws(() => countWordsByLength(ring(2), -1), failure("INVALID_ARGUMENT"));
});

test("long paths need no stack and no budget", () => {
  const long = Dfa.fromWords(["x".repeat(100_000)]);
  assert.equal(countWords(long, { workLimit: 0 }), 1n);
  assert.deepEqual(
    Array.from(listWords(long), (word) => word.length),
    [100_000],
  );
  assert.deepEqual(
    wordsUpTo(ring(50_000), 100_000).map((word) => word.length),
    [0, 50_000, 100_000],
  );
});

test("a cycle of epsilon moves makes no words", () => {
  const nfa = Nfa.from({
    initial: 0,
    accepting: [1],
    transitions: [
      [0, null, 1],
      [1, null, 0],
      [1, "a", 2],
      [2, "a", 2],
    ],
  });
  assert.ok(!isInfinite(nfa));
  assert.deepEqual([...listWords(nfa)], [""]);
});

test("words come as arrays where names are longer, and as bytes where they are not UTF-8", () => {
  assert.deepEqual([...listWords(chain(undefined, ["open", "x"]))], [["open", "x"]]);
  assert.deepEqual([...listWords(chain("byte", [range(0x7f, 0x80)]))], ["\x7f", Uint8Array.of(0x80)]);
});

test("isMinimal sees twin, dead and unreachable states", () => {
  const tree = Dfa.fromWords(["tap", "top"]);
  assert.ok(!isMinimal(tree));
  assert.ok(isMinimal(minimize(tree)));
  assert.ok(!isMinimal(complete(minimize(tree))));
  assert.ok(!isMinimal(Dfa.from({ initial: 0, accepting: [0], transitions: [[1, "a", 0]] })));
  assert.ok(!isMinimal(Dfa.from({ initial: 0, accepting: [], transitions: [[0, "a", 0]] })));
  assert.ok(isMinimal(Dfa.fromWords([])));
  assert.ok(
    isMinimal(
      Dfa.from({
        initial: 0,
        accepting: [
          [0, 1],
          [1, 2],
        ],
        transitions: [
          [0, "a", 1],
          [1, "a", 0],
        ],
      }),
    ),
  );
});

test("a cursor offers just the symbols with which some word goes on, and whereStuck follows it", () => {
  const random = new Random(3);
  const strings = everyString("ab", 7);
  for (let round = 0; round < 200; round++) {
    const automaton = randomAutomaton(random, ["a", "b"], { tags: 3 });
    const words = strings.filter((word) => automaton.accepts(word));
    const viable = (prefix) => prefix === "" || words.some((word) => word.startsWith(prefix));
    for (const prefix of everyString("ab", 3)) {
      const cursor = startCursor(automaton).read(prefix);
      assert.equal(cursor !== undefined, viable(prefix));
      const stuck = whereStuck(automaton, prefix);
      const index = [3, 2, 1, 0].find((n) => n <= prefix.length && viable(prefix.slice(0, n)));
      const expected = automaton.accepts(prefix) ? undefined : [index, prefix[index]];
      assert.deepEqual(stuck && [stuck.index, stuck.symbol], expected);
      if (cursor === undefined) continue;
      assert.equal(cursor.tag, automaton.tagOf(prefix));
      assert.deepEqual(
        cursor.nextSymbols(),
        ["a", "b"].filter((symbol) => viable(prefix + symbol)),
      );
    }
  }
});

test("a cursor reads characters in every unit, and reports the automaton's own states", () => {
  const random = new Random(4);
  for (const kind of TEXT_KINDS) {
    for (let round = 0; round < 10; round++) {
      const automaton = randomAutomaton(random, kind.inputs, kind);
      for (const text of TEXTS.slice(0, 150)) {
        const stuck = whereStuck(automaton, text);
        assert.equal(stuck === undefined, automaton.accepts(text));
        assert.ok((stuck?.cursor.states ?? []).every((state) => state < automaton.stateCount));
      }
    }
  }
  const afterHigh = startCursor(chain("codepoint", [CharSet.all("codepoint")], true)).step("\ud83d");
  assert.deepEqual(afterHigh.states, [1]);
  assert.deepEqual(afterHigh.nextCharacters(), range(0xdc00, 0xdfff).complement("codepoint"));
  const { index, symbol, cursor } = whereStuck(Dfa.fromWords(["😀a", "😀b"]), "😀😁");
  assert.deepEqual([index, symbol, cursor.nextCharacters()], [2, "😁", range("a", "b")]);
});
