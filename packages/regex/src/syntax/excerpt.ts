/** How many UTF-16 units of a long line are shown on each side of the fault. */
const MARGIN = 36;

/** Control characters and lone surrogates would move the caret, or act on a terminal. */
export function legible(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\u2028\u2029]/gu, (character) =>
    character === "\t" ? " " : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** The columns that `text` takes in a terminal, near enough to aim a caret. */
function widthOf(text: string): number {
  return text
    .replace(/\p{Mn}/gu, "")
    .replace(/[\p{Emoji_Presentation}\u2e80-\ua4cf\uac00-\ud7a3\uff01-\uff60]/gu, "  ")
    .replace(/[^ ]/gu, " ").length;
}

/** The part of `line` around start..end-1, with carets under that span. */
export function excerptOf(line: string, start: number, end: number): string {
  const stop = Math.min(end, start + MARGIN);
  const before = (start > MARGIN ? "..." : "") + legible(line.slice(Math.max(0, start - MARGIN), start));
  const span = legible(line.slice(start, stop));
  const after = legible(line.slice(stop, stop + MARGIN)) + (line.length > stop + MARGIN ? "..." : "");
  return `  ${before}${span}${after}\n  ${" ".repeat(widthOf(before))}${"^".repeat(Math.max(1, widthOf(span)))}`;
}
