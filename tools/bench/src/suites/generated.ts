import { writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { toModule } from "@ptdfa/io";
import { compile, compileLexer, type LexerRule } from "@ptdfa/regex";
import { timeLexer, timeMatcher } from "../contestants/matchers.js";
import { geometricMean } from "../harness/measure.js";
import { inFreshProcess, temporaryFile } from "../harness/processes.js";
import type { Suite, SuiteOptions, Table } from "../harness/suite.js";
import { formatCount, formatMs, formatRatio } from "../report/format.js";
import { LEX_JOBS, type LexJob, MATCH_JOBS } from "../workloads/texts.js";

const CONTESTANTS = new URL("../contestants/matchers.js", import.meta.url).href;

interface Contest {
  readonly columns: [subject: string, count: string, peer: string];
  readonly names: string[];
  readonly generate: (name: string) => string;
  readonly time: typeof timeMatcher;
}

function lexerRules({ rules, keywords }: LexJob): LexerRule[] {
  const anyOf = (literals: string[]): string => literals.map((text) => text.replace(/\W/g, "\\$&")).join("|");
  return Object.entries({ ...(keywords && { keyword: keywords }), ...rules }).map(([name, body]) => ({
    name,
    pattern: Array.isArray(body) ? anyOf(body) : body,
  }));
}

function tableOf({ columns: [subject, count, peer], names, generate, time }: Contest, options: SuiteOptions): Table {
  const size = options.smoke ? 5000 : 3_000_000;
  const ratios = new Map<string, number>();
  const rows = names.filter(options.wants).map((name) => {
    const [code, file] = [generate(name), temporaryFile("generated.mjs")];
    writeFileSync(file, code);
    const [ours, theirs] = [file, null].map((module) => inFreshProcess(CONTESTANTS, time, [name, size, module]));
    if (ours.digest !== theirs.digest) throw new Error(`the generated module and ${peer} disagree on ${name}`);
    ratios.set(name, theirs.ms / ours.ms);
    const counts = [ours.characters, ours.count, gzipSync(code).length].map(formatCount);
    return [name, ...counts, formatMs(ours.ms), formatMs(theirs.ms), formatRatio(theirs.ms / ours.ms)];
  });
  const isMixed = ratios.delete("backtracking");
  const mean = formatRatio(geometricMean([...ratios.values()]));
  return {
    columns: [subject, "Characters", count, "Module, bytes gzipped", "Module, ms", `${peer}, ms`, "Speed-up"],
    rows,
    ...(ratios.size > 0 && {
      summary: `Geometric mean over ${peer}${isMixed ? ", but for backtracking" : ""}: ${mean}.`,
    }),
  };
}

const CONTESTS: Contest[] = [
  {
    columns: ["Pattern", "Matches", "RegExp"],
    names: Object.keys(MATCH_JOBS),
    generate: (name) => toModule(compile(MATCH_JOBS[name].pattern, { match: "search" })),
    time: timeMatcher,
  },
  {
    columns: ["Lexer", "Tokens", "moo"],
    names: Object.keys(LEX_JOBS),
    generate: (name) => toModule(compileLexer(lexerRules(LEX_JOBS[name]))),
    time: timeLexer,
  },
];

/** The modules that `toModule` writes, beside the host's `RegExp` and moo. */
export const generated: Suite = (options) => CONTESTS.map((contest) => tableOf(contest, options));
