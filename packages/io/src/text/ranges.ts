/** Sets of characters as people write them on edges: `a-z`, `[a-z_]`, `[a-z, A-Z]`, `[tab, space]`. */
import { CharSet } from "@ptdfa/core";
import { isCharacter, parseCharClass } from "./characters.js";
import { splitList } from "./lists.js";

const NAMED_CHARACTERS: readonly (readonly [RegExp, string])[] = [
  [/^(?:space|sp|blank)$/i, " "],
  [/^tab$/i, "\t"],
  [/^(?:new ?line|nl|lf|line ?feed)$/i, "\n"],
  [/^(?:cr|carriage ?return)$/i, "\r"],
  [/^comma$/i, ","],
];

/** Longer brackets are a program's, and so a class as in a pattern. */
const LONGEST_TYPED = 200;

/** The characters of `a-z`, `0-9` or `α-ω`: both ends are of one kind, and rise. */
function bareRange(text: string): CharSet | undefined {
  if (text.length !== 3 || text[0] >= text[2]) return undefined;
  const fits = /^(?:\d[-–]\d|[a-z][-–][a-z]|[A-Z][-–][A-Z]|[α-ωА-я][-–][α-ωА-я])$/.test(text);
  return fits ? CharSet.of([[text[0], text[2]]]) : undefined;
}

/**
 * The characters of a bare range, or of brackets that hold a range, a negation or named characters.
 * `amongRanges` says that the file has other ranges, which makes `[abc]` and `[0,1]` sets too.
 */
export function rangeIn(text: string, amongRanges = false): CharSet | undefined {
  if (text[0] !== "[") return bareRange(text);
  if (!text.endsWith("]") || text.length < 3) return undefined;
  const isClass = amongRanges || /^\[\^.|[^[\\]-[^\]]/s.test(text);
  if (text.length > LONGEST_TYPED) return isClass ? parseCharClass(text, "codepoint") : undefined;
  const negated = text[1] === "^" && text.length > 3;
  const body = text.slice(negated ? 2 : 1, -1);
  const items = itemsIn(body);
  if (items === undefined) {
    const isInterval = isNumberInterval(body) && !(amongRanges && isAscending(body.replace("-", "")));
    return !isClass || isInterval || isWord(body) ? undefined : parseCharClass(text, "codepoint");
  }
  const sets = items.map(charactersOfItem);
  if (sets.includes(undefined) || !(negated || amongRanges || !items.every(isCharacter))) return undefined;
  const set = CharSet.of((sets as CharSet[]).flatMap((some) => some.ranges()));
  return negated ? set.complement("codepoint") : set;
}

/** Whether the text is like `10-12`, whose ends are numbers and not digits. */
export function isNumberInterval(text: string): boolean {
  const match = /^(0|[1-9]\d*) ?[-–] ?([1-9]\d+)$/.exec(text);
  return match !== null && Number(match[1]) < Number(match[2]);
}

/** The items, if what stands in brackets is a list or one named item, and no class as in a pattern. */
function itemsIn(body: string): string[] | undefined {
  const isSpaced = /^[^\s,]{3,}(?: [^\s,]{3,})+$/.test(body) && body.split(" ").every(charactersOfItem);
  if (isSpaced) return body.split(" ");
  if (!isCharacter(body) && !/^\\|^.-.$/s.test(body) && charactersOfItem(body)) return [body];
  if (/^[^|]*\w ?(?:\| ?\w[^|]*)+$/.test(body)) return body.split(/ ?\| ?/);
  const escaped = body.replaceAll("\n", "\\n").replaceAll("\r", "\\r");
  // A class holds its comma once, and beside other punctuation.
  return /\S ?, \S|[\p{L}\d'],[\p{L}\d'\\]|,.+,/su.test(escaped) ? splitList(escaped) : undefined;
}

/** A character, bare, quoted, escaped or named, or a range. */
function charactersOfItem(item: string): CharSet | undefined {
  const named = NAMED_CHARACTERS.find(([name]) => name.test(item))?.[1];
  if (named !== undefined || isCharacter(item)) return CharSet.of([named ?? item]);
  const [, first, last] = /^'(\\?.)'(?: ?(?:[-–]|\.\.\.?) ?'(\\?.)')?$/su.exec(item) ?? [];
  const inClass = (end: string): string => (/^[\\\]^-]$/.test(end) ? `\\${end}` : end);
  if (first) return parseCharClass(`[${inClass(first)}-${inClass(last ?? first)}]`, "codepoint");
  if (/^\\(?:.|[xu]\w+)$|^(?:\w-\w){2,}$/s.test(item)) return parseCharClass(`[${item}]`, "codepoint");
  return bareRange(item.replace(/ ?(?:-|\.\.\.?) ?/, "-"));
}

/** Whether the letters spell a word, as in `[other]` and `[log-in]`. A class has them in order, or no vowel. */
function isWord(body: string): boolean {
  if (/^\p{L}{2,}-\p{L}{2,}$/u.test(body) || /^(?:any|dot|:\w+:)$/i.test(body)) return true;
  if (/^\w{2,}-\w{2,}$/.test(body) && new Set(body).size < body.length) return true;
  const isOneCase = /^(?:\p{Lu}?\p{Ll}{3,}|\p{Lu}{3,})(?:[ _]\p{L}+)*$/u.test(body);
  return isOneCase && /[aeiou]/i.test(body) && !isAscending(body);
}

function isAscending(text: string): boolean {
  return [...text].every((character, i, all) => i === 0 || all[i - 1] < character);
}
