/**
 * The generated code for the transitions: `START`, `next(state, label)` and `tagAt(state)`. There, state 0 is failure.
 * The source holds runs of labels with one head, so its size is O(m + n). Loading unpacks them into a full table where
 * that is small or well filled, and otherwise into sorted rows.
 */
import { type Dfa, PtdfaError } from "@ptdfa/core";
import { MAX_STRING } from "../text/bytes.js";
import { arrayType, Packer } from "./code.js";

/** A full table is chosen if it has at most this many cells, or this many for each state and transition. */
const SMALL_TABLE = 1 << 18;
const CELLS_PER_ITEM = 4;

/** How the unpacked transitions are kept. Each member is code. */
interface Layout {
  readonly declarations: string;
  /** Statements of the loading loop. */
  readonly storeTag: string;
  readonly storeTransition: string;
  readonly lookUps: string;
  /** What the number of a state is multiplied by. */
  readonly stride: number;
}

export interface Tables {
  readonly code: string;
  /** What the generated code calls a state of the DFA. */
  readonly idOf: (state: number) => number;
}

function fullTable({ stateCount, alphabet }: Dfa, largestTag: number): Layout {
  const width = alphabet.size + 2;
  const cells = (stateCount + 1) * width;
  return {
    stride: width,
    declarations: `// A state is the start of its row, which holds a next state for each label, and then a tag. State 0 is failure.
const WIDTH = ${width};
const TABLE = new ${arrayType(Math.max(cells, largestTag))}(${cells});`,
    storeTag: "TABLE[state * WIDTH + WIDTH - 1] = tag;",
    storeTransition: "TABLE[state * WIDTH + label] = head * WIDTH;",
    lookUps: `function next(state«: number», label«: number»)«: number» {
  return TABLE[state + label]«!»;
}

function tagAt(state«: number»)«: number» {
  return TABLE[state + WIDTH - 1]«!»;
}`,
  };
}

function sortedRows({ stateCount, transitionCount, alphabet }: Dfa, largestTag: number): Layout {
  return {
    stride: 1,
    declarations: `// The transitions of a state lie from its offset to the next one, in order of label. State 0 is failure.
const OFFSETS = new Int32Array(${stateCount + 2}).fill(${transitionCount}, -1);
const READS = new ${arrayType(alphabet.size)}(${transitionCount});
const HEADS = new ${arrayType(stateCount)}(${transitionCount});
const TAGS = new ${arrayType(largestTag)}(${stateCount + 1});
let stored = 0;`,
    storeTag: "TAGS[state] = tag;\n  OFFSETS[state] = stored;",
    storeTransition: "{\n      READS[stored] = label;\n      HEADS[stored++] = head;\n    }",
    lookUps: `function next(state«: number», label«: number»)«: number» {
  for (let low = OFFSETS[state]«!», high = OFFSETS[state + 1]«!»; low < high; ) {
    const middle = (low + high) >> 1;
    const found = READS[middle]«!»;
    if (found === label) return HEADS[middle]«!»;
    if (found < label) low = middle + 1;
    else high = middle;
  }
  return 0;
}

function tagAt(state«: number»)«: number» {
  return TAGS[state]«!»;
}`,
  };
}

/**
 * A state is written as twice its number of runs, plus 1 if it accepts; then any tag; then its runs. A run is twice the
 * gap before its first label, plus 1 if its length follows; then its head, from 1. In breadth-first order most first
 * visits enter the lowest state not yet entered, which is written as 0.
 */
function packTransitions({ stateCount, offsets, labels, heads, accept }: Dfa, withTags: boolean): Packer {
  const packer = new Packer();
  const startsRun = (t: number): boolean => labels[t] !== labels[t - 1] + 1 || heads[t] !== heads[t - 1];
  for (let state = 0, fresh = 1; state < stateCount; state++) {
    const [first, end] = [offsets[state], offsets[state + 1]];
    let runs = 0;
    for (let t = first; t < end; t++) if (t === first || startsRun(t)) runs++;
    packer.add(2 * runs + Math.sign(accept[state]));
    if (withTags && accept[state] !== 0) packer.add(accept[state]);
    for (let t = first, label = 0; t < end; ) {
      let length = 1;
      while (t + length < end && !startsRun(t + length)) length++;
      packer.add(2 * (labels[t] - label) + (length > 1 ? 1 : 0));
      if (length > 1) packer.add(length);
      packer.add(heads[t] === fresh ? 0 : heads[t] + 1);
      if (heads[t] === fresh) fresh++;
      label = labels[t] + length;
      t += length;
    }
    // Half of the longest string, which leaves room for the symbols.
    if (packer.length > MAX_STRING / 2) throw new PtdfaError("SIZE_LIMIT", "the automaton is too large for a module");
  }
  return packer;
}

/** `start` is the state in which a word starts, or -1. */
export function tablesOf(dfa: Dfa, start: number, largestTag: number): Tables {
  const { stateCount, transitionCount, alphabet } = dfa;
  const isFull = stateCount * alphabet.size <= Math.max(SMALL_TABLE, CELLS_PER_ITEM * (stateCount + transitionCount));
  const layout = (isFull ? fullTable : sortedRows)(dfa, largestTag);
  const code = `
${layout.declarations}
const START = ${(start + 1) * layout.stride};
const rows = unpack(${packTransitions(dfa, largestTag > 1).toLiteral()});
for (let state = 1, fresh = 2; state <= ${stateCount}; state++) {
  const header = rows();
  const tag = ${largestTag > 1 ? "header & 1 ? rows() : 0" : "header & 1"};
  ${layout.storeTag}
  for (let runs = header >> 1, label = 1; runs > 0; runs--) {
    const gap = rows();
    label += gap >> 1;
    const end = label + (gap & 1 ? rows() : 1);
    const head = rows() || fresh++;
    for (; label < end; label++) ${layout.storeTransition}
  }
}

${layout.lookUps}
`;
  return { code, idOf: (state) => (state + 1) * layout.stride };
}
