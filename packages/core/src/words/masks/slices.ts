/**
 * In free text nearly every token is allowed, and reading them all would be the whole cost of a mask. So tokens are
 * sorted into slices beforehand, by the kinds of their characters and by their number. Where a state allows all text
 * of some kinds up to some length, that slice is allowed unread. The idea is llguidance's, which has fixed slices.
 *
 * Half of all tokens start with a space, and patterns often allow a space only before or between words. So those tokens
 * are sorted by what follows the space, and get a slice of their own, from the state after it.
 */
import { describeLeads, IRREGULAR, type Lead } from "./kinds.js";
import { MaskCache } from "./mask-cache.js";
import { allow, emptyMask, type Tokens } from "./tokens.js";

export const SPACE = 0x20;
const OUTSIDE_CACHE_BYTES = 512 * 1024;

/** Tokens of more characters are in no slice. There are few, and each length costs a mask. */
export const MAX_SLICE_LENGTH = 32;

/** The tokens that have only these kinds of character, and at most so many characters. */
export interface Slice {
  /** Bit k stands for kind k. */
  readonly kinds: number;
  readonly length: number;
}

/** A slice that a state allows. */
export interface AllowedSlice extends Slice {
  /** Whether the state allows no longer text of these kinds, as at the end of counted text. */
  readonly isExact: boolean;
}

export const EMPTY_SLICE: AllowedSlice = { kinds: 0, length: 0, isExact: false };

/** The slices of one vocabulary. */
export class Slices {
  readonly leads: readonly Lead[] = describeLeads();
  /** For each token, the smallest slice that holds it. A length past `MAX_SLICE_LENGTH` means that none does. */
  readonly kinds: Int32Array;
  readonly lengths: Uint8Array;
  /** For each kind, the mask of the tokens that have it. */
  readonly #having: Uint32Array[];
  /** For each length, the mask of the tokens that are no longer, and not empty. */
  readonly #within: Uint32Array[];
  /** For the sets of kinds last used, the mask of the tokens that have another kind. A pattern has few such sets. */
  readonly #outside = new MaskCache(OUTSIDE_CACHE_BYTES);
  /** The mask of the tokens that start with a space. */
  readonly #spaced: Uint32Array;

  constructor(tokens: Tokens) {
    this.kinds = new Int32Array(tokens.count);
    this.lengths = new Uint8Array(tokens.count);
    this.#having = Array.from({ length: IRREGULAR }, () => emptyMask(tokens.count));
    this.#within = Array.from({ length: MAX_SLICE_LENGTH + 1 }, () => emptyMask(tokens.count));
    this.#spaced = emptyMask(tokens.count);
    for (let id = 0; id < tokens.count; id++) {
      const length = this.#classify(tokens, id);
      if (length === Infinity) this.kinds[id] |= 1 << IRREGULAR;
      this.lengths[id] = Math.min(length, MAX_SLICE_LENGTH + 1);
      if (length <= MAX_SLICE_LENGTH) allow(this.#within[length], id);
    }
    for (let length = 1; length <= MAX_SLICE_LENGTH; length++) allowAll(this.#within[length], this.#within[length - 1]);
  }

  /** A new mask of the tokens in `slice` that do not start with a space, and those in `afterSpace` that do. */
  maskOf(slice: Slice, afterSpace: Slice): Uint32Array {
    const mask = this.#tokensIn(slice);
    if (slice.kinds === afterSpace.kinds && slice.length === afterSpace.length) return mask;
    const other = this.#tokensIn(afterSpace);
    const spaced = this.#spaced;
    for (let i = 0; i < mask.length; i++) mask[i] = (mask[i] & ~spaced[i]) | (other[i] & spaced[i]);
    return mask;
  }

  #tokensIn({ kinds, length }: Slice): Uint32Array {
    const mask = this.#within[length].slice();
    if (length > 0)
      forbidAll(
        mask,
        this.#outside.get(String(kinds), () => this.#tokensOutside(kinds)),
      );
    return mask;
  }

  #tokensOutside(kinds: number): Uint32Array {
    const mask = emptyMask(this.kinds.length);
    for (let kind = 0; kind < IRREGULAR; kind++) if ((kinds & (1 << kind)) === 0) allowAll(mask, this.#having[kind]);
    return mask;
  }

  /** Records the kinds that a token has, and returns its length in characters: Infinity if one is irregular, or none. */
  #classify({ bytes, starts }: Tokens, id: number): number {
    const end = starts[id + 1];
    let at = starts[id];
    if (at < end && bytes[at] === SPACE) {
      allow(this.#spaced, id);
      at++;
    }
    if (at === end) return Infinity;
    let length = 0;
    for (; at < end; length++) {
      const { kind, trail } = this.leads[bytes[at++]];
      if (kind === IRREGULAR || at + trail.length > end) return Infinity;
      for (let i = 0; i < trail.length; i++, at++) {
        if (bytes[at] < trail[i][0] || bytes[at] > trail[i][1]) return Infinity;
      }
      this.kinds[id] |= 1 << kind;
      allow(this.#having[kind], id);
    }
    return length;
  }
}

function allowAll(mask: Uint32Array, allowed: Uint32Array): void {
  for (let i = 0; i < mask.length; i++) mask[i] |= allowed[i];
}

function forbidAll(mask: Uint32Array, forbidden: Uint32Array): void {
  for (let i = 0; i < mask.length; i++) mask[i] &= ~forbidden[i];
}
