import { expect } from "vitest";
import { compile } from "../src/index.js";

/** The host's answers. A search tries each start itself, since V8 would also try those inside a surrogate pair. */
export function hostMatcher(source: string, flags: string, match: "whole" | "search"): (text: string) => boolean {
  const sticky = `${flags.replace(/[gyd]/g, "")}y`;
  const regExp = new RegExp(match === "whole" ? `(?:${source})(?![\\s\\S])` : source, sticky);
  const anchored = match === "whole" || flags.includes("y");
  return (text) => {
    for (let start = 0; start <= (anchored ? 0 : text.length); start++) {
      regExp.lastIndex = start;
      if (regExp.test(text)) return true;
      if (/[uv]/.test(flags) && (text.codePointAt(start) ?? 0) > 0xffff) start++;
    }
    return false;
  };
}

export function expectAgreement(source: string, flags: string, texts: readonly string[]): void {
  for (const match of ["whole", "search"] as const) {
    const dfa = compile(source, { flags, match });
    const host = hostMatcher(source, flags, match);
    const text = texts.find((candidate) => dfa.accepts(candidate) !== host(candidate));
    if (text !== undefined) expect.fail(`/${source}/${flags} (${match}) is wrong on ${JSON.stringify(text)}`);
  }
}

/** The error that `action` throws. */
export function errorOf(action: () => unknown) {
  try {
    action();
  } catch (error) {
    return error as import("@ptdfa/core").PtdfaError;
  }
  return expect.fail("nothing was thrown");
}
