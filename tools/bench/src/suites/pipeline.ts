import { raceFoma } from "../contestants/command.js";
import type { SpeedUp, Suite } from "../harness/suite.js";
import { formatCount, formatMean, formatMs, formatSpeedUp } from "../report/format.js";
import { REAL } from "../workloads/catalogue.js";

/** Whole processes, from an NFA's file to that of its minimal DFA, beside foma. Ours has the default work limit. */
export const pipeline: Suite = ({ smoke, wants }) => {
  const speedUps: SpeedUp[] = [];
  const rows = Object.keys(REAL)
    .filter(wants)
    .map((name) => {
      const nfa = REAL[name](smoke ? 0.002 : 1);
      const { commandMs, fomaMs } = raceFoma(name, nfa, smoke ? 1 : 3);
      const speedUp = { name, cold: fomaMs / commandMs };
      speedUps.push(speedUp);
      const sizes = [nfa.stateCount, nfa.tails.length].map(formatCount);
      return [name, ...sizes, formatMs(commandMs), formatMs(fomaMs), formatSpeedUp(speedUp)];
    });
  return [
    {
      columns: ["Whole process, in ms", "NFA states", "NFA transitions", "`ptdfa minimize`", "foma", "Speed-up"],
      rows,
      summary: `Geometric mean over foma: ${formatMean(speedUps)}.`,
      contest: { work: "From an NFA's file", peer: "foma", speedUps },
    },
  ];
};
