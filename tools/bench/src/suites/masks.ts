import { startCursor, Vocabulary } from "@ptdfa/core";
import { compile, toUtf8 } from "@ptdfa/regex";
import { Random } from "@ptdfa/testing";
import { measure } from "../harness/measure.js";
import type { Suite } from "../harness/suite.js";
import { formatCount, formatMs } from "../report/format.js";
import { readWords } from "../workloads/shapes.js";

const STEPS = 60;

const PATTERNS: Record<string, RegExp> = {
  version: /v\d{1,3}\.\d{1,3}\.\d{1,3}(-(alpha|beta))?/u,
  identifiers: /[a-z_]\w{0,30}(, [a-z_]\w{0,30}){20}/u,
  "CSV rows": /(\d{1,5},[^,\n]*,(yes|no)\n)+/u,
  "line of up to 400": /.{1,400}\n/u,
};

/** Like a tokenizer's: every byte, and pieces of words, with spaces, marks, numbers and other scripts among them. */
function makeTokens(count: number): Uint8Array[] {
  const random = new Random(11);
  const words = readWords();
  const inScript = (text: string, first: number): string =>
    text.replace(/[a-z]/g, (letter) => String.fromCharCode(first + letter.charCodeAt(0) - 0x61));
  const texts = new Set<string>();
  while (texts.size < count - 256) {
    let text = random.pick(words).slice(0, 2 + random.below(10));
    if (random.chance(0.02)) text = String(random.below(1000));
    else if (random.chance(0.3)) text = inScript(text, random.pick([0x430, 0x3b1, 0x3041]));
    if (random.chance(0.5)) text = (random.chance(0.9) ? " " : random.pick('._-("/')) + text;
    texts.add(random.chance(0.02) ? text + random.pick('.,)"\n') : text);
  }
  const bytes = Array.from({ length: 256 }, (_, byte) => Uint8Array.of(byte));
  return [...bytes, ...Array.from(texts, (text) => new TextEncoder().encode(text))];
}

function allowedIds(mask: Uint32Array): number[] {
  const ids: number[] = [];
  for (let id = 0; id < 32 * mask.length; id++) if ((mask[id >>> 5] >>> (id & 31)) & 1) ids.push(id);
  return ids;
}

/** A seeded path of allowed tokens, and the tokens allowed before the last. */
function choosePath(vocabulary: Vocabulary, pattern: RegExp): { path: number[]; lastAllowed: number[] } {
  const random = new Random(12);
  const path: number[] = [];
  let lastAllowed: number[] = [];
  for (let cursor = vocabulary.constrain(compile(pattern)); path.length < STEPS; ) {
    const allowed = allowedIds(cursor.mask());
    if (allowed.length === 0) break;
    lastAllowed = allowed;
    path.push(random.pick(allowed));
    cursor = cursor.step(path[path.length - 1]) as typeof cursor;
  }
  return { path, lastAllowed };
}

/** The times of masks over a made-up vocabulary. The last mask of each job is checked by reading every token. */
export const masks: Suite = ({ smoke, wants }) => {
  const tokens = makeTokens(smoke ? 2000 : 200_000);
  const { ms: preparingMs, value: vocabulary } = measure(2, () => new Vocabulary(tokens));
  const rows = Object.entries(PATTERNS)
    .filter(([name]) => wants(name))
    .map(([name, pattern]) => {
      const { path, lastAllowed } = choosePath(vocabulary, pattern);
      // The best time of each step. Each run compiles its own automaton, so no mask is remembered from another.
      const stepMs = path.map(() => Infinity);
      const job = measure(5, () => {
        let cursor = vocabulary.constrain(compile(pattern));
        for (const [step, id] of path.entries()) {
          const start = performance.now();
          cursor.mask();
          cursor = cursor.step(id) as typeof cursor;
          stepMs[step] = Math.min(stepMs[step], performance.now() - start);
        }
      });
      const place = startCursor(toUtf8(compile(pattern))).read(path.slice(0, -1).flatMap((id) => [...tokens[id]]));
      const readable = [...tokens.keys()].filter((id) => place?.read(tokens[id]));
      if (readable.join() !== lastAllowed.join()) throw new Error(`the last mask of ${name} is wrong`);
      stepMs.sort((a, b) => a - b);
      const times = [job.ms, stepMs[path.length >> 1], stepMs[path.length - 1]].map(formatMs);
      return [name, formatCount(path.length), ...times];
    });
  const columns = ["Pattern", "Steps", "Compile and mask, ms", "Median step, ms", "Slowest step, ms"];
  return [
    {
      columns,
      rows,
      summary: `Preparing ${formatCount(tokens.length)} tokens takes ${formatMs(preparingMs)} ms, once.`,
    },
  ];
};
