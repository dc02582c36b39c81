import assert from "node:assert/strict";
import { everyWord, Random } from "@ptdfa/testing";
import { test } from "vitest";
import { AutomatonBuilder, CharSet, Dfa, startCursor, Vocabulary } from "../../src/index.js";
import { chain, failure, randomAutomaton, range, TEXT_KINDS } from "../languages/samples.js";
import { allowedIds } from "./cases.js";

const utf8 = (text: string) => new TextEncoder().encode(text);

/** Follows a random path, and compares each mask and step with `isViable`, which judges all the bytes so far. */
function checkPath(random: Random, vocabulary, tokens, automaton, steps: number, isViable) {
  let cursor = vocabulary.constrain(automaton);
  let bytes = Buffer.alloc(0);
  for (let step = 0; step < steps; step++) {
    const expected = [...tokens.keys()].filter((id) => tokens[id].length > 0 && isViable(bytes, tokens[id]));
    assert.deepEqual(allowedIds(cursor.mask()), expected);
    assert.deepEqual(
      [...tokens.keys()].filter((id) => cursor.step(id)),
      expected,
    );
    const isText = Buffer.from(bytes.toString()).equals(bytes);
    assert.equal(cursor.accepting, automaton.accepts(isText ? bytes.toString() : bytes));
    if (expected.length === 0) return;
    const id = random.pick(expected);
    cursor = cursor.step(id);
    bytes = Buffer.concat([bytes, tokens[id]]);
  }
}

test("over characters of every unit, a mask has the tokens that continue the UTF-8 of some word", () => {
  const random = new Random(1);
  const pieces = [[0x61], [0xc3], [0xa9], [0xf0, 0x9f], [0x98], [0x80], [0xed, 0xa0]];
  const tokens = [...everyWord(pieces, 2).map((word) => Uint8Array.from(word.flat())), utf8("😀"), utf8("a")];
  const vocabulary = new Vocabulary(tokens);
  // Four states need at most three more characters to accept, after the rest of one that is cut.
  const endings = everyWord(["a", "é", "😀"], 3).map((word) => word.join(""));
  const rests = [[], [0xa9], [0x80], [0x98, 0x80]].map((rest) => Buffer.from(rest));
  for (const kind of TEXT_KINDS.filter(({ unit }) => unit !== "byte")) {
    for (let round = 0; round < 25; round++) {
      const automaton = randomAutomaton(random, kind.inputs, kind);
      checkPath(random, vocabulary, tokens, automaton, 4, (bytes, token) => {
        const texts = rests.map((rest) => Buffer.concat([bytes, token, rest]).toString());
        const whole = texts.filter((text) => !text.includes("\ufffd"));
        return whole.some((text) => endings.some((ending) => automaton.accepts(text + ending)));
      });
    }
  }
});

const CHARACTERS = [...'aezAZ09 .-"\\\n\t\0(<é\u00a0\u0800\u2028\ud7ff語😀\u{10ffff}'];

/** Words of one kind of character and of several, long and short, cut anywhere, and some bytes that are no UTF-8. */
function mixedTokens(random: Random) {
  const tokens = Array.from({ length: 400 }, () => {
    const characters = Array.from({ length: 1 + random.below(3) }, () => random.pick(CHARACTERS));
    const length = random.below(random.chance(0.1) ? 40 : 6);
    const bytes = utf8(Array.from({ length }, () => random.pick(characters)).join(""));
    return random.chance(0.2) ? bytes.slice(random.below(3), -1) : bytes;
  });
  const malformed = [
    [0xc0, 0x80],
    [0xe0, 0x80, 0x80],
    [0xed, 0xa0, 0x80],
    [0xf4, 0x90, 0x80, 0x80],
    [0xc3, 0x61],
  ];
  return [...tokens, ...malformed.map((bytes) => Uint8Array.from(bytes))];
}

test("over bytes, so it does in free text, bounded or not", () => {
  const random = new Random(2);
  const tokens = mixedTokens(random);
  const vocabulary = new Vocabulary(tokens);
  const sets = [range("a", "z"), range("a", "y"), range(0, 0x7f), range(0x20, 0xff), range(0, 0xbe), range(0, 0xff)];
  sets.push(CharSet.of(['"', "\\"]).complement("byte"), CharSet.of([0xa9]).complement("byte"));
  for (let round = 0; round < 60; round++) {
    const [usual, odd] = [random.pick(sets), random.pick(sets)];
    const inputs = Array.from({ length: 1 + random.below(45) }, () => (random.chance(0.1) ? odd : usual));
    const split = [odd, odd.complement("byte")].filter((set) => set.size > 0);
    const automaton =
      round % 3 ? chain("byte", inputs, random.chance(0.3)) : randomAutomaton(random, split, { unit: "byte" });
    const start = startCursor(automaton);
    checkPath(random, vocabulary, tokens, automaton, 5, (bytes, token) => start.read([...bytes, ...token]));
  }
});

test("free text is counted in characters, and must be UTF-8", () => {
  const random = new Random(3);
  const tokens = mixedTokens(random);
  const vocabulary = new Vocabulary(tokens);
  for (const banned of ['"\\\n', "\u2028\n", "語", "e"]) {
    for (const limit of [1, 3, 31, 32, 33, 50]) {
      const automaton = chain("codepoint", Array(limit).fill(CharSet.of([...banned]).complement("codepoint")));
      checkPath(random, vocabulary, tokens, automaton, 4, (before, token) => {
        const bytes = Buffer.concat([before, token]);
        try {
          const text = new TextDecoder("utf-8", { fatal: true }).decode(bytes, { stream: true });
          const length = [...text].length + (utf8(text).length < bytes.length ? 1 : 0);
          return length <= limit && ![...banned].some((character) => text.includes(character));
        } catch {
          return false;
        }
      });
    }
  }
});

test("tokens that start with a space are judged from the state after it", () => {
  const random = new Random(7);
  const texts = everyWord([" ", "a", "Z"], 5).map((word) => word.join(""));
  const tokens = texts.map(utf8);
  const vocabulary = new Vocabulary(texts);
  const sets = [CharSet.of([" "]), range("a", "z"), CharSet.of([" ", ["a", "z"]]), range(" ", "~")];
  for (let round = 0; round < 100; round++) {
    const inputs = [random.pick(sets), ...Array(random.below(6)).fill(random.pick(sets))];
    const automaton = chain("byte", inputs, random.chance(0.3));
    const start = startCursor(automaton);
    checkPath(random, vocabulary, tokens, automaton, 2, (bytes, token) => start.read([...bytes, ...token]));
  }
});

test("a mask made from that of a like state is right, whether that allows more tokens or fewer", () => {
  const random = new Random(5);
  const texts = Array.from({ length: 600 }, () =>
    Array.from({ length: random.below(50) }, () => (random.chance(0.05) ? "b" : "a")).join(""),
  );
  const vocabulary = new Vocabulary(texts);
  const [narrow, wide] = [CharSet.of(["a"]), range("a", "b")];
  for (let round = 0; round < 10; round++) {
    const inputs = Array.from({ length: 120 }, () => (random.chance(0.04) ? narrow : wide));
    const cursors = [vocabulary.constrain(chain("codepoint", inputs))];
    while (cursors.length <= inputs.length) cursors.push(cursors.at(-1).step(texts.indexOf("a")));
    for (const at of random.permutation(cursors.length)) {
      const fits = (text) => at + text.length <= 120 && [...text].every((c, i) => c === "a" || inputs[at + i] === wide);
      const expected = [...texts.keys()].filter((id) => texts[id] !== "" && fits(texts[id]));
      assert.deepEqual(allowedIds(cursors[at].mask()), expected);
    }
  }
});

test("masks stay right when the caller changes them, when they are forgotten, and in a large automaton", () => {
  const tokens = ["a", "b", "", "ab", "bb", "a"];
  const text = Array.from(new Random(4).permutation(3000), (number) => "ab"[number % 2]).join("");
  const automaton = Dfa.fromWords([text]);
  for (const cacheBytes of [undefined, 0, 1000]) {
    const vocabulary = new Vocabulary(tokens, { cacheBytes });
    assert.equal(vocabulary.size, 6);
    assert.deepEqual(allowedIds(vocabulary.constrain(Dfa.fromWords(["bb"])).mask()), [1, 4]);
    for (let at = 0, cursor = vocabulary.constrain(automaton); at < text.length; at++) {
      cursor.mask().fill(0xffffffff);
      const expected = [...tokens.keys()].filter((id) => tokens[id] !== "" && text.startsWith(tokens[id], at));
      assert.deepEqual(allowedIds(cursor.mask()), expected);
      cursor = cursor.step(tokens.indexOf(text[at]));
    }
  }
});

test("cursors at different places are told apart by deep equality", () => {
  const automaton = Dfa.fromWords(["aab"]);
  const start = new Vocabulary(["a", "aa"]).constrain(automaton);
  assert.notDeepEqual(start, start.step(0));
  assert.deepEqual(start.step(1), start.step(0).step(0));
  assert.notDeepEqual(startCursor(automaton), startCursor(automaton).step("a"));
});

test("an empty language allows nothing, and an empty vocabulary has an empty mask", () => {
  const cursor = new Vocabulary(["a"]).constrain(Dfa.fromWords([]));
  assert.deepEqual([cursor.mask(), cursor.accepting, cursor.step(0)], [Uint32Array.of(0), false, undefined]);
  assert.deepEqual(new Vocabulary([]).constrain(Dfa.fromWords(["a"])).mask(), new Uint32Array());
});

test("bad arguments are refused", () => {
  const refused = (action, reason) => assert.throws(action, failure("INVALID_ARGUMENT", reason));
  for (const tokens of [undefined, null, "abc", { a: 0 }]) refused(() => new Vocabulary(tokens), /the tokens/);
  for (const token of [7, [97], undefined, "\ud83d"]) refused(() => new Vocabulary(["a", token]), /tokens\[1\]/);
  refused(() => new Vocabulary(new Map([["a", 0]])), /tokens\[0\]/);
  refused(() => new Vocabulary([], { cacheBytes: -1 }), /cacheBytes/);
  const vocabulary = new Vocabulary(["a"]);
  refused(() => vocabulary.constrain(/a/), /Compile the RegExp/);
  refused(() => vocabulary.constrain("a"), /constrain/);
  for (const endTokens of [0, [1], ["0"]]) refused(() => new Vocabulary(["a"], { endTokens }), /endTokens/);
  for (const id of [-1, 1, 1n, -1n, 0.5, "a"]) refused(() => vocabulary.constrain(Dfa.fromWords(["a"])).step(id), /id/);
  assert.throws(() => vocabulary.constrain(chain(undefined, ["open"])), failure("ALPHABET_MISMATCH", /open/));
});

test("an NFA is determinized only where it is walked, and each call has the work limit to itself", () => {
  const builder = new AutomatonBuilder();
  builder.addInitial(builder.addState());
  for (const symbol of "ab") builder.addTransition(0, symbol, 0);
  builder.addTransition(0, "a", builder.addState());
  for (let state = 1; state < 30; state++) {
    const head = builder.addState();
    for (const symbol of "ab") builder.addTransition(state, symbol, head);
  }
  const explosive = builder.setAccepting(30).toNfa();
  const tokens = everyWord(["a", "b"], 9).map((word) => word.join(""));
  const vocabulary = new Vocabulary(tokens);
  assert.throws(() => vocabulary.constrain(explosive, { workLimit: 100 }).mask(), failure("WORK_LIMIT"));
  const random = new Random(6);
  let cursor = vocabulary.constrain(explosive, { workLimit: 100_000 });
  for (let text = ""; text.length < 300; ) {
    assert.equal(allowedIds(cursor.mask()).length, tokens.length - 1);
    assert.equal(cursor.accepting, text.at(-30) === "a");
    const id = 1 + random.below(tokens.length - 1);
    cursor = cursor.step(id);
    text += tokens[id];
  }
});

test("cursors outlast the states that are dropped to bound memory, even within a character", () => {
  const scattered = CharSet.of([...Array.from({ length: 64 }, (_, i) => 2 * i), "é"]);
  const length = 9000;
  const vocabulary = new Vocabulary([Uint8Array.of(0xc3), Uint8Array.of(0xa9, 0xc3), Uint8Array.of(0xa9), "bb"]);
  const first = vocabulary.constrain(chain("codepoint", Array(length).fill(scattered))).step(0);
  let cursor = first;
  for (let read = 1; read < length; read++) cursor = cursor.step(1);
  assert.deepEqual([allowedIds(cursor.mask()), cursor.step(2).accepting], [[2], true]);
  assert.deepEqual(
    [allowedIds(first.mask()), allowedIds(first.step(2).mask())],
    [
      [1, 2],
      [0, 3],
    ],
  );
});

test("a token is not allowed if every word after it needs a lone surrogate", () => {
  const vocabulary = new Vocabulary(["a", "b", "c", "d"]);
  const [high, low] = [range(0xd83d, 0xd83d), range(0xde00, 0xde00)];
  for (const unit of ["utf16", "codepoint"]) {
    const builder = new AutomatonBuilder({ unit });
    const start = builder.addState();
    for (const inputs of [
      ["a", high],
      ["b", high, null, low],
      ["c", low, high],
      ["d", "é"],
    ]) {
      let state = start;
      for (const input of inputs) {
        const head = builder.addState();
        builder.addTransition(state, input, head);
        state = head;
      }
      builder.setAccepting(state);
    }
    const cursor = vocabulary.constrain(builder.addInitial(start).toNfa());
    assert.deepEqual(allowedIds(cursor.mask()), unit === "utf16" ? [1, 3] : [3]);
  }
});

test("end tokens are allowed just where the cursor accepts, whatever their text, and nothing else follows them", () => {
  const start = new Vocabulary(["a", "", "a"], { endTokens: [1, 2n] }).constrain(Dfa.fromWords(["a", "aa"]));
  assert.deepEqual([allowedIds(start.mask()), start.step(1), start.step(2)], [[0], undefined, undefined]);
  assert.deepEqual(allowedIds(start.step(0n).mask()), [0, 1, 2]);
  const ended = start.step(0).step(2);
  assert.deepEqual([ended.accepting, allowedIds(ended.mask()), ended.step(0)], [true, [1, 2], undefined]);
});

test("states that differ only in whether a far character leads to a word get different masks", () => {
  const run = "a".repeat(20);
  const cut = Uint8Array.of(...utf8(run), 0xf0);
  const vocabulary = new Vocabulary(["x", "y", cut, ...Array(50).fill("a")]);
  for (const unit of ["utf16", "codepoint"]) {
    const builder = new AutomatonBuilder({ unit });
    const start = builder.addState();
    for (const first of "xy") {
      let state = start;
      const text = `${first}${run}😀`;
      for (const input of unit === "utf16" ? text.split("") : text) {
        const head = builder.addState();
        builder.addTransition(state, input, head);
        if (input === "a") builder.setAccepting(head);
        state = head;
      }
      if (first === "x") builder.setAccepting(state);
    }
    builder.addInitial(start);
    for (const automaton of [builder.toDfa(), builder.toNfa()]) {
      const cursor = vocabulary.constrain(automaton);
      const allowsCut = (id) => allowedIds(cursor.step(id).mask()).includes(2);
      assert.deepEqual([allowsCut(0), allowsCut(1)], [true, false]);
    }
  }
});
