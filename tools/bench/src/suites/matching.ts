import { writeFileSync } from "node:fs";
import { toModule } from "@ptdfa/io";
import { compile } from "@ptdfa/regex";
import { type Matching, timeMatcher, timeRegExpLoop, timeSet } from "../contestants/matchers.js";
import { inFreshProcess, temporaryFile } from "../harness/processes.js";
import type { SpeedUp, Suite, SuiteOptions, Table } from "../harness/suite.js";
import { formatCount, formatMean, formatMs, formatSpeedUp, formatTimes } from "../report/format.js";
import { SET_JOBS } from "../workloads/pattern-sets.js";
import { MATCH_JOBS } from "../workloads/texts.js";

const CONTESTANTS = new URL("../contestants/matchers.js", import.meta.url).href;
const TIMES = "Time in ms, warm (first pass)";

function speedUpOf(name: string, ours: Matching, host: Matching): SpeedUp {
  if (ours.digest !== host.digest) throw new Error(`we and RegExp disagree on ${name}`);
  return { name, warm: host.ms / ours.ms, cold: host.coldMs / ours.coldMs };
}

function sets({ smoke, wants }: SuiteOptions): Table {
  const scale = smoke ? 0.02 : 1;
  const speedUps: SpeedUp[] = [];
  const names = Object.keys(SET_JOBS).filter(wants);
  const rows = names.map((name) => {
    const ours = inFreshProcess(CONTESTANTS, timeSet, [name, scale]);
    const host = inFreshProcess(CONTESTANTS, timeRegExpLoop, [name, scale]);
    const speedUp = speedUpOf(name, ours, host);
    speedUps.push(speedUp);
    const counts = [ours.size, ours.characters, ours.count].map(formatCount);
    return [name, ...counts, formatMs(ours.compileMs), formatTimes(ours), formatTimes(host), formatSpeedUp(speedUp)];
  });
  return {
    columns: [TIMES, "Patterns", "Characters", "Matches", "`compileSet`", "`matches`", "`RegExp` loop", "Speed-up"],
    rows,
    ...(rows.length > 0 && { summary: `Geometric mean: ${formatMean(speedUps)}. Each pass has texts of its own.` }),
    contest: { work: "A set of patterns", peer: "a loop of `RegExp`s", speedUps },
  };
}

function singles({ smoke, wants }: SuiteOptions): Table {
  const size = smoke ? 10_000 : 1_000_000;
  const names = Object.keys(MATCH_JOBS).filter(wants);
  const results = names.map((name) => {
    const file = temporaryFile("generated.mjs");
    writeFileSync(file, toModule(compile(MATCH_JOBS[name].pattern, { match: "search" })));
    const readings = ["accepts", file, "RegExp"].map((who) =>
      inFreshProcess(CONTESTANTS, timeMatcher, [name, size, who]),
    );
    const [library, module, host] = readings;
    const speedUps = [speedUpOf(`${name} (accepts)`, library, host), speedUpOf(`${name} (module)`, module, host)];
    return { name, readings, speedUps };
  });
  const usual = results.filter(({ name }) => name !== "backtracking");
  const [library, module] = [0, 1].map((i) => formatMean(usual.map(({ speedUps }) => speedUps[i])));
  const summary = `Geometric mean, but for backtracking: ${library} for \`accepts\`, and ${module} for a generated module.`;
  return {
    columns: [TIMES, "Characters", "`accepts`", "Module", "`RegExp`", "`accepts` speed-up", "Module speed-up"],
    rows: results.map(({ name, readings, speedUps }) => [
      name,
      formatCount(readings[0].characters),
      ...readings.map(formatTimes),
      ...speedUps.map(formatSpeedUp),
    ]),
    ...(usual.length > 0 && { summary }),
    contest: { work: "One pattern", peer: "`RegExp`", speedUps: results.flatMap(({ speedUps }) => speedUps) },
  };
}

/** Sets of patterns, `accepts` and the matchers that `toModule` writes, beside the host's `RegExp`. */
export const matching: Suite = (options) => [sets(options), singles(options)];
