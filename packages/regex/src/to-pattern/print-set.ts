import { CharSet, type CharUnit, formatCharSet } from "@ptdfa/core";
import { closeUnderCase } from "../characters/case-folding.js";
import { propertySet } from "../characters/host-unicode.js";
import { standardSet } from "../characters/standard-sets.js";

/** A set with fewer ranges than this is written out, and the host is not asked for Unicode properties. */
const MANY_RANGES = 40;
/** A larger set keeps its capitals, to spare going through its members. */
const SMALL_SET = 500;

/** Properties worth trying, the larger first, with a few members by which to rule each out before asking the host. */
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

function holds(set: CharSet, part: CharSet): boolean {
  return part.difference(set).bounds.length === 0;
}

/** The members of a class without its brackets, by escapes such as `\w` where they fit. */
function listMembers(set: CharSet, unit: CharUnit): string | undefined {
  let rest = set;
  let escapes = "";
  const take = (spelling: string, part: CharSet | undefined): void => {
    if (part === undefined || !holds(set, part) || rest.intersection(part).size < part.size / 2) return;
    escapes += spelling;
    rest = rest.difference(part);
  };
  for (const [name, members] of unit === "codepoint" ? PROPERTIES : []) {
    const isLikely = rest.bounds.length >= 2 * MANY_RANGES && [...members].every((member) => set.has(member));
    if (isLikely) take(`\\p{${name}}`, propertySet(name));
  }
  take("\\w", standardSet("word"));
  take("\\s", standardSet("space"));
  const listed = formatCharSet(rest, unit);
  return listed.startsWith("[^") ? undefined : escapes + listed.slice(1, -1);
}

function namedSets(unit: CharUnit): [string, CharSet][] {
  const classes = (["digit", "word", "space"] as const).flatMap((name): [string, CharSet][] => [
    [`\\${name[0]}`, standardSet(name)],
    [`\\${name[0].toUpperCase()}`, standardSet(name).complement(unit)],
  ]);
  return [...classes, [".", standardSet("lineTerminator").complement(unit)], ["[^]", CharSet.all(unit)]];
}

/** Whether a character may stand as it is: it shows, reads left to right, and survives normalization. */
function isLegible(code: number): boolean {
  const character = String.fromCodePoint(code);
  const rightToLeft = /[\u0590-\u08ff\ufb1d-\ufeff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
  const shows = /(?!\p{DI})[\p{L}\p{N}\p{Emoji_Presentation}]/u;
  return shows.test(character) && !rightToLeft.test(character) && character.normalize() === character;
}

function unescapeLetters(text: string): string {
  return text.replace(/\\(?:u\{(\w+)\}|u(\w{4})|.)/g, (spelling, braced?: string, bare?: string) => {
    const code = Number.parseInt(braced ?? bare ?? "0", 16);
    return isLegible(code) ? String.fromCodePoint(code) : spelling;
  });
}

/** The set without the capitals that the `i` flag brings back. */
function withoutCapitals(set: CharSet): CharSet {
  if (set.size > SMALL_SET) return set;
  const codes = set.ranges().flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, i) => first + i));
  const small = CharSet.of(
    codes.filter((code) => {
      const character = String.fromCharCode(code);
      return (
        character.toUpperCase().toLowerCase() === character || closeUnderCase(CharSet.of([code]), "utf16").size === 1
      );
    }),
  );
  return closeUnderCase(small, "utf16").equals(set) ? small : set;
}

function printClass(set: CharSet, unit: CharUnit): string {
  const plain = formatCharSet(set, unit);
  if (set.size === 1) return plain === "[\\-]" ? "-" : plain.slice(1, -1).replace(/^[$()*+./?{|}]$/, "\\$&");
  const named = namedSets(unit).find(([, members]) => members.equals(set));
  if (named !== undefined) return named[0];
  const inside = listMembers(set, unit);
  // Node 20 drops U+10FFFF from a negated class that lists U+10FFFE.
  const outside = set.has(0x10ffff) && !set.has(0x10fffe) ? undefined : listMembers(set.complement(unit), unit);
  return shortestOf([plain, inside && `[${inside}]`, outside && `[^${outside}]`])
    .replace(/(?<![\\-])\\-\]$/, "-]")
    .replace(/^\[(\\p\{\w+\})\]$/, "$1")
    .replace(/^\[\^\\p(\{\w+\})\]$/, "\\P$1");
}

function shortestOf(forms: [string, ...(string | undefined)[]]): string {
  return forms.reduce<string>((best, form) => (form && form.length < best.length ? form : best), forms[0]);
}

/** The flags that change how a set is written. */
export type Flags = "" | "i" | "u";

/** The shortest way found to write one character of `set`. Under `i`, the set must hold all cases of its members. */
export function printSet(set: CharSet, flags: Flags): string {
  const full = unescapeLetters(printClass(set, flags === "u" ? "codepoint" : "utf16"));
  if (flags !== "i") return full;
  // Under `i` a negated class excludes every case of what it lists, so only a plain one may drop its capitals.
  const folded = unescapeLetters(printClass(withoutCapitals(set), "utf16"));
  return folded.startsWith("[^") ? full : shortestOf([full, folded]);
}
