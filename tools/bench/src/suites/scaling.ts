import { Dfa, minimize } from "@ptdfa/core";
import { race } from "../contestants/race.js";
import { geometricMean, measure, peakResidentBytes } from "../harness/measure.js";
import { inFreshProcess } from "../harness/processes.js";
import type { Suite } from "../harness/suite.js";
import { formatCount, formatMegabytes, formatMs, formatRatio } from "../report/format.js";
import { STANDARD } from "../workloads/catalogue.js";
import { uniform } from "../workloads/shapes.js";

/** Shapes start from their standard size, except the word list, which has no more words, and the largest. */
const STARTING_SCALES: Record<string, number> = { dictionary: 0.1, "paper-D100": 0.2 };

/** How time grows with ten times the size, beside the paper's algorithm in C++. */
export const scaling: Suite = ({ smoke, wants }) => {
  const shares: number[] = [];
  const rows = Object.keys(STANDARD)
    .filter(wants)
    .map((name) => {
      const scale = smoke ? 0.001 : (STARTING_SCALES[name] ?? 1);
      const [small, large] = [scale, 10 * scale].map((size) => {
        const workload = STANDARD[name](size);
        return { transitions: workload.tails.length, ...race(name, workload, ["auto", "paper"], smoke ? 1 : 3) };
      });
      const [ours, native] = [large.auto.ms / small.auto.ms, large.paper.ms / small.paper.ms];
      shares.push(ours / native);
      const ratios = [large.transitions / small.transitions, ours, native, large.paper.ms / large.auto.ms];
      return [name, formatCount(large.transitions), ...ratios.map(formatRatio)];
    });
  const columns = ["Shape", "Transitions", "Size grew", "Our time grew", "C++ time grew", "Speed-up at this size"];
  const summary = `Our growth over that of the C++: ${formatRatio(geometricMean(shares))} in the geometric mean, and ${formatRatio(Math.max(...shares))} at most.`;
  return [{ columns, rows, summary }];
};

/** 100 million transitions, under Node's default heap. */
export const huge: Suite = ({ smoke }) => {
  const side = smoke ? 100 : 10_000;
  const { buildMs, minimizeMs, states, peakBytes } = inFreshProcess(import.meta.url, timeFullTable, [side]);
  const figures = [formatMs(buildMs), formatMs(minimizeMs), formatCount(states), formatMegabytes(peakBytes)];
  return [
    {
      columns: ["Transitions", "`fromArrays` in ms", "`minimize` in ms", "Minimal states", "Whole process in MB"],
      rows: [[formatCount(side * side), ...figures]],
    },
  ];
};

export function timeFullTable(side: number): Record<"buildMs" | "minimizeMs" | "states" | "peakBytes", number> {
  const workload = uniform(side, side, 100);
  const built = measure(1, () => Dfa.fromArrays(workload));
  // Each measurement resets the peak.
  const firstPeak = peakResidentBytes();
  const minimal = measure(1, () => minimize(built.value));
  // The caller's arrays count too, so they are still in use here.
  if (built.value.transitionCount !== workload.tails.length) throw new Error("fromArrays lost transitions");
  const states = minimal.value.stateCount;
  return { buildMs: built.ms, minimizeMs: minimal.ms, states, peakBytes: Math.max(firstPeak, peakResidentBytes()) };
}
