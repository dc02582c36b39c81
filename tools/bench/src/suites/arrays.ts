import { Dfa } from "@ptdfa/core";
import { Random } from "@ptdfa/testing";
import { answerOf, checkAgreement } from "../contestants/fingerprint.js";
import { measure } from "../harness/measure.js";
import { inFreshProcess } from "../harness/processes.js";
import type { Suite } from "../harness/suite.js";
import { formatCount, formatMs, formatRatio } from "../report/format.js";
import { STANDARD } from "../workloads/catalogue.js";

const SHAPES = ["paper-C50", "paper-D100", "binary", "tokens", "dictionary"];

const COLUMNS = ["Transitions", "Copy", "In order", "Over the copy", "In random order"];

/** `Dfa.fromArrays` beside a plain copy of its four arrays. */
export const arrays: Suite = ({ smoke, wants }) => [
  {
    columns: ["Time in ms, reused memory (fresh)", ...COLUMNS],
    rows: SHAPES.filter(wants).map((name) => inFreshProcess(import.meta.url, timeArrays, [name, smoke ? 0.002 : 1])),
  },
];

export function timeArrays(name: string, scale: number): string[] {
  const workload = STANDARD[name](scale);
  const { accept, tails, labels, heads } = workload;
  const copy = (): Int32Array[] => [accept, tails, labels, heads].map((array) => array.slice());
  const build = (): Dfa => Dfa.fromArrays(workload);
  // First touches of memory cost more than either job. Holding every result keeps them in; many runs leave them out.
  const held: unknown[] = [];
  const [freshCopy, freshBuild] = [copy, build].map((job) => {
    measure(4, () => held.push(job()));
    return measure(2, () => held.push(job())).ms;
  });
  held.length = 0;
  const [reusedCopy, reusedBuild] = [copy, build].map((job) => measure<unknown>(25, job).ms);

  const order = new Random(6).permutation(tails.length);
  const mix = (array: Int32Array): Int32Array => order.map((t) => array[t]);
  const mixed = { ...workload, tails: mix(tails), labels: mix(labels), heads: mix(heads) };
  const unordered = measure(3, () => Dfa.fromArrays(mixed));
  checkAgreement(name, { ordered: answerOf(build()), unordered: answerOf(unordered.value) });
  return [
    name,
    formatCount(tails.length),
    `${formatMs(reusedCopy)} (${formatMs(freshCopy)})`,
    `${formatMs(reusedBuild)} (${formatMs(freshBuild)})`,
    `${formatRatio(reusedBuild / reusedCopy)} (${formatRatio(freshBuild / freshCopy)})`,
    formatMs(unordered.ms),
  ];
}
