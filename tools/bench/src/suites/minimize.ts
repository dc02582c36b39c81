import { type Outcome, REFA_TIME_LIMIT_MS, race } from "../contestants/race.js";
import { geometricMean } from "../harness/measure.js";
import type { Suite, SuiteOptions, Table } from "../harness/suite.js";
import { formatCount, formatMegabytes, formatMs, formatRatio } from "../report/format.js";
import { AWKWARD, type Maker, STANDARD } from "../workloads/catalogue.js";

const CONTESTANTS = ["auto", "valmari-lehtinen", "paper", "openfst", "refa"] as const;
const HEADINGS = ["Default", "Paper alone", "Paper in C++", "OpenFst", "refa"];

export const standard: Suite = (options) => minimizeAll(STANDARD, options);
export const awkward: Suite = (options) => minimizeAll(AWKWARD, options);

interface Result {
  readonly name: string;
  readonly states: number;
  readonly transitions: number;
  /** In the order of CONTESTANTS. */
  readonly outcomes: [Outcome, Outcome, Outcome, Outcome, Outcome | undefined];
}

function minimizeAll(catalogue: Record<string, Maker>, { smoke, wants }: SuiteOptions): Table[] {
  const results = Object.keys(catalogue)
    .filter(wants)
    .map((name): Result => {
      const workload = catalogue[name](smoke ? 0.002 : 1);
      const outcomes = race(name, workload, [...CONTESTANTS], smoke ? 1 : 4);
      return {
        name,
        states: workload.stateCount,
        transitions: workload.tails.length,
        outcomes: CONTESTANTS.map((contestant) => outcomes[contestant]) as Result["outcomes"],
      };
    });
  return [timeTable(results), memoryTable(results)];
}

function speedUp({ outcomes }: Result, contestant: 0 | 1, figure: "ms" | "coldMs"): number {
  return Math.min(outcomes[2][figure], outcomes[3][figure]) / outcomes[contestant][figure];
}

function timeTable(results: Result[]): Table {
  const bars = results.map((result) => ({
    name: result.name,
    warm: speedUp(result, 0, "ms"),
    cold: speedUp(result, 0, "coldMs"),
  }));
  const cell = (outcome: Outcome | undefined, i: number): string => {
    if (outcome === undefined) return "–";
    return CONTESTANTS[i] === "refa"
      ? `(${formatMs(outcome.ms)})`
      : `${formatMs(outcome.ms)} (${formatMs(outcome.coldMs)})`;
  };
  const range = (ratios: number[]): string =>
    `${formatRatio(geometricMean(ratios))} (worst ${formatRatio(Math.min(...ratios))})`;
  const [warm, cold] = [bars.map((bar) => bar.warm), bars.map((bar) => bar.cold)];
  const alone = results.map((result) => speedUp(result, 1, "ms"));
  return {
    columns: ["Time in ms, warm (cold)", ...HEADINGS, "Speed-up"],
    rows: results.map(({ name, outcomes }, i) => [
      name,
      ...outcomes.map(cell),
      `${formatRatio(warm[i])} (${formatRatio(cold[i])})`,
    ]),
    summary:
      `Geometric mean over the faster native: ${range(warm)} warm, and ${range(cold)} cold. ` +
      `The paper's algorithm alone: ${range(alone)} warm. A dash: refa took over ${REFA_TIME_LIMIT_MS / 1000} s, or overflowed its stack.`,
    bars,
  };
}

function memoryTable(results: Result[]): Table {
  const shareOfBound = ({ states, transitions, outcomes }: Result, contestant: number): number => {
    const outcome = outcomes[contestant] as Outcome;
    return (outcome.peakBytes - 8 * (outcome.states + outcome.transitions)) / (40 * transitions + 64 * states);
  };
  const worst = (contestant: number): string =>
    `${Math.round(100 * Math.max(...results.map((result) => shareOfBound(result, contestant))))} %`;
  return {
    columns: ["Peak memory in MB", "States", "Transitions", "Minimal states", ...HEADINGS],
    rows: results.map(({ name, states, transitions, outcomes }) => [
      name,
      ...[states, transitions, outcomes[0].states].map(formatCount),
      ...outcomes.map((outcome) => (outcome ? formatMegabytes(outcome.peakBytes) : "–")),
    ]),
    summary:
      `Beyond input and result, the default path takes at most ${worst(0)} of 40 bytes a transition and 64 a state, ` +
      `and the paper's algorithm alone at most ${worst(1)}.`,
  };
}
