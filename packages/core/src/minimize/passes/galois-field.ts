/** The field GF(2^32). An element is a polynomial over the bits, with x^k as bit k, so addition is `^`. */

/** The modulus, less its term x^32. It is that of CRC-32, and primitive: the powers of x repeat only after 2^32-1. */
const POLYNOMIAL = 0x04c11db7;

export function timesX(value: number): number {
  // All ones if the product has the term x^32. A branch on that would be mispredicted half the time.
  const overflow = value >> 31;
  return (value << 1) ^ (POLYNOMIAL & overflow);
}

/** By Horner's rule over the bits of `b`. */
export function multiply(a: number, b: number): number {
  let product = 0;
  for (let bit = 31; bit >= 0; bit--) product = timesX(product) ^ Math.imul(a, (b >>> bit) & 1);
  return product;
}

/** By Fermat's little theorem, the inverse is the power 2^32-2, which is 2 + 4 + ... + 2^31. */
export function invert(value: number): number {
  let inverse = 1;
  for (let i = 1, square = value; i < 32; i++) {
    square = multiply(square, square);
    inverse = multiply(inverse, square);
  }
  return inverse;
}
