/** Text in a picture is set in a fixed-width font, so that its size is known without measuring it. */

/** The advance of a fixed-width character, in ems, rounded up over the usual fonts. */
const COLUMN_WIDTH = 0.61;
/** The first of the CJK radicals. */
const FIRST_WIDE_CHARACTER = "\u2e80";
/** A tooltip holds what the picture shortens, up to this many characters. */
export const TOOLTIP_LENGTH = 1000;

const NAMED_CONTROLS: Record<string, string> = { "\t": "\\t", "\n": "\\n", "\r": "\\r" };

/** Spells out what a reader could not see, and what XML cannot hold. */
function escapeInvisible(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Cs}\u2028\u2029\ufffe\uffff]/gu, (character) => {
    const code = character.codePointAt(0) as number;
    return NAMED_CONTROLS[character] ?? `\\u{${code.toString(16)}}`;
  });
}

/** A name as it is shown. It is quoted if it is empty, has a space at either end, or matches `confusing`. */
export function legible(name: string, confusing?: RegExp): string {
  const shown = escapeInvisible(name);
  return /^$|^\s|\s$/.test(shown) || confusing?.test(shown) ? `"${shown}"` : shown;
}

/** At most `length` characters of `text`, the last of them an ellipsis if any were left out. */
export function shorten(text: string, length: number): string {
  // A character is at most two UTF-16 units, so this much of a long text tells whether it fits.
  const characters = [...text.slice(0, 2 * length + 2)];
  return characters.length <= length ? text : `${characters.slice(0, length - 1).join("")}…`;
}

/** The width of `text` in points. East Asian characters and emoji take about two columns. */
export function widthOf(text: string, fontSize: number): number {
  let columns = 0;
  for (const character of text) columns += character >= FIRST_WIDE_CHARACTER ? 2 : 1;
  return columns * COLUMN_WIDTH * fontSize;
}
