/**
 * In free text nearly every token is allowed, and reading them all would be the whole cost of a mask. So tokens are
 * sorted into slices beforehand, by the kinds of their characters and by their number. Where a state allows all text
 * of some kinds up to some length, that slice is allowed unread. The idea is llguidance's, which has fixed slices.
 */
import { describeLeads, IRREGULAR, type Lead } from "./kinds.js";
import { allow, emptyMask, type Tokens } from "./tokens.js";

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

  constructor(tokens: Tokens) {
    this.kinds = new Int32Array(tokens.count);
    this.lengths = new Uint8Array(tokens.count);
    this.#having = Array.from({ length: IRREGULAR }, () => emptyMask(tokens.count));
    this.#within = Array.from({ length: MAX_SLICE_LENGTH + 1 }, () => emptyMask(tokens.count));
    for (let id = 0; id < tokens.count; id++) {
      const length = this.#classify(tokens, id);
      if (length === Infinity) this.kinds[id] |= 1 << IRREGULAR;
      this.lengths[id] = Math.min(length, MAX_SLICE_LENGTH + 1);
      if (length > 0 && length <= MAX_SLICE_LENGTH) allow(this.#within[length], id);
    }
    for (let length = 1; length <= MAX_SLICE_LENGTH; length++) {
      const shorter = this.#within[length - 1];
      const mask = this.#within[length];
      for (let i = 0; i < mask.length; i++) mask[i] |= shorter[i];
    }
  }

  /** A new mask of the tokens in a slice. */
  maskOf({ kinds, length }: Slice): Uint32Array {
    const mask = this.#within[length].slice();
    for (let kind = 0; length > 0 && kind < IRREGULAR; kind++) {
      if ((kinds & (1 << kind)) === 0) forbidAll(mask, this.#having[kind]);
    }
    return mask;
  }

  /** Records the kinds that a token has, and returns its length in characters, or Infinity if one is irregular. */
  #classify({ bytes, starts }: Tokens, id: number): number {
    const end = starts[id + 1];
    let length = 0;
    for (let at = starts[id]; at < end; length++) {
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

function forbidAll(mask: Uint32Array, forbidden: Uint32Array): void {
  for (let i = 0; i < mask.length; i++) mask[i] &= ~forbidden[i];
}
