import { minimize, Nfa } from "@ptdfa/core";
import { raceFoma } from "../contestants/command.js";
import { measure } from "../harness/measure.js";
import { inFreshProcess, run, temporaryFile } from "../harness/processes.js";
import type { Suite } from "../harness/suite.js";
import { formatCount, formatMs } from "../report/format.js";
import { keywordScanner, LETTERS, sampleWords } from "../workloads/jobs.js";
import { loadWorkload, saveWorkload } from "../workloads/workload-file.js";

/** The first job is so small that a process does little but start. In the second, the engine compiles the hot loops. */
const KEYWORD_COUNTS = [2, 1000];

/** What a process pays to start and to warm up, on small jobs from NFA to minimal DFA. */
export const startup: Suite = ({ smoke, wants }) => {
  const repeats = smoke ? 1 : 15;
  const results = KEYWORD_COUNTS.filter((count) => wants(`${count} keywords`)).map((count) => timeJob(count, repeats));
  if (results.length === 0) return [];
  const bareMs = measure(repeats, () => run(process.execPath, ["-e", "0"])).ms;
  const [smallest, largest] = [results[0], results[results.length - 1]];
  const [start, warmUp] = [smallest.commandMs, largest.coldMs - largest.ms].map(formatCount);
  return [
    {
      columns: ["Time in ms", "`ptdfa minimize`", "foma", "First call", "Warm call"],
      rows: results.map(({ name, commandMs, fomaMs, coldMs, ms }) => [
        name,
        ...[commandMs, fomaMs, coldMs, ms].map(formatMs),
      ]),
      summary: `Node alone starts in ${formatMs(bareMs)} ms.`,
      contest: {
        work: "Small files",
        peer: "foma",
        speedUps: results.map(({ name, commandMs, fomaMs }) => ({ name, cold: fomaMs / commandMs })),
      },
      caveat: `The command needs ${start} ms to start, and \`minimize\` about ${warmUp} ms to warm up, so native tools win on small files.`,
    },
  ];
};

interface CallTimes {
  readonly ms: number;
  readonly coldMs: number;
}

function timeJob(
  keywordCount: number,
  repeats: number,
): CallTimes & { name: string; commandMs: number; fomaMs: number } {
  const name = `${keywordCount} keywords`;
  const nfa = keywordScanner(sampleWords(keywordCount), LETTERS);
  const file = temporaryFile("nfa.bin");
  saveWorkload(file, nfa);
  return { name, ...raceFoma(name, nfa, repeats), ...inFreshProcess(import.meta.url, timeCalls, [file, repeats]) };
}

/** Runs in a process of its own. */
export function timeCalls(file: string, repeats: number): CallTimes {
  const nfa = Nfa.fromArrays(loadWorkload(file));
  const { ms, coldMs } = measure(repeats, () => minimize(nfa));
  return { ms, coldMs };
}
