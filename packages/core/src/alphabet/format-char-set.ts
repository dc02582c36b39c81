import { type CharSet, type CharUnit, rankIn } from "./char-set.js";

/** Letters that are safe to show as they are. A fixed list keeps output the same under every Unicode version. */
const LEGIBLE = [0x20, 0x7f, 0xc0, 0x250, 0x391, 0x3a2, 0x3a3, 0x3ca, 0x400, 0x460, 0x4e00, 0x9fa6];

function formatCharacter(code: number, unit: CharUnit): string {
  if (code === 9 || code === 10 || code === 13) return `\\${"tn  r"[code - 9]}`;
  if (rankIn(LEGIBLE, code) % 2 === 1 && (code < 0x80 || unit !== "byte")) {
    return String.fromCharCode(code).replace(/[\\[\]^-]/, "\\$&");
  }
  const hex = code.toString(16);
  if (code < 0x100) return `\\x${hex.padStart(2, "0")}`;
  // Braces keep two lone surrogates from being read as one code point.
  return unit === "codepoint" && code >= 0xd800 ? `\\u{${hex}}` : `\\u${hex.padStart(4, "0")}`;
}

function formatRanges(set: CharSet, unit: CharUnit): string {
  let text = "";
  for (const [first, last] of set.ranges()) {
    text += formatCharacter(first, unit);
    if (last > first) text += (last > first + 1 ? "-" : "") + formatCharacter(last, unit);
  }
  return text;
}

/**
 * The set as an ECMAScript character class, such as `[a-z]` or `[^"]`, whichever form is shorter.
 * For code points it needs the `u` flag.
 */
export function formatCharSet(set: CharSet, unit: CharUnit): string {
  const listed = `[${formatRanges(set, unit)}]`;
  // Node 20 drops U+10FFFF from a negated class that lists U+10FFFE.
  if (set.has(0x10ffff) && !set.has(0x10fffe)) return listed;
  const negated = `[^${formatRanges(set.complement(unit), unit)}]`;
  return negated.length < listed.length ? negated : listed;
}
