/** The bytes that the parsers compare with, by name. Import it whole, as `Byte`. */

export const [TAB, NEWLINE, RETURN, SPACE] = [0x09, 0x0a, 0x0d, 0x20];
export const [QUOTE, APOSTROPHE, BACKSLASH, SLASH, HASH, STAR] = [0x22, 0x27, 0x5c, 0x2f, 0x23, 0x2a];
export const [COMMA, SEMICOLON, COLON, DOT, MINUS, PLUS, EQUALS] = [0x2c, 0x3b, 0x3a, 0x2e, 0x2d, 0x2b, 0x3d];
export const [OPEN_BRACKET, CLOSE_BRACKET, OPEN_BRACE, CLOSE_BRACE] = [0x5b, 0x5d, 0x7b, 0x7d];
export const [OPEN_PARENTHESIS, CLOSE_PARENTHESIS, LESS, GREATER] = [0x28, 0x29, 0x3c, 0x3e];
export const [DIGIT_ZERO, UNDERSCORE, DOLLAR] = [0x30, 0x5f, 0x24];
/** Bytes from here up are parts of longer characters. */
export const NON_ASCII = 0x80;
/** The two bytes of a no-break space. */
export const [NBSP_FIRST, NBSP_SECOND] = [0xc2, 0xa0];

export function isNoBreakSpace(bytes: Uint8Array, at: number): boolean {
  return bytes[at] === NBSP_FIRST && bytes[at + 1] === NBSP_SECOND;
}

export function isDigit(byte: number): boolean {
  return byte >= 0x30 && byte <= 0x39;
}

/** An ASCII letter in lower case. The two cases differ in one bit. */
export function lowerCase(byte: number): number {
  return byte | 0x20;
}

/** Whether the byte is an ASCII letter, a digit or an underscore. */
export function isWordByte(byte: number): boolean {
  return isDigit(byte) || (lowerCase(byte) >= 0x61 && lowerCase(byte) <= 0x7a) || byte === UNDERSCORE;
}

/** Whether the byte is in a character of UTF-8, but not its first. */
export function isContinuation(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}
