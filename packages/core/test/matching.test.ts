import assert from "node:assert/strict";
import { Random } from "@ptdfa/testing";
import { describe, test } from "vitest";
import { AutomatonBuilder, CharSet, Dfa, EPSILON, Nfa, startCursor, whereStuck } from "../src/index.js";
import { LazyDfa } from "../src/match/lazy-dfa.js";

const set = (...members) => CharSet.of(members);
const manyClasses = Array.from({ length: 300 }, (_, i) => set(0x100 + i));

/** Alphabets of every kind: the inputs that transitions read, and some that are only declared. */
const KINDS = [
  { inputs: ["a", "é", "😀", "97"] },
  { unit: "utf16", inputs: [set("a"), set("é", 0xd83d), set(0xde00, "語"), CharSet.all("utf16")] },
  { unit: "codepoint", inputs: [set("a", "😀"), set("é", 0xd83d), set("語"), CharSet.all("codepoint")] },
  { unit: "codepoint", inputs: [set("a", "é"), set("😀"), set("語"), CharSet.all("codepoint")], declared: manyClasses },
  { unit: "byte", inputs: [set("a", 0xc3), set([0x80, 0xbf]), set([0xe0, 0xf4]), CharSet.all("byte")] },
];
const CHARACTERS = ["a", "a", "a", "é", "語", "😀", "\ud83d", "\ude00", "z"];

function randomNfa(random, { unit, inputs, declared = [] }) {
  const builder = new AutomatonBuilder({ unit });
  for (const input of declared) builder.addSymbol(input);
  const count = 1 + random.below(5);
  for (let i = 0; i < count; i++) builder.setAccepting(builder.addState(), random.below(3));
  for (let i = 0; i < 3 * count; i++) {
    builder.addTransition(random.below(count), random.chance(0.15) ? null : random.pick(inputs), random.below(count));
  }
  return builder.addInitial(0).toNfa();
}

/** Keeps the first transition on each label. */
function dfaWithin(nfa) {
  const moves = [...nfa.transitions()].filter(
    ([tail, label], t, all) => label !== EPSILON && !(all[t - 1]?.[0] === tail && all[t - 1][1] === label),
  );
  const [tails, labels, heads] = [0, 1, 2].map((field) => moves.map((move) => move[field]));
  const { stateCount, accept, alphabet } = nfa;
  return Dfa.fromArrays({ stateCount, accept, alphabet, initial: 0, tails, labels, heads });
}

function naiveTag(automaton, word) {
  const moves = [...automaton.transitions()];
  const follow = (from, read, into) => {
    for (const state of from)
      for (const [tail, label, head] of moves) if (tail === state && label === read) into.add(head);
    return into;
  };
  const close = (states) => follow(states, EPSILON, states);
  let states = close(new Set([0]));
  for (const label of automaton.alphabet.labelsOf(word))
    states = label < 0 ? [] : close(follow(states, label, new Set()));
  const tags = [...states].map((state) => automaton.accept[state]).filter(Boolean);
  return tags.length === 0 ? 0 : Math.min(...tags);
}

/** A string, its characters, or its UTF-8 with perhaps a byte changed. */
function randomWord(random) {
  const text = Array.from({ length: random.below(6) }, () => random.pick(CHARACTERS)).join("");
  if (random.chance(0.6)) return text;
  if (random.chance(0.3)) return [...text, ...(random.chance(0.2) ? ["open"] : [])];
  const bytes = new TextEncoder().encode(text);
  if (random.chance(0.4))
    bytes[random.below(bytes.length + 1)] = random.pick([0x80, 0xa0, 0xc0, 0xe0, 0xed, 0xf4, 0xff]);
  return bytes;
}

test("every kind of word gets the tag of a naive simulation: before a table, with one, and with no cache", () => {
  const random = new Random(1);
  for (const kind of KINDS) {
    for (let round = 0; round < (kind.declared ? 4 : 25); round++) {
      const nfa = randomNfa(random, kind);
      const dfa = dfaWithin(nfa);
      const uncached = new LazyDfa(nfa, nfa.initials, { cacheBytes: 0 });
      for (let i = 0; i < 250; i++) {
        if (i === 100) dfa.accepts("a".repeat(10_000));
        const word = randomWord(random);
        const expected = naiveTag(nfa, word);
        assert.deepEqual(
          [nfa.tagOf(word), uncached.tagOf(word), dfa.tagOf(word)],
          [expected, expected, naiveTag(dfa, word)],
        );
      }
    }
  }
});

test("a cursor reads a text as it steps through it, and whereStuck stops where the steps do", () => {
  const random = new Random(2);
  for (const kind of KINDS.filter(({ declared }) => !declared)) {
    for (let round = 0; round < 25; round++) {
      const nfa = randomNfa(random, kind);
      for (const automaton of [nfa, dfaWithin(nfa)]) {
        for (let i = 0; i < 150; i++) {
          const text = Array.from({ length: random.below(8) }, () => random.pick(CHARACTERS)).join("");
          let [cursor, index] = [startCursor(automaton), 0];
          for (const character of text) {
            if (cursor.step(character) === undefined) break;
            [cursor, index] = [cursor.step(character), index + character.length];
          }
          assert.deepEqual(
            startCursor(automaton).read(text)?.states,
            index === text.length ? cursor.states : undefined,
          );
          const stuck = whereStuck(automaton, text);
          const expected = automaton.accepts(text) ? undefined : [index, cursor.states];
          assert.deepEqual(stuck && [stuck.index, stuck.cursor.states], expected);
        }
      }
    }
  }
});

test("a cursor of an NFA lists the states that only epsilon leaves", () => {
  const transitions = [
    [0, "a", 1],
    [1, null, 2],
  ];
  const nfa = Nfa.from({ initial: 0, accepting: [2], transitions });
  assert.deepEqual(startCursor(nfa).read("a").states, [1, 2]);
});

describe("reading stops once the answer is settled", () => {
  /** Accepts the texts that start with "a". Others fall into a rejecting sink. `padding` states make a table too large. */
  function startsWithA(padding) {
    const builder = new AutomatonBuilder({ unit: "byte" });
    const [start, yes, no] = Array.from({ length: 3 + padding }, () => builder.addState());
    builder.addInitial(start).setAccepting(yes);
    builder.addTransition(start, "a", yes).addTransition(start, set("a").complement("byte"), no);
    for (const sink of [yes, no]) builder.addTransition(sink, CharSet.all("byte"), sink);
    return builder;
  }

  test.each([
    ["a DFA", () => startsWithA(0).toDfa()],
    ["a DFA without a table", () => startsWithA(600_000).toDfa()],
    ["an NFA", () => startsWithA(0).toNfa()],
  ])("for %s", (_, make) => {
    const automaton = make();
    for (const first of ["a", "b"]) {
      let furthest = 0;
      const bytes = new Proxy(new Uint8Array(100_000).fill(first.charCodeAt(0)), {
        get(target, key) {
          furthest = Math.max(furthest, Number(key) || 0);
          return target[key];
        },
      });
      assert.equal(automaton.accepts(bytes), first === "a");
      assert.equal(whereStuck(automaton, bytes)?.index, first === "a" ? undefined : 0);
      assert.equal(startCursor(automaton).read(bytes)?.accepting, first === "a" || undefined);
      assert.ok(furthest < 1000, `read as far as ${furthest}`);
    }
  });
});

test("a word may have more than 2^24 symbols", () => {
  const description = { initial: 0, accepting: [0], transitions: [[0, "a", 0]] };
  const text = "a".repeat(2 ** 24 + 1);
  for (const automaton of [Dfa.from(description), Nfa.from(description)]) {
    assert.equal(automaton.accepts(text), true);
    assert.equal(whereStuck(automaton, `${text}b`).index, text.length);
  }
});

test("the cache of a lazy DFA keeps within its bound", () => {
  // The 20th symbol from the end is "a".
  const transitions = Array.from({ length: 19 }, (_, i) => ["a", "b"].map((symbol) => [i + 1, symbol, i + 2])).flat();
  const nfa = Nfa.from({
    initial: 0,
    accepting: [20],
    transitions: [[0, "a", 0], [0, "b", 0], [0, "a", 1], ...transitions],
  });
  const dfa = new LazyDfa(nfa, nfa.initials, { cacheBytes: 20_000 });
  const random = new Random(3);
  for (let round = 0; round < 100; round++) {
    const text = Array.from({ length: 100 }, () => random.pick(["a", "b"])).join("");
    assert.equal(dfa.tagOf(text), Number(text.at(-20) === "a"));
    assert.ok(dfa.bytes <= 20_000);
  }
  assert.ok(dfa.bytesBuilt > 200_000);
});

test("a DFA matches when it is frozen or behind a Proxy, and matching leaves no trace on it", () => {
  const make = () => Dfa.from({ initial: 0, accepting: [0], transitions: [[0, "a", 0]] });
  for (const dfa of [Object.freeze(make()), new Proxy(make(), {})]) {
    assert.equal(dfa.accepts("a".repeat(100_000)), true);
    assert.equal(dfa.step(0, "a"), 0);
    assert.deepEqual(structuredClone({ ...dfa }), structuredClone(make()));
  }
});
