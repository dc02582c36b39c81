/**
 * Unicode data, asked of the host's RegExp so that both agree on the version, and none is shipped.
 * Nothing is computed until a pattern needs it, and then it is kept.
 */
import { CharSet } from "@ptdfa/core";

/** The code points first..last in order, as text. */
interface Stretch {
  readonly first: number;
  readonly text: string;
}

const PLANE_COUNT = 17;
const planes: Stretch[][] = [];
const properties = new Map<string, CharSet>();

function stretch(first: number, last: number): Stretch {
  const units = new Uint16Array((last + 1 - first) * (first > 0xffff ? 2 : 1));
  for (let code = first, i = 0; code <= last; code++) {
    if (code > 0xffff) units[i++] = 0xd7c0 + (code >> 10);
    units[i++] = code > 0xffff ? 0xdc00 + (code & 0x3ff) : code;
  }
  let text = "";
  for (let i = 0; i < units.length; i += 0x2000) {
    text += Reflect.apply(String.fromCharCode, null, units.subarray(i, i + 0x2000));
  }
  return { first, text };
}

/** The first plane is cut in two, so that its last high surrogate does not pair with the first low one. */
function stretchesOf(plane: number): Stretch[] {
  const first = plane << 16;
  planes[plane] ??= plane === 0 ? [stretch(0, 0xdbff), stretch(0xdc00, 0xffff)] : [stretch(first, first + 0xffff)];
  return planes[plane];
}

/** The code points that a class matches, given its source, in the first `planeCount` planes. */
export function scan(classSource: string, planeCount: number): CharSet {
  const runs = new RegExp(`${classSource}+`, "gu");
  const ranges: [number, number][] = [];
  for (let plane = 0; plane < planeCount; plane++) {
    const width = plane === 0 ? 1 : 2;
    for (const { first, text } of stretchesOf(plane)) {
      for (let run = runs.exec(text); run !== null; run = runs.exec(text)) {
        ranges.push([first + run.index / width, first + runs.lastIndex / width - 1]);
      }
    }
  }
  return CharSet.of(ranges);
}

/** The code points of `\p{name}`, or undefined if the host does not know that property. */
export function propertySet(name: string): CharSet | undefined {
  try {
    if (!properties.has(name)) properties.set(name, scan(`\\p{${name}}`, PLANE_COUNT));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  return properties.get(name);
}
