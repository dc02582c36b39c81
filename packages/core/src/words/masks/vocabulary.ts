import { invalid } from "../../errors/error.js";
import { checkOptions } from "../../errors/options.js";
import { WORK_OPTIONS, type WorkOptions } from "../../errors/work-budget.js";
import { checkAutomaton } from "../../model/automaton.js";
import type { Dfa } from "../../model/dfa.js";
import { initialsOf } from "../../model/either-kind.js";
import type { Nfa } from "../../model/nfa.js";
import { Constraint, type Position } from "./constraint.js";
import { MaskCache } from "./mask-cache.js";
import { TokenTrie } from "./token-trie.js";
import { tokensOfTokenizer } from "./tokenizer.js";
import { allow, checkId, packTokens, type Tokens } from "./tokens.js";

const DEFAULT_CACHE_BYTES = 32 * 1024 * 1024;

/** Options of a `Vocabulary`. */
export interface VocabularyOptions {
  /** The ids that end the text. They are allowed just where the cursor accepts, and add nothing to the text. */
  readonly endTokens?: Iterable<number | bigint>;
  /** The number of the model's logits, if that is more than its tokens. The further ids are never allowed. */
  readonly size?: number;
  /** The most memory that remembered masks may take, for all automata together. The default is 32 MiB. */
  readonly cacheBytes?: number;
}

/** A place in an automaton, after some tokens. It never changes, so keep one to go back to it. */
export interface TokenCursor {
  /** Whether the tokens so far spell a word, so that the text may end here. */
  readonly accepting: boolean;
  /**
   * The tokens after which a word can still be reached: token `id` is bit `id & 31` of element `id >>> 5`.
   * An empty token is among them only as an end token. The array is the caller's own, to change at will.
   */
  mask(): Uint32Array;
  /**
   * The cursor after one more token, or `undefined` if the mask does not have it. It needs no mask.
   * After an end token, only end tokens are allowed.
   */
  step(id: number | bigint): TokenCursor | undefined;
}

/** What the cursors from one call of `constrain` share. */
interface Run {
  readonly tokens: Tokens;
  readonly constraint: Constraint;
  readonly options: WorkOptions;
}

/** Nothing can be read in the empty language, or after an end token. */
const NOWHERE: Position = { states: new Int32Array(), pending: [], accepting: false };
const ENDED: Position = { ...NOWHERE, accepting: true };

class PositionCursor implements TokenCursor {
  // Plain fields, so that a cursor can be printed and compared.
  readonly accepting: boolean;
  readonly position: Position;
  readonly #run: Run;

  constructor(run: Run, position: Position) {
    this.accepting = position.accepting;
    this.position = position;
    this.#run = run;
  }

  mask(): Uint32Array {
    const { tokens, constraint, options } = this.#run;
    const mask = constraint.maskAt(this.position, options);
    if (this.accepting) for (const id of tokens.ends) allow(mask, id);
    return mask;
  }

  step(given: number | bigint): TokenCursor | undefined {
    const { tokens, constraint, options } = this.#run;
    const id = checkId(given, tokens.count, "a token's id");
    if (tokens.ends.has(id)) return this.accepting ? new PositionCursor(this.#run, ENDED) : undefined;
    const bytes = tokens.bytes.subarray(tokens.starts[id], tokens.starts[id + 1]);
    const next = bytes.length === 0 ? undefined : constraint.read(this.position, bytes, options);
    return next && new PositionCursor(this.#run, next);
  }
}

/** The tokens of a language model, prepared once for holding its output to any number of automata. */
export class Vocabulary {
  readonly #tokens: Tokens;
  readonly #trie: TokenTrie;
  readonly #masks: MaskCache;
  readonly #constraints = new WeakMap<Dfa | Nfa, Constraint>();

  /**
   * A token's id is its place in `tokens`. A string stands for its UTF-8, and bytes may hold part of a character.
   * Give a token that must never be chosen as an empty one. Linear in their total length.
   */
  constructor(tokens: Iterable<string | Uint8Array>, options?: VocabularyOptions) {
    const {
      endTokens = [],
      size,
      cacheBytes = DEFAULT_CACHE_BYTES,
    } = checkOptions(options, ["endTokens", "size", "cacheBytes"]);
    if (typeof cacheBytes !== "number" || !(cacheBytes >= 0)) {
      throw invalid("cacheBytes", "a number, 0 or more", cacheBytes);
    }
    this.#tokens = packTokens(tokens, endTokens, size);
    this.#trie = new TokenTrie(this.#tokens);
    this.#masks = new MaskCache(cacheBytes);
  }

  /**
   * The vocabulary of a parsed tokenizer.json, for byte-level BPE or SentencePiece; another decoder is `UNSUPPORTED`.
   * Special tokens and unused ids are never allowed, unless they are among `endTokens`.
   */
  static fromTokenizer(json: unknown, options?: VocabularyOptions): Vocabulary {
    return new Vocabulary(tokensOfTokenizer(json), options);
  }

  /** The number of ids, each of which has a bit in a mask. */
  get size(): number {
    return this.#tokens.count;
  }

  /**
   * The cursor before any token, in O(m + n) the first time for an automaton. One over characters is taken as its UTF-8.
   * States are built only as masks and steps reach them, and the limits of `options` hold for each such call by itself.
   */
  constrain(automaton: Dfa | Nfa, options?: WorkOptions): TokenCursor {
    checkAutomaton(automaton, "constrain");
    const checked = checkOptions(options, WORK_OPTIONS);
    const constraint = this.#constraints.get(automaton) ?? new Constraint(automaton, this.#trie, this.#masks);
    this.#constraints.set(automaton, constraint);
    const start = constraint.read({ ...NOWHERE, states: initialsOf(automaton) }, new Uint8Array(), checked);
    return new PositionCursor({ tokens: this.#tokens, constraint, options: checked }, start ?? NOWHERE);
  }
}
