/**
 * Reads a Hugging Face tokenizer.json. Its vocabulary has each token in a spelling of its own, and its decoder says how
 * that becomes text. Only decoders that give each token the same bytes wherever it stands can be masked for.
 */
import { isIndex } from "../../alphabet/name.js";
import { invalid, PtdfaError, show } from "../../errors/error.js";
import { BYTE_COUNT } from "./byte-automaton.js";
import { MAX_TOKENS } from "./tokens.js";

interface Decoder {
  readonly type: string;
  readonly decoders?: readonly Decoder[];
  readonly pattern?: { readonly String?: string };
  readonly replacement?: string;
  readonly content?: string;
  readonly start?: number;
  readonly stop?: number;
}

/** The parts of the file that are read. */
interface TokenizerJson {
  readonly decoder?: Decoder | null;
  readonly model?: {
    /** Ids by spelling, or for a Unigram model each spelling and its score, by id. */
    readonly vocab?: Record<string, number> | readonly (readonly [string, number])[];
    readonly unk_token?: string | null;
    readonly unk_id?: number | null;
  };
  readonly added_tokens?: readonly { readonly id: number; readonly content: string; readonly special?: boolean }[];
}

type Decode = (spelling: string) => string | Uint8Array;

/** SentencePiece's mark for a space, U+2581. */
const SPACE_MARK = "▁";
/** Its decoders in their order, as `nameOf` gives them. A Strip before Fuse would act on every token. */
const SENTENCE_PIECE = /^(Metaspace|Replace)(, ByteFallback)?(, Fuse(, Strip)?)?$/;

/** A decoder's type, marked if its settings are not those of SentencePiece. */
function nameOf(decoder: Decoder | null | undefined): string {
  const { type = "missing", pattern, replacement = SPACE_MARK, content, start = 0, stop = 0 } = decoder ?? {};
  const isUnusual =
    (type === "Metaspace" && replacement !== SPACE_MARK) ||
    (type === "Replace" && (pattern?.String !== SPACE_MARK || content !== " ")) ||
    (type === "Strip" && (content !== " " || start > 1 || stop > 0));
  return isUnusual ? `${type} with unusual settings` : type;
}

/** In byte-level BPE a printable Latin-1 character stands for its own byte, and U+0100 onwards for the other bytes. */
function byteLevel(): Decode {
  const bytes = new Map<string, number>();
  for (let byte = 0, standIn = BYTE_COUNT; byte < BYTE_COUNT; byte++) {
    const own = String.fromCharCode(byte);
    bytes.set(/[!-~¡-¬®-ÿ]/.test(own) ? own : String.fromCharCode(standIn++), byte);
  }
  return (spelling) => {
    const token = new Uint8Array(spelling.length);
    for (let i = 0; i < token.length; i++) {
      const byte = bytes.get(spelling[i]);
      // A token that was added as plain text may have other characters, and then stands for itself.
      if (byte === undefined) return spelling;
      token[i] = byte;
    }
    return token;
  };
}

function sentencePiece(hasByteFallback: boolean): Decode {
  return (spelling) => {
    const hex = hasByteFallback ? /^<0x([\dA-Fa-f]{2})>$/.exec(spelling)?.[1] : undefined;
    return hex === undefined ? spelling.replaceAll(SPACE_MARK, " ") : Uint8Array.of(Number.parseInt(hex, 16));
  };
}

function decodeOf(decoder: Decoder | null | undefined): Decode {
  const names = (Array.isArray(decoder?.decoders) ? decoder.decoders : [decoder]).map(nameOf).join(", ");
  if (names === "ByteLevel") return byteLevel();
  if (SENTENCE_PIECE.test(names)) return sentencePiece(names.includes("ByteFallback"));
  throw new PtdfaError("UNSUPPORTED", `the tokenizer's decoder is ${names}, not byte-level BPE's or SentencePiece's`, {
    hint: "Give the bytes of each token to `new Vocabulary`.",
  });
}

/** The text or bytes of each token, by id. Special tokens, the unknown token and unused ids are empty. */
export function tokensOfTokenizer(json: unknown): (string | Uint8Array)[] {
  const { decoder, model, added_tokens: added }: TokenizerJson = Object(json);
  if (typeof model?.vocab !== "object" || model.vocab === null || !Array.isArray(added ?? [])) {
    throw new PtdfaError("INVALID_ARGUMENT", "fromTokenizer takes a parsed tokenizer.json, which has `model.vocab`", {
      hint: "Pass what JSON.parse gives for that file.",
    });
  }
  const decode = decodeOf(decoder);
  const tokens: (string | Uint8Array)[] = [];
  const add = (spelling: unknown, id: number, isSpecial = false): void => {
    if (typeof spelling !== "string") throw invalid(`the token with id ${show(id)}`, "a string", spelling);
    if (!isIndex(id, MAX_TOKENS)) throw invalid(`the id of ${show(spelling)}`, `an integer below ${MAX_TOKENS}`, id);
    while (tokens.length < id) tokens.push("");
    tokens[id] = isSpecial || spelling === model.unk_token || id === model.unk_id ? "" : decode(spelling);
  };
  const { vocab } = model;
  if (Array.isArray(vocab)) for (const [id, entry] of vocab.entries()) add(entry?.[0], id);
  else for (const [spelling, id] of Object.entries(vocab)) add(spelling, id);
  for (const token of added ?? []) add(token?.content, token?.id, token?.special);
  return tokens;
}
