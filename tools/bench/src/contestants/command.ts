import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { measure } from "../harness/measure.js";
import { run, temporaryFile } from "../harness/processes.js";
import { fromAtt, toAtt } from "../workloads/att.js";
import { offsetsOf, type Workload } from "../workloads/workload.js";
import { type Answer, answerOf, checkAgreement } from "./fingerprint.js";

function fromRoot(path: string): string {
  return fileURLToPath(new URL(`../../../../${path}`, import.meta.url));
}

/** Runs the built command as a process, and returns its standard output. */
export function ptdfa(...args: string[]): string {
  return run(process.execPath, [fromRoot("packages/cli/dist/bin.js"), ...args]);
}

/** Times the command and foma from the file of `nfa` to that of its minimal DFA, and checks that they agree. */
export function raceFoma(name: string, nfa: Workload, repeats: number): { commandMs: number; fomaMs: number } {
  const [input, output] = ["nfa.att", "dfa.att"].map(temporaryFile);
  writeFileSync(input, toAtt(nfa));
  const time = (job: () => unknown): Answer & { ms: number } => {
    // Every run starts with no output, so none can pass on the result of another.
    const { ms } = measure(repeats, job, () => rmSync(output, { force: true }));
    const dfa = fromAtt(readFileSync(output, "utf8"));
    return { ms, ...answerOf({ ...dfa, offsets: offsetsOf(dfa) }) };
  };
  const script = [`read att ${input}`, "minimize net", `write att ${output}`].flatMap((step) => ["-e", step]);
  const ours = time(() => ptdfa("minimize", "--from", "foma", input, "-o", output));
  const foma = time(() => run("foma", ["-q", ...script, "-s"]));
  checkAgreement(name, { ours, foma });
  return { commandMs: ours.ms, fomaMs: foma.ms };
}
