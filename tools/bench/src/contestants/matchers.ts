/** Our matchers and the host's `RegExp`, at the same jobs. Meant for a fresh process. */
import { createHash } from "node:crypto";
import { pathToFileURL } from "node:url";
import { compile, compileSet } from "@ptdfa/regex";
import { measure } from "../harness/measure.js";
import { SET_JOBS } from "../workloads/pattern-sets.js";
import { MATCH_JOBS } from "../workloads/texts.js";

export interface Reading {
  readonly ms: number;
  readonly characters: number;
  /** The number of texts accepted, or of matches or tokens. */
  readonly count: number;
  /** A hash of every answer. */
  readonly digest: string;
}

export interface Matching extends Reading {
  /** The first pass, which includes building tables, or the engine's compiling of each `RegExp`. */
  readonly coldMs: number;
}

const PASSES = 5;

export function digestOf(answers: string): string {
  return createHash("sha256").update(answers).digest("hex");
}

/** Each pass has its own share of the texts, so a cache of states helps and a cache of answers would not. */
function timePasses(texts: readonly string[], answer: (text: string) => boolean | number[]): Matching {
  const passes = Array.from({ length: PASSES }, (_, pass) => {
    // Strings that come from a parser are flat, unlike those that concatenation makes.
    const share: string[] = JSON.parse(JSON.stringify(texts.filter((_, i) => i % PASSES === pass)));
    const start = performance.now();
    const answers = share.map((text) => answer(text));
    return { ms: performance.now() - start, answers };
  });
  const answers = passes.flatMap((pass) => pass.answers);
  return {
    ms: Math.min(...passes.map((pass) => pass.ms)),
    coldMs: passes[0].ms,
    characters: texts.join("").length / PASSES,
    count: answers.flat().filter((found) => found !== false).length / PASSES,
    digest: digestOf(JSON.stringify(answers)),
  };
}

/** `who` is "RegExp", "accepts", or the file of a generated module. `size` is about the characters of a pass. */
export async function timeMatcher(name: string, size: number, who: string): Promise<Matching> {
  const { pattern, texts: make } = MATCH_JOBS[name];
  const texts = make(PASSES * size);
  if (who === "RegExp") return timePasses(texts, (text) => pattern.test(text));
  if (who !== "accepts") return timePasses(texts, (await import(pathToFileURL(who).href)).accepts);
  const dfa = compile(pattern, { match: "search" });
  return timePasses(texts, (text) => dfa.accepts(text));
}

export function timeSet(name: string, scale: number): Matching & { compileMs: number; size: number } {
  const { patterns, texts } = SET_JOBS[name](scale);
  const { ms: compileMs, value: set } = measure(1, () => compileSet(patterns, { match: "search" }));
  return { ...timePasses(texts, (text) => set.matches(text)), compileMs, size: set.size };
}

export function timeRegExpLoop(name: string, scale: number): Matching {
  const { patterns, texts } = SET_JOBS[name](scale);
  return timePasses(texts, (text) => {
    const found: number[] = [];
    for (let i = 0; i < patterns.length; i++) if (patterns[i].test(text)) found.push(i);
    return found;
  });
}
