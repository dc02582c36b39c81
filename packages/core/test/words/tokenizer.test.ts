import assert from "node:assert/strict";
import { test } from "vitest";
import { CharSet, Dfa, Vocabulary } from "../../src/index.js";
import { chain, failure } from "../languages/samples.js";
import { allowedIds } from "./cases.js";

const anyBytes = chain("byte", [CharSet.all("byte")], true);
const spells = (vocabulary, ids, text) =>
  ids.reduce((cursor, id) => cursor?.step(id), vocabulary.constrain(Dfa.fromWords([text])))?.accepting ?? false;

const byteLevel = {
  decoder: { type: "ByteLevel" },
  model: { type: "BPE", vocab: { Ġthe: 0, Ċ: 1, Ã: 2, "©": 3, ĀġłŃ: 4, Â: 5, "<eos>": 6 } },
  added_tokens: [
    { id: 6, content: "<eos>", special: true },
    { id: 8, content: "<｜a bé｜>", special: false },
  ],
};

const replace = { type: "Replace", pattern: { String: "▁" }, content: " " };
const strip = { type: "Strip", content: " ", start: 1, stop: 0 };
const sequence = (...decoders) => ({ type: "Sequence", decoders });
const pieces = ["<unk>", "▁a▁b", "<0x0A>", "<0xC3>", "<0xA9>", "é"];

test("byte-level BPE spells bytes, and an added token of other characters spells itself", () => {
  const vocabulary = Vocabulary.fromTokenizer(byteLevel);
  assert.ok(spells(vocabulary, [0, 1, 2, 3, 8], " the\né<｜a bé｜>"));
  assert.ok(
    Vocabulary.fromTokenizer(byteLevel)
      .constrain(chain("byte", [0, 0x7f, 0xa0, 0xad]))
      .step(4).accepting,
  );
  assert.deepEqual([vocabulary.size, allowedIds(vocabulary.constrain(anyBytes).mask())], [9, [0, 1, 2, 3, 4, 5, 8]]);
});

test("SentencePiece spells spaces, and bytes if its decoder does", () => {
  const decoder = sequence(replace, { type: "ByteFallback" }, { type: "Fuse" }, strip);
  const vocab = Object.fromEntries(pieces.map((piece, id) => [piece, id]));
  const bpe = Vocabulary.fromTokenizer({ decoder, model: { vocab, unk_token: "<unk>" } });
  assert.ok(spells(bpe, [1, 2, 3, 4, 5], " a b\néé"));
  const model = { vocab: pieces.map((piece) => [piece, -1]), unk_id: 0 };
  const unigram = Vocabulary.fromTokenizer({ decoder: { type: "Metaspace", replacement: "▁" }, model });
  assert.ok(spells(unigram, [1, 2], " a b<0x0A>"));
  for (const vocabulary of [bpe, unigram]) {
    assert.deepEqual(allowedIds(vocabulary.constrain(anyBytes).mask()), [1, 2, 3, 4, 5]);
  }
});

test("a special token can end the text, and size pads the mask", () => {
  const vocabulary = Vocabulary.fromTokenizer(byteLevel, { endTokens: [6], size: 70 });
  const cursor = vocabulary.constrain(Dfa.fromWords([" the"])).step(0n);
  assert.deepEqual([vocabulary.size, cursor.mask(), cursor.step(69)], [70, Uint32Array.of(1 << 6, 0, 0), undefined]);
});

test.each([
  [{ type: "WordPiece", prefix: "##" }, /WordPiece/],
  [sequence({ type: "ByteLevel" }, { type: "BPEDecoder" }), /BPEDecoder/],
  [sequence(replace, strip), /Replace, Strip/],
  [sequence({ ...replace, content: "" }), /Replace with unusual/],
  [sequence(replace, { type: "Fuse" }, { ...strip, stop: 1 }), /Strip with unusual/],
  [{ type: "Metaspace", replacement: "_" }, /Metaspace with unusual/],
  [null, /missing/],
])("the decoder %j is refused by name", (decoder, reason) => {
  assert.throws(() => Vocabulary.fromTokenizer({ ...byteLevel, decoder }), failure("UNSUPPORTED", reason));
});

test("what is no tokenizer is refused", () => {
  const refused = (json, reason, options?) =>
    assert.throws(() => Vocabulary.fromTokenizer(json, options), failure("INVALID_ARGUMENT", reason));
  for (const json of [undefined, null, JSON.stringify(byteLevel), byteLevel.model.vocab]) refused(json, /JSON\.parse/);
  for (const id of [-1, "0", 2 ** 31]) refused({ ...byteLevel, model: { vocab: { a: id } } }, /the id of "a"/);
  refused({ ...byteLevel, added_tokens: [{ id: 3 }] }, /id 3/);
  for (const size of [8, 9.5, 2 ** 31]) refused(byteLevel, /size.*9/, { size });
  refused(byteLevel, /endTokens/, { endToken: 6 });
  assert.throws(() => new Vocabulary(byteLevel), failure("INVALID_ARGUMENT", /fromTokenizer/));
});
