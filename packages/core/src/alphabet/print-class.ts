/** Writes a set of characters as a person would in a pattern, with shorthands such as `\w` and `\p{L}`. */
import { CharSet, type CharUnit } from "./char-set.js";
import { formatCharSet, formatRanges, mayNegate } from "./format-char-set.js";
import { propertySet } from "./host-unicode.js";
import { standardSet } from "./standard-sets.js";

/** A set with fewer ranges than this is written out, and the host is not asked for Unicode properties. */
const MANY_RANGES = 40;

/** The characters that need an escape outside a class, and none inside. */
const OPERATORS = "$()*+./?{|}";

/** Properties worth trying, the larger first, with a few members by which to rule each out before looking it up. */
const PROPERTIES = [
  ["ID_Continue", "aЖ中\u0301٣·"],
  ["ID_Start", "aЖ中Ⅰ℘"],
  ["Alphabetic", "aЖ中Ⓐ"],
  ["L", "aЖж中"],
  ["Lu", "AЖΩ"],
  ["Ll", "aжω"],
  ["N", "1٣½"],
  ["Nd", "1٣३"],
  ["M", "\u0301\u0903\u20dd"],
  ["P", "!¿、"],
  ["S", "+€☃"],
];

/** What stands between the brackets of a class for `set`, member by member: shorthands, and then the other ranges. */
export function classMembers(set: CharSet, unit: CharUnit): string[] {
  const shorthands: string[] = [];
  let rest = set;
  // A shorthand is used if it lies within the set, and at least half of it is still to be written.
  const take = (spelling: string, part: CharSet | undefined): void => {
    if (part === undefined || part.difference(set).size > 0 || rest.intersection(part).size < part.size / 2) return;
    shorthands.push(spelling);
    rest = rest.difference(part);
  };
  for (const [name, members] of unit === "codepoint" ? PROPERTIES : []) {
    const isLikely = rest.bounds.length >= 2 * MANY_RANGES && [...members].every((member) => set.has(member));
    if (isLikely) take(`\\p{${name}}`, propertySet(name));
  }
  take("\\w", standardSet("word"));
  take("\\s", standardSet("space"));
  return [...shorthands, ...formatRanges(rest, unit)];
}

function namedSets(unit: CharUnit): [string, CharSet][] {
  const classes = (["digit", "word", "space"] as const).flatMap((name): [string, CharSet][] => [
    [`\\${name[0]}`, standardSet(name)],
    [`\\${name[0].toUpperCase()}`, standardSet(name).complement(unit)],
  ]);
  return [...classes, [".", standardSet("lineTerminator").complement(unit)], ["[^]", CharSet.all(unit)]];
}

/**
 * The shortest way found to match one character of `set` in a pattern: `a`, `\.`, `\w`, `[\w-]`, `\P{L}`, `.` or `[^]`.
 * For code points it needs the `u` flag.
 */
export function printClass(set: CharSet, unit: CharUnit): string {
  if (set.size === 1) return outsideBrackets(formatRanges(set, unit)[0]);
  const named = namedSets(unit).find(([, members]) => members.equals(set));
  if (named !== undefined) return named[0];
  const forms = [formatCharSet(set, unit), `[${classMembers(set, unit).join("")}]`];
  if (mayNegate(set)) forms.push(`[^${classMembers(set.complement(unit), unit).join("")}]`);
  const shortest = forms.reduce((best, form) => (form.length < best.length ? form : best));
  return asProperty(shortest) ?? unescapeLastHyphen(shortest);
}

/** Respells a character of a class to stand alone: operators gain an escape, and a hyphen loses its. */
function outsideBrackets(character: string): string {
  if (character === "\\-") return "-";
  return character.length === 1 && OPERATORS.includes(character) ? `\\${character}` : character;
}

/** `[\p{L}]` as `\p{L}`, and `[^\p{L}]` as `\P{L}`; or undefined for any other class. */
function asProperty(form: string): string | undefined {
  const [, negation, name] = /^\[(\^?)\\p\{(\w+)\}\]$/.exec(form) ?? [];
  return name && `\\${negation ? "P" : "p"}{${name}}`;
}

/** `[\w\-]` as `[\w-]`. The escape stays after a hyphen or a backslash, where the text may end a range or an escape. */
function unescapeLastHyphen(form: string): string {
  return form.replace(/(?<![\\-])\\-\]$/, "-]");
}
