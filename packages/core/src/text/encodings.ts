/** How UTF-8 and UTF-16 write a code point: as a leading unit and some trailing ones, each a digit of its number. */
import { CharSet } from "../alphabet/char-set.js";
import {
  ASCII_END,
  FIRST_LOW_SURROGATE,
  FIRST_SURROGATE,
  LAST_CODE_POINT,
  LAST_SURROGATE,
  LAST_UTF16_UNIT,
} from "../alphabet/code-points.js";
import { clip, type RangeTransition } from "./ranges.js";

/** The sequences of one length. */
export interface Form {
  /** It is valid just for the code points from..to-1, which rules out overlong sequences. */
  readonly from: number;
  readonly to: number;
  /** What is added to the value of the digits. */
  readonly base: number;
  /** The unit that stands for the leading digit 0, and the number of units after it. */
  readonly lead: number;
  readonly trailing: number;
}

export interface Encoding {
  /** The units that are code points by themselves, and those that longer sequences are made of. */
  readonly singles: CharSet;
  readonly parts: CharSet;
  /** The unit that stands for the trailing digit 0, and the number of such digits. */
  readonly trail: number;
  readonly radix: number;
  /** Those of more than one unit, rising. */
  readonly forms: readonly Form[];
}

const SURROGATES_END = LAST_SURROGATE + 1;
const BASIC_PLANE_END = LAST_UTF16_UNIT + 1;
const UNICODE_END = LAST_CODE_POINT + 1;

export const HIGH_SURROGATES = CharSet.of([[FIRST_SURROGATE, FIRST_LOW_SURROGATE - 1]]);
export const LOW_SURROGATES = CharSet.of([[FIRST_LOW_SURROGATE, LAST_SURROGATE]]);
export const NON_SURROGATES = HIGH_SURROGATES.union(LOW_SURROGATES).complement("codepoint");

export const ASCII: Form = { from: 0, to: ASCII_END, base: 0, lead: 0, trailing: 0 };

export const UTF8: Encoding = {
  singles: CharSet.of([[0, ASCII_END - 1]]),
  parts: CharSet.of([[ASCII_END, 0xff]]),
  trail: 0x80,
  radix: 64,
  forms: [
    { from: ASCII_END, to: 0x800, base: 0, lead: 0xc0, trailing: 1 },
    { from: 0x800, to: BASIC_PLANE_END, base: 0, lead: 0xe0, trailing: 2 },
    { from: BASIC_PLANE_END, to: UNICODE_END, base: 0, lead: 0xf0, trailing: 3 },
  ],
};

/** A lone surrogate counts as a code point. */
export const UTF16: Encoding = {
  singles: CharSet.of([[0, LAST_UTF16_UNIT]]),
  parts: CharSet.of([[FIRST_SURROGATE, LAST_SURROGATE]]),
  trail: FIRST_LOW_SURROGATE,
  radix: SURROGATES_END - FIRST_LOW_SURROGATE,
  forms: [{ from: BASIC_PLANE_END, to: UNICODE_END, base: BASIC_PLANE_END, lead: FIRST_SURROGATE, trailing: 1 }],
};

/** The parts of `ranges` that `form` can write. No sequence stands for a surrogate. */
export function validParts(ranges: readonly RangeTransition[], { from, to }: Form): RangeTransition[] {
  if (to <= FIRST_SURROGATE || from >= SURROGATES_END) return clip(ranges, from, to);
  return [...clip(ranges, from, FIRST_SURROGATE), ...clip(ranges, SURROGATES_END, to)];
}
