/** The plain spelling of a class, which files hold and `nameOf` gives. It never changes, so it has no shorthands. */

import { type CharSet, type CharUnit, checkCharSet, rankIn, unitSize } from "./char-set.js";
import { FIRST_SURROGATE, LAST_CODE_POINT } from "./code-points.js";

/**
 * The bounds of the letters that are safe to show as they are: ASCII, Latin, Greek, Cyrillic and Chinese.
 * A fixed list keeps output the same under every Unicode version.
 */
const LEGIBLE = [0x20, 0x7f, 0xc0, 0x250, 0x391, 0x3a2, 0x3a3, 0x3ca, 0x400, 0x460, 0x4e00, 0x9fa6];

const LAST_ASCII = 0x7f;

const NAMED_CONTROLS: Record<number, string> = { 9: "\\t", 10: "\\n", 13: "\\r" };

function formatCharacter(code: number, unit: CharUnit): string {
  if (code in NAMED_CONTROLS) return NAMED_CONTROLS[code];
  if (rankIn(LEGIBLE, code) % 2 === 1 && (code <= LAST_ASCII || unit !== "byte")) {
    return String.fromCharCode(code).replace(/[\\[\]^-]/, "\\$&");
  }
  const hex = code.toString(16);
  if (hex.length <= 2) return `\\x${hex.padStart(2, "0")}`;
  // Braces keep two lone surrogates from being read as one code point.
  return unit === "codepoint" && code >= FIRST_SURROGATE ? `\\u{${hex}}` : `\\u${hex.padStart(4, "0")}`;
}

/** Each range of the set, as it stands between the brackets of a class. */
export function formatRanges(set: CharSet, unit: CharUnit): string[] {
  return set.ranges().map(([first, last]) => {
    if (first === last) return formatCharacter(first, unit);
    return formatCharacter(first, unit) + (last > first + 1 ? "-" : "") + formatCharacter(last, unit);
  });
}

/** Whether the set may be written as `[^...]`. Node 20 drops U+10FFFF from a negated class that lists U+10FFFE. */
export function mayNegate(set: CharSet): boolean {
  return !set.has(LAST_CODE_POINT) || set.has(LAST_CODE_POINT - 1);
}

/**
 * The set as an ECMAScript character class, such as `[a-z]` or `[^"]`, whichever form is shorter.
 * For code points it needs the `u` flag.
 */
export function formatCharSet(set: CharSet, unit: CharUnit): string {
  checkCharSet(set, "the argument of formatCharSet");
  const others = set.complement(unit);
  const listed = `[${formatRanges(set, unit).join("")}]`;
  // A complement within the unit would hide the members that lie beyond it.
  if (!mayNegate(set) || set.size + others.size > unitSize(unit)) return listed;
  const negated = `[^${formatRanges(others, unit).join("")}]`;
  return negated.length < listed.length ? negated : listed;
}
