/** The thread that paints the progress line while the main one is busy. */
import { workerData } from "node:worker_threads";
import { ProgressLine } from "./progress-line.js";

const QUIET_MS = 1000;
const FRAME_MS = 100;
const SPINNER = "|/-\\";

const { memory, startedAt } = workerData as { memory: SharedArrayBuffer; startedAt: number };
const line = new ProgressLine(memory);
let frame = 0;

setInterval(() => {
  const elapsed = Date.now() - startedAt;
  if (elapsed >= QUIET_MS) line.paint(SPINNER[frame++ % SPINNER.length], Math.floor(elapsed / 1000));
}, FRAME_MS);
