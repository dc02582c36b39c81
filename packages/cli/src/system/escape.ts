/** Keeps text that came from the input from moving the cursor, recolouring the terminal or reordering a line. */

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it looks for.
const ACTIVE = /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

/** Spells out control characters, other than tabs and line feeds, as JSON would: `\u001b`. */
export function inert(text: string): string {
  return text.replace(ACTIVE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
