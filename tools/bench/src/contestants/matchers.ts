/** A generated module and its peers, at the same job. Each function is meant for a fresh process. */
import { createHash } from "node:crypto";
import { pathToFileURL } from "node:url";
import moo from "moo";
import { measure } from "../harness/measure.js";
import { LEX_JOBS, type LexJob, MATCH_JOBS } from "../workloads/texts.js";

export interface Reading {
  readonly ms: number;
  readonly characters: number;
  /** The number of texts accepted, or of tokens. */
  readonly count: number;
  /** A hash of every answer. */
  readonly digest: string;
}

interface Token {
  readonly type?: string | undefined;
  readonly text: string;
  readonly offset: number;
  readonly line: number;
  readonly column?: number;
  readonly col?: number;
}

const REPEATS = 7;

function digestOf(answers: string): string {
  return createHash("sha256").update(answers).digest("hex");
}

/** Times the generated module in `file`, or without one the host's `RegExp`. */
export async function timeMatcher(name: string, size: number, file: string | null): Promise<Reading> {
  const { pattern, texts: make } = MATCH_JOBS[name];
  // Strings that come from a parser are flat, unlike those that concatenation makes.
  const texts: string[] = JSON.parse(JSON.stringify(make(size)));
  const accepts: (text: string) => boolean =
    file === null ? (text) => pattern.test(text) : (await import(pathToFileURL(file).href)).accepts;
  const { ms, value } = measure(REPEATS, () => texts.map(accepts));
  return { ms, characters: texts.join("").length, count: value.filter(Boolean).length, digest: digestOf(value.join()) };
}

/** The rules as moo's manual advises: keywords by look-up, and line breaks counted only where they can occur. */
function mooTokens({ rules, keywords }: LexJob): (text: string) => Iterable<Token> {
  const entries = Object.entries(rules).map(([name, match]) => {
    const lineBreaks = match instanceof RegExp && ["\n", "<\n>"].some((text) => match.exec(text)?.[0] === text);
    const type = name === "name" && keywords ? moo.keywords({ keyword: keywords }) : undefined;
    return [name, { match, lineBreaks, ...(type && { type }) }];
  });
  const lexer = moo.compile(Object.fromEntries(entries));
  return (text) => lexer.reset(text);
}

/** Times the generated module in `file`, or without one moo. Tokens are taken one by one, as a parser takes them. */
export async function timeLexer(name: string, size: number, file: string | null): Promise<Reading> {
  const job = LEX_JOBS[name];
  const text: string = JSON.parse(JSON.stringify(job.text(size)));
  const tokens: (text: string) => Iterable<Token> =
    file === null ? mooTokens(job) : (await import(pathToFileURL(file).href)).tokens;
  const recent: Token[] = [];
  const { ms, value: count } = measure(REPEATS, () => {
    let taken = 0;
    // Keeping a few stops the engine from leaving tokens unmade.
    for (const token of tokens(text)) recent[taken++ & 15] = token;
    return taken;
  });
  const answers = Array.from(tokens(text), (t) => [t.type, t.text, t.offset, t.line, t.column ?? t.col]);
  return { ms, characters: text.length, count, digest: digestOf(JSON.stringify(answers)) };
}
