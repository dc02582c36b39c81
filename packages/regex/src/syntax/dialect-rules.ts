/** What PCRE, POSIX, Python, Ruby and Java write that JavaScript does not, each with JavaScript's spelling. */
import { escapeSyntax } from "./escape.js";
import type { Finding } from "./warning.js";

/** What decides the meaning of a part, beyond its own text. */
export interface Surroundings {
  readonly flags: string;
  readonly inClass: boolean;
  readonly hasNamedGroups: boolean;
}

/** Undefined where the part is JavaScript's own after all. */
type Explanation = Pick<Finding, "code" | "readAs" | "advice"> | undefined;

interface Rule {
  /** Sticky, and of bounded length, so that trying it everywhere stays linear. */
  readonly pattern: RegExp;
  explain(match: RegExpExecArray, surroundings: Surroundings): Explanation;
}

const POSIX_CLASSES = new Map([
  ["alnum", "A-Za-z0-9"],
  ["alpha", "A-Za-z"],
  ["ascii", "\\x00-\\x7f"],
  ["blank", " \\t"],
  ["cntrl", "\\x00-\\x1f\\x7f"],
  ["digit", "0-9"],
  ["graph", "!-~"],
  ["lower", "a-z"],
  ["print", " -~"],
  ["punct", "!-\\/:-@\\[-`\\{-~"],
  ["space", " \\t-\\r"],
  ["upper", "A-Z"],
  ["word", "\\w"],
  ["xdigit", "0-9A-Fa-f"],
]);

const NO_BACKREFERENCE = "A finite automaton cannot follow a backreference or a recursion: write the group out.";

function hasUnicodeFlag({ flags }: Surroundings): boolean {
  return /[uv]/.test(flags);
}

/** How to write a class where the part stands. Only the flag `v` allows brackets within a class. */
function spellClass(members: string, negated: boolean, { inClass, flags }: Surroundings): string {
  if (!negated) return inClass ? members.replace(" ", "\\x20") : `[${members}]`;
  return inClass && !flags.includes("v") ? `[^${members}] with the flag v` : `[^${members}]`;
}

function foreignEscape(readAs: string, advice: string): Explanation {
  return { code: "FOREIGN_ESCAPE", readAs, advice };
}

function foreignSyntax(advice: string, { inClass }: Surroundings): Explanation {
  return inClass ? undefined : { code: "FOREIGN_SYNTAX", readAs: "plain text", advice };
}

function posixClass([, caret, name]: RegExpExecArray, { inClass }: Surroundings): Explanation {
  const members = POSIX_CLASSES.get(name);
  if (members === undefined) return undefined;
  const advice = `For the POSIX class, write [${caret}${members}]${inClass ? ", in one pair of brackets" : ""}.`;
  return { code: "FOREIGN_CLASS", readAs: "the characters that spell it", advice };
}

function leadingBracket([, caret, rest]: RegExpExecArray, { inClass }: Surroundings): Explanation {
  if (inClass) return undefined;
  const readAs = `the class [${caret}], which matches ${caret ? "any" : "no"} character, and then plain text`;
  return { code: "FOREIGN_CLASS", readAs, advice: `For a class that lists ], write [${caret}\\]${rest}].` };
}

function classIntersection(_: RegExpExecArray, { inClass, flags }: Surroundings): Explanation {
  if (!inClass || flags.includes("v")) return undefined;
  const advice = "For an intersection, add the flag v and bracket both sides, as in [[a-z]&&[^aeiou]].";
  return { code: "FOREIGN_CLASS", readAs: "the character &", advice };
}

function nestedClass([, minus]: RegExpExecArray, { inClass, flags }: Surroundings): Explanation {
  if (!inClass || flags.includes("v")) return undefined;
  const advice = minus
    ? "For a difference, add the flag v and bracket both sides, as in [[a-z]--[aeiou]]."
    : "For a class within a class, add the flag v.";
  return { code: "FOREIGN_CLASS", readAs: "more members, the first of them [, and the end of the class", advice };
}

function collatingElement([, sign]: RegExpExecArray, { inClass }: Surroundings): Explanation {
  if (!inClass) return undefined;
  const advice =
    sign === "="
      ? "JavaScript has no equivalence classes: list the characters, as in [eéè]."
      : "JavaScript has no collating elements: write the characters themselves.";
  return { code: "FOREIGN_CLASS", readAs: "the characters that spell it", advice };
}

/** Characters beyond U+FFFF. Their halves stay together unless they are in a class or before a quantifier. */
function surrogatePairs([, quantifier]: RegExpExecArray, surroundings: Surroundings): Explanation {
  if (hasUnicodeFlag(surroundings) || !(surroundings.inClass || quantifier)) return undefined;
  const readAs = `separate UTF-16 units${surroundings.inClass ? "" : ", and the quantifier takes only the last"}`;
  return { code: "NEEDS_UNICODE_FLAG", readAs, advice: "For whole characters, add the flag u." };
}

function adviceOnLetter(letter: string, surroundings: Surroundings): string {
  const [start, end] = surroundings.flags.includes("m") ? ["(?<![^])", "(?![^])"] : ["^", "$"];
  const anyOf = (members: string): string => spellClass(members, false, surroundings);
  const noneOf = (members: string): string => spellClass(members, true, surroundings);
  const advice: Record<string, string> = {
    A: `For the start of the text, write ${start}.`,
    z: `For the end of the text, write ${end}.`,
    Z: `For the end of the text or before its last newline, write (?=\\n?${end}); for Python's \\Z, write ${end}.`,
    Q: "For text as it stands, put a backslash before each sign in it.",
    G: `For the start of the match, write ${start} or add the flag y.`,
    K: "To leave out what was matched so far, put that in a lookbehind, (?<=…).",
    h: `For a space or tab, write ${anyOf(" \\t")}; for Ruby's hexadecimal digit, write ${anyOf("0-9A-Fa-f")}.`,
    H: `For anything but a space or tab, write ${noneOf(" \\t")}; for Ruby's \\H, write ${noneOf("0-9A-Fa-f")}.`,
    R: "For a line break, write (?:\\r\\n|[\\n-\\r\\x85\\u2028\\u2029]).",
    V: `For anything but a line break, write ${noneOf("\\n-\\r\\x85\\u2028\\u2029")}.`,
    N: `For anything but a newline, write ${noneOf("\\n")}.`,
    X: "For a character with its marks, write \\P{M}\\p{M}* and add the flag u.",
    a: "For the bell character, write \\x07.",
    e: "For the escape character, write \\x1b.",
    y: "For a word boundary, write \\b.",
  };
  return advice[letter] ?? `JavaScript has no such escape; for the letter, write ${letter}.`;
}

function letterEscape([, letter]: RegExpExecArray, surroundings: Surroundings): Explanation {
  return foreignEscape(`the letter ${letter}`, adviceOnLetter(letter, surroundings));
}

function quotation([, text]: RegExpExecArray, { inClass }: Surroundings): Explanation {
  const escaped = inClass ? escapeSyntax(text).replaceAll("-", "\\-") : escapeSyntax(text);
  return foreignEscape("a pattern, in which \\Q and \\E are letters", `For the text as it stands, write ${escaped}.`);
}

function characterCode(match: RegExpExecArray, surroundings: Surroundings): Explanation {
  const [text, digits] = match;
  const isNative = text[1] === "u";
  if (isNative && hasUnicodeFlag(surroundings)) return undefined;
  const hex = Number.parseInt(digits, text[1] === "o" ? 8 : 16).toString(16);
  const isCount = /^\\.\{\d+\}$/.test(text) && !surroundings.inClass;
  const readAs = isCount ? `the letter ${text[1]}, ${Number(digits)} times` : "plain text";
  if (isNative) return { code: "NEEDS_UNICODE_FLAG", readAs, advice: `For the character ${text}, add the flag u.` };
  if (hex.length <= 2) return foreignEscape(readAs, `For the character, write \\x${hex.padStart(2, "0")}.`);
  if (hex.length <= 4) return foreignEscape(readAs, `For the character, write \\u${hex.padStart(4, "0")}.`);
  return foreignEscape(readAs, `For the character, write \\u{${hex}} with the flag u.`);
}

function isProperty(name: string): boolean {
  try {
    return new RegExp(`\\p{${name}}`, "v").flags === "v";
  } catch {
    return false;
  }
}

/** JavaScript's spelling of `\pL`, `\p{^L}`, `\p{L&}`, `\p{IsGreek}` or Java's `\p{Alnum}`, if it has one. */
function spellProperty(letter: string, written: string, surroundings: Surroundings): string | undefined {
  const negated = (letter === "P") !== written.startsWith("^");
  const name = written.replace(/^\^/, "");
  const bare =
    name === "L&"
      ? "LC"
      : name
          .replace(/^Is/, "")
          .replace(/ *[:=] */, "=")
          .replace(/[ -]/g, "_");
  const property = [name, bare, `Script=${bare}`].find(isProperty);
  if (property !== undefined) return `\\${negated ? "P" : "p"}{${property}}`;
  const members = POSIX_CLASSES.get(bare.toLowerCase());
  return members && spellClass(members, negated, surroundings);
}

function property([text, letter, braced, short]: RegExpExecArray, surroundings: Surroundings): Explanation {
  const spelling = spellProperty(letter, braced ?? short, surroundings) ?? text;
  if (hasUnicodeFlag(surroundings)) {
    return spelling === text ? undefined : foreignEscape("a property", `In JavaScript, write ${spelling}.`);
  }
  const isUnicode = /^\\p/i.test(spelling);
  const advice = isUnicode ? `For the Unicode property, write ${spelling} with the flag u.` : `Write ${spelling}.`;
  return { code: "NEEDS_UNICODE_FLAG", readAs: "plain text", advice };
}

function namedCharacter(): Explanation {
  return foreignEscape("plain text", "JavaScript has no names for characters: write the character itself.");
}

/** Most engines let a backslash stand before any sign, and so does JavaScript without `u` or `v`. */
function needlessEscape([, sign]: RegExpExecArray, surroundings: Surroundings): Explanation {
  if (surroundings.inClass || !hasUnicodeFlag(surroundings)) return undefined;
  return foreignEscape(`the sign ${sign}`, `With the flag u or v, write ${sign} without the backslash.`);
}

/** `[[:<:]]` of BSD, or `\<` of GNU. */
function wordEdge([text, side]: RegExpExecArray, { inClass }: Surroundings): Explanation {
  if (inClass) return undefined;
  const advice = `For the edge of a word, write ${side === "<" ? "\\b(?=\\w)" : "\\b(?<=\\w)"}.`;
  if (text.startsWith("[")) return { code: "FOREIGN_CLASS", readAs: "a class, and then plain text", advice };
  return foreignEscape(`the sign ${side}`, `${advice} For the sign, write ${side} without the backslash.`);
}

function backreference([text]: RegExpExecArray, surroundings: Surroundings): Explanation {
  const isNative = text.startsWith("\\k<") && (surroundings.hasNamedGroups || hasUnicodeFlag(surroundings));
  return isNative ? undefined : foreignEscape("plain text", NO_BACKREFERENCE);
}

function looseCount([text, min, max]: RegExpExecArray, surroundings: Surroundings): Explanation {
  const spelling = `{${min || 0},${max}}`;
  if (spelling === text || min + max === "") return undefined;
  return foreignSyntax(`For a repetition, write ${spelling}.`, surroundings);
}

function inlineFlags([, letters, closer]: RegExpExecArray, surroundings: Surroundings): Explanation {
  if (/^[ims-]+$/.test(letters)) {
    const whole = letters.includes("-") ? "" : `, or give the whole pattern the flag ${letters}`;
    return closer === ":" ? undefined : foreignSyntax(`In JavaScript, write (?${letters}:…)${whole}.`, surroundings);
  }
  const advice = letters.includes("x")
    ? "JavaScript has no flag x: remove it, with the spaces and comments."
    : "In JavaScript, a group can switch only the flags i, m and s, as in (?i:…).";
  return foreignSyntax(advice, surroundings);
}

/** A rule for a part that has one meaning, outside classes. `advice` may hold `$1`, for the first group. */
function simpleRule(pattern: RegExp, advice: string): Rule {
  return {
    pattern,
    explain: (match, surroundings) => foreignSyntax(advice.split("$1").join(match[1]), surroundings),
  };
}

const POSSESSIVE = simpleRule(
  /(?:[*+?]|\{\d{1,9}(?:,\d{0,9})?\})\+/y,
  "JavaScript has no possessive quantifier. Drop the last +, and follow x* with (?!x) if it must take every x.",
);

/**
 * Brackets around some members, and then more members or classes up to a bracket that closes the outer class.
 * What looks like more of a pattern does not count, since `\[[^[\]]*]` is no nested class.
 */
const NESTED_CLASS =
  /(?<!&&)(?<=(-)?)\[(?:[^[\]\\]|\\.){1,40}\](?![*+?{])(?=(?:[^[\]\\()|]|\\.|\[(?:[^[\]\\]|\\.){1,40}\]){0,40}\])/y;

/** In a class, neighbouring pairs and their ranges get one warning. Elsewhere the last stands before the quantifier. */
const SURROGATE_RULES: readonly Rule[] = [
  { pattern: /(?:-?[\ud800-\udbff][\udc00-\udfff]){1,40}(?=([*+?]|\{\d)?)/y, explain: surrogatePairs },
];

/** The rules, by the first character of what they find. The first rule that explains a part has it. */
const DIALECT_RULES: ReadonlyMap<string, readonly Rule[]> = new Map([
  [
    "\\",
    [
      { pattern: /\\Q([\s\S]{0,200}?)(?:\\E|$)/y, explain: quotation },
      { pattern: /\\(?:[xuo]\{|N\{U\+)([\da-fA-F]{1,8})\}/y, explain: characterCode },
      { pattern: /\\U([\da-fA-F]{8})/y, explain: characterCode },
      { pattern: /\\([pP])(?:\{(\^?[\w =:&-]{1,80})\}|([CLMNPSZ]))/y, explain: property },
      { pattern: /\\[gk][<{'][\w+-]{1,80}[>}']/y, explain: backreference },
      { pattern: /\\N\{[A-Z][A-Z\d -]{1,80}\}/y, explain: namedCharacter },
      { pattern: /\\([<>])/y, explain: wordEdge },
      { pattern: /\\([!"#%&',:;=@_`~-])/y, explain: needlessEscape },
      { pattern: /\\([aeghijlmoyzACE-OQRTUVX-Z])/y, explain: letterEscape },
    ],
  ],
  [
    "[",
    [
      { pattern: /\[:(\^?)([a-z]{4,6}):\]/y, explain: posixClass },
      { pattern: /\[\[:([<>]):\]\]/y, explain: wordEdge },
      { pattern: /\[(\^?)\](?![*+?{])((?:[^[\]\\()|]|\\.|\[(?=\])){0,40})\]/y, explain: leadingBracket },
      { pattern: /\[([=.])[^[\]]{1,20}\1\]/y, explain: collatingElement },
      { pattern: NESTED_CLASS, explain: nestedClass },
    ],
  ],
  ["&", [{ pattern: /(?<!\[\^?)&&(?!\[?\]|&)/y, explain: classIntersection }]],
  ["{", [{ pattern: /(?<=[^(|])\{ ?(\d{0,9}) ?, ?(\d{0,9}) ?\}/y, explain: looseCount }, POSSESSIVE]],
  ["*", [POSSESSIVE]],
  ["+", [POSSESSIVE]],
  ["?", [POSSESSIVE]],
  [
    "(",
    [
      simpleRule(/\(\?(?:P<|')([^<>'()]{1,80})[>']/y, "In JavaScript, write (?<$1>…)."),
      simpleRule(/\(\?(?:P[=>]|&|R\)|[+-]?\d)/y, NO_BACKREFERENCE),
      simpleRule(/\(\?#/y, "JavaScript has no comments in patterns: remove it."),
      simpleRule(/\(\?>/y, "JavaScript has no atomic group. Write (?:…), which may match more texts."),
      simpleRule(/\(\?\|/y, "In JavaScript, write (?:…)."),
      simpleRule(/\(\?\(/y, "JavaScript has no conditional. For a test by lookahead, write (?:(?=x)yes|(?!x)no)."),
      simpleRule(/\(\*[A-Z]/y, "JavaScript has no verbs such as (*SKIP). For (*FAIL), write []."),
      { pattern: /\(\?([a-zA-Z-]{1,12})([:)])/y, explain: inlineFlags },
    ],
  ],
  ["/", [simpleRule(/^\/(?=\^)/y, "Give the pattern without its slashes, and its flags apart.")]],
]);

/** The rules for a part that starts with this UTF-16 unit. */
export function rulesAt(unit: string): readonly Rule[] | undefined {
  return unit >= "\ud800" && unit <= "\udbff" ? SURROGATE_RULES : DIALECT_RULES.get(unit);
}
