// Questions about NFAs. tools/bench/README.md says what each one asks.
import { Random } from "@ptdfa/testing";
import { approximateSearch, motifSearch, randomMotifs, sampleWords, traces } from "./jobs.js";
import { buffers, philosophers } from "./models.js";
import { accepts, NfaBuilder } from "./nfa.js";
import { nfasOf } from "./pattern-nfas.js";
import type { Workload } from "./workload.js";

export interface Question {
  /** Whether the second NFA accepts every word of the first, or whether no word is accepted by all. */
  readonly kind: "inclusion" | "disjointness";
  readonly nfas: readonly Workload[];
}

/** Whether `word` shows that the answer is no. */
export function refutes(word: readonly number[], { kind, nfas }: Question): boolean {
  if (kind === "inclusion") return accepts(nfas[0], word) && !accepts(nfas[1], word);
  return nfas.every((nfa) => accepts(nfa, word));
}

const inclusion = (...nfas: Workload[]): Question => ({ kind: "inclusion", nfas });
const disjointness = (...nfas: Workload[]): Question => ({ kind: "disjointness", nfas });

/** The model of Tabakov and Vardi: two letters, with two transitions a state on each. Half of the states accept. */
function randomNfa(stateCount: number, seed: number): Workload {
  const random = new Random(seed);
  const nfa = new NfaBuilder();
  for (let state = 1; state < stateCount; state++) nfa.addState();
  for (let state = 0; state < stateCount; state += 2) nfa.accept(state);
  for (const label of [0, 1]) {
    // The initial state has a move on each letter, or a word of one letter would often settle the question.
    nfa.connect(0, [label], random.below(stateCount));
    for (let i = 1; i < 2 * stateCount; i++) nfa.connect(random.below(stateCount), [label], random.below(stateCount));
  }
  return nfa.finish();
}

/** Whether a table of globs already covers a new one, which is made from a folder that the table names. */
function globAgainstTable(size: number, makeGlob: (folder: string) => string): Question {
  const parts: Record<string, string> = { "**/": "(?:[^/]+/)*", "**": ".*", "*": "[^/]*", ".": "\\." };
  const sourceOf = (glob: string): string => glob.replace(/\*\*\/?|[*.]/g, (part) => parts[part]);
  const names = sampleWords(size, /^[a-z]{4,8}$/);
  const table = names.map((name, i) => [`**/${name}/**`, `**/*.${name}`, `src/**/${name}*.js`][i % 3]);
  return inclusion(...nfasOf(new RegExp(sourceOf(makeGlob(names[0]))), new RegExp(table.map(sourceOf).join("|"))));
}

const OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
const PASSWORD_RULES = [/.*[a-z].*[a-z].*/, /.*[A-Z].*[A-Z].*/, /.*\d.*\d.*/, /.*[!#$%&*].*/, /.{12,64}/];

interface Problem {
  readonly make: (size: number) => Question;
  readonly size: number;
}

export const QUESTIONS: Record<string, Problem> = {
  "buffers-grow": { make: (size) => inclusion(traces(buffers(size)), traces(buffers(size + 1))), size: 8 },
  "buffers-shrink": { make: (size) => inclusion(traces(buffers(size + 1)), traces(buffers(size))), size: 8 },
  philosophers: {
    make: (size) => inclusion(...[size, size + 1].map((count) => traces(philosophers(count, "anonymous")))),
    size: 6,
  },
  addresses: {
    make: (size) => inclusion(...nfasOf(new RegExp(`${OCTET}(?:\\.${OCTET}){${size}}`), /\d{1,3}(?:\.\d{1,3})+/)),
    size: 3,
  },
  secrets: {
    make: (size) =>
      inclusion(
        ...nfasOf(new RegExp(`.*key.{0,${size}}=[\\da-f]{32}.*`), new RegExp(`.*key.{0,${2 * size}}=\\w{16}.*`)),
      ),
    size: 20,
  },
  edits: {
    make: (size) => inclusion(...[1, 2].map((edits) => approximateSearch(sampleWords(size, /^[a-z]{8,12}$/), edits))),
    size: 10,
  },
  motifs: {
    make: (size) => inclusion(...[size, size - 1].map((count) => motifSearch(randomMotifs(count, 15)))),
    size: 12,
  },
  "glob-covered": { make: (size) => globAgainstTable(size, (folder) => `src/**/${folder}/**/*.js`), size: 150 },
  "glob-new": { make: (size) => globAgainstTable(size, (folder) => `src/**/${folder}*/*.js`), size: 150 },
  random: { make: (size) => inclusion(randomNfa(size, 1), randomNfa(size, 2)), size: 200 },
  passwords: {
    make: (size) => disjointness(...nfasOf(...PASSWORD_RULES, new RegExp(`(?:\\w{${size}}\\W)+`))),
    size: 5,
  },
  "log-filters": {
    make: (size) => {
      const filters = ["GET", "user", "error"].map((word) => new RegExp(`.*${word}.{0,${size}}=\\d+.*`));
      return disjointness(...nfasOf(...filters, /(?:\w+=[a-z]+ )*/));
    },
    size: 20,
  },
};
