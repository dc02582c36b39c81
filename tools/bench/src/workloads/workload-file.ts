// The file is 32-bit integers: n, m, initial, accept[n], offsets[n + 1], labels[m], heads[m].
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { offsetsOf, type Workload } from "./workload.js";

export function saveWorkload(file: string, workload: Workload): void {
  const { stateCount, initial, accept, labels, heads } = workload;
  writeFileSync(file, Int32Array.of(stateCount, heads.length, initial));
  for (const part of [accept, offsetsOf(workload), labels, heads]) {
    appendFileSync(file, new Uint8Array(part.buffer, part.byteOffset, part.byteLength));
  }
}

export function loadWorkload(file: string): Workload {
  const bytes = readFileSync(file);
  const ints = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
  const [stateCount, transitionCount, initial] = ints;
  let end = 3;
  const [accept, offsets, labels, heads] = [stateCount, stateCount + 1, transitionCount, transitionCount].map(
    (size) => {
      end += size;
      return ints.subarray(end - size, end);
    },
  );
  const tails = new Int32Array(transitionCount);
  for (let state = 0; state < stateCount; state++) tails.fill(state, offsets[state], offsets[state + 1]);
  return { stateCount, initial, accept, tails, labels, heads };
}
