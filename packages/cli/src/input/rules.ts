/** A lexer's rules, one a line: `name /pattern/flags` or `name "text"`. A `#` after or in place of one is a comment. */
import { type Place, PtdfaError } from "@ptdfa/core";
import type { LexerRule } from "@ptdfa/regex";

const HINT = 'Write each rule as name /pattern/flags, or as name "text" with the escapes of JSON.';
/** As in JavaScript, a slash within brackets or after a backslash does not end the pattern. */
const PATTERN = /^\/((?:[^\\/[]|\\.|\[(?:[^\\\]]|\\.)*\])*)\/(\w*)\s*(?:#.*)?$/s;
const LITERAL = /^("(?:[^\\"]|\\.)*")\s*(?:#.*)?$/s;

function decode(bytes: Uint8Array, file: string): string {
  const encoding = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()] ?? "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new PtdfaError("SYNTAX", "the rules are not UTF-8 text", { place: { file }, hint: "Save them as UTF-8." });
  }
}

function parseRule(text: string, place: Place): LexerRule {
  const [, name, body] = /^([^\s/":=]*)\s*[:=]?\s*(.*)$/s.exec(text) as string[];
  const refuse = (reason: string): PtdfaError => new PtdfaError("SYNTAX", reason, { place, hint: HINT });
  if (name === "") throw refuse("the rule has no name");
  const pattern = PATTERN.exec(body);
  if (pattern) return { name, pattern: pattern[1], flags: pattern[2] };
  try {
    return { name, literal: JSON.parse(LITERAL.exec(body)?.[1] ?? "") };
  } catch {
    throw refuse(`the rule ${JSON.stringify(name)} is not one whole pattern or quoted text`);
  }
}

export function parseRules(bytes: Uint8Array, file: string): (LexerRule & { line: number })[] {
  return decode(bytes, file)
    .split(/\r\n?|\n/)
    .flatMap((raw, index) => {
      const [text, line] = [raw.trim(), index + 1];
      return text === "" || text.startsWith("#") ? [] : { ...parseRule(text, { file, line }), line };
    });
}
