import type { Native } from "../contestants/native.js";
import { type Outcome, race } from "../contestants/race.js";
import type { SpeedUp, Suite, SuiteOptions, Table } from "../harness/suite.js";
import { formatCount, formatMean, formatMegabytes, formatSpeedUp, formatTimes } from "../report/format.js";
import { AWKWARD, type Maker, REAL, STANDARD } from "../workloads/catalogue.js";
import { subsetConstruction } from "../workloads/nfa.js";

const NAMES: Record<Native, string> = { paper: "C++", openfst: "OpenFst" };

const REAL_DFAS: Record<string, Maker> = Object.fromEntries(
  Object.entries(REAL).map(([name, makeNfa]) => [name, (scale) => subsetConstruction(makeNfa(scale))]),
);

export const real: Suite = (options) => minimizeAll("Real DFAs", REAL_DFAS, ["paper", "openfst"], options);

// OpenFst is left out of these two, where it would take most of the benchmark's time.
export const standard: Suite = (options) => minimizeAll("Generated DFAs", STANDARD, ["paper"], options);
export const awkward: Suite = (options) => minimizeAll("Awkward DFAs", AWKWARD, ["paper"], options);

/** The working memory that `minimize` is held to, beyond its input and result. */
const BOUND = { bytesPerTransition: 40, bytesPerState: 64 };

function shareOfBound(ours: Outcome, states: number, transitions: number): number {
  const resultBytes = 8 * (ours.states + ours.transitions);
  return (ours.peakBytes - resultBytes) / (BOUND.bytesPerTransition * transitions + BOUND.bytesPerState * states);
}

/** A table of times, and one of sizes and memory. */
function minimizeAll(
  work: string,
  catalogue: Record<string, Maker>,
  natives: Native[],
  { smoke, wants }: SuiteOptions,
): Table[] {
  const speedUps: SpeedUp[] = [];
  const shares: number[] = [];
  const rows = Object.keys(catalogue)
    .filter(wants)
    .map((name) => {
      const workload = catalogue[name](smoke ? 0.002 : 1);
      const outcomes = race(name, workload, ["auto", ...natives], smoke ? 1 : 4);
      const [ours, theirs] = [outcomes.auto, natives.map((native) => outcomes[native])];
      const speedUp = {
        name,
        warm: Math.min(...theirs.map(({ ms }) => ms)) / ours.ms,
        cold: Math.min(...theirs.map(({ coldMs }) => coldMs)) / ours.coldMs,
      };
      speedUps.push(speedUp);
      shares.push(shareOfBound(ours, workload.stateCount, workload.tails.length));
      const counts = [workload.stateCount, workload.tails.length, ours.states].map(formatCount);
      const peaks = [ours, ...theirs].map(({ peakBytes }) => formatMegabytes(peakBytes));
      return {
        times: [name, ...[ours, ...theirs].map(formatTimes), formatSpeedUp(speedUp)],
        sizes: [name, ...counts, peaks.join(" / ")],
      };
    });
  const contestants = ["`minimize`", ...natives.map((native) => NAMES[native])];
  const peer = natives.length > 1 ? `the faster of ${contestants.slice(1).join(" and ")}` : contestants[1];
  return [
    {
      columns: ["Time in ms, warm (cold)", ...contestants, "Speed-up"],
      rows: rows.map(({ times }) => times),
      summary: `Geometric mean over ${peer}: ${formatMean(speedUps)}.`,
      contest: { work, peer, speedUps },
    },
    {
      columns: ["Size", "States", "Transitions", "Minimal states", `Peak MB of ${contestants.join(" / ")}`],
      rows: rows.map(({ sizes }) => sizes),
      summary:
        `Beyond input and result, \`minimize\` takes at most ${Math.round(100 * Math.max(...shares))} % of ` +
        `${BOUND.bytesPerTransition} bytes a transition and ${BOUND.bytesPerState} a state.`,
    },
  ];
}
