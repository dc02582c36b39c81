import { invalid } from "../errors/error.js";

/** Only the leading bits of each value are used, since in simple generators the others are poor. */
const BITS_PER_DRAW = 16;
/** A fair source leaves the result open after this many further bits less than once in 2^256 draws. */
const SPARE_BITS = 256;
const BITS_PER_HEX_DIGIT = 4;

export function checkRandom(random: () => number): void {
  if (typeof random !== "function") throw invalid("random", "a function like Math.random", random);
}

/** The next value of `random`, checked. */
export function randomFraction(random: () => number): number {
  const value = random();
  if (typeof value === "number" && value >= 0 && value < 1) return value;
  throw invalid("what random returns", "a number, at least 0 and below 1", value);
}

/**
 * A uniform integer in 0..bound-1. The values of `random` are read as the digits of one fraction, until those still to
 * come cannot change the whole part of that fraction times `bound`. Nothing is drawn again, so any source will end.
 */
export function randomBelow(bound: bigint, random: () => number): bigint {
  const neededBits = BITS_PER_HEX_DIGIT * bound.toString(16).length;
  let fraction = 0n;
  for (let bits = BITS_PER_DRAW; ; bits += BITS_PER_DRAW) {
    fraction = (fraction << BigInt(BITS_PER_DRAW)) | BigInt(Math.floor(randomFraction(random) * 2 ** BITS_PER_DRAW));
    if (bits < neededBits) continue;
    const scaled = fraction * bound;
    const lowest = scaled >> BigInt(bits);
    const highest = (scaled + bound - 1n) >> BigInt(bits);
    if (lowest === highest || bits >= neededBits + SPARE_BITS) return lowest;
  }
}
