/** CRC-32, as in gzip and PNG, by "slicing by 8": it takes eight bytes at a step, so that look-ups can overlap. */

const POLYNOMIAL = 0xedb88320;

/** Entry 0x100 * k + b is the remainder of the byte b followed by k zero bytes. */
let remainders: Int32Array | undefined;

function makeRemainders(): Int32Array {
  const table = new Int32Array(8 * 0x100);
  for (let byte = 0; byte < 256; byte++) {
    let remainder = byte;
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? POLYNOMIAL : 0);
    table[byte] = remainder;
  }
  for (let i = 0x100; i < table.length; i++) table[i] = (table[i - 0x100] >>> 8) ^ table[table[i - 0x100] & 255];
  return table;
}

/** The checksum of the first `length` bytes, as a signed integer. */
export function crc32(view: DataView, length: number): number {
  remainders ??= makeRemainders();
  const table = remainders;
  const odd = length % 8;
  let crc = -1;
  for (let at = 0; at < odd; at++) crc = (crc >>> 8) ^ table[(crc ^ view.getUint8(at)) & 255];
  for (let at = odd; at < length; at += 8) {
    const low = crc ^ view.getInt32(at, true);
    const high = view.getInt32(at + 4, true);
    crc =
      table[0x700 + (low & 255)] ^
      table[0x600 + ((low >>> 8) & 255)] ^
      table[0x500 + ((low >>> 16) & 255)] ^
      table[0x400 + (low >>> 24)] ^
      table[0x300 + (high & 255)] ^
      table[0x200 + ((high >>> 8) & 255)] ^
      table[0x100 + ((high >>> 16) & 255)] ^
      table[high >>> 24];
  }
  return ~crc;
}
