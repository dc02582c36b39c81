import { readFileSync, writeFileSync } from "node:fs";
import { Dfa, determinize, equivalent } from "@ptdfa/core";
import { read, write } from "@ptdfa/io";
import { ptdfa } from "../contestants/command.js";
import { measure } from "../harness/measure.js";
import { run, temporaryFile } from "../harness/processes.js";
import type { Suite, SuiteOptions, Table } from "../harness/suite.js";
import { formatMs, formatRatio } from "../report/format.js";
import { STANDARD } from "../workloads/catalogue.js";

/** Each has about two million transitions. */
const SHAPES = ["inflated", "counter"];

/** Whole commands, from file to file. */
export const command: Suite = (options) => [fileToFile(options)];

function fileToFile({ smoke, wants }: SuiteOptions): Table {
  const results = SHAPES.filter(wants).map((name) => ({ name, ...besideOpenFst(name, smoke) }));
  const speedUps = results.map(({ name, ours, theirs }) => ({ name, cold: theirs / ours }));
  return {
    columns: ["AT&T text to AT&T text, in ms", "`ptdfa minimize`", "`fstcompile | fstminimize | fstprint`", "Speed-up"],
    rows: results.map(({ name, ours, theirs }) => [name, formatMs(ours), formatMs(theirs), formatRatio(theirs / ours)]),
    contest: { work: "From a DFA's file", peer: "OpenFst's commands", speedUps },
  };
}

function besideOpenFst(name: string, smoke: boolean): { ours: number; theirs: number } {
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
  return { ours: ours.ms, theirs: theirs.ms };
}
