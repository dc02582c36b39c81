/**
 * The paper's baseline: Hopcroft's algorithm in Knuutila's O(αn lg n) form, on the automaton completed with a sink.
 *
 * For each block B and symbol a it keeps the set of B's states that some transition on a enters, and of two halves it
 * schedules, symbol by symbol, the one whose set is smaller. Only one of F and Q − F is a first splitter.
 * It gets the same care as the product: flat typed arrays, the same Partition, a last-in first-out work list, no
 * marking of singletons, and an early stop once every state is alone.
 */
import type { Dfa } from "@ptdfa/core";
import { Partition } from "@ptdfa/partition";
import type { RowDfa } from "./fingerprint.js";

export function minimizeByKnuutila(dfa: Dfa): RowDfa {
  const table = completeReachable(dfa);
  const blocks = new Partition(table.accept.length);
  refine(table, blocks);
  return quotient(table, blocks);
}

/** A total DFA that starts in state 0. State q enters next[q * width + a] on a, and the last state is the sink. */
interface Table {
  readonly width: number;
  readonly next: Int32Array;
  readonly accept: Int32Array;
}

function completeReachable({ initial, offsets, labels, heads, accept, alphabet, stateCount }: Dfa): Table {
  const numbers = new Int32Array(stateCount).fill(-1);
  const order = [initial];
  numbers[initial] = 0;
  for (let i = 0; i < order.length && order.length < stateCount; i++) {
    for (let t = offsets[order[i]], end = offsets[order[i] + 1]; t < end; t++) {
      if (numbers[heads[t]] < 0) numbers[heads[t]] = order.push(heads[t]) - 1;
    }
  }
  const sink = order.length;
  const width = alphabet.size;
  const table = { width, next: new Int32Array((sink + 1) * width).fill(sink), accept: new Int32Array(sink + 1) };
  for (let state = 0; state < sink; state++) {
    table.accept[state] = accept[order[state]];
    for (let t = offsets[order[state]], end = offsets[order[state] + 1]; t < end; t++) {
      table.next[state * width + labels[t]] = numbers[heads[t]];
    }
  }
  return table;
}

function refine({ width, next, accept }: Table, blocks: Partition): void {
  // A cell is a pair (state or block, symbol), at state * width + symbol. Lists hold cell + 1, and end in 0.
  // The tails of the transitions into each (state, symbol):
  const firstTail = new Int32Array(next.length);
  const nextTail = new Int32Array(next.length);
  // Knuutila's sets, doubly linked: the states of each (block, symbol) that have such a transition.
  const firstMember = new Int32Array(next.length);
  const memberCount = new Int32Array(next.length);
  const links = new Int32Array(2 * next.length);
  const isUnready = new Uint8Array(next.length);
  const unready = new Int32Array(next.length);
  let unreadyCount = 0;

  const insert = (cell: number, set: number): void => {
    links[2 * cell] = 0;
    links[2 * cell + 1] = firstMember[set];
    if (firstMember[set] !== 0) links[2 * (firstMember[set] - 1)] = cell + 1;
    firstMember[set] = cell + 1;
    memberCount[set]++;
  };
  const remove = (cell: number, set: number): void => {
    const before = links[2 * cell];
    const after = links[2 * cell + 1];
    if (before === 0) firstMember[set] = after;
    else links[2 * (before - 1) + 1] = after;
    if (after !== 0) links[2 * (after - 1)] = before;
    memberCount[set]--;
  };
  // The smaller half's states move to a new row of sets, so rows are not numbered as the blocks are.
  const rowOfBlock = new Int32Array(accept.length);
  const onSplit = (kept: number, created: number, smaller: number): void => {
    const oldRow = rowOfBlock[kept];
    const newRow = created * width;
    rowOfBlock[kept] = rowOfBlock[created] = oldRow;
    rowOfBlock[smaller] = newRow;
    for (let i = 0, size = blocks.sizeOf(smaller); i < size; i++) {
      for (let a = 0, cell = blocks.memberOf(smaller, i) * width; a < width; a++, cell++) {
        if (firstTail[cell] === 0) continue;
        remove(cell, oldRow + a);
        insert(cell, newRow + a);
      }
    }
    for (let a = 0; a < width; a++) {
      const takeNew = isUnready[oldRow + a] !== 0 || memberCount[newRow + a] <= memberCount[oldRow + a];
      const set = (takeNew ? newRow : oldRow) + a;
      if (memberCount[set] === 0) continue;
      isUnready[set] = 1;
      unready[unreadyCount++] = set;
    }
  };

  for (let state = 0, cell = 0; state < accept.length; state++) {
    for (let a = 0; a < width; a++, cell++) {
      const entered = next[cell] * width + a;
      nextTail[cell] = firstTail[entered];
      firstTail[entered] = cell + 1;
    }
  }
  for (let cell = 0; cell < next.length; cell++) if (firstTail[cell] !== 0) insert(cell, cell % width);
  for (let state = 0; state < accept.length; state++) if (accept[state] !== 0) blocks.mark(state);
  blocks.splitAll(onSplit);

  while (unreadyCount > 0 && blocks.setCount < blocks.size) {
    const set = unready[--unreadyCount];
    isUnready[set] = 0;
    for (let member = firstMember[set]; member !== 0; member = links[2 * (member - 1) + 1]) {
      for (let tail = firstTail[member - 1]; tail !== 0; tail = nextTail[tail - 1]) {
        const state = ((tail - 1) / width) | 0;
        if (blocks.sizeOf(blocks.setOf(state)) > 1) blocks.mark(state);
      }
    }
    blocks.splitAll(onSplit);
  }
}

/** Leaves out the sink's block, which holds every dead state, so that the result is partial again. */
function quotient({ width, next, accept }: Table, blocks: Partition): RowDfa {
  const dead = blocks.setOf(accept.length - 1);
  if (blocks.setOf(0) === dead) return { initial: 0, accept: [0], offsets: [0, 0], labels: [], heads: [] };
  const numbers = accept.map((_, state) => {
    const block = blocks.setOf(state);
    return block === dead ? -1 : block - (block > dead ? 1 : 0);
  });
  const stateCount = blocks.setCount - 1;
  const [tags, offsets] = [new Int32Array(stateCount), new Int32Array(stateCount + 1)];
  const [labels, heads] = [new Int32Array(stateCount * width), new Int32Array(stateCount * width)];
  let count = 0;
  for (let number = 0; number < stateCount; number++) {
    const state = blocks.memberOf(number < dead ? number : number + 1, 0);
    for (let a = 0; a < width; a++) {
      const head = numbers[next[state * width + a]];
      if (head < 0) continue;
      labels[count] = a;
      heads[count++] = head;
    }
    tags[number] = accept[state];
    offsets[number + 1] = count;
  }
  return {
    initial: numbers[0],
    accept: tags,
    offsets,
    labels: labels.subarray(0, count),
    heads: heads.subarray(0, count),
  };
}
