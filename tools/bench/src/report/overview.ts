// The tables that sum up several suites.
import { geometricMean } from "../harness/measure.js";
import type { Contest, SpeedUp, Table } from "../harness/suite.js";
import { formatRatio } from "./format.js";

interface Result {
  readonly machine: string;
  readonly contests: readonly Contest[];
  readonly caveat?: string | undefined;
}

/** By suite. */
export type Results = Record<string, Result>;

const FIGURES = ["warm", "cold"] as const;

function ratiosOf(speedUps: readonly SpeedUp[], figure: (typeof FIGURES)[number]): number[] {
  return speedUps.flatMap((speedUp) => speedUp[figure] ?? []);
}

/** The suites that the README shows, in its order. Each is shown by its first contest. */
const HEADLINES: Record<string, (rowCount: number) => string> = {
  real: (count) => `\`minimize\` on the DFAs of ${count} real jobs`,
  pipeline: (count) => `The ${count} jobs from NFA file to minimal DFA file, whole process`,
  words: () => "A word list to its minimal automaton",
  questions: (count) => `\`findWord\` on ${count} questions of inclusion and disjointness`,
  matching: (count) => `Which patterns match, in ${count} compiled sets`,
};

export function headlineTable(results: Results): Table {
  const rows = Object.entries(HEADLINES)
    .filter(([suite]) => suite in results)
    .map(([suite, describe]) => {
      const [{ peer, speedUps }] = results[suite].contests;
      const cells = FIGURES.map((figure) => {
        const ratios = ratiosOf(speedUps, figure);
        if (ratios.length === 0) return "–";
        return `${formatRatio(geometricMean(ratios))} (${formatRatio(Math.min(...ratios))})`;
      });
      return [describe(speedUps.length), peer, ...cells];
    });
  const summary = Object.values(results)
    .flatMap(({ caveat }) => caveat ?? [])
    .join(" ");
  return { columns: ["Speed-up: geometric mean (worst)", "Over", "Warm", "Cold"], rows, summary, textColumns: 2 };
}

/** For each contest with a speed-up below 1, how many there are, and the worst. */
export function lossTable(results: Results): Table {
  const contests = Object.values(results).flatMap((result) => result.contests);
  const rows = contests.flatMap(({ work, peer, speedUps }) => {
    const cells = FIGURES.map((figure) => {
      const ratios = ratiosOf(speedUps, figure);
      const losses = ratios.filter((ratio) => ratio < 1);
      return losses.length > 0 ? `${losses.length} of ${ratios.length} (${formatRatio(Math.min(...losses))})` : "";
    });
    return cells.some(Boolean) ? [[work, peer, ...cells.map((cell) => cell || "–")]] : [];
  });
  return { columns: ["Cases lost (worst)", "To", "Warm", "Cold"], rows, textColumns: 2 };
}
