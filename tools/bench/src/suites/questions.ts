import { findWord, Nfa } from "@ptdfa/core";
import { compiled } from "../contestants/native.js";
import { measure } from "../harness/measure.js";
import { inFreshProcess, run, temporaryFile } from "../harness/processes.js";
import type { SpeedUp, Suite } from "../harness/suite.js";
import { formatCount, formatMean, formatSpeedUp, formatTimes } from "../report/format.js";
import { QUESTIONS, type Question, refutes } from "../workloads/questions.js";
import { loadWorkload, saveWorkload } from "../workloads/workload-file.js";

const SMOKE_SIZE = 3;
/** More than in other suites, since a few runs of a tiny question do not warm the engine. */
const REPEATS = 50;

interface Verdict {
  readonly ms: number;
  readonly coldMs: number;
  /** A word that shows the answer to be no, or null for yes. */
  readonly word: readonly number[] | null;
}

/** Inclusion and disjointness of NFAs, beside textbook methods in C++. Ours has the default work limit. */
export const questions: Suite = ({ smoke, wants }) => {
  const repeats = smoke ? 1 : REPEATS;
  const speedUps: SpeedUp[] = [];
  const rows = Object.entries(QUESTIONS)
    .filter(([name]) => wants(name))
    .map(([name, { make, size }]) => {
      const question = make(smoke ? SMOKE_SIZE : size);
      const files = question.nfas.map((_, i) => temporaryFile(`nfa-${i}.bin`));
      for (const [i, nfa] of question.nfas.entries()) saveWorkload(files[i], nfa);
      const ours = inFreshProcess(import.meta.url, timeQuestion, [question.kind, files, repeats]);
      const native: Verdict = JSON.parse(run(compiled("questions"), [`${repeats}`, question.kind, ...files]));
      checkWords(name, question, { ptdfa: ours.word, "C++": native.word });
      const speedUp = { name, warm: native.ms / ours.ms, cold: native.coldMs / ours.coldMs };
      speedUps.push(speedUp);
      const answer = ours.word === null ? "yes" : "no";
      const states = formatCount(question.nfas.reduce((sum, nfa) => sum + nfa.stateCount, 0));
      return [name, answer, states, formatTimes(ours), formatTimes(native), formatSpeedUp(speedUp)];
    });
  return [
    {
      columns: ["Time in ms, warm (cold)", "Answer", "States", "`findWord`", "C++", "Speed-up"],
      rows,
      textColumns: 2,
      summary: `Geometric mean: ${formatMean(speedUps)}.`,
      contest: { work: "Questions", peer: "textbook C++", speedUps },
    },
  ];
};

/** Throws unless every contestant says yes, or each has a word that refutes the question. */
export function checkWords(name: string, question: Question, words: Record<string, Verdict["word"]>): void {
  const found = Object.entries(words).flatMap(([contestant, word]) => (word === null ? [] : [{ contestant, word }]));
  for (const { contestant, word } of found) {
    if (!refutes(word, question)) throw new Error(`the word [${word}] of ${contestant} proves nothing about ${name}`);
  }
  if (found.length > 0 && found.length < Object.keys(words).length) {
    throw new Error(`the contestants disagree on ${name}: only ${found[0].contestant} finds a word`);
  }
}

/** Runs in a process of its own. Each run gets new automata, so it cannot use what an earlier one cached on them. */
export function timeQuestion(kind: Question["kind"], files: string[], repeats: number): Verdict {
  const workloads = files.map(loadWorkload);
  const { ms, coldMs, value } = measure(
    repeats,
    (nfas: Nfa[]) => findWord(kind === "inclusion" ? { all: [nfas[0]], none: [nfas[1]] } : { all: nfas }),
    () => workloads.map((workload) => Nfa.fromArrays(workload)),
  );
  return { ms, coldMs, word: value === undefined ? null : Array.from<unknown, number>(value, Number) };
}
