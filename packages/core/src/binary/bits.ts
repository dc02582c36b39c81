/** An integer as a set of bit positions, 0 to 31. */

/** The positions below `count`, which is at least 1. */
export function lowBits(count: number): number {
  return (-1 >>> Math.max(0, 32 - count)) | 0;
}

export function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}

export function withoutLowestBit(bits: number): number {
  return bits & (bits - 1);
}
