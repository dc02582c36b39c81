import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Dfa, determinize, equivalent } from "@ptdfa/core";
import { read, write } from "@ptdfa/io";
import { measure } from "../harness/measure.js";
import { run, temporaryFile } from "../harness/processes.js";
import type { Suite } from "../harness/suite.js";
import { formatMs, formatRatio } from "../report/format.js";
import { STANDARD } from "../workloads/catalogue.js";

const fromRoot = (path: string): string => fileURLToPath(new URL(`../../../../${path}`, import.meta.url));
const ptdfa = (...args: string[]): string => run(process.execPath, [fromRoot("packages/cli/dist/bin.js"), ...args]);

/** Each has about two million transitions. */
const SHAPES = ["binary", "inflated", "counter"];

/** Whole commands, from file to file. */
export const command: Suite = ({ smoke, wants }) => [
  {
    columns: ["AT&T text to AT&T text, in ms", "`ptdfa minimize`", "`fstcompile | fstminimize | fstprint`", "Speed-up"],
    rows: SHAPES.filter(wants).map((name) => besideOpenFst(name, smoke)),
  },
  {
    columns: ["Start-up in ms", "`ptdfa minimize`", "`node -e 0`", "Ratio"],
    rows: wants("start-up") ? [besideBareNode(smoke ? 1 : 30)] : [],
  },
];

function besideOpenFst(name: string, smoke: boolean): string[] {
  const [input, ourOutput, theirOutput] = ["input", "ours", "theirs"].map((file) => temporaryFile(`${file}.att`));
  const workload = STANDARD[name](smoke ? 0.002 : 1);
  // OpenFst reads label 0 as epsilon.
  writeFileSync(
    input,
    write(Dfa.fromArrays({ ...workload, labels: workload.labels.map((label) => label + 1) }), "att"),
  );
  const repeats = smoke ? 1 : 3;
  const ours = measure(repeats, () => ptdfa("minimize", input, "-o", ourOutput));
  const pipeline = 'set -o pipefail; fstcompile --acceptor "$0" | fstminimize | fstprint --acceptor > "$1"';
  const theirs = measure(repeats, () => run("bash", ["-c", pipeline, input, theirOutput]));
  const [a, b] = [ourOutput, theirOutput].map((file) => determinize(read(readFileSync(file), { format: "att" })));
  if (a.stateCount !== b.stateCount || !equivalent(a, b)) throw new Error(`the contestants disagree on ${name}`);
  return [name, formatMs(ours.ms), formatMs(theirs.ms), formatRatio(theirs.ms / ours.ms)];
}

function besideBareNode(repeats: number): string[] {
  const ours = measure(repeats, () => ptdfa("minimize", fromRoot("examples/redundant.dot")));
  const bare = measure(repeats, () => run(process.execPath, ["-e", "0"]));
  return ["examples/redundant.dot", formatMs(ours.ms), formatMs(bare.ms), formatRatio(ours.ms / bare.ms)];
}
