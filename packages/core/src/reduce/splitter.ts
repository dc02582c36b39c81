import type { Partition, SplitListener } from "@ptdfa/partition";
import type { Graph } from "../graph/graph.js";
import type { Scratch } from "../memory/scratch.js";
import { countsToStarts } from "../model/rows.js";

// A transition's record. Fields that are read together share a cache line.
const TAIL = 0;
/** The label + 1, so that epsilon is 0. */
const LABEL = 1;
const COUNTER = 2;
const FIELDS = 3;

/** In place of a counter: no other transition has this tail and label, so there is nothing to count. */
const NO_COUNTER = -1;
/** In place of a new counter, until the first transition into B needs it. */
const NOT_MADE = -1;

/**
 * The transitions into one block B, and the three-way split by them. Each call is linear in their number.
 *
 * Invariant: the transitions with one tail, one label, and heads in one compound block share a counter, which holds
 * their number. No counter is ever left at 0, so there are at most m.
 * A transition whose tail is in a singleton block can split nothing, so it is left out, and its counter is not kept up.
 */
export class Splitter {
  readonly #isSingleton: Uint8Array;
  /** The records of the transitions that enter state q are numbered starts[q]..starts[q + 1]-1. */
  readonly #starts: Int32Array;
  readonly #records: Int32Array;

  readonly #counts: Int32Array;
  /** For a counter that had transitions into B, the counter that now has those. */
  readonly #newCounters: Int32Array;
  #counterCount = 0;

  /** Where the records of the gathered transitions begin. */
  readonly #gathered: Int32Array;
  #gatheredCount = 0;
  /** The labels that they have, so that no loop runs over the whole alphabet. */
  readonly #usedLabels: Int32Array;
  #usedCount = 0;
  /** How many have each label. All are 0 between steps. */
  readonly #labelSizes: Int32Array;

  /** Their tails, in a slice for each label, which is filled from both its ends. */
  readonly #tails: Int32Array;
  readonly #fronts: Int32Array;
  readonly #backs: Int32Array;

  /** All states start as one compound block. `isSingleton` is that of `WaitingBlocks`. O(m + n + labelCount). */
  constructor(graph: Graph, labelCount: number, isSingleton: Uint8Array, scratch: Scratch) {
    this.#isSingleton = isSingleton;
    this.#starts = scratch.zeros(isSingleton.length + 1);
    countIncoming(graph, isSingleton, this.#starts);
    const transitionCount = countsToStarts(this.#starts);
    this.#records = scratch.ints(FIELDS * transitionCount);
    this.#counts = scratch.ints(transitionCount);
    this.#newCounters = scratch.ints(transitionCount);
    this.#gathered = scratch.ints(transitionCount);
    this.#tails = scratch.ints(transitionCount);
    this.#usedLabels = scratch.ints(labelCount + 1);
    this.#labelSizes = scratch.zeros(labelCount + 1);
    this.#fronts = scratch.ints(labelCount + 1);
    this.#backs = scratch.ints(labelCount + 1);
    for (let state = 0; state < isSingleton.length; state++)
      if (isSingleton[state] === 0) this.#recordRow(graph, state);
  }

  /** Makes states[0..size-1] the block B. Returns the number of transitions into it. */
  gather(states: Int32Array, size: number): number {
    const starts = this.#starts;
    let met = 0;
    this.#gatheredCount = 0;
    for (let i = 0; i < size; i++) {
      const start = starts[states[i]];
      const end = starts[states[i] + 1];
      met += end - start;
      this.#gatherRecords(FIELDS * start, FIELDS * end);
    }
    return met;
  }

  /** Takes B out of its compound block, and splits `blocks` so that they are stable under both parts. */
  split(blocks: Partition, onSplit: SplitListener): void {
    this.#takeOffCounters();
    this.#placeSlices();
    this.#sortTails();
    for (let i = 0, start = 0; i < this.#usedCount; i++) {
      const label = this.#usedLabels[i];
      const middle = this.#fronts[label];
      const end = start + this.#labelSizes[label];
      this.#labelSizes[label] = 0;
      if (start < middle) blocks.refineSlice(this.#tails, start, middle, onSplit);
      if (middle < end) blocks.refineSlice(this.#tails, middle, end, onSplit);
      start = end;
    }
  }

  #gatherRecords(start: number, end: number): void {
    const isSingleton = this.#isSingleton;
    const records = this.#records;
    const gathered = this.#gathered;
    let count = this.#gatheredCount;
    for (let record = start; record < end; record += FIELDS) {
      // Kept unless the tail is a singleton, without a branch that the processor would mispredict.
      gathered[count] = record;
      count += 1 - isSingleton[records[record + TAIL]];
    }
    this.#gatheredCount = count;
  }

  /** Files a state's transitions under their heads, with a counter for each label that it has several times. */
  #recordRow({ offsets, labels, heads }: Graph, tail: number): void {
    const starts = this.#starts;
    const records = this.#records;
    for (let t = offsets[tail], rowEnd = offsets[tail + 1]; t < rowEnd; ) {
      const label = labels[t];
      let end = t + 1;
      while (end < rowEnd && labels[end] === label) end++;
      const counter = end - t > 1 ? this.#addCounter(end - t) : NO_COUNTER;
      for (; t < end; t++) {
        const record = FIELDS * starts[heads[t] + 1]++;
        records[record + TAIL] = tail;
        records[record + LABEL] = label + 1;
        records[record + COUNTER] = counter;
      }
    }
  }

  #addCounter(count: number): number {
    this.#counts[this.#counterCount] = count;
    return this.#counterCount++;
  }

  /** Counts the gathered transitions by label, and takes them off their counters, which then count the rest. */
  #takeOffCounters(): void {
    const records = this.#records;
    const gathered = this.#gathered;
    const labelSizes = this.#labelSizes;
    this.#usedCount = 0;
    for (let i = 0, count = this.#gatheredCount; i < count; i++) {
      const label = records[gathered[i] + LABEL];
      if (labelSizes[label]++ === 0) this.#usedLabels[this.#usedCount++] = label;
      const counter = records[gathered[i] + COUNTER];
      if (counter === NO_COUNTER) continue;
      this.#counts[counter]--;
      this.#newCounters[counter] = NOT_MADE;
    }
  }

  #placeSlices(): void {
    for (let i = 0, start = 0; i < this.#usedCount; i++) {
      const label = this.#usedLabels[i];
      this.#fronts[label] = start;
      start += this.#labelSizes[label];
      this.#backs[label] = start;
    }
  }

  /** Puts the tails that enter only B at the front of their label's slice, and those that also enter the rest behind. */
  #sortTails(): void {
    const records = this.#records;
    const gathered = this.#gathered;
    const tails = this.#tails;
    const fronts = this.#fronts;
    const backs = this.#backs;
    for (let i = 0, count = this.#gatheredCount; i < count; i++) {
      const record = gathered[i];
      const label = records[record + LABEL];
      const counter = records[record + COUNTER];
      const entersRest = counter !== NO_COUNTER && this.#countIntoBlock(record, counter) !== counter;
      tails[entersRest ? --backs[label] : fronts[label]++] = records[record + TAIL];
    }
  }

  /** Counts a transition into B again, and returns its counter: the old one if the rest has no use for it. */
  #countIntoBlock(record: number, counter: number): number {
    const newCounters = this.#newCounters;
    if (newCounters[counter] === NOT_MADE) {
      newCounters[counter] = this.#counts[counter] === 0 ? counter : this.#addCounter(0);
    }
    const newCounter = newCounters[counter];
    this.#counts[newCounter]++;
    this.#records[record + COUNTER] = newCounter;
    return newCounter;
  }
}

function countIncoming({ offsets, heads }: Graph, isSingleton: Uint8Array, counts: Int32Array): void {
  for (let tail = 0; tail < isSingleton.length; tail++) {
    if (isSingleton[tail] !== 0) continue;
    for (let t = offsets[tail], end = offsets[tail + 1]; t < end; t++) counts[heads[t] + 1]++;
  }
}
