import {
  approximateSearch,
  BYTES,
  compounds,
  hostNames,
  keywordScanner,
  LETTERS,
  lineFilter,
  motifSearch,
  randomMotifs,
  sampleWords,
  spellingCorrector,
  traces,
} from "./jobs.js";
import { philosophers } from "./models.js";
import {
  allAccepting,
  copiedCycle,
  counter,
  counterProduct,
  fibonacci,
  inflate,
  lock,
  loopBack,
  prefixTree,
  readWords,
  shuffle,
  tokens,
  uniform,
  window,
  withAccepting,
  withDeadRegion,
} from "./shapes.js";
import type { Workload } from "./workload.js";

/** Makes a workload at about `scale` times its standard size. */
export type Maker = (scale: number) => Workload;

const times = (scale: number, count: number): number => Math.ceil(scale * count);
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** NFAs. Their sizes are set so that most DFAs have one or two million transitions. */
export const REAL: Record<string, Maker> = {
  keywords: (scale) => keywordScanner(sampleWords(times(scale, 10_000)), LETTERS),
  "byte-keywords": (scale) => keywordScanner(sampleWords(times(scale, 1000), /^.{4,}$/), BYTES),
  "line-filter": (scale) => lineFilter(sampleWords(2 * times(scale, 400))),
  spelling: (scale) => spellingCorrector(sampleWords(times(scale, 3000))),
  "approximate-search": (scale) => approximateSearch(sampleWords(times(scale, 10), /^[a-z]{8,12}$/)),
  "dna-motifs": (scale) => motifSearch(randomMotifs(times(scale, 36), 15)),
  compounds: (scale) => compounds(sampleWords(times(scale, 20_000), /^[a-z]{3,}$/)),
  "host-names": (scale) => hostNames(sampleWords(times(scale, 5000))),
  traces: (scale) => traces(philosophers(Math.max(3, 10 + Math.round(Math.log(scale) / Math.log(3))), "partial")),
};

export const STANDARD: Record<string, Maker> = {
  "paper-B10": (scale) => uniform(times(scale, 1000), 1000, 10),
  "paper-C50": (scale) => uniform(times(scale, 10_000), 100, 50),
  "paper-D10": (scale) => uniform(times(scale, 10_000), 1000, 10),
  "paper-D100": (scale) => uniform(times(scale, 10_000), 1000, 100),
  binary: (scale) => uniform(times(scale, 1_000_000), 2, 100),
  inflated: (scale) => inflate(uniform(times(scale, 2000), 100, 10), 100),
  tokens: (scale) => inflate(tokens(times(scale, 500), 200_000, 400), 10),
  window: (scale) => window(19 + Math.round(Math.log2(scale))),
  dictionary: (scale) => prefixTree(readWords(scale)),
  fibonacci: (scale) => fibonacci(29 + Math.round(Math.log(scale) / Math.log(GOLDEN_RATIO))),
  counter: (scale) => counter(times(scale, 1_000_000)),
};

/** Shapes on which the linear passes achieve little, or nothing. */
export const AWKWARD: Record<string, Maker> = {
  "shuffled-window": (scale) => shuffle(STANDARD.window(scale)),
  "shuffled-fibonacci": (scale) => shuffle(STANDARD.fibonacci(scale)),
  "shuffled-counter": (scale) => shuffle(STANDARD.counter(scale)),
  lock: (scale) => lock(times(scale, 1_000_000)),
  "inflated-counter": (scale) => inflate(counter(times(scale, 100_000)), 10),
  "shuffled-copied-cycle": (scale) => shuffle(copiedCycle(times(scale, 250_000), 4)),
  "looped-dictionary": (scale) => loopBack(STANDARD.dictionary(scale)),
  "dead-region": (scale) => withDeadRegion(uniform(times(scale, 50_000), 2, 100), times(scale, 950_000)),
  "dead-counters": (scale) => counterProduct(times(Math.cbrt(scale), 100), times(Math.cbrt(scale), 50)),
  "one-accepting": (scale) => withAccepting(STANDARD.binary(scale), (state) => state === 0),
  "all-accepting-total": (scale) => withAccepting(STANDARD.binary(scale), () => true),
  "all-accepting-sparse": (scale) => withAccepting(uniform(times(scale, 500_000), 4, 90), () => true),
  "all-accepting-counter": (scale) => allAccepting(STANDARD.counter(scale)),
};
