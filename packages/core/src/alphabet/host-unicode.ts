/**
 * Unicode data, asked of the host's RegExp so that both agree on the version, and none is shipped.
 * Nothing is computed until a pattern needs it, and then it is kept.
 */

import { CharSet } from "./char-set.js";
import { FIRST_LOW_SURROGATE, LAST_CODE_POINT, LAST_SURROGATE, LAST_UTF16_UNIT, utf16Length } from "./code-points.js";

/**
 * Ranges of code points that are each spelt out as one text, and searched. The first plane is cut in two, so that its
 * last high surrogate does not pair with the first low one.
 */
const STRETCHES = [
  [0, 0xdbff],
  [0xdc00, 0xffff],
  [0x10000, 0x1ffff],
  [0x20000, 0x3ffff],
  [0x40000, 0xdffff],
  [0xe0000, 0x10ffff],
];

/** The number of low surrogates, and so of the code points that share a high one. */
const BLOCK_LENGTH = 1024;

/** The code points of each stretch in order, by the first. */
const texts = new Map<number, string>();
const properties = new Map<string, CharSet>();

/** The UTF-16 units first..last, whose number is a multiple of `BLOCK_LENGTH`, in blocks of that many. */
function unitBlocks(first: number, last: number): string[] {
  const blocks: string[] = [];
  const block: number[] = [];
  for (let unit = first; unit <= last; unit++) {
    if (block.push(unit) === BLOCK_LENGTH) blocks.push(String.fromCharCode(...block.splice(0)));
  }
  return blocks;
}

/** The code points first..last as one text. */
function spell(first: number, last: number): string {
  if (last <= LAST_UTF16_UNIT) return unitBlocks(first, last).join("");
  // Joining these by a high surrogate puts it before each low one.
  const lows = ["", ...unitBlocks(FIRST_LOW_SURROGATE, LAST_SURROGATE)[0].split("")];
  const blocks: string[] = [];
  for (let code = first; code < last; code += BLOCK_LENGTH) blocks.push(lows.join(String.fromCodePoint(code)[0]));
  return blocks.join("");
}

/** The code points that `\p{name}` matches, in the stretches that start at or below `highest`. */
export function scanProperty(name: string, highest = LAST_CODE_POINT): CharSet {
  const ranges: [number, number][] = [];
  for (const [first, last] of STRETCHES) {
    if (first > highest) break;
    const text = texts.get(first) ?? spell(first, last);
    texts.set(first, text);
    // Cut down to the stretch, a large class is passed over four times as fast.
    const runs = new RegExp(`[\\p{${name}}&&[\\u{${first.toString(16)}}-\\u{${last.toString(16)}}]]+`, "gv");
    const width = utf16Length(first);
    for (let run = runs.exec(text); run !== null; run = runs.exec(text)) {
      ranges.push([first + run.index / width, first + runs.lastIndex / width - 1]);
    }
  }
  return CharSet.of(ranges);
}

/** The code points of `\p{name}`, or undefined if the host does not know that property. */
export function propertySet(name: string): CharSet | undefined {
  try {
    if (!properties.has(name)) properties.set(name, scanProperty(name));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  return properties.get(name);
}
