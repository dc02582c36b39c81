/** Tools whose labels are sets of characters. A file in which every set is single characters has plain symbols. */
import type { CharUnit } from "@ptdfa/core";
import type { ReadContext } from "../../../reading/context.js";
import type { Item } from "../../../reading/raw-automaton.js";
import { setOfRanges } from "../../../text/characters.js";
import { plainText } from "../label-text.js";
import { type Dialect, hasMarker } from "./dialect.js";

type Range = [first: number, last: number];

function itemsOf(context: ReadContext, ranges: Range[], negated: boolean, unit: CharUnit, at: number): Item[] {
  const set = setOfRanges(ranges, unit);
  if (set === undefined) throw context.error("SYNTAX", "a range runs backwards, or past the last character", at);
  if (!negated && ranges.every(([first, last]) => first === last && (first < 0xd800 || first > 0xdfff))) {
    return ranges.map(([code]) => String.fromCodePoint(code));
  }
  const result = negated ? set.complement(unit) : set;
  context.raw.unit = unit;
  context.assume("ranges", `labels are ranges of ${unit === "utf16" ? "UTF-16 units" : "code points"}`);
  return [result];
}

const BRICS_END = String.raw`(?:\\{1,2}u([\da-f]{4})|\\{1,2}U([\da-f]{8})|([!-[\]-~]))`;
const BRICS_LABEL = /* @__PURE__ */ new RegExp(`^${BRICS_END}(?:-${BRICS_END})?$`);

function bricsRange(label: string): Range {
  const groups = BRICS_LABEL.exec(label) as string[];
  const codeAt = (i: number): number => groups[i + 2]?.charCodeAt(0) ?? Number.parseInt(groups[i] ?? groups[i + 1], 16);
  return [codeAt(1), Number.isNaN(codeAt(4)) ? codeAt(1) : codeAt(4)];
}

export const brics: Dialect = {
  description: "that of dk.brics or Lucene: each label is a character or one range",
  recognizes: (drawing) =>
    drawing.graph.name === "Automaton" &&
    hasMarker(drawing, "initial") &&
    drawing.context.mayAssume("ranges") &&
    drawing.labels.every((label) => BRICS_LABEL.test(label)),
  read({ context, graph, labels }) {
    // Only Lucene, which counts in code points, shows its states' numbers.
    const isLucene = graph.texts.find("0") >= 0 || labels.some((label) => label.includes("\\U"));
    return (label, at) => itemsOf(context, [bricsRange(label)], false, isLucene ? "codepoint" : "utf16", at);
  },
};

function refaRange(item: string): Range | undefined {
  const match = /^(?:'(.)'|([\p{L}\p{N}])(?:-(\w))?|U\+([\dA-F]{1,6})(?:-U\+([\dA-F]{1,6}))?)$/u.exec(item);
  if (!match) return undefined;
  const [, quoted, first, last, firstCode, lastCode] = match;
  if (firstCode) return [Number.parseInt(firstCode, 16), Number.parseInt(lastCode ?? firstCode, 16)];
  return [(quoted ?? first).codePointAt(0) as number, (quoted ?? last ?? first).codePointAt(0) as number];
}

function refaSet(label: string): { ranges: Range[]; negated: boolean } | undefined {
  if (label === "all" || label === "empty" || label === "") return { ranges: [], negated: label === "all" };
  const items = plainText(label).split(" ");
  const negated = items[0] === "not";
  const ranges = items.slice(negated ? 1 : 0).map(refaRange);
  return ranges.length === 0 || ranges.includes(undefined) ? undefined : { ranges: ranges as Range[], negated };
}

export const refa: Dialect = {
  description: "refa's: each label is a set of characters",
  recognizes: (drawing) =>
    hasMarker(drawing, "null") &&
    drawing.context.mayAssume("ranges") &&
    drawing.graph.nodes.names().every((name) => /^n(?:ull|\d+)$/.test(name)) &&
    drawing.labels.every(refaSet),
  read({ context, labels }) {
    const isWide = labels.some((label) => refaSet(label)?.ranges.some(([, last]) => last > 0xffff));
    return (label, at) => {
      const set = refaSet(label);
      if (label === "" || set === undefined) return [context.symbol("", true)];
      return itemsOf(context, set.ranges, set.negated, isWide ? "codepoint" : "utf16", at);
    };
  },
};
