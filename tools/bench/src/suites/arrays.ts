import { Dfa } from "@ptdfa/core";
import { Random } from "@ptdfa/testing";
import { answerOf, checkAgreement } from "../contestants/fingerprint.js";
import { measure } from "../harness/measure.js";
import { inFreshProcess } from "../harness/processes.js";
import type { Suite } from "../harness/suite.js";
import { formatCount, formatMs, formatRatio } from "../report/format.js";
import { STANDARD } from "../workloads/catalogue.js";

const SHAPES = ["paper-C50", "paper-D100", "binary", "tokens", "dictionary"];

/** `Dfa.fromArrays` beside a plain copy of its four arrays. */
export const arrays: Suite = ({ smoke, wants }) => [
  {
    columns: ["Time in ms", "Transitions", "Copy", "In order", "Over the copy", "In random order"],
    rows: SHAPES.filter(wants).map((name) => inFreshProcess(import.meta.url, timeArrays, [name, smoke ? 0.002 : 1])),
  },
];

export function timeArrays(name: string, scale: number): string[] {
  const workload = STANDARD[name](scale);
  const { accept, tails, labels, heads } = workload;
  const copy = measure(5, () => [accept, tails, labels, heads].map((array) => array.slice()));
  const ordered = measure(5, () => Dfa.fromArrays(workload));
  const order = new Random(6).permutation(tails.length);
  const mix = (array: Int32Array): Int32Array => order.map((t) => array[t]);
  const mixed = { ...workload, tails: mix(tails), labels: mix(labels), heads: mix(heads) };
  const unordered = measure(3, () => Dfa.fromArrays(mixed));
  checkAgreement(name, { ordered: answerOf(ordered.value), unordered: answerOf(unordered.value) });
  const figures = [formatMs(copy.ms), formatMs(ordered.ms), formatRatio(ordered.ms / copy.ms), formatMs(unordered.ms)];
  return [name, formatCount(tails.length), ...figures];
}
