/** A lexer's rules, one a line: `name /pattern/flags` or `name "text"`. A `#` after or in place of one is a comment. */
import { type Place, PtdfaError } from "@ptdfa/core";
import type { LexerRule } from "@ptdfa/regex";

const HINT = 'Write each rule as name /pattern/flags, or as name "text" with the escapes of JSON.';
/** As in JavaScript, a slash within brackets or after a backslash does not end the pattern. */
const PATTERN = /^\/((?:[^\\/[]|\\.|\[(?:[^\\\]]|\\.)*\])*)\/(\w*)\s*(?:#.*)?$/s;
const LITERAL = /^("(?:[^\\"]|\\.)*")\s*(?:#.*)?$/s;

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

/** The rules, each with its line. */
export function parseRules(content: string, file: string): (LexerRule & { line: number })[] {
  const rules = new Map<string, LexerRule & { line: number }>();
  for (const [index, raw] of content.split(/\r\n?|\n/).entries()) {
    const [text, place] = [raw.trim(), { file, line: index + 1 }];
    if (text === "" || text.startsWith("#")) continue;
    const rule = parseRule(text, place);
    const earlier = rules.get(rule.name);
    if (earlier) {
      const hint = `Rename this one or that on line ${earlier.line}, or join their patterns with |.`;
      throw new PtdfaError("SYNTAX", `two rules are named ${JSON.stringify(rule.name)}`, { place, hint });
    }
    rules.set(rule.name, { ...rule, line: place.line });
  }
  return [...rules.values()];
}
