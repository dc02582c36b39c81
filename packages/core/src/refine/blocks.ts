import { Partition } from "@ptdfa/partition";
import type { Scratch } from "../model/scratch.js";

export function partitionByKeys(keys: Int32Array, scratch: Scratch): Partition {
  return Partition.fromKeys(keys, { allocate: (length) => scratch.ints(length) });
}

/**
 * Flags the state of `block` if it has only one. A transition that leaves such a state can split nothing,
 * and a flag of one byte stays in cache where the partition does not.
 */
export function noteIfAlone(blocks: Partition, block: number, alone: Uint8Array): void {
  if (blocks.sizeOf(block) === 1) alone[blocks.memberOf(block, 0)] = 1;
}
