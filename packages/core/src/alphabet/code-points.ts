/** The landmarks of Unicode and UTF-16. */

export const ASCII_END = 0x80;
export const FIRST_SURROGATE = 0xd800;
export const FIRST_LOW_SURROGATE = 0xdc00;
export const LAST_SURROGATE = 0xdfff;
export const LAST_UTF16_UNIT = 0xffff;
export const LAST_CODE_POINT = 0x10ffff;

export function isSurrogate(code: number): boolean {
  return code >= FIRST_SURROGATE && code <= LAST_SURROGATE;
}

/** How many UTF-16 units a code point takes. */
export function utf16Length(code: number): number {
  return code > LAST_UTF16_UNIT ? 2 : 1;
}
