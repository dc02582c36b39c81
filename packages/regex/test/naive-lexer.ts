/** A lexer built on the host's sticky RegExps, random rules to try it on, and a check of any lexer against it. */
import type { Random } from "@ptdfa/testing";
import { expect } from "vitest";
import { compileLexer } from "../src/index.js";
import { randomFlags, randomPattern, randomText } from "./random-pattern.js";

const compiled = new Map();

/** Whether the rule can match text[start..end), when its assertions see the whole text. */
function matches(rule, text, start, end) {
  if (rule.error) return false;
  const fold = (word) => (rule.flags === "i" ? word.toLowerCase() : word);
  if (rule.literal !== undefined)
    return [rule.literal]
      .flat()
      .map(fold)
      .includes(fold(text.slice(start, end)));
  const rest = rule.flags.includes("u") ? [...text.slice(end)].length : text.length - end;
  const key = `${rule.pattern}/${rule.flags}/${rest}`;
  if (!compiled.has(key)) compiled.set(key, new RegExp(`(?:${rule.pattern})(?=[^]{${rest}}(?![^]))`, `${rule.flags}y`));
  const regExp = compiled.get(key);
  regExp.lastIndex = start;
  return regExp.exec(text)?.[0].length === end - start;
}

function offerOf(rule, text, start) {
  const ends = Array.from({ length: text.length - start }, (_, i) => start + 1 + i);
  return (rule.shortest ? ends : ends.reverse()).find((end) => matches(rule, text, start, end)) ?? start;
}

const readsCodePoints = (modes) =>
  Object.values(modes).some((rules) => rules.some(({ flags }) => flags?.includes("u")));

/** The tokens, and then the place of any error. */
export function naiveTokens(modes, text, { offset = 0, mode = Object.keys(modes)[0] } = {}) {
  const found = [];
  const pushed = [];
  while (offset < text.length) {
    const lines = text.slice(0, offset).split("\n");
    const place = { line: lines.length, column: lines.at(-1).length + 1 };
    const offers = modes[mode].map((rule) => offerOf(rule, text, offset));
    let end = Math.max(...offers);
    let rule = modes[mode][offers.indexOf(end)];
    const cannotPop = () => rule.pop && pushed.length === 0;
    if (end === offset || cannotPop()) rule = modes[mode].find(({ error }) => error);
    if (rule === undefined || cannotPop()) return [...found, { code: "NO_MATCH", place }];
    if (end === offset) {
      do end += readsCodePoints(modes) && text.codePointAt(end) > 0xffff ? 2 : 1;
      while (end < text.length && modes[mode].every((other) => offerOf(other, text, end) === end));
    }
    if (readsCodePoints(modes) && text.codePointAt(end - 1) > 0xffff) end++;
    if (!rule.skip) found.push({ type: rule.name, text: text.slice(offset, end), offset, ...place });
    if (rule.push) pushed.push(mode);
    mode = rule.pop ? pushed.pop() : (rule.push ?? rule.next ?? mode);
    offset = end;
  }
  return found;
}

/** The tokens, and then the place of any error. */
export function outcomeOf(tokens) {
  const found = [];
  try {
    for (const token of tokens) found.push(token);
  } catch (error) {
    if (error.code === undefined) throw error;
    found.push({ code: error.code, place: error.place });
  }
  return found;
}

export function* streamed(lexer, chunks, options?) {
  const stream = lexer.stream(options);
  for (const chunk of chunks) yield* stream.write(chunk);
  yield* stream.end();
}

function everyCut(text) {
  if (text.length <= 1) return [[text]];
  return everyCut(text.slice(1)).flatMap(([first, ...rest]) => [
    [text[0] + first, ...rest],
    [text[0], first, ...rest],
  ]);
}

export function randomCut(random: Random, text, longest) {
  const chunks = [];
  for (let at = 0; at < text.length; at += chunks.at(-1).length) {
    chunks.push(text.slice(at, at + random.below(longest + 1)));
  }
  return chunks;
}

const ATOMS = ["a", "b", ".", "[^a]", "[^]", "\\n", "\\w", "-", "😀", "[\\ud800-\\udbff]"];
const BEFORE = ["^", "\\b", "\\B", "(?<=a)", "(?<!-)", "(?<=😀|b)", "(?<![\\udc00-\\udfff])"];
const AFTER = ["$", "\\b", "\\B", "(?=a)", "(?!b)", "(?=\\n|$)", "(?![\\ud800-\\udbff])"];
const CHARACTERS = [..."aaabbA-\n😀🙂", "\ud83d"];

function randomRule(random: Random, modeNames, wide) {
  const rule = { name: random.pick("pqrs"), skip: random.chance(0.15), shortest: random.chance(0.25) };
  if (modeNames.length > 1 && random.chance(0.5)) {
    const change = random.pick(["push", "push", "next", "pop"]);
    rule[change] = change === "pop" || random.pick(modeNames);
  }
  const words = Array.from({ length: 1 + random.below(3) }, () => randomText(random, [..."abA-😀"], 3));
  if (random.chance(0.2)) return { ...rule, error: true };
  if (random.chance(0.15)) return { ...rule, literal: words, flags: random.pick([undefined, "i"]) };
  const flags = randomFlags(random, wide ? "imsu" : "ims");
  if (random.chance(0.1)) return { ...rule, pattern: words.join("|"), flags };
  if (random.chance(0.15)) {
    const body = random.pick([words[0], words.join("|"), `(?:${words.join("|")})`]);
    return { ...rule, pattern: random.pick(["", "\\b"]) + body + random.pick(["", "\\b"]), flags };
  }
  const side = (assertions) => (random.chance(0.2) ? random.pick(assertions) : "");
  const body = randomPattern(random, ATOMS, 1 + random.below(2), random.chance(0.3));
  return { ...rule, pattern: side(BEFORE) + body + side(AFTER), flags };
}

/** Random rules that look no farther than a lexer can. */
function randomLexer(random: Random) {
  for (;;) {
    const names = ["x", "y", "z"].slice(0, 1 + random.below(3));
    const wide = random.chance(0.5);
    const rulesOfMode = () => [
      ...Array.from({ length: 1 + random.below(3) }, () => randomRule(random, names, wide)),
      ...(random.chance(0.55) ? [{ name: "other", pattern: "[^]", flags: "" }] : []),
    ];
    const modes = Object.fromEntries(names.map((name) => [name, rulesOfMode()]));
    try {
      return { modes, lexer: compileLexer(modes) };
    } catch (error) {
      if (error.code !== "UNSUPPORTED") throw error;
    }
  }
}

/** Checks what `convert` makes of random lexers: on whole texts, from any start, and under every cut into chunks. */
export function checkRandomLexers(random: Random, count, convert = (lexer) => lexer) {
  const seen = { modes: 0, skip: 0, context: 0 };
  for (let round = 0; round < count; round++) {
    const { modes, lexer: source } = randomLexer(random);
    for (const feature of source.dfaOmits) seen[feature]++;
    const lexer = convert(source);
    for (let trial = 0; trial < 12; trial++) {
      const before = trial % 3 === 0 ? randomText(random, CHARACTERS, 2) : "";
      const text = before + randomText(random, CHARACTERS, trial < 4 ? 3 : 12);
      const options = trial % 3 === 0 ? { offset: before.length, mode: random.pick(Object.keys(modes)) } : undefined;
      const expected = JSON.stringify(naiveTokens(modes, text, options));
      const cuts = text.length <= 7 ? everyCut(text) : [text.split(""), randomCut(random, text, 4)];
      for (const tokens of [lexer.tokens(text, options), ...cuts.map((chunks) => streamed(lexer, chunks, options))]) {
        const found = JSON.stringify(outcomeOf(tokens));
        if (found !== expected) expect(found, JSON.stringify({ modes, text, options })).toBe(expected);
      }
    }
    compiled.clear();
  }
  for (const times of Object.values(seen)) expect(times).toBeGreaterThan(count / 5);
}

/** Rules whose scans read far and back up, or cross long loops, on texts of many stretches. */
export function checkLongTexts(random: Random, convert = (lexer) => lexer) {
  const patterns = [
    "a*b",
    "(aa)*b",
    "([a😀]{3})*b",
    "[ac😀]{70}b",
    "a[^b]*bc",
    "c[^b]*",
    "a.*c(?=\\n)",
    "\\b[^b\\n]*b\\B",
  ];
  const pieces = ["a".repeat(33), "a".repeat(64), "😀".repeat(25), "a", "b", "c", "\n"];
  for (const [i, pattern] of [...patterns, ...patterns].entries()) {
    const flags = i < patterns.length ? "u" : "";
    const lexers = [{ pattern: "[^]", flags }, { error: true }].map((rest) =>
      convert(
        compileLexer([
          { name: "far", pattern, flags },
          { name: "other", ...rest, skip: true },
        ]),
      ),
    );
    for (let trial = 0; trial < 40; trial++) {
      const lexer = lexers[trial % 2];
      const text = randomText(random, pieces, 14);
      // For these patterns, the host's first match is also the longest.
      const expected = Array.from(text.matchAll(new RegExp(pattern, `g${flags}`)), (match) => [match.index, match[0]]);
      const whole = lexer.tokenize(text);
      expect(whole.map((token) => [token.offset, token.text])).toEqual(expected);
      for (const longest of [3, 100]) expect([...streamed(lexer, randomCut(random, text, longest))]).toEqual(whole);
    }
  }
}
