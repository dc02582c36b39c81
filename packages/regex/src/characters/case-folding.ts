/**
 * Which characters the `i` flag takes as equal. Over code points that is Unicode's simple case folding.
 * Over UTF-16 units it is equality in upper case, except that nothing outside ASCII equals anything in it.
 */
import { CharSet, type CharUnit } from "@ptdfa/core";
import { scanProperty } from "@ptdfa/core/internal";

/** For each character that has other cases, all its cases, rising. */
type CaseClasses = ReadonlyMap<number, readonly number[]>;

/** The only characters outside ASCII that fold into it. */
const LONG_S = 0x17f;
const KELVIN_SIGN = 0x212a;
const ASCII_END = 0x80;
const LAST_UNIT = 0xffff;
/** Scripts with case are all in the first two planes. */
const LAST_CASED = 0x1ffff;

const asciiClasses: Partial<Record<CharUnit, CaseClasses>> = {};
const allClasses: Partial<Record<CharUnit, CaseClasses>> = {};

function findAsciiCaseClasses(unit: CharUnit): CaseClasses {
  const classes = new Map<number, number[]>();
  for (const capital of "ABCDEFGHIJKLMNOPQRSTUVWXYZ") {
    const cases = [capital.charCodeAt(0), capital.toLowerCase().charCodeAt(0)];
    if (unit === "codepoint" && capital === "S") cases.push(LONG_S);
    if (unit === "codepoint" && capital === "K") cases.push(KELVIN_SIGN);
    for (const code of cases) classes.set(code, cases);
  }
  return classes;
}

function upperCaseUnit(character: string): string {
  const upper = character.toUpperCase();
  return upper.length > 1 || (upper < "\x80" && character >= "\x80") ? character : upper;
}

/** Full case mappings find the candidates, and the host's RegExp says which of them simple folding joins. */
function findAllCaseClasses(unit: CharUnit): CaseClasses {
  const byUnits = unit === "utf16";
  const sameFolding = /^(.)\1$/iu;
  const candidates = new Map<string, number[][]>();
  const classes = new Map<number, number[]>();
  for (const [first, last] of scanProperty("Changes_When_Casemapped", byUnits ? LAST_UNIT : LAST_CASED).ranges()) {
    for (let code = first; code <= last; code++) {
      const character = String.fromCodePoint(code);
      const key = byUnits ? upperCaseUnit(character) : character.toLowerCase().toUpperCase();
      const known = candidates.get(key) ?? [];
      let cases = known.find(([other]) => byUnits || sameFolding.test(character + String.fromCodePoint(other)));
      if (cases === undefined) {
        cases = [];
        candidates.set(key, [...known, cases]);
      }
      cases.push(code);
      classes.set(code, cases);
    }
  }
  return classes;
}

function caseClassesOf(unit: CharUnit, withinAscii: boolean): CaseClasses {
  const cache = withinAscii ? asciiClasses : allClasses;
  cache[unit] ??= withinAscii ? findAsciiCaseClasses(unit) : findAllCaseClasses(unit);
  return cache[unit];
}

/** One character that stands for all the cases of `code`. */
export function foldCase(code: number, unit: CharUnit): number {
  return caseClassesOf(unit, code < ASCII_END).get(code)?.[0] ?? code;
}

/** `set` with the other cases of its members. Linear in the smaller of its size and the number of cased characters. */
export function closeUnderCase(set: CharSet, unit: CharUnit): CharSet {
  const classes = caseClassesOf(unit, (set.bounds.at(-1) ?? 0) <= ASCII_END);
  const missing: number[] = [];
  const include = (code: number): void => {
    for (const other of classes.get(code) ?? []) if (!set.has(other)) missing.push(other);
  };
  if (set.size < classes.size) {
    for (const [first, last] of set.ranges()) for (let code = first; code <= last; code++) include(code);
  } else {
    for (const code of classes.keys()) if (set.has(code)) include(code);
  }
  return missing.length === 0 ? set : set.union(CharSet.of(missing));
}
